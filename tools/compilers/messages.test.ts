import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fixture } from '../../dev/testing/fixtures.ts';
import { sandbox } from '../../dev/testing/sandbox.ts';

const SPIRV = Buffer.from('030223070000010000000e000100000000000000', 'hex');

/** Compiles with a stand-in that prints this, ends so, and writes `output` if that is success. */
async function compile(said, status, { output = fixture('vertex_dxil').bytes, flags = [] } = {}) {
  const place = sandbox(
    {
      'a.hlsl': 'float4 main() : SV_Target { return tint; }\n',
      said,
      output,
      cc: `#!/bin/sh\ncat said >&2\nwhile [ "$1" != -Fo ]; do shift; done\ncp output "$2"\nexit ${status}\n`,
    },
    process.env,
  );
  chmodSync(join(place.folder, 'cc'), 0o755);
  const command = ['compile', 'a.hlsl', '--compiler=./cc', '-T', 'ps_6_0', '-o', 'out', '--diagnostics=json'];
  const result = await place.dxtool([...command, ...flags]);
  const { diagnostics } = JSON.parse(result.printed);
  return {
    status: result.status,
    found: diagnostics.map(({ code, message }) => `${code}: ${message}`),
    written: existsSync(join(place.folder, 'out')) && place.read('out'),
  };
}

it.each([
  ['Internal Compiler error: llvm::cast<X>() argument of incompatible type!', 29, 'internal error'],
  ['Internal compiler error: access violation. Attempted to read from address 0x0', 1, 'internal error'],
  ['a.hlsl:1:1: error: one\nInternal compiler error: LLVM Assert', 1, 'internal error'],
  ['dxc failed : Internal Compiler Error - UNREACHABLE executed!', 1, 'internal error'],
  ['error: llvm::cast<X>() argument of incompatible type!', 5, 'internal error'],
  ['LLVM ERROR: Cannot select', 1, 'internal error'],
  ["dxc: Value.cpp:80: f(): Assertion `use_empty()' failed.", 1, 'internal error'],
  ['fatal error: generated SPIR-V is invalid: x\nnote: please file a bug report on it', 5, 'internal error'],
  ['C:\\a.hlsl(1,2-5): internal error: compilation aborted unexpectedly', 1, 'internal error'],
  ['error X8000: D3D11 Internal Compiler Error: Invalid Bytecode', 1, 'internal error'],
  ['dxc failed : Out of Memory.', 1, 'out of memory'],
  ['Compilation failed - out of memory.', 1, 'out of memory'],
  ['dxc failed : error code 0x80004005.', 1, 'reason of its own'],
  ['Compilation failed - unknown error.', 1, 'reason of its own'],
  ['dxcompiler.dll failed to load', 5, 'not be loaded'],
  ['Internal compiler error: cannot not load dxil.dll library.', 1, 'not be loaded'],
  ["dxc: /lib/libc.so.6: version `GLIBC_2.38' not found (required by dxc)", 1, 'not be loaded'],
  ['dxc: error while loading shared libraries: libtinfo.so.5: cannot open', 127, 'not be loaded'],
  ['dyld[71]: Library not loaded: libdxcompiler.dylib', 1, 'not be loaded'],
  ['wrapper: 3: wine: not found', 127, 'not be loaded'],
  ['Segmentation fault (core dumped)', 139, 'crashed'],
  ['dxc failed : SPIR-V CodeGen not available. Please recompile.', 1, 'built without SPIR-V'],
  ['error: Internal compiler error: access violation', 5, 'internal error'],
  ['error: No space left on device', 1, 'reason of its own'],
  ['docker: Error response from daemon', 125, 'not be loaded'],
  ['Using DXC 1.8 from /opt/dxc', 1, 'reported no error'],
  ['./cc: line 2: dxc-real: command not found', 1, 'reported no error'],
  ['Killed', 1, 'reported no error'],
  [
    'Traceback (most recent call last):\n  File "cc", line 1, in <module>\nKeyError: 1',
    1,
    'reported no error',
  ],
  ['', 1, 'did not say why'],
  ['Microsoft (R) Direct3D Shader Compiler 10.1\r\n', 1, 'did not say why'],
  ['a.hlsl:1:1: warning: only this', 1, 'reported no error'],
])("%j with status %i is the compiler's own failure", async (said, status, cause) => {
  expect(await compile(said, status)).toEqual({
    status: 1,
    found: [expect.stringMatching(new RegExp(`^hlsl-compiler-failed: .*${cause}`))],
    written: false,
  });
});

