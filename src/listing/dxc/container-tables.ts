/** The comments that DXC makes from the parts beside the program. */
import { toHex } from '../../binary/bytes.ts';
import type { PartReader } from '../../container/part-reader.ts';
import { readDebugName, readShaderHash } from '../../container/parts/dxil.ts';
import { FEATURE_NAMES, FEATURES, readFeatures } from '../../container/parts/features.ts';
import { readPsv, type Psv } from '../../container/parts/psv0.ts';
import {
  COMPONENT_TYPES,
  NO_REGISTER,
  SYSTEM_VALUE_NAMES,
  type SignatureElement,
  type SignatureKind,
} from '../../container/parts/signature.ts';
import { formatHeading, formatRow, spacedMask } from '../columns.ts';
import {
  SIGNATURE_COLUMNS,
  SIGNATURE_TITLES,
  SIGNATURE_WIDTHS,
  specialRegister,
} from '../signature-table.ts';

const OPTIONAL_FEATURES = { bit40: 'Function uses derivatives', bit41: 'Function requires visible group' };
const DOMAINS = [undefined, 'isoline', 'tri', 'quad'];
const TESSELLATOR_OUTPUTS = [undefined, 'point', 'line', 'triangle_cw', 'triangle_ccw'];
const INPUT_PRIMITIVES = [
  undefined,
  'point',
  'line',
  'triangle',
  undefined,
  undefined,
  'lineadj',
  'triangleadj',
  ...Array.from({ length: 32 }, (_, at) => `patch${at + 1}`),
];
const OUTPUT_TOPOLOGIES = [undefined, 'point', undefined, 'line', undefined, 'triangle'];

function featureLines(names: readonly string[]): string[] {
  const section = (title: string, items: readonly string[]): string[] => [
    ` Note: shader ${title}:`,
    ...items.map((item) => `       ${item}`),
    '',
  ];
  const optional = Object.entries(OPTIONAL_FEATURES).flatMap(([name, text]) =>
    names.includes(name) ? text : [],
  );
  const required = names.flatMap((name) => FEATURES.at(FEATURE_NAMES.indexOf(name))?.description ?? []);
  if (names.length === 0) return [];
  return [
    '',
    ...section('requires additional functionality', required),
    ...(optional.length > 0 ? section('has optional feature flags set', optional) : []),
  ];
}

function elementRow(element: SignatureElement, isInput: boolean, hasStreams: boolean): string {
  const { name, index, mask, register, usage } = element;
  const systemValue = SYSTEM_VALUE_NAMES[element.systemValue] ?? 'NONE';
  const used = (isInput ? usage : ~usage) & 0xff;
  const [where, use] =
    register === NO_REGISTER
      ? [['N/A', specialRegister(name, systemValue)], used ? 'YES' : 'NO']
      : [[spacedMask(mask), register], spacedMask(used)];

  const label = hasStreams ? `m${element.stream}:${name}` : name;
  const format = COMPONENT_TYPES.at(element.componentType) ?? 'unknown';
  // A long system value takes the space before it.
  return (
    formatRow(SIGNATURE_WIDTHS, [label, index, ...where]) +
    systemValue.padStart(9) +
    format.padStart(8) +
    use.padStart(7)
  );
}

function signatureLines(parts: PartReader, kind: SignatureKind): string[] {
  const elements = parts.signature(kind)?.elements;
  if (!elements) return [];
  const hasStreams = elements.some(({ stream }) => stream !== 0);
  const rows =
    elements.length > 0
      ? [...elements.map((element) => elementRow(element, kind === 'input', hasStreams)), '']
      : ['no parameters'];
  return [
    '',
    `${SIGNATURE_TITLES[kind]} signature:`,
    '',
    ...formatHeading(SIGNATURE_WIDTHS, SIGNATURE_COLUMNS),
    ...rows,
  ].map((line) => line && ` ${line}`);
}

