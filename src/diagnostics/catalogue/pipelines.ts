import type { Entry, Example } from './entry.ts';

type Files = Readonly<Record<string, string>>;

/** Each file is assembled, packed or compiled by its extension, and then all are verified together. */
export function pipelineExample(files: Files, flags = '--pipeline'): Example {
  const names = Object.keys(files);
  const built = (name: string): string => name.replace(/\.\w+$/, '.cso');
  const command = (name: string): string =>
    name.endsWith('.asm') ? 'asm' : name.endsWith('.yaml') ? 'pack' : 'rootsig -E RS';
  const operands = names.map(built).filter((name) => !flags.includes(name));
  return {
    files,
    commands: [
      ...names.map((name) => `${command(name)} ${name} -o ${built(name)}`),
      `verify ${operands.join(' ')} ${flags}`,
    ],
  };
}

/** A signature as FXC's listing has it. Each row is name, index, mask, register, system value and format. */
export function signature(title: string, ...rows: string[]): string {
  const head = [
    `${title} signature:`,
    '',
    'Name Index Mask Register SysValue Format Used',
    '----',
    ...rows,
    '',
  ];
  return head.map((line) => `// ${line}`.trimEnd()).join('\n') + '\n';
}

const POSITION = 'SV_Position 0 xyzw 0 POS float xyzw';
const WRITES_POSITION = 'dcl_output_siv o0.xyzw, position\nret';
const VERTEX = `vs_5_0\n${WRITES_POSITION}`;
const PIXEL = 'ps_5_0\nret';
const tinted = (format: string): Example =>
  pipelineExample({
    'vertex.asm': `${signature('Output', POSITION, 'TINT 0 x 1 NONE float x')}vs_5_0\nret`,
    'pixel.asm': `${signature('Input', `TINT 0 x 1 NONE ${format}`)}${PIXEL}`,
  });
const hull = (output = 'triangle_cw'): string =>
  `hs_5_0\nhs_decls\ndcl_input_control_point_count 3\ndcl_output_control_point_count 3\ndcl_tessellator_domain domain_tri\ndcl_tessellator_output_primitive output_${output}`;
const domain = (points = 3, shape = 'tri'): string =>
  `ds_5_0\ndcl_input_control_point_count ${points}\ndcl_tessellator_domain domain_${shape}\nret`;
const tessellated = (hullText: string, domainText: string, more: Files = {}): Example =>
  pipelineExample({ 'vertex.asm': VERTEX, 'hull.asm': hullText, 'domain.asm': domainText, ...more });
const stage = (name: string, fields = ''): string =>
  `dxcontainer: 1\nparts:\n  - {part: PSV0, version: 1, stage: ${name}${fields}}`;

