import { equalBytes } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import {
  checksumState,
  findPart,
  newContainer,
  readContainer,
  writeContainer,
  writeSigned,
  type Container,
  type Part,
} from '../container/container.ts';
import { isContainer } from '../container/identify.ts';
import { isModule, MODULE_PARTS } from '../container/part-table.ts';
import { PartReader } from '../container/part-reader.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { quote } from '../diagnostics/phrases.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { warnOfRawProgram } from '../dxil/raw-program.ts';
import { formatJson, formatYaml, parseYaml } from '../text/document.ts';
import {
  changesForm,
  derivedForm,
  MODULE_FORM,
  NO_SIBLINGS,
  RAW_MODULE_FORM,
  type Siblings,
} from './dxil-forms.ts';
import { embeddedSource } from '../text/embedded-text.ts';
import { packLlvm } from './llvm/container.ts';
import { BYTES_FORM, faithfulFields, type PartForm } from './form.ts';
import { formOf } from './part-forms.ts';
import { arrangementOf, arrangementShape, placementOf, type Arrangement } from './placement.ts';
import {
  hexBytes,
  itemsOf,
  keysOf,
  listOf,
  oneOf,
  optional,
  readFourCC,
  record,
  u16,
  type Node,
  type Shape,
} from '../text/shape.ts';
import { sealedForm, version1Form } from './version1.ts';

/** The value of a dump's first key. Every later release reads every earlier version. */
export const DUMP_VERSIONS = [1, 2] as const;
export type DumpVersion = (typeof DUMP_VERSIONS)[number];
const LATEST_VERSION = 2;
const VERSION_KEY = 'dxcontainer';
/** Below the dump itself and its parts. */
const FLOW_DEPTH = 2;

/** A stale checksum is kept only while the contents are those that it was found with. */
type Checksum =
  'valid' | 'unsigned' | 'debug' | { readonly stored: Uint8Array; readonly correct?: Uint8Array };

const storedChecksum = record<Exclude<Checksum, string>>({
  stored: hexBytes(16),
  correct: optional(hexBytes(16), undefined),
});
const checksumShape: Shape<Checksum> = {
  show: (value) => (typeof value === 'string' ? value : storedChecksum.show(value)),
  read: (node) =>
    (typeof node.value === 'string' ? oneOf(['valid', 'unsigned', 'debug']) : storedChecksum).read(node),
};

interface Header {
  readonly checksum: Checksum;
  readonly containerVersion: readonly number[];
  readonly arrangement?: Arrangement;
}

/** A part's code, and the fields of its form. */
interface ShownPart {
  readonly part: string;
}

const headerShape = record<Header>(
  {
    checksum: optional(checksumShape, 'valid'),
    containerVersion: optional(listOf(u16, 2, 2), [1, 0]),
    arrangement: optional(arrangementShape, undefined),
  },
  [VERSION_KEY, 'parts', 'part'],
);

/** Works out each result when it is first asked for. One part may ask for a later one. */
function once<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as Value;
  };
}

function correctDigest(container: Container): Uint8Array {
  return readContainer(new Region(writeSigned(container), '')).digest;
}

function checksumOf(container: Container): Checksum {
  const state = checksumState(container);
  if (state === 'stale') return { stored: container.digest, correct: correctDigest(container) };
  return state === 'bypass' ? { stored: container.digest } : state;
}

/** A library's function is a whole container. It nests once. */
function nestedFields(part: Region, version: DumpVersion): object | undefined {
  if (part.part !== 'LIBF' || !isContainer(part.bytes)) return undefined;
  return faithfulFields({ show: () => showContainer(part, version), read: readWhole }, part, 'LIBF');
}

/** The forms that a part may take in version 2, the best first. */
function formsOf(part: Region, fourCC: string, siblings: Siblings): (PartForm | undefined)[] {
  if (!isModule(part, fourCC)) return [derivedForm(fourCC, siblings) ?? formOf(fourCC)];
  const changes = fourCC !== 'DXIL' && siblings.program() ? [changesForm(siblings)] : [];
  return [...changes, MODULE_FORM, RAW_MODULE_FORM];
}

function showParts(reader: PartReader, version: DumpVersion): ShownPart[] {
  const { parts } = reader.container;
  const stage = reader.profile()?.stage;
  const siblings: Siblings = {
    part: (fourCC) => reader.part(fourCC),
    program() {
      const part = first('DXIL');
      const fields = part && show(part);
      return fields && 'program' in fields ? { name: 'DXIL', text: String(fields.program) } : undefined;
    },
  };
  const first = once((fourCC: string) => findPart(reader.container, fourCC));
  const show = once((entry: Part): ShownPart => {
    const { fourCC, data } = entry;
    const part = reader.file.child(data, fourCC);
    let fields = nestedFields(part, version);
    const others = entry === first(fourCC) ? siblings : NO_SIBLINGS;
    for (const form of version === 1 ? [version1Form(part, fourCC)] : formsOf(part, fourCC, others))
      fields ??= faithfulFields(form, part, fourCC, stage);
    return { part: fourCC, ...(fields ?? BYTES_FORM.show(part, fourCC, stage)) };
  });
  return parts.map(show);
}

function showContainer(file: Region, version: DumpVersion): { readonly parts: readonly ShownPart[] } {
  const reader = new PartReader(file);
  const { container } = reader;
  const header = {
    checksum: checksumOf(container),
    containerVersion: [container.major, container.minor],
    arrangement: arrangementOf(container, file.bytes),
  };
  return { ...(headerShape.show(header) as object), parts: showParts(reader, version) };
}

