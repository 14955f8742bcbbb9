import type { Attribute } from '../ir/attributes.ts';
import { ATTRIBUTE, ATTRIBUTE_FORMS, BLOCKS } from './codes.ts';
import { bytesOf } from './write-bitstream.ts';
import type { Context } from './write-context.ts';

function fieldsOf(attribute: Attribute): number[] {
  if (attribute.kind === 'keyword') {
    const { name, value } = attribute;
    return value === undefined
      ? [ATTRIBUTE_FORMS.plain, name.code]
      : [ATTRIBUTE_FORMS.withNumber, name.code, value];
  }
  const { key, value } = attribute;
  return value === ''
    ? [ATTRIBUTE_FORMS.string, ...bytesOf(`${key}\0`)]
    : [ATTRIBUTE_FORMS.stringWithValue, ...bytesOf(`${key}\0${value}\0`)];
}

export function writeAttributes({ stream, numbering, isMesa }: Context): void {
  const { attributeGroups, attributeLists } = numbering;
  if (attributeLists.length === 0 && !isMesa) return;
  stream.block(BLOCKS.attributeGroups, 3, () => {
    for (const [at, [position, attributes]] of attributeGroups.entries())
      stream.record(ATTRIBUTE.group, [at + 1, position, ...attributes.flatMap(fieldsOf)]);
  });
  stream.block(BLOCKS.attributes, 3, () => {
    for (const groups of attributeLists) stream.record(ATTRIBUTE.list, groups);
  });
}
