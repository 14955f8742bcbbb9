import { describe, expect, it } from 'vitest';
import { compiled } from '../../dev/cases/compiled.ts';
import { SHADERS } from '../../dev/cases/shaders.ts';
import { recordedShader } from '../../dev/patches/recorded.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { signatureFile } from '../../dev/testing/signatures.ts';
import { Region } from '../../src/binary/region.ts';
import { readContainer, writeContainer, writeSigned } from '../../src/container/container.ts';
import { PartReader } from '../../src/container/part-reader.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { assemble } from '../../src/listing/assemble.ts';

const shader = (text) => assemble({ name: 'a.asm', text }, { output: 'container' }, new Report());
const FILES = {
  'rs.cso': signatureFile('').bytes,
  'local.cso': signatureFile('RootFlags(LOCAL_ROOT_SIGNATURE)').bytes,
  'vs.cso': shader('vs_5_0\ndcl_output_siv o0.xyzw, position\nret'),
  'ps.cso': shader('ps_5_0\ndcl_input_ps linear v1.xy\nret'),
  'textured.cso': shader('ps_5_0\ndcl_resource_raw t0\nret'),
};
const verify = (args) => sandbox(FILES).dxtool(`verify ${args}`);

it.each(['--pipeline', '--root-signature rs.cso'])(
  'says ok only of a file with no error, with %s',
  async (flags) => {
    const { status, printed } = await verify(`vs.cso ps.cso ${flags}`);
    expect([status, printed.match(/^\S+: (ok|error)/gm)]).toEqual([1, ['vs.cso: ok', 'ps.cso: error']]);
    expect((await verify(`vs.cso ps.cso ${flags} --warn stage-input-missing`)).printed).toContain(
      'ps.cso: ok',
    );
  },
);

it('says that it could not check bindings, and checks them against a root signature among the files', async () => {
  expect(await verify('vs.cso textured.cso --pipeline')).toMatchObject({
    status: 0,
    printed: expect.stringContaining('[pipeline-unchecked]'),
  });
  expect(await verify('vs.cso textured.cso rs.cso --pipeline')).toMatchObject({
    status: 1,
    printed: expect.stringContaining('[binding-not-covered]'),
  });
});

it('does not blame a pipeline for the stage in a file that cannot be read', async () => {
  const { status, printed } = await verify('missing.cso textured.cso --pipeline');
  expect([status, printed.match(/\[.*\]$/gm)]).toEqual([1, ['[file-unreadable]', '[pipeline-unreadable]']]);
});

it('does not ignore a local root signature that no file can have', async () => {
  expect((await verify('vs.cso --local-root-signature local.cso')).printed).toContain(
    '[rootsig-local-unused]',
  );
});

it.each(['sourceHashWithSignature', 'sourceHashWithStrippedSignature', 'sourceHashWithSubobjects'])(
  'passes %s, whose hash DXC took from a module that it does not keep',
  async (name) => {
    const { status, printed } = await sandbox({ 'a.cso': compiled(SHADERS[name]).bytes }).dxtool(
      'verify a.cso',
    );
    expect([status, printed.match(/\[.*\]$/gm)]).toEqual([0, ['[dxil-hash-unchecked]']]);
  },
);

it('still checks a hash that includes the source where it can', async () => {
  const [sound, damaged] = [0, 1].map(() => compiled(SHADERS.sourceHash));
  new PartReader(damaged).part('HASH').bytes[4] ^= 1;
  const { dxtool } = sandbox({ 'a.cso': sound.bytes, 'b.cso': writeSigned(readContainer(damaged)) });
  expect(await dxtool('verify a.cso')).toEqual({ status: 0, printed: 'a.cso: ok\n' });
  expect((await dxtool('verify b.cso')).printed).toContain('[dxil-hash-mismatch]');
});

it('raises a warning or a note with --error, and no other', async () => {
  const pipeline = 'vs.cso textured.cso --pipeline';
  expect(await verify(`${pipeline} --error pipeline-unchecked`)).toMatchObject({
    status: 1,
    printed: expect.stringMatching(/error: .*\[pipeline-unchecked\]/),
  });
  expect((await verify(`${pipeline} --error container-unsigned`)).status).toBe(0);
});

it.each([
  ['--error pipeline-uncheked', "did you mean 'pipeline-unchecked'"],
  ['--warn stage-widht', "did you mean 'stage-width'"],
  ['--warn binding-constants-too-few', 'a warning or a note needs no lowering'],
  ['--error stage-width --warn stage-width', 'both --warn and --error'],
])('refuses %s', async (flags, message) => {
  expect(await verify(`vs.cso ${flags}`)).toEqual({ status: 2, printed: expect.stringContaining(message) });
});

describe('checksums', () => {
  const withDigest = (byte) =>
    writeContainer({
      ...readContainer(new Region(recordedShader('compute'), '')),
      digest: new Uint8Array(16).fill(byte),
    });
  const files = {
    'signed.cso': recordedShader('compute'),
    'unsigned.cso': withDigest(0),
    'preview.cso': withDigest(2),
  };

  it.each([
    ['signed.cso --pipeline', 0, undefined],
    ['unsigned.cso', 0, 'warning: .*container-unsigned'],
    ['unsigned.cso --pipeline', 1, 'error: .*container-unsigned'],
    ['unsigned.cso --pipeline --warn container-unsigned', 0, 'warning: .*container-unsigned'],
    ['preview.cso --pipeline', 0, 'warning: .*container-preview-checksum'],
    ['preview.cso --error container-preview-checksum', 1, 'error: .*container-preview-checksum'],
  ])('verify %s gives status %i', async (args, expected, line) => {
    const { status, printed } = await sandbox(files).dxtool(`verify ${args}`);
    expect([status, printed.includes(': ok')]).toEqual([expected, expected === 0]);
    if (line) expect(printed).toMatch(new RegExp(line));
    else expect(printed).not.toContain('warning');
  });
});

