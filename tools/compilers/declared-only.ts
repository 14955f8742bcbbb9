/**
 * Compiles from the declared files alone, and tells which of them the result depends on.
 *
 * The compiler gets only the files that it is expected to read, so the result cannot depend on any other. Should it ask
 * for one more, it stops at once, and is started again with a wider choice.
 */
import { resolve } from 'node:path';
import type { Dependencies } from '../../src/preprocess/dependencies.ts';
import { normalizePath } from '../../src/preprocess/includes.ts';
import { readFile } from '../cli/files.ts';
import { fileName, includedFiles, namedFiles, parseMakeRule } from './expected-includes.ts';
import { missingInclude, rejectInclude, scanIncludes, type StrayInclude } from './include-scan.ts';
import { recordsPaths, type Job } from './invocation.ts';
import { isMissingInclude } from './messages.ts';
import { runPrivately, type Setting } from './placement.ts';
import type { Sources } from './private-folder.ts';
import type { Outcome } from './run.ts';

export interface DeclaredOutcome extends Outcome {
  /** The declared files that the compiler had. */
  readonly used: ReadonlySet<string>;
}

interface Compile {
  readonly setting: Setting;
  readonly job: Job;
  readonly declared: readonly string[];
  readonly followed: Dependencies;
}

const STRAY = /dxtool_stray_include_(\d+)/;
const STOP = 'dxtool_stop_here';
/** Both of Microsoft's compilers give up at an include that they cannot find. */
const STOPPING_TEXT = `\n\n#include "${STOP}"\n`;
const ABSOLUTE = /^(\/|[A-Za-z]:)/;

/** The sources with each of these includes renamed to a file that cannot exist. */
function withTraps(sources: Sources, strays: readonly StrayInclude[]): Map<string, string | Uint8Array> {
  const texts = new Map<string, string>();
  // From the last to the first, so that the offsets in a file stay true.
  for (const [index, { span }] of [...strays.entries()].reverse()) {
    const path = normalizePath(span.file.name);
    const text = texts.get(path) ?? span.file.text;
    texts.set(path, `${text.slice(0, span.start)}dxtool_stray_include_${index}${text.slice(span.end)}`);
  }
  return new Map([...sources, ...texts]);
}

/** Says why the compiler did not find a file. An include that leads upward is worded alike for every compiler. */
function withAdvice(outcome: Outcome, strays: readonly StrayInclude[], { host }: Job): Outcome {
  const diagnostics = outcome.diagnostics.map((diagnostic) => {
    const stray = strays.find(({ path }) => diagnostic.message.includes(`'${path}'`));
    if (!stray || !isMissingInclude(diagnostic.message)) return diagnostic;
    const cause = host.explain?.(stray.candidates);
    const notes = cause ? [...diagnostic.notes.slice(0, -1), { message: cause }] : diagnostic.notes;
    const leadsUpward = stray.candidates.some((path) => path.startsWith('../'));
    return { ...diagnostic, notes, message: leadsUpward ? missingInclude(stray) : diagnostic.message };
  });
  return { ...outcome, diagnostics };
}

/** Runs the compiler on the files in `used`. It stops at an include of another. */
async function runWith(
  { setting, job, declared, followed }: Compile,
  used: ReadonlySet<string>,
): Promise<Outcome> {
  const { strays, computedStrays, names } = scanIncludes(job, followed, used);
  const real = new Map(
    [...used].map((path) => [path, readFile(resolve(setting.session.folder, path), path)]),
  );
  // Without these, the compiler would search on, and might take another file of the same name.
  const decoys = declared.filter((path) => !used.has(path) && names.has(fileName(path)));
  const sources = new Map<string, string | Uint8Array>(real);
  for (const path of decoys) sources.set(path, STOPPING_TEXT);
  const inAnyCase = new Set([...sources.keys()].map((path) => path.toLowerCase()));
  const isWithinReach = ({ candidates }: StrayInclude): boolean =>
    candidates.some((path) => inAnyCase.has(path.toLowerCase()) || ABSOLUTE.test(path));
  const computed = computedStrays.find(isWithinReach);
  if (computed) rejectInclude(computed, job.host);

  const everyStray = [...strays, ...computedStrays];
  const absent = everyStray.flatMap(({ candidates }) => candidates);
  const run = (contents: Sources): Promise<Outcome> =>
    runPrivately(setting, job, { sources: contents, absent }, real);
  const trapped = strays.filter(isWithinReach);
  const withTrapped = withTraps(sources, trapped);
  // Debug information holds the sources, so those with traps get a run of their own, which ends after preprocessing.
  const needsTrial = trapped.length > 0 && recordsPaths(job, setting.compiler.args);
  if (needsTrial) {
    const path = normalizePath(job.source.name);
    const text = withTrapped.get(path);
    withTrapped.set(path, `${typeof text === 'string' ? text : job.source.text}${STOPPING_TEXT}`);
  }
  const outcome = await run(withTrapped);
  const [, reached] = STRAY.exec(outcome.errorText) ?? [];
  if (reached !== undefined) rejectInclude(trapped[Number(reached)], job.host);
  return withAdvice(needsTrial ? await run(sources) : outcome, everyStray, job);
}

function wantsMore({ errorText }: Outcome, unused: readonly string[]): boolean {
  const said = errorText.toLowerCase();
  return (
    said.includes(STOP) || (isMissingInclude(said) && unused.some((path) => said.includes(fileName(path))))
  );
}

/** What DXC says that it includes. That takes it about a tenth of a compile. */
async function askCompiler(compile: Compile): Promise<string[] | undefined> {
  const job: Job = { ...compile.job, product: 'dependencies' };
  const { written } = await runWith({ ...compile, job }, new Set(compile.declared));
  const listed = written && parseMakeRule(new TextDecoder().decode(written.output));
  return (
    listed &&
    compile.declared.filter((path) =>
      listed.some((other) => other === path || (other.endsWith(`/${path}`) && ABSOLUTE.test(other))),
    )
  );
}

/** The files to try, the narrowest choice first. */
async function* choices(compile: Compile): AsyncGenerator<readonly string[]> {
  const { job, followed } = compile;
  if (followed.isSure) yield includedFiles(job, followed, compile.declared);
  const listed = job.kind === 'dxc' ? await askCompiler(compile) : undefined;
  if (listed) yield listed;
}

/** `declared` are normalized relative paths, the source's among them. `followed` is from `followIncludes`. */
export async function runOnDeclared(
  setting: Setting,
  job: Job,
  declared: readonly string[],
  followed: Dependencies,
): Promise<DeclaredOutcome> {
  const compile = { setting, job, declared, followed };
  const named = namedFiles(job, declared);
  for await (const choice of declared.length > named.length ? choices(compile) : []) {
    const used = new Set([...named, ...choice]);
    const outcome = await runWith(compile, used);
    const unused = declared.filter((path) => !used.has(path));
    if (!wantsMore(outcome, unused)) return { ...outcome, used };
  }
  const used = new Set([...named, ...declared]);
  return { ...(await runWith(compile, used)), used };
}
