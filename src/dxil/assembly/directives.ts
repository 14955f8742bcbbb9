/** The lines that say how a module was stored, where that does not follow from what it means. */
import type { DxilProgram } from '../../container/parts/dxil.ts';
import { STAGES } from '../../container/profile.ts';
import { SORTED, type SymbolOrder } from '../ir/model.ts';
import { quoted } from './names.ts';
import type { Lexer } from './lexer.ts';

export type ProgramHeader = Omit<DxilProgram, 'bitcode'>;

const MAX_PLACES = 1 << 22;
/** A shorter run of places is spelt out. */
const MIN_RUN = 3;

export function formatProgramHeader({ stage, major, minor, dxilMajor, dxilMinor }: ProgramHeader): string {
  return `.program ${stage}, ${major}, ${minor}, ${dxilMajor}, ${dxilMinor}`;
}

export function parseProgramHeader(lexer: Lexer): ProgramHeader {
  const stage = STAGES.find(({ name }) => lexer.is(name))?.name ?? lexer.expected("a stage, such as 'pixel'");
  lexer.next();
  const [major, minor, dxilMajor, dxilMinor] = [0xf, 0xf, 0xff, 0xff].map((largest) => {
    lexer.expect(',');
    return lexer.count('a version', largest);
  });
  return { stage, major, minor, dxilMajor, dxilMinor };
}

export function formatSymbolOrder(order: SymbolOrder): string[] {
  if (order.kind === 'sorted') return [];
  if (order.kind === 'listed') return [`.symbols listed { ${order.names.map(quoted).join(', ')} }`];
  const probes = [...order.probes].map(([name, count]) => `${quoted(name)} ${count}`);
  return [`.symbols hashed ${order.buckets}${probes.length > 0 ? ` { ${probes.join(', ')} }` : ''}`];
}

export function parseSymbolOrder(lexer: Lexer): SymbolOrder {
  const name = (): string => lexer.take('string', 'a name in quotes');
  if (lexer.accept('sorted')) return SORTED;
  if (lexer.accept('listed')) {
    lexer.expect('{');
    return { kind: 'listed', names: lexer.list('}', name) };
  }
  if (!lexer.accept('hashed')) lexer.expected("'hashed' or 'listed'");
  if (/^0+$/.test(lexer.text)) lexer.expected('a number of buckets');
  const buckets = lexer.count('a number of buckets');
  const probes = lexer.accept('{')
    ? lexer.list('}', () => [name(), lexer.count('a number of probes', 0xffff)] as const)
    : [];
  return { kind: 'hashed', buckets, probes: new Map(probes) };
}

/** "{ 0, 7..2, 1 }": LLVM's list, with runs that rise or fall by one shortened. */
export function formatPlaces(places: readonly number[]): string {
  const items: string[] = [];
  for (let first = 0; first < places.length;) {
    const step = places[first + 1] - places[first];
    let last = first;
    while (Math.abs(step) === 1 && places[last + 1] - places[last] === step) last++;
    if (last - first + 1 < MIN_RUN) last = first;
    items.push(last === first ? String(places[first]) : `${places[first]}..${places[last]}`);
    first = last + 1;
  }
  return `{ ${items.join(', ')} }`;
}

/** `budget` counts down the places that the module's lists may still have, since a short run can stand for many. */
export function parseRuns(lexer: Lexer, budget: { places: number }): number[] {
  const places: number[] = [];
  lexer.expect('{');
  lexer.list('}', () => {
    if (!lexer.at('word') || !/^\d{1,9}(\.\.\d{1,9})?$/.test(lexer.text))
      lexer.expected('a number, or a run such as 7..2');
    const [first, last = first] = lexer.text.split('..').map(Number);
    if ((budget.places -= Math.abs(last - first) + 1) < 0)
      lexer.fail('limit-exceeded', `the directives' lists have more than ${MAX_PLACES} places`);
    for (let place = first; place !== last; place += Math.sign(last - first)) places.push(place);
    places.push(last);
    lexer.next();
  });
  return places;
}

/** The order of a use list. */
export function parsePlaces(lexer: Lexer, budget: { places: number }): number[] {
  const { start } = lexer;
  const places = parseRuns(lexer, budget);
  if (
    places.length < 2 ||
    new Set(places).size < places.length ||
    places.some((place) => place >= places.length)
  )
    lexer.fail(
      'dxil-invalid-constant',
      'the order of a use list has each number from 0 once, and at least two',
      lexer.since(start),
    );
  return places;
}

export function placeBudget(): { places: number } {
  return { places: MAX_PLACES };
}
