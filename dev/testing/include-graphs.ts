/** Random headers that include each other in every way. Each one that is read changes the shader's result. */
import type { Random } from './random.ts';

/** A header includes only those after it. Two names stand in both folders, so that the order of the search counts. */
export const HEADERS = [
  'gpu/common.hlsli',
  'inc/a.hlsli',
  'gpu/b.hlsli',
  'inc/c.hlsli',
  'gpu/d.hlsli',
  'gpu/on.hlsli',
  'inc/on.hlsli',
  'inc/leaf.hlsli',
  'gpu/leaf.hlsli',
];
export const SOURCE = 'gpu/main.hlsl';
export const INCLUDE_FOLDERS = ['gpu', 'inc'];
/** From here on the headers include nothing, since either namesake may be the one that is found. */
const FIRST_LEAF = 5;
const MACROS = ['A', 'B', 'C'];
const PLAIN_CONDITIONS = [
  '0',
  '1',
  'defined(__cplusplus)',
  'defined(__hlsl_dx_compiler)',
  'defined(__spirv__)',
];
const TARGET_CONDITIONS = [
  '__SHADER_TARGET_MAJOR >= 6',
  '__SHADER_TARGET_MINOR',
  '__SHADER_TARGET_STAGE == 0',
];

/** Conditions that only the compiler can answer, as its release decides them. */
const RELEASE_CONDITIONS = ['__HLSL_VERSION < 2021', '__DXC_VERSION_MINOR != 9', '__DXC_VERSION_COMMITS % 2'];

export interface Features {
  /** `#include MACRO`, which FXC lacks. */
  readonly macroNames?: boolean;
  readonly releaseConditions?: boolean;
}

function lines(random: Random, from: number, features: Features, depth: number): string[] {
  const conditions = [
    ...PLAIN_CONDITIONS,
    ...TARGET_CONDITIONS,
    ...(features.releaseConditions ? RELEASE_CONDITIONS : []),
  ];
  const pick = <T>(items: readonly T[]): T => items[random(items.length)];
  const nested = (): string[] => (depth < 2 ? lines(random, from, features, depth + 1) : []);
  const [macro, header] = [pick(MACROS), pick(HEADERS.slice(from))];
  const name = pick([header.slice(4), header.slice(4), `../${header}`]);
  const condition = pick([...conditions, `defined(${macro})`, `${macro} > 1`, `!${macro}`]);
  const forms = [
    () => [`#include "${name}"`],
    () => [`  #  include /* why */ <${header.slice(4)}>`],
    () => [`// #include "${name}"`],
    () => [`total += 1; /* "`, `#include "${name}"`, '*/'],
    () => ['#undef NEXT', `#define NEXT "${name}"`, features.macroNames ? '#include NEXT' : ''],
    () => [`#undef ${macro}`, ...(random(3) > 0 ? [`#define ${macro} \\`, ` ${random(3)}`] : [])],
    () => ['#ifdef __cplusplus', '#include "../../host/math.h"', '#include <vector>', '#endif'],
    () => [`#if ${condition}`, ...nested(), '#endif'],
    () => [`#if ${condition}`, ...nested(), `#elif ${macro}`, ...nested(), '#else', ...nested(), '#endif'],
  ];
  return [...pick(forms)(), ...(random(2) > 0 ? [] : lines(random, from, features, depth))];
}

/** The text of `SOURCE` or of one of `HEADERS`. */
export function randomFile(random: Random, path: string, features: Features = {}): string {
  const from = HEADERS.indexOf(path) + 1;
  const some = (): string[] => (from > FIRST_LEAF ? [] : lines(random, from, features, 0));
  const body = [...some(), `total = total * 31 + ${random(1_000_000)};`, ...some()].join('\n');
  if (path === SOURCE)
    return `uint main(uint total : T) : SV_Target {\n${body}\n${some().join('\n')}\nreturn total;\n}\n`;
  return random(2) > 0 ? `${body}\n` : `#ifndef GUARD_${from}\n#define GUARD_${from}\n${body}\n#endif\n`;
}

export function randomGraph(random: Random, features: Features = {}): Record<string, string> {
  return Object.fromEntries([SOURCE, ...HEADERS].map((path) => [path, randomFile(random, path, features)]));
}
