/** The properties of a work graph's node. */
import { UINT_MAX } from '../../binary/bytes.ts';
import { itemsOf, numberOf, tagged, type Item } from '../ir/metadata.ts';
import { numbersOf, textOf } from './fields.ts';
import type { NodeId, NodePort, NodeState } from './model.ts';
import { PROPERTY_TAGS } from './tags.ts';

const PORT_TAGS = { id: 0, flags: 1, record: 2, maxRecords: 3, sharedWith: 4, arraySize: 5, isSparse: 6 };
const RECORD_TAGS = { size: 0, dispatchGrid: 1, alignment: 2 };

function idOf(item: Item): NodeId | undefined {
  const [name, index] = itemsOf(item);
  return item && { name: textOf(name), index: numberOf(index) };
}

/** DXC writes -1 for an index that is not set. */
function indexOf(item: Item): number | undefined {
  return item && numberOf(item) !== UINT_MAX ? numberOf(item) : undefined;
}

function readPort(node: Item): NodePort {
  const record = tagged(node, PORT_TAGS.record);
  const grid = tagged(record, RECORD_TAGS.dispatchGrid);
  const [offset, componentType, components] = numbersOf(grid, 3);
  return {
    flags: numberOf(tagged(node, PORT_TAGS.flags)),
    id: idOf(tagged(node, PORT_TAGS.id)),
    recordBytes: numberOf(tagged(record, RECORD_TAGS.size)),
    recordAlignment: numberOf(tagged(record, RECORD_TAGS.alignment)),
    dispatchGrid: grid && { offset, componentType, components },
    maxRecords: numberOf(tagged(node, PORT_TAGS.maxRecords)),
    maxRecordsSharedWith: indexOf(tagged(node, PORT_TAGS.sharedWith)),
    arraySize: numberOf(tagged(node, PORT_TAGS.arraySize)),
    allowsSparseNodes: numberOf(tagged(node, PORT_TAGS.isSparse)) !== 0,
  };
}

export function readNodeState(properties: Item): NodeState {
  const property = (tag: number): Item => tagged(properties, tag);
  const grid = (tag: number): number[] | undefined => property(tag) && numbersOf(property(tag), 3);
  return {
    launch: numberOf(property(PROPERTY_TAGS.launch)),
    isProgramEntry: numberOf(property(PROPERTY_TAGS.isProgramEntry)) !== 0,
    id: idOf(property(PROPERTY_TAGS.nodeId)),
    localRootArgumentsIndex: indexOf(property(PROPERTY_TAGS.localRootArgumentsIndex)),
    sharesInputOf: idOf(property(PROPERTY_TAGS.sharesInputOf)),
    dispatchGrid: grid(PROPERTY_TAGS.dispatchGrid),
    maxDispatchGrid: grid(PROPERTY_TAGS.maxDispatchGrid),
    maxRecursionDepth: numberOf(property(PROPERTY_TAGS.maxRecursionDepth)),
    inputs: itemsOf(property(PROPERTY_TAGS.nodeInputs)).map(readPort),
    outputs: itemsOf(property(PROPERTY_TAGS.nodeOutputs)).map(readPort),
  };
}
