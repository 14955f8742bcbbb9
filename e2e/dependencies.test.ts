import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { REFERENCE } from '../dev/paths.ts';
import { requireReference } from '../dev/reference/batch.ts';
import { HEADERS, INCLUDE_FOLDERS, randomGraph, SOURCE } from '../dev/testing/include-graphs.ts';
import { seededRandom } from '../dev/testing/random.ts';
import { sandbox } from '../dev/testing/sandbox.ts';

const MAIN = 'float4 main(float4 c : C) : SV_Target { return c * K; }\n';
const PROFILES = { dxc: 'ps_6_0', fxc: 'ps_5_1' };
const GRAPHS = Number(process.env.DX_INCLUDE_GRAPHS ?? 8);

/** `wrapperFlags` reach the compiler from inside its wrapper, where dxtool cannot see them. */
function project(kind, files, wrapperFlags = '') {
  const place = sandbox(files, process.env);
  const log = join(place.folder, 'starts');
  place.write({ cc: `#!/bin/sh\necho "$*" >> '${log}'\nexec '${REFERENCE}' ${kind} ${wrapperFlags} "$@"\n` });
  chmodSync(join(place.folder, 'cc'), 0o755);
  const lines = (name) => String(place.read(name)).split('\n').filter(Boolean);
  const names = Object.keys(files);
  async function compile(...flags) {
    place.write({ starts: '', unused: '' });
    const result = await place.dxtool([
      ...['compile', names[0], `--kind=${kind}`, '--compiler=./cc', '-T', PROFILES[kind], '-o', 'out.cso'],
      ...['--unused-list=unused', ...names.map((name) => `--declared=${name}`), ...flags],
    ]);
    const starts = lines('starts').map((line) =>
      line.includes(' -M ') ? 'list' : line.includes(' -fcgl ') ? 'front end' : 'compile',
    );
    return { ...result, starts, unused: lines('unused') };
  }
  return { ...place, compile };
}

