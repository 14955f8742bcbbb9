import { describe, expect, it } from 'vitest';
import { fixture, fixtureNames } from '../../dev/testing/fixtures.ts';
import { signatureFile } from '../../dev/testing/signatures.ts';
import { Region } from '../binary/region.ts';
import { readContainer, writeSigned } from '../container/container.ts';
import { setRootSignature, strip } from '../container/edit.ts';
import { PartReader } from '../container/part-reader.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { assemble } from '../listing/assemble.ts';
import { Verifier } from './verify.ts';

function verify(files, signature = undefined) {
  const verifier = new Verifier({
    rootSignature: signature === undefined ? undefined : signatureFile(signature),
  });
  const report = new Report();
  for (const file of files) verifier.add(file, report);
  verifier.finish(report);
  return report.diagnostics.map(({ code, message, notes }) => [
    code,
    message,
    ...notes.map((note) => note.message),
  ]);
}

const shader = (text, name = 'a.cso') =>
  new Region(assemble({ name, text }, { output: 'container' }, new Report()), name);
const edited = (file, edit) => new Region(writeSigned(edit(readContainer(file))), file.name);
const PIXEL = 'CBV(b0), SRV(t1, space = 1), StaticSampler(s0)';

it.each(fixtureNames('ll'))('finds nothing wrong with %s', (name) => {
  expect(verify([fixture(name)])).toEqual([]);
});

describe('a resource that is not covered', () => {
  it('is named, with the closest clause and what to write', () => {
    expect(verify([fixture('dxil_pixel')], `${PIXEL}, DescriptorTable(SRV(t1, numDescriptors = 2))`)).toEqual(
      [
        [
          'binding-not-covered',
          "the pixel shader uses SRV 'albedo' (t0), which the root signature does not cover",
          'the closest is SRV(t1, numDescriptors = 2) in root parameter 2, which covers t1-t2',
          'write SRV(t0, numDescriptors = 3) there',
        ],
      ],
    );
  });

  it('is found in a stripped shader too', () => {
    const stripped = edited(fixture('dxil_pixel'), (container) => strip(container, 'reflection'));
    expect(verify([stripped], PIXEL)[0][1]).toBe(
      'the pixel shader uses SRV t0, which the root signature does not cover',
    );
  });

  it('is traced to a visibility', () => {
    const [[, , cause]] = verify(
      [fixture('dxil_pixel')],
      `${PIXEL}, DescriptorTable(SRV(t0), visibility = SHADER_VISIBILITY_VERTEX)`,
    );
    expect(cause).toContain('which has SHADER_VISIBILITY_VERTEX');
  });
});

it('lets a local root signature of a library bind what the global one does not', () => {
  expect(verify([fixture('dxil_rays')], 'SRV(t2), CBV(b0)')).toEqual([]);
  expect(verify([fixture('dxil_rays')], 'CBV(b0)').map(([code, message]) => `${code} ${message}`)).toContain(
    "binding-not-covered 'start' uses SRV 'scene' (t2), which the root signature does not cover",
  );
});

it('wants the heap flag, and a table for a buffer with a counter', () => {
  expect(verify([fixture('dxil_compute')], 'UAV(u0)').map(([code]) => code)).toEqual([
    'binding-root-descriptor',
    'binding-heap-flag',
  ]);
  expect(
    verify(
      [fixture('dxil_compute')],
      'RootFlags(CBV_SRV_UAV_HEAP_DIRECTLY_INDEXED), DescriptorTable(UAV(u0))',
    ),
  ).toEqual([]);
});

it('counts root constants by what a stripped shader reads', () => {
  const file = shader(
    'ps_5_0\ndcl_constantbuffer CB0[2], immediateIndexed\ndcl_output o0.xyzw\nmov o0.xyzw, cb0[1].xyxx\nret',
  );
  expect(verify([file], 'RootConstants(num32BitConstants = 6, b0)')).toEqual([]);
  expect(verify([file], 'RootConstants(num32BitConstants = 5, b0)')[0][1]).toContain(
    'has 6 DWORDs, but the root constants give 5',
  );
});

it('notes a parameter only when none of the shaders uses it', () => {
  const [first, second] = [0, 1].map((slot) =>
    shader(`cs_5_0\ndcl_uav_raw u${slot}\ndcl_thread_group 1, 1, 1\nret`),
  );
  expect(verify([first, second], 'UAV(u0), UAV(u1), RootConstants(num32BitConstants = 9, b0)')).toEqual([
    [
      'binding-unused-parameter',
      'none of the shaders uses root parameter 2, RootConstants(num32BitConstants = 9, b0), which costs 9 DWORDs',
    ],
  ]);
});

it('lets a stage pass when any shader that can precede it suits it', () => {
  const pixel = shader('ps_5_0\ndcl_input_ps linear v0.xy\nret');
  const [good, narrow] = ['xyzw', 'x'].map((mask) =>
    shader(`vs_5_0\ndcl_output o0.${mask}\nmov o0.${mask}, l(0)\nret`, `${mask}.cso`),
  );
  expect(verify([narrow, good, pixel], '')).toEqual([]);
  expect(verify([narrow, pixel], '')[0][1]).toMatch(
    /in register 0\.xy, but the vertex shader x\.cso writes it to register 0\.x$/,
  );
});

describe('an embedded root signature', () => {
  const embedding = (text) =>
    edited(shader('ps_5_0\nret'), (container) =>
      setRootSignature(container, new PartReader(signatureFile(text)).part('RTS0').bytes),
    );
  const mismatches = (...args) => verify(...args).filter(([code]) => code === 'rootsig-mismatch');

  it('that differs is compared field by field', () => {
    expect(mismatches([embedding('CBV(b0, space = 1)')], 'CBV(b0)')[0].slice(2)).toEqual([
      'root parameter 0: CBV b0, space 0 → 1',
    ]);
  });

  it('is the same with its offsets written out and its samplers in another order', () => {
    const file = embedding(
      'DescriptorTable(SRV(t0), UAV(u0, offset = 1)), StaticSampler(s1), StaticSampler(s0)',
    );
    expect(
      mismatches([file], 'DescriptorTable(SRV(t0), UAV(u0)), StaticSampler(s0), StaticSampler(s1)'),
    ).toEqual([]);
  });
});

it('finds a hash that is not that of the program', () => {
  const file = fixture('dxil_pixel');
  new PartReader(file).part('HASH').bytes[4] ^= 1;
  expect(verify([edited(file, (container) => container)]).map(([code]) => code)).toEqual([
    'dxil-hash-mismatch',
  ]);
});

it('finds damage in the module that holds the reflection', () => {
  const file = fixture('dxil_pixel');
  new PartReader(file).part('STAT').bytes.fill(0xff, 40);
  expect(verify([edited(file, (container) => container)]).map(([code]) => code)).toEqual([
    'dxil-invalid-bitcode',
  ]);
});
