import { FLOAT_MAX } from '../binary/float.ts';
import {
  ADDRESS_MODES,
  BORDER_COLORS,
  COMPARISONS,
  DATA_FLAGS,
  FILTERS,
  RANGE_FLAGS,
  ROOT_FLAGS,
  SAMPLER_FLAGS,
  VISIBILITIES,
  type Keywords,
} from './keywords.ts';
import { OFFSET_APPEND, UNBOUNDED, VISIBILITY_ALL, type Clause, type Version } from './model.ts';

export interface ValueType {
  readonly kind: 'integer' | 'float' | 'keyword' | 'flags';
  /** An integer may have keywords too, such as `unbounded`. */
  readonly keywords: Keywords;
}

/** A `name = value` parameter of a clause. */
export interface Parameter {
  readonly name: string;
  /** The model's property. */
  readonly key: string;
  readonly type: ValueType;
  /** Absent when the parameter is required. */
  readonly default?: number;
  readonly since?: Version;
}

const integer = (keywords: Keywords = {}): ValueType => ({ kind: 'integer', keywords });
const oneOf = (keywords: Keywords): ValueType => ({ kind: 'keyword', keywords });
const flagsOf = (keywords: Keywords): ValueType => ({ kind: 'flags', keywords });
const FLOAT: ValueType = { kind: 'float', keywords: {} };

function optional(name: string, type: ValueType, value: number, more: Partial<Parameter> = {}): Parameter {
  return { name, key: name, type, default: value, ...more };
}

const SPACE = optional('space', integer(), 0);
const VISIBILITY = optional('visibility', oneOf(VISIBILITIES), VISIBILITY_ALL);

export const ROOT_FLAGS_TYPE = flagsOf(ROOT_FLAGS);

/** The parameters of each kind of clause beside its register, in the order they are printed. */
export const PARAMETERS: Readonly<Record<Clause['kind'], readonly Parameter[]>> = {
  constants: [{ name: 'num32BitConstants', key: 'count', type: integer() }, SPACE, VISIBILITY],
  descriptor: [SPACE, VISIBILITY, optional('flags', flagsOf(DATA_FLAGS), 0, { since: '1.1' })],
  table: [VISIBILITY],
  range: [
    optional('numDescriptors', integer({ unbounded: UNBOUNDED }), 1, { key: 'count' }),
    SPACE,
    optional('offset', integer({ DESCRIPTOR_RANGE_OFFSET_APPEND: OFFSET_APPEND }), OFFSET_APPEND),
    optional('flags', flagsOf(RANGE_FLAGS), 0, { since: '1.1' }),
  ],
  sampler: [
    optional('filter', oneOf(FILTERS), FILTERS.FILTER_ANISOTROPIC),
    optional('addressU', oneOf(ADDRESS_MODES), ADDRESS_MODES.TEXTURE_ADDRESS_WRAP),
    optional('addressV', oneOf(ADDRESS_MODES), ADDRESS_MODES.TEXTURE_ADDRESS_WRAP),
    optional('addressW', oneOf(ADDRESS_MODES), ADDRESS_MODES.TEXTURE_ADDRESS_WRAP),
    optional('mipLODBias', FLOAT, 0),
    optional('maxAnisotropy', integer(), 16),
    optional('comparisonFunc', oneOf(COMPARISONS), COMPARISONS.COMPARISON_LESS_EQUAL),
    optional('borderColor', oneOf(BORDER_COLORS), BORDER_COLORS.STATIC_BORDER_COLOR_OPAQUE_WHITE),
    optional('minLOD', FLOAT, 0),
    optional('maxLOD', FLOAT, FLOAT_MAX),
    SPACE,
    VISIBILITY,
    optional('flags', flagsOf(SAMPLER_FLAGS), 0, { since: '1.2' }),
  ],
};

/** What a clause's keyword alone says about it. */
export type Head<C = Clause> = C extends { type: string; kind: string }
  ? Pick<C, 'kind' | 'type'>
  : C extends { kind: string }
    ? Pick<C, 'kind'>
    : never;

export const ROOT_CLAUSES: Readonly<Record<string, Head>> = {
  RootConstants: { kind: 'constants' },
  CBV: { kind: 'descriptor', type: 'CBV' },
  SRV: { kind: 'descriptor', type: 'SRV' },
  UAV: { kind: 'descriptor', type: 'UAV' },
  DescriptorTable: { kind: 'table' },
  StaticSampler: { kind: 'sampler' },
};

export const TABLE_CLAUSES: Readonly<Record<string, Head>> = {
  CBV: { kind: 'range', type: 'CBV' },
  SRV: { kind: 'range', type: 'SRV' },
  UAV: { kind: 'range', type: 'UAV' },
  Sampler: { kind: 'range', type: 'Sampler' },
};

export function clauseKeyword(head: Head): string {
  if ('type' in head) return head.type;
  return Object.keys(ROOT_CLAUSES).find((keyword) => ROOT_CLAUSES[keyword].kind === head.kind) ?? head.kind;
}

export function valueOf(clause: Clause, { key }: Parameter): number {
  return (clause as unknown as Record<string, number>)[key];
}
