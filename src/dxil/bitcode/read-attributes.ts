import { attributeList, type Attribute } from '../ir/attributes.ts';
import { ATTRIBUTES } from '../ir/keywords.ts';
import { ATTRIBUTE_FORMS } from './codes.ts';
import { recordsOf, type Block } from './read-bitstream.ts';
import type { Context } from './read-context.ts';

/** The attribute groups, by their ids. */
export type Groups = Map<number, readonly [position: number, attributes: readonly Attribute[]]>;

function readTerminated(context: Context): string {
  let text = '';
  for (let byte = context.number(); byte !== 0; byte = context.number())
    text += String.fromCharCode(byte & 0xff);
  return text;
}

function readAttribute(context: Context): Attribute {
  const form = context.number();
  switch (form) {
    case ATTRIBUTE_FORMS.plain:
      return { kind: 'keyword', name: context.keyword(ATTRIBUTES) };
    case ATTRIBUTE_FORMS.withNumber:
      return { kind: 'keyword', name: context.keyword(ATTRIBUTES), value: context.number() };
    case ATTRIBUTE_FORMS.string:
      return { kind: 'string', key: readTerminated(context), value: '' };
    case ATTRIBUTE_FORMS.stringWithValue:
      return { kind: 'string', key: readTerminated(context), value: readTerminated(context) };
    default:
      return context.unknown('the form of attribute', form);
  }
}

export function readAttributeGroups(context: Context, block: Block, groups: Groups): void {
  for (const record of recordsOf(block)) {
    context.open(record);
    groups.set(context.number(), [context.number(), context.rest(() => readAttribute(context))]);
  }
}

export function readAttributeLists(context: Context, block: Block, groups: Groups): void {
  for (const record of recordsOf(block)) {
    context.open(record);
    const sets = context.rest(
      () => groups.get(context.number()) ?? context.fail('an attribute group is missing'),
    );
    const list = attributeList(sets);
    context.attributes.push(list);
    if (sets.some(([position, set]) => set.length > (list.get(position)?.length ?? 0)))
      context.trace?.doubled.add(list);
  }
}
