/** The layouts of a module's structs, from their LLVM types and from the annotations that reflection keeps. */
import { DataLayout } from '../../dxil/data-layout.ts';
import type { Module } from '../../dxil/ir/model.ts';
import { HALF, unwrapArrays, type StructType, type Type } from '../../dxil/ir/types.ts';
import { readable } from '../../dxil/ir/strings.ts';
import { readAnnotations } from '../../dxil/metadata/annotations.ts';
import type { FieldAnnotation, TypeAnnotations } from '../../dxil/metadata/model.ts';
import { words } from '../../support/words.ts';
import type { Layout, Member } from '../model.ts';
import { inMemoryOrder, unwrapped, type Packing } from '../packing.ts';

const ROW_MAJOR = 1;
/** A member's scalar type, by DXIL's component type. A normalised float is a float in memory. */
const SCALARS = words`
  unknown bool int16_t uint16_t int uint int64_t uint64_t half float double half half float float double double
  int8_t4_packed uint8_t4_packed
`;
const MIN_PRECISION_SCALARS: Readonly<Record<string, string | undefined>> = {
  int16_t: 'min16int',
  uint16_t: 'min16uint',
  half: 'min16float',
};
/** Four bits of a payload member's qualifiers belong to each. */
const ACCESS_STAGES = ['caller', 'closesthit', 'miss', 'anyhit'];
const OBJECT_NAME =
  /^(dx\.types\.|struct\.(Sampler(Comparison)?State|(RW|RasterizerOrdered)?ByteAddressBuffer|RaytracingAccelerationStructure)\b|class\.(RW|RasterizerOrdered|Feedback|Append|Consume)?(Texture\w+|Buffer|StructuredBuffer|ConstantBuffer)<)/;
const MAX_DEPTH = 64;
const MAX_STEPS = 1_000_000;

/** Without what DXC puts before the name, and without the number that LLVM tells copies apart by. */
export function hlslNameOf({ name = '' }: StructType): string {
  return readable(name).replace(/^(hostlayout\.|dx\.alignment\.legacy\.|struct\.|class\.)+|(\.\d+)+$/g, '');
}

const isMatrix = (type: Type): boolean => type.kind === 'struct' && /^class\.matrix\./.test(type.name ?? '');
const isObject = ({ name = '' }: StructType): boolean => OBJECT_NAME.test(name.replace(/^hostlayout\./, ''));

export function arrayOf(dimensions: readonly number[]): Pick<Member, 'count' | 'dimensions'> {
  return dimensions.length > 0 ? { count: dimensions.reduce((a, b) => a * b), dimensions } : {};
}

/** "Light<half>" is "Light", and so is "scene::Light". */
export function simpleName(name: string): string {
  return name.replace(/<.*/s, '').replace(/.*::/s, '');
}

/** One of the user's, and no matrix or resource. */
export function isPlainStruct(type: Type | undefined): type is StructType {
  return type?.kind === 'struct' && !isMatrix(type) && !isObject(type);
}

function accessOf(bits: number): string {
  const stages = (bit: number): string =>
    ACCESS_STAGES.filter((_, at) => (bits >> (4 * at)) & bit).join(', ');
  return `read(${stages(1)}) write(${stages(2)})`;
}

export class Structs {
  readonly dataLayout: DataLayout;
  private readonly module: Module;
  readonly annotations: TypeAnnotations['structs'];
  private readonly qualifiers: TypeAnnotations['payloadAccess'];
  private steps = 0;

  constructor(module: Module) {
    this.module = module;
    ({ structs: this.annotations, payloadAccess: this.qualifiers } = readAnnotations(module));
    this.dataLayout = new DataLayout(module);
  }

  get hasAnnotations(): boolean {
    return this.annotations.size > 0;
  }

  private step(depth: number): void {
    if (depth > MAX_DEPTH || ++this.steps > MAX_STEPS)
      this.module.fail('its structs are too deep or too many');
  }

  /** Without -enable-16bit-types, the data layout gives a 16-bit type four bytes. */
  private withPrecision(scalar: string): string {
    return (this.dataLayout.measure(HALF).size === 4 && MIN_PRECISION_SCALARS[scalar]) || scalar;
  }

  scalarName(componentType: number): string {
    return this.withPrecision(SCALARS.at(componentType) ?? 'unknown');
  }

  /** The HLSL type, as far as LLVM's type alone tells it. A matrix is an array of vectors. */
  bareType(type: Type): string {
    if (type.kind === 'vector') return this.bareType(type.element) + type.length;
    if (type.kind === 'float')
      return this.withPrecision({ 16: 'half', 32: 'float', 64: 'double' }[type.bits]);
    return type.kind === 'integer' && type.bits !== 32 ? this.withPrecision(`int${type.bits}_t`) : 'int';
  }

