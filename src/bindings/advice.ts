/** What to write when a root signature does not cover a resource. */
import { UINT_MAX } from '../binary/bytes.ts';
import { keywordOf, VISIBILITIES } from '../rootsig/keywords.ts';
import {
  formatRegisters,
  OFFSET_APPEND,
  UNBOUNDED,
  VISIBILITY_ALL,
  type RegisterRange,
  type RootSignature,
} from '../rootsig/model.ts';
import { formatClause } from '../rootsig/printer.ts';
import { isAddressable, type Resource } from './resource.ts';

export function isVisible(range: RegisterRange, visibility: number): boolean {
  return range.visibility === VISIBILITY_ALL || range.visibility === visibility;
}

/** As for the compilers, an unbounded array needs only its first descriptor. */
export function covers(range: RegisterRange, { first, last }: Resource): boolean {
  return range.first <= first && range.last >= (last === UINT_MAX ? first : last);
}

/** "root parameter 2, SRV(t0, numDescriptors = 4)," */
export function describeClause({ parameters }: RootSignature, { clause }: RegisterRange): string {
  const index = parameters.findIndex(
    (owner) =>
      owner === clause ||
      (owner.kind === 'table' && clause.kind === 'range' && owner.ranges.includes(clause)),
  );
  return index < 0
    ? formatClause(clause)
    : `${formatClause(clause)} ${clause.kind === 'range' ? 'in' : 'at'} root parameter ${index}`;
}

function rangeFor({ type, space }: Resource, first: number, last: number): string {
  return formatClause({
    kind: 'range',
    type,
    space,
    register: first,
    count: last === UINT_MAX ? UNBOUNDED : last - first + 1,
    offset: OFFSET_APPEND,
    flags: 0,
  });
}

export function tableFor(resource: Resource): string {
  return `DescriptorTable(${rangeFor(resource, resource.first, resource.last)})`;
}

function distance(range: RegisterRange, resource: Resource, visibility: number): number {
  const gap = Math.max(0, range.first - resource.last, resource.first - range.last);
  if (range.space !== resource.space) return gap === 0 ? 2.5 : Infinity;
  return isVisible(range, visibility) ? 1 + gap : covers(range, resource) ? 0 : Infinity;
}

/** The clause that comes closest, and the clause to write. */
export function adviceFor(
  signature: RootSignature,
  ranges: readonly RegisterRange[],
  resource: Resource,
  visibility: number,
): string[] {
  const { type, space, first, last } = resource;
  const root =
    type !== 'Sampler' && first === last && isAddressable(resource)
      ? `${formatClause({ kind: 'descriptor', type, space, register: first, flags: 0, visibility: VISIBILITY_ALL })} or `
      : '';
  const add = `add ${root}${tableFor(resource)}`;
  let [nearest, least]: [RegisterRange | undefined, number] = [undefined, Infinity];
  for (const range of ranges) {
    const own = range.type === type ? distance(range, resource, visibility) : Infinity;
    if (own < least) [nearest, least] = [range, own];
  }
  if (!nearest) return [add];
  const closest = `the closest is ${describeClause(signature, nearest)}`;
  if (!isVisible(nearest, visibility) && nearest.space === space)
    return [
      `${closest}, which has ${keywordOf(VISIBILITIES, nearest.visibility)}`,
      'write visibility = SHADER_VISIBILITY_ALL there',
    ];
  const canGrow = nearest.clause.kind === 'range' && nearest.space === space && least <= 2;
  const grown = rangeFor(resource, Math.min(first, nearest.first), Math.max(last, nearest.last));
  const cause = `${closest}, which covers ${formatRegisters(nearest)}`;
  if (canGrow) return [cause, `write ${grown} there`];
  return [cause, least === 1 ? `write ${tableFor(resource)} in its place` : add];
}
