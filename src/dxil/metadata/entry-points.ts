/** A record of `!dx.entryPoints`: a function, a name, signatures, resources, and a list of tags and properties. */
import { floatFromBits } from '../../binary/float.ts';
import { STAGES, type Stage } from '../../container/profile.ts';
import { bitsOf, itemsOf, numberOf, tagged, type Item } from '../ir/metadata.ts';
import { bytesOf, checkTags, functionOf, numbersOf, textOf, type Complain } from './fields.ts';
import { decodeFlags } from './flags.ts';
import type { DomainState, EntryPoint, GeometryState, HullState, MeshState } from './model.ts';
import { readNodeState } from './nodes.ts';
import { readElements } from './signatures.ts';
import { PROPERTY_TAGS } from './tags.ts';

const FIELD_COUNT = 5;
/** The length of each property that is a list. A node may have any number of inputs and outputs. */
const LIST_LENGTHS: Readonly<Partial<Record<string, number | 'any'>>> = {
  geometry: 5,
  domain: 2,
  hull: 7,
  threads: 3,
  autoBindingSpace: 1,
  mesh: 5,
  amplification: 2,
  waveSize: 1,
  rootSignature: 1,
  nodeId: 2,
  sharesInputOf: 2,
  dispatchGrid: 3,
  nodeInputs: 'any',
  nodeOutputs: 'any',
  maxDispatchGrid: 3,
  waveSizeRange: 3,
} satisfies Partial<Record<keyof typeof PROPERTY_TAGS, number | 'any'>>;
const PROPERTY_NAMES = new Map(Object.entries(PROPERTY_TAGS).map(([name, tag]) => [tag, name]));

function checkProperties(properties: Item, complain: Complain): void {
  if (!checkTags(properties, Infinity, 'an entry point', complain)) return;
  const items = itemsOf(properties);
  for (let at = 0; at < items.length; at += 2) {
    const [tag, value] = [numberOf(items[at]), items[at + 1]];
    const name = PROPERTY_NAMES.get(tag);
    if (name === undefined) continue;
    const length = LIST_LENGTHS[name];
    const isList = value?.kind === 'node' && (length === 'any' || length === value.operands.length);
    if (length === undefined ? value?.kind === 'value' : isList) continue;
    const shape = length === undefined ? 'a number' : length === 'any' ? 'a list' : `a list of ${length}`;
    complain(`the property with tag ${tag} (${name}) must be ${shape}`);
  }
}

function readGeometry(state: Item): GeometryState {
  const [inputPrimitive, maxVertices, streamMask, outputTopology, instances] = numbersOf(state, 5);
  return { inputPrimitive, maxVertices, streamMask, outputTopology, instances };
}

function readDomain(state: Item): DomainState {
  const [domain, inputControlPoints] = numbersOf(state, 2);
  return { domain, inputControlPoints };
}

function readHull(state: Item): HullState {
  const [, inputControlPoints, outputControlPoints, domain, partitioning, outputPrimitive] = numbersOf(
    state,
    6,
  );
  return {
    patchConstantFunction: functionOf(itemsOf(state)[0]),
    inputControlPoints,
    outputControlPoints,
    domain,
    partitioning,
    outputPrimitive,
    maxTessFactor: floatFromBits(Number(bitsOf(itemsOf(state)[6]) & 0xffffffffn)),
  };
}

function readMesh(state: Item): MeshState {
  const [, maxVertices, maxPrimitives, outputTopology] = numbersOf(state, 4);
  return { maxVertices, maxPrimitives, outputTopology };
}

function readWaveSize(state: Item): EntryPoint['waveSize'] {
  const [min, max, preferred] = numbersOf(state, 3);
  return { min, max, preferred };
}

export function readEntryPoint(node: Item, moduleStage: Stage | undefined, complain: Complain): EntryPoint {
  const fields = itemsOf(node);
  if (fields.length !== FIELD_COUNT)
    complain('an entry point needs a function, a name, signatures, resources and properties');
  const [own, name, signatures, , properties] = fields;
  checkProperties(properties, complain);
  const property = (tag: number): Item => tagged(properties, tag);
  const optional = <T>(item: Item, read: (item: Item) => T): T | undefined => item && read(item);
  const [inputs, outputs, patchConstants] = itemsOf(signatures);
  const mesh = itemsOf(property(PROPERTY_TAGS.mesh));
  const amplification = itemsOf(property(PROPERTY_TAGS.amplification));
  const ownStage = moduleStage === 'library' ? property(PROPERTY_TAGS.stage) : undefined;
  const stage = ownStage ? STAGES.at(numberOf(ownStage))?.name : moduleStage;
  return {
    function: functionOf(own),
    name: textOf(name),
    stage,
    flags: decodeFlags(bitsOf(property(PROPERTY_TAGS.flags))),
    inputs: readElements(inputs, stage, 'input', complain),
    outputs: readElements(outputs, stage, 'output', complain),
    patchConstants: readElements(patchConstants, stage, 'patchConstant', complain),
    threads: optional(property(PROPERTY_TAGS.threads) ?? mesh[0] ?? amplification[0], (item) =>
      numbersOf(item, 3),
    ),
    waveSize: optional(
      property(PROPERTY_TAGS.waveSizeRange) ?? property(PROPERTY_TAGS.waveSize),
      readWaveSize,
    ),
    payloadBytes: numberOf(property(PROPERTY_TAGS.payloadBytes) ?? mesh[4] ?? amplification[1]),
    attributeBytes: numberOf(property(PROPERTY_TAGS.attributeBytes)),
    groupSharedLimit: optional(property(PROPERTY_TAGS.groupSharedLimit), numberOf),
    geometry: optional(property(PROPERTY_TAGS.geometry), readGeometry),
    domain: optional(property(PROPERTY_TAGS.domain), readDomain),
    hull: optional(property(PROPERTY_TAGS.hull), readHull),
    mesh: optional(property(PROPERTY_TAGS.mesh), readMesh),
    node: stage === 'node' ? readNodeState(properties) : undefined,
    rootSignature: bytesOf(property(PROPERTY_TAGS.rootSignature)),
    tags: numbersOf(properties).filter((_, at) => at % 2 === 0),
  };
}
