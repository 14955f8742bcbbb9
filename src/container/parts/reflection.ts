/** RDEF: the buffers and bindings of a DXBC shader. Numbers are those of d3dcommon.h. */
import { words } from '../../support/words.ts';

export interface ReflectedType {
  readonly class: number;
  readonly type: number;
  readonly rows: number;
  readonly columns: number;
  readonly elements: number;
  readonly members: readonly Member[];
  /** From shader model 5. */
  readonly name?: string;
  /** The interface that an interface pointer points to. */
  readonly pointee?: ReflectedType;
  readonly base?: ReflectedType;
  readonly interfaces: readonly ReflectedType[];
  /** FXC writes a type once for each way it is qualified. This counts records that are otherwise the same. */
  readonly variant: number;
}

export interface Member {
  readonly name: string;
  readonly offset: number;
  readonly type: ReflectedType;
}

export interface Variable extends Member {
  readonly size: number;
  readonly flags: number;
  readonly initial?: readonly number[];
  readonly firstTexture: number;
  readonly textures: number;
  readonly firstSampler: number;
  readonly samplers: number;
}

export interface ReflectedBuffer {
  readonly name: string;
  readonly kind: number;
  readonly size: number;
  readonly flags: number;
  readonly variables: readonly Variable[];
}

export interface ReflectedBinding {
  readonly name: string;
  readonly kind: number;
  readonly returnType: number;
  readonly dimension: number;
  /** For a structured buffer, its stride. */
  readonly samples: number;
  readonly register: number;
  /** 0 is unbounded. */
  readonly count: number;
  readonly flags: number;
  readonly space: number;
  /** From shader model 5.1, the number that the program knows the range by. */
  readonly id: number;
}

export interface Reflection {
  readonly creator: string;
  /** The stage in the upper half, then a byte each for the major and the minor version. */
  readonly target: number;
  readonly compileFlags: number;
  readonly interfaceSlots: number;
  readonly bindings: readonly ReflectedBinding[];
  readonly buffers: readonly ReflectedBuffer[];
}

export const NO_SLOT = 0xffffffff;
export const VARIABLE_USED = 0x2;
export const BINDING_COMPARISON_SAMPLER = 0x2;

export const BUFFER_KINDS = ['cbuffer', 'tbuffer', 'interfaces', 'element'] as const;
export const BINDING_KINDS = words`
  cbuffer tbuffer texture sampler uav structured uav_structured byte_address uav_byte_address uav_append
  uav_consume uav_counter
`;
export const BINDING_DIMENSIONS = words`NA buf 1d 1darray 2d 2darray 2dMS 2darrayMS 3d cube cubearray`;
export const BINDING_RETURN_TYPES = words`NA unorm snorm sint uint float mixed double <continued>`;
export const TYPE_CLASSES = [
  'scalar',
  'vector',
  'row_major',
  'column_major',
  'object',
  'struct',
  'interface',
  'interface_pointer',
] as const;
export const BASE_TYPES: Readonly<Record<number, string | undefined>> = {
  ...['void', 'bool', 'int', 'float'],
  19: 'uint',
  37: 'interface',
  39: 'double',
  52: 'min8float',
  53: 'min10float',
  54: 'min16float',
  55: 'min12int',
  56: 'min16int',
  57: 'min16uint',
};

/** 40, 41, 50 or 51. */
export function modelOf({ target }: Pick<Reflection, 'target'>): number {
  return 10 * ((target >> 8) & 0xff) + (target & 0xff);
}

/** The letter of a binding's registers. */
export function registerLetter({ kind }: ReflectedBinding): 'b' | 's' | 't' | 'u' {
  const name = BINDING_KINDS.at(kind) ?? '';
  return name === 'cbuffer' ? 'b' : name === 'sampler' ? 's' : name.startsWith('uav') ? 'u' : 't';
}

/** "float4", "row_major float3x4": a numeric type as HLSL writes it, without its array size. */
export function numericTypeName(type: Pick<ReflectedType, 'class' | 'type' | 'rows' | 'columns'>): string {
  const base = BASE_TYPES[type.type] ?? 'UNKNOWN';
  switch (TYPE_CLASSES.at(type.class)) {
    case 'vector':
      return `${base}${type.columns}`;
    case 'row_major':
      return `row_major ${base}${type.rows}x${type.columns}`;
    case 'column_major':
      return `${base}${type.rows}x${type.columns}`;
    default:
      return base;
  }
}
