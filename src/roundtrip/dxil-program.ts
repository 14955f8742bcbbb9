/** What the round trip of a file covered of its DXIL modules. */
import type { Region } from '../binary/region.ts';
import type { PartReader } from '../container/part-reader.ts';
import { isModule, MODULE_PARTS } from '../container/part-table.ts';
import { list, plural } from '../diagnostics/phrases.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import { instructionsOf } from '../dxil/ir/model.ts';
import { exactProgramText } from '../dxil/program-text.ts';

type Program = readonly [fourCC: string, part: Region];

function describe(programs: readonly Program[], asBytes: readonly string[]): string[] {
  const raw = programs.flatMap(([fourCC]) => (asBytes.includes(fourCC) ? fourCC : []));
  const main = programs.find(([fourCC]) => fourCC !== 'STAT' && !raw.includes(fourCC))?.[1];
  const count = main && readModule(main).functions.reduce((sum, one) => sum + instructionsOf(one).length, 0);
  return [
    ...(count === undefined ? [] : [plural(count, 'DXIL instruction')]),
    ...(raw.length > 0 ? [`${list(raw, 'and')} as bytes and not as text`] : []),
  ];
}

/** A container's dump has taken each module to text and back, except for the parts in `asBytes`. */
export function describeModules(parts: PartReader, asBytes: readonly string[]): string[] {
  const programs = MODULE_PARTS.flatMap((fourCC): Program[] => {
    const part = parts.part(fourCC);
    return part && isModule(part, fourCC) ? [[fourCC, part]] : [];
  });
  return describe(programs, asBytes);
}

/** Takes a program that has no container to text and back. */
export function roundTripDxil(program: Region): string[] {
  return describe([['DXIL', program]], exactProgramText(program) === undefined ? ['DXIL'] : []);
}
