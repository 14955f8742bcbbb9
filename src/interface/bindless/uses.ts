/**
 * The heap views and the raw accesses of an entry point. The compiled code says which there are, so what the optimiser
 * dropped does not count. Their types come from elsewhere.
 */
import type { Instruction, Value } from '../../dxil/ir/model.ts';
import { operationName } from '../dxil/calls.ts';
import type { Structs } from '../dxil/structs.ts';
import { packingOf } from '../layouts.ts';
import {
  hasLayout,
  type Entry,
  type HeapView,
  type Layout,
  type Member,
  type Origin,
  type RawAccess,
} from '../model.ts';
import { strideOfSum, type Sum } from './arithmetic.ts';
import { HEAP } from './keys.ts';
import { addressOf, addressOperand, BUFFER_STORES, touchesOf, type Touch } from './operations.ts';
import { pathAt, withLoopsRolled, withoutCounts } from './paths.ts';
import { resourceLabel, type Buffer, type Source, type Term, type Tracer } from './tracer.ts';

/** The loads or the stores of a byte-address buffer whose addresses differ only by a constant. */
export interface RawRun {
  readonly buffer: Buffer;
  readonly isStore: boolean;
  readonly isConstant: boolean;
  /** What the application supplies of the address. */
  readonly sources: readonly Source[];
  readonly stride: number | undefined;
  /** Their offsets include the address's constant. */
  readonly touches: Touch[];
}

/** A type that a run loads or stores. */
export interface RawType {
  readonly layout: Layout;
  /** Its address, if that is a literal. */
  readonly start?: number;
  /** Its address as the source computes it. */
  readonly sum?: Sum;
}

/** Knows the types that the optimiser erased. Where it is not sure which of several is meant, it gives them all. */
export interface TypeFinder {
  ofHeap(buffer: Buffer, touches: readonly Touch[]): readonly Layout[];
  /** `others` are all the runs of the entry point. */
  ofRaw(
    run: RawRun,
    others: readonly RawRun[],
  ): { readonly types: readonly RawType[]; readonly isComplete: boolean };
}

export interface Code {
  readonly tracer: Tracer;
  readonly structs: Structs;
  readonly annotations: readonly Instruction[];
  /** The calls of `BUFFER_LOADS` and `BUFFER_STORES`. */
  readonly accesses: readonly Instruction[];
  readonly extractions: ReadonlyMap<Value, readonly Instruction[]>;
}

/** Each once, in an order that does not depend on the code's. */
function distinct<T extends Layout>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const ids = new Map<unknown, string>();
  const idOf = ({ members }: T): string =>
    ids.get(members) ?? ids.set(members, JSON.stringify(members) ?? '').get(members) ?? '';
  const byKey = new Map(
    items.map((item) => [
      `${keyOf(item)}\n${JSON.stringify({ ...item, members: undefined })}${idOf(item)}`,
      item,
    ]),
  );
  return [...byKey.keys()].sort().flatMap((key) => byKey.get(key) ?? []);
}

/** Finishes a path of each item. Only items that are otherwise equal can have come from one loop. */
function renamed<Key extends string, T extends Layout & Partial<Record<Key, string>>>(
  items: readonly T[],
  key: Key,
): T[] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const rest = JSON.stringify({ ...item, [key]: undefined, members: undefined });
    const group = groups.get(rest);
    if (group) group.push(item);
    else groups.set(rest, [item]);
  }
  return [...groups.values()].flatMap((group) =>
    withLoopsRolled(group.map((item) => item[key] ?? '')).map((path, at) => ({
      ...group[at],
      [key]: withoutCounts(path),
    })),
  );
}

const signed = (addend = 0): string => (addend === 0 ? '' : ` ${addend < 0 ? '-' : '+'} ${Math.abs(addend)}`);

function placeOf({ start, sum }: RawType, sources: Origin): Pick<RawAccess, 'address' | 'stride'> {
  if (start !== undefined || !sum) return { address: String(start ?? sources) };
  return { address: (sources + signed(sum.offset)).trimStart(), stride: strideOfSum(sum) };
}

class Uses {
  private readonly code: Code;
  private readonly finder: TypeFinder;
  private readonly heapTouches = new Map<Buffer, Touch[]>();
  private readonly heapLayouts = new Map<Buffer, readonly Layout[]>();
  private readonly runs = new Map<Buffer, Map<string, RawRun>>();

  constructor(code: Code, finder: TypeFinder) {
    this.code = code;
    this.finder = finder;
    for (const call of code.accesses)
      for (const buffer of code.tracer.buffersOf(call.operation.operands.at(1))) {
        if (buffer.view.kind === 'RawBuffer') this.addRaw(call, buffer);
        else if (!buffer.resource && hasLayout(buffer.view)) this.addHeap(call, buffer);
      }
  }

  private touches(call: Instruction, start: number): Touch[] {
    const { extractions, structs } = this.code;
    return touchesOf(call, extractions.get(call) ?? [], (type) => structs.dataLayout.measure(type).size).map(
      (touch) => ({ ...touch, offset: start + touch.offset }),
    );
  }

