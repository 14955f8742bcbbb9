import { toLatin1 } from '../../binary/bytes.ts';
import { layout } from '../../binary/layout.ts';
import type { Region } from '../../binary/region.ts';
import { Writer } from '../../binary/writer.ts';
import {
  modelOf,
  NO_SLOT,
  TYPE_CLASSES,
  type ReflectedBuffer,
  type ReflectedType,
  type Reflection,
  type Variable,
} from './reflection.ts';
import { FXC_PADDING } from './signature.ts';

const HEADER = layout('reflection header', {
  bufferCount: 'u32',
  buffersOffset: 'u32',
  bindingCount: 'u32',
  bindingsOffset: 'u32',
  target: 'u32',
  compileFlags: 'u32',
  creator: 'u32',
});
/** From shader model 5: a magic number, the size of each kind of record, and the count of interface slots. */
const EXTENSION_WORDS = 8;
const EXTENSION_MAGIC = { 50: 0x31314452, 51: 0x25441313 };
const BINDING_FIELDS = {
  name: 'u32',
  kind: 'u32',
  returnType: 'u32',
  dimension: 'u32',
  samples: 'u32',
  register: 'u32',
  count: 'u32',
  flags: 'u32',
} as const;
const BINDING_4 = layout('binding', BINDING_FIELDS);
const BINDING_5_1 = layout('binding', { ...BINDING_FIELDS, space: 'u32', id: 'u32' });
const BUFFER = layout('buffer', {
  name: 'u32',
  variableCount: 'u32',
  variablesOffset: 'u32',
  size: 'u32',
  flags: 'u32',
  kind: 'u32',
});
const VARIABLE_FIELDS = {
  name: 'u32',
  offset: 'u32',
  size: 'u32',
  flags: 'u32',
  type: 'u32',
  initial: 'u32',
} as const;
const VARIABLE_4 = layout('variable', VARIABLE_FIELDS);
const VARIABLE_5 = layout('variable', {
  ...VARIABLE_FIELDS,
  firstTexture: 'u32',
  textures: 'u32',
  firstSampler: 'u32',
  samplers: 'u32',
});
const TYPE_FIELDS = {
  class: 'u16',
  type: 'u16',
  rows: 'u16',
  columns: 'u16',
  elements: 'u16',
  memberCount: 'u16',
  membersOffset: 'u32',
} as const;
const TYPE_4 = layout('type', TYPE_FIELDS);
const TYPE_5 = layout('type', {
  ...TYPE_FIELDS,
  pointee: 'u32',
  base: 'u32',
  interfaceCount: 'u32',
  interfacesOffset: 'u32',
  name: 'u32',
});
const MEMBER = layout('member', { name: 'u32', type: 'u32', offset: 'u32' });

const MAX_TYPE_DEPTH = 64;
/** Types share their members, so a small part can describe a huge tree. This bounds the tree. */
const MAX_NODES = 200_000;

function layoutsOf(model: number): {
  binding: typeof BINDING_4 | typeof BINDING_5_1;
  variable: typeof VARIABLE_4 | typeof VARIABLE_5;
  type: typeof TYPE_4 | typeof TYPE_5;
} {
  const isFive = model >= 50;
  return {
    binding: model >= 51 ? BINDING_5_1 : BINDING_4,
    variable: isFive ? VARIABLE_5 : VARIABLE_4,
    type: isFive ? TYPE_5 : TYPE_4,
  };
}

