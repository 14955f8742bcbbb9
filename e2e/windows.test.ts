import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { BUNDLE, ROOT } from '../dev/paths.ts';
import { fixture } from '../dev/testing/fixtures.ts';
import { sandbox } from '../dev/testing/sandbox.ts';
import { buildFile, localOverride, moduleFile, scratchFolder, workspace } from './support/bazel.ts';
import { hasWine, windows, WINDOWS_NODES, windowsNode, windowsPath } from './support/wine.ts';

if (!hasWine)
  console.warn('SKIPPING the Windows tests: they need wine and wineserver on PATH, on Linux x86-64.');

const batch = (...lines) => ['@echo off', ...lines, ''].join('\r\n');
/** Text that cmd would read as its syntax. */
const WORDS = ['', 'a b', 'a&echo b', '(a)|b>c', 'a^b', 'say "no"', '"&echo', 'c d\\', 'größe'];
const FILES = {
  // Bazel gives most actions no PATH, and Wine always sets one.
  'no-path.js': 'delete process.env.PATH',
  'in.txt': 'hello',
  'p.hlsl': 'float4 main() : SV_Target { return 1; }\n',
  'lint.bat': batch('echo p.hlsl:1:1: error: banned word', 'exit /b 1'),
  'say.js': 'console.log(JSON.stringify(process.argv.slice(2))); process.exit(3)',
  'shader.cso': fixture('dxil_pixel').bytes,
  'dxc.js': `const fs = require('fs');
const args = process.argv.slice(2);
fs.writeFileSync(__dirname + '/args.json', JSON.stringify(args));
fs.copyFileSync(__dirname + '/shader.cso', args[args.indexOf('-Fo') + 1]);`,
};

