import type { Entry } from './entry.ts';

export const INTERFACE_CODES = {} satisfies Record<string, Entry>;
