import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { KINDS } from '../../dev/patches/kinds.ts';
import { MISTAKES } from '../../dev/patches/mistakes.ts';
import { Patcher } from '../../dev/patches/patcher.ts';
import {
  patchesOf,
  samplePatches,
  SHADER_NAMES,
  validatorAccepts,
  writeShaders,
} from '../../dev/patches/recorded.ts';
import { ROOT } from '../../dev/paths.ts';
import { randomModule } from '../../dev/testing/dxil-modules.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { Region } from '../binary/region.ts';
import { PartReader } from '../container/part-reader.ts';
import { InputError } from '../diagnostics/diagnostic.ts';
import { parseModule } from '../dxil/assembly/parse-module.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import { RULES, uncheckedIn, validateModule } from './validate.ts';

/** What DXC's validator lets pass, and we stop on purpose. */
const STRICTER = 'dxil-undeclared-binding';

function newPatcher() {
  const { folder } = sandbox();
  writeShaders(folder);
  return new Patcher(folder);
}

const rulesBrokenBy = ({ bytes }) =>
  validateModule(readModule(new PartReader(new Region(bytes, '')).part('DXIL'))).map(({ rule }) => rule);

it.each(SHADER_NAMES)('passes the %s shader as DXC wrote it', async (name) => {
  expect(await newPatcher().verify(`${name}.cso`)).toEqual({ codes: [], printed: `${name}.cso: ok\n` });
});

it.each(MISTAKES)('$rule stops a mistake in $shader, and passes its neighbour (%#)', async (mistake) => {
  const [wrong, right] = await patchesOf(mistake, newPatcher());
  const { code } = RULES.find(({ name }) => name === mistake.rule);
  expect([validatorAccepts(wrong), validatorAccepts(right)]).toEqual([code === STRICTER, true]);
  expect(rulesBrokenBy(wrong)).toContain(mistake.rule);
  expect(wrong).toMatchObject({ codes: expect.arrayContaining([code]), wasWarned: true });
  expect(right.printed).not.toContain('error');
});

it('has such a mistake for each rule', () => {
  expect(new Set(MISTAKES.map(({ rule }) => rule))).toEqual(new Set(RULES.map(({ name }) => name)));
});

it("agrees with DXC's validator on generated patches, and signs no refused one in silence", async () => {
  const kinds = new Set();
  const verdicts = [];
  for await (const { kind, shader, results } of samplePatches(newPatcher())) {
    kinds.add(kind);
    for (const [route, result] of results) {
      const where = `${kind} in ${shader} through ${route}: ${result.printed}`;
      verdicts.push(validatorAccepts(result));
      if (!result.codes.includes(STRICTER)) expect(result.codes.length === 0, where).toBe(verdicts.at(-1));
      if (result.codes.length > 0) expect(result.wasWarned, where).toBe(true);
    }
  }
  expect(kinds).toEqual(new Set(Object.keys(KINDS)));
  for (const verdict of [true, false])
    expect(verdicts.filter((one) => one === verdict).length).toBeGreaterThan(50);
}, 300_000);

it.each([
  ['dx.op.linAlgFillMatrix.mC9M4N4U0S1.f32', true],
  ['dx.op.unary.f32', false],
])('says whether there are rules for %s that it does not have', (name, isSaid) => {
  const { module } = parseModule({ name: 'a.ll', text: `declare void @${name}()\n` });
  expect(uncheckedIn(module) !== undefined).toBe(isSaid);
});

it('refuses modules that mean nothing, without a crash', () => {
  const fail = (message) => {
    throw new InputError([{ severity: 'error', message }]);
  };
  for (let seed = 0; seed < 200; seed++)
    expect(validateModule({ ...randomModule(seed), fail })).not.toEqual([]);
});

it('has each rule in the manual, with what it stands for', () => {
  const page = readFileSync(join(ROOT, 'docs/validation.md'), 'utf8');
  for (const { name, code, purpose, covers } of RULES)
    expect(page).toContain(`| ${name} | \`${code}\` | ${purpose} | ${covers.split(/\s+/).join(', ')} |`);
});
