/** Where each system value may stand in a signature, and what type it has. */
import { DXIL_COMPONENT_TYPES } from '../container/parts/rdat-layouts.ts';
import type { Stage } from '../container/profile.ts';
import type { Element, EntryPoint } from '../dxil/metadata/model.ts';
import { words } from '../support/words.ts';

export const SIDES = ['inputs', 'outputs', 'patchConstants'] as const;
export type Side = (typeof SIDES)[number];

/** The kinds of signature. Those between two stages of the vertex pipeline are all alike. */
type Point =
  | 'assembler'
  | 'vertex'
  | 'patch'
  | 'geometryIn'
  | 'geometryOut'
  | 'pixelIn'
  | 'pixelOut'
  | 'mesh'
  | 'primitive';

const POINTS: Partial<Record<Stage, Partial<Record<Side, Point>>>> = {
  vertex: { inputs: 'assembler', outputs: 'vertex' },
  hull: { inputs: 'vertex', outputs: 'vertex', patchConstants: 'patch' },
  domain: { inputs: 'vertex', outputs: 'vertex', patchConstants: 'patch' },
  geometry: { inputs: 'geometryIn', outputs: 'geometryOut' },
  pixel: { inputs: 'pixelIn', outputs: 'pixelOut' },
  mesh: { outputs: 'mesh', patchConstants: 'primitive' },
};

/** How an element is packed. In a row, plain values come first, and those that the hardware generates last. */
export type Role = 'plain' | 'system' | 'distance' | 'factor' | 'generated' | 'target' | 'unpacked';

export interface SystemValue {
  readonly roles: Partial<Record<Point, Role>>;
  readonly type?: {
    readonly name: string;
    readonly components: readonly string[];
    readonly columns?: number;
  };
  /** The first minor version of shader model 6 that has it. */
  readonly model?: number;
}

const FLOATS = words`F16 F32 SNormF16 UNormF16 SNormF32 UNormF32`;
const floats = (name: string, columns?: number): SystemValue['type'] => ({
  name,
  components: FLOATS,
  columns,
});
const UINT = { name: 'uint', components: ['U16', 'U32'], columns: 1 };

const passedOn = (role: Role): SystemValue['roles'] => ({
  vertex: role,
  geometryIn: role,
  geometryOut: role,
  pixelIn: role,
});
const PLAIN_AT_ENDS = { assembler: 'plain', patch: 'plain' } as const;
const ARRAY_INDEX: SystemValue = {
  roles: { ...PLAIN_AT_ENDS, ...passedOn('system'), primitive: 'system' },
  type: UINT,
};
const DISTANCE: SystemValue = {
  roles: { ...PLAIN_AT_ENDS, ...passedOn('distance'), mesh: 'distance' },
  type: floats('float'),
};
const DEPTH: SystemValue = { roles: { pixelOut: 'unpacked' }, type: floats('float', 1) };
const FACTOR: SystemValue = { roles: { patch: 'factor' }, type: floats('float') };

/** By `Element.semantic`. One that is not here is read with an operation, and stands in no signature. */
export const SYSTEM_VALUES: Readonly<Record<string, SystemValue | undefined>> = {
  Arbitrary: { roles: { ...PLAIN_AT_ENDS, ...passedOn('plain'), mesh: 'plain', primitive: 'plain' } },
  VertexID: { roles: { assembler: 'system' }, type: UINT },
  InstanceID: { roles: { assembler: 'system', ...passedOn('plain') }, type: UINT },
  Position: { roles: { ...PLAIN_AT_ENDS, ...passedOn('system'), mesh: 'system' }, type: floats('float4', 4) },
  RenderTargetArrayIndex: ARRAY_INDEX,
  ViewPortArrayIndex: ARRAY_INDEX,
  ClipDistance: DISTANCE,
  CullDistance: DISTANCE,
  PrimitiveID: {
    roles: { geometryIn: 'unpacked', geometryOut: 'generated', pixelIn: 'generated', primitive: 'system' },
    type: UINT,
  },
  SampleIndex: { roles: { pixelIn: 'unpacked' }, type: UINT },
  IsFrontFace: {
    roles: { geometryOut: 'generated', pixelIn: 'generated' },
    type: { ...UINT, components: ['I32', 'U32'] },
  },
  Coverage: { roles: { pixelOut: 'unpacked' }, type: { ...UINT, components: ['U32'] } },
  Target: {
    roles: { pixelOut: 'target' },
    type: { name: 'of at most 32 bits', components: [...FLOATS, ...words`I1 I16 U16 I32 U32`] },
  },
  Depth: DEPTH,
  DepthLessEqual: DEPTH,
  DepthGreaterEqual: DEPTH,
  StencilRef: { roles: { pixelOut: 'unpacked' }, type: UINT },
  TessFactor: FACTOR,
  InsideTessFactor: FACTOR,
  Barycentrics: { roles: { pixelIn: 'unpacked' }, type: floats('float3', 3), model: 1 },
  ShadingRate: { roles: { ...passedOn('system'), primitive: 'system' }, type: UINT, model: 4 },
  CullPrimitive: { roles: { primitive: 'unpacked' }, type: { name: 'bool', components: ['I1'], columns: 1 } },
};

/** Nothing where the element may not stand. */
export function roleOf({ stage }: EntryPoint, side: Side, { semantic }: Element): Role | undefined {
  const point = stage && POINTS[stage]?.[side];
  return point && SYSTEM_VALUES[semantic]?.roles[point];
}

export function componentName({ componentType }: Element): string {
  return DXIL_COMPONENT_TYPES.at(componentType) ?? 'Invalid';
}

/** DXC's validator goes by the kind of a system value, whatever name its record has. */
export function semanticName({ name, semantic }: Element): string {
  return semantic === 'Arbitrary' || semantic === '' ? name : `SV_${semantic}`;
}

/** "the output TEXCOORD1" */
export function describeElement({ stage }: EntryPoint, side: Side, { name, indices }: Element): string {
  const third = stage === 'mesh' ? 'primitive output' : 'patch constant';
  return `the ${side === 'patchConstants' ? third : side.slice(0, -1)} ${name}${indices[0] || ''}`;
}
