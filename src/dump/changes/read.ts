import { InputError, Report, type Diagnostic, type Place } from '../../diagnostics/diagnostic.ts';
import { quote } from '../../diagnostics/phrases.ts';
import type { SourceFile, Span } from '../../diagnostics/source.ts';
import { countAtMost } from '../../support/search.ts';
import { ELLIPSIS, findUnquoted, keyOf, linesOf, statementsOf, type Line } from './lines.ts';

type TextReader<T> = (file: SourceFile, report: Report) => T;

/** Text that is put together from pieces of other texts, and remembers where each piece was typed. */
class Patchwork {
  private readonly texts: string[] = [];
  private readonly pieces: { readonly at: number; readonly file: SourceFile; readonly start: number }[] = [];
  private length = 0;

  add(file: SourceFile, { text, start }: Line): void {
    this.pieces.push({ at: this.length, file, start });
    this.texts.push(text, '\n');
    this.length += text.length + 1;
  }

  /** Adds to the last line. */
  extend(file: SourceFile, suffix: Line): void {
    this.texts.pop();
    this.length--;
    this.add(file, suffix);
  }

  /** Gives the text to a reader, and moves the reader's diagnostics to where the pieces stand. */
  read<T>(name: string, report: Report, reader: TextReader<T>): T {
    const whole = { name, text: this.texts.join('') };
    const moved = (place: Place): Place => {
      if (!('file' in place) || place.file !== whole || this.pieces.length === 0) return place;
      const { at, file, start } = this.pieces[countAtMost(this.pieces, place.start, (one) => one.at) - 1];
      const within = (offset: number): number => Math.min(start + offset - at, file.text.length);
      return { file, start: within(place.start), end: within(place.end) };
    };
    const own = new Report();
    let result: T | undefined;
    let diagnostics: readonly Diagnostic[] = own.diagnostics;
    try {
      result = reader(whole, own);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      diagnostics = error.diagnostics;
    }
    const earlier = [...report.diagnostics];
    const context = { message: `in the text of ${name}, which is that of DXIL with its changes` };
    for (const { severity, code, place, message, notes } of diagnostics) {
      // What is amiss in a line that is taken over has been said of the DXIL text.
      if (severity === 'warning' && earlier.some((one) => one.code === code && one.message === message))
        continue;
      const movedNotes = notes.map((note) => ({ ...note, place: note.place && moved(note.place) }));
      report[severity](code, moved(place), message, [...movedNotes, context]);
    }
    if (result === undefined) throw new InputError(report.diagnostics);
    return result;
  }
}

/** Applies changes to the text of `base`, and has `reader` read the result, which `name` names in messages. */
export function readChanged<T>(
  base: SourceFile,
  changes: SourceFile,
  name: string,
  report: Report,
  reader: TextReader<T>,
): T {
  const statements = statementsOf(base.text);
  const result = new Patchwork();
  let next = 0;
  const takeOver = (end: number): void => {
    for (; next < end; next++) for (const line of statements[next]) result.add(base, line);
  };
  for (const change of linesOf(changes.text)) {
    const span: Span = { file: changes, start: change.start, end: change.start + change.text.length };
    const rest = (from: number): Line => ({
      ...change,
      text: change.text.slice(from),
      start: change.start + from,
    });
    const find = (key: string): number => {
      for (let at = next; at < statements.length; at++) if (keyOf(statements[at][0].text) === key) return at;
      return report.fatal('dump-stale-change', span, `the DXIL text has no further line with ${quote(key)}`, [
        { message: 'if that line was deleted or renamed, do the same to this one' },
      ]);
    };
    const sign = change.text.slice(0, 2);
    if (sign === '+ ') {
      result.add(changes, rest(2));
      continue;
    }
    if (sign !== '- ' && sign !== '= ')
      report.fatal('dump-invalid-field', span, "a change must start with '+ ', '- ' or '= '");
    const keyEnd = findUnquoted(change.text, ELLIPSIS);
    const more = rest(keyEnd + ELLIPSIS.length);
    takeOver(find(change.text.slice(2, keyEnd).trim()));
    if (sign === '= ') {
      takeOver(next + 1);
      if (more.text) result.extend(changes, more);
    } else next = (more.text ? find(more.text.trim()) : next) + 1;
  }
  takeOver(statements.length);
  return result.read(name, report, reader);
}
