import { describe, expect, it } from 'vitest';
import { fixture } from '../../dev/testing/fixtures.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';
import { byteArray, containerFixture, joinBytes, shaderMakeBlob } from '../../dev/testing/wrappers.ts';
import { Region } from '../../src/binary/region.ts';
import {
  checksumKind,
  checksumState,
  readContainer,
  writeContainer,
  writeSigned,
} from '../../src/container/container.ts';

const [A, B] = ['u0', 'u5'].map((name) => containerFixture(name).bytes);
const FILES = {
  'a.cso': A,
  'b.cso': B,
  'two.bin': joinBytes(A, B),
  'tail.bin': joinBytes(A, 'tail'),
  'prefixed.bin': joinBytes(new Uint8Array(38), A),
  'variants.bin': shaderMakeBlob({ low: A, high: B }),
  'one.h': byteArray('g_main', A),
};
const QUIET = { status: 0, printed: '' };
const warning = (code) => ({ status: 0, printed: expect.stringMatching(`warning: .*\\[${code}\\]`) });
const containerOf = (bytes) => readContainer(new Region(bytes, ''));

describe('what a file holds beside the container', () => {
  it.each(['edit', 'build'])('is kept by %s if it follows the container', async (command) => {
    const { dxtool, read } = sandbox(FILES);
    const edit = (name) => dxtool(`${command} ${name} --strip reflection -o ${name}`);
    expect(await edit('a.cso')).toEqual(QUIET);
    expect(await edit('tail.bin')).toEqual(QUIET);
    expect(await edit('two.bin')).toEqual(warning('container-several'));
    expect(read('a.cso').length).toBeLessThan(A.length);
    expect(joinBytes(read('tail.bin'))).toEqual(joinBytes(read('a.cso'), 'tail'));
    expect(joinBytes(read('two.bin'))).toEqual(joinBytes(read('a.cso'), B));
  });

  it.each(['edit', 'build'])('stops %s where --error asks for that', async (command) => {
    const { dxtool, read } = sandbox({ ...FILES, out: 'old' });
    expect((await dxtool(`${command} prefixed.bin --error container-bytes-dropped -o out`)).status).toBe(1);
    expect(read('out').toString()).toBe('old');
  });

  it('is kept by sign, and by dump and pack', async () => {
    const { dxtool, read } = sandbox(FILES);
    await dxtool('sign two.bin -o signed.bin');
    await dxtool('dump two.bin -o two.yaml');
    await dxtool('pack two.yaml -o packed.bin');
    expect([read('signed.bin'), read('packed.bin')]).toEqual([read('two.bin'), read('two.bin')]);
  });

  describe.each(['edit', 'build', 'sign', 'dump'])('with %s', (command) => {
    it.each([
      ['prefixed.bin', '38 other bytes'],
      ['two.bin --pick 0', '1 other container'],
      ['variants.bin[low]', '1 other container and 27 other bytes'],
    ])('is named when the output of %s lacks it, and is never overwritten', async (input, loss) => {
      const { dxtool, read } = sandbox(FILES);
      const result = await dxtool(`${command} ${input} -o out`);
      expect(result).toEqual(warning('container-bytes-dropped'));
      expect(result.printed).toContain(`${loss} [`);
      const [name] = input.split(/[ []/);
      expect((await dxtool(`${command} ${input} -o ./${name}`)).status).toBe(1);
      expect(joinBytes(read(name))).toEqual(FILES[name]);
    });

    it("is nothing in a compiler's header", async () => {
      expect(await sandbox(FILES).dxtool(`${command} one.h -o out`)).toEqual(QUIET);
    });
  });

  it.each([
    [7, warning('container-bytes-dropped')],
    [0, QUIET],
  ])('is named if it lies between the parts and is more than padding: %i', async (value, result) => {
    const plain = containerOf(A);
    const offsets = plain.parts.map(({ data }) => data.byteOffset - 8);
    const gaps = [{ offset: A.length, bytes: new Uint8Array(4).fill(value) }];
    const { dxtool } = sandbox({
      'gap.cso': writeSigned({ ...plain, placement: { size: A.length + 4, offsets, gaps } }),
    });
    expect(await dxtool('edit gap.cso --strip reflection -o out.cso')).toEqual(result);
  });
});

describe('a checksum', () => {
  const withDigest = (value) => writeContainer({ ...containerOf(A), digest: new Uint8Array(16).fill(value) });
  const run = async (bytes, args) => {
    const { dxtool, read } = sandbox({ 'in.cso': bytes, 'rs.cso': fixture('vertex_rs').bytes });
    const result = await dxtool(`${args} in.cso -o out.cso`);
    return { ...result, kind: checksumKind(containerOf(read('out.cso'))) };
  };
  const preview = containerFixture('preview').bytes;

  it('is called preview, and bypass by the older function', () => {
    expect([checksumKind(containerOf(preview)), checksumState(containerOf(preview))]).toEqual([
      'preview',
      'bypass',
    ]);
  });

  it.each(['edit', 'build'])('that is the preview value survives %s', async (command) => {
    expect(await run(preview, `${command} --strip reflection`)).toEqual({ ...QUIET, kind: 'preview' });
  });

  it('that is the preview value is replaced by sign, with a warning', async () => {
    expect(await run(preview, 'sign')).toEqual({ ...warning('container-newly-signed'), kind: 'valid' });
  });

  it.each([
    ['unsigned', containerFixture('unsigned').bytes],
    ['bypass', withDigest(1)],
    ['stale', withDigest(3)],
  ])('that is %s does not become valid in silence', async (kind, bytes) => {
    expect(await run(bytes, 'edit --strip reflection')).toEqual({
      ...warning('container-newly-signed'),
      kind: 'valid',
    });
    expect((await run(bytes, 'sign')).printed).toMatch(/note: .*\[container-newly-signed\]/);
    expect(await run(bytes, 'edit')).toEqual({ ...QUIET, kind });
  });

  it('on what verify refuses comes with a warning that has the reason', async () => {
    const attached = await run(A, 'edit --root-signature rs.cso');
    expect(attached).toMatchObject(warning('container-signed-invalid'));
    expect(attached.printed).toContain('[binding-not-covered]');
  });

  it("on a program under another's labels comes with that warning from edit and from sign", async () => {
    const { dxtool } = sandbox(FILES);
    await dxtool('extract b.cso DXIL -o program');
    expect(await dxtool('edit a.cso --set DXIL=program -o mixed.cso')).toEqual(
      warning('container-signed-invalid'),
    );
    expect(await dxtool('sign mixed.cso -o out.cso')).toEqual(warning('container-signed-invalid'));
    expect(await dxtool('sign a.cso -o out.cso')).toEqual(QUIET);
    const strict = await dxtool('edit a.cso --set DXIL=program --error container-signed-invalid -o none.cso');
    expect(strict.status).toBe(1);
  });
});
