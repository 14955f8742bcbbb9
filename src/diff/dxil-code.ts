/** DXIL numbers its values, so one new instruction renames all that follow. Lines are compared by their structure. */
import { comparableModule } from '../dxil/assembly/comparable.ts';
import type { Module } from '../dxil/ir/model.ts';
import { change, compareMaps, countChange, ticked, type Change } from './change.ts';
import { hunksOf, matchLines, type Matches } from './lines.ts';

const NAME = /%(?:"[^"]*"|[-\w.]+)/g;
const DEFINITION = /^ *(%(?:"[^"]*"|[-\w.]+))(?: = |:$)/;
/** How many steps back through its operands a line's fingerprint reaches. */
const DEPTH = 3;

interface Body {
  /** Each line with its local names left out. */
  readonly shapes: readonly string[];
  /** For each line, the lines that define its operands. */
  readonly operands: readonly (readonly number[])[];
}

function bodyOf(lines: readonly string[]): Body {
  const defined = new Map(
    lines.flatMap(
      (line, at) =>
        DEFINITION.exec(line)
          ?.slice(1)
          .map((name) => [name, at] as const) ?? [],
    ),
  );
  const operands = lines.map((): number[] => []);
  const shapes = lines.map((line, at) =>
    line.replace(NAME, (name) => {
      const source = defined.get(name);
      if (source !== undefined && source !== at) operands[at].push(source);
      return source === undefined ? name : '%';
    }),
  );
  return { shapes, operands };
}

function matchInstructions(oldLines: readonly string[], newLines: readonly string[]): Matches {
  const [before, after] = [bodyOf(oldLines), bodyOf(newLines)];
  const ids = new Map<string, string>();
  const intern = (text: string): string => ids.get(text) ?? ids.set(text, String(ids.size)).get(text) ?? '';
  const levels = [before, after].map(({ shapes, operands }) => {
    const keys = [shapes.map(intern)];
    while (keys.length <= DEPTH)
      keys.unshift(
        keys[keys.length - 1].map((own, at) =>
          intern(`${own}(${operands[at].map((source) => keys[0][source]).join()})`),
        ),
      );
    return keys;
  });
  // The most telling fingerprints go first, so that a run of like instructions is not matched one off.
  const matches = new Int32Array(oldLines.length).fill(-1);
  for (const level of [0, DEPTH - 1, DEPTH]) matchLines(levels[0][level], levels[1][level], matches);
  // An instruction that was edited in place is still the operand of those that use it.
  const successors = matches.slice();
  const taken = new Set(matches);
  for (let at = 1; at < successors.length; at++) {
    const next = successors[at - 1] + 1;
    if (successors[at] < 0 && next > 0 && !taken.has(next)) successors[at] = next;
  }
  const isSame = (to: number, from: number): boolean =>
    before.operands[from].every((source, which) => successors[source] === after.operands[to][which]);
  return matches.map((to, from) => (to >= 0 && isSame(to, from) ? to : -1));
}

const instructionCount = (lines: readonly string[]): number =>
  lines.filter((line) => /^ {2}[%a-z]/.test(line)).length;

function differOnlyInNames(modules: readonly Module[]): boolean {
  const [before, after] = modules.map((module) => {
    const { functions, declarations } = comparableModule(module, 'erased');
    return [...functions.values(), declarations].flat().join('\n');
  });
  return before === after;
}

export function moduleChanges(modules: readonly [before: Module, after: Module]): Change[] {
  const [before, after] = modules.map((module) => comparableModule(module));
  const title = (name: string): string => `function ${ticked(/^.\?([^@]+)@/.exec(name)?.[1] ?? name)}`;
  const functions = compareMaps(
    before.functions,
    after.functions,
    (_, verb, name) => change('code', `${title(name)} ${verb}`),
    (old, next, name) => {
      const hunks = hunksOf(old, next, matchInstructions(old, next));
      return hunks.length > 0
        ? [
            change(
              'code',
              `${title(name)}: ${countChange(instructionCount(old), instructionCount(next), 'instruction')}`,
              hunks,
            ),
          ]
        : [];
    },
  );
  const declarations = hunksOf(before.declarations, after.declarations);
  const compiler =
    before.compiler === after.compiler
      ? []
      : [change('metadata', `compiler ${ticked(before.compiler)} → ${ticked(after.compiler)}`)];
  const code = [
    ...functions,
    ...(declarations.length > 0
      ? [change('code', "the module's types, globals or metadata", declarations)]
      : []),
  ];
  const changes = [...(code.length > 0 && differOnlyInNames(modules) ? [] : code), ...compiler];
  return changes.length > 0
    ? changes
    : [
        change(
          'metadata',
          'DXIL: the same instructions, with other names, annotations, debug information or encoding',
        ),
      ];
}
