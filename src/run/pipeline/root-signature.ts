import type { Region } from '../../binary/region.ts';
import { PartReader } from '../../container/part-reader.ts';
import { fail } from '../../diagnostics/diagnostic.ts';
import { rangeTypeOf, REGISTER_LETTERS, type StaticSampler } from '../../rootsig/model.ts';
import { decodeRts0 } from '../../rootsig/rts0.ts';
import type { Bindings, RegisterKind } from '../resources.ts';
import { COMPARISONS, type Sampler } from '../sampler.ts';
import type { RootRegister } from './bind.ts';
import { keysOf } from './buffers.ts';

/** These and `COMPARISONS` are in Direct3D's order, in which addresses and comparisons count from 1. */
const ADDRESSES = ['Repeat', 'Mirror', 'Clamp', 'Border', 'MirrorOnce'] as const;
const BORDERS = [
  [0, 0, 0, 0],
  [0, 0, 0, 1],
  [1, 1, 1, 1],
  [0, 0, 0, 1],
  [1, 1, 1, 1],
];
const FILTER = { mip: 1, mag: 4, min: 0x10, extreme: 0x100 };
const NON_NORMALIZED = 2;

/** Anisotropic filtering, whose footprint Direct3D leaves to the device, is linear filtering here. */
function samplerOf(name: string, sampler: StaticSampler): Sampler {
  const { filter, flags, register } = sampler;
  const isLinear = filter & (FILTER.mip | FILTER.mag | FILTER.min);
  if ((filter & FILTER.extreme && isLinear) || flags & NON_NORMALIZED) {
    const what = 'minimum or maximum filtering, or coordinates that are not normalised';
    fail(
      'run-unsupported',
      { name },
      `dxtool does not run with ${what}, as in the static sampler s${register}`,
    );
  }
  return {
    shape: 'sampler',
    isMinLinear: (filter & FILTER.min) !== 0,
    isMagLinear: (filter & FILTER.mag) !== 0,
    isMipLinear: (filter & FILTER.mip) !== 0,
    address: [sampler.addressU, sampler.addressV].map((mode) => ADDRESSES.at(mode - 1) ?? 'Repeat'),
    border: BORDERS.at(sampler.borderColor) ?? BORDERS[0],
    comparison: keysOf(COMPARISONS).at(sampler.comparisonFunc - 1) ?? 'Never',
    minLod: sampler.minLOD,
    maxLod: sampler.maxLOD,
    bias: sampler.mipLODBias,
  };
}

/** Binds the static samplers of the shader's own root signature, if it has one, and returns the parameters. */
export function applyRootSignature(shader: Region, bindings: Bindings): RootRegister[] {
  const part = new PartReader(shader).part('RTS0');
  if (!part) return [];
  const { parameters, staticSamplers } = decodeRts0(part);
  for (const sampler of staticSamplers)
    if (!bindings.bind('s', sampler.space, sampler.register, samplerOf(shader.name, sampler)))
      fail(
        'run-binding',
        { name: shader.name },
        `the pipeline file binds s${sampler.register}, which is a static sampler`,
      );
  return parameters.map((one) =>
    one.kind === 'table' ? undefined : { ...one, kind: REGISTER_LETTERS[rangeTypeOf(one)] as RegisterKind },
  );
}
