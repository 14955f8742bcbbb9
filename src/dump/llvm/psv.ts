import * as psv0 from '../../container/parts/psv0.ts';
import { RESOURCE_KINDS } from '../../container/parts/resource-kinds.ts';
import { STAGES } from '../../container/profile.ts';
import { words } from '../../support/words.ts';
import {
  boolean,
  converted,
  integer,
  listOf,
  record,
  text,
  u32,
  u8,
  type Node,
  type Shape,
} from '../../text/shape.ts';
import { at, enumeration } from './shapes.ts';

/** LLVM 22 knows no later version. */
export const LATEST_VERSION = 3;
export const COMPONENT_TYPES = enumeration(words`
  Unknown UInt32 SInt32 Float32 UInt16 SInt16 Float16 UInt64 SInt64 Float64
`);

const STREAMS = [0, 1, 2, 3];
const numbers = listOf(u32);
const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

const elements = listOf(
  record<psv0.PsvElement>({
    name: at('Name', text),
    indices: at('Indices', listOf(u32, 0xff)),
    row: at('StartRow', u8),
    columns: at('Cols', integer(0xf)),
    column: at('StartCol', integer(3)),
    allocated: at('Allocated', boolean),
    kind: at('Kind', enumeration(psv0.SEMANTIC_KINDS)),
    componentType: at('ComponentType', COMPONENT_TYPES),
    interpolation: at('Interpolation', enumeration(psv0.INTERPOLATION_MODES)),
    dynamicMask: at('DynamicMask', integer(0xf)),
    stream: at('Stream', integer(3)),
  }),
  0xff,
);

const resourceFlags = converted(
  record({ UsedByAtomic64: boolean }),
  (flags: number) => ({ UsedByAtomic64: (flags & 1) === 1 }),
  (shown) => Number(shown.UsedByAtomic64),
);
const resources = listOf(
  record<psv0.PsvResource>({
    type: at('Type', enumeration(psv0.PSV_RESOURCE_TYPES)),
    space: at('Space', u32),
    first: at('LowerBound', u32),
    last: at('UpperBound', u32),
    kind: at('Kind', enumeration(RESOURCE_KINDS), 0),
    flags: at('Flags', resourceFlags, 0),
  }),
);

/** LLVM's key for each table that it has. A key without a stream number in our name holds one list for each stream. */
function tableKeys({
  stage,
  usesViewID,
}: Pick<psv0.Psv, 'stage' | 'usesViewID'>): [key: string, name: string, byStream: boolean][] {
  const all: [string, string, boolean, unknown][] = [
    ['OutputVectorMasks', 'viewIdToOutput', true, usesViewID],
    ['PatchOrPrimMasks', 'viewIdToPatchConstant', false, usesViewID && stage === 'hull'],
    ['InputOutputMap', 'inputToOutput', true, true],
    ['InputPatchMap', 'inputToPatchConstant', false, stage === 'hull'],
    ['PatchOutputMap', 'patchConstantToOutput', false, stage === 'domain'],
  ];
  return all.filter((entry) => entry[3]).map(([key, name, byStream]) => [key, name, byStream]);
}

function show(psv: psv0.Psv): object {
  const version = Math.min(psv.version, LATEST_VERSION);
  const from = (first: number, fields: object): object => (version >= first ? fields : {});
  const table = (name: string): readonly number[] => psv.dependencies[name] ?? [];
  return {
    Version: version,
    ShaderStage: STAGES.findIndex(({ name }) => name === psv.stage),
    ...Object.fromEntries(Object.entries(psv.info).map(([name, value]) => [capitalized(name), value])),
    MinimumWaveLaneCount: psv.minWaveLanes,
    MaximumWaveLaneCount: psv.maxWaveLanes,
    ...from(1, {
      UsesViewID: psv.usesViewID,
      SigInputVectors: psv.inputVectors,
      SigOutputVectors: psv.outputVectors,
    }),
    ...from(2, { NumThreadsX: psv.threads[0], NumThreadsY: psv.threads[1], NumThreadsZ: psv.threads[2] }),
    ...from(3, { EntryName: psv.entryPoint }),
    ResourceStride: version >= 2 ? 24 : 16,
    Resources: (resources.show(psv.resources) as Record<string, unknown>[]).map(
      ({ Kind, Flags, ...rest }) => ({ ...rest, ...from(2, { Kind, Flags }) }),
    ),
    ...from(1, {
      SigInputElements: elements.show(psv.inputs),
      SigOutputElements: elements.show(psv.outputs),
      SigPatchOrPrimElements: elements.show(psv.patchConstants),
      ...Object.fromEntries(
        tableKeys(psv).map(([key, name, byStream]) => [
          key,
          byStream ? STREAMS.map((stream) => table(name + stream)) : table(name),
        ]),
      ),
    }),
  };
}

function read(node: Node): psv0.Psv {
  const get = <T>(key: string, shape: Shape<T>, fallback: T): T =>
    node.child(key).value === undefined ? fallback : shape.read(node.child(key));
  const version = integer(LATEST_VERSION).read(node.child('Version'));
  const stage = STAGES[integer(STAGES.length - 1).read(node.child('ShaderStage'))].name;
  const fields = {
    version,
    stage,
    info: Object.fromEntries(
      psv0.stageFields(stage, version).map((name) => [name, get(capitalized(name), u32, 0)]),
    ),
    minWaveLanes: get('MinimumWaveLaneCount', u32, 0),
    maxWaveLanes: get('MaximumWaveLaneCount', u32, 0),
    usesViewID: get('UsesViewID', u8, 0),
    inputVectors: get('SigInputVectors', u8, 0),
    outputVectors: get('SigOutputVectors', listOf(u8, 4, 4), [0, 0, 0, 0]),
    threads: ['X', 'Y', 'Z'].map((axis) => get(`NumThreads${axis}`, u32, 0)),
    entryPoint: get('EntryName', text, ''),
    groupSharedBytes: 0,
    resources: get('Resources', resources, []),
    inputs: get('SigInputElements', elements, []),
    outputs: get('SigOutputElements', elements, []),
    patchConstants: get('SigPatchOrPrimElements', elements, []),
  };
  const tables = tableKeys(fields).flatMap(([key, name, byStream]) =>
    byStream
      ? get(key, listOf(numbers, 4), []).map((table, stream) => [name + stream, table] as const)
      : [[name, get(key, numbers, [])] as const],
  );
  return { ...fields, dependencies: Object.fromEntries(tables) };
}

export const psvShape: Shape<psv0.Psv> = { show, read };
