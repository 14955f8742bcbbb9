/** Edits of whole lines of the lossless text, and a judge of them that knows only the manual's rule for temporaries. */
import type { Random } from './random.ts';

/** A line keeps its number through an edit. A pasted copy has none. */
export interface NumberedLine {
  readonly text: string;
  readonly number: number | undefined;
}

export type LineEdit = 'delete' | 'paste' | 'repeat';

const DEFINITION = /^\s*(?:%([\w.]+\$\w+) = |([\w.]+\$\w+):)/;
const USE = /%([\w.]+\$\w+)([-+]\d+)?/g;

export function numberLines(text: string): NumberedLine[] {
  return text.split('\n').map((line, number) => ({ text: line, number }));
}

export function definedBy({ text }: NumberedLine): string | undefined {
  return DEFINITION.exec(text)?.slice(1).find(Boolean);
}

/** The lines between each `define` and its closing brace. */
function bodiesOf(lines: readonly NumberedLine[]): NumberedLine[][] {
  const bodies: NumberedLine[][] = [];
  let body: NumberedLine[] | undefined;
  for (const line of lines) {
    if (line.text.trim() === '}') body = undefined;
    if (!/^\s*(\.|uselistorder|$)/.test(line.text)) body?.push(line);
    if (line.text.trimStart().startsWith('define ')) bodies.push((body = []));
  }
  return bodies;
}

/** For each use, as "line:place", the line that it means. */
function bindingsOf(lines: readonly NumberedLine[]): Map<string, NumberedLine | undefined> {
  const bindings = new Map<string, NumberedLine | undefined>();
  for (const body of bodiesOf(lines)) {
    const definitions = new Map<string | undefined, NumberedLine[]>();
    for (const line of body)
      if (!definitions.get(definedBy(line))?.push(line)) definitions.set(definedBy(line), [line]);
    const passed = new Map<string | undefined, number>();
    for (const line of body) {
      for (const { 1: name, 2: distance = 0, index } of line.text.replace(DEFINITION, '').matchAll(USE))
        bindings.set(
          `${line.number}:${index}`,
          definitions.get(name)?.[(passed.get(name) ?? 1) - 1 + Number(distance)],
        );
      passed.set(definedBy(line), (passed.get(definedBy(line)) ?? 0) + 1);
    }
  }
  return bindings;
}

/** The numbers of the lines that are still there, and have a use that means another line than it did. */
export function reboundLines(before: readonly NumberedLine[], after: readonly NumberedLine[]): number[] {
  const old = bindingsOf(before);
  return [...bindingsOf(after)].flatMap(([use, line]) =>
    old.has(use) && old.get(use) !== line ? parseInt(use) : [],
  );
}

/** Deletes a line of a function, pastes it before any other, or repeats it in place. */
export function editLine(
  lines: readonly NumberedLine[],
  edit: LineEdit,
  random: Random,
): { edited: NumberedLine[]; line: NumberedLine } {
  const candidates = bodiesOf(lines).flat();
  const line = candidates[random(candidates.length)];
  if (edit === 'delete') return { edited: lines.filter((one) => one !== line), line };
  const at =
    edit === 'repeat' ? lines.indexOf(line) + 1 : lines.indexOf(candidates[random(candidates.length)]);
  return { edited: lines.toSpliced(at, 0, { ...line, number: undefined }), line };
}
