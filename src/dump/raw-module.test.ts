import { expect, it } from 'vitest';
import { diagnosticsOf } from '../../dev/testing/errors.ts';
import { fixture } from '../../dev/testing/fixtures.ts';
import { Region } from '../binary/region.ts';
import { newContainer, writeSigned } from '../container/container.ts';
import { PartReader } from '../container/part-reader.ts';
import { readDxilProgram, writeDxilProgram } from '../container/parts/dxil.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { assemble } from '../listing/assemble.ts';
import { disassemble } from '../listing/disassemble.ts';
import { dump, pack } from './dump.ts';

const program = readDxilProgram(new PartReader(fixture('dxil_compute')).part('DXIL'));
const holding = (bitcode) =>
  new Region(
    writeSigned(newContainer([{ fourCC: 'DXIL', data: writeDxilProgram({ ...program, bitcode }) }])),
    'a.cso',
  );
/** No text says that a word follows the module. */
const odd = holding(Uint8Array.of(...program.bitcode, 1, 2, 3, 4));
const packed = (text) => pack({ name: 'a.yaml', text }, new Report());

it.each([
  ['a dump', (file, report) => dump(file, 'yaml', 2, report), packed],
  [
    'the lossless text',
    (file, report) => disassemble(file, { syntax: 'dxil' }, report),
    (text) => assemble({ name: 'a.ll', text }, { output: odd }, new Report()),
  ],
])('%s warns of a program that stays bytes, and has its listing beside them', (_, show, back) => {
  const [report, quiet] = [new Report(), new Report()];
  const text = show(odd, report);
  expect(report.diagnostics).toMatchObject([{ severity: 'warning', code: 'dxil-raw-program' }]);
  expect(text).toMatch(/define void @[^]*bytes/);
  expect(back(text)).toEqual(odd.bytes);
  show(holding(program.bitcode), quiet);
  expect(quiet.diagnostics).toEqual([]);
});

it('warns of a damaged program too, which has no listing', () => {
  const [damaged, report] = [holding(program.bitcode.subarray(0, 40)), new Report()];
  const text = dump(damaged, 'yaml', 2, report);
  expect(report.diagnostics).toMatchObject([{ code: 'dxil-raw-program' }]);
  expect(text).not.toContain('listing');
  expect(packed(text)).toEqual(damaged.bytes);
});

it('refuses an edit of the listing, which would change nothing', () => {
  const edited = dump(odd).replace('ret void', 'unreachable');
  expect(diagnosticsOf(() => packed(edited))).toMatchObject([{ code: 'dump-view-edited' }]);
});
