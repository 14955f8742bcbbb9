/** The reference compilers' output for the sources in this folder, recorded so that tests need no compiler. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { Region } from '../../src/binary/region.ts';
import { ROOT } from '../paths.ts';

export type Compiler = 'fxc' | 'dxc';

export interface Job {
  /** "dxc -T ps_6_0" */
  readonly command: string;
  readonly source: string;
}

/** Each is JSON from a job's key to its container in hexadecimal. Alike containers compress well together. */
export const RECORDINGS = {
  cases: join(ROOT, 'testdata/cases.json.br'),
  verdicts: join(ROOT, 'testdata/verdicts.json.br'),
};

export function keyOf({ command, source }: Job): string {
  return createHash('sha256').update(`${command}\n${source}`).digest('hex').slice(0, 16);
}

/** `target` is a stage, "ps", or a whole profile, and may have flags after it. */
export function jobFor(compiler: Compiler, target: string, source: string): Job {
  // Nodes need model 6.8, and from 6.7 every payload needs access qualifiers.
  const model = compiler === 'fxc' ? '5_1' : /"node"|raypayload/.test(source) ? '6_8' : '6_6';
  return { command: `${compiler} -T ${target.replace(/^[a-z]+(?= |$)/, `$&_${model}`)}`, source };
}

/** In a source, «a¦b» stands for a in the first version and for b in the second. */
export function version(text: string, which: number): string {
  return text.replace(/«([^¦]*)¦([^»]*)»/g, (_, first: string, second: string) =>
    which === 0 ? first : second,
  );
}

let recorded: Record<string, string | undefined> | undefined;

export function compiled(job: Job, name = 'shader.cso'): Region {
  recorded ??= Object.values(RECORDINGS)
    .map((file) => JSON.parse(brotliDecompressSync(readFileSync(file)).toString()) as Record<string, string>)
    .reduce((all, more) => Object.assign(all, more));
  const hex = recorded[keyOf(job)];
  if (hex === undefined)
    throw new Error(`'${job.command}' of this source is not recorded; run 'npm run fixtures'`);
  return new Region(new Uint8Array(Buffer.from(hex, 'hex')), name);
}
