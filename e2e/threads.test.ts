import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { listing } from '../dev/bench/inputs.ts';
import { fixture, fixtureNames } from '../dev/testing/fixtures.ts';
import { sandbox } from '../dev/testing/sandbox.ts';
import { dxtool } from './support/tool.ts';

/** With two, the main thread works beside a helper. With four, helpers do all the work. */
const THREADS = ['1', '2', '4'];
const SHADERS = fixtureNames('cso');
const NAMES = [...SHADERS, 'text', 'cut', 'large'].sort().map((name) => `${name}.cso`);

/** Every fixture, bad files and one that is too large for a thread. In `new`, most names have another shader. */
function shaders() {
  const odd = { text: 'mov r0,', cut: fixture('vertex_50').bytes.subarray(0, 99), large: listing(30_000, 1) };
  const files = {};
  for (const [name, contents] of Object.entries(odd))
    files[`old/${name}.cso`] = files[`new/${name}.cso`] = contents;
  SHADERS.forEach((name, at) => {
    files[`old/${name}.cso`] = fixture(name).bytes;
    files[`new/${name}.cso`] = fixture(SHADERS[at - (at % 4)]).bytes;
  });
  return files;
}

const runfile = (location) => ({ name: location, location });
const OLD = NAMES.map((name) => `old/${name}`);
const SPECS = {
  'roundtrip.json': { kind: 'roundtrip', files: OLD.map(runfile), syntax: 'dxsa' },
  'golden.json': {
    kind: 'golden',
    entries: NAMES.map((path) => ({ path, golden: runfile(`old/${path}`), actual: runfile(`new/${path}`) })),
    contents: 'container',
    failOn: 'code',
    allow: [],
    error: [],
    ignoreParts: [],
    update: '//:golden.update',
  },
};

/** Runs the tool on the same files with each number of threads. The results have the files that it wrote to `out`. */
async function withEachCount(args, input) {
  const results = [];
  for (const DXTOOL_THREADS of THREADS) {
    const specs = Object.entries(SPECS).map(([name, spec]) => [
      name,
      JSON.stringify({ ...spec, label: name }),
    ]);
    const { folder, read } = sandbox({ ...shaders(), ...Object.fromEntries(specs), 'out/.keep': '' });
    const env = { DXTOOL_THREADS, RUNFILES_DIR: '.', TEST_UNDECLARED_OUTPUTS_DIR: 'out' };
    const { exitCode, stdout, stderr } = await dxtool(args, { cwd: folder, env, input });
    const written = readdirSync(join(folder, 'out')).map((name) => [
      name,
      read(`out/${name}`).toString('latin1'),
    ]);
    results.push({ exitCode, stdout, stderr, written });
  }
  return results;
}

describe('one thread and many give the same bytes', () => {
  it.each([
    ['roundtrip', ['roundtrip', ...OLD, 'absent.cso', '-'], 'vertex_50.cso: ok'],
    ['verify', ['verify', ...OLD, 'absent.cso', '-'], 'vertex_50.cso: ok'],
    ['verify, as a set', ['verify', ...OLD, '--root-signature=old/vertex_rs.cso'], 'binding-not-covered'],
    ['diff', ['diff', 'old', 'new', '--format=html', '--diagnostics=json'], 'dxil_mesh.cso'],
    ['a round-trip test', ['run-test', 'roundtrip.json'], 'PASS old/large.cso'],
    ['a golden test', ['run-test', 'golden.json'], 'To accept this'],
  ])('%s', async (_, args, sample) => {
    const [one, ...others] = await withEachCount(args, fixture('vertex_rs').bytes);
    expect([one.exitCode, one.stdout + one.stderr]).toEqual([1, expect.stringContaining(sample)]);
    expect(others).toEqual([one, one]);
  });

  it('the worker', async () => {
    const requests = ['disasm', 'dump', 'reflect', 'asm'].flatMap((command) =>
      NAMES.map((name) => [command, `old/${name}`, '-o', `out/${name}.${command}`]),
    );
    const input = requests
      .map((args, at) => JSON.stringify({ arguments: args, requestId: at + 1 }))
      .join('\n');
    const [one, ...others] = (await withEachCount(['--persistent_worker'], input)).map((result) => ({
      ...result,
      stdout: result.stdout.trim().split('\n').sort(),
    }));
    expect(one.stdout).toHaveLength(requests.length);
    expect(one.written.map(([name]) => name)).toContain('large.cso.asm');
    expect(others).toEqual([one, one]);
  });
});

