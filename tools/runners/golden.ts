import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { readContainer } from '../../src/container/container.ts';
import { findContainers } from '../../src/container/find.ts';
import { InputError, unlessRejected } from '../../src/diagnostics/diagnostic.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import { compareBuilds } from '../../src/diff/builds.ts';
import { changeFailsGate, failsGate, waive, type FileDiff, type Gate } from '../../src/diff/change.ts';
import { compareContents, compareFiles, unpairedFile } from '../../src/diff/compare.ts';
import { compareDescribed } from '../../src/diff/described.ts';
import { htmlReport } from '../../src/diff/report/html.ts';
import { textReport } from '../../src/diff/report/text.ts';
import { ruleNameProblem } from '../../src/diff/rules/table.ts';
import { UNSEEN } from '../../src/diff/rules/warnings.ts';
import { unpacked } from '../../src/dump/any-form.ts';
import { isInterfaceText, parseInterfaceText } from '../../src/interface/text.ts';
import { asSignatureContainer } from '../../src/rootsig/container.ts';
import { replaceFile } from '../cli/files.ts';
import type { CommandSession } from '../cli/session.ts';
import { severitiesOf } from '../cli/severities.ts';
import { UsageError } from '../cli/status.ts';
import type { Task } from '../pool/task.ts';
import { interfacesOf, type GoldenEntry, type Subject } from './golden-subjects.ts';
import { runCasesInThreads, timed, type Timed, type Verdict } from './harness.ts';
import { runfilesOf, type Runfile, type Runfiles } from './runfiles.ts';

export interface GoldenSpec {
  readonly kind: 'golden' | 'golden_update';
  readonly entries: readonly GoldenEntry[];
  readonly contents: 'container' | 'interface';
  readonly failOn: Gate;
  readonly allow: readonly string[];
  readonly error: readonly string[];
  readonly ignoreParts: readonly string[];
  readonly update: string;
}

interface Settings extends Omit<GoldenSpec, 'entries'> {
  /** The test has other goldens too, and one report on all of them follows the cases. */
  readonly isAmongOthers: boolean;
}

type GoldenCase = GoldenEntry & { readonly name: string; readonly spec: Settings };

interface GoldenVerdict extends Verdict {
  /** For the reports of all differences. */
  readonly files?: readonly FileDiff[];
}

export function formatOf(path: string): 'yaml' | 'json' | undefined {
  return /\.ya?ml$/i.test(path) ? 'yaml' : /\.json$/i.test(path) ? 'json' : undefined;
}

/** Why comparing the two would prove nothing. The rule cannot see through links, or into files. */
function blindness(spec: Settings, actual: Runfile, golden: Runfile, runfiles: Runfiles): string | undefined {
  const [first, second] = [actual, golden].map(({ location }) =>
    realpathSync.native(runfiles.locate(location)),
  );
  if (first === second) return `the golden and ${actual.name} are one file, so the test could never fail`;
  if (spec.contents === 'container' && isInterfaceText(runfiles.read(golden)))
    return 'the golden holds only an interface; give the test contents = "interface", or update the golden';
  if (spec.ignoreParts.length === 0) return undefined;
  const container = unlessRejected(() =>
    readContainer(asSignatureContainer(unpacked(runfiles.read(actual)))),
  );
  const isAllIgnored = container?.parts.every(({ fourCC }) => spec.ignoreParts.includes(fourCC));
  return isAllIgnored ? "'ignore_parts' names every part, so nothing would be compared" : undefined;
}

function compare(entry: GoldenCase, golden: Runfile, runfiles: Runfiles): FileDiff[] {
  const { path, actual, description, spec } = entry;
  const stored = runfiles.read(golden);
  const text = spec.contents === 'interface' && isInterfaceText(stored);
  const read = text ? parseInterfaceText(decodeSource(stored.name, stored.bytes)) : undefined;
  if (entry.shaders || !actual || read?.kind === 'build') {
    const built = interfacesOf(entry, runfiles);
    if (read?.kind === 'build' && built.kind === 'build') return compareBuilds(read.build, built.build);
    const wanted = built.kind === 'build' ? "a whole build's" : "one shader's";
    return stored.fail('wrong-format', 0, `expected ${wanted} interface`);
  }
  const file = runfiles.read(actual);
  if (!formatOf(path)) return compareContents(path, findContainers(stored), findContainers(file), spec);
  const [before, after] = [stored, file].map((one) => asSignatureContainer(unpacked(one)));
  if (!description) return [compareFiles(path, read?.shader ?? before, after, spec)];
  return [
    compareDescribed(path, { file: before }, { file: after, description: runfiles.read(description) }, spec),
  ];
}

