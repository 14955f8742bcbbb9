/** The rules for what a shader binds. */
import { plural } from '../../diagnostics/phrases.ts';
import { describeRegisters, describeResource } from '../../interface/describe.ts';
import { isReflected, type ClassBinding, type ShaderResource } from '../../interface/model.ts';
import { labelsOf } from '../../interface/uses.ts';
import { signatureDifferences } from '../../rootsig/compare.ts';
import { totalCost, UNBOUNDED, type RootSignature } from '../../rootsig/model.ts';
import { ticked } from '../change.ts';
import { pairUp, unpaired } from '../pairs.ts';
import type { Pairing } from './model.ts';
import { about, inEntries } from './pairing.ts';
import {
  asFinding,
  factChanges,
  judged,
  NEEDS_LESS,
  setChanges,
  type Finding,
  type Found,
  type InterfaceRule,
} from './rule.ts';
import { SUPPLIED, Supplier } from './supplied.ts';
import { viewChange } from './views.ts';

export function rootSignatureChanges(
  before: RootSignature | undefined,
  after: RootSignature | undefined,
): string[] {
  if (before && after) return signatureDifferences(before, after);
  const only = before ?? after;
  if (!only) return [];
  const size = `${plural(only.parameters.length, 'parameter')}, ${plural(totalCost(only), 'DWORD')}`;
  return [`root signature ${before ? 'removed' : 'added'} (${size})`];
}

/** DXC keeps the root signature of a library's function with the reflection. */
function embeddedSignatureChanges(pairing: Pairing): Found {
  const { before, after } = pairing;
  const ofFunctions = inEntries(({ rootSignature: old }, { rootSignature: next }) =>
    (!old && before.isStripped) || (!next && after.isStripped) ? [] : rootSignatureChanges(old, next),
  );
  return [...rootSignatureChanges(before.rootSignature, after.rootSignature), ...ofFunctions(pairing)];
}

function inResources(
  compare: (
    old: ShaderResource,
    next: ShaderResource,
    supplier: Supplier,
  ) => Finding | string | false | undefined,
): (pairing: Pairing) => Finding[] {
  return (pairing) => {
    const supplier = new Supplier(pairing);
    return pairing.resources.kept.flatMap(([old, next]) => {
      const found = compare(old, next, supplier);
      if (!found) return [];
      const finding = asFinding(found);
      return { ...finding, message: `${describeResource(old, ticked)}: ${finding.message}` };
    });
  };
}

function resourceChanges(pairing: Pairing): Finding[] {
  const { removed, added } = pairing.resources;
  const supplier = new Supplier(pairing);
  const lostNames = new Set(removed.map(({ name }) => name));
  const lostTypes = new Set(removed.map(({ type }) => type));
  const isHarmless = (resource: ShaderResource): boolean => {
    // Without names, a resource that has moved looks like one that went and another that came. One that keeps its name
    // and is written where it was read has moved too.
    const { name, type } = resource;
    const mayHaveMoved =
      name === undefined || lostNames.has(undefined) ? lostTypes.has(type) : lostNames.has(name);
    return supplier.clausesFor(resource)?.every(({ kind }) => kind === 'sampler' || !mayHaveMoved) ?? false;
  };
  return [
    ...removed.map((one) => judged(`${describeResource(one, ticked)} removed`, NEEDS_LESS)),
    ...added.map((one) => judged(`${describeResource(one, ticked)} added`, isHarmless(one) && SUPPLIED)),
  ];
}

function registerChange(old: ShaderResource, next: ShaderResource, supplier: Supplier): Finding | false {
  const where = (one: ShaderResource): string =>
    describeRegisters(one) + (one.register === undefined && one.count > 1 ? `, ${one.count} of them` : '');
  if (where(old) === where(next)) {
    const [from, to] = [old, next].map(({ dimensions }) =>
      dimensions?.map((length) => `[${length}]`).join(''),
    );
    return (
      from !== undefined &&
      to !== undefined &&
      from !== to && { message: `its shape went from ${from} to ${to}` }
    );
  }
  const message = `now at ${where(next)}`;
  const [from, to] = [old, next].map(({ dimensions = [] }) => dimensions.slice(1).join());
  if (old.register !== next.register || old.space !== next.space || from !== to) return { message };
  // A root signature need cover only the first descriptor of an unbounded array.
  if (next.count < old.count && old.count !== UNBOUNDED) return judged(message, NEEDS_LESS);
  return judged(message, next.count !== UNBOUNDED && supplier.clausesFor(next) && SUPPLIED);
}

