import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { BINDLESS, CASES, jobsOfCase } from '../../dev/layouts/cases.ts';
import { buildAll, fromRecording } from '../../dev/layouts/compilers.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { stampOf } from '../../src/interface/stamp.ts';
import { formatInterface } from '../../src/interface/text.ts';

const [bindless, plain] = buildAll([BINDLESS, jobsOfCase(CASES[0])[0]], fromRecording);
const described = formatInterface(bindless.shader);
const shadersOf = async (files, args) => {
  const box = sandbox(files);
  expect((await box.dxtool(`reflect ${args} -o all.yaml`)).status).toBe(0);
  return parse(box.read('all.yaml').toString()).shaders;
};

it('names the shaders of a folder by their paths in it, and passes over other files', async () => {
  const files = {
    'out/a.cso': plain.container.bytes,
    'out/a.pdb': plain.container.bytes,
    'out/deep/b.bin': plain.container.bytes,
    'out/c.yaml': described,
    'out/notes.txt': 'dxinterface: 2',
    'out/settings.json': '{}',
    'out/golden.yaml': 'dxinterface: 2\nshaders: {}\n',
  };
  expect(Object.keys(await shadersOf(files, 'out/'))).toEqual(['a', 'c', 'deep/b']);
  expect(Object.keys(await shadersOf(files, './out/a.cso out/c.yaml'))).toEqual(['out/a', 'out/c']);
  expect(Object.keys(await shadersOf(files, 'out/a.cso --build'))).toEqual(['out/a']);
});

it("takes a compile's interface for its container, and not an old golden", async () => {
  const shaders = await shadersOf(
    {
      'out/a.cso': bindless.container.bytes,
      'out/a.interface.yaml': stampOf(bindless.container) + described,
      'out/b.cso': plain.container.bytes,
      'out/b.yaml': 'dxinterface: 2\nprofile: cs_6_0\n',
    },
    'out',
  );
  expect(shaders).toMatchObject({ a: { frontEnd: true }, b: { profile: 'ps_6_6' } });
});

it.each([
  [
    { 'out/a.cso': plain.container.bytes, 'out/a.interface.yaml': stampOf(bindless.container) + described },
    'interface-stale',
  ],
  [{ 'out/a.cso': plain.container.bytes, 'out/a.dxil': plain.container.bytes }, 'shader-name-taken'],
  [{ 'out/a.cso': plain.container.bytes, 'out/b.cso': '' }, 'out/b.cso'],
  [{ 'out/notes.txt': '' }, 'no shaders'],
])('refuses a folder that it cannot trust (%#)', async (files, message) => {
  const box = sandbox({ ...files, 'all.yaml': 'old' });
  expect(await box.dxtool('reflect out -o all.yaml')).toMatchObject({
    status: 1,
    printed: expect.stringContaining(message),
  });
  expect(box.read('all.yaml').toString()).toBe('old');
});

it('warns once of what many shaders hide, fails on it when asked, and sees it with the front end', async () => {
  const box = sandbox({
    'a.cso': bindless.container.bytes,
    'b.cso': bindless.container.bytes,
    'a.bc': bindless.frontEnd.bytes,
  });
  const { status, printed } = await box.dxtool('reflect a.cso b.cso -o all.yaml');
  expect([status, printed.match(/interface-unseen/g).length]).toEqual([0, 1]);
  expect((await box.dxtool('reflect a.cso --error interface-unseen')).status).toBe(1);
  expect(await box.dxtool('reflect a.cso --front-end a.bc --error interface-unseen')).toEqual({
    status: 0,
    printed: described,
  });
  expect((await box.dxtool('reflect a.cso b.cso --front-end a.bc')).status).toBe(2);
});
