import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { readContainer } from '../../src/container/container.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { readSource, rejectWrite, writeResult } from '../cli/files.ts';
import { diskHost, PREPROCESSOR_OPTIONS } from '../cli/include-host.ts';
import type { CommandSession } from '../cli/session.ts';
import { mentionedFiles, writeUnused } from '../cli/unused-inputs.ts';
import { COMPILER_KINDS } from '../compilers/invocation.ts';
import { runCompiler } from '../compilers/run.ts';

const PROGRAMS = { dxc: 'dxc', fxc: 'fxc', vkd3d: 'vkd3d-compiler' };

/** Beside the output, where a sandbox lets us write and a compiler under Wine finds it by a relative path. */
function scratchFor({ folder }: CommandSession, output: string): string {
  try {
    return mkdtempSync(join(output === '-' ? tmpdir() : dirname(resolve(folder, output)), 'dxtool-'));
  } catch (error) {
    return rejectWrite(output, error);
  }
}

export const command = defineCommand({
  summary: 'Compiles HLSL with DXC, FXC or vkd3d, and reports as dxtool does',
  operands: ['FILE'],
  options: {
    kind: { choices: COMPILER_KINDS, default: 'dxc', help: 'Which compiler it is' },
    compiler: { value: 'PROGRAM', help: 'Its path, if it is not on PATH under its usual name' },
    'compiler-arg': { value: 'ARG', repeatable: true, help: 'An argument that goes before all others' },
    'follow-link': { help: 'Start it from where its link leads, so that it finds the files beside it' },
    profile: { short: 'T', value: 'PROFILE', required: true, help: 'Such as ps_6_6' },
    'entry-point': {
      short: 'E',
      value: 'FUNCTION',
      help: 'By default main, or all the functions of a library',
    },
    ...PREPROCESSOR_OPTIONS,
    debug: { help: 'Embed debug information' },
    copt: { value: 'OPTION', repeatable: true, help: 'An option for the compiler' },
    output: OUTPUT,
  },
  example: 'lit.hlsl -T ps_6_6 -D SHADOWS=1 --copt=-O3 -o lit_ps.cso',
  run(session, [path], options) {
    const { folder } = session;
    const { kind, declared, output, 'unused-list': unusedList } = options;
    const compiler = {
      program: options.compiler ?? PROGRAMS[kind],
      args: options['compiler-arg'],
      followsLink: options['follow-link'],
    };
    const source = readSource(session, path, 'HLSL source');
    const scratch = scratchFor(session, output);
    try {
      const bytes = runCompiler(session, compiler, {
        kind,
        source,
        folder,
        scratch: relative(folder, scratch),
        profile: options.profile,
        entryPoint: options['entry-point'],
        defines: options.define,
        includeFolders: options.include,
        debug: options.debug,
        options: options.copt,
        host: diskHost(folder, source, declared),
      });
      if (!bytes) return;
      readContainer(new Region(bytes, output));
      if (unusedList !== undefined)
        writeUnused(
          session,
          unusedList,
          declared,
          mentionedFiles(session, path, [...options.define, ...options.copt], declared),
        );
      writeResult(session, output, bytes);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  },
});
