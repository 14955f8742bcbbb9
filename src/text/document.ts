import { Document, isMap, isNode, isScalar, isSeq, parseDocument, visit, type Node as YamlNode } from 'yaml';
import type { Code } from '../diagnostics/catalogue.ts';
import { fail, type Report } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import type { SourceFile, Span } from '../diagnostics/source.ts';
import { parsePlainYaml } from './plain-yaml.ts';
import type { Node } from './shape.ts';

/** Far deeper than the types of any shader. */
const MAX_DEPTH = 300;
/** A map whose values are all short stands on one line, so that one change is one line of a diff. */
const MAX_FLOW_LENGTH = 150;

type Path = readonly (string | number)[];

/** What all the nodes of a document share. */
interface Origin {
  readonly file: SourceFile;
  readonly report: Report;
  /** Finds the YAML behind a value. A value that was made in memory has none. */
  readonly locate: (path: Path, which?: 'key') => YamlNode | undefined;
}

class DocumentNode implements Node {
  readonly value: unknown;
  readonly key: string | number;
  private readonly origin: Origin;
  private readonly parent: DocumentNode | undefined;
  private readonly depth: number;

  constructor(origin: Origin, value: unknown, key: string | number = 'the dump', parent?: DocumentNode) {
    this.origin = origin;
    this.value = value;
    this.key = key;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get report(): Report {
    return this.origin.report;
  }

  get file(): SourceFile {
    return this.origin.file;
  }

  private path(): Path {
    return this.parent ? [...this.parent.path(), this.key] : [];
  }

  span(which?: 'key'): Span {
    const [start, end] = this.origin.locate(this.path(), which)?.range ?? [0, 0];
    return { file: this.file, start, end };
  }

  child(key: string | number): Node {
    const { value } = this;
    if (this.depth > MAX_DEPTH) this.fail(`nests more than ${MAX_DEPTH} deep`, 'limit-exceeded');
    const isThere = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
    return new DocumentNode(
      this.origin,
      isThere ? (value as Record<string, unknown>)[key] : undefined,
      key,
      this,
    );
  }

  block(): Span | undefined {
    const found = this.origin.locate(this.path());
    if (!isScalar(found) || found.type !== 'BLOCK_LITERAL') return undefined;
    const whole = this.span();
    return { ...whole, start: this.file.text.indexOf('\n', whole.start) + 1 };
  }

  fail(message: string, code: Code = 'dump-invalid-field'): never {
    const { key, parent } = this;
    const own = typeof key === 'number' ? `item ${key} of ${quote(String(parent?.key))}` : quote(key);
    return this.report.fatal(code, this.span(), `${parent ? own : key} ${message}`);
  }
}

export function nodeInMemory(value: unknown, name: string, report: Report): Node {
  return new DocumentNode({ file: { name, text: '' }, report, locate: () => undefined }, value);
}

function parseWhole(file: SourceFile): { document: Document; value: unknown } {
  try {
    const document = parseDocument(file.text, { prettyErrors: false, logLevel: 'silent', stringKeys: true });
    const problem = document.errors.at(0);
    if (problem)
      fail(
        'dump-syntax',
        { file, start: Math.min(problem.pos[0], file.text.length), end: problem.pos[1] },
        problem.message,
      );
    return { document, value: document.toJS() };
  } catch (error) {
    // The library throws these for too many aliases and too much nesting.
    if (!(error instanceof ReferenceError || error instanceof RangeError)) throw error;
    fail(
      'dump-syntax',
      { name: file.name },
      error instanceof RangeError ? 'the text nests too deeply' : error.message,
    );
  }
}

function locateIn(document: Document, path: Path, which?: 'key'): YamlNode | undefined {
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
}

const withLineFeeds = (source: SourceFile): SourceFile => ({
  ...source,
  text: source.text.replace(/\r\n?/g, '\n'),
});

/** Reads YAML, of which JSON is a part. */
export function parseYaml(source: SourceFile, report: Report): Node {
  const file = withLineFeeds(source);
  const { document, value } = parseWhole(file);
  return new DocumentNode({ file, report, locate: (path, which) => locateIn(document, path, which) }, value);
}

/** JSON.parse takes a key twice, so it is trusted only with text that has the layout of `formatJson`. */
function parseOwnJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return `${JSON.stringify(value, undefined, 2)}\n` === text ? value : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** As `parseYaml`, but quick for what `formatPlainYaml` and `formatJson` wrote, until a node is asked for its place. */
export function parseYamlQuickly(source: SourceFile, report: Report): Node {
  const file = withLineFeeds(source);
  const value = file.text.startsWith('{') ? parseOwnJson(file.text) : parsePlainYaml(file.text);
  if (value === undefined) return parseYaml(file, report);
  let document: Document | undefined;
  const locate: Origin['locate'] = (path, which) =>
    locateIn((document ??= parseWhole(file).document), path, which);
  return new DocumentNode({ file, report, locate }, value);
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
