import type { Entry } from './entry.ts';

export const GATE_CODES = {} satisfies Record<string, Entry>;
