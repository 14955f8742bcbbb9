/** The `--- !dxcontainer` YAML of LLVM's obj2yaml and yaml2obj. Version 22 has no form for most parts' contents. */
import type { Region } from '../../binary/region.ts';
import { newContainer, writeContainer, writeSigned, type Part } from '../../container/container.ts';
import { PartReader } from '../../container/part-reader.ts';
import * as dxil from '../../container/parts/dxil.ts';
import { FEATURE_NAMES, readFeatures, writeFeatures } from '../../container/parts/features.ts';
import { readPsv, writePsv } from '../../container/parts/psv0.ts';
import {
  readSignature,
  writeSignature,
  type Signature,
  type SignatureElement,
} from '../../container/parts/signature.ts';
import { STAGES, type Stage } from '../../container/profile.ts';
import { unlessRejected, type Report } from '../../diagnostics/diagnostic.ts';
import { decodeRts0, encodeRts0 } from '../../rootsig/rts0.ts';
import { words } from '../../support/words.ts';
import { formatYaml } from '../../text/document.ts';
import { typed, type PartForm } from '../form.ts';
import {
  boolean,
  converted,
  integer,
  itemsOf,
  keysOf,
  listOf,
  readFourCC,
  record,
  rejectKey,
  text,
  u16,
  u32,
  u8,
  type Node,
  type Shape,
} from '../../text/shape.ts';
import { packCompilerVersion, packDebugName, packSourceInfo } from './debug-parts.ts';
import { COMPONENT_TYPES, LATEST_VERSION, psvShape } from './psv.ts';
import { rootSignatureShape } from './root-signature.ts';
import { at, byteList, enumeration, Unnamed } from './shapes.ts';

/** A part without contents costs no text for its size, so the size needs a bound. */
const MAX_FILLED_SIZE = 64 * 1024 * 1024;

const FEATURE_KEYS = words`
  Doubles ComputeShadersPlusRawAndStructuredBuffers UAVsAtEveryStage Max64UAVs MinimumPrecision
  DX11_1_DoubleExtensions DX11_1_ShaderExtensions LEVEL9ComparisonFiltering TiledResources StencilRef
  InnerCoverage TypedUAVLoadAdditionalFormats ROVs ViewportAndRTArrayIndexFromAnyShaderFeedingRasterizer
  WaveOps Int64Ops ViewID Barycentrics NativeLowPrecision ShadingRate Raytracing_Tier_1_1 SamplerFeedback
  AtomicInt64OnTypedResource AtomicInt64OnGroupShared DerivativesInMeshAndAmpShaders
  ResourceDescriptorHeapIndexing SamplerDescriptorHeapIndexing RESERVED AtomicInt64OnHeapResource
  AdvancedTextureOps WriteableMSAATextures SampleCmpWithGradientOrBias ExtendedCommandInfo NextUnusedBit
`;

const SYSTEM_VALUES = {
  ...words`
    Undefined Position ClipDistance CullDistance RenderTargetArrayIndex ViewPortArrayIndex VertexID
    PrimitiveID InstanceID IsFrontFace SampleIndex
  `,
  11: 'FinalQuadEdgeTessfactor',
  12: 'FinalQuadInsideTessfactor',
  13: 'FinalTriEdgeTessfactor',
  14: 'FinalTriInsideTessfactor',
  15: 'FinalLineDetailTessfactor',
  16: 'FinalLineDensityTessfactor',
  23: 'Barycentrics',
  24: 'ShadingRate',
  25: 'CullPrimitive',
  64: 'Target',
  65: 'Depth',
  66: 'Coverage',
  67: 'DepthGE',
  68: 'DepthLE',
  69: 'StencilRef',
  70: 'InnerCoverage',
};

const features: Shape<string[]> = {
  show(names) {
    if (names.some((name) => FEATURE_NAMES.indexOf(name) >= FEATURE_KEYS.length)) throw new Unnamed();
    return Object.fromEntries(FEATURE_KEYS.map((key, bit) => [key, names.includes(FEATURE_NAMES[bit])]));
  },
  read: (node) =>
    keysOf(node).flatMap((key) => {
      if (!FEATURE_KEYS.includes(key)) rejectKey(node, key, FEATURE_KEYS);
      return boolean.read(node.child(key)) ? [FEATURE_NAMES[FEATURE_KEYS.indexOf(key)]] : [];
    }),
};

const element = record<Omit<SignatureElement, 'unused' | 'nameAt'>>({
  stream: at('Stream', u32),
  name: at('Name', text),
  index: at('Index', u32),
  systemValue: at('SystemValue', enumeration(SYSTEM_VALUES)),
  componentType: at('CompType', COMPONENT_TYPES),
  register: at('Register', u32),
  mask: at('Mask', u8),
  usage: at('ExclusiveMask', u8),
  minPrecision: at(
    'MinPrecision',
    enumeration({
      ...['Default', 'Float16', 'Float2_8', 'Reserved', 'SInt16', 'UInt16'],
      0xf0: 'Any16',
      0xf1: 'Any10',
    }),
  ),
});
const signature = converted(
  record({ Parameters: listOf(element) }),
  ({ elements }: Signature) => ({ Parameters: elements }),
  (shown) => ({ elements: shown.Parameters, padding: 0 }),
);

const program = record<dxil.DxilProgram>(
  {
    major: at('MajorVersion', integer(0xf)),
    minor: at('MinorVersion', integer(0xf)),
    stage: at(
      'ShaderKind',
      converted(
        integer(STAGES.length - 1),
        (stage: Stage) => STAGES.findIndex(({ name }) => name === stage),
        (kind) => STAGES[kind].name,
      ),
    ),
    dxilMajor: at('DXILMajorVersion', u8),
    dxilMinor: at('DXILMinorVersion', u8),
    bitcode: at('DXIL', byteList, new Uint8Array()),
  },
  ['Size', 'DXILSize', 'DXILOffset'],
);

