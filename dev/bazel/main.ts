// npm run bazel -- ARGUMENTS: runs Bazel in the current folder.
import { runBazel } from './run.ts';

process.exitCode = runBazel(process.argv.slice(2), process.env.INIT_CWD ?? '.');
