/** Inputs of any size, the same on every machine. */
import { seededRandom } from '../testing/random.ts';

const INSTRUCTIONS_PER_STATEMENT = 6.7;

/** A pixel shader's listing. Two seeds give programs with nothing in common but their form. */
export function listing(instructions: number, seed: number): string {
  const next = seededRandom(seed);
  const source = (): string =>
    [
      `r${next(16)}.xyzw`,
      `-r${next(16)}.wzyx`,
      `cb0[${next(64)}].xyzw`,
      `l(${next(1000) / 8 + 0.0625}, 0.5, 1.0, 2.0)`,
    ][next(4)];
  const operation = (): string =>
    [
      `mad r${next(16)}.xyzw, ${source()}, ${source()}, ${source()}`,
      `add r${next(16)}.xy, ${source()}, ${source()}`,
      `sample r${next(16)}.xyzw, r${next(16)}.xyxx, t0.xyzw, s0`,
    ][next(3)];
  const head =
    'ps_5_0\ndcl_constantbuffer CB0[64], immediateIndexed\ndcl_sampler s0, mode_default\ndcl_resource_texture2d (float,float,float,float) t0\ndcl_output o0.xyzw\ndcl_temps 16';
  return [head, ...Array.from({ length: instructions }, operation), 'mov o0.xyzw, r0.xyzw', 'ret\n'].join(
    '\n',
  );
}

/** A pixel shader that DXC compiles to about this many instructions. The seed works as for `listing`. */
export function pixelShader(instructions: number, seed: number): string {
  const next = seededRandom(seed);
  const statement = (): string => {
    const own = `r[${next(8)}]`;
    return next(3) > 0
      ? `${own} = sin(${own}) * r[${next(8)}].yx + c[${next(64)}].xy;`
      : `${own} += t.SampleLevel(s, r[${next(8)}], ${next(1000)}).xy;`;
  };
  return `Texture2D t; SamplerState s; cbuffer C { float4 c[64]; };
float2 main(float2 v[8] : V) : SV_Target {
float2 r[8] = v;
${Array.from({ length: instructions / INSTRUCTIONS_PER_STATEMENT }, statement).join('\n')}
return r[0] + r[1] + r[2] + r[3] + r[4] + r[5] + r[6] + r[7];
}
`;
}

/** HLSL with a root signature of the usual kind, whose table has `ranges` ranges. */
export function rootSignature(variant: number, ranges = 2): string {
  const table = Array.from(
    { length: ranges },
    (_, at) => `  "SRV(t0, space = ${at + 1}, numDescriptors = ${1 + variant})," \\\n`,
  ).join('');
  return `#define RS \\
  "RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT), RootConstants(num32BitConstants = 4, b0), CBV(b1), SRV(t0)," \\
  "DescriptorTable(" \\
${table}  "UAV(u0), visibility = SHADER_VISIBILITY_PIXEL)," \\
  "StaticSampler(s0, filter = FILTER_MIN_MAG_MIP_LINEAR, addressU = TEXTURE_ADDRESS_CLAMP)"
`;
}
