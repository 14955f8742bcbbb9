/** The declarations in `!dx.resources`. */
import { UINT_MAX } from '../../binary/bytes.ts';
import { DXIL_COMPONENT_TYPES } from '../../container/parts/rdat-layouts.ts';
import { lastRegisterOf } from '../../derive/dxil/handles.ts';
import type { Resource } from '../../dxil/metadata/model.ts';
import { words } from '../../support/words.ts';
import type { Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';
import { describeResource, rangeOf } from '../views.ts';

const MAX_STRIDE = 2048;
const MAX_CONSTANT_BYTES = 65536;
const MAX_TEXEL_BYTES = 16;
const SAMPLER_TYPES = 3;
const FEEDBACK_TYPES = 2;
const ELEMENT_TYPES = words`I16 U16 I32 U32 I64 U64 F16 F32 F64 SNormF32 UNormF32`;

/** What is wrong with an SRV or a UAV. It completes "SRV 0 ...". */
function viewFault(resource: Resource, program: Program): string | undefined {
  const { kind, stride, type } = resource;
  const isFeedback = kind.startsWith('Feedback');
  if (['Invalid', 'CBuffer', 'Sampler'].includes(kind)) return 'has no valid kind';
  if (resource.samples > 0 && !kind.includes('MS') && kind !== 'RTAccelerationStructure' && !isFeedback)
    return `is a ${kind}, which has no sample count`;
  if (isFeedback) return resource.feedbackType < FEEDBACK_TYPES ? undefined : 'has no valid feedback type';
  if (kind === 'StructuredBuffer') {
    if (stride > MAX_STRIDE) return `has a stride of ${stride} bytes, and the limit is ${MAX_STRIDE}`;
    const isAligned = stride % 4 === 0 || program.metadata.flags.has('nativeLowPrecision');
    return isAligned ? undefined : `has a stride of ${stride} bytes, which is no multiple of 4`;
  }
  if (kind === 'RawBuffer') return undefined;
  if (!ELEMENT_TYPES.includes(DXIL_COMPONENT_TYPES[resource.componentType]))
    return 'has no valid element type';
  const texel = type?.kind === 'struct' ? type.members.at(0) : undefined;
  const hasTexels = kind.startsWith('Texture') || kind === 'TypedBuffer';
  if (hasTexels && texel && program.sizeOf(texel) > MAX_TEXEL_BYTES)
    return `has elements of more than ${MAX_TEXEL_BYTES} bytes`;
  return undefined;
}

function uavFault(resource: Resource, program: Program): string | undefined {
  const { kind, hasCounter, isReorderCoherent } = resource;
  if (resource.isRasterizerOrdered && !program.isLibrary && program.metadata.stage !== 'pixel')
    return 'is rasterizer-ordered, which needs a pixel shader';
  if (kind.startsWith('TextureCube')) return `is a ${kind}, which cannot be a UAV`;
  if (hasCounter && kind !== 'StructuredBuffer') return 'has a counter, and is no structured buffer';
  if (hasCounter && (resource.isGloballyCoherent || isReorderCoherent))
    return 'has a counter, and is coherent';
  if (isReorderCoherent && !program.hasModel(9)) return 'is reordercoherent, which needs shader model 6.9';
  return viewFault(resource, program);
}

function faultOf(resource: Resource, program: Program): string | undefined {
  switch (resource.class) {
    case 'SRV':
      return viewFault(resource, program);
    case 'UAV':
      return uavFault(resource, program);
    case 'Sampler':
      return resource.samplerType < SAMPLER_TYPES ? undefined : 'has no valid mode';
    case 'CBV':
      if (resource.type?.kind !== 'struct') return 'must have a struct as its type';
      if (resource.count !== 1 && resource.symbol?.type.kind === 'pointer')
        if (resource.symbol.type.pointee.kind !== 'array')
          return 'has several registers, and its type is no array';
      return resource.size > MAX_CONSTANT_BYTES
        ? `has ${resource.size} bytes, and the limit is ${MAX_CONSTANT_BYTES}`
        : undefined;
  }
}

function checkOverlaps(resources: readonly Resource[], say: Say): void {
  let widest: Resource | undefined;
  for (const resource of resources.toSorted((a, b) => a.space - b.space || a.first - b.first)) {
    if (widest?.space === resource.space && resource.first <= lastRegisterOf(widest))
      say(
        `${describeResource(resource)} at ${rangeOf(resource)} overlaps ${describeResource(widest)} at ${rangeOf(widest)}`,
      );
    if (widest?.space !== resource.space || lastRegisterOf(resource) > lastRegisterOf(widest))
      widest = resource;
  }
}

export const RESOURCE_RULES: readonly Rule[] = [
  {
    name: 'resource-overlap',
    code: 'dxil-resource-overlap',
    purpose: 'No two resources share a register.',
    covers: 'SM.RESOURCERANGEOVERLAP',
    metadata: 'dx.resources',
    check({ views, isLibrary }, say) {
      // A library may leave a resource's register to the linker.
      for (const resources of views.byClass)
        checkOverlaps(isLibrary ? resources.filter(({ first }) => first !== UINT_MAX) : resources, say);
    },
  },
  {
    name: 'resource-numbers',
    code: 'dxil-resource',
    purpose: 'The resources of each class are numbered from 0, in order.',
    covers: 'META.DENSERESIDS',
    metadata: 'dx.resources',
    check({ views }, say) {
      for (const resources of views.byClass) {
        const at = resources.findIndex(({ id }, index) => id !== index);
        if (at >= 0)
          say(
            `record ${at} of the ${resources[at].class} list has the number ${resources[at].id}, not ${at}`,
          );
      }
    },
  },
  {
    name: 'resource-properties',
    code: 'dxil-resource',
    purpose:
      "A resource's kind, element type, stride, size, counter and coherence go together and are within the limits.",
    covers: `SM.INVALIDRESOURCEKIND SM.INVALIDRESOURCECOMPTYPE SM.INVALIDSAMPLERFEEDBACKTYPE SM.INVALIDTEXTUREKINDONUAV
      SM.SAMPLECOUNTONLYON2DMS SM.ROVONLYINPS SM.CBUFFERSIZE SM.CBUFFERTEMPLATETYPEMUSTBESTRUCT META.STRUCTBUFALIGNMENT
      META.STRUCTBUFALIGNMENTOUTOFBOUND META.TEXTURETYPE META.VALIDSAMPLERMODE META.COHERENCENOTONAPPENDCONSUME`,
    metadata: 'dx.resources',
    check(program, say) {
      for (const resource of program.metadata.resources) {
        const fault = faultOf(resource, program);
        if (fault) say(`${describeResource(resource)} ${fault}`);
      }
    },
  },
];