export const PIPELINE_CODES = {
  'stage-component-type': {
    cause: 'A stage reads an input as another type than the stage before it writes, such as uint for float.',
    example: tinted('uint'),
    fix: 'Let both stages use one struct.',
  },
  'stage-precision': {
    cause: 'An input and its output differ in minimum precision, such as min16float and float.',
    example: tinted('min16f'),
    fix: 'Let both stages use one struct.',
  },
  'stage-width': {
    cause:
      'An input has another number of components than the mesh or hull shader writes. After these stages it may not even have fewer.',
    example: tessellated(
      signature('Output', 'TINT 0 xy 0 NONE float xy') + hull(),
      signature('Input', 'TINT 0 x 0 NONE float x') + domain(),
    ),
    fix: 'Let both stages use one struct.',
  },
  'stage-output-unread': {
    cause: 'A domain shader does not take every control-point output and patch constant of its hull shader.',
    example: tessellated(signature('Output', 'TINT 0 x 0 NONE float x') + hull(), domain()),
    fix: 'Let both stages use the same two structs.',
  },
  'stage-system-value': {
    cause:
      'A stage reads a system value that the stage before it writes to another register, or that neither that stage nor the pipeline gives.',
    example: pipelineExample({
      'vertex.asm': VERTEX,
      'pixel.asm': 'ps_5_0\ndcl_input_ps_siv constant v1.x, rendertarget_array_index\nret',
    }),
    fix: 'Write it in the stage before, at the same place in the struct. After a geometry or a mesh shader, that holds for SV_PrimitiveID too.',
  },
  'stage-stream': {
    cause:
      "A pixel shader suits one of a geometry shader's streams, but not stream 0, which is the default. This is a note.",
    example: pipelineExample({
      'vertex.asm': VERTEX,
      'geometry.asm': `${signature('Output', `m1:${POSITION}`)}gs_5_0\nret`,
      'pixel.asm': signature('Input', 'SV_Position 0 xyzw 0 POS float') + PIXEL,
    }),
    fix: 'Set RasterizedStream in the stream-output description, or make the stream that is drawn the first.',
  },
  'stage-tessellator-domain': {
    cause: 'A hull shader and its domain shader have different domains.',
    example: tessellated(hull(), domain(3, 'quad')),
    fix: 'Give both the same [domain].',
  },
  'stage-control-points': {
    cause: "A domain shader's OutputPatch has another size than its hull shader's [outputcontrolpoints].",
    example: tessellated(hull(), domain(16)),
    fix: 'Give both the same count.',
  },
  'stage-primitive': {
    cause: 'A geometry shader takes another primitive than the tessellator makes.',
    example: tessellated(hull('point'), domain(), {
      'geometry.asm': 'gs_5_0\ndcl_inputprimitive triangle\nret',
    }),
    fix: "Make the geometry shader's input agree with the hull shader's [outputtopology].",
  },
  'stage-payload-size': {
    cause:
      "A mesh shader's payload has another size than the one that its amplification shader sends. Other members in the same size get a warning.",
    example: pipelineExample({
      'amplification.yaml': stage('amplification', ', info: {payloadSizeInBytes: 4}'),
      'mesh.yaml': stage('mesh', ', info: {payloadSizeInBytes: 64}'),
    }),
    fix: 'Let both stages use one struct.',
  },
  'pipeline-stages': {
    cause: 'The files are no whole pipeline: a stage comes twice, is missing, or does not go with another.',
    example: pipelineExample({ 'pixel.asm': PIXEL }),
    fix: 'Name the shaders of exactly one pipeline. For several that share a root signature, leave out --pipeline.',
  },
  'pipeline-shader-models': {
    cause: 'One pipeline has both DXBC and DXIL, or a state object has DXBC.',
    example: pipelineExample({ 'vertex.asm': VERTEX, 'pixel.yaml': stage('pixel') }),
    fix: 'Compile all its stages for shader model 6, or all for 5.1 and below.',
  },
  'pipeline-position': {
    cause: 'A pipeline has a pixel shader, and the stage that feeds the rasterizer writes no SV_Position.',
    example: pipelineExample({ 'vertex.asm': 'vs_5_0\nret', 'pixel.asm': PIXEL }),
    fix: 'Write SV_Position in that stage.',
  },
  'pipeline-input-layout': {
    cause:
      'A vertex shader has inputs from vertex buffers, and the root signature does not allow an input layout. Without --pipeline it is a warning.',
    example: pipelineExample({ 'vertex.asm': 'vs_5_0\ndcl_input v0.xy\nret', 'rs.hlsl': '#define RS ""' }),
    fix: 'Add ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT to RootFlags.',
  },
  'pipeline-unchecked': {
    cause:
      'A pipeline has no root signature, or a state object no shader config, so part of it could not be checked. This is a note.',
    example: pipelineExample({ 'compute.asm': 'cs_5_0\ndcl_uav_raw u0\ndcl_thread_group 1, 1, 1\nret' }),
    fix: 'Give the root signature, or declare a RaytracingShaderConfig in a library.',
  },
  'pipeline-unreadable': {
    cause: 'One of the files that are to be checked together cannot be read.',
    example: { files: { 'pixel.cso': 'no shader' }, commands: ['verify pixel.cso --pipeline'] },
    fix: 'Mend the error that is reported for that file.',
  },
} satisfies Record<string, Entry>;
