/** What the code says about the resource behind a handle. */
import { UINT_MAX } from '../../binary/bytes.ts';
import { RESOURCE_CLASSES, RESOURCE_KINDS } from '../../container/parts/resource-kinds.ts';
import { integerOf, integersOf } from '../../dxil/ir/constants.ts';
import { calleeName, type Value } from '../../dxil/ir/model.ts';
import type { Type } from '../../dxil/ir/types.ts';
import type { Resource, ResourceClass } from '../../dxil/metadata/model.ts';

export const HANDLE_OPCODES = { create: 57, forLibrary: 160, annotate: 216, fromBinding: 217 };
const IS_UAV = 1 << 12;
const MAX_STEPS = 256;

export interface HandleProperties {
  readonly isUav: boolean;
  readonly kind: string;
  /** Of a typed view's element. */
  readonly components: number;
}

/** A range of registers, as `createHandleFromBinding` names it. */
export interface Binding {
  readonly class: ResourceClass;
  readonly space: number;
  readonly first: number;
  readonly last: number;
  /** The two words that annotate the handle. */
  properties?: readonly number[];
}

export function lastRegisterOf({ first, count }: Resource): number {
  return count === UINT_MAX ? UINT_MAX : (first + count - 1) >>> 0;
}

export function isTyped(kind: string): boolean {
  return kind.startsWith('Texture') || kind === 'TypedBuffer';
}

export function bindingOf(constant: Value | undefined): Binding | undefined {
  if (constant?.kind !== 'aggregate' && constant?.kind !== 'zero') return undefined;
  const [first = 0, last = 0, space = 0, which = 0] = integersOf(constant);
  const name = RESOURCE_CLASSES.at(which);
  return name && { class: name, space, first, last };
}

/** Like DXC, this follows only the first choice of a phi or a select. */
function firstChoice(value: Value | undefined): Value | undefined {
  for (let step = 0; step < MAX_STEPS && value?.kind === 'instruction'; step++) {
    const { kind, operands } = value.operation;
    if (kind !== 'phi' && kind !== 'select') break;
    value = operands.at(kind === 'phi' ? 0 : 1);
  }
  return value;
}

/** The arguments of the `dx.op` call that made a value. The first is the opcode. */
function argumentsOf(value: Value | undefined): readonly (Value | undefined)[] {
  return value?.kind === 'instruction' && calleeName(value.operation).startsWith('dx.op.')
    ? value.operation.operands
    : [];
}

function componentsOf(type: Type | undefined, depth = 0): number {
  if (depth > 8) return 1;
  if (type?.kind === 'vector') return type.length;
  if (type?.kind === 'array') return type.length * componentsOf(type.element, depth + 1);
  if (type?.kind !== 'struct') return 1;
  return type.members.slice(0, 4).reduce((sum, member) => sum + componentsOf(member, depth + 1), 0);
}

export class Handles {
  /** By class, in the order of `RESOURCE_CLASSES`. */
  private readonly lists: readonly (readonly Resource[])[];
  private readonly uavs: readonly Resource[];

  constructor(resources: readonly Resource[]) {
    this.lists = RESOURCE_CLASSES.map((name) => resources.filter((one) => one.class === name));
    this.uavs = this.lists[RESOURCE_CLASSES.indexOf('UAV')];
  }

  private uavLoadedBy(load: Value | undefined): Resource | undefined {
    if (load?.kind !== 'instruction' || load.operation.kind !== 'load') return undefined;
    const [pointer] = load.operation.operands;
    return this.uavs.find(({ variable }) => variable === pointer);
  }

  /** As far as DXC looks: it does not see the element of an array of UAVs in a library before shader model 6.6. */
  propertiesOf(handle: Value | undefined): HandleProperties | undefined {
    const [opcode, first, second] = argumentsOf(firstChoice(handle));
    let resource: Resource | undefined;
    switch (integerOf(opcode) ?? -1) {
      case HANDLE_OPCODES.annotate: {
        const [basic = 0, detail = 0] = second ? integersOf(second) : [];
        const kind = RESOURCE_KINDS.at(basic & 0xff) ?? 'Invalid';
        return { isUav: (basic & IS_UAV) !== 0, kind, components: (detail >> 8) & 0xff };
      }
      case HANDLE_OPCODES.create:
        resource = this.lists
          .at(integerOf(first) ?? Infinity)
          ?.at(integerOf(firstChoice(second)) ?? Infinity);
        break;
      case HANDLE_OPCODES.forLibrary:
        resource = this.uavLoadedBy(first);
    }
    if (!resource) return undefined;
    const element = resource.type?.kind === 'struct' ? resource.type.members.at(0) : undefined;
    return { isUav: resource.class === 'UAV', kind: resource.kind, components: componentsOf(element) };
  }

  /** The declared UAV behind an annotated handle. */
  boundUav(handle: Value | undefined): Resource | undefined {
    const [annotation, inner] = argumentsOf(firstChoice(handle));
    if (integerOf(annotation) !== HANDLE_OPCODES.annotate) return undefined;
    const [opcode, source] = argumentsOf(inner);
    if (integerOf(opcode) === HANDLE_OPCODES.forLibrary) return this.uavLoadedBy(source);
    const binding = integerOf(opcode) === HANDLE_OPCODES.fromBinding ? bindingOf(source) : undefined;
    if (binding?.class !== 'UAV') return undefined;
    return this.uavs.find(
      (one) =>
        one.space === binding.space && one.first === binding.first && lastRegisterOf(one) === binding.last,
    );
  }
}
