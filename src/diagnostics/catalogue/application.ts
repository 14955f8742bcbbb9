import { dumpExample, type Entry, type Example } from './entry.ts';
import { pipelineExample, signature } from './pipelines.ts';

const EMPTY_CONTAINER = 'dxcontainer: 1\nparts: []';

const VERTEX = `${signature('Input', 'POSITION 0 xyz 0 NONE float xyz')}${signature('Output', 'SV_Position 0 xyzw 0 POS float xyzw')}vs_5_0\nret`;
const pixel = (type: string, mask = 'xyzw'): string =>
  `${signature('Output', `SV_Target 0 ${mask} 0 TARGET ${type} ${mask}`)}ps_5_0\nret`;

function withFile(example: Example, name: string, text: string): Example {
  return { ...example, files: { ...example.files, [name]: text } };
}

function stateExample(state: string, shaders: Record<string, string> = { 'vertex.asm': VERTEX }): Example {
  return withFile(pipelineExample(shaders, '--pipeline --state state.yaml'), 'state.yaml', state);
}

const targetExample = (state: string, type = 'float', mask?: string): Example =>
  stateExample(state, { 'vertex.asm': VERTEX, 'pixel.asm': pixel(type, mask) });
const blending = (format: string, fields: string): string =>
  `RTVFormats: [${format}]\nBlendState: {RenderTarget: [{${fields}}]}`;

const bindingExample = (program: string, clauses: string): Example =>
  pipelineExample({ 'shader.asm': program, 'rs.hlsl': `#define RS "${clauses}"` }, '--root-signature rs.cso');

const reading = (access: string, index: string): string =>
  `ps_5_0\ndcl_constantbuffer CB0[2], ${access}\ndcl_temps 1\nmov r0.x, cb0[${index}].x\nret`;
const READS_CONSTANTS = reading('immediateIndexed', '1');
const WITH_GAPS = `dxcontainer: 1
parts:
  - part: RDEF
    creator: ""
    target: ps_5_0
    bindings: [{name: Push, kind: cbuffer, register: 0}]
    buffers:
      - name: Push
        size: 32
        variables: [{name: weights, offset: 0, size: 20, type: {name: float, class: scalar, type: float, elements: 2}}]
  - part: SHEX
    program: |
${READS_CONSTANTS.replace(/^/gm, '      ')}`;

