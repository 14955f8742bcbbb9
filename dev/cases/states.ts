/**
 * Pipelines with a state file, in two versions as in pipelines.ts. The verdicts are model-labelled from the debug layer's
 * messages, and from what vkd3d-proton's tests record where they have the case.
 */
import type { Code } from '../../src/diagnostics/catalogue.ts';
import {
  ds,
  gs,
  hs,
  ms,
  pipeline,
  ps,
  vs,
  WARNS,
  WHOLE,
  type Pipeline,
  type Shader,
} from './pipeline-parts.ts';

const state = (
  name: string,
  code: Code,
  shaders: Shader[],
  text: string,
  more: Partial<Pipeline> = {},
): Pipeline => pipeline(name, code, shaders, { ...WHOLE, state: text, ...more });

const READS: Shader[] = [
  [
    'vs',
    'float4 main(float3 p : POSITION, uint2 j : JOINTS1, uint v : SV_VertexID) : SV_Position { return p.xyzz + j.x + v; }',
  ],
];
const POSITION = 'SemanticName: Position, Format: R32G32B32_FLOAT';
const JOINTS = 'SemanticName: JOINTS, SemanticIndex: 1, Format: R8G8_UINT';
const layout = (...elements: string[]): string =>
  `InputLayout:\n${elements.map((one) => `  - {${one}}`).join('\n')}`;
const withElement = (name: string, fields: string): Pipeline =>
  state(name, 'state-input-layout', READS, layout(POSITION, JOINTS, fields));

const writes = (outputs: string): Shader[] => [
  vs(),
  ['ps', `struct O { ${outputs} }; O main() { return (O)1; }`],
];
const COLOR = writes('float4 a : SV_Target0;');
const ID = writes('uint4 a : SV_Target0;');
const TWO = writes('float4 a : SV_Target0; float4 b : SV_Target1;');
const DEPTH = writes('float z : SV_Depth;');
const blend = (formats: string, ...targets: string[]): string =>
  `RTVFormats: [${formats}]\nBlendState:\n  RenderTarget: [${targets.map((one) => `{${one}}`).join(', ')}]`;
const INDEPENDENT = '\n  IndependentBlendEnable: ';
const DUAL = 'BlendEnable: true, DestBlend: SRC1_COLOR';

const STREAMS: Shader[] = [vs('float2 uv : UV;')];
const streamOut = (entries: string, more = ''): string =>
  `StreamOutput: {pSODeclaration: [${entries}]${more}}`;
const UV = 'SemanticName: UV, ComponentCount';
const streamed = (name: string, entries: string, more?: string): Pipeline =>
  state(name, 'state-stream-output', STREAMS, streamOut(entries, more));
const TWO_STREAMS: Shader = [
  'gs',
  `struct I { float4 p : SV_Position; }; struct A { float4 x : X; }; struct B { float4 p : SV_Position; };
  [maxvertexcount(2)] void main(point I v[1], inout PointStream<A> a, inout PointStream<B> b) { a.Append((A)1); b.Append((B)1); }`,
];

