import type { Macro } from './context.ts';
import { splice } from './lexer.ts';
import { tokenIn } from './token.ts';

/**
 * What DXC 1.9 defines when it compiles a root signature. That profile has no stage and no shader model:
 * 16 is DXC's "invalid" stage. The date and time are fixed, so that no output depends on the clock.
 */
const VALUES: Readonly<Record<string, string | number>> = {
  __hlsl_dx_compiler: 1,
  __HLSL_VERSION: 2021,
  __DXC_VERSION_MAJOR: 1,
  __DXC_VERSION_MINOR: 9,
  __DXC_VERSION_RELEASE: 0,
  __DXC_VERSION_COMMITS: 5517,
  __SHADER_STAGE_PIXEL: 0,
  __SHADER_STAGE_VERTEX: 1,
  __SHADER_STAGE_GEOMETRY: 2,
  __SHADER_STAGE_HULL: 3,
  __SHADER_STAGE_DOMAIN: 4,
  __SHADER_STAGE_COMPUTE: 5,
  __SHADER_STAGE_LIBRARY: 6,
  __SHADER_STAGE_MESH: 13,
  __SHADER_STAGE_AMPLIFICATION: 14,
  __SHADER_TARGET_STAGE: 16,
  __SHADER_TARGET_MAJOR: 0,
  __SHADER_TARGET_MINOR: 0,
  __llvm__: 1,
  __clang__: 1,
  __clang_major__: 3,
  __clang_minor__: 7,
  __clang_patchlevel__: 0,
  __clang_version__: '"3.7.0"',
  __VERSION__: '"4.2.1 Compatible Clang 3.7.0"',
  __GNUC__: 4,
  __GNUC_MINOR__: 2,
  __GNUC_PATCHLEVEL__: 1,
  __GXX_ABI_VERSION: 1002,
  __ORDER_LITTLE_ENDIAN__: 1234,
  __ORDER_BIG_ENDIAN__: 4321,
  __ORDER_PDP_ENDIAN__: 3412,
  __BYTE_ORDER__: 1234,
  __LITTLE_ENDIAN__: 1,
  __DATE__: '"Jan  1 1970"',
  __TIME__: '"00:00:00"',
  __TIMESTAMP__: '"Thu Jan  1 00:00:00 1970"',
};

export const DXC_MACROS: readonly Macro[] = Object.entries(VALUES).map(([name, value]) => {
  const source = splice({ name: '<built-in>', text: `${name} ${value}` });
  const kind = typeof value === 'number' ? 'number' : 'string';
  const body = [tokenIn(source, kind, name.length + 1, source.text.length, true)];
  return {
    name: tokenIn(source, 'identifier', 0, name.length, true),
    variadic: false,
    body,
    predefined: true,
  };
});

const STAGE_MACROS: Readonly<Record<string, string>> = {
  ps: 'PIXEL',
  vs: 'VERTEX',
  gs: 'GEOMETRY',
  hs: 'HULL',
  ds: 'DOMAIN',
  cs: 'COMPUTE',
  lib: 'LIBRARY',
  ms: 'MESH',
  as: 'AMPLIFICATION',
};

/** What DXC defines for a profile such as `ps_6_6`, as `NAME=VALUE`. */
export function profileDefines(profile: string): string[] {
  const [prefix, major, minor] = profile.split('_');
  if (!Object.hasOwn(STAGE_MACROS, prefix)) return [];
  return [
    `__SHADER_TARGET_STAGE=${VALUES[`__SHADER_STAGE_${STAGE_MACROS[prefix]}`]}`,
    `__SHADER_TARGET_MAJOR=${major}`,
    `__SHADER_TARGET_MINOR=${minor}`,
  ];
}

/** The macros whose values differ between releases of DXC. */
export const RELEASE_MACROS: readonly string[] = [
  ...Object.keys(VALUES).filter((name) => name.startsWith('__DXC_VERSION_')),
  '__HLSL_VERSION',
  '__SPIRV_MAJOR_VERSION__',
  '__SPIRV_MINOR_VERSION__',
];
