/** The patches that the tests make, and what DXC's validator said of each result when they were recorded. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { version } from '../cases/compiled.ts';
import { ROOT } from '../paths.ts';
import { generatePatches, keyOf, type Patch } from './generate.ts';
import type { Mistake } from './mistakes.ts';
import type { Patcher, Result } from './patcher.ts';
import { PATCHED_SHADERS, type ShaderName } from './shaders.ts';

export const RECORDED = join(ROOT, 'testdata/patches.json.br');
export const SHADER_NAMES = Object.keys(PATCHED_SHADERS) as ShaderName[];
const SAMPLE = { count: 125, seed: 1 };

export interface Recording {
  /** Each container in hexadecimal. */
  readonly shaders: Readonly<Record<string, string>>;
  /** Whether the validator accepts a container, by its key. */
  readonly verdicts: Readonly<Record<string, boolean | undefined>>;
}

let recording: Recording | undefined;

function recorded(): Recording {
  return (recording ??= JSON.parse(brotliDecompressSync(readFileSync(RECORDED)).toString()) as Recording);
}

export function recordedShader(name: ShaderName): Uint8Array {
  return Buffer.from(recorded().shaders[name], 'hex');
}

/** Writes each shader as NAME.cso. */
export function writeShaders(folder: string): void {
  for (const name of SHADER_NAMES) writeFileSync(join(folder, `${name}.cso`), recordedShader(name));
}

export function validatorAccepts({ bytes }: Result): boolean {
  const verdict = recorded().verdicts[keyOf(bytes)];
  if (verdict === undefined) throw new Error("there is no verdict on this container; run 'npm run fixtures'");
  return verdict;
}

export function samplePatches(patcher: Patcher): AsyncGenerator<Patch> {
  return generatePatches(patcher, [SHADER_NAMES.map((name) => `${name}.cso`)], SAMPLE.count, SAMPLE.seed);
}

/** The shader with the mistake, and with its neighbour. */
export async function patchesOf(
  { rule, shader, replacements, route }: Mistake,
  patcher: Patcher,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const which of [0, 1]) {
    let text = await patcher.textOf(`${shader}.cso`);
    for (const [from, to] of replacements) {
      if (text.replace(from, '') === text) throw new Error(`${rule}: ${shader} has no ${String(from)}`);
      text = text.replace(from, version(to, which));
    }
    const result = await patcher.patch(`${shader}.cso`, text, route);
    if (!result) throw new Error(`${rule}: the edit of ${shader} does not assemble`);
    results.push(result);
  }
  return results;
}