describe.skipIf(!hasWine)('under Wine', () => {
  const wine = hasWine && windows();

  describe.each(Object.keys(WINDOWS_NODES))('with Node %s and no PATH', (version) => {
    function project(files = {}) {
      const node = windowsNode(version);
      const wrapper = (script) =>
        batch(`"${windowsPath(node)}" "%~dp0..\\${script}" %*`, 'exit /b %ERRORLEVEL%');
      const place = sandbox({
        ...FILES,
        'my tools/say.cmd': wrapper('say.js'),
        'my tools/dxc.bat': wrapper('dxc.js'),
        ...files,
      });
      const dxtool = (args, input) =>
        wine([node, '-r', './no-path.js', windowsPath(BUNDLE), ...args], { cwd: place.folder, input });
      return { ...place, dxtool, node: windowsPath(node) };
    }

    async function record(argv, seconds = 60) {
      const outputs = [{ path: 'out.txt', isFolder: false, copy: 'copy.txt' }];
      const plan = { record: 'record.json', after: [], inputs: {}, outputs, foreignRunfiles: [], seconds };
      const { dxtool, read } = project({
        'plan.json': JSON.stringify(plan),
        'wait.bat': batch(':again', 'goto again'),
      });
      const result = await dxtool(['record-action', '--', 'plan.json', ...argv]);
      return result.status === 0
        ? { ...JSON.parse(read('record.json')), copy: read('copy.txt').toString() }
        : result;
    }

    describe('the failure recorder', () => {
      it("runs a genrule's cmd_bat as Bazel does", async () => {
        const argv = ['cmd.exe', '/S', '/E:ON', '/V:ON', '/D', '/c', 'copy "in.txt" "out.txt"'];
        expect(await record(argv)).toMatchObject({ ending: { status: 0 }, copy: 'hello' });
      });

      it('runs a batch file in the root', async () => {
        expect(await record(['lint.bat'])).toMatchObject({
          ending: { status: 1 },
          output: 'p.hlsl:1:1: error: banned word\n',
        });
      });

      it('gives a batch file its arguments as text', async () => {
        const { ending, output } = await record(['my tools/say.cmd', ...WORDS]);
        expect([ending.status, JSON.parse(output)]).toEqual([3, WORDS]);
      });

      it('takes a missing batch file for one that did not start, and not for one that failed', async () => {
        expect((await record(['tools/absent.bat'])).ending.kind).toBe('unstarted');
      });

      it('ends a command that takes too long', async () => {
        expect(await record(['wait.bat'], 1)).toEqual({
          status: 1,
          printed: expect.stringContaining('timed out after 1 s'),
        });
      });
    });

    describe('compile', () => {
      const compile = (compiler, ...more) => [
        'compile',
        'p.hlsl',
        '-T',
        'ps_6_0',
        '--kind=dxc',
        `--compiler=${compiler}`,
        '-o',
        'o.cso',
        ...more,
      ];

      it('reports what a batch file says about the source', async () => {
        expect(await project().dxtool(compile('./lint.bat'))).toEqual({
          status: 1,
          printed: expect.stringContaining('banned word [hlsl-error]'),
        });
      });

      it('starts a program', async () => {
        const { dxtool, read, node, folder } = project();
        const script = `--compiler-arg=${windowsPath(join(folder, 'dxc.js'))}`;
        expect(await dxtool(compile(node, script))).toMatchObject({ status: 0 });
        expect(new Uint8Array(read('o.cso'))).toEqual(FILES['shader.cso']);
      });

      it.each(['./absent.exe', './in.txt'])('says that %s cannot be started', async (compiler) => {
        expect(await project().dxtool(compile(compiler))).toEqual({
          status: 1,
          printed: expect.stringMatching(/cannot start the compiler.*\[hlsl-compiler-failed\]/),
        });
      });

      it('runs in the worker, in a private folder, beside other requests', async () => {
        const { dxtool, read } = project({ 'größe/rs.hlsl': '#define RS "CBV(b0)"' });
        const requests = [
          compile('my tools/dxc.bat', '--declared=p.hlsl', '-D', 'SAY=a&b "c"'),
          ['rootsig', 'größe/rs.hlsl', '-E', 'RS', '-o', 'größe/rs.cso'],
          ['info', 'absent.cso'],
        ].map((args, index) => `${JSON.stringify({ arguments: args, requestId: index + 1 })}\n`);
        const { printed } = await dxtool(['--persistent_worker'], requests.join(''));
        const answers = printed
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line));
        expect(
          answers.sort((a, b) => a.requestId - b.requestId).map(({ exitCode }) => exitCode),
          printed,
        ).toEqual([0, 0, 1]);
        expect(JSON.parse(read('args.json')).join('\n')).toContain('SAY=a&b "c"');
        expect(new Uint8Array(read('o.cso'))).toEqual(FILES['shader.cso']);
        expect(read('größe/rs.cso').toString('latin1', 0, 4)).toBe('DXBC');
      });
    });
  });

  describe("Bazel's launchers, with a manifest and no runfiles tree", () => {
    const project = workspace(join(scratchFolder(), 'game'));
    const scratch = scratchFolder();
    const HOMES = ['plain', 'Jürgen (a&b)/größe/1f2e', '太郎/作業/3d4c'];
    const TARGETS = [
      '//:größe_test',
      '//:golden_test',
      '//:golden_test.update',
      '@rules_dxcontainer//:dxtool',
    ];

    async function build() {
      const flags = ['platforms', 'host_platform'].map((name) => `--${name}=//:windows`);
      await project.succeed(
        'build',
        ...flags,
        '--extra_toolchains=//:toolchain',
        '--noenable_runfiles',
        ...TARGETS,
      );
    }

    /** Starts a launcher whose files all lie in `home`, which is a link to the root. */
    function launch(name, args, { home = 'plain', ...options } = {}) {
      const built = join(project.folder, 'bazel-bin', name);
      const manifest = readFileSync(`${built}.runfiles_manifest`, 'utf8').replaceAll(
        ' /',
        ` ${windowsPath(join(scratch, home))}/`,
      );
      const { folder } = sandbox({ 'run.bat': readFileSync(built), 'run.bat.runfiles_manifest': manifest });
      return wine(['cmd', '/c', 'run.bat', ...args], { cwd: folder, ...options });
    }

    beforeAll(async () => {
      project.write({
        'MODULE.bazel': moduleFile(localOverride(ROOT)),
        'a.cso': fixture('vertex_debug').bytes,
        BUILD: buildFile(
          'platform(name = "windows", constraint_values = ["@platforms//os:windows", "@platforms//cpu:x86_64"])',
          'dx_toolchain(name = "node", node = "node.exe", dxtool = "dxtool.cjs")',
          'toolchain(name = "toolchain", toolchain = ":node", toolchain_type = "@rules_dxcontainer//rules:toolchain_type")',
          'dxsa_roundtrip_test(name = "größe_test", srcs = ["a.cso"])',
          'dx_golden_test(name = "golden_test", src = "a.cso", golden = "goldens/a.yaml")',
        ),
      });
      symlinkSync(windowsNode('22.22.2'), join(project.folder, 'node.exe'));
      cpSync(BUNDLE, join(project.folder, 'dxtool.cjs'));
      for (const home of [...HOMES, 'Jörg/twin', 'Björn/twin']) {
        mkdirSync(dirname(join(scratch, home)), { recursive: true });
        symlinkSync('/', join(scratch, home));
      }
      await build();
    });

    it.each(HOMES)('run a test from the folder %s', async (home) => {
      expect(await launch('größe_test.bat', [], { home })).toEqual({
        status: 0,
        printed: expect.stringContaining('1 passed, 0 failed'),
      });
    });

    it.each([
      ['is gone', 'Jörg/plain'],
      ['may be either of two', 'Jörg/twin'],
    ])('say so when a file %s', async (_, home) => {
      expect(await launch('größe_test.bat', [], { home })).toEqual({
        status: 127,
        printed: expect.stringContaining('is not among the runfiles'),
      });
    });

    it('run dxtool where the user stands, and give its status', async () => {
      const env = { BUILD_WORKING_DIRECTORY: windowsPath(project.folder).replaceAll('/', '\\') };
      const dxtool = (...args) => launch('external/rules_dxcontainer~/dxtool.bat', args, { env });
      expect(await dxtool('info', 'a.cso')).toEqual({
        status: 0,
        printed: expect.stringContaining('vs_5_1'),
      });
      expect((await dxtool('info', '--no-such-flag')).status).toBe(2);
    });

    it('update a golden, which the test then accepts', async () => {
      expect((await launch('golden_test.bat', [])).status).toBe(1);
      const env = { BUILD_WORKSPACE_DIRECTORY: windowsPath(project.folder) };
      expect(await launch('golden_test.update.bat', [], { env })).toEqual({
        status: 0,
        printed: 'wrote goldens/a.yaml\n',
      });
      await build();
      expect((await launch('golden_test.bat', [])).status).toBe(0);
    });
  });
});
