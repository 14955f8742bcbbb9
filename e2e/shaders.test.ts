import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execaSync } from 'execa';
import { beforeAll, describe, expect, it } from 'vitest';
import { REFERENCE, ROOT } from '../dev/paths.ts';
import { HEADERS, INCLUDE_FOLDERS, randomFile, randomGraph, SOURCE } from '../dev/testing/include-graphs.ts';
import { seededRandom } from '../dev/testing/random.ts';
import { vkd3dCompiler } from '../dev/testing/peers.ts';
import { expectBindlessMatches, expectTableAndState } from './support/application.ts';
import {
  compilers,
  failsWith,
  localOverride,
  moduleFile,
  REFERENCE_COMPILERS,
  scratchFolder,
  statuses,
  workspace,
} from './support/bazel.ts';
import { dxtool } from './support/tool.ts';

const EDITS = Number(process.env.DX_INCLUDE_EDITS ?? 10);
const game = workspace(scratchFolder());
const model = (value) => `--@rules_dxcontainer//rules/config:shader_model=${value}`;
const declare = (...tags) =>
  game.write({ 'MODULE.bazel': moduleFile(localOverride(ROOT), compilers(...tags)) });
const show = async (command, path) => (await dxtool([command, join(game.folder, 'bazel-bin', path)])).stdout;
const TESTS = Object.fromEntries(
  ['fits', 'mismatch', 'uncovered', 'compile_error', 'impossible'].map((name) => [
    `//shaders:${name}_test`,
    'PASSED',
  ]),
);

const rules = (...lines) =>
  [
    'load("@rules_dxcontainer//rules:defs.bzl", "failure_test", "hlsl_library", "hlsl_shader", "hlsl_shader_permutations", "hlsl_spirv")',
    ...lines,
  ].join('\n');

/** After each random edit, Bazel's bytes must be those of a compile that knows nothing of earlier ones. */
async function expectIncrementalBuilds(profile, compiler, features) {
  const random = seededRandom(1);
  const folder = `edits_${profile}`;
  const write = (files) =>
    game.write(Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text])));
  const attributes = `src = "${SOURCE}", hdrs = ${JSON.stringify(HEADERS)}, includes = ${JSON.stringify(INCLUDE_FOLDERS)}`;
  write({
    ...randomGraph(random, features),
    BUILD: rules(`hlsl_shader(name = "s", profile = "${profile}", ${attributes})`),
  });
  const compiled = new Set();
  for (let edit = 0; edit < EDITS; edit++) {
    const { all } = await game.succeed('build', `//${folder}:s`, '--subcommands');
    const flags = ['-T', profile, ...INCLUDE_FOLDERS.map((name) => `-I${name}`), '-o', 'clean.cso'];
    await dxtool(['compile', SOURCE, ...compiler, ...flags], {
      cwd: join(game.folder, folder),
      reject: true,
    });
    expect(
      game.read(`bazel-bin/${folder}/s.cso`).equals(game.read(`${folder}/clean.cso`)),
      `edit ${edit}`,
    ).toBe(true);
    if (edit > 0) compiled.add(all.includes('HlslCompile'));
    const path = random(4) === 0 ? SOURCE : HEADERS[random(HEADERS.length)];
    write({ [path]: randomFile(random, path, features) });
  }
  expect([...compiled].sort(), 'some edits compile again, and some do not').toEqual([false, true]);
}

beforeAll(() => game.copy('shaders'));

it('says what to add when there is no compiler, and builds the rest', async () => {
  declare();
  await game.succeed('build', '//shaders:rs');
  expect((await game.bazel('build', '//shaders:tint')).all).toMatch(
    /cannot download .*linux_dxc[^]*hlsl\.dxc\(path = "dxc"\)/,
  );
  expect((await game.bazel('build', '//shaders:tint', model('5.1'))).all).toMatch(
    /no HLSL compiler is registered for shader model 5\.1[^]*hlsl\.fxc\(path = "fxc"\)/,
  );
});

