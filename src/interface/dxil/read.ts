/** The interface of a shader model 6 container. It comes from the program, and from the labels only where there is none. */
import { newContainer } from '../../container/container.ts';
import { PartReader } from '../../container/part-reader.ts';
import { FEATURES, readFeatures } from '../../container/parts/features.ts';
import { readPsv } from '../../container/parts/psv0.ts';
import { readRuntimeData, type RuntimeFunction } from '../../container/parts/rdat.ts';
import { formatProfile, STAGES, type Profile, type Stage } from '../../container/profile.ts';
import { featuresOf } from '../../derive/dxil/features.ts';
import { usedFlags } from '../../derive/dxil/flags.ts';
import { obstacleIn, signatureParts } from '../../derive/dxil/parts.ts';
import { runtimeDataOf } from '../../derive/dxil/runtime-data.ts';
import type { FunctionDefinition, Module, Value } from '../../dxil/ir/model.ts';
import type { StructType } from '../../dxil/ir/types.ts';
import { readable } from '../../dxil/ir/strings.ts';
import type { EntryPoint } from '../../dxil/metadata/model.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import type { RootSignature } from '../../rootsig/model.ts';
import { decodeRts0 } from '../../rootsig/rts0.ts';
import { symbolName } from '../describe.ts';
import { EMPTY_ENTRY, type Entry, type Layout, type NodeAttributes, type ShaderInterface } from '../model.ts';
import { readSignatures, type Signatures } from '../signatures.ts';
import { labelsOf } from '../uses.ts';
import { CallGraph, structBehind } from './calls.ts';
import { Modules } from './modules.ts';
import { readNode } from './nodes.ts';
import { moduleSignatures, pipelineSettings, settingsOf } from './properties.ts';
import { libraryResources, moduleResources, pipelineResources, undeclaredResources } from './resources.ts';
import { Structs } from './structs.ts';
import { subobjectOf } from './subobjects.ts';

const TAKES_PAYLOAD: readonly (Stage | undefined)[] = ['anyhit', 'closesthit', 'miss', 'callable'];
/** The operations that hand a struct to another shader. */
const SENDERS = {
  traces: ['traceRay', 'hitObject_TraceRay', 'hitObject_Invoke'],
  reports: ['reportHit', 'hitObject_FromRayQueryWithAttrs'],
  calls: ['callShader'],
};
/** RDAT keeps hints for the linker in the bits after the features. */
const FEATURE_NAMES: ReadonlySet<string> = new Set(FEATURES.map(({ name }) => name));

/** A mangled name starts with a byte that keeps LLVM from changing it. */
const symbolOf = (name: string): string => name.replace('\x01', '');
const sorted = (items: Iterable<string>): string[] => [...new Set(items)].sort();

/** What a module's metadata and code say about its functions. */
class ModuleEntries {
  private readonly graph = new CallGraph();
  private readonly modules: Modules;
  private readonly structs: Structs;

  constructor(modules: Modules, structs: Structs) {
    this.modules = modules;
    this.structs = structs;
  }

  reach(own: Value | undefined, point: EntryPoint | undefined): FunctionDefinition[] {
    return this.graph.reach([own, point?.hull?.patchConstantFunction]);
  }

  private records(types: readonly StructType[]): Layout[] {
    const layouts = types.map((type) => this.structs.record(type));
    const byText = new Map(layouts.map((one) => [JSON.stringify({ ...one, structName: '' }), one]));
    return [...byText.keys()].sort().flatMap((text) => byText.get(text) ?? []);
  }

  ofEntryPoint(point: EntryPoint, functions: readonly FunctionDefinition[]): Partial<Entry> {
    // DXC records the size of a mesh payload even when the code never touches the payload.
    const size = point.stage === 'mesh' || point.stage === 'amplification' ? point.payloadBytes : 0;
    const types = size > 0 ? this.graph.structsOf(functions, 'getMeshPayload', 'dispatchMesh') : [];
    return {
      ...settingsOf(point),
      ...(size > 0 && { payload: { ...this.records(types).at(0), size } }),
    };
  }

  node(own: RuntimeFunction, functions: readonly FunctionDefinition[]): NodeAttributes | undefined {
    const { structs, modules } = this;
    const memberNames = (name: string): readonly string[] | undefined =>
      structs.memberNames(name) ?? modules.debugMemberNames(name);
    return readNode(own, { functions, structs, memberNames });
  }

