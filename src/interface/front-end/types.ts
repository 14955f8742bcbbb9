/** The layouts of a front end's structs: its annotations, completed from its debug information. */
import type { Module } from '../../dxil/ir/model.ts';
import { unwrapArrays, type StructType, type Type } from '../../dxil/ir/types.ts';
import { DebugTypes } from '../dxil/debug-types.ts';
import { arrayOf, hlslNameOf, isPlainStruct, Structs } from '../dxil/structs.ts';
import { isBitFieldWord, isReflected, type Layout, type Member } from '../model.ts';
import type { Packing } from '../packing.ts';

/** The bit fields of each word, in the order of the words. */
function wordsOf(members: readonly Member[]): Member[][] {
  const words = new Map<number | undefined, Member[]>();
  for (const member of members)
    if (member.bits) words.set(member.offset, [...(words.get(member.offset) ?? []), member]);
  return [...words.values()];
}

/** Adds the enums that `described` has, and its bit fields where the annotations have only a nameless word. */
function completed(members: readonly Member[], described: readonly Member[]): Member[] {
  const byName = new Map(described.map((member) => [member.name, member]));
  const words = wordsOf(described);
  const areWordsKnown = words.length === members.filter(isBitFieldWord).length;
  return members.flatMap((member) => {
    const { offset, access } = member;
    if (isBitFieldWord(member) && areWordsKnown)
      return words.shift()?.map((field) => ({ ...field, offset, access })) ?? [];
    const twin = byName.get(member.name);
    if (member.members && twin?.members)
      return { ...member, members: completed(member.members, twin.members) };
    return twin?.enumeration ? { ...member, enumeration: twin.enumeration } : member;
  });
}

export class FrontEndTypes {
  readonly structs: Structs;
  private readonly debug: DebugTypes;
  private readonly byName = new Map<string, StructType[]>();
  private readonly elements = new Map<StructType, Layout>();
  private readonly layouts = { natural: new Map<Type, Layout>(), registers: new Map<Type, Layout>() };

  constructor(module: Module) {
    this.structs = new Structs(module);
    this.debug = new DebugTypes(module);
    for (const { type } of this.structs.annotations.values())
      this.byName.set(hlslNameOf(type), [...(this.byName.get(hlslNameOf(type)) ?? []), type]);
  }

  /** A struct that no variable has is not in debug information, though the structs inside it may be. */
  private completeStruct(members: readonly Member[], structName: string): readonly Member[] {
    const fits = (described: Layout): boolean =>
      members.every((member) => !member.name || described.members?.some(({ name }) => name === member.name));
    const twin = this.debug.structsNamed(structName).find(fits);
    return twin?.members ? completed(members, twin.members) : members.map((member) => this.complete(member));
  }

  /** `cbuffer` is the name of the constant buffer whose variables the members are. */
  complete<T extends Pick<Layout, 'members' | 'structName'>>(layout: T, cbuffer?: string): T {
    const { members, structName } = layout;
    if (!members || !isReflected(layout)) return layout;
    if (structName !== undefined) return { ...layout, members: this.completeStruct(members, structName) };
    if (cbuffer === undefined) return { ...layout, members: members.map((member) => this.complete(member)) };
    return {
      ...layout,
      members: completed(
        members,
        members.flatMap(({ name = '' }) => this.debug.global(name, cbuffer) ?? []),
      ),
    };
  }

  /** LLVM's type has neither the sign of a number nor the order of a matrix. */
  private numberName(type: Type): string {
    const [[rows], row] = unwrapArrays((type.kind === 'struct' && type.members.at(0)) || type);
    const isMatrix = type.kind === 'struct' && row.kind === 'vector';
    return isMatrix
      ? `${this.structs.bareType(row.element)}${rows}x${row.length}`
      : this.structs.bareType(type);
  }

  /** What is no struct is a layout's one member. */
  private single(whole: Type): Layout {
    const [lengths, type] = unwrapArrays(whole);
    const inner = isPlainStruct(type) ? this.layoutOf(type, 'natural') : undefined;
    const described = inner
      ? { type: 'struct', members: inner.members, structName: inner.structName }
      : { type: this.numberName(type) };
    const name = !inner || isReflected(inner) ? 'value' : undefined;
    return {
      size: this.structs.dataLayout.measure(whole).size,
      members: [{ name, ...described, ...arrayOf(lengths), offset: 0 }],
    };
  }

  layoutOf(type: Type, packing: Packing): Layout {
    const known = this.layouts[packing].get(type);
    if (known) return known;
    let layout: Layout;
    if (!isPlainStruct(type)) layout = this.single(type);
    else if (packing === 'natural') layout = this.complete(this.structs.record(type));
    else
      layout = this.complete({ members: this.structs.members(type, packing), structName: hlslNameOf(type) });
    this.layouts[packing].set(type, layout);
    return layout;
  }

  /** Of a structured buffer's class. */
  elementOf(buffer: StructType): Layout {
    const element = buffer.members.at(0);
    if (isPlainStruct(element)) return this.layoutOf(element, 'natural');
    const known = this.elements.get(buffer);
    if (known) return known;
    const { members = [] } = this.structs.element(buffer);
    const described = this.debug.elementOf(hlslNameOf(buffer));
    const layout = {
      members: completed(members, described ? [{ ...described, name: members.at(0)?.name }] : []),
    };
    this.elements.set(buffer, layout);
    return layout;
  }

  /** The front end's own layout for a struct of the compiled code, whose names stripping may have taken. */
  recordLike(layout: Layout): Layout {
    const candidates = (this.byName.get(layout.structName ?? '') ?? []).map((type) =>
      this.layoutOf(type, 'natural'),
    );
    const alike = candidates.filter((one) => one.size === layout.size && isReflected(one));
    return isReflected(layout) || alike.length !== 1
      ? this.complete(layout)
      : { ...layout, members: alike[0].members };
  }
}
