import type { Region } from '../../binary/region.ts';
import { Writer } from '../../binary/writer.ts';

/** The words of a DXBC STAT part. Shader model 4 ends after `sampleFrequency`, and older compilers sooner. */
export const STATISTICS = [
  'instructions',
  'temps',
  'defines',
  'declarations',
  'floatInstructions',
  'intInstructions',
  'uintInstructions',
  'staticFlowControl',
  'dynamicFlowControl',
  'macroInstructions',
  'tempArrays',
  'arrayInstructions',
  'cuts',
  'emits',
  'textureSamples',
  'textureLoads',
  'textureComparisons',
  'textureBiases',
  'textureGradients',
  'moves',
  'conditionalMoves',
  'conversions',
  'bitwiseInstructions',
  'inputPrimitive',
  'outputTopology',
  'maxOutputVertices',
  'gathers',
  'lodQueries',
  'sampleFrequency',
  'geometryInstances',
  'controlPoints',
  'tessellatorOutput',
  'partitioning',
  'domain',
  'barriers',
  'atomics',
  'stores',
] as const;

export type Statistics = Readonly<Partial<Record<(typeof STATISTICS)[number], number>>>;

export function readStatistics(part: Region): Statistics {
  const words = part.numbers(0, Math.min(part.size >> 2, STATISTICS.length), 4);
  return Object.fromEntries(words.map((word, index) => [STATISTICS[index], word]));
}

export function writeStatistics(statistics: Statistics): Uint8Array {
  const writer = new Writer();
  const last = STATISTICS.findLastIndex((name) => statistics[name] !== undefined);
  for (const name of STATISTICS.slice(0, last + 1)) writer.u32(statistics[name] ?? 0);
  return writer.finish();
}
