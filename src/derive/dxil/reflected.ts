/** Which resource of the reflection module each resource of the program is. An edit may have moved or renumbered them. */
import { RESOURCE_CLASSES } from '../../container/parts/resource-kinds.ts';
import { memberCount, subtypesOf, type Type } from '../../dxil/ir/types.ts';
import type { Resource } from '../../dxil/metadata/model.ts';

/** A library's reflection has its own copy of some structs, with a prefix or a number. */
function typeNameOf({ type }: Resource): string | undefined {
  return type?.kind === 'struct'
    ? type.name?.replace(/^(hostlayout\.|dx\.alignment\.legacy\.)+|(\.\d+)+$/g, '')
    : undefined;
}

/** DXC strips the names from a shader's program, and leaves the types. */
function identityOf(resource: Resource, byName: boolean): string {
  return `${typeNameOf(resource)} ${byName ? resource.name : ''}`;
}

function pairClass(
  own: readonly Resource[],
  reflected: readonly Resource[],
  pairs: Map<Resource, Resource>,
): void {
  const byName = own.every(({ name }) => name !== '');
  const identity = (resource: Resource): string => identityOf(resource, byName);
  if (own.length === reflected.length && own.every((one, at) => identity(one) === identity(reflected[at]))) {
    own.forEach((one, at) => pairs.set(one, reflected[at]));
    return;
  }
  const free = new Set(reflected);
  // Only a key that one resource has on each side tells which is which.
  const pairBy = (keyOf: (resource: Resource) => string): void => {
    const unique = (resources: Iterable<Resource>): Map<string, Resource | undefined> => {
      const found = new Map<string, Resource | undefined>();
      for (const one of resources) found.set(keyOf(one), found.has(keyOf(one)) ? undefined : one);
      return found;
    };
    const theirs = unique(free);
    for (const [key, one] of unique(own.filter((resource) => !pairs.has(resource)))) {
      const other = theirs.get(key);
      if (one && other && free.delete(other)) pairs.set(one, other);
    }
  };
  pairBy((one) => `${identity(one)} ${one.space} ${one.first}`);
  pairBy(identity);
}

/** A resource that the reflection does not have for certain is left out. */
export function pairResources(
  own: readonly Resource[],
  reflected: readonly Resource[],
): Map<Resource, Resource> {
  const pairs = new Map<Resource, Resource>();
  for (const name of RESOURCE_CLASSES) {
    const isOfClass = (one: Resource): boolean => one.class === name;
    pairClass(own.filter(isOfClass), reflected.filter(isOfClass), pairs);
  }
  return pairs;
}

/** Of two types from different modules. Where one is a library's translated copy of a struct, it cannot be told. */
function haveSameStructure(first: Type | undefined, second: Type | undefined): boolean {
  const pending = new Map([[first, second]]);
  for (const [a, b] of pending) {
    if (!a || !b || (a.kind === 'struct' && b.kind === 'struct' && a.name !== b.name)) continue;
    const bitsOf = (type: Type): number => ('bits' in type ? type.bits : 0);
    if (a.kind !== b.kind || memberCount(a) !== memberCount(b) || bitsOf(a) !== bitsOf(b)) return false;
    const theirs = subtypesOf(b);
    for (const [at, inner] of subtypesOf(a).entries()) {
      if (inner.kind !== theirs[at]?.kind || bitsOf(inner) !== bitsOf(theirs[at])) return false;
      if (!pending.has(inner)) pending.set(inner, theirs[at]);
    }
  }
  return true;
}

/** Whether the reflection's layout still describes the resource's contents. */
export function hasSameShape(own: Resource, reflected: Resource): boolean {
  return (
    own.kind === reflected.kind &&
    own.size === reflected.size &&
    own.stride === reflected.stride &&
    haveSameStructure(own.type, reflected.type)
  );
}
