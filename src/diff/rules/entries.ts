/** The rules for how a shader is drawn, dispatched and linked. */
import { FEATURES } from '../../container/parts/features.ts';
import { symbolName } from '../../interface/describe.ts';
import type { Entry, ShaderInterface } from '../../interface/model.ts';
import { ROOT_FLAGS } from '../../rootsig/keywords.ts';
import { ticked } from '../change.ts';
import type { Pairing } from './model.ts';
import { inEntries } from './pairing.ts';
import {
  factChanges,
  judged,
  NEEDS_LESS,
  setChanges,
  type Fact,
  type Found,
  type InterfaceRule,
} from './rule.ts';
import { signatureChanges } from './signatures.ts';
import { SUPPLIED } from './supplied.ts';

/** Only a device that has the feature can create a root signature with the flag. */
const FLAGS_OF_FEATURES: Readonly<Record<string, number | undefined>> = {
  resourceHeapIndexing: ROOT_FLAGS.CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED,
  samplerHeapIndexing: ROOT_FLAGS.SAMPLER_HEAP_DIRECTLY_INDEXED,
};

const entryFacts = (facts: Readonly<Record<string, Fact<Entry>>>): InterfaceRule['compare'] =>
  inEntries((old, next) => factChanges(old, next, facts));

function entryTitle({ name, stage }: Entry): string {
  return `${stage === 'library' ? 'function' : `${stage ?? 'a'} shader`}${name === undefined ? '' : ` ${ticked(name)}`}`;
}

function featureChanges(old: Entry, next: Entry, { before }: Pairing): Found {
  const flags = (old.rootSignature ?? before.rootSignature)?.flags ?? 0;
  return setChanges(old.features, next.features, (feature, isAdded) => {
    const description = FEATURES.find(({ name }) => name === feature)?.description ?? feature;
    if (!isAdded) return judged(`no longer requires the feature: ${description}`, NEEDS_LESS);
    const message = `now requires the feature: ${description}`;
    if (feature === 'minPrecision') return judged(message, 'a device without it computes with 32 bits');
    return judged(message, (flags & (FLAGS_OF_FEATURES[feature] ?? 0)) !== 0 && SUPPLIED);
  });
}

function profileChanges({ before, after }: Pairing): Found {
  const [old, next] = [before, after].map(({ profile = '' }: ShaderInterface) => {
    const [stage, major, minor] = profile.split('_');
    return { stage, major: Number(major), minor: Number(minor) };
  });
  // A pipeline cannot mix DXBC with DXIL.
  const isSameKind = old.stage === next.stage && old.major >= 6 === next.major >= 6;
  const isLower = next.major < old.major || (next.major === old.major && next.minor < old.minor);
  return factChanges(before, after, { profile: ({ profile }) => profile }).map((message) =>
    judged(message, isSameKind && isLower && NEEDS_LESS),
  );
}

/** A state object may take every export of a library, so a new function must fit what the old ones needed. */
function fitsAmong(added: Entry, entries: readonly Entry[]): boolean {
  const payloadOf = ({ payload, traces }: Entry): number =>
    Math.max(payload?.size ?? 0, ...traces.map(({ size = 0 }) => size));
  const attributesOf = ({ attributes, reports }: Entry): number =>
    Math.max(attributes?.size ?? 0, ...reports.map(({ size = 0 }) => size));
  const isCovered = (needs: (entry: Entry) => readonly string[]): boolean =>
    needs(added).every((need) => entries.some((entry) => needs(entry).includes(need)));
  const isNoLarger = (sizeOf: (entry: Entry) => number): boolean =>
    sizeOf(added) === 0 || entries.some((entry) => sizeOf(entry) >= sizeOf(added));
  return (
    added.name !== undefined &&
    !added.node &&
    isCovered(({ features }) => features) &&
    isCovered(({ imports }) => imports) &&
    isNoLarger(payloadOf) &&
    isNoLarger(attributesOf)
  );
}

function entryPointChanges(pairing: Pairing): Found {
  const { removed, added } = pairing.entries;
  return [
    ...removed.map((entry) => `${entryTitle(entry)} removed`),
    ...added.map((entry) =>
      judged(
        `${entryTitle(entry)} added`,
        fitsAmong(entry, pairing.before.entries) && 'nothing calls it yet',
      ),
    ),
    ...entryFacts({
      stage: ({ name, stage }) => name !== undefined && stage,
      symbol: ({ symbol }) => symbol && ticked(symbol),
    })(pairing),
  ];
}

function threadGroupChanges(old: Entry, next: Entry): Found {
  const [from, to] = [old, next].map(({ waveSize = [0, Infinity] }) => ({
    least: waveSize[0],
    most: Math.max(...waveSize),
    preferred: waveSize.at(2),
  }));
  const isWider = to.least <= from.least && to.most >= from.most && to.preferred === from.preferred;
  return [
    ...factChanges(old, next, { 'thread-group size': ({ threads }) => threads?.join('×') }),
    ...factChanges(old, next, { 'wave size': ({ waveSize }) => waveSize?.join(', ') }).map((message) =>
      judged(message, isWider && 'every wave size that suited still does'),
    ),
  ];
}

