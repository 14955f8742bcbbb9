// Records what the reference compiler gives for the tests of the front end, so that they need no compiler.
import { writeFileSync } from 'node:fs';
import { brotliCompressSync, constants } from 'node:zlib';
import { keyOf } from '../cases/compiled.ts';
import { BINDLESS, CASES, jobsOfCase } from './cases.ts';
import { buildAll, RECORDED, withReference, type Compile } from './compilers.ts';
import { RECORDED_PLAN, runTrial } from './trial.ts';

const recorded = new Map<string, string | null>();
const recording: Compile = (jobs) => {
  const outputs = withReference(jobs);
  outputs.forEach((bytes, at) =>
    recorded.set(keyOf(jobs[at]), bytes ? Buffer.from(bytes).toString('hex') : null),
  );
  return outputs;
};

const jobs = [BINDLESS, ...CASES.flatMap(jobsOfCase)];
const refused = buildAll(jobs, recording).flatMap((built, at) =>
  built ? [] : `${jobs[at].command}\n${jobs[at].source}`,
);
if (refused.length > 0) throw new Error(`DXC refuses:\n${refused.join('\n\n')}`);
runTrial(RECORDED_PLAN, recording);
const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
writeFileSync(RECORDED, brotliCompressSync(JSON.stringify(Object.fromEntries(recorded)), { params }));
