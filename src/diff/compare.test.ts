import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fixture } from '../../dev/testing/fixtures.ts';
import { signatureFile } from '../../dev/testing/signatures.ts';
import { Region } from '../binary/region.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { dump, pack } from '../dump/dump.ts';
import { failsGate, GATES } from './change.ts';
import { compareFiles } from './compare.ts';
import { hunksOf } from './lines.ts';
import { htmlReport } from './report/html.ts';
import { markdownReport } from './report/markdown.ts';

const sentences = (...args) =>
  compareFiles('a', ...args).changes.map((one) => `${one.class}: ${one.message}`);
const changedLines = ({ hunks }) =>
  hunks.flatMap(({ lines }) =>
    lines.filter(({ sign }) => sign !== ' ').map(({ sign, text }) => sign + text.trim()),
  );

/** A fixture with its dump's fields edited. */
function edited(name, edit) {
  const document = JSON.parse(dump(fixture(name), 'json'));
  edit(Object.fromEntries(document.parts.map((part) => [part.part, part])), document);
  return new Region(pack({ name: 'a.json', text: JSON.stringify(document) }, new Report()), 'a.cso');
}

it.each([
  [
    'CBV(b0), CBV(b1), DescriptorTable(SRV(t0, numDescriptors = 6))',
    'CBV(b0), CBV(b1), DescriptorTable(SRV(t0, numDescriptors = 8))',
    ['root parameter 2: SRV range t0, 6 → 8 descriptors'],
  ],
  [
    'CBV(b0)',
    'SRV(t0), CBV(b0)',
    ['root parameter 0: CBV b0, now root parameter 1', 'root parameter 0: SRV(t0) added'],
  ],
  [
    'DescriptorTable(SRV(t0), UAV(u0))',
    'DescriptorTable(UAV(u0))',
    ['root parameter 0: range SRV(t0) removed', 'root parameter 0: UAV range u0, offset in the table 1 → 0'],
  ],
  [
    'StaticSampler(s0)',
    'RootFlags(ALLOW_STREAM_OUTPUT), StaticSampler(s0, maxAnisotropy = 4)',
    ['root flag ALLOW_STREAM_OUTPUT added', 'StaticSampler s0, maxAnisotropy 16 → 4'],
  ],
])('says what changed from %s to %s', (before, after, expected) => {
  expect(sentences(signatureFile(before), signatureFile(after))).toEqual(
    expected.map((text) => `interface: ${text}`),
  );
});

describe('DXBC', () => {
  it('has an input that was added', () => {
    const after = edited('vertex_50', ({ ISGN }) =>
      ISGN.elements.push({ ...ISGN.elements[0], name: 'EXTRA', index: 1, register: 9 }),
    );
    expect(sentences(fixture('vertex_50'), after)).toEqual(['interface: input EXTRA1 added']);
  });

  it('has an instruction that was added, with its counts', () => {
    const after = edited('vertex_50', ({ SHEX }) => SHEX.program.splice(-1, 0, 'nop'));
    const { changes } = compareFiles('a', fixture('vertex_50'), after);
    expect(changes).toMatchObject([
      {
        class: 'code',
        message: expect.stringMatching(/^program: \d+ → \d+ instructions, \d+ temporary registers?$/),
      },
    ]);
    expect(changedLines(changes[0])).toEqual(['+nop']);
  });

  it('has a thread-group size that changed', () => {
    const after = edited(
      'compute_50',
      ({ SHEX }) =>
        (SHEX.program = SHEX.program.map((line) => line.replace(/^(dcl_thread_group).*/, '$1 3, 5, 7'))),
    );
    expect(sentences(fixture('compute_50'), after)[0]).toMatch(/^interface: thread-group size \S+ → 3×5×7$/);
  });

  it('lets a new compiler version through every gate but "any", and --ignore-part through that', () => {
    const after = edited('vertex_50', ({ RDEF }) => (RDEF.creator = 'a later compiler'));
    expect(GATES.map((gate) => failsGate(compareFiles('a', fixture('vertex_50'), after), gate))).toEqual([
      false,
      false,
      false,
      true,
    ]);
    expect(sentences(fixture('vertex_50'), after, { ignoreParts: ['RDEF'] })).toEqual([]);
  });
});

