export const STATUS = {
  success: 0,
  /** The input is wrong, or differs. */
  failure: 1,
  /** The call is wrong. */
  usage: 2,
  /** A bug in the tool. */
  bug: 70,
} as const;

export class UsageError extends Error {}