  ofCode(functions: readonly FunctionDefinition[]): Partial<Entry> {
    const sent = (operations: string[]): Layout[] =>
      this.records(this.graph.structsOf(functions, ...operations));
    return {
      traces: sent(SENDERS.traces),
      reports: sent(SENDERS.reports),
      calls: sent(SENDERS.calls),
    };
  }

  ofParameters({ signature }: FunctionDefinition, point: EntryPoint | undefined): Partial<Entry> {
    const layouts = signature.parameters
      .flatMap((type) => structBehind(type) ?? [])
      .map((one) => this.structs.record(one));
    // Direct3D compares the declared sizes with its limits, and they may be more than the structs need.
    const atLeast = (size: number, layout: Layout | undefined): Layout | undefined =>
      layout && { ...layout, size: Math.max(size, layout.size ?? 0) };
    if (point && TAKES_PAYLOAD.includes(point.stage))
      return {
        payload: atLeast(point.payloadBytes, layouts.at(0)),
        attributes: atLeast(point.attributeBytes, layouts.at(1)),
      };
    return (point?.stage ?? 'library') === 'library' ? { parameters: layouts } : {};
  }
}

/** A shader's container that has lost its program, or whose program names no entry point. */
function labelledShader(parts: PartReader, profile: Profile | undefined): Entry {
  const psv = parts.read('PSV0', (part) => readPsv(part, profile?.stage));
  const stage = profile?.stage ?? psv?.stage;
  const size = psv?.info.payloadSizeInBytes;
  return {
    ...EMPTY_ENTRY,
    ...(psv && pipelineSettings(psv)),
    ...(size ? { payload: { size } } : {}),
    ...readSignatures(parts, stage),
    stage,
    features: parts.read('SFI0', readFeatures) ?? [],
  };
}

/** As the signature parts that the program calls for have them, so that they compare with those of DXBC. */
function shaderSignatures(
  { file }: PartReader,
  program: Module,
  point: EntryPoint,
  structs: Structs,
): Signatures {
  if (obstacleIn(program)) return moduleSignatures(point, structs);
  return readSignatures(new PartReader(file, newContainer(signatureParts(program, point))), point.stage);
}

function readShader(
  parts: PartReader,
  modules: Modules,
  structs: Structs | undefined,
  profile?: Profile,
): Entry {
  const { program, code } = modules;
  const point = program && metadataOf(program).entryPoints.at(0);
  if (!program || !point || !structs) return labelledShader(parts, profile);
  const entries = new ModuleEntries(modules, structs);
  const functions = entries.reach(point.function, point);
  // The hardware must have what the code uses, and Direct3D also asks for what the flags declare.
  const flags = new Set([...point.flags, ...(code ? usedFlags(code) : [])]);
  return {
    ...EMPTY_ENTRY,
    ...entries.ofEntryPoint(point, functions),
    ...entries.ofCode(functions),
    ...shaderSignatures(parts, program, point, structs),
    stage: profile?.stage,
    features: featuresOf(flags),
    entryPoint: point.name,
  };
}

/** DXC leaves a function's root signature in the reflection module alone. */
function rootSignaturesOf(parts: PartReader, module: Module): Map<string, RootSignature> {
  return new Map(
    metadataOf(module).entryPoints.flatMap(({ name, rootSignature }) =>
      rootSignature ? [[name, decodeRts0(parts.file.child(rootSignature, 'STAT'))] as const] : [],
    ),
  );
}

/** `labels` name the resources of RDAT's table. */
function runtimeFacts(reached: readonly RuntimeFunction[], labels: readonly string[]): Partial<Entry> {
  return {
    uses: sorted(reached.flatMap((one) => one.resources).flatMap((index) => labels.at(index) ?? [])),
    imports: sorted(reached.flatMap(({ dependencies }) => dependencies.map(symbolOf))),
    features: [...FEATURE_NAMES].filter((name) => reached.some(({ features }) => features.includes(name))),
  };
}

function namesOf(mangledName: string, stage: Stage): Pick<Entry, 'name' | 'stage' | 'symbol'> {
  const symbol = symbolOf(mangledName);
  return { name: symbolName(symbol), stage, symbol: stage === 'library' ? symbol : undefined };
}

