import { expect, it } from 'vitest';
import { fixture } from '../../dev/testing/fixtures.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import recorded from '../../testdata/edits.json';

const withFixtures = (...names) =>
  sandbox(Object.fromEntries(names.map((name) => [`${name}.cso`, fixture(name).bytes])));

it.each(Object.entries(recorded))("edit %s gives the compiler's bytes", async (args, checksum) => {
  const { dxtool, read } = withFixtures(args.split('.')[0], 'vertex_rs');
  expect(await dxtool(`edit ${args} -o out.cso`)).toEqual({ status: 0, printed: '' });
  expect(read('out.cso').toString('hex', 4, 20)).toBe(checksum);
});

it('sets, extracts and removes a part, in place', async () => {
  const { dxtool, read, write } = withFixtures('vertex_50');
  write({ 'id.bin': 'odd' });
  await dxtool('edit vertex_50.cso --set PRIV=id.bin -o vertex_50.cso');
  await dxtool('extract vertex_50.cso PRIV -o out.bin');
  expect(read('out.bin').toString()).toBe('odd');
  await dxtool('edit vertex_50.cso --remove PRIV -o vertex_50.cso');
  expect(new Uint8Array(read('vertex_50.cso'))).toEqual(fixture('vertex_50').bytes);
});

it('keeps a stale checksum until something changes or it is signed', async () => {
  const stale = fixture('vertex_50').bytes.with(4, 0);
  const { dxtool, read } = sandbox({ 'stale.cso': stale });
  expect((await dxtool('info stale.cso')).printed).toContain('(stale');
  await dxtool('disasm stale.cso -o a.asm');
  await dxtool('asm a.asm --into stale.cso -o same.cso');
  await dxtool('edit stale.cso -o copy.cso');
  await dxtool('sign stale.cso -o signed.cso');
  expect(['same.cso', 'copy.cso', 'signed.cso'].map((name) => new Uint8Array(read(name)))).toEqual([
    stale,
    stale,
    fixture('vertex_50').bytes,
  ]);
});

it('signs a container whose program changed', async () => {
  const { dxtool, write } = withFixtures('vertex_50');
  write({ 'a.asm': (await dxtool('disasm vertex_50.cso')).printed.replace('ret', 'nop\nret') });
  await dxtool('asm a.asm --into vertex_50.cso -o out.cso');
  expect((await dxtool('info out.cso')).printed).toContain('(valid)');
  expect((await dxtool('disasm out.cso')).printed).toContain('nop');
});

it.each([
  ['--remove ZZZZ', 1, 'has no part ZZZZ'],
  ['--root-signature vertex_50.cso', 1, 'has no root signature'],
  ['--set PRIV=missing.bin', 1, 'missing.bin: error: cannot read'],
  ['--set PRIVATE=x', 2, 'FOURCC=FILE'],
  ['--strip symbols', 2, 'debug, reflection, private or root_signature'],
])('edit %s fails and leaves the output as it was', async (args, status, message) => {
  const { dxtool, read, write } = withFixtures('vertex_50');
  write({ 'out.cso': 'old' });
  expect(await dxtool(`edit vertex_50.cso ${args} -o out.cso`)).toEqual({
    status,
    printed: expect.stringContaining(message),
  });
  expect(read('out.cso').toString()).toBe('old');
});
