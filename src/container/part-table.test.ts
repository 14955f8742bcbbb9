import { expect, it } from 'vitest';
import { fixture, fixtureNames } from '../../dev/testing/fixtures.ts';
import { partsFixture } from '../../dev/testing/parts.ts';
import { PartReader } from './part-reader.ts';
import { isModule, partRow, PARTS } from './part-table.ts';
import { unwrapContainer } from './unwrap.ts';

const files = [
  ...fixtureNames('cso').map(fixture),
  ...['library.cso', 'tint.pdb', 'tint_red.pdb'].map(partsFixture),
];
const samples = files.flatMap((file) => {
  const parts = new PartReader(unwrapContainer(file));
  const stage = parts.profile()?.stage;
  return parts.container.parts.map(({ fourCC, data }) => ({ fourCC, stage, part: file.child(data, fourCC) }));
});

it('has a row for every part that the compilers wrote', () => {
  expect(samples.filter(({ fourCC }) => !partRow(fourCC)).map(({ fourCC }) => fourCC)).toEqual([]);
});

it.each(['constructor', 'ZZZZ'])('has no row for %s', (fourCC) => {
  expect(partRow(fourCC)).toBeUndefined();
});

// Sources may be compressed, and another zlib gives other bytes.
const writable = Object.keys(PARTS).filter(
  (fourCC) => PARTS[fourCC].write && !['SRCI', 'PDBI'].includes(fourCC),
);

it.each(writable)("the row of %s writes what it read as the compiler's bytes", (code) => {
  const own = samples.filter(({ fourCC, part }) => fourCC === code && !isModule(part, fourCC));
  expect(own.length).toBeGreaterThan(0);
  const { read, write } = PARTS[code];
  for (const { part, stage } of own)
    expect(Buffer.from(write(read(part, code, stage), code)).equals(part.bytes), part.name).toBe(true);
});
