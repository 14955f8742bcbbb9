/** Compiles shaders and reads their interfaces, with the reference compiler or from its recorded output. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { Region } from '../../src/binary/region.ts';
import { Report, type Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { frontEndArguments } from '../../src/interface/front-end/arguments.ts';
import { readCompiledInterface } from '../../src/interface/front-end/read.ts';
import { frontEndSupplement } from '../../src/interface/front-end/supplement.ts';
import type { ShaderInterface } from '../../src/interface/model.ts';
import { keyOf, type Job } from '../cases/compiled.ts';
import { ROOT } from '../paths.ts';
import { askReference } from '../reference/batch.ts';

/** Gives each job's output, or nothing where the compiler refuses the job. */
export type Compile = (jobs: readonly Job[]) => (Uint8Array | undefined)[];

/** JSON from each job's key to its output in hexadecimal, or to null. */
export const RECORDED = join(ROOT, 'testdata/layouts.json.br');

export const withReference: Compile = (jobs) => {
  const folder = mkdtempSync(join(tmpdir(), 'layouts-'));
  try {
    for (const job of jobs) writeFileSync(join(folder, `${keyOf(job)}.hlsl`), job.source);
    const answers = askReference(
      jobs.map((job) => `${job.command} ${keyOf(job)}.hlsl -Fo ${keyOf(job)}.out`),
      folder,
    );
    return jobs.map((job, at) =>
      answers[at]?.succeeded ? readFileSync(join(folder, `${keyOf(job)}.out`)) : undefined,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

let recorded: Record<string, string | null | undefined> | undefined;

export const fromRecording: Compile = (jobs) =>
  jobs.map((job) => {
    recorded ??= JSON.parse(brotliDecompressSync(readFileSync(RECORDED)).toString()) as Record<
      string,
      string
    >;
    const hex = recorded[keyOf(job)];
    if (hex === undefined)
      throw new Error(`'${job.command}' of this source is not recorded; run 'npm run fixtures'`);
    return hex === null ? undefined : new Uint8Array(Buffer.from(hex, 'hex'));
  });

export interface Built {
  readonly container: Region;
  readonly frontEnd: Region;
  readonly shader: ShaderInterface;
  readonly warnings: readonly Diagnostic[];
}

function frontEndJob({ command, source }: Job, supplement = ''): Job {
  return { command: frontEndArguments(command.split(' ')).join(' '), source: source + supplement };
}

function read(container: Region, bitcode: Uint8Array = new Uint8Array()): Built {
  const [frontEnd, report] = [new Region(bitcode, 'shader.bc'), new Report()];
  return {
    container,
    frontEnd,
    shader: readCompiledInterface(container, frontEnd, report),
    warnings: report.diagnostics,
  };
}

/** Does what `compile --interface` does, for many shaders in a few batches. */
export function buildAll(jobs: readonly Job[], compile: Compile): (Built | undefined)[] {
  const outputs = compile([...jobs, ...jobs.map((job) => frontEndJob(job))]);
  const built = jobs.map((_, at) => {
    const bytes = outputs[at];
    return bytes && read(new Region(bytes, 'shader.cso'), outputs[jobs.length + at]);
  });
  const again = built.flatMap((first, at) => {
    const supplement = first && frontEndSupplement(first.shader);
    return first && supplement
      ? { at, container: first.container, job: frontEndJob(jobs[at], supplement) }
      : [];
  });
  compile(again.map(({ job }) => job)).forEach((bitcode, index) => {
    if (bitcode) built[again[index].at] = read(again[index].container, bitcode);
  });
  return built;
}
