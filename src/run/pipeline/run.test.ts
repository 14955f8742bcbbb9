import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../../../dev/paths.ts';
import { Region } from '../../binary/region.ts';
import { loadProgram } from '../load.ts';
import { DEFAULT_SETTINGS, dispatch } from '../machine.ts';
import { Memory } from '../memory.ts';
import { Bindings, View } from '../resources.ts';
import { runPipeline } from './run.ts';

const compiled = (name) => new Region(readFileSync(join(ROOT, `testdata/run/${name}.cso`)), name);

const PIPELINE = `Shaders: [{Stage: Compute, Entry: main}]
RuntimeSettings:
  DirectX:
    RootParameters:
      - {Kind: Constant, Name: Root}
      - {Kind: RootDescriptor, Resource: {Name: Out, Kind: RWByteAddressBuffer}}
      - {Kind: DescriptorTable}
Buffers:
  - {Name: Out, Format: Int32, FillSize: 48}
  - {Name: Halves, Format: Float16, FillSize: 8, OutputProps: {Width: 2, Height: 2, Depth: 1}}
  - {Name: Root, Format: UInt32, Data: [5]}
  - {Name: Typed, Format: Int16, Channels: 2, ArraySize: 2, Data: [[-1, 2], [3, -4]]}
  - {Name: Image, Format: Float32, Data: [10, 20, 30, 40, 90], OutputProps: {Width: 2, Height: 2, Depth: 1, MipLevels: 2}}
DescriptorSets:
  - Resources:
    - {Name: Typed, Kind: Buffer, DirectXBinding: {Register: 0, Space: 0}}
    - {Name: Halves, Kind: RWTexture2D, DirectXBinding: {Register: 0, Space: 0}}
    - {Name: Image, Kind: Texture2D, HeapIndex: 5}
`;
const run = (text) => runPipeline({ name: 'p.yaml', text }, [compiled('binding')], DEFAULT_SETTINGS);

it('binds root parameters, arrays, the heap and static samplers, and converts formats', () => {
  const [out, halves] = parse(run(PIPELINE).print()).Buffers;
  expect(out.Data).toEqual([-1, 50, 10, 2, 50, 20, 3, 50, 30, -4, 50, 40]);
  expect(halves.Data).toEqual([0x4400, 0x4800, 0x4400, 0x4800]);
});

it.each([
  ['HeapIndex: 5', 'HeapIndex: 4', 'index 5 of the heap of resources, where nothing is bound'],
  ['Kind: RWByteAddressBuffer', 'Kind: ByteAddressBuffer', 'parameter 1 of the shader'],
  ['Format: Float16', 'Format: UInt16', 'to hold floats, but its format has integers'],
])('rejects %s as %s', (from, to, message) => {
  expect(() => run(PIPELINE.replace(from, to))).toThrow(message);
});

it('runs one translation again, and adds up the blocks that it has reached', () => {
  const program = loadProgram(compiled('bench_hash'), { withCoverage: true });
  const reachedAfter = (turns) => {
    const data = new Uint32Array(65).fill(turns);
    const bindings = new Bindings();
    const format = { type: 'i32', isSigned: false, channels: 1 } as const;
    bindings.bind(
      'u',
      0,
      0,
      new View('raw or structured buffer', new Memory('Data', new Uint8Array(data.buffer)), true, format),
    );
    dispatch(program, bindings, [1, 1, 1], DEFAULT_SETTINGS);
    return [data[1], program.reached.every(Boolean)];
  };
  expect(reachedAfter(0)).toEqual([1, false]);
  expect(reachedAfter(1)).toEqual([0x2c1b3c6d, true]);
});