// prettier-ignore
export const STATES: readonly Pipeline[] = [
  state('an input that the layout lacks', 'state-input-missing', READS, layout(POSITION, JOINTS.replace('1', '«1¦0»'))),
  state('an integer input of a normalised format', 'state-input-type', READS, layout(POSITION, JOINTS.replace('UINT', '«UINT¦UNORM»')), WARNS),
  withElement('a semantic that comes twice', 'SemanticName: joints, SemanticIndex: «0¦1»'),
  withElement('a semantic that ends in a digit', 'SemanticName: UV«¦0»'),
  withElement('a vertex format that is sRGB', 'SemanticName: C, Format: R8G8B8A8_UNORM«¦_SRGB»'),
  withElement('an element that is not aligned', 'SemanticName: C, Format: R16«¦G16»_FLOAT, AlignedByteOffset: 14'),
  withElement('an element beyond the largest vertex', 'SemanticName: C, Format: R32G32_FLOAT, AlignedByteOffset: «2040¦2044»'),
  withElement('a slot that does not exist', 'SemanticName: C, InputSlot: «31¦32»'),
  withElement('a step rate for each vertex', 'SemanticName: C, InputSlot: 1, InputSlotClass: PER_«INSTANCE¦VERTEX»_DATA, InstanceDataStepRate: 1'),
  state('two classes in one slot', 'state-input-layout', READS, layout(`${POSITION}, InputSlotClass: PER_VERTEX_DATA`, `${JOINTS}, InputSlot: «1¦0», InputSlotClass: PER_INSTANCE_DATA`)),
  state('an element that a better device would not have to align', 'state-input-layout', READS, layout(`${POSITION}, AlignedByteOffset: 3`, JOINTS), { device: 'UnrestrictedVertexElementAlignmentSupported: «true¦false»' }),
  state('a layout that the root signature does not allow', 'pipeline-input-layout', [vs()], layout(POSITION), { rootSignature: '«RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT)¦»' }),
  state('an input layout for a mesh shader', 'state-stages', [ms(), ps()], `InputLayout: [«¦{${POSITION}}»]`),
  state('a depth format for a compute shader', 'state-stages', [['cs', '[numthreads(1, 1, 1)] void main() {}']], '«NodeMask: 1¦DSVFormat: D32_FLOAT»'),
  state('triangles for a hull shader', 'state-topology', [vs(), hs(), ds()], 'PrimitiveTopologyType: «PATCH¦TRIANGLE»'),
  state('patches without a hull shader', 'state-topology', COLOR, 'PrimitiveTopologyType: «LINE¦PATCH»'),
  state('no topology', 'state-topology', COLOR, 'PrimitiveTopologyType: «POINT¦UNDEFINED»'),
  state("another topology than a geometry shader's", 'state-topology', [vs(), gs('', 'lineadj I v[4]')], 'PrimitiveTopologyType: «LINE¦TRIANGLE»'),
  state("another topology than a mesh shader's", 'state-topology', [ms(), ps()], 'PrimitiveTopologyType: «UNDEFINED¦LINE»'),
  state('a depth test with no position', 'pipeline-position', [['vs', 'float4 main() : «SV_Position¦A» { return 1; }']], 'DepthStencilState: {DepthEnable: true}'),
  state('a format beyond the count', 'state-render-targets', COLOR, 'NumRenderTargets: 1\nRTVFormats: [R16_FLOAT, «UNKNOWN¦R16_FLOAT»]'),
  state('nine render targets', 'state-render-targets', COLOR, `RTVFormats: [${'R8_UNORM, '.repeat(8)}«¦R8_UNORM»]`),
  state('floats for an integer target', 'state-target-type', COLOR, 'RTVFormats: [R8G8B8A8_«SNORM¦UINT»]'),
  state('integers for a normalised target', 'state-target-type', ID, 'RTVFormats: [R8G8B8A8_«UINT¦UNORM»]'),
  state('unsigned integers for a signed target', 'state-target-type', ID, 'RTVFormats: [R32_«UINT¦SINT»]', WARNS),
  state('a typeless target', 'state-target-format', COLOR, 'RTVFormats: [R32_«FLOAT¦TYPELESS»]', WARNS),
  state('a colour format for depth', 'state-target-format', COLOR, 'DSVFormat: «D¦R»32_FLOAT', WARNS),
  state('an output with no target', 'state-target-unbound', TWO, 'RTVFormats: [R8_UNORM«, R8_UNORM¦»]', WARNS),
  state('a second source, which needs no target', 'state-target-unbound', TWO, blend('R8_UNORM', `«${DUAL}¦»`), WARNS),
  state('a depth output with no buffer', 'state-target-unbound', DEPTH, 'DSVFormat: «D16_UNORM¦UNKNOWN»', WARNS),
  state('a stencil test with no stencil', 'state-target-unbound', COLOR, 'DSVFormat: D32_FLOAT«_S8X24_UINT¦»\nDepthStencilState: {StencilEnable: true}', WARNS),
  state('a depth test with no function', 'state-depth-stencil', COLOR, 'DepthStencilState: {DepthEnable: «false¦true», DepthFunc: NONE}'),
  state('a channel that is stored and not written', 'state-target-unwritten', writes('float2 a : SV_Target;'), blend('R11G11B10_FLOAT', 'RenderTargetWriteMask: RED | «ALPHA¦BLUE»'), WARNS),
  state('blending on an integer target', 'state-blend', ID, blend('R32_UINT', 'BlendEnable: «false¦true», RenderTargetWriteMask: 0')),
  state('blending on an integer target that the shader writes', 'state-blend', writes('«float z : SV_Depth¦uint4 a : SV_Target0»;'), blend('R32_UINT', 'BlendEnable: true')),
  state("the first target's blending on an integer one", 'state-blend', writes('float4 a : SV_Target0; uint b : SV_Target1;'), `${blend('R16_FLOAT, R32_UINT', 'BlendEnable: true')}${INDEPENDENT}«true¦false»`),
  state('a logic operation on floats', 'state-blend', COLOR, blend('R8_UNORM', 'LogicOpEnable: «false¦true»')),
  state('a logic operation with independent blending', 'state-blend', ID, `${blend('R8_UINT', 'LogicOpEnable: true')}${INDEPENDENT}«false¦true»`),
  state('alpha that blends by a colour', 'state-blend', COLOR, blend('R8_UNORM', 'BlendEnable: true, SrcBlendAlpha: SRC_«ALPHA¦COLOR»')),
  state('a second blend description that is not read', 'state-blend-ignored', COLOR, `${blend('R8_UNORM', '', 'BlendEnable: true')}${INDEPENDENT}«true¦false»`, WARNS),
  state('a second source that is not written', 'state-dual-source', writes('float4 a : SV_Target0; «float4 b : SV_Target1;¦»'), blend('R8_UNORM', DUAL)),
  state('a second source and a second target', 'state-dual-source', TWO, blend('R8_UNORM, «UNKNOWN¦R8_UNORM», R8_UNORM', DUAL)),
  state('a second source and a second target that blends', 'state-dual-source', TWO, `${blend('R8_UNORM', DUAL, 'BlendEnable: «false¦true»')}${INDEPENDENT}true`),
  state('a second source for the second target', 'state-dual-source', TWO, `${blend('R8_UNORM, R8_UNORM', '', 'BlendEnable: true, SrcBlend: «SRC¦SRC1»_ALPHA')}${INDEPENDENT}true`),
  state('three samples', 'state-samples', COLOR, 'SampleDesc: {Count: «4¦3»}'),
  state('a quality for one sample', 'state-samples', COLOR, 'SampleDesc: {Count: «2¦1», Quality: 1}'),
  state('forced samples with a depth test', 'state-samples', COLOR, 'RasterizerState: {ForcedSampleCount: «0¦4»}\nDepthStencilState: {DepthEnable: true}'),
  state('forced samples with multisampled targets', 'state-samples', COLOR, 'RasterizerState: {ForcedSampleCount: «1¦4»}\nSampleDesc: {Count: 4}'),
  state('forced samples with a depth output', 'state-samples', DEPTH, 'RasterizerState: {ForcedSampleCount: «0¦1»}'),
  state('forced samples with a shader for each sample', 'state-samples', [vs('float4 a : A;'), ps('«centroid¦sample» float4 a : A;', '', 'i.a')], 'RasterizerState: {ForcedSampleCount: 4}'),
  state('conservative wireframes', 'state-rasterizer', COLOR, 'RasterizerState: {ConservativeRaster: ON, FillMode: «SOLID¦WIREFRAME»}'),
  state('inner coverage without conservative rasterization', 'state-rasterizer', [vs(), ['ps', 'float4 main(uint c : SV_InnerCoverage) : SV_Target { return c; }']], 'RasterizerState: {ConservativeRaster: «ON¦OFF»}'),
  state('five views', 'state-rasterizer', COLOR, 'ViewInstancingDesc: {ViewInstanceCount: «4¦5»}'),
  streamed('a streamed value that is not written', '{SemanticName: «uv¦UW», ComponentCount: 2}'),
  streamed('more streamed components than are written', `{${UV}: 1, StartComponent: «1¦2»}`),
  streamed('a component that is streamed twice', `{${UV}: 1}, {${UV}: 1, StartComponent: «1¦0»}`),
  streamed('a stream that the shader lacks', `{${UV}: 1, Stream: «0¦1»}`),
  streamed('a buffer of gaps', `{${UV}: 2}, {SemanticName: null, ComponentCount: 5, OutputSlot: «0¦1»}`),
  streamed('a stride that is too small', `{${UV}: 2}, {SemanticName: null, ComponentCount: 1}`, ', pBufferStrides: [«12¦8»]'),
  streamed('a stride that is not whole components', `{${UV}: 2}`, ', pBufferStrides: [«12¦10»]'),
  streamed('a wrong count of entries', `{${UV}: 2}`, ', NumEntries: «1¦2»'),
  streamed('a rasterized stream that does not exist', `{${UV}: 2}`, ', RasterizedStream: «NO_RASTERIZED_STREAM¦4»'),
  state('stream output that the root signature does not allow', 'state-stream-output', STREAMS, streamOut(`{${UV}: 2}`), { rootSignature: '«RootFlags(ALLOW_STREAM_OUTPUT)¦»' }),
  state('two streams into one buffer', 'state-stream-output', [vs(), TWO_STREAMS], streamOut('{SemanticName: X, ComponentCount: 4}, {SemanticName: SV_Position, ComponentCount: 4, Stream: 1, OutputSlot: «1¦0»}')),
  state('a rasterized stream that does not suit the pixel shader', 'state-stream-output', [vs(), TWO_STREAMS, ps()], 'StreamOutput: {RasterizedStream: «1¦0»}'),
];
