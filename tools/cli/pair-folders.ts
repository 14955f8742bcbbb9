/** Which file of one folder `diff` compares with which file of another. */
import type { DiffOptions } from '../../src/diff/compare.ts';
import { pairUp } from '../../src/diff/pairs.ts';
import { shaderName } from '../../src/interface/build.ts';
import { filesUnder } from './folders.ts';
import { shadersUnder } from './interfaces.ts';
import type { Session } from './session.ts';

const TEXT = /\.(ya?ml|json)$/i;
const DESCRIPTION = /\.interface\.(ya?ml|json)$/i;
const COMPILED = /\.(cso|dxil|dxbc|fxo|bin)$/i;

/** A file to compare. */
export interface Item {
  readonly name: string;
  readonly path: string;
  /** The path of what `compile --interface` wrote for it. */
  readonly description?: string;
}

export interface Pair {
  readonly name: string;
  /** Nothing where the folder lacks the file. */
  readonly before?: Item;
  readonly after?: Item;
  readonly options: DiffOptions;
}

/** An interface that lies beside its container goes with it, and is no file of its own. */
function itemsIn(session: Session, folder: string): Item[] {
  const names = [...(filesUnder(session, folder) ?? [])].sort();
  const pathOf = (name: string): string => `${folder.replace(/[\\/]+$/, '')}/${name}`;
  const compiled = new Set(names.filter((name) => COMPILED.test(name)).map(shaderName));
  const isDescription = (name: string): boolean => DESCRIPTION.test(name) && compiled.has(shaderName(name));
  const descriptions = new Map(names.filter(isDescription).map((name) => [shaderName(name), pathOf(name)]));
  return names
    .filter((name) => !isDescription(name))
    .map((name) => ({
      name,
      path: pathOf(name),
      description: COMPILED.test(name) ? descriptions.get(shaderName(name)) : undefined,
    }));
}

/** Files pair by their names. A golden, which is text, pairs with the shader that has its name and another extension. */
export function pairFolders(
  session: Session,
  oldPath: string,
  newPath: string,
  options: DiffOptions,
): Pair[] {
  const [before, after] = [oldPath, newPath].map((folder) => itemsIn(session, folder));
  const byStem = (oldKind: RegExp, newKind: RegExp) => (item: Item, isOld: boolean) =>
    (isOld ? oldKind : newKind).test(item.name) ? shaderName(item.name) : undefined;
  const { kept, removed, added } = pairUp(
    before,
    after,
    ({ name }) => name,
    byStem(TEXT, COMPILED),
    byStem(COMPILED, TEXT),
    byStem(TEXT, /./),
    byStem(/./, TEXT),
  );
  // A folder of goldens has nothing for the PDBs, headers and listings that lie among a build's shaders.
  const isGoldens = kept.some(([old, next]) => old.name !== next.name);
  const unpaired = (items: readonly Item[], folder: string): readonly Item[] => {
    if (!isGoldens || items.length === 0) return items;
    const shaders = new Set(shadersUnder(session, folder)?.map(([, path]) => path));
    return items.filter(({ path, description }) => shaders.has(description ?? path));
  };
  return [
    ...kept.map(([old, next]) => ({ name: next.name, before: old, after: next, options })),
    ...unpaired(removed, oldPath).map((item) => ({ name: item.name, before: item, options })),
    ...unpaired(added, newPath).map((item) => ({ name: item.name, after: item, options })),
  ].sort((a, b) => (a.name < b.name ? -1 : 1));
}
