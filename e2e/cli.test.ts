import { closeSync, existsSync, lstatSync, openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { fixture } from '../dev/testing/fixtures.ts';
import { vkd3dCompiler } from '../dev/testing/peers.ts';
import { sandbox } from '../dev/testing/sandbox.ts';
import { COMMANDS } from '../tools/commands/index.ts';
import { DXTOOL, ROOT } from '../dev/paths.ts';
import { dxtool } from './support/tool.ts';

describe('the built tool', () => {
  it('reads standard input and writes standard output', async () => {
    const compiled = await dxtool(['rootsig', '-', '-E', 'RS', '-o', '-'], {
      input: '#define RS "UAV(u3)"',
      encoding: 'buffer',
    });
    expect((await dxtool(['disasm', '-'], { input: compiled.stdout })).stdout).toContain('"UAV(u3)"');
  });

  it('reads arguments from a file', async () => {
    const { folder, read } = sandbox({
      'a b.hlsl': '#define RS "CBV(b0)"',
      args: '\ufeffrootsig\r\na b.hlsl\r\n-E\r\nRS\r\n',
    });
    expect(await dxtool(['@args', '-o', 'out.cso'], { cwd: folder })).toMatchObject({
      exitCode: 0,
      stderr: '',
    });
    expect(read('out.cso').toString('latin1', 0, 4)).toBe('DXBC');
  });

  it.each([
    [[], 'a command is missing'],
    [['disasn'], "did you mean 'disasm'?"],
    [['disasm'], 'FILE is missing'],
    [['disasm', 'a', 'b'], "unexpected argument 'b'"],
    [['disasm', 'a', '--sintax=fxc'], "did you mean '--syntax'?"],
    [['sign', 'a'], '-o OUT is missing'],
    [['sign', 'a', '-o'], '-o needs a value'],
    [['rootsig', 'a', '-o', 'b'], 'either -E MACRO or --entry-point'],
  ])('gives status 2 for %j', async (args, message) => {
    expect(await dxtool(args)).toMatchObject({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it('has an example in the help of every command', async () => {
    const { dxtool: inProcess } = sandbox();
    for (const name of Object.keys(COMMANDS))
      expect((await inProcess([name, '--help'])).printed).toContain(`Example:\n  dxtool ${name} `);
  });

  it('writes through a link, and leaves no temporary file', async () => {
    const { folder, read } = sandbox({ 'in.cso': fixture('vertex_rs').bytes, 'real.cso': 'old' });
    symlinkSync('real.cso', join(folder, 'link.cso'));
    await dxtool(['sign', 'in.cso', '-o', 'link.cso'], { cwd: folder });
    expect(lstatSync(join(folder, 'link.cso')).isSymbolicLink()).toBe(true);
    expect(read('real.cso')).toEqual(read('in.cso'));
    expect(readdirSync(folder).sort()).toEqual(['in.cso', 'link.cso', 'real.cso']);
  });

  it.runIf(existsSync('/dev/full'))('reports a full disk', async () => {
    const full = openSync('/dev/full', 'w');
    const result = await dxtool(['info', '-'], { input: fixture('vertex_rs').bytes, stdout: full });
    closeSync(full);
    expect(result).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('the disk is full') });
  });

  it.runIf(process.platform === 'linux')(
    'colours diagnostics on a terminal only, and not with NO_COLOR',
    async () => {
      const env = { TERM: 'xterm', NO_COLOR: '', NODE: process.execPath, DXTOOL };
      const onTerminal = async (more) =>
        (
          await execa('script', ['-qc', '"$NODE" "$DXTOOL" info missing', '/dev/null'], {
            env: { ...env, ...more },
            reject: false,
          })
        ).stdout;
      expect(await onTerminal({})).toContain('\x1b[31merror:');
      expect(await onTerminal({ NO_COLOR: '1' })).toMatch(/^missing: error:/);
      expect((await dxtool(['info', 'missing'], { env })).stderr).toMatch(/^missing: error:/);
    },
  );
});

describe("the record of a failure test's compile", () => {
  async function record(compiler) {
    const plan = { record: 'record', after: [], inputs: {}, outputs: [], foreignRunfiles: [], seconds: 60 };
    const { folder } = sandbox({ 'plan.json': JSON.stringify(plan), 'a.hlsl': 'nope' });
    const compile = [process.execPath, DXTOOL, 'compile', 'a.hlsl', '-T', 'ps_5_0', '-o', 'a.cso'];
    const args = ['record-action', '--', 'plan.json', ...compile, '--kind=vkd3d', `--compiler=${compiler}`];
    const { exitCode, stderr } = await dxtool(args, { cwd: folder });
    return { exitCode, stderr, isKept: readdirSync(folder).includes('record') };
  }

  it('is kept when the compiler refuses the source', async () => {
    expect(await record(vkd3dCompiler())).toEqual({ exitCode: 0, stderr: '', isKept: true });
  });

  it('is not kept when the compiler cannot start, which a cache would remember', async () => {
    const stderr = expect.stringContaining('cannot start the compiler');
    expect(await record('./absent')).toEqual({ exitCode: 1, stderr, isKept: false });
  });
});

describe('the code cache', () => {
  const SIGN = 'dist/commands/sign.cjs';

  /** A copy of the package, which has no cache yet. */
  function install() {
    const copies = ['bin/dxtool.cjs', SIGN].map((path) => [path, readFileSync(join(ROOT, path))]);
    const { folder, read, write } = sandbox(Object.fromEntries(copies));
    const help = async () =>
      (await execa(process.execPath, ['bin/dxtool.cjs', 'sign', '-h'], { cwd: folder })).stdout;
    const cacheFile = () => `dist/code-cache/${readdirSync(join(folder, 'dist/code-cache'))[0]}`;
    const inode = () => lstatSync(join(folder, cacheFile())).ino;
    return { read, write, help, cacheFile, inode };
  }

  it('is made once, and changes no output', async () => {
    const { help, inode } = install();
    const [first, made] = [await help(), inode()];
    expect([await help(), inode()]).toEqual([first, made]);
  });

  it('is not used for another bundle of the same length', async () => {
    const { read, write, help } = install();
    expect(await help()).toContain('Usage: dxtool');
    write({ [SIGN]: String(read(SIGN)).replace('Usage: ', 'USAGE: ') });
    expect(await help()).toContain('USAGE: dxtool');
  });

  it.each([
    ['cut short', (bytes) => bytes.subarray(0, -1001)],
    ['damaged', (bytes) => bytes.fill(7, bytes.length - 3000, bytes.length - 1000)],
  ])('is made again when it is %s', async (_, harm) => {
    const { read, write, help, cacheFile, inode } = install();
    const first = await help();
    write({ [cacheFile()]: harm(read(cacheFile())) });
    const harmed = inode();
    expect(await help()).toBe(first);
    expect(inode()).not.toBe(harmed);
  });

  it('is done without where it cannot be written', async () => {
    const { write, help } = install();
    write({ 'dist/code-cache': 'a file is in the way' });
    expect(await help()).toContain('Usage:');
  });
});

describe.runIf(process.platform === 'linux')('progress', () => {
  /** The compiler takes this long, and then fails. */
  async function compile(seconds, redirection = '') {
    const { folder } = sandbox({ 'a.hlsl': ' ', 'slow.sh': `sleep ${seconds}; echo error: refused; exit 1` });
    const line = `"$NODE" "$DXTOOL" compile a.hlsl -T ps_6_0 -o a --compiler sh --compiler-arg slow.sh ${redirection}`;
    const env = { TERM: 'xterm', NO_COLOR: '1', NODE: process.execPath, DXTOOL };
    return (await execa('script', ['-qc', line, '/dev/null'], { cwd: folder, env, reject: false })).stdout;
  }

  it('shows on a terminal from two seconds on, and is cleared before a message', async () => {
    const [onTerminal, inPipe] = await Promise.all([compile(5), compile(5, '2>&1 | cat')]);
    const lines = onTerminal.split('\r\x1b[K');
    expect(lines[1]).toMatch(/^dxtool: working, [2-9] s$/);
    expect(lines.at(-1)).toBe(inPipe);
    expect(inPipe).toMatch(/^a\.hlsl: error: .*refused/s);
  });
});

describe('the worker', () => {
  async function respond(folder, input) {
    const { stdout, exitCode } = await dxtool(['--persistent_worker'], { cwd: folder, input });
    expect(exitCode).toBe(0);
    return stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  }
  const compile = (file) => ['rootsig', file, '-E', 'RS', '-o', `${file}.cso`];

  it('answers each request, however it is framed, and a bad one does not harm the next', async () => {
    const { folder } = sandbox({ good: '#define RS "CBV(b0)"', 'bad}"': '#define RS "nope"' });
    const input = [
      JSON.stringify({ arguments: compile('bad}"'), requestId: 1 }),
      'not json\n',
      JSON.stringify({ arguments: ['info', '-'], requestId: 2 }, undefined, 2),
      JSON.stringify({ arguments: [3], requestId: 3 }),
      JSON.stringify({ requestId: 3, cancel: true }),
      JSON.stringify({ arguments: compile('good'), requestId: 4 }),
      JSON.stringify({ arguments: ['disasm', 'good.cso'] }),
    ];
    const responses = await respond(folder, input.join(''));
    expect(responses.sort((a, b) => a.requestId - b.requestId)).toEqual([
      { requestId: 0, exitCode: 2, output: expect.stringContaining('not JSON') },
      { requestId: 0, exitCode: 0, output: expect.stringContaining('"CBV(b0)"') },
      { requestId: 1, exitCode: 1, output: expect.stringContaining('[rootsig-unknown-clause]') },
      { requestId: 2, exitCode: 2, output: expect.stringContaining('no standard input') },
      { requestId: 3, exitCode: 2, output: expect.stringContaining('must be strings') },
      { requestId: 4, exitCode: 0, output: '' },
    ]);
  });

  it("starts paths at a request's sandbox", async () => {
    const { folder, read } = sandbox({ 'box/a': '#include "b"', 'box/b': '#define RS "CBV(b0)"' });
    expect(
      await respond(folder, JSON.stringify({ arguments: compile('a'), sandboxDir: 'box' })),
    ).toMatchObject([{ exitCode: 0 }]);
    expect(read('box/a.cso').toString('latin1', 0, 4)).toBe('DXBC');
  });
});
