/**
 * Finds the includes that name no declared file, in every branch. A private folder keeps most of them from the compiler,
 * but not one in another letter case on Windows, macOS or Wine, nor one by an absolute path.
 */
import { fail } from '../../src/diagnostics/diagnostic.ts';
import { quote } from '../../src/diagnostics/phrases.ts';
import type { SourceFile, Span } from '../../src/diagnostics/source.ts';
import type { Dependencies } from '../../src/preprocess/dependencies.ts';
import { candidatePaths, normalizePath, type IncludeHost } from '../../src/preprocess/includes.ts';
import { trace } from '../../src/preprocess/token.ts';
import { fileName, searchedFolders } from './expected-includes.ts';
import type { Job } from './invocation.ts';

export interface StrayInclude {
  readonly path: string;
  /** Where `path` stands. */
  readonly span: Span;
  /** Where the compiler would look for the file. */
  readonly candidates: readonly string[];
}

export interface IncludeScan {
  readonly strays: readonly StrayInclude[];
  /** Those that a macro spells. Our preprocessor takes each of them. */
  readonly computedStrays: readonly StrayInclude[];
  /** The name of each file that the compiler may look for, as `fileName` gives it. */
  readonly names: ReadonlySet<string>;
}

const COMMENT = String.raw`/\*[^*]*\*+(?:[^/*][^*]*\*+)*/`;
/** Comments and line continuations may stand between the words of a directive. */
const GAP = String.raw`(?:[ \t]|\\\r?\n|${COMMENT})*`;
const KEYWORD = String.raw`(?:#${GAP}include\b|\b__has_include${GAP}\()`;
/** The later alternatives step over comments, and over strings that look like the start of one. */
const INCLUDE = new RegExp(
  String.raw`${KEYWORD}${GAP}(?:"([^"\r\n]+)"|<([^>\r\n]+)>)|//[^\r\n]*|${COMMENT}|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)'`,
  'g',
);

export function missingInclude({ path }: StrayInclude): string {
  return `cannot find the include ${quote(path)}`;
}

export function rejectInclude(stray: StrayInclude, host: IncludeHost): never {
  const cause = host.explain?.(stray.candidates);
  fail('hlsl-error', stray.span, missingInclude(stray), cause ? [{ message: cause }] : []);
}

/** For each of the files, the includers that lead to it and the file itself. */
function includeChains(job: Job, { searches }: Dependencies, paths: ReadonlySet<string>): SourceFile[][] {
  const chains = new Map([[normalizePath(job.source.name), [job.source]]]);
  for (const { found, includers } of searches)
    if (found && !chains.has(found.name)) chains.set(found.name, [...includers, found]);
  return [...paths].flatMap((path) => {
    const file = job.host.read(path);
    return file ? [chains.get(path) ?? [job.source, file]] : [];
  });
}

/** Looks through the files at `paths`, which the compiler is to get. */
export function scanIncludes(job: Job, followed: Dependencies, paths: ReadonlySet<string>): IncludeScan {
  const folders = searchedFolders(job);
  const names = new Set(followed.searches.map(({ header }) => fileName(header.path)));
  const strays: StrayInclude[] = [];
  for (const includers of includeChains(job, followed, paths)) {
    const file = includers[includers.length - 1];
    for (const match of file.text.matchAll(INCLUDE)) {
      const path = (match[1] ?? match[2]) as string | undefined;
      if (path === undefined) continue;
      names.add(fileName(path));
      // FXC looks beside the including file for <name> too.
      const angled = match[1] === undefined && job.kind === 'dxc';
      const candidates = candidatePaths({ path, angled }, includers, folders);
      if (candidates.some((candidate) => job.host.read(candidate))) continue;
      const end = match.index + match[0].length - 1;
      strays.push({ path, span: { file, start: end - path.length, end }, candidates });
    }
  }
  const computedStrays = [...followed.computed]
    .filter(({ found }) => !found)
    .map(({ header, candidates }) => ({ path: header.path, span: trace(header.token).span, candidates }));
  return { strays, computedStrays, names };
}
