/** Compares two builds. What one shader leaves in doubt, the build's other shaders may settle. */
import type { BuildInterface } from '../interface/model.ts';
import { isBreaking, ticked, type Change, type FileDiff } from './change.ts';
import { compareFiles, unpairedFile, type DiffOptions } from './compare.ts';
import { StageLinks, type ShaderVersions } from './links.ts';
import { servingKeys, suppliesOf } from './rules/origins.ts';

const LINKED = 'every stage of the build that suited the shader still does';

export function hasDoubts(files: readonly FileDiff[]): boolean {
  return files.some(({ changes }) => changes.some((one) => one.doubt && isBreaking(one)));
}

/** For all that the old build took from the application, the first shader that took it. */
function takersIn(shaders: ReadonlyMap<string, ShaderVersions>): Map<string, string> {
  const takers = new Map<string, string>();
  for (const [name, { before }] of shaders)
    for (const { key } of before ? suppliesOf(before) : []) if (!takers.has(key)) takers.set(key, name);
  return takers;
}

/** `shaders` has every shader of either build, equal ones too, by the name of its `FileDiff`. */
export function settleDoubts(
  files: readonly FileDiff[],
  shaders: ReadonlyMap<string, ShaderVersions>,
): FileDiff[] {
  let takers: ReadonlyMap<string, string> | undefined;
  let links: StageLinks | undefined;
  const settled = (name: string, one: Change): Change => {
    const { doubt } = one;
    if (doubt?.kind === 'supplied') {
      const known = (takers ??= takersIn(shaders));
      const names = doubt.supplies.flatMap(
        (need) =>
          servingKeys(need)
            .map((key) => known.get(key))
            .find(Boolean) ?? [],
      );
      if (names.length < doubt.supplies.length) return one;
      return { ...one, harmless: `${ticked(names[0])} already took this from the application` };
    }
    const versions = shaders.get(name);
    if (!doubt || !versions) return one;
    links ??= new StageLinks([...shaders.values()]);
    return links.areKept(versions, doubt.side, doubt.semantic) ? { ...one, harmless: LINKED } : one;
  };
  return files.map((file) => ({ ...file, changes: file.changes.map((one) => settled(file.name, one)) }));
}

/** Shaders pair by name. The result has each name of either build, in their order. */
export function compareBuilds(
  before: BuildInterface,
  after: BuildInterface,
  options: DiffOptions = {},
): FileDiff[] {
  const names = [...new Set([...before.keys(), ...after.keys()])].sort();
  const shaders = new Map(names.map((name) => [name, { before: before.get(name), after: after.get(name) }]));
  const files = [...shaders].map(([name, { before: old, after: next }]) =>
    old && next ? compareFiles(name, old, next, options) : unpairedFile(name, next ? 'added' : 'removed'),
  );
  return hasDoubts(files) ? settleDoubts(files, shaders) : files;
}
