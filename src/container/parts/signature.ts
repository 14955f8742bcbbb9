import { layout } from '../../binary/layout.ts';
import type { Region } from '../../binary/region.ts';
import { Writer } from '../../binary/writer.ts';
import { words } from '../../support/words.ts';

/** One register's worth of a stage's input or output. */
export interface SignatureElement {
  readonly name: string;
  readonly index: number;
  /** A key of `SYSTEM_VALUE_NAMES`. */
  readonly systemValue: number;
  readonly componentType: number;
  readonly register: number;
  readonly mask: number;
  /** Of an input, the components that are read. Of an output, those that are never written. */
  readonly usage: number;
  readonly stream: number;
  readonly minPrecision: number;
  /** Padding, which Microsoft's assembler leaves uninitialised. */
  readonly unused?: number;
  /** Which of the signature's `names` it uses, where those repeat. DXC repeated them before validator 1.7. */
  readonly nameAt?: number;
}

export interface Signature {
  readonly elements: readonly SignatureElement[];
  /** The order of the string table, when it is not that of the elements. */
  readonly names?: readonly string[];
  /** The byte that fills the part up to a multiple of four. Absent when nothing does. */
  readonly padding?: number;
}

export const FXC_PADDING = 0xab;
/** The register of a value such as SV_Depth, which has one of its own. */
export const NO_REGISTER = 0xffffffff;

export type SignatureKind = 'input' | 'output' | 'patchConstant';

/** D3D_NAME, with the word that the compilers' tables use. */
export const SYSTEM_VALUE_NAMES: Readonly<Record<number, string | undefined>> = {
  ...words`
    NONE POS CLIPDST CULLDST RTINDEX VPINDEX VERTID PRIMID INSTID FFACE SAMPLE QUADEDGE QUADINT TRIEDGE TRIINT
    LINEDET LINEDEN
  `,
  23: 'BARYCEN',
  24: 'SHDINGRATE',
  25: 'CULLPRIM',
  64: 'TARGET',
  65: 'DEPTH',
  66: 'COVERAGE',
  67: 'DEPTHGE',
  68: 'DEPTHLE',
  69: 'STENCILREF',
  70: 'INNERCOV',
};

export const COMPONENT_TYPES = [
  'unknown',
  'uint',
  'int',
  'float',
  'uint16',
  'int16',
  'fp16',
  'uint64',
  'int64',
  'double',
] as const;
export const MIN_PRECISIONS: Readonly<Record<number, string | undefined>> = {
  1: 'min16f',
  2: 'min2_8f',
  4: 'min16i',
  5: 'min16u',
};

const HEADER = layout('signature header', { count: 'u32', offset: 'u32' });
const FIELDS = {
  name: 'u32',
  index: 'u32',
  systemValue: 'u32',
  componentType: 'u32',
  register: 'u32',
  mask: 'u8',
  usage: 'u8',
  unused: 'u16',
} as const;
const PLAIN = layout('signature element', FIELDS);
const WITH_STREAM = layout('signature element', { stream: 'u32', ...FIELDS });
const WITH_PRECISION = layout('signature element', { stream: 'u32', ...FIELDS, minPrecision: 'u32' });

function layoutOf(fourCC: string): typeof PLAIN | typeof WITH_STREAM | typeof WITH_PRECISION {
  return fourCC.endsWith('1') ? WITH_PRECISION : fourCC.endsWith('5') ? WITH_STREAM : PLAIN;
}

export function readSignature(part: Region, fourCC: string): Signature {
  const { count, offset } = HEADER.read(part, 0);
  const record = layoutOf(fourCC);
  const records = record.readArray(part, offset, count, 0);
  const elements = records.map((fields, at): SignatureElement => {
    const { name, index, systemValue, componentType, register, mask, usage, stream, minPrecision } = {
      stream: 0,
      minPrecision: 0,
      ...fields,
    };
    const text = part.string(name, offset + at * record.size + record.offsets.name);
    return {
      name: text,
      index,
      systemValue,
      componentType,
      register,
      mask,
      usage,
      stream,
      minPrecision,
      unused: fields.unused || undefined,
    };
  });
  const byOffset = new Map(
    records.map(({ name }, at) => [name, elements[at].name] as const).sort(([a], [b]) => a - b),
  );
  const stored = [...byOffset.values()];
  const isInOrder = [...new Set(elements.map(({ name }) => name))].every((name, at) => name === stored[at]);
  const last = part.bytes.at(-1) === FXC_PADDING ? FXC_PADDING : 0;
  const padding = part.size % 4 === 0 ? last : undefined;
  if (new Set(stored).size === stored.length)
    return { elements, names: isInOrder ? undefined : stored, padding };
  const places = new Map([...byOffset.keys()].map((name, at) => [name, at]));
  return {
    elements: elements.map((element, at) => ({ ...element, nameAt: places.get(records[at].name) })),
    names: stored,
    padding,
  };
}

export function writeSignature({ elements, names = [], padding }: Signature, fourCC: string): Uint8Array {
  const record = layoutOf(fourCC);
  const writer = new Writer();
  HEADER.write(writer, { count: elements.length, offset: HEADER.size });
  const start = writer.reserve(elements.length * record.size);
  const used = new Set(elements.map(({ name }) => name));
  const isRepeating = elements.some(({ nameAt }) => nameAt !== undefined);
  const table = isRepeating ? [...names] : [...new Set(names)].filter((name) => used.has(name));
  const listed = new Set(table);
  for (const name of used) if (!listed.has(name)) table.push(name);
  const offsets = table.map((name) => writer.string(name));
  const places = new Map(table.map((name, at) => [name, at]));
  elements.forEach((element, at) => {
    const { name, nameAt = -1 } = element;
    const place = table[nameAt] === name ? nameAt : (places.get(name) ?? 0);
    record.write(
      writer,
      { ...element, name: offsets[place], unused: element.unused ?? 0 },
      start + at * record.size,
    );
  });
  if (padding !== undefined) writer.align(padding);
  return writer.finish();
}
