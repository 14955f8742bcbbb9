import { expect, it } from 'vitest';
import { BINDLESS, CASES, jobsOfCase } from '../../../dev/layouts/cases.ts';
import { buildAll, fromRecording } from '../../../dev/layouts/compilers.ts';
import { seededRandom } from '../../../dev/testing/random.ts';
import { Region } from '../../binary/region.ts';
import { PartReader } from '../../container/part-reader.ts';
import { Report } from '../../diagnostics/diagnostic.ts';
import { readInterface } from '../read.ts';
import { formatInterface } from '../text.ts';
import { unseenIn } from '../unseen.ts';
import { frontEndArguments } from './arguments.ts';
import { readCompiledInterface } from './read.ts';

const [{ container, frontEnd, shader }] = buildAll([BINDLESS], fromRecording);
const [entry] = JSON.parse(formatInterface(shader, 'json')).entries;
const ofCase = (name) => buildAll(jobsOfCase(CASES.find((one) => one.name === name)), fromRecording)[0];

it('knows each heap view by its type and by where its index comes from', () => {
  expect(entry.heapViews).toMatchObject([
    { index: 'heap[scene.materials].slots[2].map', kind: 'Texture2D' },
    {
      index: 'scene.materials',
      struct: 'Material',
      size: 68,
      members: [
        { name: 'tint', offset: 0 },
        { name: 'kind', offset: 12, enum: { name: 'Kind', values: ['Opaque = 0', 'Glass = 5'] } },
        { name: 'layers', offset: 16, bits: [0, 3] },
        { name: 'mask', offset: 16, bits: [3, 8] },
        { name: 'slots', offset: 20, dimensions: [2, 2], struct: 'Slot' },
      ],
    },
    { index: 'scene.vertices + 1', kind: 'RawBuffer' },
  ]);
});

it('knows the types of loads and stores, and the matrices and unread inputs of a signature', () => {
  const vertex = {
    struct: 'Vertex',
    size: 28,
    members: [{ type: 'float3' }, { type: 'row_major float2x2', offset: 12 }],
  };
  expect(entry.rawAccesses).toMatchObject([
    { buffer: 'heap[scene.vertices + 1]', ...vertex },
    { buffer: 'log', address: '16', store: true, ...vertex },
  ]);
  expect(entry.inputs.map(({ matrix, unread }) => matrix ?? unread)).toEqual([
    undefined,
    'row_major float2x4',
    'row_major float2x4',
    true,
  ]);
});

it('has what the operations say of a binary alone, and names the rest', () => {
  const alone = readInterface(container);
  expect(alone.entries[0].heapViews[1]).toMatchObject({
    index: 'scene.materials',
    accessed: [{ type: 'int', offset: 44 }],
  });
  expect(alone.entries[0].rawAccesses[0]).toMatchObject({ stride: 28 });
  expect(unseenIn(alone).map(({ what }) => what)).toEqual([
    'the layout of the StructuredBuffer of stride 68 at heap[scene.materials]',
    "the layout of what is loaded from 'heap[scene.vertices + 1]'",
    "the layout of what is stored to 'log'",
  ]);
  expect(unseenIn(shader)).toEqual([]);
});

it.each([
  ['none', () => new Uint8Array(), 'the compiler gave none'],
  ['text', () => Buffer.from('target triple = "dxil-ms-dx"'), 'no LLVM bitcode'],
  ['cut off', () => frontEnd.bytes.slice(0, 2000), 'cannot read the bitcode'],
  ['optimised', () => new PartReader(container).part('DXIL').bytes.slice(24), "not what DXC's -fcgl writes"],
  ['of a pixel shader', () => ofCase('a heap constant buffer').frontEnd.bytes, 'not that of a vs_6_6 shader'],
])("says so, and gives the binary's interface, when the front end's module is %s", (_, bytes, cause) => {
  const report = new Report([], ['front-end-unreadable']);
  expect(readCompiledInterface(container, new Region(bytes(), 'a.bc'), report)).toEqual(
    readInterface(container),
  );
  expect(report.diagnostics[0]).toMatchObject({ severity: 'error', message: expect.stringContaining(cause) });
});

it('never crashes on a damaged module', () => {
  const random = seededRandom(1);
  for (let run = 0; run < 60; run++) {
    const bytes = frontEnd.bytes.slice();
    bytes[random(bytes.length)] ^= 1 << random(8);
    expect(readCompiledInterface(container, new Region(bytes, 'a.bc'), new Report()).profile).toBe('vs_6_6');
  }
});

it('asks the front end with the options that shape the source, and with no others', () => {
  const given =
    '-T ps_6_6 /Zs -Fo a.cso /Fdpdb/ -I /Fonts -D -Zi -Qstrip_reflect -MF a.d -Zpr -enable-lifetime-markers /Foo/a.hlsl';
  expect(frontEndArguments(given.split(' ')).join(' ')).toBe(
    '-T ps_6_6 -I /Fonts -D -Zi -Zpr /Foo/a.hlsl -fcgl -Zi -disable-lifetime-markers',
  );
});
