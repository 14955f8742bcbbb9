/** Whether root signatures bind what a shader uses. */
import { plural, quote } from '../diagnostics/phrases.ts';
import { describeResource, describeView } from '../interface/describe.ts';
import type { Entry, ShaderResource } from '../interface/model.ts';
import { binds, visibilityOf } from '../interface/slots.ts';
import { ROOT_FLAGS } from '../rootsig/keywords.ts';
import {
  bindingsOf,
  formatRegisters,
  parameterCost,
  registerRanges,
  VISIBILITY_ALL,
  type BindingClause,
  type RegisterRange,
  type RootSignature,
} from '../rootsig/model.ts';
import { formatClause } from '../rootsig/printer.ts';
import { adviceFor, describeClause, isAddressable, tableFor } from './advice.ts';
import { describeEntry, type Problem } from './problem.ts';
import { rootConstantProblems } from './root-constants.ts';

const HEAPS = [
  {
    feature: 'resourceHeapIndexing',
    heap: 'ResourceDescriptorHeap',
    flag: 'CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED',
  },
  { feature: 'samplerHeapIndexing', heap: 'SamplerDescriptorHeap', flag: 'SAMPLER_HEAP_DIRECTLY_INDEXED' },
] as const;

/** A root signature, which remembers the clauses that shaders were found to use. */
export class Binder {
  readonly signature: RootSignature;
  /** The name of the signature's file or subobject. */
  readonly name: string;
  readonly ranges: readonly RegisterRange[];
  private readonly used = new Set<BindingClause>();

  constructor(signature: RootSignature, name: string) {
    this.signature = signature;
    this.name = name;
    this.ranges = registerRanges(signature);
  }

  get isLocal(): boolean {
    return (this.signature.flags & ROOT_FLAGS.LOCAL_ROOT_SIGNATURE) !== 0;
  }

  rangeFor(resource: ShaderResource, visibility: number | undefined): RegisterRange | undefined {
    const range = this.ranges.find((one) => binds(one, resource, visibility));
    if (range) this.used.add(range.clause);
    return range;
  }

  unusedParameters(): Problem[] {
    return this.signature.parameters.flatMap((parameter, index): Problem | [] =>
      bindingsOf(parameter).some((clause) => this.used.has(clause))
        ? []
        : {
            severity: 'note',
            code: 'binding-unused-parameter',
            message: `none of the shaders uses root parameter ${index}, ${formatClause(parameter)}, which costs ${plural(parameterCost(parameter), 'DWORD')}`,
          },
    );
  }
}

export const NO_SIGNATURE: RootSignature = { version: '1.1', flags: 0, parameters: [], staticSamplers: [] };

function clauseProblems(
  binder: Binder,
  range: RegisterRange,
  resource: ShaderResource,
  uses: string,
): Problem[] {
  const { clause } = range;
  const where = (): string =>
    describeClause(binder.signature, range) + (binder.isLocal ? ` of ${binder.name}` : '');
  if (clause.kind === 'descriptor' && !isAddressable(resource))
    return [
      {
        code: 'binding-root-descriptor',
        severity: resource.isCounterImplied ? 'warning' : undefined,
        message: `${uses} as a ${describeView(resource)}, which a root descriptor cannot bind`,
        notes: [
          `${where()} takes only a raw or structured buffer with no counter; write ${tableFor(resource)} in its place`,
        ],
      },
    ];
  if (resource.count > 1 && (clause.kind === 'descriptor' || clause.kind === 'constants'))
    return [
      {
        code: 'binding-root-array',
        message: `${uses}, which is an array, and only a descriptor table can bind an array`,
        notes: [`write ${tableFor(resource)} in place of ${where()}`],
      },
    ];
  return clause.kind === 'constants' ? rootConstantProblems(resource, clause, uses, where) : [];
}

function flagProblems(
  entry: Entry,
  resources: readonly ShaderResource[],
  { flags }: RootSignature,
): Problem[] {
  const subject = describeEntry(entry);
  const deny = `DENY_${entry.stage?.toUpperCase()}_SHADER_ROOT_ACCESS`;
  const problems = HEAPS.filter(
    ({ feature, flag }) => entry.features.includes(feature) && !(flags & ROOT_FLAGS[flag]),
  ).map(({ heap, flag }): Problem => ({
    code: 'binding-heap-flag',
    message: `${subject} indexes ${heap}, which the root signature does not allow`,
    notes: [`add ${flag} to RootFlags`],
  }));
  if (resources.length > 0 && flags & ((ROOT_FLAGS as Record<string, number>)[deny] ?? 0))
    problems.unshift({
      code: 'binding-denied',
      message: `${subject} uses ${describeResource(resources[0], quote)}, but the root signature denies its stage access`,
      notes: [`remove ${deny} from RootFlags`],
    });
  return problems;
}

interface Locals {
  /** The local root signature that a function has. */
  readonly local?: Binder;
  /** The signatures that the function might have been meant to have. */
  readonly others: readonly Binder[];
}

/** Without a global signature, which the application may yet give, only what the local one binds is checked. */
export function bindingProblems(
  entry: Entry,
  resources: readonly ShaderResource[],
  global: Binder | undefined,
  { local, others }: Locals = { others: [] },
): Problem[] {
  const visibility = visibilityOf(entry);
  // A local signature in the place of a library's global one leaves the rest to that.
  const whole = global?.isLocal && entry.name !== undefined ? undefined : global;
  const problems = resources.flatMap((resource): Problem[] => {
    if (resource.register === undefined) return [];
    const uses = `${describeEntry(entry)} uses ${describeResource(resource, quote)}`;
    for (const binder of [global, local]) {
      const range = binder?.rangeFor(resource, visibility);
      if (binder && range) return clauseProblems(binder, range, resource, uses);
    }
    if (!whole) return [];
    const other = others.find((binder) => binder.rangeFor(resource, visibility));
    if (other) {
      const own = local ? `its own is ${local.name}` : 'it has none';
      const message = `${uses}, which only the local root signature ${other.name} binds, and ${own}`;
      return [{ code: 'binding-local-association', message }];
    }
    const { signature, ranges } = whole;
    return [
      {
        code: 'binding-not-covered',
        message: `${uses}, which the root signature does not cover`,
        notes: [
          ...(local ? [`nor does its local root signature, ${local.name}`] : []),
          ...adviceFor(signature, ranges, resource, visibility ?? VISIBILITY_ALL),
        ],
      },
    ];
  });
  return [...problems, ...(whole ? flagProblems(entry, resources, whole.signature) : [])];
}

/** The registers of a local signature must all be free in the global one, whether or not a shader uses them. */
export function overlapProblems(global: Binder, local: Binder): Problem[] {
  return local.ranges.flatMap((own): Problem | [] => {
    const other = global.ranges.find(
      ({ type, space, first, last }) =>
        type === own.type && space === own.space && first <= own.last && own.first <= last,
    );
    if (!other) return [];
    const shared = { ...own, first: Math.max(own.first, other.first), last: Math.min(own.last, other.last) };
    return {
      code: 'rootsig-local-overlap',
      message: `the local root signature ${local.name} and the global one, ${global.name}, both bind ${formatRegisters(shared)}`,
      notes: [
        `the local one has ${describeClause(local.signature, own)}`,
        `the global one has ${describeClause(global.signature, other)}`,
      ],
    };
  });
}
