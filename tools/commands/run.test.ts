import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../../dev/paths.ts';
import { fixture } from '../../dev/testing/fixtures.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';

const compiled = (name) => readFileSync(join(ROOT, `testdata/run/${name}.cso`));

const pipeline = (mode, { groups = 1, sampler = '', more = '' } = {}) => `Shaders:
  - {Stage: Compute, Entry: main}
DispatchParameters: {DispatchGroupCount: [${groups}, 1, 1]}
Samplers: [{Name: Filter${sampler}}]
Buffers:
  - {Name: Out, Format: UInt32, Stride: 4, FillSize: 32}
  - {Name: Mode, Format: UInt32, Stride: 4, Data: [${mode}]}
  - Name: Image
    Format: Float32
    Data: [10, 20,  # The first row.
    30, 40, 99]
    OutputProps: {Width: 2, Height: 2, Depth: 1, MipLevels: 2}
${more}DescriptorSets:
  - Resources:
    - {Name: Mode, Kind: StructuredBuffer, DirectXBinding: {Register: 0, Space: 0}}
    - {Name: Image, Kind: Texture2D, DirectXBinding: {Register: 1, Space: 0}}
    - {Name: Filter, Kind: Sampler, DirectXBinding: {Register: 0, Space: 0}}
    - {Name: Out, Kind: RWStructuredBuffer, HasCounter: true, DirectXBinding: {Register: 0, Space: 0}}
`;

const run = (text, flags = '', shader = compiled('kernels')) =>
  sandbox({ 'p.yaml': text, 's.cso': shader }).dxtool(`run p.yaml s.cso ${flags}`.trim());

describe.each(['kernels', 'kernels_plain'])('%s', (name) => {
  it.each([
    ['a barrier between a write and a read', [0, 1], [0, 0, 20, 20, 40, 40, 60, 60]],
    ['threads that write one value', [1, 0], [7, 7, 7, 7, 0, 0, 0, 0]],
    ['groups that write apart', [2, 1], [1, 2, 0, 0, 0, 0, 0, 0], { groups: 2 }],
    ['the last element of an array', [3, 0], Array(8).fill(0)],
    ['a local array that is filled', [4, 4], [2, 4, 6, 8, 2, 4, 6, 8]],
    ['a barrier in a uniform branch', [5, 8], Array(8).fill(0)],
    ['a barrier in one turn of a loop', [6, 0, 2], Array(8).fill(0)],
    ['group-shared memory that is filled', [7, 8], Array(8).fill(6)],
    ['a loop that ends', [8, 2], Array(8).fill(4)],
    ['lanes that meet again after each turn', [9, 2], [600, 5600, 501, 603, 5606, 510, 615, 5621]],
    ['waves of four', [9, 0], [0, 0, 1, 3, 0, 4, 9, 15], {}, '--wave-size 4'],
    ['lanes that leave a loop in turns', [10, 0], [9, 12, 7, 9, 12, 7, 9, 12]],
    ['a read of an active lane', [11, 6], [7, 7, 7, 7, 7, 7, 7, 0]],
    ['atomics', [12, 1], [28, 28, 0, 0, 0, 0, 0, 0]],
    ['reads and writes beyond a buffer', [13, 5], [0, 0, 0, 0, 0, 6, 1, 1]],
    ['linear filtering', [14, 0], [10, 10, 10, 15, 20, 20, 20, 20]],
    ['a texture that repeats', [14, 0], [20, 15, 10, 15, 20, 15, 10, 15], { sampler: ', Address: Repeat' }],
    [
      'a mirror',
      [14, 0],
      [10, 10, 10, 20, 20, 20, 20, 10],
      { sampler: ', Address: Mirror, MagFilter: Nearest' },
    ],
    ['a border', [14, 0], [0, 5, 10, 15, 20, 10, 0, 0], { sampler: ', Address: Border' }],
    ['a mip', [14, 1], Array(8).fill(99)],
    ['a gather', [15, 0], [30, 40, 20, 10, 30, 40, 20, 10]],
    ['a counter and a quad', [16, 0], [3, 2, 1, 0, 7, 6, 5, 4]],
  ])('runs %s', async (_, mode, expected, options = {}, flags = '') => {
    const { status, printed } = await run(pipeline(mode, options), flags, compiled(name));
    expect({ status, printed }).toMatchObject({ status: 0, printed: expect.stringMatching(/^---/) });
    expect(parse(printed).Buffers[0].Data).toEqual(expected);
  });

  it.each([
    [[0, 0], /thread \(1, 0, 0\).* reads byte 0 of 'Shared', which thread \(0, 0, 0\).*run-race/],
    [[0, 2], /no GroupMemoryBarrierWithGroupSync.*run-race/],
    [[1, 1], /writes byte 0 of 'Out'.*run-race/],
    [[2, 0], /of group \(1, 0, 0\) writes.*groups run in any order.*run-race/, 2],
    [[3, 1], /thread \(7, 0, 0\).*scalar 8 of the group-shared array 'Shared'.*run-out-of-bounds/],
    [[4, 5], /scalar 4 of the local array.*run-out-of-bounds/],
    [[4, 3], /thread \(3, 0, 0\).*writes out.*run-uninitialized/],
    [[5, 7], /thread \(7, 0, 0\).*ends without reaching.*run-divergent-barrier/],
    [[6, 1, 2], /another turn of a loop.*run-divergent-barrier/],
    [[7, 7], /run-uninitialized/],
    [[8, 0], /run-step-limit/],
    [[11, 7], /run-uninitialized[^]*comes from 'WaveReadLaneAt'/],
  ])('stops kernel %j', async (mode, message, groups = 1) => {
    expect(await run(pipeline(mode, { groups }), '--max-steps 100000', compiled(name))).toMatchObject({
      status: 1,
      printed: expect.stringMatching(message),
    });
  });
});

