/** Which resource of the reflection module each resource of the program is. An edit may have moved or renumbered them. */
import { RESOURCE_CLASSES } from '../../container/parts/resource-kinds.ts';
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

/** Whether the reflection's layout still describes the resource's contents. */
export function hasSameShape(own: Resource, reflected: Resource): boolean {
  return own.kind === reflected.kind && own.size === reflected.size && own.stride === reflected.stride;
}
