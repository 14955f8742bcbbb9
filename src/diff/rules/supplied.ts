/** Whether a root signature that has not changed supplies a resource. An application that was right binds all of it. */
import type { Entry, ShaderInterface, ShaderResource } from '../../interface/model.ts';
import { binds, visibilityOf } from '../../interface/slots.ts';
import { labelsOf } from '../../interface/uses.ts';
import { signatureDifferences } from '../../rootsig/compare.ts';
import { isComparisonFilter, ROOT_FLAGS } from '../../rootsig/keywords.ts';
import {
  registerRanges,
  type BindingClause,
  type RegisterRange,
  type RootSignature,
} from '../../rootsig/model.ts';
import { isAddressable } from '../../verify/advice.ts';
import { Associations } from '../../verify/associations.ts';
import type { Pairing } from './model.ts';

export const SUPPLIED = 'the unchanged root signature already supplies it';

const DWORD_SIZE = 4;

/** Gives each entry its own root signature, or the global and the local one that its library associates with it. */
function signaturesIn(shader: ShaderInterface): (entry: Entry) => RootSignature[] {
  const library = { ...shader, place: { name: '' } };
  const associations = new Associations([library]);
  return (entry) => {
    const own = entry.rootSignature ?? shader.rootSignature;
    if (own) return [own];
    return (['GlobalRootSignature', 'LocalRootSignature'] as const).flatMap((kind) => {
      const { found } = associations.of(library, entry, kind);
      return found.length === 1 ? found[0].rootSignature : [];
    });
  };
}

function deniesStage({ flags }: RootSignature, { stage }: Entry): boolean {
  const known: Readonly<Record<string, number | undefined>> = ROOT_FLAGS;
  return (flags & (known[`DENY_${stage?.toUpperCase()}_SHADER_ROOT_ACCESS`] ?? 0)) !== 0;
}

function suits(clause: BindingClause, resource: ShaderResource): boolean {
  switch (clause.kind) {
    case 'range':
      return true;
    case 'descriptor':
      return isAddressable(resource);
    case 'constants':
      return (resource.size ?? resource.leastSize ?? Infinity) <= DWORD_SIZE * clause.count;
    case 'sampler':
      return isComparisonFilter(clause.filter) === (resource.isComparison ?? false);
  }
}

/** For each entry of the new side, the ranges of those of its root signatures that it had before. */
function unchangedRanges({ before, after, entries }: Pairing): Map<Entry, readonly RegisterRange[]> {
  const [oldSignaturesOf, signaturesOf] = [before, after].map(signaturesIn);
  const oldEntries = new Map(entries.kept.map(([old, next]) => [next, old]));
  return new Map(
    after.entries.map((entry) => {
      const old = oldSignaturesOf(oldEntries.get(entry) ?? { ...entry, rootSignature: undefined });
      const unchanged = signaturesOf(entry).filter(
        (signature) =>
          !deniesStage(signature, entry) &&
          old.some((one) => signatureDifferences(one, signature).length === 0),
      );
      return [entry, unchanged.flatMap(registerRanges)];
    }),
  );
}

function usersByResource({ resources, entries }: ShaderInterface): Map<ShaderResource, Entry[]> {
  const users = new Map(resources.map((resource) => [resource, [] as Entry[]]));
  const byLabel = new Map([...labelsOf(resources)].map(([resource, label]) => [label, resource]));
  for (const entry of entries)
    for (const resource of entry.uses?.flatMap((label) => byLabel.get(label) ?? []) ?? resources)
      users.get(resource)?.push(entry);
  return users;
}

/** Works the root signatures out once, and only if it is asked. */
export class Supplier {
  private readonly pairing: Pairing;
  private ranges: ReadonlyMap<Entry, readonly RegisterRange[]> | undefined;
  private users: ReadonlyMap<ShaderResource, readonly Entry[]> | undefined;

  constructor(pairing: Pairing) {
    this.pairing = pairing;
  }

  /** The clause that supplies a resource of the new side to an entry of that side. */
  clauseFor(resource: ShaderResource, entry: Entry): BindingClause | undefined {
    this.ranges ??= unchangedRanges(this.pairing);
    const visibility = visibilityOf(entry);
    return this.ranges
      .get(entry)
      ?.find((range) => binds(range, resource, visibility) && suits(range.clause, resource))?.clause;
  }

  /** A clause for each entry that uses the resource, or nothing if one goes without. */
  clausesFor(resource: ShaderResource): BindingClause[] | undefined {
    this.users ??= usersByResource(this.pairing.after);
    const users = this.users.get(resource) ?? [];
    const clauses = users.flatMap((entry) => this.clauseFor(resource, entry) ?? []);
    return clauses.length > 0 && clauses.length === users.length ? clauses : undefined;
  }
}