it('shows both lines of a race', async () => {
  expect((await run(pipeline([0, 0]))).printed).toMatch(
    /kernels.hlsl:18:\d+: error[^]*kernels.hlsl:15:\d+: note/,
  );
});

it('warns of a read beside atomics', async () => {
  expect(await run(pipeline([12, 0]), '--quiet')).toMatchObject({
    status: 0,
    printed: expect.stringMatching(/warning: .*run-unordered-read/),
  });
});

it('refuses too much memory, unless the limit is raised', async () => {
  const text = pipeline([3, 0]).replace('FillSize: 32', 'FillSize: 100000');
  expect((await run(text, '--max-memory 1 --quiet')).printed).toMatch(/needs 2 MiB.*run-memory-limit/);
  expect((await run(text, '--max-memory 2')).printed).toContain('run-memory-limit');
  expect(await run(text, '--max-memory 2 --quiet')).toEqual({ status: 0, printed: '' });
});

describe('results', () => {
  const compared = (rule, values) =>
    pipeline([3, 0], {
      more: `  - {Name: Wanted, Format: Float32, Data: [${values}]}\nResults: [{Result: R, Actual: Image, Expected: Wanted, Rule: ${rule}}]\n`,
    });
  const near = '10, 0x1.400004p4, 30, 40, 99';

  it.each([
    ['BufferExact', '10, 20, 30, 40, 99', 0],
    ['BufferExact', '10, 20, 30, 40', 1],
    ['BufferExact', near, 1],
    ['BufferFloatULP, ULPT: 2', near, 0],
    ['BufferFloatULP, ULPT: 1', near, 1],
    ['BufferFloatEpsilon, Epsilon: 1e-5', near, 0],
    ['BufferFloatEpsilon, Epsilon: 1e-6', near, 1],
    ['BufferFloatEpsilon, Epsilon: inf', 'nan, 20, 30, 40, 99', 1],
  ])('%s of %s gives status %d', async (rule, values, status) => {
    expect((await run(compared(rule, values))).status).toBe(status);
  });

  it('show the index, both values and the distance', async () => {
    expect((await run(compared('BufferExact', near))).printed).toMatch(
      /element 1: expected 20.000004 \(0x41a00002\), got 20.0 \(0x41a00000\), 2 ULPs apart[^]*Test failed: R/,
    );
  });
});

