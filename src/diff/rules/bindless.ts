/** The rules for views from a descriptor heap, and for loads and stores of byte-address buffers. */
import { isReflected, type HeapView, type RawAccess, type ShaderInterface } from '../../interface/model.ts';
import { ticked } from '../change.ts';
import { accessTitle, heapViewName, viewKind } from './bindless-pairs.ts';
import type { BindlessPairs, Pairing } from './model.ts';
import {
  accessSupplies,
  servingKeys,
  splitAddress,
  suppliesOf,
  viewSupplies,
  type Supply,
} from './origins.ts';
import { inEntry } from './pairing.ts';
import { judged, NEEDS_LESS, type Finding, type Found, type InterfaceRule } from './rule.ts';
import { needsNoMore, viewChange } from './views.ts';

function inBindless(
  compare: (pairs: BindlessPairs, before: ShaderInterface) => Found,
): InterfaceRule['compare'] {
  return ({ bindless, before }: Pairing) =>
    bindless.flatMap((pairs) => inEntry(pairs.old, compare(pairs, before)));
}

const suppliesOfShaders = new WeakMap<ShaderInterface, ReadonlySet<string>>();

/** Nothing if the old shader already took all of this from the application. Another shader of the build may have. */
function newNeed(message: string, needs: readonly Supply[], before: ShaderInterface): Finding[] {
  const known = suppliesOfShaders.get(before) ?? new Set(suppliesOf(before).map(({ key }) => key));
  suppliesOfShaders.set(before, known);
  const open = needs.filter(({ key }) => !servingKeys(key).some((one) => known.has(one)));
  if (open.length === 0) return [];
  const supplies = open.map(({ key }) => key);
  return [
    open.every(({ isShared }) => isShared) ? { message, doubt: { kind: 'supplied', supplies } } : { message },
  ];
}

function viewTitle(view: HeapView): string {
  return `${viewKind(view)} from the descriptor heap${view.index ? ` at ${ticked(view.index)}` : ''}`;
}

/** Those of `views` whose kind is among `others`, and then the rest. */
function splitByKind(
  views: readonly HeapView[],
  others: readonly HeapView[],
): Record<'known' | 'unknown', HeapView[]> {
  const kinds = new Set(views.length > 0 ? others.map(viewKind) : []);
  return {
    known: views.filter((view) => kinds.has(viewKind(view))),
    unknown: views.filter((view) => !kinds.has(viewKind(view))),
  };
}

function heapViewChanges({ old, next, views, knowsOrigins }: BindlessPairs, before: ShaderInterface): Found {
  const added = (view: HeapView): Found => {
    const message = `${viewTitle(view)} added`;
    if (knowsOrigins) return newNeed(message, viewSupplies(before, view), before);
    const isServed = old.heapViews.some((one) => one.size === view.size && needsNoMore(one, view));
    return [judged(message, isServed && NEEDS_LESS)];
  };
  return [
    ...views.kept.flatMap(([from, to]) => {
      const found = viewChange(from, to);
      return found ? { ...found, message: `${heapViewName(from)}: ${found.message}` } : [];
    }),
    ...splitByKind(views.removed, next.heapViews).unknown.map((view) =>
      judged(`${viewTitle(view)} removed`, NEEDS_LESS),
    ),
    ...splitByKind(views.added, old.heapViews).unknown.flatMap(added),
  ];
}

function heapIndexChanges({ old, views, knowsOrigins }: BindlessPairs, before: ShaderInterface): Found {
  if (!knowsOrigins) return [];
  return [
    // The rules for layouts compare the two types, so the old type is what the new index is asked about.
    ...views.kept.flatMap(([from, to]) =>
      from.index === to.index
        ? []
        : newNeed(
            `${viewTitle(from)}: its index now comes from ${ticked(to.index ?? '')}`,
            viewSupplies(before, { ...from, index: to.index }),
            before,
          ),
    ),
    ...splitByKind(views.added, old.heapViews).known.flatMap((view) =>
      newNeed(`${viewTitle(view)} added`, viewSupplies(before, view), before),
    ),
  ];
}

const isLiteral = (address: string): boolean => /^\d+$/.test(address);

function accessChanges(old: RawAccess, next: RawAccess, knowsOffsets: boolean): Found {
  const title = accessTitle(old);
  const hasOtherStride = old.stride !== undefined && next.stride !== undefined && old.stride !== next.stride;
  const hasMoved =
    isReflected(old) && isLiteral(old.address) && isLiteral(next.address) && old.address !== next.address;
  const [from, to] = [old, next].map(({ address }) =>
    isLiteral(address) ? 0 : splitAddress(address).offset,
  );
  const hasOtherOffset = knowsOffsets && isReflected(old) && isReflected(next) && from !== to;
  return [
    ...(hasOtherOffset ? [`${title}: its offset within the stride went from ${from} to ${to}`] : []),
    ...(hasOtherStride ? [`${title}: the stride went from ${old.stride} to ${next.stride}`] : []),
    ...(hasMoved ? [`${title}: the address went from ${old.address} to ${next.address}`] : []),
  ];
}

function rawAccessChanges({ accesses, knowsOrigins }: BindlessPairs, before: ShaderInterface): Found {
  const changes = accesses.kept.flatMap(([old, next]) =>
    accessChanges(old, next, knowsOrigins && before.hasFrontEnd === true),
  );
  if (!knowsOrigins) return changes;
  // An access without a type reads words whose meaning no interface has.
  const typed = accesses.kept.filter(([old]) => isReflected(old));
  const moved = typed.filter(([old, next]) => old.buffer !== next.buffer);
  const untyped = before.hasFrontEnd ? typed.filter(([, next]) => !isReflected(next)) : [];
  return [
    ...changes,
    ...untyped.map(([old]) => `${accessTitle(old)} has lost its type, so its layout cannot be compared`),
    ...moved.flatMap(([old, { buffer }]) =>
      newNeed(
        `${accessTitle(old)}: the buffer is now ${ticked(buffer)}`,
        accessSupplies(before, { ...old, buffer }),
        before,
      ),
    ),
    ...accesses.added
      .filter(isReflected)
      .flatMap((access) => newNeed(`${accessTitle(access)} added`, accessSupplies(before, access), before)),
  ];
}

export const BINDLESS_RULES = {
  'heap-view': {
    class: 'interface',
    finds: 'A shader takes another kind of view from a descriptor heap, at one index or at all.',
    breaks:
      'Yes: the descriptor at that index no longer suits. A dropped view passes, and so do fewer channels of the same view. In a build, a new view passes if another shader already took it from the same member of data that shaders share.',
    compare: inBindless(heapViewChanges),
  },
  'heap-index': {
    class: 'interface',
    finds: 'A shader takes a kind of view that it already had at an index from a new source.',
    breaks:
      'Yes, since it is not sure that the application puts such a view there. In a build, it passes if another shader already took that view from that member of data that shaders share.',
    compare: inBindless(heapIndexChanges),
  },
  'raw-access': {
    class: 'interface',
    finds:
      'A shader loads or stores a new type in a byte-address buffer, or does so with another stride, at another offset or fixed address, or without the type that it had.',
    breaks:
      'Yes: the application lays the buffer out the old way. In a build, a new type passes if another shader already had it in the buffer of that shared member. A dropped load or store is no change, and nor is a load of one member in place of its struct.',
    compare: inBindless(rawAccessChanges),
  },
} satisfies Record<string, InterfaceRule>;
