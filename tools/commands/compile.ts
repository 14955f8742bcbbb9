import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { readContainer } from '../../src/container/container.ts';
import { fail } from '../../src/diagnostics/diagnostic.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { asText, describeSystemError, readBinary, readFile, writeResult } from '../cli/files.ts';
import { diskHost, PREPROCESSOR_OPTIONS } from '../cli/include-host.ts';
import { withReport, type CommandSession } from '../cli/session.ts';
import { mentionedFiles, writeUnused } from '../cli/unused-inputs.ts';
import { COMPILER_KINDS, invocationOf, OUTPUT_NAME } from '../compilers/invocation.ts';
import { compilerDiagnostics } from '../compilers/messages.ts';

const PROGRAMS = { dxc: 'dxc', fxc: 'fxc', vkd3d: 'vkd3d-compiler' };
const MAX_PRINTED = 64 << 20;
/** Windows ends a crashed process with its exception code. DXC ends with the HRESULT of a failed compile. */
const isException = (status: number): boolean => status >= 0xc0000000 && status < 0xd0000000;

/** Beside the output, where a sandbox lets us write and a compiler under Wine finds it by a relative path. */
function scratchFor({ folder }: CommandSession, output: string): string {
  try {
    return mkdtempSync(join(output === '-' ? tmpdir() : dirname(resolve(folder, output)), 'dxtool-'));
  } catch (error) {
    return fail('file-unwritable', { name: output }, `cannot write the file: ${describeSystemError(error)}`);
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
    const { folder, env } = session;
    const { kind, compiler = PROGRAMS[kind], output } = options;
    const source = asText(readBinary(session, path), 'HLSL source');
    const scratch = scratchFor(session, output);
    try {
      const job = {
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
        host: diskHost(folder, source, options.declared.length > 0 ? options.declared : undefined),
      };
      const { args, cwd, locate } = withReport(session, (report) => invocationOf(job, report));
      const located = /[\\/]/.test(compiler) ? resolve(folder, compiler) : compiler;
      const program = options['follow-link'] && existsSync(located) ? realpathSync(located) : located;
      const { error, signal, status, stdout, stderr } = spawnSync(
        program,
        [...options['compiler-arg'], ...args],
        { cwd, env, encoding: 'utf8', maxBuffer: MAX_PRINTED, stdio: ['ignore', 'pipe', 'pipe'] },
      );
      const broken = (message: string): never =>
        fail(
          'hlsl-compiler-failed',
          { name: compiler },
          message,
          (stderr || '')
            .split('\n')
            .filter(Boolean)
            .slice(-5)
            .map((line) => ({ message: line })),
        );
      if (error) broken(`cannot start the compiler: ${describeSystemError(error)}`);
      if (status === null || isException(status))
        broken(`the compiler crashed (${signal ?? status}) on ${path}`);
      session.report(compilerDiagnostics(`${stdout}\n${stderr}`, status !== 0, path, locate));
      if (status !== 0) return;
      if (!existsSync(join(scratch, OUTPUT_NAME))) broken('the compiler succeeded, but wrote nothing');
      const result = new Region(readFile(join(scratch, OUTPUT_NAME)), output);
      readContainer(result);
      writeUnused(
        session,
        options['unused-list'],
        options.declared,
        mentionedFiles(session, path, [...options.define, ...options.copt], options.declared),
      );
      writeResult(session, output, result.bytes);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  },
});
