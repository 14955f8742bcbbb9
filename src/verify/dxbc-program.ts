/** Checks a shader model 4 or 5 program against the parts beside it. An edit of the program can leave those behind. */
import { effectProfile } from '../container/identify.ts';
import type { PartReader } from '../container/part-reader.ts';
import { readLevel9 } from '../container/parts/level9.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { list } from '../diagnostics/phrases.ts';
import { decodeProgram } from '../dxsa/binary/decode.ts';
import { unlistedDeclarations } from '../dxsa/isa/check-signatures.ts';
import type { Program } from '../dxsa/isa/model.ts';
import { REGISTERS } from '../dxsa/isa/registers.ts';
import { fixedIndex, instructionsOf } from '../dxsa/isa/usage.ts';
import { signaturesIn } from '../listing/leftover-parts.ts';
import { checkDxsaRules } from '../validate/dxsa/rules.ts';

export function checkDxbcProgram(parts: PartReader, report: Report): void {
  const effect = effectProfile(parts.file.bytes);
  if (effect)
    report.warning(
      'wrong-format',
      parts.file.place(),
      `this is an ${effect} effect, and the shaders in it are not checked`,
    );
  const tokens = parts.tokens();
  if (!tokens) return;
  const program = parts.once(tokens, decodeProgram);
  const signatures = signaturesIn(parts);
  for (const { statement, kind, message } of unlistedDeclarations(program, signatures)) {
    // A container may be a program alone, on its way to being given its other parts.
    report[signatures[kind] ? 'error' : 'warning'](
      'dxsa-not-in-signature',
      tokens.place(program.offsets[statement]),
      message,
    );
  }
  for (const { code, statement, message } of checkDxsaRules(program, signatures))
    report.error(code, tokens.place(program.offsets[statement]), message);
  checkLevel9(parts, program, report);
}

/** The two programs cannot be compared, but the level 9 one takes its constants and textures from the other's slots. */
function checkLevel9(parts: PartReader, program: Program, report: Report): void {
  const part = parts.part('Aon9');
  if (!part) return;
  const { floats, integers, booleans, samplers } = readLevel9(part);
  const needed = new Set([
    ...[...floats, ...integers, ...booleans].map(({ buffer }) => `cb${buffer}`),
    ...samplers.flatMap(({ source, resource }) => [`s${source}`, `t${resource}`]),
  ]);
  for (const { opcode, operands } of instructionsOf(program))
    if (opcode.roles[0] === 'binding')
      needed.delete(`${REGISTERS[operands[0].type].name}${fixedIndex(operands[0], 0)}`);
  if (needed.size === 0) return;
  const message = `the level 9 program reads ${list([...needed].slice(0, 8), 'and')}, which the other program does not declare`;
  report.warning('dxsa-level9-stale', part.place(), message);
}
