/** Which subobjects of its libraries a function of a state object gets. */
import type { Entry, Subobject } from '../interface/model.ts';
import { signatureDifferences } from '../rootsig/compare.ts';
import { append } from '../support/groups.ts';
import type { Shader } from './problem.ts';

export type OfKind<Kind extends Subobject['kind']> = Subobject & { readonly kind: Kind };
export type HitGroup = OfKind<'TriangleHitGroup' | 'ProceduralHitGroup'>;

export const HIT_GROUP_MEMBERS = [
  ['anyHit', 'anyhit'],
  ['closestHit', 'closesthit'],
  ['intersection', 'intersection'],
] as const;

export function ofKind<Kind extends Subobject['kind']>(
  { subobjects }: Shader,
  ...kinds: Kind[]
): OfKind<Kind>[] {
  return subobjects.filter((one): one is OfKind<Kind> => kinds.some((kind) => kind === one.kind));
}

export function hitGroupsOf(library: Shader): HitGroup[] {
  return ofKind(library, 'TriangleHitGroup', 'ProceduralHitGroup');
}

/** Direct3D goes by what a subobject says, and not by its name. */
export function isSameDefinition(a: Subobject, b: Subobject): boolean {
  return 'rootSignature' in a && 'rootSignature' in b
    ? signatureDifferences(a.rootSignature, b.rootSignature).length === 0
    : JSON.stringify({ ...a, name: '' }) === JSON.stringify({ ...b, name: '' });
}

export function distinct<T extends Subobject>(subobjects: readonly T[]): T[] {
  const found: T[] = [];
  for (const one of new Set(subobjects))
    if (!found.some((other) => isSameDefinition(one, other))) found.push(one);
  return found;
}

export interface Associated<T> {
  /** More than one is a conflict. */
  readonly found: readonly T[];
  readonly isExplicit: boolean;
}

export class Associations {
  private readonly byName = new Map<string, Subobject>();
  private readonly explicit = new Map<string, Subobject[]>();
  private readonly groupsOf = new Map<string, string[]>();
  private readonly defaults = new Map<Shader, Map<string, readonly Subobject[]>>();

  constructor(libraries: readonly Shader[]) {
    for (const one of libraries.flatMap(({ subobjects }) => subobjects)) this.byName.set(one.name, one);
    for (const library of libraries) {
      for (const { subobject, exports } of ofKind(library, 'Association')) {
        const target = this.named(subobject, library);
        if (target) for (const name of exports) append(this.explicit, name, target);
      }
      for (const group of hitGroupsOf(library))
        for (const [member] of HIT_GROUP_MEMBERS) append(this.groupsOf, group[member] ?? '', group.name);
    }
  }

  named(name: string, library: Shader): Subobject | undefined {
    return library.subobjects.find((one) => one.name === name) ?? this.byName.get(name);
  }

  /** What associations give an export by its own name. */
  explicitFor<Kind extends Subobject['kind']>(name: string, kind: Kind): OfKind<Kind>[] {
    return (this.explicit.get(name) ?? []).filter((one): one is OfKind<Kind> => one.kind === kind);
  }

  /** An association with no exports makes a default, and so does a subobject that none of its library's names. */
  private defaultsOf(library: Shader, kind: Subobject['kind']): readonly Subobject[] {
    const associations = ofKind(library, 'Association');
    const declared = associations
      .flatMap(({ subobject, exports }) => (exports.length === 0 && this.named(subobject, library)) || [])
      .filter((one) => one.kind === kind);
    const named = new Set(associations.map(({ subobject }) => subobject));
    return distinct(
      declared.length > 0 ? declared : ofKind(library, kind).filter(({ name }) => !named.has(name)),
    );
  }

  /** An association with a hit group holds for each of its shaders. */
  of<Kind extends Subobject['kind']>(
    library: Shader,
    { name = '' }: Entry,
    kind: Kind,
  ): Associated<OfKind<Kind>> {
    const names = [name, ...(this.groupsOf.get(name) ?? [])];
    const found = distinct(names.flatMap((one) => this.explicitFor(one, kind)));
    if (found.length > 0) return { found, isExplicit: true };
    const known = this.defaults.get(library) ?? new Map<string, readonly Subobject[]>();
    if (!known.has(kind)) this.defaults.set(library, known.set(kind, this.defaultsOf(library, kind)));
    return { found: known.get(kind) as readonly OfKind<Kind>[], isExplicit: false };
  }
}
