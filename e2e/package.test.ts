import { createHash } from 'node:crypto';
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../dev/paths.ts';
import { fixture } from '../dev/testing/fixtures.ts';
import { writeFiles } from '../dev/testing/write-files.ts';
import { version } from '../package.json';
import { commitAll, copyProject, moduleFile, scratchFolder, workspace } from './support/bazel.ts';

const scratch = scratchFolder();
const clone = join(scratch, 'clone');
const checkouts = ['first', 'elsewhere/a second'].map((path) => workspace(join(scratch, path)));

const PROGRAM = `import { compileRootSignature, encodeRts0, type RootSignature } from 'rules_dxcontainer';
const signature: RootSignature = compileRootSignature({ name: 'a', text: '#define RS "CBV(b0)"' }, { from: { macro: 'RS' } }).signature;
// @ts-expect-error The types are real.
signature.nothing;
console.log(encodeRts0(signature).length);
`;

beforeAll(() => void commitAll(copyProject(clone)));

const SOURCES = {
  'npm pack': async () => {
    const copy = copyProject(join(scratch, 'packed'));
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    await execa('npm', ['pack', '--pack-destination', scratch], { cwd: copy });
    return join(scratch, `rules_dxcontainer-${version}.tgz`);
  },
  'a Git URL': () => `git+${pathToFileURL(clone)}`,
};

it.each(Object.keys(SOURCES))('gives dxtool and a typed library when installed from %s', async (source) => {
  const folder = join(scratch, source.replaceAll(' ', '-'));
  writeFiles(folder, {
    'package.json': '{"type": "module"}',
    'use.ts': PROGRAM,
    'a.cso': fixture('vertex_50').bytes,
  });
  const run = execa({ cwd: folder });
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', await SOURCES[source]()]);
  expect((await run('node_modules/.bin/dxtool', ['roundtrip', 'a.cso'])).stdout).toMatch(/^a\.cso: ok/);
  await run(join(ROOT, 'node_modules/.bin/tsc'), [
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    'use.ts',
  ]);
  // A header of 24 bytes, a parameter's of 12, and a root descriptor of 12.
  expect((await run('node', ['use.js'])).stdout).toBe('48');
});

/** Bazel's HTTP cache protocol, on loopback. */
async function cacheServer() {
  const stored = new Map();
  const server = createServer(async (request, response) => {
    if (request.method === 'PUT') stored.set(request.url, Buffer.concat(await request.toArray()));
    response
      .writeHead(stored.has(request.url) ? 200 : 404)
      .end(request.method === 'GET' ? stored.get(request.url) : undefined);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

it('builds from a release archive, and a checkout at another path gets every action from the cache', async () => {
  const archive = join(scratch, 'release.tar.gz');
  await execa('git', ['archive', `--prefix=rules_dxcontainer-${version}/`, '-o', archive, 'HEAD'], {
    cwd: clone,
  });
  const integrity = `sha256-${createHash('sha256').update(readFileSync(archive)).digest('base64')}`;
  const override = `archive_override(module_name = "rules_dxcontainer", urls = ["${pathToFileURL(archive)}"], integrity = "${integrity}", strip_prefix = "rules_dxcontainer-${version}")`;
  const cache = await cacheServer();
  const summaries = [];
  for (const checkout of checkouts) {
    checkout.copy('consumer');
    checkout.write({
      'MODULE.bazel': moduleFile(override),
      'shaders/vertex_debug.cso': fixture('vertex_debug').bytes,
    });
    const { all } = await checkout.succeed(
      'build',
      '//shaders:ship',
      '//shaders:summary',
      `--remote_cache=${cache}`,
    );
    summaries.push(
      /\d+ processes: (.*)\./
        .exec(all)[1]
        .split(', ')
        .filter((kind) => !kind.endsWith('internal')),
    );
    await checkout.bazel('shutdown');
  }
  expect(summaries[0]).toContain('3 worker');
  expect(summaries[1]).toEqual([
    `${summaries[0].reduce((sum, kind) => sum + parseInt(kind), 0)} remote cache hit`,
  ]);
  expect(checkouts[1].read('bazel-bin/shaders/ship.cso')).toEqual(
    checkouts[0].read('bazel-bin/shaders/ship.cso'),
  );
});