/** Resources go by their old names here, so that a renamed resource is reported once. */
function usedResourceChanges(pairing: Pairing): Finding[] {
  const { before, after, entries, resources } = pairing;
  if (entries.kept.every(([old, next]) => !old.uses && !next.uses)) return [];
  const [from, to] = [before, after].map((shader) => labelsOf(shader.resources));
  const oldNames = new Map(resources.kept.map(([old, next]) => [to.get(next), from.get(old)]));
  const oldName = (label: string): string => oldNames.get(label) ?? label;
  const supplier = new Supplier(pairing);
  const byOldName = new Map([...to].map(([resource, label]) => [oldName(label), resource]));
  return entries.kept.flatMap(([old, next]) =>
    setChanges(old.uses ?? [], next.uses?.map(oldName) ?? [], (name, isAdded) => {
      if (!isAdded) return judged(about(old, `no longer uses ${ticked(name)}`), NEEDS_LESS);
      const resource = byOldName.get(name);
      const isSupplied = resource && supplier.clauseFor(resource, next);
      return judged(about(old, `now uses ${ticked(name)}`), isSupplied && SUPPLIED);
    }),
  );
}

function classChanges({ before, after }: Pairing): string[] {
  const title = ({ kind, name }: ClassBinding): string => `${kind} ${ticked(name)}`;
  // Only reflection has the names of the interfaces.
  const isKnown = ({ kind }: ClassBinding): boolean =>
    kind !== 'interface' || !(before.isStripped || after.isStripped);
  const pairs = pairUp(before.classes.filter(isKnown), after.classes.filter(isKnown), title);
  return [
    ...pairs.kept.flatMap(([old, next]) =>
      factChanges(old, next, { [`${title(old)}:`]: ({ binding }) => binding }),
    ),
    ...unpaired(pairs, title),
  ];
}

function reflectionChanges({ before, after, resources, buffers, records, nodeRecords }: Pairing): string[] {
  const sides = [
    [before, after].map(({ isStripped }) => !isStripped),
    ...resources.kept.map((pair) => pair.map(({ name }) => name !== undefined)),
    ...[...buffers, ...records, ...nodeRecords].map(({ old, next }) => [old, next].map(isReflected)),
  ];
  return [
    ...(sides.some(([had, has]) => had && !has) ? ['names and layouts removed'] : []),
    ...(sides.some(([had, has]) => !had && has) ? ['names and layouts added'] : []),
  ];
}

export const RESOURCE_RULES = {
  'root-signature': {
    class: 'interface',
    finds: "The embedded root signature, or that of a library's function, came, went or changed.",
    breaks:
      'Yes. The application sets root arguments by their position, fills tables by their offsets, and may hold a copy of the signature.',
    compare: embeddedSignatureChanges,
  },
  resource: {
    class: 'interface',
    finds: 'A resource was added or removed.',
    breaks:
      'A new resource does, since nothing binds it, unless the unchanged embedded root signature already supplies it. A dropped resource passes.',
    compare: resourceChanges,
  },
  'resource-register': {
    class: 'interface',
    finds: 'A resource has another register, space, array size or array shape.',
    breaks:
      'Yes: the application binds the old registers. An array that shrinks passes, and so does one that grows within a range of the unchanged root signature.',
    compare: inResources(registerChange),
  },
  'resource-name': {
    class: 'interface',
    finds: 'A resource has another name, which reflection and the C++ header know it by.',
    breaks:
      'Yes: the application may find it by name, or it may be another resource at the same register. Waive this rule if you bind by register alone.',
    compare: inResources(
      ({ name: old }, { name: next }) => old && next && old !== next && `now named ${ticked(next)}`,
    ),
  },
  'resource-view': {
    class: 'interface',
    finds:
      'A resource needs another view or sampler: its dimension, format, sample count, counter or comparison changed.',
    breaks:
      'Yes: the descriptor no longer suits. Reading fewer channels of the same view passes, and so does a dropped counter or sample count.',
    compare: inResources(viewChange),
  },
  'resource-use': {
    class: 'interface',
    finds:
      "A library's function uses other resources, so its local root signature and shader record must follow.",
    breaks:
      "A new use does, unless the function's unchanged root signatures already supply the resource. A dropped use passes.",
    compare: usedResourceChanges,
  },
  'class-linkage': {
    class: 'interface',
    finds: "An interface, a class or an instance of Direct3D 11's dynamic linkage changed.",
    breaks: 'Yes. The application fills the interface slots with instances that it finds by name.',
    compare: classChanges,
  },
  reflection: {
    class: 'metadata',
    finds: 'Only one side has names and layouts.',
    breaks: 'No. Direct3D does not read reflection. A warning names the layouts that could not be compared.',
    compare: reflectionChanges,
  },
} satisfies Record<string, InterfaceRule>;
