import { describe, expect, it } from 'vitest';
import { SAVED_AS } from '../../dev/testing/encodings.ts';
import { fixture } from '../../dev/testing/fixtures.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';

const SOURCE =
  '// Größe — ×\n#define RS \\\n\t"RootFlags(ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT), CBV(b7)," \\\n\t"DescriptorTable(CBV(b0))"\n';
describe.each(Object.entries(SAVED_AS))('a file saved as %s', (_, save) => {
  it("gives DXC's bytes, through an include", async () => {
    const { dxtool, read } = sandbox({
      'größe 1/a.hlsl': '#include "sub\\b.h"',
      'größe 1/sub/b.h': save(SOURCE),
    });
    expect(await dxtool(['rootsig', 'größe 1/a.hlsl', '-ERS', '-o', 'out.cso'])).toEqual({
      status: 0,
      printed: '',
    });
    expect(new Uint8Array(read('out.cso'))).toEqual(fixture('vertex_rs').bytes);
  });

  it('has the same caret', async () => {
    const { dxtool } = sandbox({ 'a.hlsl': save('\n/* ö — */\t#define RS "nope"\n') });
    expect((await dxtool('rootsig a.hlsl -E RS -o out.cso')).printed).toMatch(/^a.hlsl:2:23: error/);
  });
});

it.each([
  ['in the wrong letter case', '#include "Sub/B.h"', '', "the file is spelt 'sub/b.h'"],
  [
    'that is not declared',
    '#include "sub/b.h"',
    ' --declared a.hlsl',
    "'sub/b.h' exists, but is not declared to Bazel",
  ],
  ['whose folder is not searched', '#include "b.h"', ' --declared sub/b.h', "add its folder to 'includes'"],
  ['that is a folder', '#include "sub"', '', 'looked for sub'],
])('names the cause for an include %s', async (_, text, flags, cause) => {
  const { dxtool } = sandbox({ 'a.hlsl': text, 'sub/b.h': SOURCE });
  expect(await dxtool(`rootsig a.hlsl -E RS -o out.cso${flags}`)).toEqual({
    status: 1,
    printed: expect.stringContaining(cause),
  });
});

it('writes the part alone with --raw, and disasm reads that', async () => {
  const { dxtool, read } = sandbox({ 'a.hlsl': '#define RS "CBV(b" N ")"' });
  await dxtool('rootsig a.hlsl -E RS -DN="2" --rootsig-version 1.0 --raw -o out.bin');
  expect(read('out.bin')).toHaveLength(24 + 12 + 8);
  expect((await dxtool('disasm out.bin')).printed).toBe(
    '// Root signature version 1.0\n#define RS \\\n  "CBV(b2)"\n',
  );
});

it('writes diagnostics as JSON or SARIF', async () => {
  const { dxtool } = sandbox({ 'a b.hlsl': '#define RS "CBV(b0), CBV(b0)"' });
  const document = async (format) =>
    JSON.parse((await dxtool(['rootsig', 'a b.hlsl', '-ERS', '-oout', `--diagnostics=${format}`])).printed);
  expect((await document('json')).diagnostics).toMatchObject([
    {
      code: 'rootsig-overlap',
      severity: 'error',
      file: 'a b.hlsl',
      line: 1,
      column: 22,
      endColumn: 29,
      notes: [{ column: 13 }, { context: true }],
    },
  ]);
  expect((await document('sarif')).runs[0].results).toMatchObject([
    {
      ruleId: 'rootsig-overlap',
      level: 'error',
      locations: [
        { physicalLocation: { artifactLocation: { uri: 'a%20b.hlsl' }, region: { startColumn: 22 } } },
      ],
    },
  ]);
});

it('shows control characters of a source as text', async () => {
  const { printed } = await sandbox({ 'a.hlsl': '#error \x1b[2J' }).dxtool('rootsig a.hlsl -E RS -o out');
  expect(printed).toContain('\ufffd[2J');
  expect(printed).not.toContain('\x1b');
});
