/** What changed in a stage's inputs and outputs, and whether the application or another stage must follow. */
import type { Stage } from '../../container/profile.ts';
import { maskLetters } from '../../dxsa/isa/selection.ts';
import { semanticOf } from '../../interface/describe.ts';
import { SIGNATURES, type Element, type Entry } from '../../interface/model.ts';
import { words } from '../../support/words.ts';
import { pairUp } from '../pairs.ts';
import type { Pairing } from './model.ts';
import { factChanges, judged, NEEDS_LESS, type Finding } from './rule.ts';

type Signature = (typeof SIGNATURES)[number];

const SIGNATURE_NOUNS = {
  inputs: 'input',
  outputs: 'output',
  patchConstants: 'patch constant',
  primitives: 'primitive output',
};

/**
 * Who is on the other side of a signature. A hull shader and a domain shader must declare the same, and any other
 * stage may read less than the stage before it writes.
 */
type Partner = 'input layout' | 'earlier stage' | 'later stage' | 'tessellation' | 'render targets';

/** A pixel shader gets SV_PrimitiveID from a geometry or mesh shader where there is one, so that is not among them. */
const GENERATED_INPUTS: Readonly<Partial<Record<Stage, readonly string[]>>> = {
  vertex: words`VertexID InstanceID StartVertexLocation StartInstanceLocation ViewID`,
  hull: words`PrimitiveID OutputControlPointID ViewID`,
  domain: words`PrimitiveID DomainLocation ViewID`,
  geometry: words`PrimitiveID GSInstanceID ViewID`,
  pixel: words`IsFrontFace SampleIndex Coverage InnerCoverage Barycentrics ShadingRate ViewID`,
};
/** The rasterizer takes these with no help from the application. */
const RASTERIZER_OUTPUTS = words`ClipDistance CullDistance CullPrimitive`;
const DEPTHS = words`Depth DepthLessEqual DepthGreaterEqual`;

const GENERATED = 'the pipeline makes this value';
const OFFERS_MORE = 'the shader writes all that it wrote, in the same place';
const BY_SEMANTIC = 'an input layout finds an input by its semantic';
const CONVERTED = 'the pipeline converts between precisions';

function partnerOf(stage: Stage | undefined, signature: Signature): Partner {
  if (signature === 'patchConstants') return 'tessellation';
  if (signature === 'inputs')
    return stage === 'vertex' ? 'input layout' : stage === 'domain' ? 'tessellation' : 'earlier stage';
  return stage === 'pixel' ? 'render targets' : stage === 'hull' ? 'tessellation' : 'later stage';
}

const isDepth = ({ systemValue = '' }: Element): boolean => DEPTHS.includes(systemValue);
const widthOf = ({ mask }: Element): number => maskLetters(mask & 0xf).length;
const holds = (wide: Element, narrow: Element): boolean =>
  wide.register === narrow.register && (narrow.mask & ~wide.mask) === 0;

/** "float", "int" or "uint", whatever the precision. */
function numberClass({ type }: Element): string {
  return type === 'half' ? 'float' : type.replace(/^min\d+|16_t$/, '');
}

function whyMoveIsHarmless(
  partner: Partner,
  old: Element,
  next: Element,
  needsSameWidth: boolean,
): string | false {
  if (needsSameWidth) return false;
  switch (partner) {
    case 'input layout':
      return widthOf(next) <= widthOf(old) && (widthOf(next) < widthOf(old) ? NEEDS_LESS : BY_SEMANTIC);
    case 'earlier stage':
      return holds(old, next) && NEEDS_LESS;
    case 'later stage':
    case 'render targets':
      return holds(next, old) && OFFERS_MORE;
    case 'tessellation':
      return false;
  }
}

function changesIn(signature: Signature, before: Entry, after: Entry, isDxil: boolean): Finding[] {
  const { stage } = after;
  // A container of signatures alone does not say who is on the other side.
  const partner = stage && stage === before.stage ? partnerOf(stage, signature) : 'tessellation';
  const side =
    signature === 'inputs' || (signature === 'patchConstants' && stage === 'domain') ? 'inputs' : 'outputs';
  // A mesh shader and its pixel shader must agree on each width, and any pixel shader in DXIL may have one before it.
  const needsSameWidth = stage === 'mesh' || (stage === 'pixel' && isDxil && signature === 'inputs');
  const isAtEdge = partner === 'input layout' || partner === 'render targets';
  const isGenerated = ({ systemValue = '' }: Element): boolean =>
    signature === 'inputs' && ((stage && GENERATED_INPUTS[stage]?.includes(systemValue)) ?? false);
  const title = (element: Element): string =>
    `${SIGNATURE_NOUNS[signature]} ${semanticOf(element)}${element.stream ? ` of stream ${element.stream}` : ''}`;
  const finding = (message: string, reason: string | false, old?: Element): Finding => {
    if (reason || isAtEdge) return judged(message, reason);
    const semantic = side === 'outputs' && old ? semanticOf(old).toUpperCase() : undefined;
    return { message, doubt: { kind: 'linked', side, semantic } };
  };

  const kept = ([old, next]: readonly [Element, Element]): Finding[] => {
    const fact = (name: string, value: (element: Element) => string | undefined): string[] =>
      factChanges(old, next, { [`${title(old)}: ${name}`]: value });
    const moveReason = isGenerated(old) ? GENERATED : whyMoveIsHarmless(partner, old, next, needsSameWidth);
    return [
      ...fact('register', ({ register, mask }) => `${register ?? 'none'}.${maskLetters(mask & 0xf)}`).map(
        (message) => finding(message, moveReason, old),
      ),
      ...fact('format', ({ type }) => type).map((message) =>
        finding(message, isAtEdge && numberClass(old) === numberClass(next) && CONVERTED, old),
      ),
      ...fact('system value', ({ systemValue }) => systemValue ?? 'none').map((message) =>
        judged(message, isDepth(old) && isDepth(next) && 'the same depth buffer takes either'),
      ),
      ...fact('matrix', ({ matrix }) => (old.matrix && next.matrix ? matrix : undefined)).map((message) => ({
        message,
      })),
    ];
  };
  const removed = (old: Element): Finding => {
    const isInput = partner === 'input layout' || partner === 'earlier stage';
    return finding(`${title(old)} removed`, (isInput || isGenerated(old) || isDepth(old)) && NEEDS_LESS, old);
  };
  const added = (next: Element): Finding => {
    const message = `${title(next)} added`;
    const { systemValue } = next;
    if (partner !== 'later stage') return finding(message, isGenerated(next) && GENERATED);
    // An index of a viewport or a slice, or a shading rate, needs the application's help.
    return judged(
      message,
      (systemValue === undefined || RASTERIZER_OUTPUTS.includes(systemValue)) && OFFERS_MORE,
    );
  };

  const pairs = pairUp(
    before[signature],
    after[signature],
    // Direct3D ignores the case of a semantic.
    (element) => title(element).toUpperCase(),
    (element) => (isDepth(element) ? 'depth' : undefined),
  );
  return [...pairs.kept.flatMap(kept), ...pairs.removed.map(removed), ...pairs.added.map(added)];
}

export function signatureChanges(old: Entry, next: Entry, { after }: Pairing): Finding[] {
  const isDxil = !/_[45]_/.test(after.profile ?? '');
  return SIGNATURES.flatMap((signature) =>
    old[signature].length + next[signature].length > 0 ? changesIn(signature, old, next, isDxil) : [],
  );
}
