/** An engine's shaders, for the rows that compile: those that `DX_ENGINE` lists, or else generated ones. */
import { cpSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { writeFiles } from '../testing/write-files.ts';

export interface EngineShader {
  readonly name: string;
  readonly source: string;
  readonly profile: string;
  readonly entry: string;
  readonly defines: readonly string[];
}

export interface Engine {
  /** DXC's options for every shader. */
  readonly options: readonly string[];
  readonly shaders: readonly EngineShader[];
  /** A header that some of the shaders include, and others do not. */
  readonly header: string;
}

const [SHADERS, EFFECTS, FUNCTIONS, CALLS] = [120, 12, 300, 60];

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function generatedFiles(): Record<string, string> {
  const functions = range(FUNCTIONS).map(
    (index) => `// A step of the lighting, as fog.hlsli has it too.
float4 step${index}(float4 c) {
  float4 t = maps[${index % 8}].SampleLevel(smooth, c.xy * ${index}.5, 0);
  return t.w > frame.values[${index % 16}].x ? normalize(mul(frame.view, t + c)) : sin(c) * t;
}`,
  );
  const effects = range(EFFECTS).map((effect): [string, string] => [
    `effect${effect}.hlsli`,
    `#include "globals.hlsli"\nfloat4 effect(float4 c) {\n${range(CALLS)
      .map((call) => `  c = step${(effect * 17 + call) % FUNCTIONS}(c);\n`)
      .join('')}  return c;\n}\n`,
  ]);
  const sources = range(EFFECTS).map((effect): [string, string] => [
    `pass${effect}.hlsl`,
    `#include "effect${effect}.hlsli"\nfloat4 main(float4 c : C) : SV_Target { return effect(c * SCALE); }\n`,
  ]);
  return {
    'interop.h':
      '#ifdef __cplusplus\n#include "../math.h"\n#endif\nstruct Frame { float4x4 view; float4 values[16]; };\n',
    'globals.hlsli': `#include "interop.h"\nConstantBuffer<Frame> frame;\nTexture2D maps[8];\nSamplerState smooth;\n${functions.join('\n')}\n`,
    ...Object.fromEntries([...effects, ...sources]),
  };
}

/** Puts the sources into `folder`. */
export function prepareEngine(folder: string): Engine {
  const list = process.env.DX_ENGINE;
  if (list) {
    const engine = JSON.parse(readFileSync(list, 'utf8')) as Engine & { readonly folder: string };
    cpSync(resolve(dirname(list), engine.folder), folder, { recursive: true });
    return engine;
  }
  writeFiles(folder, generatedFiles());
  const shaders = range(SHADERS).map((index) => ({
    name: `pass${index}`,
    source: `pass${index % EFFECTS}.hlsl`,
    profile: 'ps_6_0',
    entry: 'main',
    defines: [`SCALE=${index + 2}`],
  }));
  return { options: [], shaders, header: 'effect0.hlsli' };
}

/** The arguments of a bare DXC that runs in the sources' folder, without those for the output. */
export function bareArguments(
  { options }: Engine,
  { profile, entry, defines, source }: EngineShader,
): string[] {
  return [
    '-T',
    profile,
    '-E',
    entry,
    ...defines.flatMap((define) => ['-D', define]),
    '-I',
    '.',
    ...options,
    source,
  ];
}
