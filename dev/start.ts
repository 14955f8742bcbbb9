// npm start: builds and tests the examples.
import { join } from 'node:path';
import { runBazel } from './bazel/run.ts';
import { ROOT } from './paths.ts';

process.exitCode = runBazel(['test', '//...', ...process.argv.slice(2)], join(ROOT, 'examples'));