describe.skipIf(`${process.platform}-${process.arch}` !== 'linux-x64')("Microsoft's release of DXC", () => {
  const mirror = join(game.folder, 'mirror');
  const release = (attributes) =>
    declare(`hlsl.dxc_release(mirror = "${pathToFileURL(mirror)}", ${attributes})`);
  const wanted = async (...args) =>
    /cannot download \S*\/mirror\/(\S+),/.exec((await game.bazel('build', ...args)).all)?.[1];

  beforeAll(() =>
    game.write({
      'release/a.hlsl': '',
      'release/BUILD': rules(
        '[hlsl_shader(name = p, src = "a.hlsl", profile = p) for p in ["ps_6_8", "ps_6_9"]]',
        'hlsl_shader(name = "by_flag", src = "a.hlsl", stage = "pixel")',
      ),
    }),
  );

  it('is one in which shader model 6.9 is final for that model alone', async () => {
    const [earlier, final] = ['v1.8.2505.1/linux_dxc_2025_07_14', 'v1.9.2602.24/linux_dxc_2026_05_26'].map(
      (stem) => `${stem}.x86_64.tar.gz`,
    );
    release('');
    expect(await wanted('//release:ps_6_8')).toBe(earlier);
    expect(await wanted('//release:ps_6_9')).toBe(final);
    expect(await wanted('//release:ps_6_8', model('6.9'))).toBe(earlier);
    expect(await wanted('//release:by_flag', model('6.9'))).toBe(final);
  });

  it('needs only its version when it is a known one', async () => {
    release('version = "1.9.2607"');
    expect(await wanted('//release:ps_6_9')).toBe('v1.9.2607/linux_dxc_2026_07_29.x86_x64.tar.gz');
    release('version = "1.9.1"');
    expect(await game.bazel('build', '//release:ps_6_9')).toMatchObject(
      failsWith('is not among the versions'),
    );
  });

  it.each([
    ['at the top', 'bin', 'found its library'],
    ['in a folder', 'linux_dxc.x86_x64/bin', 'found its library'],
    ['nowhere', 'other', 'has no bin/dxc, at its top or in a folder'],
  ])('may have its program %s, not marked as executable', async (_, bin, said) => {
    const stem = bin.replace('/', '_');
    game.write({
      [`mirror/${stem}/${bin}/dxc`]: '#!/bin/sh\n/bin/cat "${0%/*}/../lib/libdxcompiler.so"; exit 5\n',
      [`mirror/${stem}/${bin}/../lib/libdxcompiler.so`]: 'error: found its library\n',
      'mirror/v9/empty': '',
    });
    execaSync('tar', ['czf', `../v9/${stem}.tar.gz`, '.'], { cwd: join(mirror, stem) });
    const sha256 = createHash('sha256')
      .update(game.read(`mirror/v9/${stem}.tar.gz`))
      .digest('hex');
    release(`version = "9", archives = {"linux": "${stem}.tar.gz"}, sha256s = {"linux": "${sha256}"}`);
    expect(await game.bazel('build', '//release:ps_6_8', '--spawn_strategy=sandboxed,local')).toMatchObject(
      failsWith(said),
    );
  });
});

