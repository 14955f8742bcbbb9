// Compiles the shaders of this folder, makes the tests' patches, and records what DXC's validator says of them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { requireReference } from '../reference/batch.ts';
import { keyOf } from './generate.ts';
import { MISTAKES } from './mistakes.ts';
import { Patcher, type Result } from './patcher.ts';
import { patchesOf, RECORDED, samplePatches, SHADER_NAMES, type Recording } from './recorded.ts';
import { PATCHED_SHADERS } from './shaders.ts';
import { askValidator } from './validator.ts';

const folder = mkdtempSync(join(tmpdir(), 'patches-'));
try {
  for (const name of SHADER_NAMES) writeFileSync(join(folder, `${name}.hlsl`), PATCHED_SHADERS[name].source);
  requireReference(
    SHADER_NAMES.map((name) => `${PATCHED_SHADERS[name].command} ${name}.hlsl -Fo ${name}.cso`),
    folder,
  );
  const patcher = new Patcher(folder);
  const results: Result[] = [];
  for (const mistake of MISTAKES) results.push(...(await patchesOf(mistake, patcher)));
  for await (const patch of samplePatches(patcher)) results.push(...patch.results.values());
  const answers = askValidator(
    results.map(({ bytes }) => bytes),
    folder,
  );
  const recording: Recording = {
    shaders: Object.fromEntries(
      SHADER_NAMES.map((name) => [name, readFileSync(join(folder, `${name}.cso`), 'hex')]),
    ),
    verdicts: Object.fromEntries(results.map(({ bytes }, at) => [keyOf(bytes), answers[at].succeeded])),
  };
  writeFileSync(RECORDED, brotliCompressSync(JSON.stringify(recording)));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
