/** What an interface could not see of its shader, and how to have it seen. */
import type { Report } from '../diagnostics/diagnostic.ts';
import { list } from '../diagnostics/phrases.ts';
import { describeHeapView } from './describe.ts';
import { layoutsOf, type LayoutUse } from './layouts.ts';
import { isBitFieldWord, isReflected, type Entry, type Member, type ShaderInterface } from './model.ts';
import { parseNumericType } from './packing.ts';

export interface Unseen {
  readonly kind: LayoutUse['kind'];
  /** "the layout of the StructuredBuffer of stride 16 at heap[Root.lights]" */
  readonly what: string;
  /** Why, and what to do about it. Many things share one cause. */
  readonly cause: string;
}

const MAX_LISTED = 5;
const ASK_FRONT_END = "'compile --interface' and the rules ask DXC's front end for it";
const CAUSES = {
  stripped: 'reflection is missing, or is from before an edit; read the shader before it is stripped',
  erased: `the binary does not have it; ${ASK_FRONT_END}`,
  order: `debug information does not have it; ${ASK_FRONT_END}`,
  unmatched: "the compiler's front end does not describe it; keep the struct in a variable",
  ambiguous: 'several types of that size get their index from there, so all are recorded',
  bitFields:
    'DXC names bit fields from shader model 6.7, and before that only where a variable has their struct',
};

function hasMember(members: readonly Member[] = [], isSought: (member: Member) => boolean): boolean {
  return members.some((member) => isSought(member) || hasMember(member.members, isSought));
}

const isMatrix = ({ type }: Member): boolean => parseNumericType(type).vectors !== undefined;

function unseenOf({ kind, title, layout }: LayoutUse, hasFrontEnd: boolean): Unseen[] {
  const isBindless = kind === 'heap' || kind === 'raw';
  if (isReflected(layout)) {
    if (hasMember(layout.members, isBitFieldWord))
      return [{ kind, what: `the bit fields in ${title}`, cause: CAUSES.bitFields }];
    const isOrderUnknown = isBindless && !hasFrontEnd && hasMember(layout.members, isMatrix);
    return isOrderUnknown
      ? [{ kind, what: `the order of the matrices in ${title}`, cause: CAUSES.order }]
      : [];
  }
  // The front end says that the source has no type here either.
  if (kind === 'raw' && hasFrontEnd && !layout.members) return [];
  const ofBinary = isBindless || kind === 'node' ? CAUSES.erased : CAUSES.stripped;
  const cause = hasFrontEnd && kind !== 'resource' ? CAUSES.unmatched : ofBinary;
  return [{ kind, what: `the layout of ${title}`, cause }];
}

/** Buffers of one stride at one index, which the front end may have been unable to tell apart. */
function ambiguousIn({ heapViews }: Entry): Unseen[] {
  const seen = new Set<string>();
  return heapViews.filter(isReflected).flatMap((view): Unseen[] => {
    const key = `${view.type} ${view.size} ${describeHeapView(view)}`;
    if (seen.has(key))
      return [{ kind: 'heap', what: `which type ${describeHeapView(view)} has`, cause: CAUSES.ambiguous }];
    seen.add(key);
    return [];
  });
}

export function unseenIn(shader: ShaderInterface): Unseen[] {
  const found = layoutsOf(shader).flatMap((use) => unseenOf(use, shader.hasFrontEnd ?? false));
  return [
    ...new Map([...found, ...shader.entries.flatMap(ambiguousIn)].map((one) => [one.what, one])).values(),
  ];
}

function someOf(items: readonly string[]): string {
  const rest = items.length > MAX_LISTED ? [`${items.length - MAX_LISTED} more`] : [];
  return list([...items.slice(0, MAX_LISTED), ...rest], 'and');
}

/** Gives one warning for each cause, at the first shader that has it. The names are those of the shaders' files. */
export function reportUnseen(
  shaders: Iterable<readonly [name: string, ShaderInterface]>,
  report: Report,
): void {
  const byCause = new Map<string, { things: Set<string>; names: Set<string> }>();
  for (const [name, shader] of shaders)
    for (const { what, cause } of unseenIn(shader)) {
      const found = byCause.get(cause) ?? { things: new Set(), names: new Set() };
      found.things.add(what);
      found.names.add(name);
      byCause.set(cause, found);
    }
  for (const [cause, { things, names }] of byCause) {
    const [name, ...others] = names;
    const notes = others.length > 0 ? [{ message: `also in ${someOf(others)}` }] : [];
    report.warning('interface-unseen', { name }, `cannot see ${someOf([...things])}: ${cause}`, notes);
  }
}
