/** A DXIL shader's resources: what the program declares and binds, with the names and layouts that reflection keeps. */
import { UINT_MAX } from '../../binary/bytes.ts';
import { PSV_RESOURCE_TYPES, type Psv } from '../../container/parts/psv0.ts';
import { RESOURCE_HAS_COUNTER, type RuntimeResource } from '../../container/parts/rdat.ts';
import { RESOURCE_KINDS } from '../../container/parts/resource-kinds.ts';
import { isTyped, lastRegisterOf } from '../../derive/dxil/handles.ts';
import { hasSameShape, pairResources } from '../../derive/dxil/reflected.ts';
import { inTableOrder } from '../../derive/dxil/resources.ts';
import { usageOf } from '../../derive/dxil/usage.ts';
import type { Module } from '../../dxil/ir/model.ts';
import { memberCount, scalarOf, unwrapArrays, type Type } from '../../dxil/ir/types.ts';
import type { Resource } from '../../dxil/metadata/model.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { RANGE_TYPES, UNBOUNDED } from '../../rootsig/model.ts';
import { words } from '../../support/words.ts';
import type { Layout, ShaderResource, View } from '../model.ts';
import { Structs } from './structs.ts';

/** A view's format, by DXIL's component type. The width that the shader computes with does not matter to the view. */
const FORMATS = words`
  unknown uint int uint int uint int64 int64 float float double snorm unorm snorm unorm snorm unorm uint uint
`;
const FEEDBACK_TYPES = ['MinMip', 'MipRegionUsed'];
const COMPARISON_SAMPLER = 1;
/** The bits of the first word of a handle's properties. */
const PROPERTY_BITS = { isUav: 1 << 12, isComparisonOrCounted: 1 << 15 };
/** For the first versions of PSV0, which do not store the kind. */
const KINDS_BY_TYPE: readonly (readonly [RegExp, string])[] = [
  [/Raw/, 'RawBuffer'],
  [/Structured/, 'StructuredBuffer'],
  [/CBV/, 'CBuffer'],
  [/Sampler/, 'Sampler'],
];

/** DXC gives a 64-bit element as 32-bit integers, and only its type tells. */
function formatOf(componentType: number, element: Type | undefined): Pick<View, 'format' | 'components'> {
  const scalar = element && scalarOf(element);
  const isNumber = scalar?.kind === 'float' || scalar?.kind === 'integer';
  const wide = isNumber && scalar.bits === 64 && (scalar.kind === 'float' ? 'double' : 'int64');
  return {
    format: wide || FORMATS.at(componentType),
    components: element && isNumber ? memberCount(element) || 1 : undefined,
  };
}

/** `contents` is the resource whose struct `structs` knows. */
function viewOf(resource: Resource, contents: Resource, structs: Structs): View {
  const { class: type, kind } = resource;
  const struct = contents.type?.kind === 'struct' ? contents.type : undefined;
  const constants = (): Layout | undefined => struct && structs.constants(struct, contents.name || undefined);
  if (type === 'Sampler') return { type, kind, isComparison: resource.samplerType === COMPARISON_SAMPLER };
  if (type === 'CBV') return { type, kind, ...constants(), size: resource.size };
  return {
    type,
    kind,
    hasCounter: resource.hasCounter,
    samples: resource.samples || undefined,
    ...(isTyped(kind) && formatOf(resource.componentType, struct?.members.at(0))),
    ...(kind.startsWith('Feedback') && { feedback: FEEDBACK_TYPES.at(resource.feedbackType) }),
    ...(kind === 'TBuffer' && constants()),
    ...(kind === 'StructuredBuffer' && { ...(struct && structs.element(struct)), size: resource.stride }),
  };
}

/** A library marks a register or a space that it leaves open with all ones. */
function slotOf(space: number, first: number): Pick<ShaderResource, 'space' | 'register'> {
  return { space: space === UINT_MAX ? 0 : space, register: first === UINT_MAX ? undefined : first };
}

/** Mesa gives an unbounded array of constant buffers a count of 0. */
function arrayOf({ count, symbol }: Resource): Pick<ShaderResource, 'count' | 'dimensions'> {
  const [lengths] = symbol?.type.kind === 'pointer' ? unwrapArrays(symbol.type.pointee) : [[]];
  const isWhole = lengths.length > 0 && count > 0 && lengths.reduce((a, b) => a * b, 1) === count;
  return { count: count || UNBOUNDED, dimensions: isWhole ? lengths : undefined };
}

