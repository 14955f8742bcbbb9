import { layout } from '../../binary/layout.ts';
import type { Region } from '../../binary/region.ts';

const HEADER = layout('level 9 header', {
  size: 'u32',
  version: 'u32',
  programSize: 'u32',
  programOffset: 'u32',
});
const TABLE = layout('mapping table', { count: 'u16', offset: 'u16' });
const FLOATS = layout('constant mapping', {
  buffer: 'u16',
  start: 'u16',
  count: 'u16',
  target: 'u16',
  x: 'u8',
  y: 'u8',
  z: 'u8',
  w: 'u8',
});
const SCALAR = layout('constant mapping', { buffer: 'u16', source: 'u16', component: 'u16', target: 'u16' });
const SAMPLER = layout('sampler mapping', { resource: 'u8', source: 'u8', target: 'u8', unused: 'u8' });
const RUNTIME = layout('runtime constant', { description: 'u16', target: 'u16' });

/** Aon9: a Direct3D 9 program, and where its constants and samplers come from. */
export interface Level9 {
  readonly floats: ReturnType<typeof FLOATS.readArray>;
  readonly integers: ReturnType<typeof SCALAR.readArray>;
  readonly booleans: ReturnType<typeof SCALAR.readArray>;
  readonly samplers: ReturnType<typeof SAMPLER.readArray>;
  readonly runtime: ReturnType<typeof RUNTIME.readArray>;
  readonly tokens: readonly number[];
  readonly tokensOffset: number;
}

export function readLevel9(part: Region): Level9 {
  const { programSize, programOffset } = HEADER.read(part, 0);
  const [floats, integers, booleans, samplers, runtime] = TABLE.readArray(part, HEADER.size, 5);
  return {
    floats: FLOATS.readArray(part, floats.offset, floats.count, HEADER.size),
    integers: SCALAR.readArray(part, integers.offset, integers.count, HEADER.size),
    booleans: SCALAR.readArray(part, booleans.offset, booleans.count, HEADER.size),
    samplers: SAMPLER.readArray(part, samplers.offset, samplers.count, HEADER.size),
    runtime: RUNTIME.readArray(part, runtime.offset, runtime.count, HEADER.size),
    tokens: part.numbers(programOffset, programSize >>> 2, 4, HEADER.offsets.programSize),
    tokensOffset: programOffset,
  };
}
