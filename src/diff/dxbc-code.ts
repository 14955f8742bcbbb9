import type { Region } from '../binary/region.ts';
import { decodeProgram } from '../dxsa/decode.ts';
import type { Program } from '../dxsa/model.ts';
import { formatProgram } from '../dxsa/printer.ts';
import { instructionsOf } from '../dxsa/usage.ts';
import { change, countChange, type Change } from './change.ts';
import { hunksOf, matchLines } from './lines.ts';

function countsOf(program: Program): { instructions: number; registers: number } {
  const all = instructionsOf(program);
  // Each phase of a hull shader declares its own.
  const temps = all
    .filter(({ opcode }) => opcode.name === 'dcl_temps')
    .reduce((most, { words }) => Math.max(most, words[0]), 0);
  return {
    instructions: all.filter(({ opcode }) => !opcode.isDeclaration && !opcode.name.startsWith('hs_')).length,
    registers: temps,
  };
}

export function tokenChanges(before: Region, after: Region): Change[] {
  const programs = [before, after].map((part) => decodeProgram(part));
  const [old, next] = programs.map((program) => formatProgram(program).trimEnd().split('\n'));
  // Instructions that a new 'if' indents have not changed.
  const hunks = hunksOf(
    old,
    next,
    matchLines(
      old.map((line) => line.trim()),
      next.map((line) => line.trim()),
    ),
  );
  const [from, to] = programs.map(countsOf);
  const counts = `${countChange(from.instructions, to.instructions, 'instruction')}, ${countChange(from.registers, to.registers, 'temporary register')}`;
  return hunks.length > 0 ? [change('code', `program: ${counts}`, hunks)] : [];
}