describe('DXIL', () => {
  it('shows one inserted instruction and its user, though every later value is renumbered', () => {
    const code = compareFiles('a', fixture('dxil_pixel'), fixture('dxil_pixel_inserted')).changes.filter(
      (one) => one.class !== 'metadata',
    );
    expect(code).toHaveLength(1);
    expect(
      changedLines(code[0])
        .map((line) => line[0] + line.split('; ')[1])
        .sort(),
    ).toEqual(['+Cos(value)', '+Sin(value)', '-Sin(value)']);
  });

  it('takes buffer layouts from the reflection module', () => {
    expect(sentences(fixture('dxil_pixel'), fixture('dxil_pixel_moved'))).toEqual(
      expect.arrayContaining([
        'interface: cbuffer Frame: `view` moved from offset 64 to 80',
        'interface: cbuffer Frame: `jitter` added (float4 at offset 64)',
      ]),
    );
  });

  it('finds no interface change in an older PSV0, which lacks the kinds and the thread-group size', () => {
    const older = edited('dxil_compute', ({ PSV0 }) => (PSV0.version = 1));
    expect(sentences(older, fixture('dxil_compute')).filter((text) => !text.startsWith('metadata'))).toEqual(
      [],
    );
  });

  it('counts debug information as metadata', () => {
    expect(
      failsGate(
        compareFiles(
          'a',
          fixture('vertex_dxil'),
          edited('vertex_dxil', (_, { parts }) => parts.push({ part: 'ILDN', name: 'a.pdb' })),
        ),
        'code',
      ),
    ).toBe(false);
  });
});

it('counts a difference that no rule explains as code', () => {
  const after = edited('dxil_pixel', ({ PSV0 }) => (PSV0.info.sampleFrequency = 1));
  expect(compareFiles('a', fixture('dxil_pixel'), after).changes).toMatchObject([
    { class: 'code', rule: 'unexplained' },
  ]);
});

it('reports any changed byte', () => {
  const changes = fc.tuple(
    fc.constantFrom('vertex_rs', 'vertex_debug', 'classes', 'library', 'dxil_pixel', 'dxil_rays'),
    fc.nat(),
    fc.integer({ min: 1, max: 255 }),
  );
  fc.assert(
    fc.property(changes, ([name, at, bits]) => {
      const after = fixture(name);
      after.bytes[at % after.size] ^= bits;
      return failsGate(compareFiles(name, fixture(name), after), 'any');
    }),
    { seed: 2, numRuns: 600 },
  );
});

it('gives hunks that turn the old lines into the new', () => {
  const lines = fc.array(fc.constantFrom(...'abcde'), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const patched = [...before];
      for (const hunk of hunksOf(before, after).reverse()) {
        const side = (other) => hunk.lines.filter(({ sign }) => sign !== other).map(({ text }) => text);
        expect(patched.splice(hunk.oldStart - 1, side('+').length, ...side('-'))).toEqual(side('+'));
      }
      expect(patched).toEqual(after);
    }),
    { seed: 3 },
  );
});

it('keeps a name from a shader as text in HTML and in Markdown', () => {
  const name = '<img src=x>[a](b)`@team';
  const files = [
    compareFiles(
      name,
      fixture('vertex_50'),
      edited('vertex_50', ({ ISGN }) => (ISGN.elements[0].name = name)),
    ),
  ];
  expect(htmlReport(files)).toContain('&#60;img src=x&#62;');
  expect(markdownReport(files)).toContain('input &#60;img src=x&#62;\\[a\\](b)\\`@&#8203;team added');
  expect(htmlReport(files) + markdownReport(files)).not.toContain('<img');
});