  /** Members with no names. Only reflection knows their offsets in a constant buffer. */
  bareMembers(struct: StructType, packing: Packing, depth = 0): Member[] {
    const offsets = packing === 'natural' ? this.dataLayout.measure(struct).offsets : [];
    return struct.members.flatMap((whole, at): Member | [] => {
      this.step(depth);
      let [lengths, type] = unwrapArrays(whole);
      if (type.kind === 'struct' && isMatrix(type) && type.members.length > 0) {
        const [rows, vector] = unwrapArrays(type.members[0]);
        [lengths, type] = [[...lengths, ...rows], vector];
      }
      const common = {
        count: arrayOf(lengths).count,
        offset: offsets.at(at),
        access: this.access(struct, at),
      };
      if (type.kind !== 'struct') return { ...common, type: this.bareType(type) };
      return isObject(type) || this.dataLayout.measure(type).size === 0
        ? []
        : { ...common, type: 'struct', members: this.bareMembers(type, packing, depth + 1) };
    });
  }

  private access({ name }: StructType, index: number): string | undefined {
    const bits = this.qualifiers.get(name)?.at(index);
    return bits === undefined ? undefined : accessOf(bits);
  }

  /** DXC turns a matrix into an array for a constant buffer, and a vector too for a mesh payload. */
  numeric(whole: Type, field: Pick<FieldAnnotation, 'componentType' | 'matrix' | 'vectorSize'>): Member {
    const [lengths, type] = unwrapArrays(whole);
    const scalar = this.scalarName(field.componentType);
    if (field.matrix) {
      const { rows, columns, orientation } = field.matrix;
      // A matrix of one row or column becomes a vector, with no array around it.
      const isWhole = isMatrix(type) || (type.kind === 'vector' && type.length === rows * columns);
      return {
        type: `${orientation === ROW_MAJOR ? 'row_major ' : ''}${scalar}${rows}x${columns}`,
        ...arrayOf(isWhole ? lengths : lengths.slice(0, -1)),
      };
    }
    if (type.kind === 'vector') return { type: scalar + type.length, ...arrayOf(lengths) };
    return field.vectorSize > 0 && field.vectorSize === lengths.at(-1)
      ? { type: scalar + field.vectorSize, ...arrayOf(lengths.slice(0, -1)) }
      : { type: scalar, ...arrayOf(lengths) };
  }

  /** Several for a word of bit fields and for a base class, and none for a resource or an empty struct. */
  private field(
    whole: Type,
    field: FieldAnnotation,
    offset: number,
    packing: Packing,
    depth: number,
  ): Member[] | undefined {
    this.step(depth);
    const { name, bitFields } = field;
    if (bitFields.length > 0)
      return bitFields.map((one) => ({
        name: one.name,
        type: this.scalarName(one.componentType),
        offset,
        bits: [one.offset, one.bitWidth],
      }));
    const [lengths, type] = unwrapArrays(whole);
    if (type.kind !== 'struct' || isMatrix(type)) return [{ name, offset, ...this.numeric(whole, field) }];
    const isEmpty = isObject(type) || field.isResource || this.dataLayout.measure(type).size === 0;
    const members = isEmpty ? [] : this.members(type, packing, depth + 1);
    if (!members?.length) return members;
    const structName = hlslNameOf(type);
    // DXC describes a base class as a first member that is named after its type.
    if (lengths.length === 0 && offset === 0 && name === simpleName(structName) && depth > 0) return members;
    return [{ name, type: 'struct', ...arrayOf(lengths), offset, members, structName }];
  }

  /** Returns undefined unless the struct and all structs in it have annotations. */
  members(struct: StructType, packing: Packing, depth = 1): Member[] | undefined {
    const fields = this.annotations.get(struct.name)?.fields;
    if (!fields) return undefined;
    const offsets = packing === 'natural' ? this.dataLayout.measure(struct).offsets : [];
    const members = struct.members.slice(0, fields.length).map((type, at) => {
      const access = this.access(struct, at);
      const found = this.field(type, fields[at], offsets.at(at) ?? fields[at].offset, packing, depth);
      return found?.map((member) => ({ ...member, access }));
    });
    return members.includes(undefined) ? undefined : inMemoryOrder(members.flatMap((some) => some ?? []));
  }

  /** The names of a struct's members, by its name in HLSL. */
  memberNames(name: string): string[] | undefined {
    const annotation = this.annotations.get(`struct.${name}`) ?? this.annotations.get(`class.${name}`);
    return annotation?.fields.map((field) => field.name);
  }

  /** The layout of a cbuffer or a tbuffer. */
  constants(struct: StructType, name: string | undefined): Layout {
    const named = this.members(struct, 'registers', 0);
    const members = named ?? this.bareMembers(struct, 'registers');
    const isWrapped =
      members.length === 1 && members[0].members && !members[0].count && (!named || members[0].name === name);
    return {
      ...(isWrapped ? unwrapped(members[0]) : { members }),
      size: named && this.annotations.get(struct.name)?.size,
    };
  }

  /** The element layout of a structured buffer, whose class has the element as its one member. */
  element(buffer: StructType): Layout {
    const inner = buffer.members.at(0);
    if (isPlainStruct(inner)) return this.record(inner);
    const members = this.members(buffer, 'natural', 0) ?? this.bareMembers(buffer, 'natural');
    return members.length > 0 ? unwrapped(members[0]) : {};
  }

  record(struct: StructType): Layout {
    return {
      size: this.dataLayout.measure(struct).size,
      members: this.members(struct, 'natural', 1) ?? this.bareMembers(struct, 'natural'),
      structName: hlslNameOf(struct),
    };
  }
}
