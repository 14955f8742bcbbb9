import type { Entry } from './entry.ts';

export const APPLICATION_CODES = {} satisfies Record<string, Entry>;
