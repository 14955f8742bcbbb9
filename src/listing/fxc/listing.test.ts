import { expect, it } from 'vitest';
import { fixture, fixtureNames, recordedListing } from '../../../dev/testing/fixtures.ts';
import { withoutDebugLines } from '../../../dev/testing/listings.ts';
import { Report } from '../../diagnostics/diagnostic.ts';
import { disassemble } from '../disassemble.ts';

it.each(fixtureNames('asm'))('%s is listed as FXC lists it', (name) => {
  expect(disassemble(fixture(name), { syntax: 'fxc' }, new Report())).toBe(
    withoutDebugLines(recordedListing(name, 'asm')),
  );
});
