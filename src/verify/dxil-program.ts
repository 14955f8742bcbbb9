/** Checks a shader model 6 program against the rules of DXC's validator. */
import type { Region } from '../binary/region.ts';
import type { PartReader } from '../container/part-reader.ts';
import { unlessRejected, type Note, type Report } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import { lineAt, lineSpan } from '../diagnostics/source.ts';
import { parseModule } from '../dxil/assembly/parse-module.ts';
import { readModule } from '../dxil/bitcode/read-module.ts';
import { instructionsOf, type Instruction, type Module } from '../dxil/ir/model.ts';
import { formatProgramText } from '../dxil/program-text.ts';
import { uncheckedIn, validateModule } from '../validate/validate.ts';

const MAX_LINE_LENGTH = 240;

/** Bitcode has no places that a user can look up, so an instruction is found again in the program's text. */
function instructionNotes(part: Region, module: Module): (instruction: Instruction) => Note[] {
  const parsed = unlessRejected(() => parseModule({ name: part.name, text: formatProgramText(part) }));
  const [stored, written] = [module, parsed?.module].map(
    (one) => one?.functions.flatMap(instructionsOf) ?? [],
  );
  const twins = new Map(stored.map((instruction, at) => [instruction, written.at(at)]));
  return (instruction) => {
    const twin = twins.get(instruction);
    if (!parsed || !twin) return [];
    const { file, start } = parsed.locate(twin);
    const line = lineAt(file, start);
    const span = lineSpan(file, line);
    const [text] = file.text.slice(span.start, span.end).trim().split('  ; ');
    return [{ message: `line ${line} of 'dxtool disasm --syntax dxil': ${text.slice(0, MAX_LINE_LENGTH)}` }];
  };
}

/** Two readers need not agree on which of the two they take, so what was checked may not be what runs. */
function checkRepeatedParts({ container, file }: PartReader, report: Report): void {
  const seen = new Set<string>();
  const repeated = container.parts.find(({ fourCC }) => seen.size === seen.add(fourCC).size);
  if (repeated)
    report.error(
      'dxil-repeated-part',
      file.place(),
      `the container has more than one part ${quote(repeated.fourCC)}`,
    );
}

export function checkDxilProgram(parts: PartReader, report: Report): void {
  const part = parts.part('DXIL');
  if (!part) return;
  checkRepeatedParts(parts, report);
  const module = parts.once(part, readModule);
  const gap = uncheckedIn(module);
  if (gap) report.note('dxil-rules-unchecked', part.place(), gap);
  let notesOn: ReturnType<typeof instructionNotes> | undefined;
  for (const { code, message, instruction } of validateModule(module))
    report.error(
      code,
      part.place(),
      message,
      instruction && (notesOn ??= instructionNotes(part, module))(instruction),
    );
}
