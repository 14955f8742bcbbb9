/** The one reader of a module's `dx.*` metadata. `annotations.ts` reads the types, which most callers do not need. */
import { RESOURCE_CLASSES } from '../../container/parts/resource-kinds.ts';
import { STAGES } from '../../container/profile.ts';
import { integersOf } from '../ir/constants.ts';
import { itemsOf, namedItems, numberOf, valueOf, type Item } from '../ir/metadata.ts';
import type { Module } from '../ir/model.ts';
import { readEntryPoint } from './entry-points.ts';
import { bytesOf, textOf, type Complain } from './fields.ts';
import type { Flaw, ShaderMetadata, Version } from './model.ts';
import { readResources } from './resources.ts';

const MAX_STATE_WORDS = 1 << 16;
const ENTRY_RESOURCES = 3;
const NEWEST_VALIDATOR = 10;

/** Version 0.0 stands for whichever release compiled the shader. */
export function isValidatorKnown({ validator }: Pick<ShaderMetadata, 'validator'>): boolean {
  return validator.major === 1 && validator.minor <= NEWEST_VALIDATOR;
}

/** Equal nodes are one object, and an empty list is as good as none. */
function haveSameLists(first: Item, second: Item): boolean {
  return RESOURCE_CLASSES.every((_, which) => {
    const [a, b] = [itemsOf(first)[which], itemsOf(second)[which]];
    return a === b || itemsOf(a).length + itemsOf(b).length === 0;
  });
}

function versionOf(module: Module, name: string): Version {
  const [major = 1, minor = 0] = namedItems(module, name).map(numberOf);
  return { major, minor };
}

function readMetadata(module: Module): ShaderMetadata {
  const validator = versionOf(module, 'dx.valver');
  const flaws: Flaw[] = [];
  const about =
    (name: string): Complain =>
    (message, isUnknownTag = false) => {
      if (!isUnknownTag || isValidatorKnown({ validator })) flaws.push({ name, message, isUnknownTag });
    };
  const [prefix, major, minor] = namedItems(module, 'dx.shaderModel');
  const shaderModel = { prefix: textOf(prefix), major: numberOf(major), minor: numberOf(minor) };
  const stage = STAGES.find((one) => one.prefix === shaderModel.prefix)?.name;
  const complain = about('dx.entryPoints');
  const nodes = module.namedMetadata.get('dx.entryPoints') ?? [];
  if (stage !== 'library' && nodes.length !== 1)
    complain(
      'the module needs one entry point, with a function, a name, signatures, resources and properties',
    );
  const records = nodes.map((node) => readEntryPoint(node, stage, complain));
  const resources = module.namedMetadata.get('dx.resources')?.at(0);
  if (nodes.length > 0 && !haveSameLists(nodes[0].operands.at(ENTRY_RESOURCES), resources))
    about('dx.resources')('the first entry point must name the same resources as !dx.resources');
  const state = valueOf(namedItems(module, 'dx.viewIdState')[0]);
  return {
    shaderModel,
    stage,
    dxilVersion: versionOf(module, 'dx.version'),
    validator,
    flags: records.at(0)?.flags ?? new Set(),
    entryPoints: stage === 'library' ? records.filter((one) => one.function) : records,
    resources: readResources(itemsOf(resources), about('dx.resources')),
    viewIdState: state && integersOf(state).slice(0, MAX_STATE_WORDS),
    rootSignature: bytesOf(module.namedMetadata.get('dx.rootSignature')?.[0]),
    flaws,
  };
}

const known = new WeakMap<Module, ShaderMetadata>();

/** A module is read once, so do not change its metadata after the first call: make a new module. */
export function metadataOf(module: Module): ShaderMetadata {
  let metadata = known.get(module);
  if (!metadata) known.set(module, (metadata = readMetadata(module)));
  return metadata;
}

export function isAtLeast(version: Version, major: number, minor: number): boolean {
  return version.major > major || (version.major === major && version.minor >= minor);
}

/** Whether the module is meant for validator 1.`minor` or a later one. Version 0.0 gets the newest forms. */
export function isForValidator({ validator }: ShaderMetadata, minor: number): boolean {
  return validator.major !== 1 || validator.minor >= minor;
}
