import { equalBytes } from '../binary/bytes.ts';
import { findPart, type Container, type Part } from './container.ts';
import { partsWith, type StripKind } from './part-table.ts';

/** The container with other parts. Its placement survives only if nothing changed. */
export function withParts(container: Container, parts: readonly Part[]): Container {
  const old = container.parts;
  const isSame = (part: Part, index: number): boolean =>
    part.fourCC === old[index].fourCC && equalBytes(part.data, old[index].data);
  if (parts.length === old.length && parts.every(isSame)) return container;
  // DXC keeps private data last, because it alone may have an unaligned size. FXC does not care.
  const goesLast = (part: Part): number => Number(part.fourCC === 'PRIV');
  const ordered = findPart(container, 'DXIL') ? parts.toSorted((a, b) => goesLast(a) - goesLast(b)) : parts;
  return { ...container, parts: ordered, placement: undefined };
}

export function removeParts(container: Container, fourCCs: readonly string[]): Container {
  return withParts(
    container,
    container.parts.filter((part) => !fourCCs.includes(part.fourCC)),
  );
}

export function strip(container: Container, kind: StripKind): Container {
  return removeParts(container, partsWith({ strippedAs: kind }));
}

/** Replaces the first part of that kind where it stands, or appends one. */
export function setPart(container: Container, part: Part): Container {
  const index = container.parts.findIndex(({ fourCC }) => fourCC === part.fourCC);
  return withParts(container, index < 0 ? [...container.parts, part] : container.parts.with(index, part));
}

/** Both compilers drop the old root signature and append the new one. */
export function setRootSignature(container: Container, data: Uint8Array): Container {
  const others = container.parts.filter((part) => part.fourCC !== 'RTS0');
  return withParts(container, [...others, { fourCC: 'RTS0', data }]);
}