/** What every device has. Only from shader model 6.10 may a shader ask for more. */
const GROUP_SHARED_BYTES = { mesh: 28672, other: 32768 };

function groupSharedChanges(
  { groupSharedBytes: old = 0 }: Entry,
  { groupSharedBytes: next = 0, stage }: Entry,
): Found {
  const assured = GROUP_SHARED_BYTES[stage === 'mesh' ? 'mesh' : 'other'];
  if (old === next || Math.max(old, next) <= assured) return [];
  return [
    judged(
      `group-shared memory ${old} → ${next} bytes; a device need have only ${assured}`,
      next < old && NEEDS_LESS,
    ),
  ];
}

const OUTPUT_LIMITS: Readonly<Record<string, (entry: Entry) => number | undefined>> = {
  'most vertices': ({ maxVertices }) => maxVertices,
  'most primitives': ({ maxPrimitives }) => maxPrimitives,
  instances: ({ instances }) => instances ?? 1,
};

function outputLimitChanges(old: Entry, next: Entry): Found {
  return Object.entries(OUTPUT_LIMITS).flatMap(([name, limit]) => {
    const isLess = next.stage === 'geometry' && (limit(next) ?? Infinity) < (limit(old) ?? 0);
    return factChanges(old, next, { [name]: limit }).map((message) => judged(message, isLess && NEEDS_LESS));
  });
}

export const ENTRY_RULES = {
  signature: {
    class: 'interface',
    finds:
      'An input, an output or a patch constant came, went, or has another register, width, type, precision, matrix order or stream.',
    breaks:
      'Yes: the input layout, the neighbouring stage or the render targets must follow. These pass: a dropped input, reordered vertex inputs, a system value that the pipeline makes, a new output that moves no other, and another kind of depth output. A narrower input or a wider output passes too, unless a mesh shader may be the writer. In a build, so does a change between stages that all of them follow.',
    compare: inEntries(signatureChanges),
  },
  feature: {
    class: 'interface',
    finds: 'The optional hardware features that a shader needs changed.',
    breaks:
      'A new feature does, since a device may lack it. A dropped feature passes. So does minimum precision, which is a hint, and heap indexing that the root signature already allowed.',
    compare: inEntries(featureChanges),
  },
  profile: {
    class: 'interface',
    finds: 'The stage or the shader model changed.',
    breaks:
      'Yes: a device may lack the model, and a pipeline cannot mix DXBC with DXIL. A lower model of the same format passes.',
    compare: profileChanges,
  },
  'entry-point': {
    class: 'interface',
    finds: "A library's function came, went, or has another stage or other parameters.",
    breaks:
      'Yes: the application and other libraries find it by name. A new function passes, unless it is a node, or needs a feature, an import, or a payload or attribute size that no function needed.',
    compare: entryPointChanges,
  },
  import: {
    class: 'interface',
    finds: 'A function needs other functions from another library.',
    breaks: 'A new import does, since another library must define it. A dropped import passes.',
    compare: inEntries((old, next) =>
      setChanges(old.imports, next.imports, (symbol, isAdded) =>
        judged(
          `${isAdded ? 'now' : 'no longer'} imports ${ticked(symbolName(symbol))}`,
          !isAdded && NEEDS_LESS,
        ),
      ),
    ),
  },
  'thread-group': {
    class: 'interface',
    finds: 'The thread-group size or the wave size changed.',
    breaks:
      'Yes: the application counts groups by their size, and a device may lack a wave size. A range of wave sizes that holds the old range, and prefers the same size, passes.',
    compare: inEntries(threadGroupChanges),
  },
  'group-shared': {
    class: 'interface',
    finds: 'The group-shared memory changed, and is or was more than every device has.',
    breaks: 'More does, since a device may lack it. Less passes.',
    compare: inEntries(groupSharedChanges),
  },
  topology: {
    class: 'interface',
    finds:
      'The input primitive, the output topology, the tessellator domain or a count of control points changed.',
    breaks: "Yes. The application's primitive topology, or the neighbouring stage, must follow.",
    compare: entryFacts({
      'input primitive': ({ inputPrimitive }) => inputPrimitive,
      'output topology': ({ outputTopology }) => outputTopology,
      'tessellator domain': ({ domain }) => domain,
      'input control points': ({ inputControlPoints }) => inputControlPoints,
      'output control points': ({ outputControlPoints }) => outputControlPoints,
    }),
  },
  'output-limit': {
    class: 'interface',
    finds:
      'A geometry or mesh shader may emit another amount, which stream-output buffers and meshlets are sized by.',
    breaks:
      'Yes: more can overflow a stream-output buffer, and less can cut off a meshlet. A geometry shader that emits less passes.',
    compare: inEntries(outputLimitChanges),
  },
  'stage-setting': {
    class: 'code',
    finds: 'The partitioning, the greatest tessellation factor or early depth and stencil changed.',
    breaks: "No. The pipeline's description has none of these.",
    compare: entryFacts({
      partitioning: ({ partitioning }) => partitioning,
      'greatest tessellation factor': ({ maxTessFactor }) => maxTessFactor,
      'early depth and stencil': ({ earlyDepthStencil }) => earlyDepthStencil && '',
    }),
  },
} satisfies Record<string, InterfaceRule>;
