import { countAtMost } from '../support/search.ts';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
  /** The bytes were not Unicode, so characters outside ASCII may not be those that were meant. */
  readonly isGuessed?: boolean;
}

/** The characters from `start` up to `end`. Lines and columns are worked out only when someone asks. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. A column is one code point, and so is a tab. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = [0];
    for (const end of file.text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

export function lineAt(file: SourceFile, offset: number): number {
  return countAtMost(lineStarts(file), offset, Number);
}

/** A line without its line end. */
export function lineSpan(file: SourceFile, line: number): Span {
  const starts = lineStarts(file);
  const start = starts[line - 1];
  let end = starts.at(line) ?? file.text.length;
  while (end > start && '\r\n'.includes(file.text[end - 1])) end--;
  return { file, start, end };
}

export function positionAt(file: SourceFile, offset: number): Position {
  const line = lineAt(file, offset);
  const before = file.text.slice(lineStarts(file)[line - 1], offset);
  return { line, column: before.replace(/[\udc00-\udfff]/g, '').length + 1 };
}
