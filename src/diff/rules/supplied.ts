/** Whether a root signature that has not changed supplies a resource. An application that was right binds all of it. */
import type { Entry, ShaderInterface, ShaderResource } from '../../interface/model.ts';
import { binds, visibilityOf } from '../../interface/slots.ts';
import { resourcesOf } from '../../interface/uses.ts';
import { signatureDifferences } from '../../rootsig/compare.ts';
import { isComparisonFilter, ROOT_FLAGS } from '../../rootsig/keywords.ts';
import { registerRanges, type BindingClause, type RootSignature } from '../../rootsig/model.ts';
import { isAddressable } from '../../verify/advice.ts';
import { Associations } from '../../verify/associations.ts';
import type { Pairing } from './pairing.ts';

export const SUPPLIED = 'the unchanged root signature already supplies it';

const DWORD_SIZE = 4;

/** An entry's own root signature, or the global and the local one that its library gives it. */
function signaturesOf(shader: ShaderInterface, entry: Entry): RootSignature[] {
  const own = entry.rootSignature ?? shader.rootSignature;
  if (own) return [own];
  const library = { ...shader, place: { name: '' } };
  const associations = new Associations([library]);
  return (['GlobalRootSignature', 'LocalRootSignature'] as const).flatMap((kind) => {
    const { found } = associations.of(library, entry, kind);
    return found.length === 1 ? found[0].rootSignature : [];
  });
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

function clauseFor(
  { before, after }: Pairing,
  resource: ShaderResource,
  entry: Entry,
): BindingClause | undefined {
  const oldEntry = before.entries.find(({ name }) => name === entry.name) ?? entry;
  const old = signaturesOf(before, oldEntry);
  const denial = (ROOT_FLAGS as Record<string, number | undefined>)[
    `DENY_${entry.stage?.toUpperCase()}_SHADER_ROOT_ACCESS`
  ];
  return signaturesOf(after, entry)
    .filter((signature) => old.some((one) => signatureDifferences(one, signature).length === 0))
    .filter(({ flags }) => (flags & (denial ?? 0)) === 0)
    .flatMap(registerRanges)
    .find((range) => binds(range, resource, visibilityOf(entry)) && suits(range.clause, resource))?.clause;
}

/** The clause that supplies a resource of the new side to each entry that uses it, or nothing if one goes without. */
export function supplyingClauses(
  pairing: Pairing,
  resource: ShaderResource,
  users = pairing.after.entries.filter((entry) => resourcesOf(pairing.after, entry).includes(resource)),
): BindingClause[] | undefined {
  const clauses = users.flatMap((entry) => clauseFor(pairing, resource, entry) ?? []);
  return clauses.length > 0 && clauses.length === users.length ? clauses : undefined;
}
