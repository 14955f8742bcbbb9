import { Document, isMap, isNode, isScalar, isSeq, parseDocument, visit, type Node as YamlNode } from 'yaml';
import { fail, type Report } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import type { SourceFile, Span } from '../diagnostics/source.ts';
import type { Node } from './shape.ts';

/** Far deeper than the types of any shader. */
const MAX_DEPTH = 300;
/** A map whose values are all short stands on one line, so that one change is one line of a diff. */
const MAX_FLOW_LENGTH = 150;

/** `locate` finds the YAML behind a value. A value that was made in memory has none. */
function makeNode(
  value: unknown,
  path: readonly (string | number)[],
  file: SourceFile,
  report: Report,
  locate: (path: readonly (string | number)[], which?: 'key') => YamlNode | undefined,
): Node {
  const span = (which?: 'key'): Span => {
    const [start, end] = locate(path, which)?.range ?? [0, 0];
    return { file, start, end };
  };
  const key = path.at(-1) ?? 'the dump';
  const node: Node = {
    value,
    key,
    report,
    span,
    child(name) {
      if (path.length > MAX_DEPTH) node.fail(`nests more than ${MAX_DEPTH} deep`, 'limit-exceeded');
      const inner =
        typeof value === 'object' && value !== null && Object.hasOwn(value, name)
          ? (value as Record<string, unknown>)[name]
          : undefined;
      return makeNode(inner, [...path, name], file, report, locate);
    },
    block() {
      const found = locate(path);
      if (!isScalar(found) || found.type !== 'BLOCK_LITERAL') return undefined;
      const whole = span();
      return { ...whole, start: file.text.indexOf('\n', whole.start) + 1 };
    },
    fail(message, code = 'dump-invalid-field') {
      const subject =
        typeof key === 'number'
          ? `item ${key} of ${quote(String(path.at(-2)))}`
          : path.length > 0
            ? quote(key)
            : key;
      return report.fatal(code, span(), `${subject} ${message}`);
    },
  };
  return node;
}

export function nodeInMemory(value: unknown, name: string, report: Report): Node {
  return makeNode(value, [], { name, text: '' }, report, () => undefined);
}

/** Reads YAML, of which JSON is a part. */
export function parseYaml(source: SourceFile, report: Report): Node {
  const file = { ...source, text: source.text.replace(/\r\n?/g, '\n') };
  let document: Document;
  let value: unknown;
  try {
    document = parseDocument(file.text, { prettyErrors: false, logLevel: 'silent', stringKeys: true });
    const problem = document.errors.at(0);
    if (problem)
      fail(
        'dump-syntax',
        { file, start: Math.min(problem.pos[0], file.text.length), end: problem.pos[1] },
        problem.message,
      );
    value = document.toJS();
  } catch (error) {
    // The library throws these for too many aliases and too much nesting.
    if (!(error instanceof ReferenceError || error instanceof RangeError)) throw error;
    fail(
      'dump-syntax',
      { name: file.name },
      error instanceof RangeError ? 'the text nests too deeply' : error.message,
    );
  }
  const locate = (path: readonly (string | number)[], which?: 'key'): YamlNode | undefined => {
    let found = document.contents as unknown;
    for (const [depth, step] of path.entries()) {
      const pair = isMap(found)
        ? found.items.find(({ key }) => isScalar(key) && key.value === step)
        : undefined;
      const inner =
        which && depth === path.length - 1
          ? pair?.key
          : isSeq(found)
            ? found.items[step as number]
            : pair?.value;
      if (!isNode(inner)) break;
      found = inner;
    }
    return isNode(found) ? found : undefined;
  };
  return makeNode(value, [], file, report, locate);
}

/** The length of a value on one line, or infinity for one that should not be. */
function flowLength(value: unknown, depth = 0): number {
  if (typeof value !== 'object' || value === null)
    return String(value).includes('\n') ? Infinity : String(value).length + 2;
  if (depth > 1) return Infinity;
  const entries = Object.entries(value);
  if (Array.isArray(value) && entries.some(([, item]) => typeof item === 'object')) return Infinity;
  return entries.reduce(
    (sum, [key, item]) => sum + (Array.isArray(value) ? 0 : key.length + 2) + flowLength(item, depth + 1),
    0,
  );
}

/** `flowsFrom` is the depth from which a short map goes on one line. */
export function formatYaml(value: unknown, flowsFrom: number): string {
  const document = new Document(value, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, sequence) {
      sequence.flow = sequence.items.every((item) => isScalar(item) && !String(item.value).includes('\n'));
      return sequence.flow ? visit.SKIP : undefined;
    },
    Map(_, map, path) {
      const isSmall = path.filter((outer) => isMap(outer)).length >= flowsFrom && map.items.length < 16;
      map.flow =
        isSmall &&
        map.items.every(({ value: inner }) => !isSeq(inner) || inner.items.every(isScalar)) &&
        flowLength(map.toJSON()) <= MAX_FLOW_LENGTH;
      return map.flow ? visit.SKIP : undefined;
    },
  });
  return document.toString({ lineWidth: 0, blockQuote: 'literal', flowCollectionPadding: false });
}

/** Text of several lines becomes a list, which a diff can show line by line. */
export function formatJson(value: unknown): string {
  const split = (_: string, item: unknown): unknown =>
    typeof item === 'string' && item.endsWith('\n') ? item.slice(0, -1).split('\n') : item;
  return `${JSON.stringify(value, split, 2)}\n`;
}
