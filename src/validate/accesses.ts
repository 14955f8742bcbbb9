/** What each operation on a resource asks of that resource. */
import type { ResourceClass } from '../dxil/metadata/model.ts';
import { words } from '../support/words.ts';

export interface Access {
  readonly classes: readonly ResourceClass[];
  /** Absent where any kind of those classes will do. */
  readonly kinds?: readonly string[];
  /** The kind of sampler that its second handle is. */
  readonly sampler?: 'plain' | 'comparison';
}

const PLANAR = words`Texture1D Texture1DArray Texture2D Texture2DArray`;
const CUBES = words`TextureCube TextureCubeArray`;
const COMPARED = [...PLANAR, ...CUBES];
const SAMPLED = [...COMPARED, 'Texture3D'];
const GATHERED = ['Texture2D', 'Texture2DArray', ...CUBES];
const ADDRESSED = [...PLANAR, ...words`Texture3D Texture2DMS Texture2DMSArray`];
const UNTYPED = words`RawBuffer StructuredBuffer`;
export const BUFFERS = [...UNTYPED, 'TypedBuffer', 'TBuffer'];

const ROWS: readonly (readonly [names: readonly string[], access: Access])[] = [
  [
    words`Sample SampleBias SampleLevel SampleGrad CalculateLOD`,
    { classes: ['SRV'], kinds: SAMPLED, sampler: 'plain' },
  ],
  [
    words`SampleCmp SampleCmpLevel SampleCmpLevelZero SampleCmpGrad SampleCmpBias`,
    { classes: ['SRV'], kinds: COMPARED, sampler: 'comparison' },
  ],
  [['TextureGather'], { classes: ['SRV'], kinds: GATHERED, sampler: 'plain' }],
  [['TextureGatherCmp'], { classes: ['SRV'], kinds: GATHERED, sampler: 'comparison' }],
  [['TextureLoad'], { classes: ['SRV', 'UAV'], kinds: ADDRESSED }],
  [['TextureStore'], { classes: ['UAV'], kinds: ADDRESSED }],
  [['BufferLoad'], { classes: ['SRV', 'UAV'], kinds: BUFFERS }],
  [['BufferStore'], { classes: ['UAV'], kinds: BUFFERS }],
  [words`RawBufferLoad RawBufferVectorLoad`, { classes: ['SRV', 'UAV'], kinds: UNTYPED }],
  [words`RawBufferStore RawBufferVectorStore`, { classes: ['UAV'], kinds: UNTYPED }],
  [['BufferUpdateCounter'], { classes: ['UAV'], kinds: ['StructuredBuffer'] }],
  [words`AtomicBinOp AtomicCompareExchange`, { classes: ['UAV'] }],
  [words`CBufferLoad CBufferLoadLegacy`, { classes: ['CBV'] }],
  [['GetDimensions'], { classes: ['SRV', 'UAV'], kinds: [...ADDRESSED, ...CUBES, ...BUFFERS] }],
  [['HitObject_TraceRay'], { classes: ['SRV'], kinds: ['RTAccelerationStructure'] }],
];

/** By the operation's name. The resource is always its first argument after the opcode. */
export const ACCESSES: ReadonlyMap<string, Access> = new Map(
  ROWS.flatMap(([names, access]) => names.map((name) => [name, access] as const)),
);

export interface TextureShape {
  readonly coordinates: number;
  /** The coordinates without the index into an array. */
  readonly dimensions: number;
  readonly offsets: number;
  /** How many of its first three results `GetDimensions` gives. */
  readonly sizes: number;
}

const shape = (coordinates: number, dimensions: number, offsets: number, sizes: number): TextureShape => ({
  coordinates,
  dimensions,
  offsets,
  sizes,
});

export const TEXTURE_SHAPES: Readonly<Record<string, TextureShape | undefined>> = {
  Texture1D: shape(1, 1, 1, 1),
  Texture1DArray: shape(2, 1, 1, 2),
  Texture2D: shape(2, 2, 2, 2),
  Texture2DArray: shape(3, 2, 2, 3),
  Texture2DMS: shape(2, 2, 2, 2),
  Texture2DMSArray: shape(3, 2, 2, 3),
  Texture3D: shape(3, 3, 3, 3),
  TextureCube: shape(3, 3, 0, 2),
  TextureCubeArray: shape(4, 3, 0, 3),
};
