/** A state file: D3D12_GRAPHICS_PIPELINE_STATE_DESC and the subobjects that only a stream has, as YAML. */
import { UINT_MAX } from '../../binary/bytes.ts';
import type { SourceFile } from '../../diagnostics/source.ts';
import { words } from '../../support/words.ts';
import {
  bits,
  fields,
  flag,
  integer,
  listOf,
  oneOf,
  readSettings,
  real,
  refused,
  text,
  type Reader,
  type ValueOf,
} from '../settings-file.ts';
import { FORMATS } from './formats.ts';

export const APPEND_ALIGNED_ELEMENT = UINT_MAX;
export const NO_RASTERIZED_STREAM = UINT_MAX;
export const SAMPLE_PATTERNS = {
  STANDARD_MULTISAMPLE_PATTERN: UINT_MAX,
  CENTER_MULTISAMPLE_PATTERN: UINT_MAX - 1,
};
export const STATE_FLAGS = {
  NONE: 0,
  TOOL_DEBUG: 1,
  DYNAMIC_DEPTH_BIAS: 4,
  DYNAMIC_INDEX_BUFFER_STRIP_CUT: 8,
  DISABLE_CACHED_BLOB: 16,
};

const count = integer();
const byte = integer({}, 0xff);
const format = oneOf(FORMATS);

const INPUT_ELEMENT = fields(
  {
    SemanticName: text,
    SemanticIndex: count,
    Format: format,
    InputSlot: count,
    AlignedByteOffset: integer({ APPEND_ALIGNED_ELEMENT }),
    InputSlotClass: oneOf(['PER_VERTEX_DATA', 'PER_INSTANCE_DATA']),
    InstanceDataStepRate: count,
  },
  'SemanticName',
);

/** A gap has a null name. */
const semanticOrGap: Reader<string> = (node) => (node.value === null ? '' : text(node));

const STREAM_ENTRY = fields(
  {
    SemanticName: semanticOrGap,
    SemanticIndex: count,
    Stream: count,
    StartComponent: byte,
    ComponentCount: byte,
    OutputSlot: byte,
  },
  'SemanticName',
  'ComponentCount',
);

const factor = oneOf(words`
  ZERO ONE SRC_COLOR INV_SRC_COLOR SRC_ALPHA INV_SRC_ALPHA DEST_ALPHA INV_DEST_ALPHA DEST_COLOR INV_DEST_COLOR
  SRC_ALPHA_SAT BLEND_FACTOR INV_BLEND_FACTOR SRC1_COLOR INV_SRC1_COLOR SRC1_ALPHA INV_SRC1_ALPHA ALPHA_FACTOR
  INV_ALPHA_FACTOR
`);
const operation = oneOf(words`ADD SUBTRACT REV_SUBTRACT MIN MAX`);

const TARGET_BLEND = fields({
  BlendEnable: flag,
  LogicOpEnable: flag,
  SrcBlend: factor,
  DestBlend: factor,
  BlendOp: operation,
  SrcBlendAlpha: factor,
  DestBlendAlpha: factor,
  BlendOpAlpha: operation,
  LogicOp: oneOf(words`
    CLEAR SET COPY COPY_INVERTED NOOP INVERT AND NAND OR NOR XOR EQUIV AND_REVERSE AND_INVERTED OR_REVERSE OR_INVERTED
  `),
  RenderTargetWriteMask: bits({ RED: 1, GREEN: 2, BLUE: 4, ALPHA: 8, ALL: 15 }, 15),
});

const comparison = oneOf(words`NONE NEVER LESS EQUAL LESS_EQUAL GREATER NOT_EQUAL GREATER_EQUAL ALWAYS`);
const stencilOperation = oneOf(words`KEEP ZERO REPLACE INCR_SAT DECR_SAT INVERT INCR DECR`);

const FACE = fields({
  StencilFailOp: stencilOperation,
  StencilDepthFailOp: stencilOperation,
  StencilPassOp: stencilOperation,
  StencilFunc: comparison,
  StencilReadMask: byte,
  StencilWriteMask: byte,
});

const shader = refused('is not for this file: give the shaders to the command or the rule');

const STATE = fields({
  InputLayout: listOf(INPUT_ELEMENT),
  PrimitiveTopologyType: oneOf(['UNDEFINED', 'POINT', 'LINE', 'PATCH', 'TRIANGLE']),
  // YAML reads these two names as numbers.
  IBStripCutValue: oneOf(['DISABLED', '0xFFFF', '0xFFFFFFFF'], (typed) => typed.replace(/f/g, 'F')),
  StreamOutput: fields({
    pSODeclaration: listOf(STREAM_ENTRY),
    NumEntries: count,
    pBufferStrides: listOf(count),
    NumStrides: count,
    RasterizedStream: integer({ NO_RASTERIZED_STREAM }),
  }),
  RasterizerState: fields({
    FillMode: oneOf(['WIREFRAME', 'SOLID']),
    CullMode: oneOf(['NONE', 'FRONT', 'BACK']),
    FrontCounterClockwise: flag,
    DepthBias: real,
    DepthBiasClamp: real,
    SlopeScaledDepthBias: real,
    DepthClipEnable: flag,
    MultisampleEnable: flag,
    AntialiasedLineEnable: flag,
    LineRasterizationMode: oneOf(words`ALIASED ALPHA_ANTIALIASED QUADRILATERAL_WIDE QUADRILATERAL_NARROW`),
    ForcedSampleCount: count,
    ConservativeRaster: oneOf(['OFF', 'ON']),
  }),
  BlendState: fields({
    AlphaToCoverageEnable: flag,
    IndependentBlendEnable: flag,
    RenderTarget: listOf(TARGET_BLEND),
  }),
  DepthStencilState: fields({
    DepthEnable: flag,
    DepthWriteMask: oneOf(['ZERO', 'ALL']),
    DepthFunc: comparison,
    StencilEnable: flag,
    StencilReadMask: byte,
    StencilWriteMask: byte,
    FrontFace: FACE,
    BackFace: FACE,
    DepthBoundsTestEnable: flag,
  }),
  NumRenderTargets: count,
  RTVFormats: listOf(format),
  DSVFormat: format,
  SampleDesc: fields({ Count: count, Quality: integer(SAMPLE_PATTERNS) }),
  SampleMask: integer({ UINT_MAX, DEFAULT_SAMPLE_MASK: UINT_MAX }),
  ViewInstancingDesc: fields({
    ViewInstanceCount: count,
    pViewInstanceLocations: listOf(fields({ ViewportArrayIndex: count, RenderTargetArrayIndex: count })),
    Flags: bits({ NONE: 0, ENABLE_VIEW_INSTANCE_MASKING: 1 }, 1),
  }),
  NodeMask: count,
  Flags: bits(STATE_FLAGS, 0x1f),
  pRootSignature: refused(
    "is not for this file: give it with --root-signature, or the rule's root_signature",
  ),
  CachedPSO: refused('cannot be checked without the driver that made it'),
  ...{ VS: shader, HS: shader, DS: shader, GS: shader, PS: shader, AS: shader, MS: shader, CS: shader },
});

export type PipelineState = ValueOf<typeof STATE>;
export type InputElement = ValueOf<typeof INPUT_ELEMENT>;
export type StreamEntry = ValueOf<typeof STREAM_ENTRY>;
export type TargetBlend = ValueOf<typeof TARGET_BLEND>;

export function readState(source: SourceFile): PipelineState {
  return readSettings(source, STATE);
}
