/** How each compiler is called. */
import { writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Report } from '../../src/diagnostics/diagnostic.ts';
import type { SourceFile } from '../../src/diagnostics/source.ts';
import { frontEndArguments } from '../../src/interface/front-end/arguments.ts';
import { flatten } from '../../src/preprocess/flatten.ts';
import { normalizePath, type IncludeHost } from '../../src/preprocess/includes.ts';
import { locateOnDisk, type Locator } from './messages.ts';
import { asksForDebugInformation } from './options.ts';

export const COMPILER_KINDS = ['dxc', 'fxc', 'vkd3d'] as const;

export interface Job {
  readonly kind: (typeof COMPILER_KINDS)[number];
  /** Only DXC gives the last two: the files that it includes, and the module as its front end leaves it. */
  readonly product: 'shader' | 'dependencies' | 'front-end';
  readonly source: SourceFile;
  /** HLSL to compile after the source. */
  readonly supplement?: string;
  readonly host: IncludeHost;
  readonly profile: string;
  readonly entryPoint: string | undefined;
  readonly defines: readonly string[];
  readonly includeFolders: readonly string[];
  readonly debug: boolean;
  /** The name under which the shader refers to its PDB, if it is to have one. */
  readonly pdbName: string | undefined;
  readonly options: readonly string[];
}

/** Where a job runs. */
export interface Site {
  /** Where relative paths start. */
  readonly folder: string;
  /** A folder for this job alone, from `folder`. */
  readonly scratch: string;
  /** Whether all of `folder` is for this job alone. */
  readonly isPrivate: boolean;
}

export interface Invocation {
  readonly args: readonly string[];
  readonly cwd: string;
  readonly locate: Locator;
}

export const OUTPUT_NAME = 'shader.cso';

function debugOptions({ kind, debug, pdbName, options }: Job): string[] {
  if (debug) return kind === 'dxc' ? ['-Zi', '-Qembed_debug'] : ['-Zi'];
  return pdbName === undefined || asksForDebugInformation(options) ? [] : ['-Zi'];
}

/** `wrapperArgs` are those that go before the job's. */
export function recordsPaths(job: Job, wrapperArgs: readonly string[]): boolean {
  const options = [...wrapperArgs, ...debugOptions(job), ...job.options];
  return job.product === 'shader' && asksForDebugInformation(options);
}

/** Where DXC is to write the PDB. It records this path as the PDB's name. FXC's PDB is cut out of the shader. */
export function pdbPath({ kind, product, pdbName }: Job, { scratch, isPrivate }: Site): string | undefined {
  if (kind !== 'dxc' || product !== 'shader' || pdbName === undefined) return undefined;
  return isPrivate ? pdbName : `${scratch}/${pdbName}`;
}

/** The source, or a new file that includes it and goes on with the supplement. */
function mainFile({ source, supplement }: Job, { folder, scratch }: Site): string {
  if (supplement === undefined) return source.name;
  const included = normalizePath(relative(resolve(folder, scratch), resolve(folder, source.name)));
  const path = `${scratch}/supplement.hlsl`;
  writeFileSync(resolve(folder, path), `#include "${included}"\n${supplement}`);
  return path;
}

function microsoft(job: Job, site: Site): Invocation {
  const { folder, scratch } = site;
  const pdb = pdbPath(job, site);
  const { kind, profile, entryPoint } = job;
  const entry = !profile.startsWith('lib_')
    ? ['-E', entryPoint ?? 'main']
    : entryPoint && kind === 'dxc'
      ? ['-exports', entryPoint]
      : [];
  const options = [
    ['-T', profile],
    entry,
    job.defines.flatMap((definition) => ['-D', definition.includes('=') ? definition : `${definition}=1`]),
    job.includeFolders.flatMap((path) => ['-I', path]),
    debugOptions(job),
    pdb === undefined ? [] : ['-Fd', pdb],
    job.options,
    job.product === 'dependencies' ? ['-M'] : [],
  ].flat();
  const args = [
    ...(job.product === 'front-end' ? frontEndArguments(options) : options),
    '-Fo',
    `${scratch}/${OUTPUT_NAME}`,
    mainFile(job, site).replace(/^[-@]/, './$&'),
  ];
  return { args, cwd: folder, locate: locateOnDisk(folder) };
}

/** vkd3d-compiler takes no macros and no include folders, and lacks '#pragma once', so it gets preprocessed text. */
function vkd3d(job: Job, { folder, scratch }: Site, report: Report): Invocation {
  const flattened = flatten(job.source, { ...job, dialect: 'fxc' }, report);
  const cwd = join(folder, scratch);
  writeFileSync(join(cwd, 'shader.hlsl'), flattened.text);
  const locate: Locator = ({ line = 1 }) => {
    const { span, notes = [] } = flattened.origin(line) ?? {};
    return { place: span ?? { name: job.source.name }, notes };
  };
  return {
    args: [
      '-x',
      'hlsl',
      '-b',
      'dxbc-tpf',
      '-p',
      job.profile,
      '-e',
      job.entryPoint ?? 'main',
      ...job.options,
      '-o',
      OUTPUT_NAME,
      'shader.hlsl',
    ],
    cwd,
    locate,
  };
}

export function invocationOf(job: Job, site: Site, report: Report): Invocation {
  return job.kind === 'vkd3d' ? vkd3d(job, site, report) : microsoft(job, site);
}
