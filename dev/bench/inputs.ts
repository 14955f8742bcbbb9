/** Inputs of any size, the same on every machine. */
import { seededRandom } from '../testing/random.ts';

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
