import type { JsonDiagnostic, JsonNote, JsonPlace } from '../../src/diagnostics/structured.ts';

/** `file:3:7: error: text` as GCC and clang write it, or `file(3,7): error X3000: text` as Microsoft's tools do. */
const LOCATED =
  /^\s*((?:[A-Za-z]:)?[^:(\s][^:]*?)(?::(\d+)(?::(\d+))?|\((\d+)(?:,(\d+))?(?:-\d+)?\) ?): *(?:(?:fatal )?(error|warning|note)\b:? *)?(.*)$/;
/** The first line of a Starlark traceback's frame. */
const FRAME = /^\s*File "(.+)", line (\d+), column (\d+), in /;
const CONTEXT_NOTE = /^(expanded from|in (expansion|definition) of macro|in the expansion of)/;
const GUTTER = /^\s*\d* \| /;
const CARET = /^[\s~]*\^[\s~^]*$/;

/** A tool's output without the source lines that it repeats, which hold the test's own words too. */
export function withoutEchoedSource(output: string): string {
  const lines = output.split('\n');
  const isEcho = (index: number): boolean =>
    GUTTER.test(lines[index]) ||
    CARET.test(lines[index + 1] ?? '') ||
    (FRAME.test(lines[index - 1] ?? '') && lines[index].startsWith('\t\t'));
  return lines.filter((_, index) => !isEcho(index)).join('\n');
}

function place(file: string, line: string, column: string | undefined): JsonPlace {
  return { file, line: Number(line), column: column === undefined ? undefined : Number(column) };
}

/** The diagnostics that can be recognised in the output of any tool. */
export function parseForeignOutput(output: string): JsonDiagnostic[] {
  const diagnostics: (JsonDiagnostic & { notes: JsonNote[] })[] = [];
  const hasErrorLine = /: +(fatal )?error\b/.test(output);
  let frame: JsonPlace | undefined;
  for (const line of output.split('\n')) {
    const frameMatch = FRAME.exec(line);
    if (frameMatch) frame = place(frameMatch[1], frameMatch[2], frameMatch[3]);
    if (frame && line.startsWith('Error'))
      diagnostics.push({ severity: 'error', message: line, ...frame, notes: [] });
    const match = line.length > 4096 ? null : (LOCATED.exec(line) as (string | undefined)[] | null);
    if (!match) continue;
    const [, file = '', colonLine, colonColumn, parenLine, parenColumn, severity, message = ''] = match;
    const found = { message, ...place(file, colonLine ?? parenLine ?? '', colonColumn ?? parenColumn) };
    // A line without a severity, such as "required from here", is an error only where nothing says more.
    if (severity === undefined && (/^(In file included|\s+from )/.test(line) || hasErrorLine)) continue;
    if (severity === 'note')
      diagnostics.at(-1)?.notes.push({ ...found, context: CONTEXT_NOTE.test(message) });
    else diagnostics.push({ severity: severity === 'warning' ? 'warning' : 'error', ...found, notes: [] });
  }
  return diagnostics;
}