/** Without a module, RDAT gives the sizes of structs and no layouts. */
function runtimeEntry(own: RuntimeFunction, labels: readonly string[]): Entry {
  const sized = (size: number): Layout | undefined => (size > 0 ? { size } : undefined);
  return {
    ...EMPTY_ENTRY,
    ...namesOf(own.mangledName, STAGES.find(({ name }) => name === own.stage)?.name ?? 'library'),
    ...runtimeFacts([own], labels),
    payload: sized(own.payloadBytes),
    attributes: sized(own.attributeBytes),
    node: readNode(own),
  };
}

function readFunctions(
  parts: PartReader,
  modules: Modules,
  structs: Structs | undefined,
  runtime: readonly RuntimeFunction[],
  labels: readonly string[],
): Entry[] {
  const { program, reflection } = modules;
  if (!program || !reflection || !structs) return runtime.map((own) => runtimeEntry(own, labels));
  const entries = new ModuleEntries(modules, structs);
  const points = new Map(metadataOf(program).entryPoints.map((point) => [point.function, point]));
  const patchConstantFunctions = new Set([...points.values()].map(({ hull }) => hull?.patchConstantFunction));
  const records = new Map(runtime.map((own) => [own.mangledName, own]));
  const rootSignatures = rootSignaturesOf(parts, reflection);
  const isExported = (own: FunctionDefinition): boolean =>
    own.blocks.length > 0 && own.linkage.keyword !== 'internal' && !patchConstantFunctions.has(own);
  return program.functions
    .filter((own) => points.has(own) || isExported(own))
    .map((own) => {
      const point = points.get(own);
      const stage = point?.stage ?? 'library';
      const functions = entries.reach(own, point);
      const record = records.get(readable(own.name));
      return {
        ...EMPTY_ENTRY,
        ...namesOf(readable(own.name), stage),
        ...(point && { ...entries.ofEntryPoint(point, functions), ...moduleSignatures(point, structs) }),
        ...entries.ofCode(functions),
        ...entries.ofParameters(own, point),
        ...runtimeFacts(
          functions.flatMap(({ name }) => records.get(readable(name)) ?? []),
          labels,
        ),
        node: record && entries.node(record, functions),
        rootSignature: point && rootSignatures.get(point.name),
      };
    });
}

function profileOf(parts: PartReader, program: Module | undefined): Profile | undefined {
  const { stage, shaderModel } = program ? metadataOf(program) : {};
  return stage && shaderModel
    ? { stage, major: shaderModel.major, minor: shaderModel.minor }
    : parts.profile();
}

export function readDxil(parts: PartReader): ShaderInterface {
  const modules = new Modules(parts);
  const { program, code, reflection } = modules;
  const profile = profileOf(parts, program);
  const structs = reflection && new Structs(reflection);
  const declared = program && structs && moduleResources(program, structs, reflection);
  const undeclared = code ? undeclaredResources(code) : [];
  // A stripped library keeps some annotations, and -Qkeep_reflect_in_dxil keeps a shader's.
  const isStripped =
    !parts.part('STAT', 'ILDB') && (profile?.stage === 'library' || !structs?.hasAnnotations);
  const common = { profile: profile && formatProfile(profile), isStripped, classes: [] };
  const table = parts.part('RDAT');
  if (profile ? profile.stage !== 'library' : !table) {
    const psv = declared ? undefined : parts.read('PSV0', (part) => readPsv(part, profile?.stage));
    const resources = [...(declared ?? (psv ? pipelineResources(psv) : [])), ...undeclared];
    return { ...common, resources, entries: [readShader(parts, modules, structs, profile)], subobjects: [] };
  }
  const stored = table && parts.once(table, readRuntimeData);
  const runtime = code ? runtimeDataOf(code, stored?.subobjects ?? []) : stored;
  const resources = [...(declared ?? libraryResources(stored?.resources ?? [])), ...undeclared];
  const labels = [...labelsOf(resources).values()];
  return {
    ...common,
    resources,
    entries: readFunctions(parts, modules, structs, runtime?.functions ?? [], labels),
    subobjects: table && stored ? stored.subobjects.map((one) => subobjectOf(one, table)) : [],
  };
}
