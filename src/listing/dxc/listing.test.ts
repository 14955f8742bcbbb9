import { expect, it } from 'vitest';
import { diagnosticsOf } from '../../../dev/testing/errors.ts';
import { fixture, fixtureNames, recordedListing } from '../../../dev/testing/fixtures.ts';
import { PartReader } from '../../container/part-reader.ts';
import { Report } from '../../diagnostics/diagnostic.ts';
import { disassemble } from '../disassemble.ts';

const BITCODE_OFFSET = 24;

it.each(fixtureNames('ll'))('%s is listed as DXC lists it', (name) => {
  expect(disassemble(fixture(name), {}, new Report())).toBe(recordedListing(name, 'll'));
});

it('names bitcode from a newer LLVM for what it is', () => {
  const file = fixture('dxil_pixel');
  // An identification block, with 5-bit ids and nothing in it.
  new PartReader(file).part('DXIL').bytes.set([0x35, 0x14, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0], BITCODE_OFFSET + 4);
  expect(diagnosticsOf(() => disassemble(file, {}, new Report()))).toMatchObject([
    {
      code: 'dxil-invalid-bitcode',
      message: expect.stringContaining('newer than 3.7'),
      place: { part: 'DXIL' },
    },
  ]);
});