describe('with vkd3d-compiler', () => {
  it('compiles, permutes, verifies and fails as it should', async () => {
    declare(`hlsl.vkd3d(path = ${JSON.stringify(vkd3dCompiler())})`);
    expect(statuses((await game.succeed('test', '//shaders:all', model('5.1'))).all)).toEqual(TESTS);
    expect(await show('info', 'shaders/tint.cso')).toMatch(
      /profile: ps_5_1[^]*CBV +b0 +CBuffer.* Frame[^]*CBV\(b0\)/,
    );
    expect(await show('disasm', 'shaders/variants_FOG_1_sm4_0.cso')).toMatch(/^ps_4_0[^]*0\.5/);
    expect(await show('disasm', 'shaders/variants_FOG_0_sm5_0.cso')).not.toContain('0.5');
  });

  it('compiles nothing again for a header that is declared and not included', async () => {
    game.write({ 'shaders/include/fog.hlsli': '// changed\n' });
    expect((await game.succeed('build', '//shaders:tint', '--subcommands', model('5.1'))).all).not.toContain(
      'SUBCOMMAND',
    );
    game.write({ 'shaders/include/frame.hlsli': `${game.text('shaders/include/frame.hlsli')}// changed\n` });
    const { all } = await game.succeed('build', '//shaders:tint', '--subcommands', model('5.1'));
    expect(all.match(/(?<=mnemonic: )\w+/g).sort()).toEqual(['DxRootSignature', 'HlslCompile']);
  });

  it('does the same for a header whose name is not ASCII', async () => {
    const target = 'hlsl_shader(name = "s", src = "a.hlsl", hdrs = glob(["*.h"]), profile = "ps_5_0")';
    const source = '#include "größe.h"\nfloat4 main() : SV_Target { return 1; }';
    game.write({
      'names/BUILD': rules(target),
      'names/a.hlsl': source,
      'names/café.h': '',
      'names/größe.h': '',
    });
    const compilesAfter = async (files) => {
      game.write(files);
      return (await game.succeed('build', '//names:s', '--subcommands')).all.includes('HlslCompile');
    };
    await compilesAfter({});
    expect(await compilesAfter({ 'names/café.h': '// changed' })).toBe(false);
    expect(await compilesAfter({ 'names/größe.h': '// changed' })).toBe(true);
  });

  it('gives the bytes of a clean build after any edit', () =>
    expectIncrementalBuilds('ps_5_0', ['--kind=vkd3d', `--compiler=${vkd3dCompiler()}`], {
      macroNames: true,
    }));

  it('compiles each named variant with its macros, also times the permutations', async () => {
    const common =
      'src = "a.hlsl", profile = "ps_5_0", defines = select({"//conditions:default": ["BASE=3"]})';
    game.write({
      'variants/a.hlsl':
        '#ifndef FOG\n#define FOG 5\n#endif\nuint4 main() : SV_Target { return uint4(BASE, FOG, LOW, 9); }',
      'variants/BUILD': rules(
        `hlsl_shader_permutations(name = "lit", variants = {"plain": ["LOW=7"], "foggy": select({"//conditions:default": ["FOG", "LOW=2"]})}, ${common})`,
        `hlsl_shader_permutations(name = "both", variants = {"plain": [], "foggy": ["FOG"]}, permutations = {"LOW": [4, True]}, ${common})`,
      ),
    });
    await game.succeed('build', '//variants:lit', '//variants:both');
    const expected = {
      lit_plain: '3,5,7',
      lit_foggy: '3,1,2',
      both_plain_LOW_4: '3,5,4',
      both_foggy_LOW_True: '3,1,1',
    };
    for (const [name, values] of Object.entries(expected))
      expect(await show('disasm', `variants/${name}.cso`)).toContain(`l(${values},9)`);
  });

  it("finds permutations in a header's table, and checks structs and a state", () =>
    expectTableAndState(game));

  it('says what is wrong with a variant', async () => {
    const cases = [
      [
        'variants = {"a-b": [], "a_b": ["X"]}',
        '"a-b" and "a_b" clash, as their targets would be named v_a_b',
      ],
      ['variants = {"fog": [], "Fog": ["X"]}', 'v_fog and v_Fog, which differ only in letter case'],
      ['variants = {"a": [], "a_X_1": []}, permutations = {"X": [None, 1]}', '"a" and "a_X_1" clash'],
      ['variants = {"taken": []}', '"taken" clashes with the target v_taken'],
      ['variants = {"": []}', "cannot be a part of a target's name"],
      ['variants = {"b": "FOG"}', '"b" must have a list of macros'],
      ['variants = {"c": ["X=1", "X=2"]}', '"c" defines X twice'],
      ['variants = {"d": ["X=1"]}, permutations = {"X": [0]}', "which 'permutations' sets too"],
      ['variants = ["a"]', 'give a dict of names'],
    ];
    for (const [index, [attributes]] of cases.entries()) {
      const target = `hlsl_shader_permutations(name = "v", src = "a.hlsl", stage = "pixel", ${attributes})`;
      game.write({ [`clashes/${index}/BUILD`]: rules('filegroup(name = "v_taken")', target) });
    }
    const result = await game.bazel('query', '--keep_going', '//clashes/...');
    for (const [, message] of cases) expect(result).toMatchObject(failsWith(message));
  });

  it('gives permutations their output groups, and leaves out what is excluded', async () => {
    await game.succeed('build', '//shaders:some_variants', '--output_groups=listing');
    const listed = ['FOG_0_LOW_0', 'FOG_0_LOW_1', 'FOG_1_LOW_0', 'FOG_1_LOW_1'].map((name) =>
      game.exists(`bazel-bin/shaders/some_variants_${name}.cso.txt`),
    );
    expect(listed).toEqual([true, true, true, false]);
  });

  it('creates a binary golden, and lets a change below the gate pass', async () => {
    expect(
      (await game.bazel('test', '//shaders:golden_test', '--test_output=errors', model('5.1'))).all,
    ).toContain('the golden is missing');
    await game.succeed('run', '//shaders:golden_test.update', model('5.1'));
    expect(game.read('shaders/golden/tint.cso')).toEqual(game.read('bazel-bin/shaders/tint.cso'));
    expect(statSync(join(game.folder, 'shaders/golden/tint.cso')).mode & 0o711).toBe(0o600);
    game.write({
      'shaders/tint.hlsl': game.text('shaders/tint.hlsl').replace('return tint;', 'return tint * 3;'),
    });
    expect(
      (await game.succeed('test', '//shaders:golden_test', '--test_output=all', model('5.1'))).all,
    ).toContain('below fail_on');
  });

  it.each(['label', 'url'])('takes the compiler from a %s', async (way) => {
    game.write({
      'tools/BUILD': 'exports_files(["compile"])',
      'tools/compile': `#!/bin/sh\n# ${way}\nexec '${vkd3dCompiler()}' "$@"\n`,
    });
    execaSync('chmod', ['+x', 'tools/compile'], { cwd: game.folder });
    execaSync('tar', ['czf', 'tools.tar.gz', 'tools/compile'], { cwd: game.folder });
    const sha256 = createHash('sha256').update(game.read('tools.tar.gz')).digest('hex');
    const url = pathToFileURL(join(game.folder, 'tools.tar.gz')).href;
    declare(
      way === 'label'
        ? 'hlsl.vkd3d(label = "//tools:compile")'
        : `hlsl.vkd3d(url = "${url}", sha256 = "${sha256}", strip_prefix = "tools", path = "compile")`,
    );
    const { all } = await game.succeed('build', '//shaders:tint', '--subcommands', model('5.0'));
    expect(all).toContain('HlslCompile');
    expect(await show('info', 'shaders/tint.cso')).toContain('profile: ps_5_0');
  });
});

