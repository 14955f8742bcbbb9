/** Root signatures as d3d12.h describes them. Enumerations and flags hold that header's numbers. */
import { UINT_MAX } from '../binary/bytes.ts';

export const VERSIONS = ['1.0', '1.1', '1.2'] as const;
export type Version = (typeof VERSIONS)[number];

/** In the order of D3D12_DESCRIPTOR_RANGE_TYPE. */
export const RANGE_TYPES = ['SRV', 'UAV', 'CBV', 'Sampler'] as const;
export type RangeType = (typeof RANGE_TYPES)[number];

export const REGISTER_LETTERS: Readonly<Record<RangeType, string>> = {
  SRV: 't',
  UAV: 'u',
  CBV: 'b',
  Sampler: 's',
};

export const UNBOUNDED = UINT_MAX;
export const OFFSET_APPEND = UINT_MAX;
export const VISIBILITY_ALL = 0;
/** The most that Direct3D 12 allows a global root signature to cost. */
export const MAX_DWORDS = 64;

interface Binding {
  readonly register: number;
  readonly space: number;
}

export interface RootConstants extends Binding {
  readonly kind: 'constants';
  readonly count: number;
  readonly visibility: number;
}

export interface RootDescriptor extends Binding {
  readonly kind: 'descriptor';
  readonly type: Exclude<RangeType, 'Sampler'>;
  readonly flags: number;
  readonly visibility: number;
}

export interface DescriptorRange extends Binding {
  readonly kind: 'range';
  readonly type: RangeType;
  readonly count: number;
  readonly offset: number;
  readonly flags: number;
}

export interface DescriptorTable {
  readonly kind: 'table';
  readonly ranges: readonly DescriptorRange[];
  readonly visibility: number;
}

export interface StaticSampler extends Binding {
  readonly kind: 'sampler';
  readonly filter: number;
  readonly addressU: number;
  readonly addressV: number;
  readonly addressW: number;
  readonly mipLODBias: number;
  readonly maxAnisotropy: number;
  readonly comparisonFunc: number;
  readonly borderColor: number;
  readonly minLOD: number;
  readonly maxLOD: number;
  readonly visibility: number;
  readonly flags: number;
}

export type RootParameter = RootConstants | RootDescriptor | DescriptorTable;
/** A clause that takes registers. */
export type BindingClause = RootConstants | RootDescriptor | DescriptorRange | StaticSampler;
export type Clause = BindingClause | DescriptorTable;

export interface RootSignature {
  readonly version: Version;
  readonly flags: number;
  readonly parameters: readonly RootParameter[];
  readonly staticSamplers: readonly StaticSampler[];
}

/** The registers that one clause takes, and the stages that see them. */
export interface RegisterRange {
  readonly clause: BindingClause;
  readonly type: RangeType;
  readonly space: number;
  readonly first: number;
  readonly last: number;
  readonly visibility: number;
}

export function rangeTypeOf(clause: BindingClause): RangeType {
  return clause.kind === 'constants' ? 'CBV' : clause.kind === 'sampler' ? 'Sampler' : clause.type;
}

/** "t3" */
export function registerOf(clause: BindingClause): string {
  return REGISTER_LETTERS[rangeTypeOf(clause)] + clause.register;
}

/** A table's ranges, or any other clause itself. */
export function bindingsOf(owner: RootParameter | StaticSampler): readonly BindingClause[] {
  return owner.kind === 'table' ? owner.ranges : [owner];
}

export function registerRanges({ parameters, staticSamplers }: RootSignature): RegisterRange[] {
  return [...parameters, ...staticSamplers].flatMap((owner) =>
    bindingsOf(owner).map((clause) => {
      const count = clause.kind === 'range' ? clause.count : 1;
      const { register: first, space } = clause;
      const last = count === UNBOUNDED ? UINT_MAX : first + count - 1;
      return { clause, type: rangeTypeOf(clause), space, first, last, visibility: owner.visibility };
    }),
  );
}

/** "t3", "t0-t5 in space 2", "u1 and up" */
export function formatRegisters({
  type,
  first,
  last,
  space,
}: Omit<RegisterRange, 'clause' | 'visibility'>): string {
  const letter = REGISTER_LETTERS[type];
  const rest = last <= first ? '' : last >= UINT_MAX ? ' and up' : `-${letter}${last}`;
  return `${letter}${first}${rest}${space === 0 ? '' : ` in space ${space}`}`;
}

/** Where each range starts in its table. After an unbounded range, an appended one starts at infinity. */
export function rangeOffsets({ ranges }: DescriptorTable): number[] {
  let next = 0;
  return ranges.map(({ offset, count }) => {
    const start = offset === OFFSET_APPEND ? next : offset;
    next = count === UNBOUNDED ? Infinity : start + count;
    return start;
  });
}

/** In DWORDs of root arguments. */
export function parameterCost(parameter: RootParameter): number {
  return parameter.kind === 'constants' ? parameter.count : parameter.kind === 'descriptor' ? 2 : 1;
}

export function totalCost({ parameters }: RootSignature): number {
  return parameters.reduce((sum, parameter) => sum + parameterCost(parameter), 0);
}
