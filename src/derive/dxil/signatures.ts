/** The signature parts that DXC makes from an entry point's metadata. */
import {
  NO_REGISTER,
  type Signature,
  type SignatureElement,
  type SignatureKind,
} from '../../container/parts/signature.ts';
import type { Element, EntryPoint, ShaderMetadata } from '../../dxil/metadata/model.ts';
import { isForValidator } from '../../dxil/metadata/read.ts';

type Numbers<Key extends string | number> = Readonly<Partial<Record<Key, number>>>;

/** D3D_NAME, by semantic. */
const SYSTEM_VALUES: Numbers<string> = {
  Position: 1,
  ClipDistance: 2,
  CullDistance: 3,
  RenderTargetArrayIndex: 4,
  ViewPortArrayIndex: 5,
  VertexID: 6,
  PrimitiveID: 7,
  InstanceID: 8,
  IsFrontFace: 9,
  SampleIndex: 10,
  Barycentrics: 23,
  ShadingRate: 24,
  CullPrimitive: 25,
  Target: 64,
  Depth: 65,
  Coverage: 66,
  DepthGreaterEqual: 67,
  DepthLessEqual: 68,
  StencilRef: 69,
  InnerCoverage: 70,
};
const [LINE_DETAIL, LINE_DENSITY] = [15, 16];
/** By the tessellator's domain: lines, triangles, quads. */
const TESS_FACTORS: Readonly<Record<string, Numbers<number> | undefined>> = {
  TessFactor: { 1: LINE_DENSITY, 2: 13, 3: 11 },
  InsideTessFactor: { 2: 14, 3: 12 },
};

const BOOLEAN = 1;
/** Both by DXIL's component type: i1, i16, u16, i32, u32, i64, u64, f16, f32, f64 from 1 on. */
const COMPONENT_TYPES: Numbers<number> = { 1: 1, 2: 5, 3: 4, 4: 2, 5: 1, 6: 8, 7: 7, 8: 6, 9: 3, 10: 9 };
const MIN_PRECISIONS: Numbers<number> = { 2: 4, 3: 5, 8: 1 };

/** The interpolation modes that make a pixel shader run for each sample. */
const PER_SAMPLE = [6, 7];

export function isPerSample(inputs: readonly Element[]): boolean {
  return inputs.some(
    ({ semantic, interpolation }) => semantic === 'SampleIndex' || PER_SAMPLE.includes(interpolation),
  );
}

export function hasPosition(outputs: readonly Element[]): boolean {
  return outputs.some(({ semantic }) => semantic === 'Position');
}

export function hasDepth(outputs: readonly Element[]): boolean {
  return outputs.some(({ semantic }) => semantic.startsWith('Depth'));
}

/** The number that a signature part and PSV0 give the element's type. */
export function componentTypeOf({ componentType }: Element, metadata: ShaderMetadata): number {
  return componentType === BOOLEAN && !isForValidator(metadata, 5)
    ? 0
    : (COMPONENT_TYPES[componentType] ?? 0);
}

/** A system value has one spelling, however the source had it. */
function nameOf({ name, semantic }: Element): string {
  return semantic === 'Arbitrary' || semantic === ''
    ? name
    : `SV_${semantic.replace('ViewPort', 'Viewport')}`;
}

function usageOf(
  { start, usage }: Element,
  mask: number,
  isInput: boolean,
  metadata: ShaderMetadata,
): number {
  if (!isForValidator(metadata, 5)) return isInput ? 0 : ~mask & 0xff;
  const used = usage << (start?.column ?? 0);
  return isInput ? used & 0xff : ~used & 0xf;
}

function signatureOf(
  elements: readonly Element[],
  isInput: boolean,
  domain: number,
  metadata: ShaderMetadata,
): Signature {
  const isNew = isForValidator(metadata, 7);
  const names: string[] = [];
  const rows = elements.flatMap((element) => {
    const { semantic, start, stream } = element;
    const name = nameOf(element);
    // Before validator 1.7, only system values shared their names.
    if (!names.includes(name) || (!isNew && semantic === 'Arbitrary')) names.push(name);
    const mask = ((1 << element.columns) - 1) << (start?.column ?? 0);
    const systemValue = TESS_FACTORS[semantic]?.[domain] ?? SYSTEM_VALUES[semantic] ?? 0;
    return element.indices.map((index, row): SignatureElement & { nameAt: number } => ({
      name,
      nameAt: names.lastIndexOf(name),
      index,
      systemValue: systemValue === LINE_DENSITY && row > 0 ? LINE_DETAIL : systemValue,
      componentType: componentTypeOf(element, metadata),
      register: start ? start.row + row : NO_REGISTER,
      mask,
      usage: usageOf(element, mask, isInput, metadata),
      stream,
      minPrecision: metadata.flags.has('nativeLowPrecision')
        ? 0
        : (MIN_PRECISIONS[element.componentType] ?? 0),
    }));
  });
  rows.sort((a, b) => a.stream - b.stream || a.register - b.register || a.nameAt - b.nameAt);
  return { elements: rows, names, padding: isNew ? 0 : undefined };
}

export function signaturesOf(entry: EntryPoint, metadata: ShaderMetadata): Record<SignatureKind, Signature> {
  const domain = (entry.stage === 'hull' ? entry.hull : entry.domain)?.domain ?? 0;
  return {
    input: signatureOf(entry.inputs, true, domain, metadata),
    output: signatureOf(entry.outputs, false, domain, metadata),
    patchConstant: signatureOf(entry.patchConstants, entry.stage === 'domain', domain, metadata),
  };
}