export function readReflection(part: Region): Reflection {
  const header = HEADER.read(part, 0);
  const model = modelOf(header);
  const layouts = layoutsOf(model);
  let nodes = 0;
  const count = (more: number, pointer: number): void => {
    if ((nodes += more) > MAX_NODES)
      part.fail('limit-exceeded', pointer, `the buffers have more than ${MAX_NODES} members and values`);
  };

  const offsetsByRecord = new Map<string, number[]>();
  const readType = (offset: number, pointer: number, depth: number): ReflectedType => {
    if (depth > MAX_TYPE_DEPTH)
      part.fail('limit-exceeded', pointer, `types nest more than ${MAX_TYPE_DEPTH} deep`);
    count(1, pointer);
    const fields = {
      pointee: 0,
      base: 0,
      interfaceCount: 0,
      interfacesOffset: 0,
      name: 0,
      ...layouts.type.read(part, offset, pointer),
    };
    const inner = (at: number): ReflectedType => readType(at, offset, depth + 1);
    const record = toLatin1(part.slice(offset, layouts.type.size));
    const twins = offsetsByRecord.get(record) ?? [];
    if (!twins.includes(offset)) offsetsByRecord.set(record, twins).get(record)?.push(offset);
    return {
      class: fields.class,
      type: fields.type,
      rows: fields.rows,
      columns: fields.columns,
      elements: fields.elements,
      name: fields.name === 0 ? undefined : part.string(fields.name, offset),
      pointee: fields.pointee === 0 ? undefined : inner(fields.pointee),
      interfaces: part.numbers(fields.interfacesOffset, fields.interfaceCount, 4, offset).map(inner),
      base: fields.base === 0 ? undefined : inner(fields.base),
      members: MEMBER.readArray(part, fields.membersOffset, fields.memberCount, offset).map((member) => ({
        name: part.string(member.name, offset),
        offset: member.offset,
        type: inner(member.type),
      })),
      variant: twins.indexOf(offset),
    };
  };

  const readVariables = (offset: number, length: number, pointer: number): Variable[] =>
    layouts.variable.readArray(part, offset, length, pointer).map((fields, index) => {
      const at = offset + index * layouts.variable.size;
      const initial =
        fields.initial === 0 ? undefined : part.numbers(fields.initial, fields.size >>> 2, 4, at);
      count((initial?.length ?? 0) / 16, at);
      const slots = { firstTexture: NO_SLOT, textures: 0, firstSampler: NO_SLOT, samplers: 0 };
      return {
        ...slots,
        ...fields,
        name: part.string(fields.name, at),
        type: readType(fields.type, at, 0),
        initial,
      };
    });

  const { bindingsOffset, buffersOffset } = header;
  return {
    creator: part.string(header.creator, HEADER.offsets.creator),
    target: header.target,
    compileFlags: header.compileFlags,
    interfaceSlots: model >= 50 ? part.numbers(HEADER.size, EXTENSION_WORDS, 4)[EXTENSION_WORDS - 1] : 0,
    bindings: layouts.binding
      .readArray(part, bindingsOffset, header.bindingCount, HEADER.offsets.bindingCount)
      .map((fields, index) => ({
        space: 0,
        id: 0,
        ...fields,
        name: part.string(fields.name, bindingsOffset + index * layouts.binding.size),
      })),
    buffers: BUFFER.readArray(part, buffersOffset, header.bufferCount, 0).map(
      ({ name, variablesOffset, variableCount, ...fields }, index) => {
        const at = buffersOffset + index * BUFFER.size;
        return {
          ...fields,
          name: part.string(name, at),
          variables: readVariables(variablesOffset, variableCount, at),
        };
      },
    ),
  };
}

/** Lays things out in FXC's order. Like FXC, it stores equal strings and equal blocks once. */
class ReflectionWriter {
  readonly writer = new Writer();
  private readonly model: number;
  private readonly stored = new Map<string, number>();

  constructor(model: number) {
    this.model = model;
  }

  private once(key: string, store: () => number): number {
    const offset = this.stored.get(key) ?? store();
    this.stored.set(key, offset);
    return offset;
  }

  string(text: string): number {
    return this.once(`string ${text}`, () => this.writer.string(text));
  }

  reserve(size: number): number {
    this.writer.align(FXC_PADDING);
    return this.writer.reserve(size);
  }