/** In the order of RDAT's table. `structs` are those of `reflection`, which may be from before an edit. */
export function moduleResources(program: Module, structs: Structs, reflection = program): ShaderResource[] {
  const { resources, stage } = metadataOf(program);
  const pairs =
    reflection === program ? undefined : pairResources(resources, metadataOf(reflection).resources);
  let ownStructs: Structs | undefined;
  return inTableOrder(resources).map((resource) => {
    const reflected = pairs ? pairs.get(resource) : resource;
    const view =
      reflected && hasSameShape(resource, reflected)
        ? viewOf(resource, reflected, structs)
        : viewOf(resource, resource, (ownStructs ??= new Structs(program)));
    const name = resource.name || reflected?.name || undefined;
    const { space, first } = resource;
    const slot = stage === 'library' ? slotOf(space, first) : { space, register: first };
    return { ...view, name, ...slot, ...arrayOf(resource) };
  });
}

/** From shader model 6.6 the code names a handle's registers itself, and the driver believes the code. */
export function undeclaredResources(program: Module): ShaderResource[] {
  const { resources } = metadataOf(program);
  const found = new Map<string, ShaderResource>();
  for (const { class: type, space, first, last, properties } of usageOf(program).bindings) {
    const isDeclared = resources.some(
      (one) => one.class === type && one.space === space && one.first <= first && last <= lastRegisterOf(one),
    );
    if (isDeclared) continue;
    const view = heapViewOf(properties ?? []);
    found.set(`${type} ${space} ${first} ${last}`, {
      ...view,
      type,
      space,
      register: first,
      count: countOf(first, last),
    });
  }
  return [...found.values()];
}

function countOf(first: number, last: number): number {
  return last === UINT_MAX && first !== UINT_MAX ? UNBOUNDED : Math.max(1, last - first + 1);
}

/** For a container without a program. */
export function pipelineResources(psv: Psv): ShaderResource[] {
  return psv.resources.flatMap(({ space, first, last, ...fields }): ShaderResource | [] => {
    const name = PSV_RESOURCE_TYPES.at(fields.type) ?? '';
    const type = RANGE_TYPES.find((one) => name.startsWith(one));
    if (!type) return [];
    const kind =
      (fields.kind > 0 && RESOURCE_KINDS.at(fields.kind)) ||
      (KINDS_BY_TYPE.find(([pattern]) => pattern.test(name))?.[1] ?? 'typed');
    const hasCounter = name.endsWith('WithCounter');
    return { type, kind, space, register: first, count: countOf(first, last), hasCounter };
  });
}

/** For a container without a program. */
export function libraryResources(table: readonly RuntimeResource[]): ShaderResource[] {
  return table.map(({ name, space, first, last, kind, flags, ...fields }) => ({
    name,
    type: RANGE_TYPES.find((type) => type === fields.class) ?? 'SRV',
    kind: String(kind),
    ...slotOf(space, first),
    // Without a first register, the last does not say how many there are.
    count: first === UINT_MAX ? 1 : countOf(first, last),
    hasCounter: (flags & RESOURCE_HAS_COUNTER) !== 0,
  }));
}

/** From the two words that annotate a handle. */
export function heapViewOf([basic = 0, detail = 0]: readonly number[]): View {
  const kind = RESOURCE_KINDS.at(basic & 0xff) ?? 'Invalid';
  const isFlagged = (basic & PROPERTY_BITS.isComparisonOrCounted) !== 0;
  if (kind === 'Sampler') return { type: kind, kind, isComparison: isFlagged };
  if (kind === 'CBuffer') return { type: 'CBV', kind, size: detail };
  return {
    type: basic & PROPERTY_BITS.isUav ? 'UAV' : 'SRV',
    kind,
    ...(kind === 'StructuredBuffer' && { size: detail, hasCounter: isFlagged }),
    ...(kind.startsWith('Feedback') && { feedback: FEEDBACK_TYPES.at(detail) }),
    ...(isTyped(kind) && {
      format: FORMATS.at(detail & 0xff),
      components: (detail >> 8) & 0xff,
      samples: (detail >> 16) & 0xff || undefined,
    }),
  };
}
