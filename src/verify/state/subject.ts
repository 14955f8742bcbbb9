/** What the rules of a pipeline's state look at. */
import type { Stage } from '../../container/profile.ts';
import type { Note, Report } from '../../diagnostics/diagnostic.ts';
import type { Entry } from '../../interface/model.ts';
import type { Binder } from '../bindings.ts';
import type { Device } from '../device/description.ts';
import type { Shader } from '../problem.ts';
import type { PipelineState } from './description.ts';

export interface StageShader extends Entry {
  readonly shader: Shader;
  /** "the vertex shader lit_vs.cso" */
  readonly title: string;
}

export interface Subject {
  readonly state: PipelineState;
  readonly device: Device | undefined;
  readonly stages: Readonly<Partial<Record<Stage, StageShader>>>;
  readonly rootSignature: Binder | undefined;
  readonly report: Report;
  /** Takes the name of each field that a rule needed, and that the file leaves out. */
  readonly leftOut: Set<string>;
}

/** Marks the shader as one that an error is about, though the error's place is in the state file. */
export function about({ shader, stage }: StageShader): Note[] {
  return [{ place: shader.place, message: `this is the ${stage} shader` }];
}

/** The stage whose vertices are streamed out or rasterized. */
export function lastVertexStage({ stages }: Subject): StageShader | undefined {
  return stages.mesh ?? stages.geometry ?? stages.domain ?? stages.vertex;
}