it.each([
  ['FillSize', 'FilSize', /p.yaml:6:44: error: unknown field 'FilSize'.*'FillSize'/],
  ['Name: Image, Kind', 'Name: Imag, Kind', /there is no buffer 'Imag'.*'Image'/],
  ['Data: [3', 'Data: [-3', /must be a whole number from 0 to 4294967295/],
  ['40, 99', '40', /describes 20 bytes, but the buffer has 16/],
  ['Register: 1', 'Register: 0', /bound where another resource already is/],
  [
    'Kind: StructuredBuffer',
    'Kind: Buffer',
    /needs a raw or structured buffer, but 'Mode' is a typed buffer/,
  ],
  ['Kind: RWStructuredBuffer', 'Kind: ConstantBuffer', /u0, space0, where nothing is bound/],
  ['Compute', 'Pixel', /does not run the stage 'Pixel'/],
  ['Kind: Texture2D', 'Kind: AccelerationStructure', /'AccelerationStructure' \[run-unsupported/],
])('rejects %s as %s', async (from, to, message) => {
  expect(await run(pipeline([3, 0]).replace(from, to))).toMatchObject({
    status: 1,
    printed: expect.stringMatching(message),
  });
});

it('reads a file with a byte-order mark and CRLF as the clean one', async () => {
  expect(await run(`\ufeff${pipeline([14, 0]).replaceAll('\n', '\r\n')}`)).toEqual(
    await run(pipeline([14, 0])),
  );
});

it.each([
  ['vertex_50', /does not run DXBC/],
  ['vertex_dxil', /does not run vertex shaders/],
])('refuses %s', async (name, message) => {
  expect(await run(pipeline([3, 0]), '', fixture(name).bytes)).toMatchObject({
    status: 1,
    printed: expect.stringMatching(message),
  });
});

describe('the test rules', () => {
  const test = async (spec, files, env = {}) => {
    const full = { label: '//:t', wave_size: 0, max_million_steps: 0, max_memory: 0, ...spec };
    const { folder } = sandbox({ ...files, 'spec.json': JSON.stringify(full) });
    return sandbox({}, { RUNFILES_DIR: folder, ...env }).dxtool('run-test spec.json');
  };
  const file = (name) => ({ name, location: name });
  const cases = (env) => test({ kind: 'hlsl', shader: file('c.cso') }, { 'c.cso': compiled('cases') }, env);
  const piped = (text, env) =>
    test(
      { kind: 'run', pipeline: file('p.yaml'), shaders: [file('s.cso')] },
      { 'p.yaml': text, 's.cso': compiled('kernels') },
      env,
    );

  it('give each HLSL case its verdict', async () => {
    const { status, printed } = await cases();
    expect(status).toBe(1);
    expect(printed.match(/^(PASS|FAIL|cases.hlsl).*/gm)).toEqual([
      'PASS Passes: 4 assertions',
      'PASS StartsAfresh: 1 assertion',
      'FAIL Fails: 6 of 9 assertions failed',
      'cases.hlsl:18:3: error: EXPECT_EQ(float2(0.1, -2), float2(0.1, 2)) does not hold: the values are (0.1, -2.0) and (0.1, 2.0) [run-mismatch]',
      'cases.hlsl:19:3: error: EXPECT_NEAR(3u, 5u, 1) does not hold: the values are 3 and 5 [run-mismatch]',
      expect.stringMatching(/:20:3: .* NaN and 1.0/),
      expect.stringMatching(/:21:3: .* -5 and 0.5/),
      expect.stringMatching(/:6:27: .*EXPECT_TRUE\(x < 3\) does not hold: the value is false/),
      expect.stringMatching(/:22:31: note: called from here/),
      expect.stringMatching(/:23:3: .* 2147483647 and -2/),
      'FAIL AssertsNothing: no assertion ran',
    ]);
  });

  it('pick HLSL cases by a filter', async () => {
    expect(await cases({ TESTBRIDGE_TEST_ONLY: 'Afresh' })).toEqual({
      status: 0,
      printed: 'PASS StartsAfresh: 1 assertion\n1 passed, 0 failed\n',
    });
  });

  it('fail a pipeline that expects nothing', async () => {
    expect(await piped(pipeline([3, 0]))).toMatchObject({
      status: 1,
      printed: expect.stringContaining('nothing to check'),
    });
  });

  it('fail a run that was stopped, whatever the filter', async () => {
    expect(await piped(pipeline([0, 0]), { TESTBRIDGE_TEST_ONLY: 'Sums' })).toMatchObject({
      status: 1,
      printed: expect.stringContaining('run-race'),
    });
  });
});
