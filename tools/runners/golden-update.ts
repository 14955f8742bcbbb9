import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { equalBytes } from '../../src/binary/bytes.ts';
import { fail, type Report } from '../../src/diagnostics/diagnostic.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import { printable } from '../../src/diagnostics/render.ts';
import { unpacked } from '../../src/dump/any-form.ts';
import { dump, isSameDump } from '../../src/dump/dump.ts';
import { formatBuild, formatInterface } from '../../src/interface/text.ts';
import { normalizePath } from '../../src/preprocess/includes.ts';
import { asSignatureContainer } from '../../src/rootsig/container.ts';
import { readFile, rejectWrite, replaceFile } from '../cli/files.ts';
import { withReport, type CommandSession } from '../cli/session.ts';
import { UsageError } from '../cli/status.ts';
import { interfacesOf, type GoldenEntry } from './golden-subjects.ts';
import { formatOf, type GoldenSpec } from './golden.ts';
import type { Runfiles } from './runfiles.ts';

/** Bazel does not look into the folders that .bazelignore lists, so the test would not find a golden there. */
function requireVisible(workspace: string, paths: readonly string[]): void {
  const list = join(workspace, '.bazelignore');
  if (!existsSync(list)) return;
  for (const line of decodeSource(list, readFile(list)).text.split(/\r?\n/)) {
    const folder = normalizePath(line.trim());
    const hidden = paths.find((path) => path.startsWith(`${folder}/`));
    if (hidden !== undefined)
      fail(
        'file-unwritable',
        { name: hidden },
        `.bazelignore hides ${folder}, so the test could not read this golden`,
      );
  }
}

/** Nothing for a golden that no target has. */
function goldenOf(
  entry: GoldenEntry,
  kind: GoldenSpec['contents'],
  runfiles: Runfiles,
  report: Report,
): string | Uint8Array | undefined {
  const format = formatOf(entry.path);
  if (kind === 'interface' && (entry.shaders ?? entry.actual)) {
    const read = interfacesOf(entry, runfiles);
    return read.kind === 'build' ? formatBuild(read.build, format) : formatInterface(read.shader, format);
  }
  if (!entry.actual) return undefined;
  const file = runfiles.read(entry.actual);
  return format ? dump(asSignatureContainer(unpacked(file)), format, undefined, report) : file.bytes;
}

/** A text golden that differs only in its line ends or its version line is left as it is. */
function isCurrent(path: string, contents: string | Uint8Array): boolean {
  if (!existsSync(path)) return false;
  const stored = readFile(path);
  return typeof contents === 'string'
    ? isSameDump(decodeSource(path, stored).text.replaceAll('\r\n', '\n'), contents)
    : equalBytes(stored, contents);
}

export function updateGoldens(
  session: CommandSession,
  { contents: kind, entries, update }: GoldenSpec,
  runfiles: Runfiles,
): void {
  const workspace = session.env.BUILD_WORKSPACE_DIRECTORY;
  if (!workspace) throw new UsageError(`start this with 'bazel run ${update}'`);
  requireVisible(
    workspace,
    entries.map(({ path }) => path),
  );
  // Everything is read first, so that a bad input changes no golden.
  const planned = entries.map((entry) => ({
    path: entry.path,
    contents: withReport(session, (report) => goldenOf(entry, kind, runfiles, report)),
  }));
  for (const { path, contents } of planned) {
    const target = join(workspace, path);
    const verb = !contents ? 'removed' : isCurrent(target, contents) ? 'unchanged' : 'wrote';
    try {
      if (contents) mkdirSync(dirname(target), { recursive: true });
      else rmSync(target, { force: true });
    } catch (error) {
      rejectWrite(path, error);
    }
    if (contents && verb === 'wrote') replaceFile(target, contents, path);
    session.writeOutput(`${verb} ${printable(path)}\n`);
  }
}
