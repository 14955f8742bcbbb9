import { describe, expect, it } from 'vitest';
import { sandbox } from '../../dev/testing/sandbox.ts';
import {
  byteArray,
  containerFixture,
  joinBytes,
  shaderMakeBlob,
  wordArray,
} from '../../dev/testing/wrappers.ts';

const [A, B] = ['u0', 'u5'].map((name) => containerFixture(name).bytes);
const WRAPPERS = {
  'joined.bin': { wrap: (second) => joinBytes(A, second), label: '1' },
  'prefixed.bin': { wrap: (second) => joinBytes(new Uint8Array(38), A, [7, 7], second), label: '1' },
  'variants.bin': { wrap: (second) => shaderMakeBlob({ 'LOW=0': A, 'LOW=1': second }), label: 'LOW=1' },
  'pair.h': { wrap: (second) => byteArray('first', A) + byteArray('second', second), label: 'second' },
  'words.h': { wrap: (second) => wordArray('first', A) + wordArray('second', second), label: 'second' },
};
const failure = (text) => ({ status: 1, printed: expect.stringContaining(text) });

describe.each(Object.entries(WRAPPERS))('%s', (name, { wrap, label }) => {
  const open = (second = B) => sandbox({ [name]: wrap(second), [`old_${name}`]: wrap(A), 'b.cso': B });
  const second = `${name}[${label}]`;

  it('is listed by info', async () => {
    const { status, printed } = await open().dxtool(`info ${name}`);
    expect(status).toBe(0);
    expect(printed).toContain('containers: 2\n');
    expect(
      printed.split(`file: ${second}, ${B.length} bytes`).map((half) => /UAV +(u\d)/.exec(half)[1]),
    ).toEqual(['u0', 'u5']);
  });

  it.each(['disasm', 'reflect'])('gives %s the container that is picked', async (command) => {
    const { dxtool } = open();
    const alone = await dxtool(`${command} b.cso`);
    for (const pick of [`${name} --pick ${label}`, `${name} --pick 1`, second])
      expect(await dxtool(`${command} ${pick}`)).toEqual(alone);
  });

  it('says that disasm needs a pick', async () => {
    expect((await open().dxtool(`disasm ${name}`)).printed).toMatch(/2 containers.*--pick/);
  });

  it('is verified whole', async () => {
    const { status, printed } = await open().dxtool(`verify ${name}`);
    expect([status, printed.match(/: ok\n/g).length]).toEqual([0, 2]);
    expect(printed.includes('[container-bytes-unread]')).toBe(name === 'prefixed.bin');
    expect(await open(B.with(-8, 0xff)).dxtool(`verify ${name}`)).toEqual(failure(second));
  });

  it('is compared whole', async () => {
    const { dxtool } = open();
    expect(await dxtool(`diff old_${name} ${name} --fail-on interface`)).toEqual(failure('u5'));
    expect((await dxtool(`diff old_${name} ${name} --pick 0`)).status).toBe(0);
    expect((await dxtool(`diff ${name} b.cso --pick 1`)).status).toBe(0);
  });

  it('makes a round trip for each container', async () => {
    const { status, printed } = await open().dxtool(`roundtrip ${name}`);
    expect([status, printed.match(/: ok /g).length]).toEqual([0, 2]);
  });

  it('is reflected whole', async () => {
    const { status, printed } = await open().dxtool(`reflect ${name}`);
    expect(status).toBe(0);
    expect(printed).toContain(`[${label}]`);
  });

  it.each(['info', 'verify', 'reflect'])('fails %s if one container is cut short', async (command) => {
    expect(await open(B.subarray(0, 400)).dxtool(`${command} ${name}`)).toEqual(
      failure('[container-truncated]'),
    );
  });
});

it.each([
  ['before', (byte) => joinBytes([byte], A)],
  ['after', (byte) => joinBytes(A, [byte])],
  ['in another array than', (byte) => byteArray('g_main', A) + byteArray('other', joinBytes([byte]))],
])('counts a change of bytes %s the container as code', async (_, wrap) => {
  const { dxtool } = sandbox({ old: wrap(1), new: wrap(2) });
  expect((await dxtool('diff old new --fail-on code')).status).toBe(1);
  expect((await dxtool('diff old old')).status).toBe(0);
});

