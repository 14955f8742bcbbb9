/** The names and layouts that RDEF adds to a program's declarations. */
import type { Region } from '../../binary/region.ts';
import { readReflection } from '../../container/parts/rdef.ts';
import {
  BINDING_DIMENSIONS,
  BINDING_KINDS,
  BUFFER_KINDS,
  numericTypeName,
  registerLetter,
  TYPE_CLASSES,
  type Member as ReflectedMember,
  type ReflectedBinding,
  type ReflectedBuffer,
} from '../../container/parts/reflection.ts';
import { REGISTER_LETTERS } from '../../rootsig/model.ts';
import { hasLayout, type ClassBinding, type Layout, type Member, type ShaderResource } from '../model.ts';
import { inMemoryOrder, unwrapped } from '../packing.ts';
import type { Declared } from './program.ts';

const MAX_MEMBERS = 100_000;
const BASE_CLASS = '$super';
const MAX_DEPTH = 64;
const COMPONENT_COUNT_SHIFT = 2;
const COUNTED_KINDS = ['uav_append', 'uav_consume', 'uav_counter'];

/** The declared kind of each kind of binding that has only one. */
const DECLARED_KINDS: Readonly<Record<string, string | undefined>> = {
  cbuffer: 'CBuffer',
  tbuffer: 'TBuffer',
  sampler: 'Sampler',
  byte_address: 'RawBuffer',
  uav_byte_address: 'RawBuffer',
};

/** Whether a binding can be that of a declaration, wherever the two say that it is. RDEF may be from before an edit. */
function fits(binding: ReflectedBinding, { type, kind, size }: ShaderResource): boolean {
  const name = BINDING_KINDS.at(binding.kind) ?? '';
  if (registerLetter(binding) !== REGISTER_LETTERS[type]) return false;
  if (DECLARED_KINDS[name]) return DECLARED_KINDS[name] === kind;
  if (name !== 'texture' && name !== 'uav') return kind === 'StructuredBuffer' && size === binding.samples;
  const dimension = BINDING_DIMENSIONS.at(binding.dimension)?.replace('arrayMS', 'MSarray');
  return dimension === 'buf'
    ? kind === 'TypedBuffer'
    : kind.toLowerCase() === `texture${dimension}`.toLowerCase();
}

function covers(binding: ReflectedBinding, resource: ShaderResource): boolean {
  const offset = (resource.register ?? 0) - binding.register;
  return fits(binding, resource) && binding.space === resource.space && offset >= 0 && offset < binding.count;
}

function onlyFit(
  resource: ShaderResource,
  moved: readonly ShaderResource[],
  left: readonly ReflectedBinding[],
): ReflectedBinding | undefined {
  const candidates = left.filter((binding) => fits(binding, resource));
  if (candidates.length !== 1) return undefined;
  return moved.filter((one) => fits(candidates[0], one)).length === 1 ? candidates[0] : undefined;
}

export class Reflected {
  private readonly part: Region;
  private readonly bindings: ReadonlyMap<string, ReflectedBinding>;
  private readonly buffers: readonly ReflectedBuffer[];
  private readonly buffersByName: ReadonlyMap<string, ReflectedBuffer>;
  private memberCount = 0;

  constructor(part: Region) {
    const { bindings, buffers } = readReflection(part);
    this.part = part;
    this.buffers = buffers;
    this.bindings = new Map(
      bindings.map((binding) => [`${registerLetter(binding)}${binding.register} ${binding.space}`, binding]),
    );
    // A structured buffer and a cbuffer block may have one name.
    this.buffersByName = new Map(
      buffers.map((one) => [`${BUFFER_KINDS.at(one.kind) === 'element'} ${one.name}`, one]),
    );
  }

