import { createHash } from 'node:crypto';
import { seededRandom } from '../testing/random.ts';
import { KINDS } from './kinds.ts';
import { ROUTES, type Patcher, type Result, type Route } from './patcher.ts';
import { oneOf } from './text-edits.ts';

export interface Patch {
  readonly kind: string;
  readonly shader: string;
  readonly text: string;
  /** One for each route that took the text. */
  readonly results: ReadonlyMap<Route, Result>;
}

/** How often a kind is tried on other shaders before its turn is given up. */
const MAX_TRIES = 60;

/**
 * Makes distinct patches that assemble. The kinds take turns. A group of shaders, such as a stage, is picked before
 * one of its members, so that rare stages get their share.
 */
export async function* generatePatches(
  patcher: Patcher,
  groups: readonly (readonly string[])[],
  count: number,
  seed: number,
): AsyncGenerator<Patch> {
  const kinds = Object.entries(KINDS);
  const seen = new Set<string>();
  for (let turn = 0, lastFruitful = 0; seen.size < count && turn - lastFruitful <= kinds.length; turn++) {
    const [kind, edit] = kinds[turn % kinds.length];
    // Seeds that follow one another would give numbers that do too.
    const random = seededRandom(parseInt(keyOf(`${seed} ${turn}`).slice(0, 7), 16));
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const shader = oneOf(oneOf(groups, random), random);
      const original = await patcher.textOf(shader);
      const text = edit(original, random);
      const key = keyOf(text);
      if (text === original || seen.has(key)) continue;
      const results = new Map<Route, Result>();
      for (const route of ROUTES) {
        const result = await patcher.patch(shader, text, route);
        if (result) results.set(route, result);
      }
      if (results.size === 0) continue;
      seen.add(key);
      lastFruitful = turn;
      yield { kind, shader, text, results };
      break;
    }
  }
}

export function keyOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}