function reportOn(files: readonly FileDiff[], { failOn, update }: Settings): string {
  const report = textReport(files, false, { gate: failOn, detailsAt: "diff.html among the test's outputs" });
  return files.some(({ status }) => status !== 'equal') ? report + acceptance(update) : report;
}

function acceptance(update: string): string {
  return `To accept this, run:\n  bazel run ${/^[\w@/:.+-]+$/.test(update) ? update : `'${update}'`}\n`;
}

function judge(files: readonly FileDiff[], spec: Settings): Verdict {
  const { failOn } = spec;
  const failing = files
    .find((file) => failsGate(file, failOn))
    ?.changes.find((one) => changeFailsGate(one, failOn));
  const hasWarnings = files.some(({ warnings }) => warnings);
  const detail = spec.isAmongOthers ? undefined : reportOn(files, spec);
  if (failing) return { failure: failing.cause ?? failing.message, detail };
  if (hasWarnings && spec.error.includes(UNSEEN))
    return { failure: `not all of it could be compared [${UNSEEN}]`, detail };
  if (
    files.some(({ changes }) => changes.some((one) => changeFailsGate({ ...one, isWaived: false }, failOn)))
  )
    return { summary: "it differs in what 'allow' waives", detail };
  if (files.some(({ status }) => status !== 'equal'))
    return { summary: `it differs, below fail_on = "${failOn}"`, detail };
  return hasWarnings ? { summary: 'not all of it could be compared', detail } : {};
}

function check(entry: GoldenCase, runfiles: Runfiles): GoldenVerdict {
  const { path, actual, golden, shaders, spec } = entry;
  const subjects: readonly Subject[] = shaders ?? (actual ? [{ actual }] : []);
  const detail = spec.isAmongOthers ? undefined : acceptance(spec.update);
  if (!golden) return { failure: 'the golden is missing', detail, files: [unpairedFile(path, 'added')] };
  if (subjects.length === 0)
    return {
      failure: 'the golden is stale: no target has it',
      detail,
      files: [unpairedFile(path, 'removed')],
    };
  for (const subject of subjects) {
    const failure = blindness(spec, subject.actual, golden, runfiles);
    if (failure) return { failure };
  }
  try {
    const files = compare(entry, golden, runfiles).map((file) => waive(file, spec.allow));
    return { ...judge(files, spec), files };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isInGolden = error.diagnostics.some(
      ({ place }) => ('file' in place ? place.file : place).name === golden.name,
    );
    const failure = isInGolden ? 'the golden cannot be read' : 'a shader cannot be read';
    return { failure, detail: acceptance(spec.update), diagnostics: error.diagnostics };
  }
}

export const task: Task<GoldenCase, Timed<GoldenVerdict>> = {
  name: 'golden-case',
  run: ({ env }, entry) => timed(() => check(entry, runfilesOf(env))),
};

/** Returns the exit status. */
export async function testGoldens(
  session: CommandSession,
  label: string,
  { entries, ...settings }: GoldenSpec,
): Promise<number> {
  severitiesOf(settings);
  for (const problem of settings.allow.map(ruleNameProblem))
    if (problem) throw new UsageError(`allow: ${problem}`);
  const spec = { ...settings, isAmongOthers: entries.length > 1 };
  const compared: (readonly FileDiff[])[] = [];
  const cases = entries.map((entry) => ({ ...entry, name: entry.path, spec }));
  const status = await runCasesInThreads(session, label, task, cases, (verdict) => {
    if ('files' in verdict && verdict.files) compared.push(verdict.files);
  });
  const files = compared.flat();
  if (files.every((file) => file.status === 'equal' && !file.warnings)) return status;
  if (spec.isAmongOthers) session.writeOutput(`\n${reportOn(files, spec)}`);
  const outputs = session.env.TEST_UNDECLARED_OUTPUTS_DIR;
  if (outputs)
    replaceFile(join(outputs, 'diff.html'), htmlReport(files, { gate: spec.failOn, details: true }));
  return status;
}