function stageLines({ stage, info, version, threads, groupSharedBytes }: Psv): string[] {
  const word = (names: readonly (string | undefined)[], value: number): string =>
    names.at(value) ?? 'invalid';
  const position = `OutputPositionPresent=${Number((info.outputPositionPresent & 0xff) !== 0)}`;
  const inputPoints = `InputControlPointCount=${info.inputControlPointCount}`;
  const group = [
    ...(version >= 2 ? [`NumThreads=(${threads.join(',')})`] : []),
    ...(version >= 4 ? [`NumBytesGroupSharedMemory: ${groupSharedBytes}`] : []),
  ];
  switch (stage) {
    case 'vertex':
      return ['Vertex Shader', position];
    case 'pixel':
      return [
        'Pixel Shader',
        `DepthOutput=${Number(info.depthOutput !== 0)}`,
        `SampleFrequency=${Number(info.sampleFrequency !== 0)}`,
      ];
    case 'hull':
      return [
        'Hull Shader',
        inputPoints,
        `OutputControlPointCount=${info.outputControlPointCount}`,
        `Domain=${word(DOMAINS, info.tessellatorDomain)}`,
        `OutputPrimitive=${word(TESSELLATOR_OUTPUTS, info.tessellatorOutputPrimitive)}`,
      ];
    case 'domain':
      return ['Domain Shader', inputPoints, position];
    case 'geometry':
      return [
        'Geometry Shader',
        `InputPrimitive=${word(INPUT_PRIMITIVES, info.inputPrimitive)}`,
        `OutputTopology=${word(OUTPUT_TOPOLOGIES, info.outputTopology)}`,
        `OutputStreamMask=${info.outputStreamMask}`,
        position,
      ];
    case 'compute':
      return ['Compute Shader', ...group];
    case 'amplification':
      return ['Amplification Shader', ...group];
    case 'mesh':
      return [
        'Mesh Shader',
        ...(version >= 1
          ? [`MeshOutputTopology=${word(['undefined', 'line', 'triangle'], info.meshOutputTopology)}`]
          : []),
        ...group,
      ];
    default:
      return [];
  }
}

function runtimeLines(psv: Psv): string[] {
  const { version, minWaveLanes, maxWaveLanes, flags } = psv;
  const counts = [
    `UsesViewID: ${psv.usesViewID !== 0}`,
    `SigInputElements: ${psv.inputs.length}`,
    `SigOutputElements: ${psv.outputs.length}`,
    `SigPatchConstOrPrimElements: ${psv.patchConstants.length}`,
    `SigInputVectors: ${psv.inputVectors}`,
    ...psv.outputVectors.map((vectors, stream) => `SigOutputVectors[${stream}]: ${vectors}`),
  ];
  const lines = [
    ...stageLines(psv),
    ...(minWaveLanes === maxWaveLanes
      ? [`WaveSize=${minWaveLanes}`]
      : [`MinimumExpectedWaveLaneCount: ${minWaveLanes}`, `MaximumExpectedWaveLaneCount: ${maxWaveLanes}`]),
    ...(version >= 1 ? counts : []),
    ...(version >= 3 ? [`EntryFunctionName: ${psv.entryPoint}`] : []),
    ...(flags === undefined ? [] : [`LinAlgRuntimeInfoPresent: ${psv.linearAlgebra !== undefined}`]),
  ];
  return [
    '',
    ' Pipeline Runtime Information: ',
    '',
    'PSVRuntimeInfo:',
    ...lines.map((line) => ` ${line}`),
    '',
  ];
}

/** Each line is what follows the semicolon. */
export function containerTables(parts: PartReader): string[] {
  const debugName = parts.read('ILDN', readDebugName)?.name;
  const hash = parts.read('HASH', readShaderHash);
  return [
    ...featureLines(parts.read('SFI0', readFeatures) ?? []),
    ...(['input', 'output', 'patchConstant'] as const).flatMap((kind) => signatureLines(parts, kind)),
    ...(debugName ? [` shader debug name: ${debugName}`] : []),
    ...(hash
      ? [` shader hash: ${toHex(hash.digest)}${hash.includesSource ? ' (includes source)' : ''}`]
      : []),
    ...(parts.read('PSV0', (part) => runtimeLines(readPsv(part, parts.profile()?.stage))) ?? []),
  ];
}