/** A container as text that packs to the same bytes. `report` is warned of each program that stays bytes. */
export function dump(
  file: Region,
  format: 'yaml' | 'json' = 'yaml',
  version: DumpVersion = LATEST_VERSION,
  report?: Report,
): string {
  const { text, asBytes } = dumpWithFallBacks(file, format, version);
  const parts = new PartReader(file);
  for (const fourCC of new Set(asBytes)) {
    const part = parts.part(fourCC);
    if (report && part && isModule(part, fourCC)) warnOfRawProgram(part, report);
  }
  return text;
}

/** As `dump`. `asBytes` has the code of each part that no typed form gives back. */
export function dumpWithFallBacks(
  file: Region,
  format: 'yaml' | 'json' = 'yaml',
  version: DumpVersion = LATEST_VERSION,
): { text: string; asBytes: string[] } {
  const document = { [VERSION_KEY]: version, ...showContainer(file, version) };
  return {
    text: format === 'json' ? formatJson(document) : formatYaml(document, FLOW_DEPTH),
    asBytes: document.parts.flatMap((shown) => ('bytes' in shown ? shown.part : [])),
  };
}

/** A part's keys tell its form, whatever the dump's version. */
function formWith(keys: readonly string[], fourCC: string, siblings: Siblings): PartForm | undefined {
  const sealed = sealedForm(fourCC, keys);
  if (sealed) return sealed;
  if (keys.includes('bytes')) return MODULE_PARTS.includes(fourCC) ? RAW_MODULE_FORM : BYTES_FORM;
  if (MODULE_PARTS.includes(fourCC)) {
    if (fourCC !== 'DXIL' && keys.includes('changes')) return changesForm(siblings);
    if (fourCC !== 'STAT' || keys.includes('program')) return MODULE_FORM;
  }
  return derivedForm(fourCC, siblings) ?? formOf(fourCC);
}

function readParts(list: Node): Part[] {
  const entries = itemsOf(list).map((node) => {
    const keys = keysOf(node);
    const fourCC = readFourCC(keys.includes('part') ? node.child('part') : node.fail("needs 'part'"));
    return { node, keys, fourCC };
  });
  type Entry = (typeof entries)[number];
  const first = once((wanted: string) => entries.find(({ fourCC }) => fourCC === wanted));
  const siblings: Siblings = {
    part(fourCC) {
      const entry = first(fourCC);
      return entry && new Region(read(entry), '', fourCC);
    },
    program() {
      const entry = first('DXIL');
      if (!entry?.keys.includes('program')) return undefined;
      // A mistake in that text is reported once, and not again for each module that repeats it.
      read(entry);
      list.report.throwIfFailed();
      return embeddedSource(entry.node.child('program'));
    },
  };
  const read = once((entry: Entry): Uint8Array => {
    const { node, keys, fourCC } = entry;
    if (fourCC === 'LIBF' && keys.includes('parts')) return readWhole(node);
    const form = formWith(keys, fourCC, entry === first(fourCC) ? siblings : NO_SIBLINGS);
    return (form ?? node.fail(`needs 'bytes', because ${quote(fourCC)} has no typed form`)).read(
      node,
      fourCC,
    );
  });
  return entries.map((entry) => ({ fourCC: entry.fourCC, data: read(entry) }));
}

function readWhole(node: Node): Uint8Array {
  const { checksum, containerVersion, arrangement } = headerShape.read(node);
  const parts = readParts(node.child('parts'));
  const placement = arrangement && placementOf(arrangement, parts, node.child('arrangement'));
  const container = {
    ...newContainer(parts),
    major: containerVersion[0],
    minor: containerVersion[1],
    placement,
  };
  if (typeof checksum === 'string')
    return checksum === 'unsigned'
      ? writeContainer(container)
      : writeSigned(container, checksum === 'debug' ? checksum : undefined);
  const isEdited = checksum.correct !== undefined && !equalBytes(checksum.correct, correctDigest(container));
  return isEdited ? writeSigned(container) : writeContainer({ ...container, digest: checksum.stored });
}

/** Whether two dumps differ at most in their version, as they do for a container with no DXIL. */
export function isSameDump(stored: string, fresh: string): boolean {
  const unmarked = (text: string): string => text.replace(/(?<=^\{?\s{0,9}"?dxcontainer"?: )\d+/, '');
  return unmarked(stored) === unmarked(fresh);
}

export function hasDumpMarker(text: string): boolean {
  return /^(?:---[ \t]+!dxcontainer|\{?[ \t]*"?dxcontainer"?[ \t]*:)/m.test(text.slice(0, 4096));
}

export function looksLikeDump({ name, text }: SourceFile): boolean {
  return /\.(ya?ml|json)$/i.test(name) || hasDumpMarker(text);
}

/** Reads a dump in any of its formats. */
export function pack(file: SourceFile, report: Report): Uint8Array {
  const root = parseYaml(file, report);
  const version = root.child(VERSION_KEY);
  if (version.value === undefined && root.child('Parts').value !== undefined) return packLlvm(root);
  if (version.value === undefined)
    report.fatal(
      'wrong-format',
      { name: file.name },
      `expected a dump, which starts with '${VERSION_KEY}: ${LATEST_VERSION}'`,
    );
  if (!DUMP_VERSIONS.some((known) => known === version.value))
    version.fail(`must be ${DUMP_VERSIONS.join(' or ')}; a dump of a later version needs a later dxtool`);
  const bytes = readWhole(root);
  report.throwIfFailed();
  return bytes;
}
