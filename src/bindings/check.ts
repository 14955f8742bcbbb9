import type { Code } from '../diagnostics/catalogue.ts';
import type { BinaryPlace, Report } from '../diagnostics/diagnostic.ts';
import { plural, quote } from '../diagnostics/phrases.ts';
import { ROOT_FLAGS, VISIBILITIES } from '../rootsig/keywords.ts';
import {
  bindingsOf,
  parameterCost,
  registerRanges,
  VISIBILITY_ALL,
  type BindingClause,
  type RegisterRange,
  type RootSignature,
} from '../rootsig/model.ts';
import { formatClause } from '../rootsig/printer.ts';
import { adviceFor, covers, describeClause, isVisible, tableFor } from './advice.ts';
import { describeKind, describeResource, isAddressable, type Resource } from './resource.ts';
import type { Usage } from './usage.ts';

const HEAPS = [
  {
    feature: 'resourceHeapIndexing',
    heap: 'ResourceDescriptorHeap',
    flag: 'CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED',
  },
  { feature: 'samplerHeapIndexing', heap: 'SamplerDescriptorHeap', flag: 'SAMPLER_HEAP_DIRECTLY_INDEXED' },
] as const;

/** Checks shaders against one root signature, and remembers which of its clauses they use. */
export class BindingCheck {
  readonly signature: RootSignature;
  private readonly ranges: readonly RegisterRange[];
  private readonly used = new Set<BindingClause>();

  constructor(signature: RootSignature) {
    this.signature = signature;
    this.ranges = registerRanges(signature);
  }

  /** `locals` are the local root signatures that may bind what this one does not. */
  check(usage: Usage, locals: readonly RootSignature[], report: Report): void {
    const { place, stage, resources, features } = usage;
    const { flags } = this.signature;
    const subject = usage.function === undefined ? `the ${stage} shader` : quote(usage.function);
    const error = (code: Code, message: string, ...notes: string[]): void =>
      report.error(
        code,
        place,
        `${subject} ${message}`,
        notes.map((text) => ({ message: text })),
      );
    const visibility =
      (VISIBILITIES[`SHADER_VISIBILITY_${stage.toUpperCase()}`] as number | undefined) ?? VISIBILITY_ALL;
    // A local signature is one of two, and the global one may have the rest.
    const isLocal = (flags & ROOT_FLAGS.LOCAL_ROOT_SIGNATURE) !== 0 && usage.function !== undefined;
    const elsewhere = locals.flatMap(registerRanges);

    for (const resource of resources) {
      const fits = (range: RegisterRange): boolean =>
        range.type === resource.type &&
        range.space === resource.space &&
        isVisible(range, visibility) &&
        covers(range, resource);
      const range = this.ranges.find(fits);
      const uses = `uses ${describeResource(resource, quote)}`;
      if (range) this.checkClause(range, resource, place, `${subject} ${uses}`, report);
      else if (!isLocal && !elsewhere.some(fits))
        error(
          'binding-not-covered',
          `${uses}, which the root signature does not cover`,
          ...adviceFor(this.signature, this.ranges, resource, visibility),
        );
    }
    const deny = `DENY_${stage.toUpperCase()}_SHADER_ROOT_ACCESS`;
    if (resources.length > 0 && flags & ((ROOT_FLAGS as Record<string, number>)[deny] ?? 0))
      error(
        'binding-denied',
        `uses ${describeResource(resources[0], quote)}, but the root signature denies its stage access`,
        `remove ${deny} from RootFlags`,
      );
    for (const { feature, heap, flag } of isLocal ? [] : HEAPS) {
      if (features.includes(feature) && !(flags & ROOT_FLAGS[flag]))
        error(
          'binding-heap-flag',
          `indexes ${heap}, which the root signature does not allow`,
          `add ${flag} to RootFlags`,
        );
    }
  }

  private checkClause(
    range: RegisterRange,
    resource: Resource,
    place: BinaryPlace,
    uses: string,
    report: Report,
  ): void {
    const { clause } = range;
    const where = (): string => describeClause(this.signature, range);
    this.used.add(clause);
    if (clause.kind === 'descriptor' && !isAddressable(resource)) {
      report[resource.isCounterImplied ? 'warning' : 'error'](
        'binding-root-descriptor',
        place,
        `${uses} as a ${describeKind(resource)}, which a root descriptor cannot bind`,
        [
          {
            message: `${where()} takes only a raw or structured buffer with no counter; write ${tableFor(resource)} in its place`,
          },
        ],
      );
    }
    const needed = Math.ceil((resource.size ?? 0) / 4);
    if (clause.kind === 'constants' && needed > clause.count) {
      report.warning(
        'binding-constants-too-few',
        place,
        `${uses}, which has ${plural(needed, 'DWORD')}, but the root constants give ${clause.count}`,
        [{ message: `write num32BitConstants = ${needed} in ${where()}` }],
      );
    }
  }

  /** Notes each root parameter that none of the checked shaders uses. */
  noteUnused(place: BinaryPlace, report: Report): void {
    this.signature.parameters.forEach((parameter, index) => {
      if (bindingsOf(parameter).some((clause) => this.used.has(clause))) return;
      report.note(
        'binding-unused-parameter',
        place,
        `none of the shaders uses root parameter ${index}, ${formatClause(parameter)}, which costs ${plural(parameterCost(parameter), 'DWORD')}`,
      );
    });
  }
}
