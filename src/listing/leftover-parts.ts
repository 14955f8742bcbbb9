/** Finds the parts of a container that no longer suit its shader model 4 or 5 program, as an edit can leave them. */
import { equalBytes } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import { TOKEN_PARTS } from '../container/part-table.ts';
import { PartReader } from '../container/part-reader.ts';
import { readLevel9 } from '../container/parts/level9.ts';
import { unlessRejected, type Report } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import { libraryFunctions } from '../dxsa/binary/programs.ts';
import type { ParsedProgram } from '../dxsa/isa/model.ts';
import type { ListedSignatures } from '../dxsa/isa/check-signatures.ts';
import { level9Program } from './fxc/level9-program.ts';

export function signaturesIn(parts: PartReader): ListedSignatures {
  return {
    input: parts.signature('input')?.elements,
    output: parts.signature('output')?.elements,
    patchConstant: parts.signature('patchConstant')?.elements,
  };
}

/** The container of each program: the file itself, or each function of a library. */
export function programContainers(file: Region): PartReader[] {
  const parts = new PartReader(file);
  const all = parts.tokens()
    ? [parts]
    : libraryFunctions(file, parts.container).map((one) => new PartReader(one));
  return all.filter((one) => one.tokens());
}

/** Warns if an edit changed the program and kept the level 9 program that was compiled with it. */
export function reportStaleLevel9(before: PartReader, after: PartReader, report: Report): void {
  const isKept = (fourCCs: string[]): boolean => {
    const [old, now] = [before.part(...fourCCs), after.part(...fourCCs)];
    return old !== undefined && now !== undefined && equalBytes(old.bytes, now.bytes);
  };
  const level9 = before.part('Aon9');
  if (!level9 || !before.tokens() || !after.tokens() || !isKept(['Aon9']) || isKept([...TOKEN_PARTS])) return;
  report.warning(
    'dxsa-level9-stale',
    level9.place(),
    "the level 9 program in Aon9 is kept with its old code, which level 9 hardware runs in place of the edited program; 'dxtool edit --remove Aon9' drops it",
  );
}

/** Warns if the text has a level 9 program that the result does not. Such a program is never assembled. */
export function reportDroppedLevel9({ level9 }: ParsedProgram, result: PartReader, report: Report): void {
  if (!level9) return;
  const part = result.part('Aon9');
  const kept = part && unlessRejected(() => level9Program(part, readLevel9(part)));
  if (kept && codeOf(kept.join('\n')) === codeOf(level9.file.text.slice(level9.start, level9.end))) return;
  const effect = part
    ? 'Aon9 keeps its old code, which differs'
    : 'the result has no Aon9 and does not run on level 9 hardware';
  report.warning('dxsa-level9-dropped', firstWord(level9), `the level 9 program is left out: ${effect}`);
}

/** Without comments, blanks, and the numbers and offsets that FXC can put before a line. */
function codeOf(listing: string): string {
  return listing
    .replace(/\/\/.*|^#line.*|^[ \t]*(?:\d+:?[ \t]+)?(?:0x[\da-f]+|\d+):/gim, '')
    .replace(/\s+/g, '');
}

function firstWord({ file, start }: Span): Span {
  return { file, start, end: start + file.text.slice(start, start + 32).search(/\W|$/) };
}
