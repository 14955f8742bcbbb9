/** Checks shaders against what only the application knows: its pipeline's state, and the least device that it supports. */
import type { Code } from '../diagnostics/catalogue.ts';
import { fail, Report, unlessRejected, type BinaryPlace } from '../diagnostics/diagnostic.ts';
import { list } from '../diagnostics/phrases.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { isLibrary } from '../interface/model.ts';
import type { Binder } from './bindings.ts';
import { checkDevice } from './device/check.ts';
import { readDevice, type Device } from './device/description.ts';
import { shaderNeeds, signatureNeeds, stateNeeds } from './device/needs.ts';
import type { Shader } from './problem.ts';
import { readState, type PipelineState } from './state/description.ts';
import { checkInputLayout } from './state/input-layout.ts';
import { checkDepthStencil, checkRenderTargets } from './state/output-merger.ts';
import {
  checkPosition,
  checkRasterizer,
  checkSamples,
  checkTopology,
  checkViews,
} from './state/rasterizer.ts';
import { checkStreamOutput } from './state/stream-output.ts';
import type { StageShader, Subject } from './state/subject.ts';

/** The errors of this file's checks, and of root constants and work graphs. */
export const LOWERABLE_APPLICATION_CHECKS: readonly Code[] = [
  'binding-constants-indexed',
  'binding-root-array',
  'node-depth',
  'node-output-limits',
  'node-shared-input',
  'node-local-arguments',
  'state-stages',
  'state-input-layout',
  'state-input-missing',
  'state-topology',
  'state-render-targets',
  'state-target-type',
  'state-blend',
  'state-dual-source',
  'state-depth-stencil',
  'state-samples',
  'state-rasterizer',
  'state-stream-output',
  'device-too-weak',
];

const STATE_RULES: readonly ((subject: Subject) => void)[] = [
  checkInputLayout,
  checkTopology,
  checkStreamOutput,
  checkPosition,
  checkRasterizer,
  checkViews,
  checkRenderTargets,
  checkDepthStencil,
  checkSamples,
];
/** All that D3D12_COMPUTE_PIPELINE_STATE_DESC shares with a graphics pipeline's description. */
const COMPUTE_FIELDS = ['NodeMask', 'Flags'];

export interface ApplicationFiles {
  /** YAML with the fields of a pipeline's description. It makes the files one pipeline. */
  readonly state?: SourceFile;
  /** YAML with the fields that CheckFeatureSupport fills in. */
  readonly device?: SourceFile;
}

/** One error says more than one for each field, when a file of the one kind is given as the other. */
function readAs<T>(
  source: SourceFile,
  read: (source: SourceFile) => T,
  readOther: (source: SourceFile) => unknown,
  other: keyof ApplicationFiles,
): T {
  if (unlessRejected(() => readOther(source)))
    fail(
      'settings-invalid',
      { name: source.name },
      `this file describes a ${other}, so give it as --${other}, or as the rule's '${other}'`,
    );
  return read(source);
}

function stageShaderOf(shader: Shader): StageShader {
  const [entry] = shader.entries;
  return { ...entry, shader, title: `the ${entry.stage} shader ${shader.place.name}` };
}

export class Application {
  private readonly files: ApplicationFiles;
  private state: PipelineState | undefined;
  private device: Device | undefined;

  /** Rejects a file with a mistake in it. */
  constructor(files: ApplicationFiles) {
    this.files = files;
    const { state, device } = files;
    const report = new Report();
    if (state) report.attempt(() => (this.state = readAs(state, readState, readDevice, 'device')));
    if (device) report.attempt(() => (this.device = readAs(device, readDevice, readState, 'state')));
    report.throwIfFailed();
  }

  /** The shaders are the stages of one pipeline. */
  checkState(shaders: readonly Shader[], rootSignature: Binder | undefined, report: Report): void {
    const { state, device } = this;
    if (!state) return;
    const other = shaders.find((shader) => isLibrary(shader) || shader.entries[0].stage === 'compute');
    if (other) {
      const name = Object.keys(state).find((key) => !COMPUTE_FIELDS.includes(key)) as
        keyof PipelineState | undefined;
      const place = name && state[name]?.place;
      const kind = isLibrary(other) ? 'library' : 'compute shader';
      const notes = [{ place: other.place, message: `this is a ${kind}` }];
      if (place)
        report.error(
          'state-stages',
          place,
          `${name} is for a graphics pipeline, which a ${kind} cannot be in`,
          notes,
        );
      return;
    }
    const stages = Object.fromEntries(shaders.map(stageShaderOf).map((one) => [one.stage ?? '', one]));
    const leftOut = new Set<string>();
    for (const rule of STATE_RULES) rule({ state, device, stages, rootSignature, report, leftOut });
    if (leftOut.size > 0) {
      const message = `${list([...leftOut], 'and')} ${leftOut.size === 1 ? 'is' : 'are'} left out, and so not checked`;
      report.note('pipeline-unchecked', this.placeOf('state'), message);
    }
  }

  /** `given` are the root signatures that the application binds the files with. */
  checkDevice(files: readonly Shader[], given: readonly Binder[], report: Report): void {
    const { state, device } = this;
    if (!device) return;
    const isBound = given.some(({ isLocal }) => !isLocal);
    const all = [
      ...files.map((file) => ({ place: file.place, needs: shaderNeeds(file, device, isBound) })),
      ...given.map(({ name, signature }) => ({ place: { name }, needs: signatureNeeds(signature, device) })),
      ...(state ? [{ place: this.placeOf('state'), needs: stateNeeds(state) }] : []),
    ];
    checkDevice(device, this.placeOf('device'), all, report);
  }

  private placeOf(which: keyof ApplicationFiles): BinaryPlace {
    return { name: this.files[which]?.name ?? which };
  }
}
