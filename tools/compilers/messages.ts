/** Turns what a compiler prints into diagnostics. */
import { resolve } from 'node:path';
import { unlessRejected, type Diagnostic, type Note, type Place } from '../../src/diagnostics/diagnostic.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import { lineAt, lineSpan } from '../../src/diagnostics/source.ts';
import type { JsonPlace } from '../../src/diagnostics/structured.ts';
import { normalizePath } from '../../src/preprocess/includes.ts';
import { readFile } from '../cli/files.ts';
import { parseForeignOutput, withoutEchoedSource } from './foreign-output.ts';

export type Locator = (place: JsonPlace) => { readonly place: Place; readonly notes: readonly Note[] };

const MISSING_INCLUDE = /file not found|failed to open source file|cannot open include/i;
const MISSING_INCLUDE_ADVICE =
  "check its letter case; under Bazel, list it in 'hdrs' or add its hlsl_library to 'deps'";
/** FXC's banner and last line, and vkd3d's log and last line. */
const CHATTER =
  /^(Microsoft \(R\) .*Compiler|Copyright \(C\) .*Microsoft|compilation (failed; no code produced|(\w+ save )?succeeded)|vkd3d:|Failed to compile shader)/;
/** Before the label, DXC may name a function, and any compiler a file or itself. */
const ERROR_LABEL = /^((Function: )?\S+: )?(fatal )?error:? /;
/** How DXC, FXC and vkd3d's getopt refuse an option. */
const REFUSED_OPTION =
  /^dxc failed : |^(Unknown|Invalid|Unsupported) .*\b(argument|option)\b|: (unrecognized|invalid) option /;
const WARNING_LABEL = /^(dxc warning : |((Function: )?\S+: )?warning:? )/;

/** For a compiler that read the files itself. It may name them in full, and as Windows does. */
export function locateOnDisk(folder: string): Locator {
  const root = `${normalizePath(resolve(folder)).replace(/^[A-Za-z]:/, '')}/`;
  return ({ file: printed = '', line = 1, column = 1 }) => {
    const path = normalizePath(printed);
    const name = path.includes(root) ? path.slice(path.indexOf(root) + root.length) : path;
    const file = unlessRejected(() => decodeSource(name, readFile(resolve(folder, name))));
    if (!file || line < 1 || line > lineAt(file, file.text.length))
      return { place: { name: `${name}:${line}:${column}` }, notes: [] };
    const whole = lineSpan(file, line);
    const start = Math.min(whole.start + Math.max(column, 1) - 1, whole.end);
    return {
      place: { file, start, end: start + (/^\w+/.exec(file.text.slice(start, whole.end))?.[0].length ?? 1) },
      notes: [],
    };
  };
}

/** The lines that a compiler printed, without banners, summaries and the source that it quotes. */
export function ownWords(output: string): string[] {
  return withoutEchoedSource(output.replaceAll('\r', ''))
    .split('\n')
    .filter((line) => line.trim() !== '' && !CHATTER.test(line))
    .map((line) =>
      // vkd3d's codes start with E or W, and its notes have none.
      line.replace(
        /^(\S+:\d+:\d+): (?!error|warning|note|fatal)([EW](?=\d{4}:))?/,
        (_, place: string, letter = '') =>
          `${place}: ${letter === 'E' ? 'error' : letter ? 'warning' : 'note'}: ${letter}`,
      ),
    );
}

export function isMissingInclude(message: string): boolean {
  return MISSING_INCLUDE.test(message);
}

function diagnostic(
  isError: boolean,
  message: string,
  place: Place,
  notes: readonly Note[] = [],
): Diagnostic {
  if (!isError) return { severity: 'warning', code: 'hlsl-warning', message, place, notes };
  const advice = isMissingInclude(message) ? [{ message: MISSING_INCLUDE_ADVICE }] : [];
  return { severity: 'error', code: 'hlsl-error', message, place, notes: [...notes, ...advice] };
}

/** Each line that calls itself an error is one, and the other lines are notes. */
function errorsWithoutPlace(lines: readonly string[], place: Place): Diagnostic[] {
  const errors = lines.filter((line) => ERROR_LABEL.test(line) || REFUSED_OPTION.test(line));
  const notes = lines.filter((line) => !errors.includes(line)).map((message) => ({ message }));
  return errors.map((line, index) =>
    diagnostic(true, line.replace(ERROR_LABEL, ''), place, index === errors.length - 1 ? notes : []),
  );
}

/** `lines` are from `ownWords`. A message with no place of its own gets the source's name. */
export function compilerDiagnostics(
  lines: readonly string[],
  hasFailed: boolean,
  source: string,
  locate: Locator,
): Diagnostic[] {
  const located = parseForeignOutput(lines.join('\n')).map((found) => {
    const { place, notes } = locate(found);
    const own = found.notes.map((note) => ({
      message: note.message,
      place: locate(note).place,
      isContext: note.context,
    }));
    return diagnostic(hasFailed && found.severity === 'error', found.message, place, [...notes, ...own]);
  });
  const rest = lines.filter(
    (line) => !line.startsWith('In file included from') && parseForeignOutput(line).length === 0,
  );
  const place = { name: source };
  const warnings = rest
    .filter((line) => WARNING_LABEL.test(line))
    .map((line) => diagnostic(false, line.replace(WARNING_LABEL, ''), place));
  if (!hasFailed || located.some(({ severity }) => severity === 'error')) return [...warnings, ...located];
  const others = rest.filter((line) => !WARNING_LABEL.test(line));
  return [...warnings, ...located, ...errorsWithoutPlace(others, place)];
}
