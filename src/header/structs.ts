/** Constant buffers and structured elements as C++ structs with HLSL's offsets. */
import { describeType } from '../interface/describe.ts';
import {
  hasLayout,
  isReflected,
  REGISTER_SIZE,
  type Member,
  type ShaderResource,
} from '../interface/model.ts';
import {
  elementSizeOf,
  parseNumericType,
  roundUp,
  sizeOf,
  strideOf,
  type Packing,
} from '../interface/packing.ts';
import { comment, type Scope } from './identifiers.ts';
import { constantLines, resourceName } from './slots.ts';

/** In a constant buffer each element starts a register, and the next member may lie in the last one's padding. */
export const PADDED_ARRAY = `// An array in a constant buffer: each element starts a 16-byte register, and the last is not padded.
template <typename Element, decltype(sizeof 0) Count>
struct padded_array {
  struct padded {
    Element value;
    unsigned char padding[16 - sizeof(Element) % 16];
  };
  padded leading[Count - 1];
  Element last;
  Element& operator[](decltype(Count) index) { return index < Count - 1 ? leading[index].value : last; }
  const Element& operator[](decltype(Count) index) const { return index < Count - 1 ? leading[index].value : last; }
};`;

/** HLSL's bool has four bytes, and C++11 has no 16-bit float, so a half is its bits. These need no header. */
const SCALARS: Readonly<Record<string, string | undefined>> = {
  float: 'float',
  min16float: 'float',
  min10float: 'float',
  double: 'double',
  half: 'unsigned short',
  int: 'int',
  min16int: 'int',
  min12int: 'int',
  int16_t: 'short',
  uint16_t: 'unsigned short',
  int64_t: 'long long',
  uint64_t: 'unsigned long long',
};
const OTHER_SCALAR = 'unsigned';
const WORDS: Readonly<Record<number, string>> = { 1: 'char', 2: 'short', 4: 'int', 8: 'long long' };
/** C++ compilers refuse objects that are much larger, and no buffer that Direct3D takes comes near. */
const MAX_SIZE = 2 ** 30;

/** A C++ type, in the two halves that go around a declared name. */
interface CppType {
  readonly base: string;
  readonly extents: string;
  readonly size: number;
  readonly alignment: number;
}

function arrayOf(element: CppType, count: number, packing: Packing): CppType {
  const { base, extents, size, alignment } = element;
  const stride = strideOf(size, packing);
  const common = { size: (count - 1) * stride + size, alignment };
  return stride === size || count === 1
    ? { ...common, base, extents: `[${count}]${extents}` }
    : { ...common, base: `dxtool::padded_array<${base}${extents}, ${count}>`, extents: '' };
}

function numericType(type: string, packing: Packing): CppType {
  const { scalar, scalarSize, vectors, length } = parseNumericType(type);
  const own = { base: SCALARS[scalar] ?? OTHER_SCALAR, extents: '', size: scalarSize, alignment: scalarSize };
  const vector = length === undefined ? own : arrayOf(own, length, 'natural');
  return vectors === undefined ? vector : arrayOf(vector, vectors, packing);
}

/** What the C++ declaration does not show. */
function remarkOn(member: Member): string {
  const { scalar, vectors } = parseNumericType(member.type);
  const order = member.type.startsWith('row_major') ? '[row][column]' : '[column][row]';
  if (vectors !== undefined) return `  ${comment(`${describeType(member)}, as ${order}`)}`;
  return /^(bool|half|min|u?int8)/.test(scalar) ? `  ${comment(describeType(member))}` : '';
}

/** A member, or the bit fields of one word. */
function groupsOf(members: readonly Member[]): Member[][] {
  const groups: Member[][] = [];
  for (const member of members) {
    const last = groups.at(-1);
    if (member.bits && last?.[0].bits && last[0].offset === member.offset) last.push(member);
    else groups.push([member]);
  }
  return groups;
}

/** Whether C++ can say it: `packoffset` can make members overlap. */
function isExpressible(members: readonly Member[], size: number, packing: Packing): boolean {
  let end = 0;
  for (const group of groupsOf(members)) {
    const [first] = group;
    const { offset = 0, members: inner } = first;
    const own = sizeOf(first, packing);
    let bit = 0;
    for (const [start, width] of group.flatMap(({ bits }) => (bits ? [bits] : []))) {
      if (start < bit || start + width > 8 * own) return false;
      bit = start + width;
    }
    if (offset < end || own === 0 || (inner && !isExpressible(inner, elementSizeOf(first, packing), packing)))
      return false;
    end = offset + own;
  }
  return members.length > 0 && end <= size && size <= MAX_SIZE;
}

/** Every bit of the word is declared, so that no compiler joins two words. */
function bitFieldLines(group: readonly Member[], size: number, scope: Scope): string[] {
  const word = (isSigned: boolean): string => `${isSigned ? 'signed' : 'unsigned'} ${WORDS[size]}`;
  const gap = (width: number): string[] => (width > 0 ? [`${word(false)} : ${width};`] : []);
  let bit = 0;
  const lines = group.flatMap(({ name, type, bits: [start, width] = [0, 0] }) => {
    if (!name || width === 0) return [];
    const before = gap(start - bit);
    bit = start + width;
    return [...before, `${word(/^(min\d+)?int/.test(type))} ${scope.asSpelled(name)} : ${width};`];
  });
  return [...lines, ...gap(8 * size - bit)];
}

