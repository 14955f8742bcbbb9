/** Which of the declared files a compile is expected to read. */
import { FEATURE_QUERIES } from '../../src/preprocess/condition.ts';
import { findDependencies, type Dependencies } from '../../src/preprocess/dependencies.ts';
import { normalizePath } from '../../src/preprocess/includes.ts';
import { profileDefines, RELEASE_MACROS } from '../../src/preprocess/predefined.ts';
import type { Job } from './invocation.ts';
import { isSwitch, valuesOf, withoutOption, writesSpirv } from './options.ts';

export function searchedFolders(job: Job): string[] {
  return [...job.includeFolders, ...valuesOf(job.options, 'I')];
}

function dxcDefines(job: Job, options: readonly string[]): string[] {
  return [
    ...profileDefines(valuesOf(job.options, 'T').at(-1) ?? job.profile),
    ...valuesOf(options, 'HV').map((version) => `__HLSL_VERSION=${version}`),
    ...(options.some((option) => isSwitch(option, 'enable-16bit-types')) ? ['__HLSL_ENABLE_16_BIT'] : []),
    ...(writesSpirv(options) ? ['__spirv__'] : []),
  ];
}

/** Follows the source's directives with the macros of its compiler. `wrapperArgs` are those that go before the job's. */
export function followIncludes(job: Job, wrapperArgs: readonly string[]): Dependencies {
  const options = [...wrapperArgs, ...job.options];
  const isDxc = job.kind === 'dxc';
  const hasVersion = /^\d{4}$/.test(valuesOf(options, 'HV').at(-1) ?? '');
  const doubtful = RELEASE_MACROS.filter((name) => name !== '__HLSL_VERSION' || !hasVersion);
  return findDependencies(job.source, {
    defines: [
      // In a condition, FXC takes `true` for an unknown name.
      ...(isDxc ? dxcDefines(job, options) : ['true=0']),
      ...valuesOf(wrapperArgs, 'D'),
      ...job.defines,
      ...valuesOf(job.options, 'D'),
    ],
    includeFolders: searchedFolders(job),
    host: job.host,
    dialect: isDxc ? 'dxc' : 'fxc',
    isAngledLikeQuoted: !isDxc,
    doubtfulMacros: isDxc ? [...doubtful, ...FEATURE_QUERIES] : [],
  });
}

/**
 * The source and what it includes, a level at a time and in the order of `declared`. The order enters the path that FXC's
 * debug information records, so another order would change users' goldens.
 */
export function includedFiles(job: Job, { searches }: Dependencies, declared: readonly string[]): string[] {
  const files = new Set([normalizePath(job.source.name)]);
  for (const file of files) {
    const own = searches.filter(({ includers }) => includers.at(-1)?.name === file);
    const found = own.flatMap((search) => search.found?.name ?? []);
    for (const path of found.sort((a, b) => declared.indexOf(a) - declared.indexOf(b))) files.add(path);
  }
  return [...files];
}

export function fileName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).toLowerCase();
}

/** The source, and the declared files that an option such as `-setprivate FILE` names. */
export function namedFiles({ source, options }: Job, declared: readonly string[]): string[] {
  const others = withoutOption(withoutOption(options, 'D'), 'I').map((option) => option.toLowerCase());
  const isNamed = (path: string): boolean => others.some((option) => option.endsWith(fileName(path)));
  return [normalizePath(source.name), ...declared.filter(isNamed)];
}

/** The files in what DXC's `-M` prints: a rule of a makefile, with the source and then a file a line. */
export function parseMakeRule(text: string): string[] | undefined {
  const [first, ...rest] = text
    .replace(/\0$/, '')
    .trim()
    .split(/ \\\r*\n /);
  return /^[^\0\n]+: [^\0\n]+$/.test(first) ? rest.map(normalizePath) : undefined;
}
