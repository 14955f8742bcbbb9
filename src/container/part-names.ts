export { describePart, TOKEN_PARTS } from './part-table.ts';