  private block(write: (scratch: Writer) => void, variant = 0): number {
    const scratch = new Writer();
    write(scratch);
    const bytes = scratch.finish();
    return this.once(`block ${variant} ${toLatin1(bytes)}`, () => {
      const offset = this.reserve(bytes.length);
      this.writer.set(offset, bytes);
      return offset;
    });
  }

  private words(words: readonly number[]): number {
    return this.block((scratch) => words.forEach((word) => scratch.u32(word)));
  }

  private type(type: ReflectedType): number {
    const name = type.name === undefined || this.model < 50 ? 0 : this.string(type.name);
    const pointee = type.pointee ? this.type(type.pointee) : 0;
    const interfaces = type.interfaces.map((inner) => this.type(inner));
    const interfacesOffset = interfaces.length > 0 ? this.words(interfaces) : 0;
    // Before shader model 5 there is no field for the base class, but it still comes first.
    const inherited = type.base ?? type.members.find((member) => member.name === '$super')?.type;
    const baseOffset = inherited ? this.type(inherited) : 0;
    const base = type.base ? baseOffset : 0;
    const members = type.members.flatMap((member) => [
      this.string(member.name),
      this.type(member.type),
      member.offset,
    ]);
    const hasMembers = members.length > 0 || ['struct', 'interface'].includes(TYPE_CLASSES[type.class]);
    const offsets = {
      name,
      pointee,
      base,
      interfacesOffset,
      membersOffset: hasMembers ? this.words(members) : 0,
    };
    const counts = { memberCount: type.members.length, interfaceCount: interfaces.length };
    return this.block(
      (scratch) => layoutsOf(this.model).type.write(scratch, { ...type, ...offsets, ...counts }),
      type.variant,
    );
  }

  buffer(buffer: ReflectedBuffer, at: number): void {
    const record = layoutsOf(this.model).variable;
    const name = this.string(buffer.name);
    const variablesOffset = this.reserve(buffer.variables.length * record.size);
    buffer.variables.forEach((variable, index) => {
      const offsets = {
        name: this.string(variable.name),
        type: this.type(variable.type),
        initial: variable.initial ? this.words(variable.initial) : 0,
      };
      record.write(this.writer, { ...variable, ...offsets }, variablesOffset + index * record.size);
    });
    BUFFER.write(
      this.writer,
      { ...buffer, name, variableCount: buffer.variables.length, variablesOffset },
      at,
    );
  }
}

export function writeReflection(reflection: Reflection): Uint8Array {
  const { bindings, buffers } = reflection;
  const model = modelOf(reflection);
  const { binding, variable, type } = layoutsOf(model);
  const heap = new ReflectionWriter(model);
  const { writer } = heap;
  writer.reserve(HEADER.size);
  if (model >= 50) {
    const sizes = [
      HEADER.size + 4 * EXTENSION_WORDS,
      BUFFER.size,
      binding.size,
      variable.size,
      type.size,
      MEMBER.size,
    ];
    for (const word of [EXTENSION_MAGIC[model >= 51 ? 51 : 50], ...sizes, reflection.interfaceSlots])
      writer.u32(word);
  }
  const bindingsOffset = heap.reserve(bindings.length * binding.size);
  bindings.forEach((one, index) =>
    binding.write(writer, { ...one, name: heap.string(one.name) }, bindingsOffset + index * binding.size),
  );
  const buffersOffset = buffers.length > 0 ? heap.reserve(buffers.length * BUFFER.size) : 0;
  buffers.forEach((buffer, index) => heap.buffer(buffer, buffersOffset + index * BUFFER.size));
  const offsets = { bindingsOffset, buffersOffset, creator: heap.string(reflection.creator) };
  HEADER.write(
    writer,
    { ...reflection, ...offsets, bindingCount: bindings.length, bufferCount: buffers.length },
    0,
  );
  writer.align(FXC_PADDING);
  return writer.finish();
}
