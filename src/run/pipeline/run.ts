/** Runs a pipeline file of llvm/offload-test-suite. */
import type { Region } from '../../binary/region.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { plural, quote } from '../../diagnostics/phrases.ts';
import type { SourceFile } from '../../diagnostics/source.ts';
import { loadProgram } from '../load.ts';
import { dispatch, requireMemory, type Settings } from '../machine.ts';
import { Binder, readSampler } from './bind.ts';
import { readBuffer } from './buffers.ts';
import { parseFields, type Field } from './field.ts';
import { plainBuffer, printDocument } from './print.ts';
import { readExpectation, type Expectation } from './results.ts';
import { applyRootSignature } from './root-signature.ts';

const MAX_GROUPS = 65535;
/** The memory that printing a byte takes. */
const PRINTING_COST = 100;
const NOT_RUN = [
  'Bindings',
  'PushConstants',
  'AccelerationStructures',
  'RayTracingPipelineConfig',
  'HitGroups',
  'ShaderBindingTable',
] as const;

export interface FinishedPipeline {
  readonly warnings: readonly Diagnostic[];
  readonly expectations: readonly Expectation[];
  /** The file again, with the buffers as the run left them. */
  print(): string;
}

function requireCompute(field: Field, given: number): void {
  const shaders = field.items();
  for (const shader of shaders) {
    const { Stage, SpecializationConstants } = shader.fields(['Stage', 'Entry'], ['SpecializationConstants']);
    if (Stage.text() !== 'Compute')
      Stage.fail(
        `dxtool does not run the stage ${quote(Stage.text())}; it runs only 'Compute'`,
        'run-unsupported',
      );
    SpecializationConstants?.fail(
      "dxtool does not run with Vulkan's 'SpecializationConstants'",
      'run-unsupported',
    );
  }
  if (shaders.length !== 1) field.fail(`a compute pipeline has one shader, not ${shaders.length}`);
  if (given !== 1) field.fail(`the pipeline has one shader, but the command names ${plural(given, 'file')}`);
}

function byName<T extends { readonly name: string }>(
  list: Field | undefined,
  read: (field: Field) => T,
): Map<string, T> {
  const all = new Map<string, T>();
  for (const field of list?.items() ?? []) {
    const item = read(field);
    if (all.has(item.name)) field.fail(`${list?.key} has ${quote(item.name)} twice`);
    all.set(item.name, item);
  }
  return all;
}

function readGroups(field: Field | undefined): number[] {
  const counts = field?.fields([], ['DispatchGroupCount']).DispatchGroupCount;
  if (counts && counts.items().length !== 3) counts.fail("'DispatchGroupCount' must have three numbers");
  return counts?.items().map((count) => count.count(0, MAX_GROUPS)) ?? [1, 1, 1];
}

export function runPipeline(
  source: SourceFile,
  shaders: readonly Region[],
  settings: Settings,
  { willPrint = false } = {},
): FinishedPipeline {
  const fields = parseFields(source).fields(
    ['Shaders', 'Buffers', 'DescriptorSets'],
    ['RuntimeSettings', 'Samplers', 'Results', 'DispatchParameters', ...NOT_RUN],
  );
  requireCompute(fields.Shaders, shaders.length);
  for (const key of NOT_RUN)
    fields[key]?.fail(`dxtool does not run a pipeline that has ${quote(key)}`, 'run-unsupported');
  let reserved = 0;
  const buffers = byName(fields.Buffers, (field) =>
    readBuffer(field, (bytes) =>
      requireMemory(source.name, (reserved += bytes * (willPrint ? PRINTING_COST : 1)), settings),
    ),
  );
  const expectations = (fields.Results?.items() ?? []).map((field) => readExpectation(field, buffers));
  const groups = readGroups(fields.DispatchParameters);
  const binder = new Binder(buffers, byName(fields.Samplers, readSampler));
  for (const set of fields.DescriptorSets.items())
    for (const resource of set.fields(['Resources']).Resources.items()) binder.resource(resource);

  const program = loadProgram(shaders[0]);
  const parameters = fields.RuntimeSettings?.fields([], ['DirectX']).DirectX?.fields(
    [],
    ['RootParameters'],
  ).RootParameters;
  const registers = applyRootSignature(shaders[0], binder.bindings);
  if (parameters) binder.rootParameters(parameters, registers);
  const warnings = dispatch(program, binder.bindings, groups, settings);
  for (const [buffer, views] of binder.counted) buffer.counters = views.map(({ counter }) => counter ?? 0);

  const print = (): string => {
    const order = [
      'Shaders',
      'RuntimeSettings',
      'Buffers',
      'Samplers',
      'Results',
      'DescriptorSets',
      'DispatchParameters',
    ] as const;
    const entries = order.flatMap((key) => {
      const value = key === 'Buffers' ? [...buffers.values()].map(plainBuffer) : fields[key]?.plain();
      return value ? [[key, value] as const] : [];
    });
    return printDocument(Object.fromEntries(entries));
  };
  return { expectations, warnings, print };
}
