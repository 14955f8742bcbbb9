/** SFI0, as far as the tokens of a shader model 4 or 5 program decide it. */
import type { PartReader } from '../../container/part-reader.ts';
import { FEATURE_NAMES, readFeatures, type Feature } from '../../container/parts/features.ts';
import type { SignatureElement, SignatureKind } from '../../container/parts/signature.ts';
import type { Program } from '../../dxsa/isa/model.ts';
import { requiredFeatures } from '../../dxsa/isa/usage.ts';

/**
 * The tokens show both when these are needed and when they are not. They do not show the declared type of a UAV,
 * which decides `typedUavLoads`, nor what the level 9 program needs.
 */
export const DECIDED_FEATURES: readonly string[] = [
  'doubles',
  'doubleExtensions',
  'shaderExtensions',
  'minPrecision',
  'tiledResources',
  'stencilRef',
  'innerCoverage',
  'rasterOrderedViews',
  'uavsAtEveryStage',
] satisfies Feature[];

export type ElementsOf = (kind: SignatureKind) => readonly SignatureElement[];

/** The features that the program needs, with the signatures that it has. */
export function neededFeatures(program: Program, elementsOf: ElementsOf, isGuessing: boolean): Feature[] {
  const stage = program.profile?.stage;
  // An array index needs no feature from the geometry shader's output on.
  const early: SignatureKind[] = stage === 'geometry' ? ['input'] : ['input', 'output', 'patchConstant'];
  return requiredFeatures(program, stage === 'pixel' ? [] : early.flatMap(elementsOf), isGuessing);
}

export interface FeatureComparison {
  readonly stored: readonly string[];
  /** What SFI0 should have: what the tokens need, and of the rest what they do not decide. */
  readonly derived: readonly string[];
  readonly missing: readonly string[];
}

export function compareFeatures(parts: PartReader, program: Program): FeatureComparison {
  const stored = parts.read('SFI0', readFeatures) ?? [];
  // The shader that a library's function is linked into has the features.
  if (program.profile?.stage === 'library') return { stored, derived: stored, missing: [] };
  const needed: readonly string[] = neededFeatures(
    program,
    (kind) => parts.signature(kind)?.elements ?? [],
    false,
  );
  const isKept = (name: string): boolean => stored.includes(name) && !DECIDED_FEATURES.includes(name);
  return {
    stored,
    derived: FEATURE_NAMES.filter((name) => needed.includes(name) || isKept(name)),
    missing: needed.filter((name) => !stored.includes(name)),
  };
}
