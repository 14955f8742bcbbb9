/** The parts that LLVM's YAML gained after version 22. They are read and not written, so that 22 takes what we write. */
import { Writer } from '../../binary/writer.ts';
import { writeSourceInfo } from '../../container/parts/sources.ts';
import { plural } from '../../diagnostics/phrases.ts';
import {
  boolean,
  integer,
  listOf,
  oneOf,
  optional,
  record,
  text,
  u16,
  u32,
  type Node,
  type Properties,
  type Shape,
} from '../../text/shape.ts';

const VERSION_FLAGS = { debug: 1, validated: 2 };
/** A short text could otherwise ask for gigabytes of padding. */
const MAX_VERSION_SIZE = 0xffff;
/** Of SRCI's own header, and of that of each section. Both start with a size. */
const HEADER_SIZE = 8;

/** LLVM takes any scalar as text, such as a commit's hash that has only digits. */
const scalar: Shape<string> = {
  show: (value) => value,
  read(node) {
    if (node.value === null) return '';
    if (typeof node.value !== 'number' && typeof node.value !== 'boolean') return text.read(node);
    const { file, start, end } = node.span();
    return file.text.slice(start, end);
  },
};

/** To LLVM, a key with nothing after it is a record whose fields are all left out. */
function mapping<T>(properties: Properties<T>, derived: readonly string[] = []): Shape<T> {
  const shape = record(properties, derived);
  const emptied = (node: Node): Node => Object.create(node, { value: { value: {} } }) as Node;
  return { ...shape, read: (node) => shape.read(node.value === null ? emptied(node) : node) };
}

const utf8 = (value: string): Uint8Array => new TextEncoder().encode(value);

const debugName = mapping({
  Flags: optional(u16, 0),
  NameLength: optional(u16, undefined),
  DebugName: scalar,
});

export function packDebugName(node: Node): Uint8Array {
  const fields = debugName.read(node);
  const name = utf8(fields.DebugName);
  if (name.length > 0xffff) node.child('DebugName').fail('must be shorter than 64 KiB');
  const length = fields.NameLength ?? name.length;
  const writer = new Writer();
  writer.u32(fields.Flags | (length << 16));
  writer.append(name.subarray(0, length));
  writer.reserve(1);
  return writer.finish();
}

const compilerVersion = mapping({
  Major: optional(u16, 0),
  Minor: optional(u16, 0),
  IsDebugBuild: optional(boolean, false),
  IsValidated: optional(boolean, false),
  CommitCount: optional(u32, 0),
  ContentSizeInBytes: optional(integer(MAX_VERSION_SIZE), undefined),
  CommitSha: optional(scalar, ''),
  CustomVersionString: optional(scalar, ''),
});

export function packCompilerVersion(node: Node): Uint8Array {
  const version = compilerVersion.read(node);
  const strings = utf8(`${version.CommitSha}\0${version.CustomVersionString}\0`);
  const contents = new Uint8Array(version.ContentSizeInBytes ?? strings.length);
  contents.set(strings.subarray(0, contents.length));
  const writer = new Writer();
  writer.u32(version.Major | (version.Minor << 16));
  writer.u32(
    (version.IsDebugBuild ? VERSION_FLAGS.debug : 0) | (version.IsValidated ? VERSION_FLAGS.validated : 0),
  );
  writer.u32(version.CommitCount);
  writer.u32(contents.length);
  writer.append(contents);
  return writer.finish();
}

/** SRCI has no flags yet. */
const NO_FLAGS = { Flags: optional(integer(0), 0) };
const SIZE = 'AlignedSizeInBytes';
const SECTION = { SectionHeader: mapping(NO_FLAGS, [SIZE, 'Type']) };

const sourceInfo = mapping({
  Header: mapping(NO_FLAGS, [SIZE, 'SectionCount']),
  Names: mapping({
    ...SECTION,
    Header: mapping(NO_FLAGS, ['Count', 'EntriesSizeInBytes']),
    Entries: listOf(
      mapping({ ...NO_FLAGS, FileName: scalar }, [SIZE, 'NameSizeInBytes', 'ContentSizeInBytes']),
    ),
  }),
  Contents: mapping({
    ...SECTION,
    Header: mapping({ ...NO_FLAGS, [SIZE]: optional(u32, undefined), Type: oneOf(['None', 'Zlib']) }, [
      'EntriesSizeInBytes',
      'UncompressedEntriesSizeInBytes',
      'Count',
    ]),
    Entries: listOf(mapping({ ...NO_FLAGS, FileContent: scalar }, [SIZE, 'ContentSizeInBytes'])),
  }),
  Args: mapping({
    ...SECTION,
    Header: mapping(NO_FLAGS, ['SizeInBytes', 'Count']),
    Args: listOf(mapping({ Arg: scalar, Value: scalar })),
  }),
});

export function packSourceInfo(node: Node): Uint8Array {
  const { Names: names, Contents: contents, Args: args } = sourceInfo.read(node);
  if (contents.Entries.length !== names.Entries.length)
    node
      .child('Contents')
      .child('Entries')
      .fail(`must have ${plural(names.Entries.length, 'item')}, one for each name`);
  const bytes = writeSourceInfo({
    isCompressed: contents.Header.Type === 'Zlib',
    sources: names.Entries.map(({ FileName: name }, at) => ({
      name,
      text: contents.Entries[at].FileContent,
    })),
    arguments: args.Args.flatMap(({ Arg, Value }) => [Arg, Value]),
  });
  // The section of the contents follows that of the names. LLVM repeats its size inside it, where DXC leaves zero.
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const section = HEADER_SIZE + view.getUint32(HEADER_SIZE, true);
  if (contents.Header[SIZE] !== 0)
    view.setUint32(section + HEADER_SIZE, view.getUint32(section, true) - HEADER_SIZE, true);
  return bytes;
}
