/** `!dx.resources`: four lists of records, one for each class. */
import { RESOURCE_CLASSES, RESOURCE_KINDS } from '../../container/parts/resource-kinds.ts';
import { itemsOf, numberOf, tagged, valueOf, type Item } from '../ir/metadata.ts';
import { unwrapArrays } from '../ir/types.ts';
import { checkTags, textOf, type Complain } from './fields.ts';
import type { Resource, ResourceClass } from './model.ts';

const FIELD_COUNTS = { SRV: 9, UAV: 11, CBV: 8, Sampler: 8 };
/** DXC does not look at a sampler's properties. */
const TAG_COUNTS = { SRV: 2, UAV: 5, CBV: 1, Sampler: Infinity };
const VIEW_TAGS = { componentType: 0, stride: 1, feedbackType: 2, atomic64Use: 3, reorderCoherent: 4 };

function kindOf(resourceClass: ResourceClass, shape: number): string {
  if (resourceClass === 'CBV') return 'CBuffer';
  return resourceClass === 'Sampler' ? 'Sampler' : (RESOURCE_KINDS.at(shape) ?? 'Invalid');
}

function readResource(resourceClass: ResourceClass, node: Item, complain: Complain): Resource {
  const fields = itemsOf(node);
  const [id = 0, , , space = 0, first = 0, count = 0, shape = 0, ...rest] = fields.map(numberOf);
  if (fields.length !== FIELD_COUNTS[resourceClass])
    complain(
      `the record of a ${resourceClass} has ${fields.length} fields, not ${FIELD_COUNTS[resourceClass]}`,
    );
  else checkTags(fields.at(-1), TAG_COUNTS[resourceClass], `a ${resourceClass}`, complain);
  const symbol = valueOf(fields[1]);
  const cast = symbol?.kind === 'expression' ? symbol.operation.operands.at(0) : symbol;
  const isUav = resourceClass === 'UAV';
  const extras = isUav || resourceClass === 'SRV' ? fields.at(-1) : undefined;
  const extra = (tag: number): number => numberOf(tagged(extras, tag));
  return {
    class: resourceClass,
    id,
    name: textOf(fields[2]),
    symbol,
    variable: cast?.kind === 'variable' ? cast : undefined,
    type: symbol?.type.kind === 'pointer' ? unwrapArrays(symbol.type.pointee)[1] : undefined,
    space,
    first,
    count,
    kind: kindOf(resourceClass, shape),
    componentType: extra(VIEW_TAGS.componentType),
    samples: resourceClass === 'SRV' ? (rest.at(0) ?? 0) : 0,
    stride: extra(VIEW_TAGS.stride),
    feedbackType: extra(VIEW_TAGS.feedbackType),
    isGloballyCoherent: isUav && Boolean(rest[0]),
    hasCounter: isUav && Boolean(rest[1]),
    isRasterizerOrdered: isUav && Boolean(rest[2]),
    isReorderCoherent: isUav && extra(VIEW_TAGS.reorderCoherent) !== 0,
    hasAtomic64Use: isUav && extra(VIEW_TAGS.atomic64Use) !== 0,
    size: resourceClass === 'CBV' ? shape : 0,
    samplerType: resourceClass === 'Sampler' ? shape : 0,
  };
}

export function readResources(lists: readonly Item[], complain: Complain): Resource[] {
  return RESOURCE_CLASSES.flatMap((name, which) =>
    itemsOf(lists[which]).map((node) => readResource(name, node, complain)),
  );
}
