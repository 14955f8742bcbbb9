import { NO_OBJECT, type ClassLinkage } from '../../container/parts/interfaces.ts';
import { formatHeading, formatRow } from '../columns.ts';

const TYPE_WIDTHS = [-30, 4, 9, 7, 7];
const INSTANCE_WIDTHS = [-27, 4, 2, 9, 7, 7];
const RULE = `+----------+---------+${'-'.repeat(39)}`;

export function classLinkageTables({ types, instances, slots }: ClassLinkage): string[] {
  const object = (slot: number): string | number => (slot === NO_OBJECT ? '-' : slot);
  const identifiers = (all: readonly number[]): string =>
    all.map((identifier) => `${String(identifier).padEnd(4)} `).join('');
  const lines = [
    '',
    'Available Class Types:',
    '',
    ...formatHeading(TYPE_WIDTHS, ['Name', 'ID', 'CB Stride', 'Texture', 'Sampler']),
  ];
  types.forEach(({ name, stride, textures, samplers }, id) =>
    lines.push(formatRow(TYPE_WIDTHS, [name, id, stride, textures, samplers])),
  );
  if (instances.length > 0) {
    lines.push(
      '',
      'Available Class Instances:',
      '',
      ...formatHeading(INSTANCE_WIDTHS, ['Name', 'Type', 'CB', 'CB Offset', 'Texture', 'Sampler']),
    );
  }
  for (const { name, elements, type, buffer, offset, texture, sampler } of instances) {
    lines.push(
      formatRow(INSTANCE_WIDTHS, [
        elements > 1 ? `${name}[${elements}]` : name,
        type,
        buffer,
        offset,
        object(texture),
        object(sampler),
      ]),
    );
  }
  lines.push(
    '',
    `Interface slots, ${slots.reduce((sum, { span }) => sum + span, 0)} total:`,
    '',
    '            Slots',
    RULE,
  );
  let first = 0;
  for (const slot of slots) {
    const range = `${String(first).padStart(4)}${(slot.span > 1 ? `-${first + slot.span - 1}` : '').padEnd(5)}`;
    lines.push(
      `| Type ID  |${range}|${identifiers(slot.types)}`,
      `| Table ID |         |${identifiers(slot.tables)}`,
      RULE,
    );
    first += slot.span;
  }
  return lines.map((line) => (line === '' ? '//' : `// ${line}`));
}