export const APPLICATION_CODES = {
  'header-table-key': {
    cause:
      "Two shaders of a header's table have the same name, or the same family, macros and shader model, so a search could find only one.",
    example: dumpExample(EMPTY_CONTAINER, 'header shader.cso shader.cso --table -o shaders.h'),
    fix: 'Rename one, give it a macro of its own, or put it in another header.',
  },
  'header-match-unknown': {
    cause:
      'No shader uses a struct or a buffer of the name that is to be matched, so nothing would be checked.',
    example: dumpExample(EMPTY_CONTAINER, 'header shader.cso --match Frame=game::Frame -o checks.h'),
    fix: "Mend the name, or add a shader that uses it. A bindless type is only in the files of 'compile --interface'.",
  },
  'header-match-unchecked': {
    cause:
      'A matched struct has bit fields, or a shader has layouts that cannot be seen, so the assertions may miss a difference. This is a warning.',
    example: {
      files: {
        'push.yaml': WITH_GAPS,
        'bare.asm': READS_CONSTANTS,
      },
      commands: [
        'pack push.yaml -o push.cso',
        'asm bare.asm -o bare.cso',
        'header push.cso bare.cso --match Push=Push -o checks.h',
      ],
    },
    fix: "Give the unstripped shaders and the files of 'compile --interface'. In place of bit fields, use a uint and shifts.",
  },
  'binding-constants-indexed': {
    cause:
      'A shader reads root constants at an index that is no literal. This is a warning for DXBC, and an error for DXIL, which Direct3D refuses.',
    example: bindingExample(
      reading('dynamicIndexed', 'r0.x + 0'),
      'RootConstants(num32BitConstants = 8, b0)',
    ),
    fix: 'Bind the buffer as a CBV, or use only literal indices.',
  },
  'binding-constants-array': {
    cause:
      'Root constants fill an array whose elements each take a whole register, so values that the application packs are misread. This is a warning.',
    example: pipelineExample(
      { 'shader.yaml': WITH_GAPS, 'rs.hlsl': '#define RS "RootConstants(num32BitConstants = 5, b0)"' },
      '--root-signature rs.cso',
    ),
    fix: 'Declare an array of four-component vectors, or leave the same gaps in the values.',
  },
  'binding-root-array': {
    cause:
      'An unbounded array of resources starts at a root descriptor or at root constants, which bind one resource.',
    example: bindingExample(
      'cs_5_1\ndcl_resource_raw T0[0:*], space=0\ndcl_thread_group 1, 1, 1\nret',
      'SRV(t0)',
    ),
    fix: 'Bind it with a descriptor table.',
  },
  'settings-invalid': {
    cause: 'A state or device file is not YAML, or has a field or a value that d3d12.h does not.',
    example: stateExample('PrimitiveTopologyType: TRIANGEL'),
    fix: 'Use the field names of d3d12.h, and its values without their prefixes.',
  },
  'state-stages': {
    cause:
      'The state has a part that these shaders cannot have, such as an input layout for a mesh or a compute shader.',
    example: stateExample('DSVFormat: D32_FLOAT', { 'compute.asm': 'cs_5_0\ndcl_thread_group 1, 1, 1\nret' }),
    fix: 'Remove that part, or give the state of these shaders.',
  },
  'state-input-layout': {
    cause: 'The input layout is not valid, whatever the shader.',
    example: stateExample(
      'InputLayout: [{SemanticName: POSITION, Format: R32G32B32_FLOAT, AlignedByteOffset: 2}]',
    ),
    fix: 'Mend the element that the message points to.',
  },
  'state-input-missing': {
    cause:
      'The vertex shader has an input that the input layout lacks. Direct3D asks for it even if the code never reads it.',
    example: stateExample('InputLayout: [{SemanticName: NORMAL}]'),
    fix: 'Add the element, or remove the input.',
  },
  'state-input-type': {
    cause:
      'A vertex element is a float, a signed or an unsigned integer, and the shader takes it as another of these. Direct3D hands on the bits. This is a warning.',
    example: stateExample('InputLayout: [{SemanticName: POSITION, Format: R16G16B16A16_UINT}]'),
    fix: 'Change the format or the type. UNORM and SNORM formats give floats.',
  },
  'state-topology': {
    cause:
      'The topology type is not the one that the hull, geometry or mesh shader needs, or it is PATCH with no hull shader.',
    example: stateExample('PrimitiveTopologyType: PATCH'),
    fix: 'Write the type that the message names.',
  },
  'state-render-targets': {
    cause: 'There are more than eight render targets, or one beyond NumRenderTargets has a format.',
    example: targetExample('NumRenderTargets: 1\nRTVFormats: [R16_FLOAT, R16_FLOAT]'),
    fix: 'Count the target, or make its format UNKNOWN.',
  },
  'state-target-format': {
    cause:
      'A format cannot be that of a render target or of a depth buffer. Direct3D creates the pipeline, and draws nothing there. This is a warning.',
    example: targetExample('DSVFormat: R32_FLOAT'),
    fix: 'Give the format of the view, and not that of the resource.',
  },
  'state-target-type': {
    cause:
      'The pixel shader writes floats to an integer target, or the reverse, which leaves the result undefined. Where only the sign differs, this is a warning.',
    example: targetExample('RTVFormats: [R32_UINT]'),
    fix: 'Change the format or the type.',
  },
  'state-target-unbound': {
    cause:
      'The pixel shader writes a target, a depth or a stencil value that the pipeline does not have, or a test is enabled without its buffer. This is a warning.',
    example: targetExample('RTVFormats: []'),
    fix: 'Add the format, unless the value is meant to be dropped.',
  },
  'state-target-unwritten': {
    cause:
      "The write mask stores a channel that the pixel shader's output does not have, so that channel is undefined. This is a warning.",
    example: targetExample(blending('R16G16_FLOAT', 'RenderTargetWriteMask: ALL'), 'float', 'x'),
    fix: 'Widen the output, or narrow the mask.',
  },
  'state-blend': {
    cause:
      'Direct3D refuses the blend state: an integer target blends, a logic operation meets blending or a format that is not UINT, or alpha blends by a colour.',
    example: targetExample(blending('R32_UINT', 'BlendEnable: true'), 'uint'),
    fix: 'Mend the field that the message points to. Without IndependentBlendEnable, the first description holds for every target.',
  },
  'state-blend-ignored': {
    cause:
      'A render target has a blend description of its own, which Direct3D does not read without IndependentBlendEnable. This is a warning.',
    example: targetExample('BlendState: {RenderTarget: [{BlendEnable: false}, {BlendEnable: true}]}'),
    fix: 'Set IndependentBlendEnable.',
  },
  'state-dual-source': {
    cause:
      'A blend factor reads the second source, but the pixel shader has no SV_Target1, or another render target is in use.',
    example: targetExample(blending('R16_FLOAT', 'BlendEnable: true, DestBlend: SRC1_COLOR')),
    fix: 'Write SV_Target0 and SV_Target1, and bind one render target.',
  },
  'state-depth-stencil': {
    cause: 'A depth or stencil test is enabled, and its function is NONE.',
    example: stateExample('DepthStencilState: {DepthEnable: true, DepthFunc: NONE}'),
    fix: 'Name a comparison.',
  },
  'state-samples': {
    cause:
      'A sample count or quality does not exist, or ForcedSampleCount meets depth, multisampled targets or a shader that runs for each sample.',
    example: stateExample('SampleDesc: {Count: 3}'),
    fix: 'Mend the field that the message points to.',
  },
  'state-rasterizer': {
    cause:
      'Conservative rasterization does not suit the fill mode or the pixel shader, or the view instances are too many.',
    example: stateExample('RasterizerState: {FillMode: WIREFRAME, ConservativeRaster: ON}'),
    fix: 'Mend the field that the message points to.',
  },
  'state-stream-output': {
    cause:
      "Stream output names what the shader does not write, does not fit its buffers, or lacks the root signature's flag.",
    example: stateExample('StreamOutput: {pSODeclaration: [{SemanticName: COLOR, ComponentCount: 4}]}'),
    fix: 'Mend the entry that the message points to.',
  },
  'device-too-weak': {
    cause:
      'A shader, a root signature or the state needs more than the device file gives. The notes name each file, and what it needs.',
    example: withFile(
      pipelineExample(
        { 'rs.hlsl': '#define RS "DescriptorTable(CBV(b0, numDescriptors = 15))"' },
        '--device device.yaml',
      ),
      'device.yaml',
      'ResourceBindingTier: 2',
    ),
    fix: 'Raise the minimum specification, or keep those shaders for better devices, in a test of their own.',
  },
} satisfies Record<string, Entry>;
