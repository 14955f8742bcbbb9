import type { Entry } from './entry.ts';

export const LABEL_CODES = {} satisfies Record<string, Entry>;
