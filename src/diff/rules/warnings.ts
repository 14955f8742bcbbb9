/** Says which layouts were compared only in part, and how to have them compared whole. */
import { list } from '../../diagnostics/phrases.ts';
import { isReflected, type ShaderInterface } from '../../interface/model.ts';
import { unseenIn } from '../../interface/unseen.ts';
import type { LayoutPair, Pairing } from './model.ts';

/** The diagnostic code by which `--error` raises these warnings. */
export const UNSEEN = 'interface-unseen';

const MAX_LISTED = 5;
const BINDLESS = 'heap views and raw loads';
const WHOLE = 'the layout of ';
const START = 'layouts could not be compared for ';

function warning(titles: readonly string[], cause: string): string[] {
  const listed = titles.slice(0, MAX_LISTED).map((title) => title.replaceAll(': ', ' '));
  const rest = titles.length > MAX_LISTED ? [`${titles.length - MAX_LISTED} more`] : [];
  return titles.length > 0 ? [`${START}${list([...listed, ...rest], 'and')}: ${cause}`] : [];
}

/** A warning without the names of one shader's layouts, so that a report on many shaders has it once. */
export function generalWarning(text: string): string {
  return text.startsWith(START)
    ? `some layouts could not be compared${text.slice(text.indexOf(': '))}`
    : text;
}

/** What either side could not see of its heap buffers, raw loads and stores, and bit fields. */
function unseenWarnings(sides: readonly ShaderInterface[]): string[] {
  const things = new Map<string, Set<string>>();
  for (const { kind, what, cause } of sides.flatMap(unseenIn)) {
    const isWhole = what.startsWith(WHOLE);
    // The pairs of layouts say the rest.
    if (isWhole && kind !== 'heap' && kind !== 'raw') continue;
    things.set(
      cause,
      (things.get(cause) ?? new Set<string>()).add(isWhole ? what.slice(WHOLE.length) : what),
    );
  }
  return [...things].flatMap(([cause, titles]) => warning([...titles], cause));
}

function bindlessWarnings({ before, bindless }: Pairing, sides: readonly ShaderInterface[]): string[] {
  if (before.isVersion1) {
    const hasAny = sides.some(({ entries }) =>
      entries.some((one) => one.heapViews.length + one.rawAccesses.length > 0),
    );
    return warning(
      hasAny ? [BINDLESS] : [],
      'version 1 of the interface does not store them; write the golden again',
    );
  }
  const isPartly = bindless.some(
    ({ knowsOrigins, views, accesses }) => !knowsOrigins && views.added.length + accesses.added.length > 0,
  );
  return [
    ...unseenWarnings(sides),
    ...warning(
      isPartly ? [`some ${BINDLESS}`] : [],
      'only one side has the names of their sources; read both sides in the same way',
    ),
  ];
}

/** `sides` are the interfaces as they were read, before either was cut down to what the other knows. */
export function layoutWarnings(pairing: Pairing, sides: readonly ShaderInterface[]): string[] {
  const blind = (pairs: readonly LayoutPair[]): string[] =>
    pairs.filter(({ old, next }) => !isReflected(old) || !isReflected(next)).map(({ title }) => title);
  return [
    ...warning(
      blind([...pairing.buffers.filter(({ isBindless }) => !isBindless), ...pairing.records]),
      'reflection is missing, or is from before an edit; compare the shaders before they are stripped, as the rules do when hlsl_shader strips them',
    ),
    ...warning(
      blind(pairing.nodeRecords),
      "DXC leaves a record's names out of reflection; use 'compile --interface' or the rules, or compile with -Zi -Qembed_debug",
    ),
    ...bindlessWarnings(pairing, sides),
  ];
}
