import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { ROOT } from '../paths.ts';

export const MESA_FIXTURES = ['grey', 'lit', 'claim', 'split', 'twins'];

/** A shader of testdata/mesa, by its name without the extension. */
export function mesaFixture(name: string): Region {
  return new Region(new Uint8Array(readFileSync(join(ROOT, 'testdata/mesa', `${name}.cso`))), `${name}.cso`);
}
