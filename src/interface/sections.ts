/**
 * What a build's text stores once. Each thing has a label: its name, and a digest of all that it says. The label thus
 * depends on nothing else in the build, so another shader never changes it, and two things of one name stay apart.
 */
import { toHex } from '../binary/bytes.ts';
import { md5 } from '../container/checksum.ts';
import { didYouMean, quote } from '../diagnostics/phrases.ts';
import { keysOf, text, type Node, type Shape } from '../text/shape.ts';

/** In the order of the text. */
export const SECTIONS = [
  'enums',
  'types',
  'rootSignatures',
  'resources',
  'heapViews',
  'rawAccesses',
] as const;
type SectionName = (typeof SECTIONS)[number];

const DIGEST_DIGITS = 8;
const MAX_NAME_LENGTH = 48;
/** Labels that refer to each other can stand for far more than the text holds. No compiler's types come near these. */
const MAX_DEPTH = 100;
const MAX_EXPANSION = 200_000;

/** The part of a name that YAML takes without quotes. */
function plainName(name = ''): string {
  const words = name.match(/\w+/g) ?? ['unnamed'];
  return words.join('_').replace(/^\d/, '_$&').slice(0, MAX_NAME_LENGTH);
}

/** Serves one text, which it either writes or reads. */
export class SharedSections {
  private readonly root: Node | undefined;
  private readonly written = new Map<SectionName, Map<string, unknown>>();
  private readonly readers = new Map<SectionName, (label: string, user: Node) => unknown>();
  /** The things that are being read, outermost first, each with the number of labels that it stands for so far. */
  private readonly open: { readonly node: Node; expansion: number; depth: number }[] = [];

  /** `root` is the text to read. */
  constructor(root?: Node) {
    this.root = root;
  }

  /** Returns the shape of a label that stands for a thing of this section. */
  add<T>(section: SectionName, shape: Shape<T>, nameOf: (value: T) => string | undefined): Shape<T> {
    const read = this.reader(section, shape);
    this.readers.set(section, read);
    return { show: this.writer(section, shape, nameOf), read: (node) => read(text.read(node), node) };
  }

  private writer<T>(
    section: SectionName,
    shape: Shape<T>,
    nameOf: (value: T) => string | undefined,
  ): (value: T) => string {
    const stored = new Map<string, unknown>();
    const [byObject, byContents] = [new Map<T, string>(), new Map<string, string>()];
    this.written.set(section, stored);
    const store = (value: T): string => {
      const shown = shape.show(value);
      const json = JSON.stringify(shown);
      const long = `${plainName(nameOf(value))}@${toHex(md5(new TextEncoder().encode(json)))}`;
      const short = long.slice(0, long.indexOf('@') + 1 + DIGEST_DIGITS);
      const label = !stored.has(short) || JSON.stringify(stored.get(short)) === json ? short : long;
      stored.set(label, shown);
      return label;
    };
    return (value) => {
      const known = byObject.get(value);
      if (known !== undefined) return known;
      const contents = JSON.stringify(value);
      const label = byContents.get(contents) ?? store(value);
      byContents.set(contents, label);
      byObject.set(value, label);
      return label;
    };
  }

  private reader<T>(section: SectionName, shape: Shape<T>): (label: string, user: Node) => T {
    const known = new Map<string, { value: T; expansion: number; depth: number }>();
    const readAnew = (label: string, user: Node): { value: T; expansion: number; depth: number } => {
      const node = this.root?.child(section).child(label);
      if (node?.value === undefined)
        return user.fail(
          `is ${quote(label)}, which is not in '${section}'${didYouMean(label, this.labels(section))}`,
        );
      if (this.open.some((outer) => outer.node.value === node.value)) node.fail('contains itself');
      if (this.open.length > MAX_DEPTH) node.fail(`nests more than ${MAX_DEPTH} deep`, 'limit-exceeded');
      const own = { node, expansion: 1, depth: 1 };
      this.open.push(own);
      const value = shape.read(node);
      this.open.pop();
      if (own.depth > MAX_DEPTH) node.fail(`nests more than ${MAX_DEPTH} deep`, 'limit-exceeded');
      if (own.expansion > MAX_EXPANSION)
        node.fail(`holds more than ${MAX_EXPANSION} structs`, 'limit-exceeded');
      return { ...own, value };
    };
    return (label, user) => {
      const found = known.get(label) ?? readAnew(label, user);
      known.set(label, found);
      const outer = this.open.at(-1);
      if (outer) {
        outer.expansion += found.expansion;
        outer.depth = Math.max(outer.depth, found.depth + 1);
      }
      return found.value;
    };
  }

  private labels(section: SectionName): string[] {
    const node = this.root?.child(section);
    return node?.value === undefined ? [] : keysOf(node);
  }

  /** Reads what no shader refers to as well, so that a mistake anywhere in the text is reported. */
  readAll(): void {
    const { root } = this;
    if (!root) return;
    for (const [section, read] of this.readers) for (const label of this.labels(section)) read(label, root);
  }

  /** The sections that have something, each sorted by label. */
  shown(): Record<string, unknown> {
    return Object.fromEntries(
      SECTIONS.flatMap((section) => {
        const stored = [...(this.written.get(section) ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
        return stored.length > 0 ? [[section, Object.fromEntries(stored)]] : [];
      }),
    );
  }
}