describe('with a stand-in for DXC', () => {
  beforeAll(() => {
    game.writeScripts({
      // As SPIR-V it writes the magic number, its arguments and the header that it was given.
      'standin/dxc': `case "$*" in
  *glibc*) echo "$0: /lib/libc.so.6: version \\\`GLIBC_2.38' not found (required by $0)"; exit 1;;
  *nolib*) echo 'dxc failed : error code 0x80004005.'; exit 1;;
  *ICE*) echo 'Internal Compiler error: llvm::cast<X>() argument of incompatible type!'; exit 29;;
  *wrong*) echo 'standin/a.hlsl:1:1: error: wrong'; exit 5;;
  *lacking*) echo 'dxc failed : SPIR-V CodeGen not available.'; exit 1;;
esac
all="$*"; while [ "$1" != -Fo ]; do shift; done
{ printf '\\003\\002\\043\\007%s\\n' "$all"; /bin/cat standin/inc/*; } > "$2"`,
    });
    game.write({
      'standin/a.hlsl':
        '#ifdef __spirv__\n#include "vulkan.hlsli"\n#else\n#include "direct3d.hlsli"\n#endif\n',
      'standin/inc/vulkan.hlsli': '// for Vulkan',
      'standin/inc/direct3d.hlsli': '// for Direct3D',
      'standin/BUILD': rules(
        'exports_files(["dxc"])',
        'hlsl_library(name = "lib", hdrs = glob(["inc/*"]), includes = ["inc"], defines = ["FROM_LIB"])',
        'hlsl_spirv(name = "vk", src = "a.hlsl", deps = [":lib"], profile = select({"//conditions:default": "ps_6_0"}), defines = ["OWN=2"], copts = ["-fvk-use-dx-layout"])',
        'hlsl_spirv(name = "old", src = "a.hlsl", profile = "ps_5_0", tags = ["manual"])',
        'failure_test(name = "old_test", target = "old", phase = "analysis", message = "must be 6.0 or later")',
        'hlsl_shader(name = "mixed", src = "a.hlsl", stage = "pixel", copts = ["-spirv"], tags = ["manual"])',
        'failure_test(name = "mixed_test", target = "mixed", phase = "analysis", message = "use hlsl_spirv")',
        'hlsl_spirv(name = "lacking", src = "a.hlsl", stage = "pixel", defines = ["lacking"], tags = ["manual"])',
        'NAMES = ["glibc", "nolib", "ICE", "wrong"]',
        '[hlsl_shader(name = n, src = "a.hlsl", stage = "pixel", defines = [n], tags = ["manual"]) for n in NAMES]',
        '[failure_test(name = n + "_test", target = n, code = "hlsl-error") for n in NAMES]',
      ),
    });
    declare('hlsl.dxc(label = "//standin:dxc")');
  });

  it("passes a failure test on the source's error, and on none of the compiler's own", async () => {
    const { all } = await game.bazel('test', '--keep_going', '//standin:all');
    const passed = Object.entries(statuses(all)).filter(([, status]) => status === 'PASSED');
    expect(Object.keys(statuses(all))).toHaveLength(6);
    expect(passed.map(([label]) => label).sort()).toEqual(
      ['mixed', 'old', 'wrong'].map((name) => `//standin:${name}_test`),
    );
  });

  it('compiles SPIR-V from the same sources, and passes it on', async () => {
    await game.succeed('build', '//standin:vk', '--spawn_strategy=local');
    const module = game.text('bazel-bin/standin/vk.spv');
    expect(module).toMatch(/-T ps_6_0 .*-D FROM_LIB=1 -D OWN=2 .*-fvk-use-dx-layout -spirv [^]*for Vulkan/);
    expect(module).not.toContain('for Direct3D');
    expect(await game.bazel('build', '//standin:lacking')).toMatchObject(failsWith('built without SPIR-V'));
  });
});

