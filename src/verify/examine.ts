/** The checks of one container by itself. */
import type { Region } from '../binary/region.ts';
import { PartReader } from '../container/part-reader.ts';
import { checkLabels } from '../derive/labels.ts';
import type { Code } from '../diagnostics/catalogue.ts';
import { InputError, Report, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { interfaceOf } from '../interface/read.ts';
import { asSignatureContainer } from '../rootsig/container.ts';
import { checkDxbcProgram } from './dxbc-program.ts';
import { checkDxilProgram } from './dxil-program.ts';
import type { Shader } from './problem.ts';
import { checkStructure } from './structure.ts';

/** What can be said of a file by itself. It is plain data, so another thread can work it out. */
export interface Examined {
  readonly name: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly isReadable: boolean;
  /** An effect has none: it is sound as a container, and is no shader. */
  readonly shader?: Shader;
}

export interface ExamineSettings {
  readonly warn: readonly Code[];
  readonly error: readonly Code[];
  /** The file is part of a pipeline that Direct3D is to create. */
  readonly pipeline: boolean;
}

export function checkAlone(
  file: Region,
  isInPipeline: boolean,
  report: Report,
): Pick<Examined, 'isReadable' | 'shader'> {
  const parts = new PartReader(asSignatureContainer(file));
  if (!checkStructure(parts, isInPipeline, report)) return { isReadable: false };
  report.attempt(() => checkDxbcProgram(parts, report));
  report.attempt(() => checkDxilProgram(parts, report));
  report.attempt(() => checkLabels(parts, report));
  const shader = parts.part('FX10') ? undefined : { ...interfaceOf(parts), place: file.place() };
  return { isReadable: true, shader };
}

/** The result for a file that was rejected. A crash is passed on. */
export function unreadable(name: string, error: unknown): Examined {
  if (!(error instanceof InputError)) throw error;
  return { name, isReadable: false, diagnostics: error.diagnostics };
}

export function examine(file: Region, { warn, error, pipeline }: ExamineSettings): Examined {
  const report = new Report(warn, error);
  try {
    return { name: file.name, ...checkAlone(file, pipeline, report), diagnostics: report.diagnostics };
  } catch (rejection) {
    const rejected = unreadable(file.name, rejection);
    return { ...rejected, diagnostics: [...new Set([...report.diagnostics, ...rejected.diagnostics])] };
  }
}