describe('--pick', () => {
  it.each(['info a.cso', 'sign a.cso -o out.cso', 'verify a.cso', 'diff one.bin two.bin'])(
    'fails %s if it chooses nothing',
    async (args) => {
      const blobs = { 'one.bin': shaderMakeBlob({ x: A }), 'two.bin': shaderMakeBlob({ x: A, y: A }) };
      const { dxtool, read } = sandbox({ 'a.cso': A, 'out.cso': 'old', ...blobs });
      expect(await dxtool(`${args} --pick y`)).toEqual(failure("'y'"));
      expect(read('out.cso').toString()).toBe('old');
    },
  );

  it('leaves alone a file whose own name has brackets', async () => {
    const { dxtool } = sandbox({ 'a.bin': joinBytes(A, A), 'a.bin[1]': B });
    expect((await dxtool('info a.bin[1]')).printed).toContain('u5');
  });

  it('gives asm --into its target', async () => {
    const { dxtool, read } = sandbox({ 'variants.bin': shaderMakeBlob({ low: A, high: B }) });
    await dxtool('disasm variants.bin[high] --syntax dxil -o b.ll');
    const { printed } = await dxtool('asm b.ll --into variants.bin --pick high -o out.cso');
    expect(printed).toContain('[container-bytes-dropped]');
    expect(joinBytes(read('out.cso'))).toEqual(B);
  });
});

describe('checksums and validator versions', () => {
  const names = ['u0', 'preview', 'unsigned', 'validator_14'];
  const open = () => sandbox(Object.fromEntries(names.map((name) => [name, containerFixture(name).bytes])));

  it('names the preview value in info, and warns of it in verify', async () => {
    const { dxtool } = open();
    expect((await dxtool('info preview')).printed).toMatch(/checksum: (02){16} \(preview.*developer mode/);
    expect(await dxtool('verify preview --pipeline')).toEqual({
      status: 0,
      printed: expect.stringMatching(/warning: .*preview/),
    });
  });

  it('stops an unsigned shader at the gate and in a pipeline', async () => {
    const { dxtool } = open();
    expect(await dxtool('diff u0 unsigned --fail-on code')).toEqual(failure('unsigned'));
    expect(await dxtool('verify unsigned --pipeline')).toEqual(failure('[container-unsigned]'));
    expect((await dxtool('verify u0 --pipeline')).status).toBe(0);
  });

  it('shows the validator version in info, and names its change in diff', async () => {
    const { dxtool } = open();
    expect((await dxtool('info validator_14')).printed).toContain('validator version: 1.4\n');
    expect((await dxtool('diff validator_14 u0')).printed).toMatch(/validator.*1\.4 → 1\.\d+/);
  });
});

it.each([
  ['two containers', joinBytes(A, B)],
  ['a container and more bytes', joinBytes(A, 'tail')],
  ['a header with another array', byteArray('g_main', A) + byteArray('other', joinBytes([1]))],
])('finds %s equal to its own dump', async (_, file) => {
  const { dxtool } = sandbox({ file });
  await dxtool('dump file -o file.yaml');
  expect((await dxtool('diff file.yaml file')).status).toBe(0);
});

it('counts bytes that moved to the other side of the container as code', async () => {
  const { dxtool } = sandbox({ old: joinBytes([1], A), new: joinBytes(A, [1]) });
  expect((await dxtool('diff old new --fail-on code')).status).toBe(1);
});

it.each(['edit one.h --strip reflection', 'sign one.h', 'build one.h'])(
  '%s does not put a bare container in the place of the header',
  async (command) => {
    const header = `// Ours.\n${byteArray('only', A)}`;
    const { dxtool, read } = sandbox({ 'one.h': header });
    expect(await dxtool(`${command} -o ./one.h`)).toEqual({
      status: 1,
      printed: expect.stringContaining('lose its text [container-bytes-dropped]'),
    });
    expect(read('one.h').toString()).toBe(header);
    expect(await dxtool(`${command} -o one.cso`)).toEqual({ status: 0, printed: '' });
  },
);
