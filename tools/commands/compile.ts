import { basename, isAbsolute, relative, resolve } from 'node:path';
import { Region } from '../../src/binary/region.ts';
import { stampOf } from '../../src/interface/stamp.ts';
import { formatInterface } from '../../src/interface/text.ts';
import { normalizePath } from '../../src/preprocess/includes.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { readBinary, readSource, writeResult } from '../cli/files.ts';
import { diskHost, PREPROCESSOR_OPTIONS, recordingHost } from '../cli/include-host.ts';
import { withReport } from '../cli/session.ts';
import { ERROR_OPTION, severitiesOf } from '../cli/severities.ts';
import { UsageError } from '../cli/status.ts';
import { writeUnused } from '../cli/unused-inputs.ts';
import { reconcileOptions } from '../compilers/conflicts.ts';
import { finishDebugInformation } from '../compilers/debug-information.ts';
import { followIncludes } from '../compilers/expected-includes.ts';
import { compiledInterface } from '../compilers/interface.ts';
import { COMPILER_KINDS, type Job } from '../compilers/invocation.ts';
import { runOnDeclared } from '../compilers/declared-only.ts';
import { writesSpirv } from '../compilers/options.ts';
import { requireContainer, requireSpirv } from '../compilers/output.ts';
import { runInPlace } from '../compilers/placement.ts';
import type { Outcome } from '../compilers/run.ts';
import { hiddenFileWarnings } from '../compilers/undeclared.ts';

const PROGRAMS = { dxc: 'dxc', fxc: 'fxc', vkd3d: 'vkd3d-compiler' };

/** A private folder has each file under its path from the current folder. */
function fromFolder(folder: string, path: string): string {
  const found = relative(folder, resolve(folder, path));
  if (isAbsolute(found)) throw new UsageError(`with --declared, ${path} must be on the current drive`);
  return normalizePath(found) || '.';
}

export const command = defineCommand({
  summary: 'Compiles HLSL with DXC, FXC or vkd3d, and reports as dxtool does',
  operands: ['FILE'],
  options: {
    kind: { choices: COMPILER_KINDS, default: 'dxc', help: 'Which compiler it is' },
    compiler: { value: 'PROGRAM', help: 'Its path, if it is not on PATH under its usual name' },
    'compiler-arg': { value: 'ARG', repeatable: true, help: 'An argument that goes before all others' },
    'compiler-file': {
      value: 'PATH',
      repeatable: true,
      help: 'With --declared, a file or folder that it needs under this relative path',
    },
    'follow-link': { help: 'Start it from where its link leads, so that it finds the files beside it' },
    profile: { short: 'T', value: 'PROFILE', required: true, help: 'Such as ps_6_6' },
    'entry-point': {
      short: 'E',
      value: 'FUNCTION',
      help: 'By default main, or all the functions of a library',
    },
    ...PREPROCESSOR_OPTIONS,
    debug: { help: 'Embed debug information' },
    pdb: { value: 'OUT', help: 'Write debug information to this file, whose name the shader records' },
    copt: { value: 'OPTION', repeatable: true, help: 'An option for the compiler' },
    interface: { value: 'OUT', help: "Also write the interface, with what only DXC's front end knows" },
    'interface-of': {
      value: 'SHADER',
      help: 'Write only that interface, of a shader that the same arguments compiled',
    },
    error: ERROR_OPTION,
    output: OUTPUT,
  },
  example: 'lit.hlsl -T ps_6_6 -D SHADOWS=1 --copt=-O3 -o lit_ps.cso',
  async run(session, [operand], options) {
    const { folder } = session;
    const { kind, output, pdb, 'unused-list': unusedList, 'interface-of': compiled } = options;
    if (kind === 'vkd3d' && pdb !== undefined) throw new UsageError('vkd3d-compiler writes no PDB');
    if (compiled !== undefined && (pdb ?? options.interface) !== undefined)
      throw new UsageError('--interface-of compiles nothing, so it goes with neither --pdb nor --interface');
    const compiler = {
      program: options.compiler ?? PROGRAMS[kind],
      args: options['compiler-arg'],
      files: options['compiler-file'],
      followsLink: options['follow-link'],
    };
    // vkd3d gets preprocessed text, and so reads no file of the user's.
    const isPrivate = options.declared.length > 0 && kind !== 'vkd3d';
    const named = (path: string): string => (isPrivate ? fromFolder(folder, path) : path);
    const [path, declared] = [named(operand), options.declared.map(named)];
    const source = readSource(session, path, 'HLSL source');
    const used = new Set<string>();
    const host = diskHost(session, source, declared);
    const asked: Job = {
      kind,
      product: 'shader',
      source,
      profile: options.profile,
      entryPoint: options['entry-point'],
      defines: options.define,
      includeFolders: options.include.map(named),
      debug: options.debug,
      pdbName: pdb && basename(pdb),
      options: options.copt,
      // vkd3d reads just what our preprocessor reads.
      host: isPrivate ? host : recordingHost(host, used),
    };
    const job = { ...asked, options: withReport(session, (report) => reconcileOptions(asked, report)) };
    const isSpirv = writesSpirv([...compiler.args, ...job.options]);
    if (isSpirv && kind !== 'dxc') throw new UsageError('only DXC writes SPIR-V');
    if (isSpirv && (pdb ?? options.interface ?? compiled) !== undefined)
      throw new UsageError('a SPIR-V module has no PDB and no interface');

    const setting = { session, compiler, output };
    const visible = [...new Set([path, ...declared].map(normalizePath))];
    const followed = declared.length > 0 ? followIncludes({ ...job, host }, compiler.args) : undefined;
    const start = async (one: Job): Promise<Outcome> => {
      if (!isPrivate || !followed) return runInPlace(setting, one);
      const outcome = await runOnDeclared(setting, one, visible, followed);
      for (const name of outcome.used) used.add(name);
      return outcome;
    };
    const { error: raised } = severitiesOf(options);
    const interfaceOf = async (container: Region): Promise<string> => {
      const { shader, report } = await compiledInterface(container, job, start, raised);
      report.throwIfFailed();
      session.report(report.diagnostics);
      return formatInterface(shader, 'yaml');
    };

    const results = new Map<string, string | Uint8Array>();
    if (compiled === undefined) {
      const { written, diagnostics } = await start(job);
      session.report(diagnostics);
      if (!written) return;
      if (followed) session.report(hiddenFileWarnings(followed, folder, visible));
      (isSpirv ? requireSpirv : requireContainer)(written.output, compiler.program);
      const result = isSpirv ? written : finishDebugInformation(written, job, output);
      if (options.interface !== undefined)
        results.set(options.interface, await interfaceOf(new Region(result.output, output)));
      if (pdb !== undefined && result.pdb) results.set(pdb, result.pdb);
      results.set(output, result.output);
    } else {
      // Bazel leaves this file as it is when it builds only the shader, so the stamp tells a stale one.
      const container = readBinary(session, compiled);
      results.set(output, stampOf(container) + (await interfaceOf(container)));
    }
    if (unusedList !== undefined) {
      const asGiven = options.declared.filter((_, index) => used.has(normalizePath(declared[index])));
      writeUnused(session, unusedList, options.declared, [operand, ...asGiven]);
    }
    for (const [name, contents] of results) writeResult(session, name, contents);
  },
});