  private addHeap(call: Instruction, buffer: Buffer): void {
    const touches = this.heapTouches.get(buffer) ?? [];
    touches.push(...this.touches(call, addressOf(call, buffer.view).constant));
    this.heapTouches.set(buffer, touches);
  }

  private addRaw(call: Instruction, buffer: Buffer): void {
    const [sum, address] = [addressOf(call, buffer.view), addressOperand(call, buffer.view)];
    const sources = address
      ? this.code.tracer.sourcesOf(address).filter(({ kind }) => kind !== 'system')
      : [];
    const own = {
      isStore: BUFFER_STORES.includes(operationName(call) ?? ''),
      isConstant: sum.factors.length === 0,
      stride: strideOfSum(sum),
    };
    const names = sources.map((source) =>
      source.kind === 'buffer' ? `${source.key} ${source.offset}` : source.text,
    );
    const key = JSON.stringify([own, [...new Set(names)].sort()]);
    const runs = this.runs.get(buffer) ?? new Map<string, RawRun>();
    const run = runs.get(key) ?? { ...own, buffer, sources, touches: [] };
    run.touches.push(...this.touches(call, sum.constant));
    this.runs.set(buffer, runs.set(key, run));
  }

  private layoutsOf(buffer: Buffer): readonly Layout[] {
    if (buffer.resource) return [buffer.resource];
    if (!hasLayout(buffer.view)) return [];
    const layouts =
      this.heapLayouts.get(buffer) ?? this.finder.ofHeap(buffer, this.heapTouches.get(buffer) ?? []);
    this.heapLayouts.set(buffer, layouts);
    return layouts;
  }

  private bufferName({ resource, index }: Buffer): string {
    const name = resource ? resourceLabel(resource) : HEAP;
    return index ? `${name}[${this.termName(index)}]` : name;
  }

  private sourceName(source: Source): string {
    if (source.kind !== 'buffer') return source.text;
    const { buffer, offset, isIndexed } = source;
    const members = this.layoutsOf(buffer).at(0)?.members;
    const path = members && pathAt(members, offset, packingOf(buffer.view), isIndexed);
    const hasOffsets = hasLayout(buffer.view) || buffer.view.kind === 'RawBuffer';
    return this.bufferName(buffer) + (path ?? (hasOffsets ? `+${offset}` : ''));
  }

  private termName({ source, addend, bits = '' }: Term): Origin {
    if (!source) return String(addend ?? '');
    return this.sourceName(source) + bits + signed(addend);
  }

  /** A negative offset has no place in a struct, so such a touch says nothing about one. */
  private accessed(touches: readonly Touch[]): Member[] | undefined {
    const members = touches
      .filter(({ offset }) => offset >= 0 && offset < 2 ** 31)
      .map(({ type, offset }) => ({ type: this.code.structs.bareType(type), offset }));
    const once = new Map(members.map((member) => [`${member.offset} ${member.type}`, member]));
    const sorted = [...once.values()].sort((a, b) => a.offset - b.offset || (a.type < b.type ? -1 : 1));
    return sorted.length > 0 ? sorted : undefined;
  }

  heapViews(): HeapView[] {
    const { tracer, annotations } = this.code;
    const buffers = new Set(annotations.flatMap((call) => tracer.buffersOf(call)));
    const views = [...buffers].flatMap((buffer): HeapView[] => {
      if (buffer.resource || !buffer.index) return [];
      const view = { ...buffer.view, index: this.termName(buffer.index) };
      const layouts = this.layoutsOf(buffer);
      if (layouts.length === 0)
        return [{ ...view, accessed: this.accessed(this.heapTouches.get(buffer) ?? []) }];
      return layouts.map(({ members, structName }) => ({ ...view, members, structName }));
    });
    return distinct(renamed(views, 'index'), ({ index = '' }) => index);
  }

  rawAccesses(): RawAccess[] {
    const runs = [...this.runs.values()].flatMap((some) => [...some.values()]);
    const accesses = runs.flatMap((run): RawAccess[] => {
      const address = [...new Set(run.sources.map((source) => withoutCounts(this.sourceName(source))))]
        .sort()
        .join(', ');
      const common = { buffer: this.bufferName(run.buffer), address, isStore: run.isStore };
      const { types, isComplete } = this.finder.ofRaw(run, runs);
      const typed = types.map((type) => ({ ...common, ...type.layout, ...placeOf(type, address) }));
      const isTyped = ({ offset }: Touch): boolean =>
        types.some(
          ({ layout, start }) =>
            start !== undefined && start <= offset && offset < start + (layout.size ?? 0),
        );
      const accessed = this.accessed(run.touches.filter((touch) => !isTyped(touch)));
      return isComplete ? typed : [...typed, { ...common, stride: run.stride, accessed }];
    });
    return distinct(renamed(accesses, 'buffer'), ({ buffer, address }) => `${buffer}\n${address}`);
  }
}

export function bindlessUses(code: Code, finder: TypeFinder): Pick<Entry, 'heapViews' | 'rawAccesses'> {
  const uses = new Uses(code, finder);
  return { heapViews: uses.heapViews(), rawAccesses: uses.rawAccesses() };
}
