import type { Entry } from './entry.ts';

export const PROGRAM_CODES = {} satisfies Record<string, Entry>;