describe('a patched program', () => {
  async function patched(name, from, to) {
    const box = sandbox({ 's.cso': recordedShader(name) });
    await box.dxtool('disasm s.cso --syntax dxil -o s.ll');
    box.write({ 'edited.ll': box.read('s.ll').toString().replace(from, to) });
    await box.dxtool('asm edited.ll --into s.cso -o p.cso');
    return box;
  }

  it.each([
    [
      'dxil-handle',
      'pixel',
      'i32 57, i8 0, i32 0, i32 0',
      'i32 57, i8 0, i32 0, i32 5',
      /for t5, but SRV 0 is declared at t0/,
    ],
    [
      'dxil-undeclared-binding',
      'quads',
      'ResBind zeroinitializer, i32 0',
      'ResBind { i32 5, i32 5, i32 0, i8 0 }, i32 5',
      /binds t5, but !dx.resources declares only t0/,
    ],
    [
      'dxil-unused-declaration',
      'pixel',
      /.*call void @dx.op.discard.*/,
      '',
      /'dx.op.discard' is declared and never called/,
    ],
  ])('fails with %s, unless that is lowered', async (code, name, from, to, message) => {
    const { dxtool } = await patched(name, from, to);
    expect(await dxtool('verify p.cso')).toEqual({ status: 1, printed: expect.stringMatching(message) });
    expect(await dxtool(`verify p.cso --warn ${code}`)).toEqual({
      status: 0,
      printed: expect.stringContaining(`[${code}]`),
    });
  });

  it.each([
    ['0', '', 0, undefined],
    ['5', '', 0, 'warning'],
    ['5', ' --error container-signed-invalid', 1, 'error'],
    ['5', ' --error container-signed-invalid --warn dxil-handle', 0, undefined],
  ])(
    'is not signed in silence by build, with a handle at b%s%s',
    async (register, flags, expected, severity) => {
      const { dxtool, read, write } = sandbox({ 's.cso': recordedShader('vertex') });
      await dxtool('dump s.cso -o s.yaml');
      write({
        's.yaml': read('s.yaml')
          .toString()
          .replace(/(?<=i32 57, i8 2, i32 0, i32 )0/, register),
      });
      const { status, printed } = await dxtool(`build s.yaml -o p.cso${flags}`);
      expect([status, /(error|warning): .*\[container-signed-invalid\]/.exec(printed)?.[1]]).toEqual([
        expected,
        severity,
      ]);
    },
  );

  it.each([
    [10, false],
    [11, true],
  ])('says whether validator 1.%i may have rules that it does not know', async (minor, isSaid) => {
    const { dxtool } = await patched('vertex', /(?<=dx.valver = .*i32 1, i32 )\d+/, minor);
    const { status, printed } = await dxtool('verify p.cso');
    expect([status, printed.includes('[dxil-rules-unchecked]')]).toEqual([0, isSaid]);
  });

  it('has its faulty instruction shown, with the line that it has in the lossless text', async () => {
    const { dxtool, read } = await patched('vertex', /(?<=udiv i32 .*, )3/, '0');
    const [, line, instruction] = /line (\d+) of .*': (.*)/.exec((await dxtool('verify p.cso')).printed);
    await dxtool('disasm p.cso --syntax dxil -o p.ll');
    expect(instruction).toMatch(/udiv .*, 0$/);
    expect(read('p.ll').toString().split('\n')[line - 1].trim()).toBe(instruction);
  });

  it('is found behind a damaged container and a sound one in the same file', async () => {
    const { dxtool, read, write } = await patched('vertex', /(?<=udiv i32 .*, )3/, '0');
    const damaged = read('s.cso');
    damaged[damaged.length - 9] ^= 0xff;
    write({ 'all.bin': Buffer.concat([damaged, read('s.cso'), read('p.cso')]) });
    const { status, printed } = await dxtool('verify all.bin');
    const verdicts = printed.match(/^all.bin\[\d\](?=\S* error)|^\S+ ok/gm);
    expect([status, new Set(verdicts)]).toEqual([1, new Set(['all.bin[0]', 'all.bin[1]: ok', 'all.bin[2]'])]);
    expect((await dxtool('verify all.bin --pick 1')).status).toBe(0);
  });
});

it('fails bytes outside the containers only on request', async () => {
  const { dxtool } = sandbox({
    'a.bin': Buffer.concat([Buffer.from([1, 0, 2, 0]), recordedShader('vertex')]),
  });
  expect(await dxtool('verify a.bin')).toEqual({
    status: 0,
    printed: expect.stringContaining('[container-bytes-unread]'),
  });
  expect((await dxtool('verify a.bin --error container-bytes-unread')).status).toBe(1);
});

it('takes each file of a folder that holds a container, or is named like one', async () => {
  const vertex = recordedShader('vertex');
  const { dxtool } = sandbox({
    'out/a.cso': vertex,
    'out/deep/b.bin': Buffer.concat([vertex, vertex]),
    'out/notes.txt': 'These are DXBC containers.',
    'broken/c.cso': 'empty',
    'empty/notes.txt': '',
  });
  expect(await dxtool('verify out/')).toEqual({
    status: 0,
    printed: 'out/a.cso: ok\nout/deep/b.bin[0]: ok\nout/deep/b.bin[1]: ok\n',
  });
  expect(await dxtool('verify out broken')).toEqual({
    status: 1,
    printed: expect.stringMatching(/broken.c.cso: error/),
  });
  expect(await dxtool('verify empty')).toEqual({
    status: 1,
    printed: expect.stringContaining('has no shaders'),
  });
});
