import { layout } from '../../binary/layout.ts';
import type { Region } from '../../binary/region.ts';
import { Writer } from '../../binary/writer.ts';
import { FXC_PADDING } from './signature.ts';

const HEADER = layout('class-linkage header', {
  instanceCount: 'u32',
  typeCount: 'u32',
  recordCount: 'u32',
  slotCount: 'u32',
  instancesOffset: 'u32',
  typesOffset: 'u32',
  recordsOffset: 'u32',
});
const SLOTS = layout('interface slot', {
  span: 'u32',
  count: 'u32',
  typesOffset: 'u32',
  tablesOffset: 'u32',
});
const CLASS_TYPE = layout('class type', {
  name: 'u32',
  id: 'u16',
  stride: 'u16',
  textures: 'u16',
  samplers: 'u16',
});
const INSTANCE = layout('class instance', {
  name: 'u32',
  type: 'u16',
  elements: 'u16',
  buffer: 'u16',
  offset: 'u16',
  texture: 'u16',
  sampler: 'u16',
});
const MAX_ENTRIES = 1_000_000;

type Named<Fields> = Readonly<Omit<Fields, 'name'> & { name: string }>;

/** IFCE: the classes that can stand behind a shader's interfaces. */
export interface ClassLinkage {
  readonly types: readonly Named<ReturnType<typeof CLASS_TYPE.read>>[];
  readonly instances: readonly Named<ReturnType<typeof INSTANCE.read>>[];
  /** For `span` slots in a row, the function table that goes with each class type. */
  readonly slots: readonly {
    readonly span: number;
    readonly types: readonly number[];
    readonly tables: readonly number[];
  }[];
  /** Words after the header that FXC leaves uninitialised. */
  readonly reserved: readonly number[];
}

/** An instance's texture or sampler, when it has none. */
export const NO_OBJECT = 0xffff;

export function readClassLinkage(part: Region): ClassLinkage {
  const header = HEADER.read(part, 0);
  const named = <T extends { name: number }>(fields: T): Named<T> => ({
    ...fields,
    name: part.string(fields.name, 0),
  });
  let entries = 0;
  return {
    types: CLASS_TYPE.readArray(part, header.typesOffset, header.typeCount, 0).map(named),
    instances: INSTANCE.readArray(part, header.instancesOffset, header.instanceCount, 0).map(named),
    slots: SLOTS.readArray(part, header.recordsOffset, header.recordCount, 0).map(
      ({ span, count, typesOffset, tablesOffset }) => {
        const types = part.numbers(typesOffset, count, 2, header.recordsOffset);
        if ((entries += count) > MAX_ENTRIES)
          part.fail('limit-exceeded', header.recordsOffset, `more than ${MAX_ENTRIES} function tables`);
        return { span, types, tables: part.numbers(tablesOffset, count, 4, header.recordsOffset) };
      },
    ),
    reserved: part.numbers(
      HEADER.size,
      Math.max(0, Math.min(header.recordsOffset, part.size) - HEADER.size) >> 2,
      4,
    ),
  };
}

export function writeClassLinkage({ types, instances, slots, reserved }: ClassLinkage): Uint8Array {
  const writer = new Writer();
  writer.reserve(HEADER.size);
  for (const word of reserved) writer.u32(word);
  const recordsOffset = writer.reserve(slots.length * SLOTS.size);
  const typesOffset = writer.reserve(types.length * CLASS_TYPE.size);
  const instancesOffset = writer.reserve(instances.length * INSTANCE.size);
  slots.forEach((slot, index) => {
    const start = writer.reserve(2 * slot.types.length);
    slot.types.forEach((type, at) => writer.view.setUint16(start + 2 * at, type, true));
    const fields = {
      span: slot.span,
      count: slot.types.length,
      typesOffset: start,
      tablesOffset: writer.align(FXC_PADDING),
    };
    slot.types.forEach((_, at) => writer.u32(slot.tables.at(at) ?? 0));
    SLOTS.write(writer, fields, recordsOffset + index * SLOTS.size);
  });
  const store = ({ name }: { name: string }): number => {
    const offset = writer.string(name);
    writer.align(FXC_PADDING);
    return offset;
  };
  instances.forEach((one, index) =>
    INSTANCE.write(writer, { ...one, name: store(one) }, instancesOffset + index * INSTANCE.size),
  );
  types.forEach((one, index) =>
    CLASS_TYPE.write(writer, { ...one, name: store(one) }, typesOffset + index * CLASS_TYPE.size),
  );
  const counts = { instanceCount: instances.length, typeCount: types.length, recordCount: slots.length };
  const slotCount = slots.reduce((sum, { span }) => sum + span, 0);
  HEADER.write(writer, { ...counts, slotCount, instancesOffset, typesOffset, recordsOffset }, 0);
  return writer.finish();
}
