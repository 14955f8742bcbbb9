/** What a handle stands for. */
import { UINT_MAX } from '../binary/bytes.ts';
import { RESOURCE_CLASSES, RESOURCE_KINDS } from '../container/parts/resource-kinds.ts';
import { lastRegisterOf } from '../derive/dxil/handles.ts';
import { quote } from '../diagnostics/phrases.ts';
import { integerOf, integersOf } from '../dxil/ir/constants.ts';
import { calleeName, type Value } from '../dxil/ir/model.ts';
import type { Resource, ResourceClass } from '../dxil/metadata/model.ts';
import { OPERATION_PREFIX, operationRow } from './calls.ts';
import { baseOf, operationOf } from './values.ts';

export type View = Pick<
  Resource,
  'class' | 'kind' | 'componentType' | 'hasCounter' | 'samplerType' | 'size' | 'isReorderCoherent'
>;

export const COMPARISON_SAMPLER = 1;
const PROPERTY_BITS = { isUav: 1 << 12, comparesOrCounts: 1 << 15, isReorderCoherent: 1 << 16 };
const REGISTER_LETTERS = { SRV: 't', UAV: 'u', CBV: 'b', Sampler: 's' };

/** "t3", "t3 to t5 of space 1", "t3 and up" */
export function formatRange(
  resourceClass: ResourceClass,
  first: number,
  last: number,
  space: number,
): string {
  const letter = REGISTER_LETTERS[resourceClass];
  const end = last === first ? '' : last === UINT_MAX ? ' and up' : ` to ${letter}${last}`;
  return `${letter}${first}${end}${space === 0 ? '' : ` of space ${space}`}`;
}

export function rangeOf(resource: Resource): string {
  return formatRange(resource.class, resource.first, lastRegisterOf(resource), resource.space);
}

/** DXC strips the names of resources from all programs but libraries. */
export function describeResource(resource: Resource): string {
  return `${resource.class} ${resource.name === '' ? resource.id : quote(resource.name)}`;
}

/** "an SRV of kind Texture2D", "a sampler" */
export function describeView(view: View): string {
  if (view.class === 'CBV') return 'a constant buffer';
  if (view.class === 'Sampler')
    return `a ${view.samplerType === COMPARISON_SAMPLER ? 'comparison ' : ''}sampler`;
  return `${view.class === 'SRV' ? 'an SRV' : 'a UAV'} of kind ${view.kind}`;
}

/** The properties that `AnnotateHandle` gives. */
export function annotatedView(properties: Value): View {
  const [basic = 0, detail = 0] = integersOf(properties);
  const kind = RESOURCE_KINDS.at(basic & 0xff) ?? 'Invalid';
  const viewClass = basic & PROPERTY_BITS.isUav ? 'UAV' : 'SRV';
  const comparesOrCounts = (basic & PROPERTY_BITS.comparesOrCounts) !== 0;
  return {
    class: kind === 'CBuffer' ? 'CBV' : kind === 'Sampler' ? kind : viewClass,
    kind,
    componentType: kind === 'StructuredBuffer' ? 0 : detail & 0xff,
    hasCounter: comparesOrCounts,
    samplerType: comparesOrCounts ? COMPARISON_SAMPLER : 0,
    size: detail,
    isReorderCoherent: (basic & PROPERTY_BITS.isReorderCoherent) !== 0,
  };
}

export class Views {
  readonly byClass: readonly (readonly Resource[])[];
  /** A library's resources, by their global variables. */
  readonly bySymbol = new Map<Value, Resource>();
  private readonly known = new Map<Value, View | undefined>();

  constructor(resources: readonly Resource[]) {
    this.byClass = RESOURCE_CLASSES.map((name) => resources.filter((one) => one.class === name));
    for (const resource of resources) if (resource.variable) this.bySymbol.set(resource.variable, resource);
  }

  /** Nothing for a handle that no operation made, or one that has yet to be annotated. */
  of(handle: Value): View | undefined {
    if (!this.known.has(handle)) this.known.set(handle, this.find(handle));
    return this.known.get(handle);
  }

  private find(handle: Value): View | undefined {
    const operation = operationOf(handle);
    if (!operation || !calleeName(operation).startsWith(OPERATION_PREFIX)) return undefined;
    const [opcode, first, second]: readonly (Value | undefined)[] = operation.operands;
    switch (operationRow(integerOf(opcode) ?? -1)?.name) {
      case 'CreateHandle':
        return this.byClass.at(integerOf(first) ?? UINT_MAX)?.at(integerOf(second) ?? UINT_MAX);
      case 'AnnotateHandle':
        return second && annotatedView(second);
      case 'CreateHandleForLib': {
        const load = operationOf(first);
        return load?.kind === 'load' ? this.bySymbol.get(baseOf(load.operands[0])) : undefined;
      }
      default:
        return undefined;
    }
  }
}
