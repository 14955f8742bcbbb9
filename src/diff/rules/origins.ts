/** The sources of a heap index or a raw address, and what they say about the data that the application supplies. */
import { describeView } from '../../interface/describe.ts';
import type { HeapView, Layout, Member, Origin, RawAccess, ShaderInterface } from '../../interface/model.ts';
import { MAX_DWORDS } from '../../rootsig/model.ts';

/** The values that an origin lists. */
export function sourcesOf(origin: Origin): string[] {
  const sources = [''];
  let depth = 0;
  for (const character of origin) {
    depth += character === '[' ? 1 : character === ']' ? -1 : 0;
    if (character === ',' && depth === 0) sources.push('');
    else sources[sources.length - 1] += character;
  }
  return sources.map((source) => source.trim());
}

/** The same origin after resources were renamed. A resource's name starts a path. */
export function withNames(origin: Origin, names: ReadonlyMap<string, string>): Origin {
  return names.size === 0 ? origin : origin.replace(/(?<=^|\[|, )[\w$]+/g, (name) => names.get(name) ?? name);
}

/**
 * A member of a struct holds the same kind of index in every element, however the element was found, so the computed
 * indices on the way to it are left out. An element that is no struct has no such name to go by.
 */
function meaningOf(source: string): string {
  let meaning = '';
  let [depth, start] = [0, 0];
  for (let at = 0; at < source.length; at++) {
    if (source[at] === '[' && depth++ === 0) start = at;
    if (depth === 0) meaning += source[at];
    if (source[at] !== ']' || --depth > 0) continue;
    const index = source.slice(start, at + 1);
    const isFollowedByName = /^\.(?!value\b)/.test(source.slice(at + 1));
    meaning += isFollowedByName && !/^\[\d+\]$/.test(index) ? '[]' : index;
  }
  return meaning;
}

function spell(members: readonly Member[] = []): string {
  return members
    .map(
      (one) =>
        `${one.name} ${one.type} ${one.dimensions?.join() ?? one.count} ${one.offset} ${one.bits?.join()} {${spell(one.members)}}`,
    )
    .join();
}

/** Something that the application gives a shader. */
export interface Supply {
  /** Equal keys stand for the same view or type from the same source. */
  readonly key: string;
  /** The source means the same in every shader that has it. */
  readonly isShared: boolean;
}

/** A constant buffer of this size may be root constants, which each pass fills in its own way. */
const MAX_ROOT_CONSTANT_BYTES = 4 * MAX_DWORDS;

/** Two shaders may give one name to different buffers, so a source goes with the layout of the buffer that it starts at. */
function suppliesAt(
  { resources }: ShaderInterface,
  what: string,
  { size, members }: Layout,
  origin: Origin,
): Supply[] {
  return sourcesOf(origin).map((source) => {
    const meaning = meaningOf(source);
    const rootName = /^[\w$]*/.exec(meaning)?.[0];
    const root = resources.find(({ name }) => name === rootName);
    const isElementMember = /^[\w$]+\[\]\./.test(meaning);
    return {
      key: `${what} ${size} {${spell(members)}} at ${meaning} of ${root?.register} ${root?.space} ${root?.size} ${root?.structName}`,
      isShared: isElementMember || (root?.type === 'CBV' && (root.size ?? 0) > MAX_ROOT_CONSTANT_BYTES),
    };
  });
}

/** What the application must have put in the heap, for each source of a view's index. */
export function viewSupplies(shader: ShaderInterface, view: HeapView): Supply[] {
  return suppliesAt(shader, `${view.type} ${describeView(view)}`, view, view.index ?? '');
}

/** What the application must have put in a byte-address buffer, or expects there. */
export function accessSupplies(shader: ShaderInterface, access: RawAccess): Supply[] {
  const [, array, index] = /^([^[]*)\[(.*)\]$/.exec(access.buffer) ?? ['', '', access.buffer];
  return suppliesAt(shader, `${access.isStore ? 'store' : 'load'} ${array}`, access, index);
}

/** All that an application supplies if this shader works with it. A view also serves a read of fewer channels. */
export function suppliesOf(shader: ShaderInterface): Supply[] {
  const narrower = (view: HeapView): HeapView[] =>
    view.type === 'SRV' && view.components
      ? Array.from({ length: view.components }, (_, at) => ({ ...view, components: at + 1 }))
      : [view];
  return shader.entries.flatMap(({ heapViews, rawAccesses }) => [
    ...heapViews.flatMap(narrower).flatMap((view) => viewSupplies(shader, view)),
    ...rawAccesses.flatMap((access) => accessSupplies(shader, access)),
  ]);
}

/** The keys of which any meets a need. An array of indices that was read at any element supplies each fixed one too. */
export function servingKeys(need: string): string[] {
  return [need, need.replace(/(?<=\.\w+)\[\d+\]/g, '[]')];
}

/** Splits an address into its sources and its constant: "Draw.first" and 4, of "Draw.first + 4". */
export function splitAddress(address: Origin): { readonly base: Origin; readonly offset: number } {
  const [, base = address, constant = '0'] = /^(.*?) ?((?:^|[+-] )\d+)$/.exec(address) ?? [];
  return { base, offset: Number(constant.replace(' ', '')) };
}
