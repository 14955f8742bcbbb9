/** How each compiler is called. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../../src/diagnostics/diagnostic.ts';
import type { SourceFile } from '../../src/diagnostics/source.ts';
import { flatten } from '../../src/preprocess/flatten.ts';
import type { IncludeHost } from '../../src/preprocess/includes.ts';
import { locateOnDisk, type Locator } from './messages.ts';

export const COMPILER_KINDS = ['dxc', 'fxc', 'vkd3d'] as const;

export interface Job {
  readonly kind: (typeof COMPILER_KINDS)[number];
  readonly source: SourceFile;
  readonly host: IncludeHost;
  readonly profile: string;
  readonly entryPoint: string | undefined;
  readonly defines: readonly string[];
  readonly includeFolders: readonly string[];
  readonly debug: boolean;
  readonly options: readonly string[];
  /** Where relative paths start. */
  readonly folder: string;
  /** A folder for this job alone, from `folder`. */
  readonly scratch: string;
}

export interface Invocation {
  readonly args: readonly string[];
  readonly cwd: string;
  readonly locate: Locator;
}

export const OUTPUT_NAME = 'shader.cso';

function microsoft(job: Job): Invocation {
  const { kind, profile, entryPoint, source } = job;
  const entry = !profile.startsWith('lib_')
    ? ['-E', entryPoint ?? 'main']
    : entryPoint && kind === 'dxc'
      ? ['-exports', entryPoint]
      : [];
  const args = [
    ['-T', profile],
    entry,
    job.defines.flatMap((definition) => ['-D', definition.includes('=') ? definition : `${definition}=1`]),
    job.includeFolders.flatMap((folder) => ['-I', folder]),
    !job.debug ? [] : kind === 'dxc' ? ['-Zi', '-Qembed_debug'] : ['-Zi'],
    job.options,
    ['-Fo', `${job.scratch}/${OUTPUT_NAME}`],
    source.name.replace(/^[-@]/, './$&'),
  ].flat();
  return { args, cwd: job.folder, locate: locateOnDisk(job.folder) };
}

/** vkd3d-compiler takes no macros and no include folders, and lacks '#pragma once', so it gets preprocessed text. */
function vkd3d(job: Job, report: Report): Invocation {
  const flattened = flatten(job.source, { ...job, dialect: 'fxc' }, report);
  const cwd = join(job.folder, job.scratch);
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

export function invocationOf(job: Job, report: Report): Invocation {
  return job.kind === 'vkd3d' ? vkd3d(job, report) : microsoft(job);
}
