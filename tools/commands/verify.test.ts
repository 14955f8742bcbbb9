import { expect, it } from 'vitest';
import { compiled } from '../../dev/cases/compiled.ts';
import { SHADERS } from '../../dev/cases/shaders.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { signatureFile } from '../../dev/testing/signatures.ts';
import { readContainer, writeSigned } from '../../src/container/container.ts';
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
  ['--error stage-width --warn stage-width', 'both --warn and --error'],
])('refuses %s', async (flags, message) => {
  expect(await verify(`vs.cso ${flags}`)).toEqual({ status: 2, printed: expect.stringContaining(message) });
});
