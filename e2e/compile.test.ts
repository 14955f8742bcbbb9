import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { REFERENCE } from '../dev/paths.ts';
import { sandbox } from '../dev/testing/sandbox.ts';

const MAIN = 'float4 main(float4 c : C) : SV_Target { return c * K; }\n';
const PROFILES = { dxc: 'ps_6_0', fxc: 'ps_5_1' };

describe.skipIf(!existsSync(REFERENCE)).each(['dxc', 'fxc'])(
  '%s, which under Wine ignores letter case',
  (kind) => {
    function project(files) {
      const place = sandbox({ 'inc/k.hlsli': '#define K 2\n', ...files }, process.env);
      const compile = (...args) =>
        place.dxtool([
          'compile',
          's.hlsl',
          `--kind=${kind}`,
          `--compiler=${REFERENCE}`,
          `--compiler-arg=${kind}`,
          '-T',
          PROFILES[kind],
          '-o',
          's.cso',
          ...args,
        ]);
      return { ...place, compile };
    }
    const DECLARED = ['--declared=s.hlsl', '--declared=inc/k.hlsli'];

    it.each([
      ['in another case', '#include "inc/K.hlsli"', "the file is spelt 'inc/k.hlsli'"],
      ['in a folder of another case', '#include "Inc\\k.hlsli"', "the file is spelt 'inc/k.hlsli'"],
      [
        'in another case, through a macro',
        '#define H "inc/K.hlsli"\n#include H',
        "the file is spelt 'inc/k.hlsli'",
      ],
      ['that is not declared', '#include "other.hlsli"', "'other.hlsli' exists, but is not declared"],
      [
        'above the private folder',
        '#include "../../other.hlsli"',
        "cannot find the include '../../other.hlsli'",
      ],
      ['by its full path', '#include "FOLDER/other.hlsli"', 'an include by an absolute path'],
    ])('refuses an include %s', async (_, line, reason) => {
      const { compile, write, folder } = project({ 'other.hlsli': '#define K 3\n' });
      write({ 's.hlsl': `${line.replace('FOLDER', folder)}\n${MAIN}` });
      expect(await compile(...DECLARED)).toEqual({ status: 1, printed: expect.stringContaining(reason) });
      expect(readdirSync(folder).sort()).toEqual(['inc', 'other.hlsli', 's.hlsl']);
    });

    it('lets such includes pass in a comment and under a false #if', async () => {
      const { compile } = project({
        's.hlsl': `// #include "/a.h"\n#if 0\n#include "inc/K.hlsli"\n#endif\n#include "inc/k.hlsli"\n${MAIN}`,
      });
      expect(await compile(...DECLARED)).toEqual({ status: 0, printed: '' });
    });

    const DEBUG =
      kind === 'dxc' ? [['--debug'], ['--copt=-Zi', '--copt=-Zss'], ['--copt=-Zs']] : [['--debug']];
    it.each(DEBUG)('gives the same bytes on each run with %s', async (...flags) => {
      const { compile, read } = project({ 's.hlsl': `#include "inc/k.hlsli"\n${MAIN}` });
      // At once, so that they must also take turns in the folder whose name is recorded.
      const results = await Promise.all([compile(...flags, '-o', 'a.cso'), compile(...flags, '-o', 'b.cso')]);
      expect(results.map(({ status }) => status)).toEqual([0, 0]);
      expect(read('a.cso').equals(read('b.cso'))).toBe(true);
    });

    it('keeps the debug information that an option would strip, and says so', async () => {
      const { compile, dxtool } = project({ 's.hlsl': `#include "inc/k.hlsli"\n${MAIN}` });
      expect(await compile('--debug', '--copt=-Qstrip_debug')).toEqual({
        status: 0,
        printed: expect.stringContaining('[hlsl-option-conflict]'),
      });
      expect((await dxtool('info s.cso')).printed).toMatch(/SPDB|ILDB/);
    });

    it('writes a PDB, and leaves a file of that name in the current folder alone', async () => {
      const { compile, dxtool, read } = project({
        's.hlsl': `#include "inc/k.hlsli"\n${MAIN}`,
        's.pdb': 'mine',
      });
      expect(await compile('--pdb=inc/s.pdb')).toEqual({ status: 0, printed: '' });
      expect((await dxtool('dump s.cso')).printed).toContain('name: s.pdb');
      expect([String(read('s.pdb')), read('inc/s.pdb').toString('latin1', 0, 15)]).toEqual([
        'mine',
        'Microsoft C/C++',
      ]);
    });
  },
);

it.skipIf(!existsSync(REFERENCE))(
  "finds the feature of a library's matrix operation in its code",
  async () => {
    const source = `export uint size() {
    __builtin_LinAlgMatrix [[__LinAlgMatrix_Attributes(4, 4, 4, 0, 2)]] filled;
    __builtin_LinAlg_FillMatrix(filled, 5);
    return __builtin_LinAlg_MatrixLength(filled);
  }
  export uint plain() { return 1; }`;
    const { dxtool } = sandbox({ 's.hlsl': source }, process.env);
    const compile = `compile s.hlsl --compiler=${REFERENCE} --compiler-arg=dxc -T lib_6_x -o s.cso`;
    expect(await dxtool(compile)).toMatchObject({ status: 0 });
    const { printed } = await dxtool('reflect s.cso');
    expect(printed.match(/name: \w+(?=.*linearAlgebra)/g)).toEqual(['name: size']);
  },
);
