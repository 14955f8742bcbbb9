/** Finds the structs that the application has types of its own for, in every way that a shader reaches them. */
import type { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean, quote, someOf } from '../diagnostics/phrases.ts';
import { layoutsOf } from '../interface/layouts.ts';
import { isReflected, type Layout, type Member, type ShaderInterface } from '../interface/model.ts';
import { alignmentOf, elementSizeOf, endOf, roundUp, strideOf, type Packing } from '../interface/packing.ts';
import { append } from '../support/groups.ts';
import { Assertions, MATCH_END, MATCH_START, type HlslStruct } from './assertions.ts';
import { comment, inNamespace } from './identifiers.ts';
import { digestOf, shared } from './sharing.ts';

export interface Match {
  /** A struct or a buffer. "SHADER:NAME" is that of one shader alone. */
  readonly name: string;
  readonly cppType: string;
}

export interface NamedInterface {
  readonly name: string;
  readonly file: string;
  readonly shader: ShaderInterface;
}

interface Found {
  readonly struct: HlslStruct;
  /** "CBV 'Frame' (b0)" */
  readonly title: string;
}

/** Identifiers, "::" and template arguments. Nothing in it can end a declaration. */
export function isCppType(text: string): boolean {
  let rest = text;
  for (let before = ''; before !== rest;) [before, rest] = [rest, rest.replace(/<[\w:, ]+>/g, '')];
  return /^(::)?[A-Za-z_]\w*(::[A-Za-z_]\w*)*$/.test(rest);
}

function outermost(layout: Layout, packing: Packing): HlslStruct {
  const { members = [], size, structName } = layout;
  const isStride = 'kind' in layout && layout.kind === 'StructuredBuffer';
  const end = endOf(members, packing);
  const own = packing === 'natural' ? (size ?? roundUp(end, alignmentOf({ type: 'struct', members }))) : end;
  // The element of StructuredBuffer<float4> is no struct, and its one member is only a name for it.
  const isPlain = isStride && structName === undefined && members.length === 1 && members[0].name === 'value';
  return { members: isPlain ? [] : members, packing, size: own, isStride };
}

/** A shader's structs by their names, and its buffers by theirs where no struct has that name. */
function structsOf(shader: ShaderInterface): Map<string, Found[]> {
  const [structs, buffers] = [new Map<string, Found[]>(), new Map<string, Found[]>()];
  const add = (to: Map<string, Found[]>, name: string | undefined, found: Found): void => {
    if (name) append(to, name, found);
  };
  const addInner = (members: readonly Member[], packing: Packing, title: string): void => {
    for (const member of members) {
      if (!member.members) continue;
      const isStride = (member.count ?? 1) > 1;
      const size = elementSizeOf(member, packing);
      const struct = {
        members: member.members,
        packing,
        isStride,
        size: isStride ? strideOf(size, packing) : size,
      };
      add(structs, member.structName, { struct, title });
      addInner(member.members, packing, title);
    }
  };
  for (const { layout, packing, title } of layoutsOf(shader)) {
    if (!isReflected(layout)) continue;
    const found = { struct: outermost(layout, packing), title };
    add(structs, layout.structName, found);
    if ('name' in layout && typeof layout.name === 'string') add(buffers, layout.name, found);
    addInner(found.struct.members, packing, title);
  }
  return new Map([...buffers, ...structs]);
}

/** Whether a struct could hide in a layout that the interface has no names for. FXC has no typed raw loads. */
function hasUnseen(shader: ShaderInterface): boolean {
  const hasNoTypedLoads = shader.hasFrontEnd === true || /_[45]_/.test(shader.profile ?? '');
  return layoutsOf(shader).some(
    ({ kind, layout }) => !isReflected(layout) && !(kind === 'raw' && hasNoTypedLoads),
  );
}

interface Use {
  readonly assertions: Assertions;
  readonly title: string;
  readonly shaders: Set<string>;
}

/** Gathers the layouts of the matched structs, one shader at a time. Equal layouts are asserted once. */
export class Matcher {
  private readonly uses: ReadonlyMap<Match, Map<string, Use>>;
  private readonly known = new Set<string>();
  /** The files of the shaders that have something unseen, by the shaders' names. */
  private readonly unseen = new Map<string, string>();
  private readonly described = new Set<string>();

  constructor(matches: readonly Match[]) {
    this.uses = new Map(matches.map((match) => [match, new Map()]));
  }

  add({ name, file, shader }: NamedInterface): void {
    if (this.uses.size === 0) return;
    const structs = structsOf(shader);
    for (const key of structs.keys()) this.known.add(key);
    if (!hasUnseen(shader)) {
      if (shader.hasFrontEnd) this.described.add(name);
    } else this.unseen.set(name, file);
    for (const [match, uses] of this.uses) {
      const isOwn = match.name.startsWith(`${name}:`) && !match.name.startsWith(`${name}::`);
      const wanted = isOwn ? match.name.slice(name.length + 1) : match.name;
      for (const { struct, title } of structs.get(wanted) ?? []) {
        const key = JSON.stringify(struct);
        const use = uses.get(key) ?? {
          assertions: new Assertions(wanted, match.cppType, struct),
          title,
          shaders: new Set(),
        };
        uses.set(key, use);
        use.shaders.add(name);
      }
    }
  }

  /** Says what cannot be checked. `place` is the header. */
  check(place: { readonly name: string }, report: Report): void {
    const files = [...this.unseen].flatMap(([name, file]) => (this.described.has(name) ? [] : file));
    const advice = "give the unstripped shaders, and for bindless types the files of 'compile --interface'";
    const unseen = `some layouts of ${someOf(files)} cannot be seen`;
    for (const [{ name, cppType }, uses] of this.uses) {
      if (uses.size === 0)
        report.error(
          'header-match-unknown',
          place,
          `no shader uses a struct or a buffer named ${quote(name)}${didYouMean(name.replace(/^[^:]*:(?!:)/, ''), this.known)}`,
          files.length > 0 ? [{ message: `${unseen}: ${advice}` }] : [],
        );
      const bitFields = new Set([...uses.values()].flatMap(({ assertions }) => assertions.bitFields));
      if (bitFields.size > 0)
        report.warning(
          'header-match-unchecked',
          place,
          `not every C++ compiler can tell where a bit field lies, so the bits of ${someOf(bitFields)} may go unchecked in ${cppType}`,
        );
    }
    if (files.length > 0 && !report.hasErrors)
      report.warning('header-match-unchecked', place, `${unseen}, and are not checked`, [
        { message: advice },
      ]);
  }

  /** They stand outside the header's namespace, whose names could hide the application's. */
  lines(): string[] {
    const blocks = new Map<string, string[]>();
    for (const [{ name }, uses] of this.uses)
      for (const { assertions, title, shaders } of uses.values()) {
        const text = assertions.lines.join('\n');
        const about = comment(`${name}, from ${title} of ${someOf(shaders)}`);
        blocks.set(text, ['', about, ...shared(text, inNamespace(`dxtool_match_${digestOf(text)}`, [text]))]);
      }
    return blocks.size > 0 ? ['', MATCH_START, ...[...blocks.values()].flat(), '', MATCH_END] : [];
  }
}