  private members(stored: readonly ReflectedMember[], depth: number): Member[] {
    if ((this.memberCount += stored.length) > MAX_MEMBERS || depth > MAX_DEPTH)
      this.part.fail('limit-exceeded', 0, 'the structs of its buffers are too deep or too many');
    const members = stored.flatMap(({ name, offset, type }): Member | Member[] => {
      const common = { name, offset, count: type.elements || undefined };
      const typeClass = TYPE_CLASSES.at(type.class);
      if (typeClass === 'object' || typeClass === 'interface_pointer') return [];
      if (typeClass !== 'struct' && typeClass !== 'interface')
        return { ...common, type: numericTypeName(type) };
      const inner = this.members(type.members, depth + 1);
      if (name === BASE_CLASS) return inner.map((one) => ({ ...one, offset: offset + (one.offset ?? 0) }));
      return inner.length > 0 ? { ...common, type: 'struct', members: inner, structName: type.name } : [];
    });
    return inMemoryOrder(members);
  }

  private layout({ kind, size, count }: ShaderResource, name: string): Layout {
    const isElement = kind === 'StructuredBuffer';
    // FXC names the element of an array of structured buffers after the first of them.
    const buffer =
      this.buffersByName.get(`${isElement} ${name}`) ?? this.buffersByName.get(`${isElement} ${name}[0]`);
    if (!buffer) return {};
    const members = this.members(buffer.variables, 0);
    const only = members.length === 1 ? members[0] : undefined;
    // In an array of ConstantBuffer<T>, FXC makes the struct an array of one.
    const isWhole =
      only?.name === name && only.members && (only.count === undefined || (count > 1 && only.count === 1));
    return {
      ...(only && (isElement || isWhole)
        ? unwrapped(isWhole ? { ...only, count: undefined } : only)
        : { members }),
      size: size ?? buffer.variables.reduce((end, one) => Math.max(end, one.offset + one.size), 0),
      leastSize: undefined,
    };
  }

  /** A declaration that an edit has moved gets the binding that it left, if only one can be meant. */
  describeAll(resources: readonly ShaderResource[], ids: Declared['ids']): ShaderResource[] {
    const all = [...this.bindings.values()];
    const byId = new Map(all.map((binding) => [`${registerLetter(binding)}${binding.id}`, binding]));
    const found = resources.map((resource) => {
      const letter = REGISTER_LETTERS[resource.type];
      const candidates = [
        byId.get(`${letter}${ids.get(resource)}`),
        this.bindings.get(`${letter}${resource.register} ${resource.space}`),
      ];
      return candidates.find((binding) => binding && fits(binding, resource));
    });
    const taken = new Set(found);
    const left = all.filter((binding) => !taken.has(binding));
    // Before shader model 5.1, each element of an array has a declaration, and the array one binding.
    const moved = resources.filter((one, at) => !found[at] && !all.some((binding) => covers(binding, one)));
    return resources.map((resource, at) => {
      const binding = found[at] ?? (moved.includes(resource) ? onlyFit(resource, moved, left) : undefined);
      return binding ? this.describe(resource, binding) : resource;
    });
  }

  private describe(resource: ShaderResource, binding: ReflectedBinding): ShaderResource {
    const { format } = resource;
    const components = ((binding.flags >> COMPONENT_COUNT_SHIFT) & 3) + 1;
    const hasCounter = COUNTED_KINDS.includes(BINDING_KINDS.at(binding.kind) ?? '');
    return {
      ...resource,
      ...(hasLayout(resource) && this.layout(resource, binding.name)),
      ...(hasCounter && !resource.hasCounter && { hasCounter, isCounterImplied: true }),
      name: binding.name,
      // A double takes two components.
      components: format ? Math.ceil(components / (format === 'double' ? 2 : 1)) : undefined,
    };
  }

  /** The interface variables, whose offsets count slots. */
  interfaces(): ClassBinding[] {
    return this.buffers
      .filter(({ kind }) => BUFFER_KINDS.at(kind) === 'interfaces')
      .flatMap(({ variables }) => variables)
      .map(({ name, offset, size }) => ({
        kind: 'interface',
        name,
        binding: `slot ${offset | 0}, count ${size}`,
      }));
  }
}
