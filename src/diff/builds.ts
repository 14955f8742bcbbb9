/** Compares two builds. What one shader leaves in doubt, the build's other shaders may settle. */
import type { BuildInterface, ShaderInterface } from '../interface/model.ts';
import { isBreaking, type Change, type FileDiff } from './change.ts';
import { compareFiles, unpairedFile, type DiffOptions } from './compare.ts';
import { StageLinks, type ShaderVersions } from './links.ts';
import { isSupplied, suppliesOf } from './rules/origins.ts';

const SUPPLIED = 'another shader of the build already took this from the application';
const LINKED = 'every stage of the build that suited the shader still does';

export function hasDoubts(files: readonly FileDiff[]): boolean {
  return files.some(({ changes }) => changes.some((one) => one.doubt && isBreaking(one)));
}

/** `shaders` has every shader of either build, equal ones too, by the name of its `FileDiff`. */
export function settleDoubts(
  files: readonly FileDiff[],
  shaders: ReadonlyMap<string, ShaderVersions>,
): FileDiff[] {
  const earlier = [...shaders.values()].flatMap(({ before }): ShaderInterface | [] => before ?? []);
  let supplied: ReadonlySet<string> | undefined;
  let links: StageLinks | undefined;
  const settled = (name: string, one: Change): Change => {
    const { doubt } = one;
    if (doubt?.kind === 'supplied') {
      const known = (supplied ??= new Set(earlier.flatMap(suppliesOf)));
      return doubt.supplies.every((need) => isSupplied(need, known)) ? { ...one, harmless: SUPPLIED } : one;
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