it.each([
  [
    'a.hlsl:1:2: error: Internal compiler error: mine\nInternal compiler error: mine\n ^',
    'Internal compiler error: mine',
  ],
  ['a.hlsl(1,2): error X1503: #error: internal error: mine', 'X1503: #error: internal error: mine'],
  ['a.hlsl:1:2: error: x.dll failed to load', 'x.dll failed to load'],
  ["dxc failed : Unknown argument: '-x'", "dxc failed : Unknown argument: '-x'"],
  ['error: missing entry point definition', 'missing entry point definition'],
  ['Function: main: error: Loop must have break.', 'Loop must have break.'],
  ["starting\nerror X3501: 'main': entrypoint not found", "X3501: 'main': entrypoint not found"],
  [
    "Microsoft (R) Direct3D Shader Compiler 10.1\r\nCopyright (C) 2013 Microsoft. All rights reserved.\r\n\r\nerror X3501: 'main': entrypoint not found\r\n\r\ncompilation failed; no code produced\r\n",
    "X3501: 'main': entrypoint not found",
  ],
])('%j is an error in the source', async (said, message) => {
  expect(await compile(said, 5)).toEqual({ status: 1, found: [`hlsl-error: ${message}`], written: false });
});

it.each([0, 40])("an output that ends after %i bytes is the compiler's own failure", async (size) => {
  expect(await compile('', 0, { output: fixture('vertex_dxil').bytes.slice(0, size) })).toMatchObject({
    found: ['hlsl-compiler-failed: the compiler succeeded, but wrote no whole container'],
    written: false,
  });
});

it('reports each error that has no place', async () => {
  const { found } = await compile('error: validation errors\n\nerror: Root Signature is not compatible\n', 5);
  expect(found).toEqual(['hlsl-error: validation errors', 'hlsl-error: Root Signature is not compatible']);
});

it.each([
  ['warning: DXIL signing library not found.\r\n\r\n', ['hlsl-warning: DXIL signing library not found.']],
  ['dxc warning : -Zi needs an output', ['hlsl-warning: -Zi needs an output']],
  ['warning X4000: use of it', ['hlsl-warning: X4000: use of it']],
  ['a.hlsl:1:1: warning: placed', ['hlsl-warning: placed']],
  ['compilation object save succeeded; see a.cso', []],
])('after a success, shows the warnings of %j', async (said, found) => {
  expect(await compile(said, 0)).toMatchObject({ status: 0, found });
});

describe('with -spirv', () => {
  const flags = ['--copt=-spirv'];

  it('passes the module on as it is', async () => {
    expect(await compile('', 0, { flags, output: SPIRV })).toEqual({ status: 0, found: [], written: SPIRV });
  });

  it('refuses what a compiler wrote that ignored the option', async () => {
    expect(await compile('', 0, { flags })).toMatchObject({
      found: [expect.stringMatching(/^hlsl-compiler-failed: .*no SPIR-V/)],
      written: false,
    });
  });

  it('refuses FXC', async () => {
    const { dxtool } = sandbox({ 'a.hlsl': '' });
    expect(await dxtool('compile a.hlsl --kind=fxc --copt=-spirv -T ps_5_0 -o a')).toMatchObject({
      status: 2,
      printed: expect.stringContaining('only DXC writes SPIR-V'),
    });
  });
});
