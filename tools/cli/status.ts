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

/** Windows ends a crashed process with its exception code. DXC ends with the HRESULT of a failed compile. */
export function isWindowsException(status: number): boolean {
  return status >= 0xc0000000 && status < 0xd0000000;
}
