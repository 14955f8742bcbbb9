/** The sources of a heap index or a raw address, and what they say about the data that the application supplies. */
import { describeView } from '../../interface/describe.ts';
import type { HeapView, Layout, Member, Origin, RawAccess, ShaderInterface } from '../../interface/model.ts';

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

/** Two shaders may give one name to different buffers, so a source goes with the layout of the buffer that it starts at. */
function supplyKeys(
  { resources }: ShaderInterface,
  what: string,
  { size, members }: Layout,
  origin: Origin,
): string[] {
  return sourcesOf(origin).map((source) => {
    const meaning = meaningOf(source);
    const root = resources.find(({ name }) => meaning.startsWith(`${name}.`) || meaning === name);
    return `${what} ${size} {${spell(members)}} at ${meaning} of ${root?.register} ${root?.space} ${root?.size} ${root?.structName}`;
  });
}

/** What the application must have put in the heap, for each source of a view's index. */
export function viewSupplies(shader: ShaderInterface, view: HeapView): string[] {
  return supplyKeys(shader, `${view.type} ${describeView(view)}`, view, view.index ?? '');
}

/** What the application must have put in a byte-address buffer, or expects there. */
export function accessSupplies(shader: ShaderInterface, access: RawAccess): string[] {
  const [, array, index] = /^([^[]*)\[(.*)\]$/.exec(access.buffer) ?? ['', '', access.buffer];
  return supplyKeys(shader, `${access.isStore ? 'store' : 'load'} ${array}`, access, index);
}

/** All that an application supplies if this shader works with it. A view also serves a read of fewer channels. */
export function suppliesOf(shader: ShaderInterface): string[] {
  const narrower = (view: HeapView): HeapView[] =>
    view.type === 'SRV' && view.components
      ? Array.from({ length: view.components }, (_, at) => ({ ...view, components: at + 1 }))
      : [view];
  return shader.entries.flatMap(({ heapViews, rawAccesses }) => [
    ...heapViews.flatMap(narrower).flatMap((view) => viewSupplies(shader, view)),
    ...rawAccesses.flatMap((access) => accessSupplies(shader, access)),
  ]);
}

/** An array of indices that was read at any element supplies each fixed element too. */
export function isSupplied(need: string, supplies: ReadonlySet<string>): boolean {
  return supplies.has(need) || supplies.has(need.replace(/(?<=\.\w+)\[\d+\]/g, '[]'));
}