function startWorker(folder, { startArgs = [], env = {} } = {}) {
  const child = dxtool([...startArgs, '--persistent_worker'], { cwd: folder, env });
  onTestFinished(async () => void (child.stdin.end(), await child));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    send: (...requests) => child.stdin.write(requests.map((request) => JSON.stringify(request)).join('\n')),
    next: async () => JSON.parse((await lines.next()).value),
  };
}

it('fails only the request that runs out of memory', async () => {
  const { folder } = sandbox({ huge: listing(600_000, 1), large: listing(30_000, 1), small: listing(9, 1) });
  const { send, next } = startWorker(folder, { env: { NODE_OPTIONS: '--max-old-space-size=48' } });
  send(
    ...['huge', 'large', 'small'].map((name, at) => ({ arguments: ['roundtrip', name], requestId: at + 1 })),
  );
  expect([await next(), await next(), await next()]).toMatchObject([
    { requestId: 3, exitCode: 0 },
    { requestId: 1, exitCode: 70, output: expect.stringContaining('lack of memory') },
    { requestId: 2, exitCode: 0 },
  ]);
});

describe.skipIf(process.platform === 'win32')('compiles in the worker', () => {
  /** It notes that it has started, waits for the file that its entry point names, and writes a shader. */
  const COMPILER = `touch "$PLACE/started-$4"
until [ -e "$PLACE/$4" ]; do sleep 0.05; done
while [ "$1" != -Fo ]; do shift; done
cp "$PLACE/shader" "$2"`;

  function startCompiles() {
    const place = sandbox({ 'a.hlsl': ' ', 'dxc.sh': COMPILER, shader: fixture('dxil_pixel').bytes });
    const startArgs = ['compile', '--compiler=sh', '--compiler-arg=dxc.sh'];
    return { ...place, ...startWorker(place.folder, { startArgs, env: { PLACE: place.folder } }) };
  }
  const compile = (requestId, awaited) => ({
    arguments: ['a.hlsl', '--declared=a.hlsl', '-T', 'ps_6_0', '-E', awaited, '-o', `${requestId}.cso`],
    requestId,
  });

  it('run at the same time', async () => {
    const { send, next, write, read } = startCompiles();
    send(compile(1, 'go'), compile(2, 'started-go'));
    expect(await next()).toEqual({ requestId: 2, exitCode: 0, output: '' });
    write({ go: '' });
    expect(await next()).toEqual({ requestId: 1, exitCode: 0, output: '' });
    expect(read('1.cso')).toEqual(read('shader'));
  });

  it('stop when they are cancelled, and leave nothing', async () => {
    const { send, next, folder } = startCompiles();
    send(compile(1, 'never'));
    await vi.waitUntil(() => existsSync(join(folder, 'started-never')), { timeout: 60_000 });
    send({ requestId: 1, cancel: true });
    expect(await next()).toMatchObject({ requestId: 1, wasCancelled: true });
    expect(readdirSync(folder).sort()).toEqual(['a.hlsl', 'dxc.sh', 'shader', 'started-never']);
    send(compile(2, 'shader'));
    expect(await next()).toMatchObject({ requestId: 2, exitCode: 0 });
  });

  it("do not see a folder that a compiler's argument happens to name", async () => {
    const { folder } = sandbox({ 'a.hlsl': ' ', 'dxc/secret': '', 'list.sh': 'ls -R; exit 1' });
    const args = 'compile a.hlsl --declared=a.hlsl -T ps_6_0 -o a --compiler=sh --compiler-arg=list.sh';
    const { stderr } = await dxtool([...args.split(' '), '--compiler-arg=dxc'], { cwd: folder });
    expect(stderr).toContain('list.sh');
    expect(stderr).not.toMatch(/\bdxc\b/);
  });
});
