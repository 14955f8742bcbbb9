/** Pairs heap views and raw accesses by where their index comes from and by their type, since they have no register. */
import { describeView } from '../../interface/describe.ts';
import {
  hasLayout,
  isReflected,
  type Entry,
  type HeapView,
  type Layout,
  type Member,
  type RawAccess,
} from '../../interface/model.ts';
import { ticked } from '../change.ts';
import { pairUp, type Pairs } from '../pairs.ts';
import { outline } from './member-types.ts';
import type { BindlessPairs, Pairing } from './model.ts';
import { splitAddress, withNames } from './origins.ts';

/** "SRV Texture2D<float4>" */
export function viewKind(view: HeapView): string {
  return `${view.type} ${describeView(view)}${view.kind === 'CBuffer' ? ` of ${view.size} bytes` : ''}`;
}

/** "`heap[Frame.lights]`" */
export function heapViewName({ index }: HeapView): string {
  return ticked(`heap[${index ?? ''}]`);
}

/** "load of `Vertex` from `vertices`" */
export function accessTitle({ isStore, structName, members, buffer }: RawAccess): string {
  const type = structName ?? (members?.length === 1 ? members[0].type : undefined);
  return `${isStore ? 'store' : 'load'}${type ? ` of ${ticked(type)}` : ''} ${isStore ? 'to' : 'from'} ${ticked(buffer)}`;
}

function pairViews(before: readonly HeapView[], after: readonly HeapView[]): Pairs<HeapView> {
  const typeOf = ({ type, kind, structName }: HeapView): string | undefined =>
    structName && `${type} ${kind} ${structName}`;
  const atIndex =
    (key: (view: HeapView) => string | undefined) =>
    (view: HeapView): string | undefined =>
      view.index === undefined || key(view) === undefined ? undefined : `${view.index} ${key(view)}`;
  return pairUp(
    before,
    after,
    atIndex((view) => `${viewKind(view)} ${view.structName}`),
    atIndex(typeOf),
    atIndex(viewKind),
    atIndex(({ type, kind }) => `${type} ${kind}`),
    // A sampler is in another heap.
    atIndex(({ type }) => String(type === 'Sampler')),
    typeOf,
  );
}

function hasMemberAt(members: readonly Member[], offset: number, sought: Member): boolean {
  return members.some(({ offset: start = 0, ...member }) =>
    member.members
      ? hasMemberAt(member.members, offset - start, sought)
      : start === offset && member.type === sought.type && member.count === sought.count,
  );
}

/** Whether a load of a scalar, a vector or a matrix reads one member of the struct that another load reads. */
function readsMemberOf(part: RawAccess, whole: RawAccess): boolean {
  if (part.structName || part.members?.length !== 1 || !whole.structName || !whole.members) return false;
  const [inner, outer] = [part, whole].map(({ address }) => splitAddress(address));
  const isAlike =
    !part.isStore && !whole.isStore && part.buffer === whole.buffer && part.stride === whole.stride;
  return (
    isAlike &&
    inner.base === outer.base &&
    hasMemberAt(whole.members, inner.offset - outer.offset, part.members[0])
  );
}

function pairAccesses(before: readonly RawAccess[], all: readonly RawAccess[]): Pairs<RawAccess> {
  const after = all.filter((access) => !before.some((old) => readsMemberOf(access, old)));
  const site = ({ isStore = false, buffer, address }: RawAccess): string => `${isStore} ${buffer} ${address}`;
  const contents = ({ members, stride }: RawAccess): string =>
    members ? outline(members) : `stride ${stride}`;
  const typeOf = ({ isStore = false, structName }: RawAccess): string | undefined =>
    structName && `${isStore} ${structName}`;
  return pairUp(
    before,
    after,
    (access) => `${site(access)} ${access.structName} ${contents(access)}`,
    (access) => typeOf(access) && `${site(access)} ${typeOf(access)}`,
    (access) => `${site(access)} ${contents(access)}`,
    (access) => `${site(access)} ${isReflected(access)}`,
    (access) => typeOf(access) && `${access.buffer} ${typeOf(access)}`,
    (access) => access.members && `${access.isStore ?? false} ${access.buffer} ${contents(access)}`,
    typeOf,
    site,
  );
}

/** Debug information does not have the order of a matrix. */
function withoutOrder<T extends Layout | Member>(item: T): T {
  const members = item.members?.map((one) =>
    withoutOrder({ ...one, type: one.type.replace(/^row_major /, '') }),
  );
  return { ...item, members };
}

/** Whether an entry has the names of its bindless types, or nothing if it has no such types. */
function hasNames({ heapViews, rawAccesses }: Entry): boolean | undefined {
  const layouts = [...heapViews.filter(hasLayout), ...rawAccesses];
  return layouts.length > 0 ? layouts.some(isReflected) : undefined;
}

export function pairBindless({
  before,
  after,
  resources,
  entries,
}: Pick<Pairing, 'before' | 'after' | 'resources' | 'entries'>): BindlessPairs[] {
  const askedAlike = !before.hasFrontEnd === !after.hasFrontEnd;
  const comparable = <T extends Layout>(items: readonly T[]): readonly T[] =>
    askedAlike ? items : items.map(withoutOrder);
  const oldNames = new Map(
    resources.kept.flatMap(([old, next]) =>
      old.name && next.name && old.name !== next.name ? [[next.name, old.name]] : [],
    ),
  );
  return entries.kept.map(([old, next]) => {
    const [had, has] = [hasNames(old), hasNames(next)];
    // An origin has names where its side knows them, and else registers and offsets.
    const knowsOrigins =
      !before.isVersion1 &&
      askedAlike &&
      !before.isStripped === !after.isStripped &&
      (before.hasFrontEnd === true || (had ?? has) === (has ?? had));
    const views = next.heapViews.map((view) =>
      view.index ? { ...view, index: withNames(view.index, oldNames) } : view,
    );
    const accesses = next.rawAccesses.map((access) => ({
      ...access,
      buffer: withNames(access.buffer, oldNames),
      address: withNames(access.address, oldNames),
    }));
    return {
      old,
      next,
      knowsOrigins,
      views: pairViews(comparable(old.heapViews), comparable(views)),
      accesses: pairAccesses(comparable(old.rawAccesses), comparable(accesses)),
    };
  });
}
