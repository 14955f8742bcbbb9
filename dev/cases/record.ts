// tsx dev/cases/record.ts [RECORDING...]: compiles this folder's sources with the reference compilers, and records them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { askReference } from '../reference/batch.ts';
import { keyOf, RECORDINGS, type Job } from './compiled.ts';
import { BREAKING_EDITS, compilersOf, HARMLESS_EDITS, jobsOfEdit } from './edits.ts';
import { jobsOfPipeline, PIPELINES } from './pipelines.ts';
import { SHADERS } from './shaders.ts';
import { VERDICTS } from './verdicts.ts';

const cases = [
  ...[...BREAKING_EDITS, ...HARMLESS_EDITS].flatMap((edit) =>
    compilersOf(edit).flatMap((compiler) => jobsOfEdit(edit, compiler)),
  ),
  ...PIPELINES.flatMap((pipeline) =>
    compilersOf(pipeline).flatMap((compiler) =>
      [0, 1].flatMap((which) => jobsOfPipeline(pipeline, compiler, which)),
    ),
  ),
  ...Object.values(SHADERS),
];
const verdicts = VERDICTS.flatMap((edit) =>
  compilersOf(edit).flatMap((compiler) => jobsOfEdit(edit, compiler)),
);

function record(all: readonly Job[], file: string): void {
  const jobs = [...new Map(all.map((job) => [keyOf(job), job]))];
  const folder = mkdtempSync(join(tmpdir(), 'cases-'));
  try {
    for (const [key, { source }] of jobs) writeFileSync(join(folder, `${key}.hlsl`), source);
    const answers = askReference(
      jobs.map(([key, { command }]) => `${command} ${key}.hlsl -Fo ${key}.cso`),
      folder,
    );
    const failures = jobs.flatMap(([, { command, source }], at) =>
      answers[at]?.succeeded ? [] : `${command}: ${answers[at]?.messages ?? 'crashed'}\n${source}\n`,
    );
    if (failures.length > 0) throw new Error(failures.join('\n'));
    const containers = jobs.map(([key]) => [key, readFileSync(join(folder, `${key}.cso`), 'hex')] as const);
    const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
    writeFileSync(file, brotliCompressSync(JSON.stringify(Object.fromEntries(containers)), { params }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const wanted = process.argv.slice(2);
if (wanted.length === 0 || wanted.includes('cases')) record(cases, RECORDINGS.cases);
if (wanted.length === 0 || wanted.includes('verdicts')) record(verdicts, RECORDINGS.verdicts);
