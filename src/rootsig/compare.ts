import { clauseKeyword, PARAMETERS, ROOT_FLAGS_TYPE, valueOf } from './grammar.ts';
import {
  rangeOffsets,
  registerOf,
  type BindingClause,
  type Clause,
  type DescriptorTable,
  type RootParameter,
  type RootSignature,
} from './model.ts';
import { formatClause, formatValue } from './printer.ts';

const UNITS: Readonly<Record<string, string | undefined>> = {
  numDescriptors: 'descriptors',
  num32BitConstants: 'constants',
};

/** "SRV range t0" */
function title(clause: Clause): string {
  return clause.kind === 'table'
    ? 'table'
    : `${clauseKeyword(clause)}${clause.kind === 'range' ? ' range' : ''} ${registerOf(clause)}`;
}

function fieldDifferences(before: Clause, after: Clause): string[] {
  const moved =
    before.kind !== 'table' && after.kind !== 'table' && before.register !== after.register
      ? [`register ${registerOf(before)} → ${registerOf(after)}`]
      : [];
  const fields = PARAMETERS[before.kind].flatMap((parameter) => {
    const [old, next] = [before, after].map((clause) =>
      formatValue(parameter.type, valueOf(clause, parameter)),
    );
    const unit = UNITS[parameter.name];
    return old === next || parameter.name === 'offset'
      ? []
      : unit
        ? `${old} → ${next} ${unit}`
        : `${parameter.name} ${old} → ${next}`;
  });
  return [...moved, ...fields].map((text) => `${title(before)}, ${text}`);
}

/** Pairs the items whose keys are equal, trying each key in turn on those that are left. */
function pair<T>(
  before: readonly T[],
  after: readonly T[],
  keys: readonly ((item: T, index: number) => string)[],
): Map<number, number> {
  const pairs = new Map<number, number>();
  for (const key of keys) {
    const taken = new Set(pairs.values());
    const free = new Map<string, number[]>();
    for (const index of [...after.keys()].reverse()) {
      const name = key(after[index], index);
      if (!taken.has(index)) (free.get(name) ?? free.set(name, []).get(name))?.push(index);
    }
    before.forEach((item, index) => {
      const match = pairs.has(index) ? undefined : free.get(key(item, index))?.pop();
      if (match !== undefined) pairs.set(index, match);
    });
  }
  return pairs;
}

/** What became of each old item, then each new one. */
function listDifferences<T extends Clause>(
  before: readonly T[],
  after: readonly T[],
  pairs: ReadonlyMap<number, number>,
  describe: { changed(from: number, to: number): string[]; only(text: string, index: number): string },
): string[] {
  const kept = new Set(pairs.values());
  return [
    ...before.flatMap((item, from) => {
      const to = pairs.get(from);
      return to === undefined
        ? describe.only(`${formatClause(item)} removed`, from)
        : describe.changed(from, to);
    }),
    ...after.flatMap((item, to) => (kept.has(to) ? [] : describe.only(`${formatClause(item)} added`, to))),
  ];
}

const slot = (clause: BindingClause): string => `${title(clause)} ${clause.space}`;

/** An appended range and one with the same offset written out are the same. */
function tableDifferences(before: DescriptorTable, after: DescriptorTable): string[] {
  const [from, to] = [before, after].map(rangeOffsets);
  return listDifferences(
    before.ranges,
    after.ranges,
    pair(before.ranges, after.ranges, [slot, ({ type }, index) => type + index]),
    {
      changed: (old, next) => [
        ...fieldDifferences(before.ranges[old], after.ranges[next]),
        ...(from[old] === to[next]
          ? []
          : [`${title(before.ranges[old])}, offset in the table ${from[old]} → ${to[next]}`]),
      ],
      only: (text) => `range ${text}`,
    },
  );
}

function parameterDifferences(before: readonly RootParameter[], after: readonly RootParameter[]): string[] {
  const exact = (parameter: RootParameter, index: number): string => index + formatClause(parameter);
  const start = (parameter: RootParameter): string =>
    parameter.kind === 'table' ? parameter.ranges.slice(0, 1).map(slot).join() : slot(parameter);
  const pairs = pair(before, after, [
    exact,
    formatClause,
    start,
    (parameter, index) => clauseKeyword(parameter) + index,
  ]);
  return listDifferences(before, after, pairs, {
    changed(from, to) {
      const [old, next] = [before[from], after[to]];
      return [
        ...(from === to ? [] : [`${title(old)}, now root parameter ${to}`]),
        ...fieldDifferences(old, next),
        ...(old.kind === 'table' && next.kind === 'table' ? tableDifferences(old, next) : []),
      ].map((text) => `root parameter ${from}: ${text}`);
    },
    only: (text, index) => `root parameter ${index}: ${text}`,
  });
}

/** A sentence for each difference that Direct3D would see. How the bytes are arranged is none. */
export function signatureDifferences(before: RootSignature, after: RootSignature): string[] {
  const flags = (bits: number, verb: string): string[] =>
    bits
      ? formatValue(ROOT_FLAGS_TYPE, bits >>> 0)
          .split(' | ')
          .map((flag) => `root flag ${flag} ${verb}`)
      : [];
  const [old, next] = [before.staticSamplers, after.staticSamplers];
  return [
    ...(before.version === after.version
      ? []
      : [`root signature version ${before.version} → ${after.version}`]),
    ...flags(before.flags & ~after.flags, 'removed'),
    ...flags(after.flags & ~before.flags, 'added'),
    ...parameterDifferences(before.parameters, after.parameters),
    ...listDifferences(old, next, pair(old, next, [formatClause, slot]), {
      changed: (from, to) => fieldDifferences(old[from], next[to]),
      only: (text) => text,
    }),
  ];
}
