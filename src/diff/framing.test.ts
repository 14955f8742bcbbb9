import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../dev/paths.ts';
import { Region } from '../binary/region.ts';
import { readInterface } from '../interface/read.ts';
import { failsGate } from './change.ts';
import { compareFiles } from './compare.ts';

const file = (name, ...more) =>
  new Region(
    Uint8Array.from([...readFileSync(join(ROOT, `testdata/containers/${name}.cso`)), ...more]),
    name,
  );
const rules = (before, after, options) =>
  compareFiles('a', before, after, options).changes.map(({ rule }) => rule);
const withDigest = (name, byte) => new Region(file(name).bytes.fill(byte, 4, 20), name);

describe.each([
  ['unsigned', 0],
  ['preview', 2],
  ['stale', 7],
])('a checksum that becomes %s', (word, byte) => {
  it('breaks, whatever else changed, and against a stored interface too', () => {
    for (const before of [file('u0'), file('u5'), readInterface(file('u0'))]) {
      const diff = compareFiles('a', before, withDigest('u0', byte));
      expect(diff.changes[0]).toMatchObject({ rule: 'checksum', message: expect.stringContaining(word) });
      expect(failsGate(diff, 'breaking')).toBe(true);
    }
    expect(rules(file('u0'), withDigest('u0', byte), { ignoreParts: ['STAT'] })).toEqual(['checksum']);
  });

  it('is harmless on the way back, and where it was so before', () => {
    expect(rules(withDigest('u0', byte), file('u0'))).toEqual(['framing']);
    expect(rules(withDigest('u5', byte), withDigest('u0', byte))).not.toContain('checksum');
  });
});

it('names a new validator version, beside other changes too', () => {
  for (const after of ['u0', 'u5'])
    expect(compareFiles('a', file('validator_14'), file(after)).changes).toContainEqual(
      expect.objectContaining({
        rule: 'validator-version',
        message: expect.stringMatching(/^validator version 1\.4 → 1\.\d+$/),
      }),
    );
});

it('never counts bytes after the container as metadata', () => {
  expect(rules(file('u0', 1), file('u0', 2))).toEqual(['unexplained']);
  expect(rules(file('validator_14'), file('u0', 0))).toContain('unexplained');
  expect(rules(file('validator_14', 1), file('u0', 1))).not.toContain('unexplained');
});