/** Writes the struct of one buffer, after the structs that it holds. */
class StructWriter {
  readonly lines: string[] = [];
  private readonly scope: Scope;
  private readonly prefix: string;
  private readonly packing: Packing;
  private readonly nested = new Map<string, CppType>();

  constructor(scope: Scope, prefix: string, packing: Packing) {
    this.scope = scope;
    this.prefix = prefix;
    this.packing = packing;
  }

  private structType(member: Member, members: readonly Member[]): CppType {
    const key = `${member.structName} ${JSON.stringify(members)}`;
    const known = this.nested.get(key);
    if (known) return known;
    const name = this.scope.asSpelled(
      `${this.prefix}_${member.structName?.replace('<unnamed>', '') || member.name}`,
    );
    const type = this.define(name, members, elementSizeOf(member, this.packing));
    this.nested.set(key, type);
    return type;
  }

  private typeOf(member: Member): CppType {
    const { type, members, count } = member;
    const element = members ? this.structType(member, members) : numericType(type, this.packing);
    return count === undefined ? element : arrayOf(element, count, this.packing);
  }

  define(name: string, members: readonly Member[], size: number): CppType {
    const fields = groupsOf(members).map((group) => ({
      group,
      offset: group[0].offset ?? 0,
      type: this.typeOf(group[0]),
    }));
    // A member must not hide a type that its struct uses.
    const scope = this.scope.inner(name, ...[...this.nested.values()].map(({ base }) => base));
    const checks = [`sizeof(${name}) == ${size}`];
    const declarations = fields.map(({ group, offset, type }) => {
      if (group[0].bits) return bitFieldLines(group, type.size, scope);
      const own = scope.asSpelled(group[0].name ?? '');
      checks.push(`offsetof(${name}, ${own}) == ${offset} && sizeof(${name}::${own}) == ${type.size}`);
      return [`${type.base} ${own}${type.extents};${remarkOn(group[0])}`];
    });
    let end = 0;
    const padTo = (offset: number): string[] =>
      offset > end ? [`unsigned char ${scope.asSpelled(`padding${end}`)}[${offset - end}];`] : [];
    const body = fields.flatMap(({ offset, type }, at) => {
      const padding = padTo(offset);
      end = offset + type.size;
      return [...padding, ...declarations[at]];
    });
    // C++ would round the size up to the largest alignment, and HLSL does not in a constant buffer.
    const natural = fields.reduce((most, { type }) => Math.max(most, type.alignment), 1);
    const allows = (most: number): boolean =>
      size % most === 0 && fields.every(({ offset, type }) => offset % Math.min(most, type.alignment) === 0);
    const alignment = [8, 4, 2].find((most) => most <= natural && allows(most)) ?? 1;
    const struct = [`struct ${name} {`, ...[...body, ...padTo(size)].map((line) => `  ${line}`), '};'];
    this.lines.push(
      (alignment < natural
        ? [`#pragma pack(push, ${alignment})`, ...struct, '#pragma pack(pop)']
        : struct
      ).join('\n'),
      checks.map((check) => `static_assert(${check}, "HLSL's layout");`).join('\n'),
    );
    return { base: name, extents: '', size, alignment };
  }
}

/** A constant buffer's struct fills its last register, as the size that Direct3D's reflection gives does. */
export function structLines(resources: readonly ShaderResource[], scope: Scope): string[] {
  // The buffers' own names go first, so that no inner struct takes one.
  const buffers = resources
    .filter(hasLayout)
    .map((buffer) => ({ buffer, name: scope.asSpelled(resourceName(buffer)) }));
  const lines = buffers.flatMap(({ buffer, name }) => {
    const { kind, members = [], size = 0, structName } = buffer;
    const packing = kind === 'StructuredBuffer' ? 'natural' : 'registers';
    const whole = packing === 'natural' ? size : roundUp(size, REGISTER_SIZE);
    if (!isReflected(buffer)) return comment(`${name} has no struct, because its reflection was stripped.`);
    if (!isExpressible(members, whole, packing))
      return comment(`${name} has no struct, because it is empty or its members overlap.`);
    const writer = new StructWriter(scope, name, packing);
    writer.define(name, members, whole);
    const hasAlias = structName !== undefined && /^[A-Za-z]\w*$/.test(structName) && !scope.has(structName);
    return [...writer.lines, ...(hasAlias ? [`using ${scope.asSpelled(structName)} = ${name};`] : [])];
  });
  const counts = resources.flatMap((buffer) =>
    buffer.kind === 'CBuffer' && buffer.size !== undefined
      ? { name: resourceName(buffer), value: Math.ceil(buffer.size / 4) }
      : [],
  );
  const about = "The root constants that each constant buffer takes, without its struct's last padding.";
  return [...lines, ...(counts.length > 0 ? constantLines('dwords', about, counts, scope) : [])];
}