describe.skipIf(!existsSync(REFERENCE))("with Microsoft's compilers", () => {
  describe.each(['dxc', 'fxc'])('%s', (kind) => {
    it.each([[[]], [['--debug']]])(
      'compiles a header that is shared with C++ once, with %j',
      async (flags) => {
        const { compile } = project(kind, {
          's.hlsl': `// As in smoke.hlsli.\n#include "common.hlsli"\n${MAIN}`,
          'common.hlsli':
            '#ifdef __cplusplus\n#include "../../host_math.h"\n#include "host.h"\n#endif\n#define K 2\n',
          'smoke.hlsli': '',
          'on.hlsli': '',
          'host.h': '',
        });
        expect(await compile(...flags)).toEqual({
          status: 0,
          printed: '',
          starts: ['compile'],
          unused: ['smoke.hlsli', 'on.hlsli', 'host.h'],
        });
      },
    );

    it('compiles once beside includes in another case or by a full path that it does not take', async () => {
      const source = `#if 0\n#include "K.hlsli"\n#include "/usr/include/math.h"\n#endif\n#include "k.hlsli"\n${MAIN}`;
      const { compile } = project(kind, { 's.hlsl': source, 'k.hlsli': '#define K 2\n' });
      expect(await compile()).toMatchObject({ status: 0, starts: ['compile'] });
    });

    it.each(
      [
        ['by its name', '#ifdef HIDDEN\n#include "k.hlsli"\n#else\n#define K 1\n#endif\n'],
        ['through a macro', '#ifdef HIDDEN\n#define H "k.hlsli"\n#include H\n#else\n#define K 1\n#endif\n'],
      ].slice(0, kind === 'dxc' ? 2 : 1),
    )("depends on a header that a wrapper's macro brings in %s", async (_, text) => {
      const files = { 's.hlsl': text + MAIN, 'k.hlsli': '#define K 2\n', 'idle.hlsli': '' };
      const { compile, dxtool } = project(kind, files, '-D HIDDEN');
      expect(await compile()).toMatchObject({
        status: 0,
        printed: '',
        unused: kind === 'dxc' ? ['idle.hlsli'] : [],
      });
      expect((await dxtool('disasm out.cso')).printed).toMatch(/2\.000000|add o0/);
    });

    it.each([[[]], [['--debug']]])(
      "refuses a stray include that a wrapper's macro brings in, with %j",
      async (flags) => {
        const source = `#include "k.hlsli"\n#ifdef HIDDEN\n#include "K.hlsli"\n#endif\n${MAIN}`;
        const { compile } = project(kind, { 's.hlsl': source, 'k.hlsli': '#define K 2\n' }, '-D HIDDEN');
        expect(await compile(...flags)).toMatchObject({
          status: 1,
          printed: expect.stringMatching(/^s\.hlsl:3:11: error: cannot find the include 'K\.hlsli'/),
        });
      },
    );

    it("gives the compiler's own bytes from one compile, and needs just the headers that change them", async () => {
      for (let seed = 0; seed < GRAPHS; seed++) {
        const graph = randomGraph(
          seededRandom(seed),
          kind === 'dxc' ? { macroNames: true, releaseConditions: seed % 2 === 1 } : {},
        );
        const { compile, folder, read, write } = project(kind, graph);
        const folders = INCLUDE_FOLDERS.map((name) => `-I${name}`);
        const { status, starts, unused } = await compile(...folders);
        // Copy 0 is unchanged, and each other one has an edit in one header.
        const copies = [undefined, ...HEADERS].map((header, index) => {
          for (const [path, text] of Object.entries(graph))
            write({ [`${index}/${path}`]: path === header ? `total ^= total / 7;\n${text}` : text });
          const search = INCLUDE_FOLDERS.map((name) => `-I ${index}/${name}`).join(' ');
          return `${kind} -T ${PROFILES[kind]} ${search} ${index}/${SOURCE} -Fo ${index}.cso`;
        });
        requireReference(copies, folder);
        expect(
          { status, compiles: starts.filter((start) => start === 'compile'), unused },
          `seed ${seed}`,
        ).toEqual({
          status: 0,
          compiles: ['compile'],
          unused: HEADERS.filter((_, index) => read(`${index + 1}.cso`).equals(read('0.cso'))),
        });
        expect(read('out.cso').equals(read('0.cso')), `seed ${seed}`).toBe(true);
      }
    });
  });

  it('knows that FXC takes `true` for 0, and DXC for 1', async () => {
    const files = {
      's.hlsl': `#if true\n#include "a.hlsli"\n#else\n#include "b.hlsli"\n#endif\n${MAIN}`,
      'a.hlsli': '#define K 1\n',
      'b.hlsli': '#define K 2\n',
    };
    expect(await project('fxc', files).compile()).toMatchObject({ starts: ['compile'], unused: ['a.hlsli'] });
    expect(await project('dxc', files).compile()).toMatchObject({ starts: ['compile'], unused: ['b.hlsli'] });
  });

  it('warns of a header that only its being undeclared keeps out of the shader', async () => {
    const source = `#include "k.hlsli"\n#if __has_include("extra.hlsli") || __has_include("inc/K.hlsli")\n#endif\n${MAIN}`;
    const { compile, write } = project('dxc', { 's.hlsl': source, 'inc/k.hlsli': '#define K 2\n' });
    const warnings = async () =>
      (await compile('-Iinc')).printed.match(/(?<=warning: ).*(?= \[hlsl-hidden-header)/g);
    const letterCase = "'inc/k.hlsli' is spelt in another letter case, so the compiler does not find it";
    expect(await warnings()).toEqual([letterCase]);
    write({ 'k.hlsli': '', 'extra.hlsli': '' });
    expect(await warnings()).toEqual([
      "'k.hlsli' exists, but is not declared, so the compiler takes 'inc/k.hlsli'",
      "'extra.hlsli' exists, but is not declared, so the compiler does not find it",
      letterCase,
    ]);
  });

  it('asks DXC where its release decides an include, and not where -HV does', async () => {
    const { compile } = project('dxc', {
      's.hlsl': `#if __HLSL_VERSION < 2021\n#include "old.hlsli"\n#else\n#include "new one.hlsli"\n#endif\n${MAIN}`,
      'old.hlsli': '#define K 1\n',
      'new one.hlsli': '#define K 2\n',
    });
    expect(await compile()).toMatchObject({ status: 0, starts: ['list', 'compile'], unused: ['old.hlsli'] });
    expect(await compile('--copt=-HV', '--copt=2018')).toMatchObject({
      starts: ['compile'],
      unused: ['new one.hlsli'],
    });
  });

  it('writes the interface from the front end, with the same bytes from one whole compile', async () => {
    const { compile, read } = project('dxc', {
      's.hlsl':
        '#include "t.hlsli"\nByteAddressBuffer b;\nfloat main() : SV_Target { return b.Load<T>(0).x; }',
      't.hlsli': 'struct T { float x; uint unread; };',
      'idle.hlsli': '',
    });
    await compile();
    const plain = read('out.cso');
    const { starts, unused } = await compile('--interface=s.yaml');
    expect({ whole: starts.filter((start) => start === 'compile'), unused }).toEqual({
      whole: ['compile'],
      unused: ['idle.hlsli'],
    });
    expect(read('out.cso').equals(plain)).toBe(true);
    expect(String(read('s.yaml'))).toContain('{name: unread, type: uint, offset: 4}');
    expect((await compile('--interface-of=out.cso', '-o', 'later.yaml')).starts).not.toContain('compile');
    expect(String(read('later.yaml'))).toContain(String(read('s.yaml')));
  });

  it("reports DXC's internal error as its own failure", async () => {
    const source =
      'struct T { float4 c; };\nfloat4 main() : SV_Target { return ((ConstantBuffer<T>)ResourceDescriptorHeap[3]).c; }';
    expect((await project('dxc', { 's.hlsl': source }).compile('-T', 'ps_6_6')).printed).toMatch(
      /internal error \[hlsl-compiler-failed\][^]*llvm::cast/,
    );
  });
});
