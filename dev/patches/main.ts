// Patches the DXIL shaders of some folders at random, and compares `verify` with DXC's validator on the results.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Region } from '../../src/binary/region.ts';
import { PartReader } from '../../src/container/part-reader.ts';
import { unlessRejected } from '../../src/diagnostics/diagnostic.ts';
import { generatePatches, type Patch } from './generate.ts';
import { Patcher } from './patcher.ts';
import { askValidator } from './validator.ts';

const REQUIRED_AGREEMENT = 0.99;
const BATCH_SIZE = 250;

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '5000' },
    seed: { type: 'string', default: '1' },
    keep: { type: 'string' },
  },
});
if (folders.length === 0) throw new Error('usage: patches FOLDER... [--count N] [--seed N] [--keep FOLDER]');

const scratch = mkdtempSync(join(tmpdir(), 'patches-'));

/** The DXIL shaders that DXC's validator accepts as they are, by stage. */
function shadersByStage(): Map<string, string[]> {
  const shaders = folders
    .flatMap((folder) =>
      readdirSync(folder)
        .sort()
        .map((name) => resolve(folder, name)),
    )
    .filter((path) => /\.(cso|dxil)$/.test(path))
    .flatMap((path) => {
      const bytes = readFileSync(path);
      const parts = unlessRejected(() => new PartReader(new Region(bytes, path)));
      const stage = parts?.part('DXIL') && parts.profile()?.stage;
      return stage ? [{ path, bytes, stage }] : [];
    });
  const answers = askValidator(
    shaders.map(({ bytes }) => bytes),
    scratch,
  );
  const byStage = new Map<string, string[]>();
  for (const { path, stage } of shaders.filter((_, at) => answers[at].succeeded))
    byStage.set(stage, [...(byStage.get(stage) ?? []), path]);
  return byStage;
}

/**
 * `missed` is refused by the validator alone, and `stricter` by `verify` alone. `undeclared` is too, for a binding that
 * the validator is known not to check. `silent` is refused by `verify` after the command that signed it gave no warning.
 */
const newTally = (): Record<
  'results' | 'refused' | 'missed' | 'stricter' | 'undeclared' | 'silent',
  number
> => ({ results: 0, refused: 0, missed: 0, stricter: 0, undeclared: 0, silent: 0 });
const total = newTally();
const tallies = new Map<string, typeof total>();

function judge(patches: readonly Patch[]): void {
  const cases = patches.flatMap((patch) =>
    [...patch.results].map(([route, result]) => ({ ...patch, route, result })),
  );
  const answers = askValidator(
    cases.map(({ result }) => result.bytes),
    scratch,
  );
  cases.forEach(({ kind, shader, text, route, result }, at) => {
    const { succeeded, messages } = answers[at];
    const passes = result.codes.length === 0;
    const isOnPurpose = result.codes.includes('dxil-undeclared-binding');
    const own = tallies.get(kind) ?? newTally();
    tallies.set(kind, own);
    for (const tally of [own, total]) {
      tally.results++;
      if (!succeeded) tally.refused++;
      if (passes && !succeeded) tally.missed++;
      if (!passes && succeeded) tally[isOnPurpose ? 'undeclared' : 'stricter']++;
      if (!passes && !result.wasWarned) tally.silent++;
    }
    if (passes === succeeded && (passes || result.wasWarned)) return;
    const name = `${total.results}-${kind}-${route}`;
    const reason = passes ? `missed: ${messages}` : `${succeeded ? 'stricter' : 'silent'}: ${result.printed}`;
    console.log(`${name} ${basename(shader)} ${reason.replaceAll('\n', ' ').slice(0, 400)}`);
    if (values.keep === undefined) return;
    mkdirSync(values.keep, { recursive: true });
    writeFileSync(join(values.keep, `${name}.cso`), result.bytes);
    writeFileSync(join(values.keep, `${name}.ll`), text);
  });
}

try {
  const byStage = shadersByStage();
  if (byStage.size === 0) throw new Error("the folders have no DXIL shader that DXC's validator accepts");
  console.log([...byStage].map(([stage, { length }]) => `${length} ${stage}`).join(', '));
  const patches = generatePatches(
    new Patcher(scratch),
    [...byStage.values()],
    Number(values.count),
    Number(values.seed),
  );
  const batch: Patch[] = [];
  let count = 0;
  for await (const patch of patches) {
    count++;
    if (batch.push(patch) === BATCH_SIZE) judge(batch.splice(0));
  }
  judge(batch);
  console.table({ ...Object.fromEntries(tallies), total });
  const agreement = 1 - (total.missed + total.stricter + total.undeclared) / total.results;
  console.log(
    `${count} patches of ${tallies.size} kinds; verify agrees on ${(100 * agreement).toFixed(2)}% of the results`,
  );
  if (!(agreement >= REQUIRED_AGREEMENT) || total.silent > 0) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
