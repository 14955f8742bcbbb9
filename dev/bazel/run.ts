import { execaSync } from 'execa';
import { locateBazel } from './locate.ts';

/** Runs Bazel on this terminal and returns its exit status. */
export function runBazel(args: readonly string[], cwd: string): number {
  try {
    const result = execaSync(locateBazel(), args, { cwd, stdio: 'inherit', reject: false });
    if (result.exitCode === undefined) throw new Error(result.originalMessage ?? result.shortMessage);
    return result.exitCode;
  } catch (error) {
    console.error(
      `Cannot run Bazel: ${(error as Error).message}\nSet DX_BAZEL to the path of a Bazel 7 or later.`,
    );
    return 1;
  }
}
