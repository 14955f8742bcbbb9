/** The members of constant buffers and of the elements of structured buffers, with their offsets. */
import { words } from '../support/words.ts';
import { DataLayout } from './data-layout.ts';
import type { Module } from './ir/model.ts';
import { unwrapArrays, type StructType, type Type } from './ir/types.ts';
import { readable } from './ir/strings.ts';
import { readAnnotations } from './metadata/annotations.ts';
import type { FieldAnnotation, Resource, StructAnnotation, TypeAnnotations } from './metadata/model.ts';
import { metadataOf } from './metadata/read.ts';

export interface BufferMember {
  readonly name: string;
  /** "float4", "row_major float3x4", or the name of a struct. */
  readonly type: string;
  /** 0 when it is no array. */
  readonly length: number;
  readonly offset: number;
  /** A struct's members. They are absent when the module has no annotation for the struct. */
  readonly members?: readonly BufferMember[];
  readonly isStruct: boolean;
  readonly isArray: boolean;
}

export interface BufferLayout {
  readonly size: number;
  /** Absent when the module's reflection was stripped. */
  readonly root: BufferMember | undefined;
  readonly holdsStruct: boolean;
}

const HLSL_TYPES = words`
  unknown bool int16_t uint16_t int uint int64_t uint64_t half float double snorm_half unorm_half snorm_float
  unorm_float snorm_double unorm_double int8_t_packed uint8_t_packed
`;
const MIN_PRECISION_TYPES: Readonly<Record<number, string | undefined>> = {
  2: 'min16i',
  3: 'min16ui',
  8: 'min16float',
  11: 'snorm_min16f',
  12: 'unorm_min16f',
};
const [ROW_MAJOR, COLUMN_MAJOR] = [1, 2];
const MAX_DEPTH = 64;
const MAX_STEPS = 1_000_000;

type Field = Pick<FieldAnnotation, 'name' | 'componentType' | 'matrix'>;
const NO_ANNOTATION: Field = { name: '', componentType: 0, matrix: undefined };

const isMatrix = (type: Type): boolean => type.kind === 'struct' && /^class\.matrix\./.test(type.name ?? '');

export class Layouts {
  private readonly module: Module;
  private readonly annotations: TypeAnnotations['structs'];
  private readonly dataLayout: DataLayout;
  private steps = 0;

  constructor(module: Module) {
    this.module = module;
    this.annotations = readAnnotations(module).structs;
    this.dataLayout = new DataLayout(module);
  }

  private annotationOf(type: StructType): StructAnnotation | undefined {
    const annotation = this.annotations.get(type.name);
    return annotation?.type === type ? annotation : undefined;
  }

  private step(depth: number): void {
    if (depth > MAX_DEPTH || ++this.steps > MAX_STEPS)
      this.module.fail('the structs of its buffers are too deep or too many');
  }

  private member(
    whole: Type,
    { name, componentType, matrix }: Field,
    offset: number,
    isPacked: boolean,
    depth: number,
  ): BufferMember {
    this.step(depth);
    const [lengths, type] = unwrapArrays(whole);
    const common = {
      name,
      offset,
      isArray: lengths.length > 0,
      length: lengths.length > 0 ? lengths.reduce((a, b) => a * b) : 0,
    };
    if (type.kind === 'struct' && !matrix) {
      const offsets = isPacked ? this.dataLayout.measure(type).offsets : undefined;
      const members = this.annotationOf(type)?.fields.map((field, at) =>
        this.member(type.members[at], field, offset + (offsets?.[at] ?? field.offset), isPacked, depth + 1),
      );
      return { ...common, type: readable(type.name ?? ''), members, isStruct: true };
    }
    const base =
      (!metadataOf(this.module).flags.has('nativeLowPrecision') && MIN_PRECISION_TYPES[componentType]) ||
      (HLSL_TYPES.at(componentType) ?? 'unknown');
    if (!matrix)
      return { ...common, type: type.kind === 'vector' ? base + type.length : base, isStruct: false };
    // A matrix that is not a struct of its own is an array of its rows or columns. DXC divides in either case.
    const { rows, columns, orientation } = matrix;
    const [keyword, vectors] =
      orientation === ROW_MAJOR
        ? ['row_major ', rows]
        : orientation === COLUMN_MAJOR
          ? ['column_major ', columns]
          : ['', 1];
    return {
      ...common,
      type: `${keyword}${base}${rows}x${columns}`,
      length: lengths.length === 1 ? 0 : Math.floor(common.length / vectors),
      isStruct: false,
    };
  }

  /** The resource's layout, if it has one. */
  of({ kind, type, name, size }: Resource): BufferLayout | undefined {
    if (type?.kind !== 'struct') return undefined;
    const annotation = this.annotationOf(type);
    if (kind === 'CBuffer' || kind === 'TBuffer') {
      return {
        size: kind === 'CBuffer' ? size : (annotation?.size ?? 0),
        holdsStruct: true,
        root: annotation && this.member(type, { ...NO_ANNOTATION, name }, 0, false, 0),
      };
    }
    const element = type.members.at(0);
    if (kind !== 'StructuredBuffer' || !element) return undefined;
    const isStruct = element.kind === 'struct' && !isMatrix(element);
    const field = isStruct ? this.annotationOf(element) && NO_ANNOTATION : annotation?.fields.at(0);
    return {
      size: this.dataLayout.measure(isStruct ? element : type).size,
      holdsStruct: isStruct,
      root: field && this.member(element, { ...field, name: '$Element' }, 0, isStruct, 0),
    };
  }
}