describe.skipIf(!existsSync(REFERENCE))("with Microsoft's compilers", () => {
  const GRAPHICS = ['pixel', 'vertex', 'geometry', 'hull', 'domain', 'compute'];
  const RAYS = ['raygeneration', 'intersection', 'anyhit', 'closesthit', 'miss', 'callable'];
  const triples = [
    ...GRAPHICS.map((stage) => ['dxbc', '5.0', stage]),
    ...[...GRAPHICS, 'library', ...RAYS, 'mesh', 'amplification'].map((stage) => ['dxil', '6.6', stage]),
  ];

  beforeAll(() => {
    declare(...REFERENCE_COMPILERS);
    const targets = triples.map(
      ([format, version, stage]) =>
        `hlsl_shader(name = "${format}_${stage}", src = "//shaders:stages.hlsl", defines = ["STAGE_${stage}"], triple = "${format}-pc-shadermodel${version}-${stage}")`,
    );
    game.write({ 'stages/BUILD': rules(...targets) });
  });

  it('gives the bytes of a clean build after any edit', () =>
    expectIncrementalBuilds('ps_6_0', [`--compiler=${REFERENCE}`, '--compiler-arg=dxc'], {
      macroNames: true,
      releaseConditions: true,
    }));

  it("checks the application's bindless types", () => expectBindlessMatches(game));

  it('compiles every environment', async () => {
    await game.succeed('build', '//stages:all', '--jobs=1');
    for (const [format, version, stage] of triples) {
      const expected = RAYS.includes(stage) ? `-library\n[^]*${stage} +main` : `-${stage}\n`;
      expect(await show('info', `stages/${format}_${stage}.cso`)).toMatch(
        new RegExp(`triple: ${format}-pc-shadermodel${version}${expected}`),
      );
    }
  });

  it.each([
    ['5.1', 'SPDB'],
    ['6.0', 'ILDB'],
  ])('passes the same tests on model %s, with debug information in %s', async (version, part) => {
    expect(
      statuses(
        (
          await game.succeed(
            'test',
            '//shaders:all',
            '--jobs=1',
            '--output_groups=+debug',
            '--test_output=errors',
            model(version),
          )
        ).all,
      ),
    ).toEqual(TESTS);
    expect(await show('info', 'shaders/tint.debug.cso')).toContain(part);
    expect(await show('info', 'shaders/tint.cso')).not.toContain(part);
  });

  it.each(['5.1', '6.0'])(
    'ships a stripped shader on model %s, with a PDB of the same compile',
    async (version) => {
      await game.succeed(
        'build',
        '//shaders:shipped',
        '//shaders:arrays',
        '--output_groups=+pdb',
        model(version),
      );
      const parts = await show('info', 'shaders/shipped.cso');
      expect(parts).toContain('ILDN');
      expect(parts).not.toMatch(/RDEF|STAT|SPDB|ILDB/);
      expect(await show('dump', 'shaders/shipped.cso')).toContain('name: shipped.pdb');
      const paths = ['cso', 'pdb'].map((extension) =>
        join(game.folder, `bazel-bin/shaders/shipped.${extension}`),
      );
      expect((await dxtool(['verify', ...paths])).exitCode).toBe(0);
      // The array has the stripped bytes, and the struct has what only the unstripped shader knows.
      const header = game.text('bazel-bin/shaders/arrays.h');
      expect(header).toMatch(new RegExp(`g_shipped_main\\[(${statSync(paths[0]).size})?\\]`));
      expect(header).toContain('struct Frame');
    },
  );
});