interface Form extends PartForm {
  readonly key: string;
}

function form<T>(key: string, ...args: Parameters<typeof typed<T>>): Form {
  return { key, ...typed(...args) };
}

const PROGRAM = form('Program', program, dxil.readDxilProgram, dxil.writeDxilProgram);
const SIGNATURE = form('Signature', signature, readSignature, writeSignature);
const FORMS = new Map<string, Form>([
  [
    'DXIL',
    {
      ...PROGRAM,
      // Left out, the size would be written in bytes where the format has words.
      show: (part, ...rest) => ({ Size: part.bytes.length >> 2, ...PROGRAM.show(part, ...rest) }),
    },
  ],
  ['SFI0', form('Flags', features, readFeatures, writeFeatures)],
  [
    'HASH',
    form(
      'Hash',
      record<dxil.ShaderHash>({
        includesSource: at('IncludesSource', boolean),
        digest: at(
          'Digest',
          converted(
            listOf(u8, 16, 16),
            (digest: Uint8Array) => [...digest],
            (shown) => Uint8Array.from(shown),
          ),
        ),
      }),
      dxil.readShaderHash,
      dxil.writeShaderHash,
    ),
  ],
  ['PSV0', form('PSVInfo', psvShape, (part, _, stage) => readPsv(part, stage), writePsv)],
  ['RTS0', form('RootSignature', rootSignatureShape, decodeRts0, encodeRts0)],
  ['ISG1', SIGNATURE],
  ['OSG1', SIGNATURE],
  ['PSG1', SIGNATURE],
]);

/** What later versions of LLVM hold as well. */
const NEWER_FORMS = new Map<string, Omit<Form, 'show'>>([
  ['ILDB', PROGRAM],
  ['ILDN', { key: 'DebugName', read: packDebugName }],
  ['PRIV', { key: 'PrivateData', read: (node) => byteList.read(node) }],
  ['SRCI', { key: 'SourceInfo', read: packSourceInfo }],
  ['VERS', { key: 'CompilerVersion', read: packCompilerVersion }],
]);

const header = record(
  {
    digest: at<Uint8Array>('Hash', byteList),
    version: at<{ Major: number; Minor: number }>('Version', record({ Major: u16, Minor: u16 })),
  },
  ['FileSize', 'PartCount', 'PartOffsets'],
);

function showContents(part: Region, fourCC: string, stage: Stage | undefined): object | undefined {
  const known = FORMS.get(fourCC);
  try {
    return unlessRejected(() => known && { [known.key]: known.show(part, fourCC, stage) });
  } catch (error) {
    if (!(error instanceof Unnamed)) throw error;
    return undefined;
  }
}

/** Warns of each part that the format cannot hold. */
export function dumpLlvm(file: Region, report: Report): string {
  const reader = new PartReader(file);
  const { digest, major, minor, parts } = reader.container;
  const shown = parts.map(({ fourCC, data }) => {
    const part = file.child(data, fourCC);
    const contents = showContents(part, fourCC, reader.profile()?.stage);
    if (!contents && data.some((byte) => byte !== 0))
      report.warning(
        'dump-lossy',
        part.place(),
        "LLVM's YAML cannot hold this part's contents; only its size is written",
      );
    if (contents && fourCC === 'PSV0' && readPsv(part).version > LATEST_VERSION)
      report.warning(
        'dump-lossy',
        part.place(),
        `it is written as version ${LATEST_VERSION}, the last that LLVM knows`,
      );
    // LLVM pads a signature's strings, which old compilers did not.
    return { Name: fourCC, Size: contents ? (data.length + 3) & ~3 : data.length, ...contents };
  });
  const document = {
    Header: {
      ...(header.show({ digest, version: { Major: major, Minor: minor } }) as object),
      PartCount: parts.length,
    },
    Parts: shown,
  };
  return `--- !dxcontainer\n${formatYaml(document, Infinity)}...\n`;
}

/** Offsets are derived. The container is signed unless its hash is all zeros. */
export function packLlvm(root: Node): Uint8Array {
  const { digest, version } = header.read(root.child('Header'));
  let filled = 0;
  const readPart = (node: Node): Part => {
    const name = node.child('Name');
    // LLVM takes the name as a C string, which a NUL would end.
    text.read(name);
    const fourCC = readFourCC(name);
    const known = FORMS.get(fourCC) ?? NEWER_FORMS.get(fourCC);
    const { Size: size } = record({ Size: u32 }, ['Name', ...(known ? [known.key] : [])]).read(node);
    const contents =
      known && node.child(known.key).value !== undefined
        ? known.read(node.child(known.key), fourCC)
        : undefined;
    if ((filled += size) > MAX_FILLED_SIZE)
      node.child('Size').fail(`makes the parts larger than ${MAX_FILLED_SIZE >> 20} MiB`, 'limit-exceeded');
    if (!contents && size > 0 && fourCC !== 'SFI0')
      node.report.warning(
        'dump-lossy',
        node.child('Name').span(),
        `${fourCC} has no contents here, and is filled with zeros`,
      );
    const data = new Uint8Array(Math.max(size, contents?.length ?? 0));
    data.set(contents ?? []);
    return { fourCC, data };
  };
  const container = {
    ...newContainer(itemsOf(root.child('Parts')).map(readPart)),
    major: version.Major,
    minor: version.Minor,
  };
  return digest.every((byte) => byte === 0) ? writeContainer(container) : writeSigned(container);
}
