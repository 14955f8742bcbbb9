import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { equalBytes } from '../../src/binary/bytes.ts';
import type { Region } from '../../src/binary/region.ts';
import { InputError } from '../../src/diagnostics/diagnostic.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import { printable } from '../../src/diagnostics/render.ts';
import { failsGate, type FileDiff, type Gate } from '../../src/diff/change.ts';
import { compareFiles, unpairedFile } from '../../src/diff/compare.ts';
import { htmlReport } from '../../src/diff/report/html.ts';
import { textReport } from '../../src/diff/report/text.ts';
import { unpacked } from '../../src/dump/any-form.ts';
import { dump } from '../../src/dump/dump.ts';
import { asSignatureContainer } from '../../src/rootsig/container.ts';
import { readFile, rejectWrite, replaceFile } from '../cli/files.ts';
import type { CommandSession } from '../cli/session.ts';
import { UsageError } from '../cli/status.ts';
import { runCases, type Verdict } from './harness.ts';
import type { Runfile, Runfiles } from './runfiles.ts';

export interface GoldenSpec {
  readonly kind: 'golden' | 'golden_update';
  /** Each has its golden's path from the workspace root. A stale golden has no `actual`, and a missing one no `golden`. */
  readonly entries: readonly {
    readonly path: string;
    readonly actual?: Runfile | null;
    readonly golden?: Runfile | null;
  }[];
  readonly failOn: Gate;
  readonly ignoreParts: readonly string[];
  readonly update: string;
}

function formatOf(path: string): 'yaml' | 'json' | undefined {
  return /\.ya?ml$/i.test(path) ? 'yaml' : /\.json$/i.test(path) ? 'json' : undefined;
}

/** Returns the exit status. */
export async function testGoldens(
  session: CommandSession,
  label: string,
  spec: GoldenSpec,
  runfiles: Runfiles,
): Promise<number> {
  const accept = `To accept this, run:\n  bazel run ${/^[\w@/:.+-]+$/.test(spec.update) ? spec.update : `'${spec.update}'`}\n`;
  const compared: FileDiff[] = [];
  const check = ({ path, actual, golden }: GoldenSpec['entries'][number]): Verdict => {
    let diff = unpairedFile(path, actual ? 'added' : 'removed');
    try {
      const read = (file: Runfile): Region =>
        formatOf(path) ? asSignatureContainer(unpacked(runfiles.read(file))) : runfiles.read(file);
      if (actual && golden) diff = compareFiles(path, read(golden), read(actual), spec);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { failure: 'the golden cannot be read', detail: accept, diagnostics: error.diagnostics };
    }
    if (diff.status === 'equal') return {};
    compared.push(diff);
    if (diff.status !== 'changed')
      return {
        failure: actual ? 'the golden is missing' : 'the golden is stale: no target has it',
        detail: accept,
      };
    const detail = textReport([diff]) + accept;
    return failsGate(diff, spec.failOn)
      ? { failure: diff.changes[0].message, detail }
      : { summary: `it differs, below fail_on = "${spec.failOn}"`, detail };
  };
  const status = await runCases(
    session,
    label,
    spec.entries.map((entry) => ({ name: entry.path, run: () => check(entry) })),
  );
  const outputs = session.env.TEST_UNDECLARED_OUTPUTS_DIR;
  if (outputs && compared.length > 0) replaceFile(join(outputs, 'diff.html'), htmlReport(compared));
  return status;
}

/** A text golden that differs only in its line ends is left as it is. */
function isCurrent(path: string, contents: string | Uint8Array): boolean {
  if (!existsSync(path)) return false;
  const stored = readFile(path);
  return typeof contents === 'string'
    ? decodeSource(path, stored).text.replaceAll('\r\n', '\n') === contents
    : equalBytes(stored, contents);
}

export function updateGoldens(
  session: CommandSession,
  { entries, update }: GoldenSpec,
  runfiles: Runfiles,
): void {
  const workspace = session.env.BUILD_WORKSPACE_DIRECTORY;
  if (!workspace) throw new UsageError(`start this with 'bazel run ${update}'`);
  // Everything is read first, so that a bad input changes no golden.
  const planned = entries.map(({ path, actual }) => {
    const [file, format] = [actual && runfiles.read(actual), formatOf(path)];
    return {
      path,
      contents: file && (format ? dump(asSignatureContainer(unpacked(file)), format) : file.bytes),
    };
  });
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
