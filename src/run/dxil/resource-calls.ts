/** The operations on resources. A handle is the `Descriptor` itself. */
import { RESOURCE_CLASSES, RESOURCE_KINDS } from '../../container/parts/resource-kinds.ts';
import { integerOf, integersOf } from '../../dxil/ir/constants.ts';
import type { Value } from '../../dxil/ir/model.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { ofBits, toBits, unsigned } from '../operations.ts';
import { requireShape, type Shape } from '../resources.ts';
import { gather, levelOfDetail, reportedLevel, sample } from '../sampling.ts';
import type { Call, Intrinsics } from './call.ts';
import type { Emitter } from './emitter.ts';
import { intrinsicOf } from './sites.ts';
import { derivativeOf } from './thread-calls.ts';

const SHAPES: Readonly<Record<string, Shape | undefined>> = {
  RawBuffer: 'raw or structured buffer',
  StructuredBuffer: 'raw or structured buffer',
  TypedBuffer: 'typed buffer',
  Texture2D: 'texture',
  CBuffer: 'constant buffer',
  Sampler: 'sampler',
};
const ATOMICS = ['add', 'and', 'or', 'xor', 'IMin', 'IMax', 'UMin', 'UMax', 'xchg'];
const CHANNELS = [0, 1, 2, 3];
const IS_UAV = 0x1000;
/** The fifth member of a result, for `CheckAccessFullyMapped`. */
const MAPPED = '1';

interface Properties {
  readonly kind: string;
  readonly stride: number;
  readonly isWritable: boolean;
  readonly space: number;
}

function propertiesOf(emitter: Emitter, handle: Value): Properties {
  const sources = new Set([handle]);
  for (const value of sources) {
    if (value.kind !== 'instruction') continue;
    const operands: readonly Value[] = value.operation.operands;
    const name = intrinsicOf(value.operation);
    if (name === 'AnnotateHandle') {
      const [basic = 0, stride = 0] = integersOf(operands[2]);
      return {
        kind: RESOURCE_KINDS.at(basic & 255) ?? 'Invalid',
        stride,
        isWritable: (basic & IS_UAV) !== 0,
        space: 0,
      };
    }
    if (name !== 'CreateHandle') {
      for (const operand of operands) if (operand.type === handle.type) sources.add(operand);
      continue;
    }
    const [wanted, id] = [RESOURCE_CLASSES[integerOf(operands[1]) ?? 0], integerOf(operands[2])];
    const found = metadataOf(emitter.module).resources.find((one) => one.class === wanted && one.id === id);
    const kind =
      wanted === 'Sampler' ? wanted : wanted === 'CBV' && found?.kind !== 'TBuffer' ? 'CBuffer' : found?.kind;
    if (found && kind) return { ...found, kind, isWritable: wanted === 'UAV' };
  }
  return emitter.refuse('a handle whose resource is not declared');
}

const subject = (call: Call): Properties => propertiesOf(call.emitter, call.argument(0));

function checked({ emitter, who }: Call, descriptor: string): string {
  const { kind, isWritable } = propertiesOf(emitter, emitter.current);
  const shape = SHAPES[kind] ?? emitter.refuse(`a shader that uses a ${kind}`);
  return `${emitter.link(requireShape)}(${who},${descriptor},'${shape}',${isWritable})`;
}

function find(call: Call, table: string | undefined, space: number, at: number): string {
  return `d.bindings.find(${call.who},'${table ?? call.emitter.refuse()}',${space},${unsigned('i32', call.address(at))})`;
}

/** In bytes for a raw or structured buffer, and otherwise in elements. */
function place(call: Call, at: number, mip = '0'): { isTyped: boolean; where: string } {
  const { kind, stride } = subject(call);
  const first = call.address(at);
  let where = unsigned('i32', first);
  if (kind === 'Texture2D') where = `${call.value(0)}.texel(${first},${call.address(at + 1)},${mip})`;
  if (kind === 'StructuredBuffer') where += `*${stride}+${unsigned('i32', call.address(at + 1))}`;
  return {
    isTyped: kind === 'Texture2D' || kind === 'TypedBuffer',
    where: call.emitter.assign(`a${call.emitter.site}`, where),
  };
}

function loadBytes(call: Call, where: string, count: number): string[] {
  const { emitter, who, type } = call;
  const stored = emitter.storedType(type);
  const size = emitter.sizeOf(stored);
  return Array.from({ length: count }, (_, at) =>
    emitter.convert(
      stored,
      type,
      ofBits(stored, `${call.value(0)}.memory.load(${who},${where}+${at * size},${size})`),
    ),
  );
}

function loadTyped(call: Call, where: string): string[] {
  return [
    ...CHANNELS.map((at) => `${call.value(0)}.read(${call.who},${where},${at},'${call.type}')`),
    MAPPED,
  ];
}

function load(call: Call): string[] {
  const { isTyped, where } = place(call, 1);
  return isTyped ? loadTyped(call, where) : [...loadBytes(call, where, 4), MAPPED];
}

function store(call: Call, first: number): undefined {
  const { emitter, who } = call;
  const { isTyped, where } = place(call, 1);
  const [view, type] = [call.value(0), call.typeOf(first)];
  const stored = emitter.storedType(type);
  const size = emitter.sizeOf(stored);
  for (const at of CHANNELS.filter((channel) => (call.constant(first + 4) >> channel) & 1)) {
    const value = call.output(first + at);
    emitter.emit(
      isTyped
        ? `${view}.write(${who},${where},${at},'${type}',${value});`
        : `${view}.memory.store(${who},${where}+${at * size},${size},${toBits(stored, emitter.convert(type, stored, value))});`,
    );
  }
}

function atomic(call: Call, at: number, name: string, operands: readonly number[]): string {
  const { isTyped, where } = place(call, at);
  const [view, combine] = [call.value(0), call.emitter.link(call.emitter.combiner(name, call.type))];
  const values = operands.map((operand) => call.output(operand)).join();
  return `${view}.memory.atomic(${call.who},${isTyped ? `${view}.addressOf(${where})` : where},${combine},${values})`;
}

function lookup(call: Call, reference?: number): string {
  const [u, v, x, y] = [2, 3, 6, 7].map((at) => call.address(at));
  const compared = reference === undefined ? '' : `,reference:${call.address(reference)}`;
  return `{view:${call.value(0)},sampler:${call.value(1)},type:'${call.type}',u:${u},v:${v},offsets:[${x},${y}]${compared}}`;
}

function levelFrom(call: Call, changes: readonly string[]): string {
  return `${call.emitter.link(levelOfDetail)}(${call.value(0)},${changes.join()})`;
}

function implicitLevel(call: Call): string {
  const { emitter } = call;
  const changes = [1, 2].flatMap((axis) =>
    [2, 3].map((at) => {
      const change = emitter.assign(`g${axis}${at}`, derivativeOf(call, at, axis, false));
      emitter.emit(`if(t.origin)t.rejectUninitialized(${emitter.site},t.origin,'address');`);
      return change;
    }),
  );
  return levelFrom(call, changes);
}

const gradientLevel = (call: Call, first: number): string =>
  levelFrom(
    call,
    [0, 1, 3, 4].map((at) => call.address(first + at)),
  );

function sampled(call: Call, level: string, clamp?: number, reference?: number): string[] {
  const { emitter, who, type } = call;
  const least = clamp === undefined ? '0' : call.address(clamp);
  const channels = call.members(
    `${emitter.link(sample)}(${who},${lookup(call, reference)},${level},${least})`,
  );
  const rounded = (value: string): string =>
    emitter.convert('f64', type, emitter.operations.operand(type, value));
  return [...channels.map(rounded), MAPPED];
}

function gathered(call: Call, reference?: number): string[] {
  if (call.type === 'i64') call.emitter.refuse('a gather of 64-bit integers');
  return [
    ...call.members(
      `${call.emitter.link(gather)}(${call.who},${lookup(call, reference)},${call.constant(8)})`,
    ),
    MAPPED,
  ];
}

export const RESOURCE_CALLS: Intrinsics = {
  CreateHandle: (call) =>
    checked(
      call,
      find(call, 'tubs'[call.constant(0)], propertiesOf(call.emitter, call.emitter.current).space, 2),
    ),
  CreateHandleFromBinding(call) {
    const [, , space = 0, kind = 0] = integersOf(call.argument(0));
    return find(call, 'tubs'[kind], space, 1);
  },
  CreateHandleFromHeap: (call) => find(call, call.constant(1) ? 'samplers' : 'resources', 0, 0),
  AnnotateHandle: (call) => checked(call, call.value(0)),
  CBufferLoad: (call) => loadBytes(call, unsigned('i32', call.address(1)), 1)[0],
  CBufferLoadLegacy: (call) => loadBytes(call, `${unsigned('i32', call.address(1))}*16`, 8),
  BufferLoad: load,
  RawBufferLoad: load,
  BufferStore: (call) => store(call, 3),
  RawBufferStore: (call) => store(call, 3),
  TextureStore: (call) => store(call, 4),
  TextureLoad(call) {
    const [mip, x, y, dx, dy] = [1, 2, 3, 5, 6].map((at) => call.address(at));
    return loadTyped(call, `${call.value(0)}.texel(${x}+${dx},${y}+${dy},${mip})`);
  },
  BufferUpdateCounter: (call) => `${call.value(0)}.count(${call.who},${call.value(1)})`,
  AtomicBinOp: (call) => atomic(call, 2, ATOMICS[call.constant(1)], [5]),
  AtomicCompareExchange: (call) => atomic(call, 1, 'xchg', [5, 4]),
  GetDimensions(call) {
    const { kind, stride } = subject(call);
    return call.members(
      `${call.value(0)}.dimensions(${call.address(1)},${kind === 'StructuredBuffer' ? stride : 1})`,
    );
  },
  SampleLevel: (call) => sampled(call, call.address(9)),
  SampleGrad: (call) => sampled(call, gradientLevel(call, 9), 15),
  SampleCmpLevelZero: (call) => sampled(call, '0', undefined, 9),
  SampleCmpLevel: (call) => sampled(call, call.address(10), undefined, 9),
  SampleCmpGrad: (call) => sampled(call, gradientLevel(call, 10), 16, 9),
  TextureGather: (call) => gathered(call),
  TextureGatherCmp: (call) => gathered(call, 9),
};

/** These take derivatives across a quad. */
export const QUAD_SAMPLE_CALLS: Intrinsics = {
  Sample: (call) => sampled(call, implicitLevel(call), 9),
  SampleBias: (call) => sampled(call, `${implicitLevel(call)}+${call.address(9)}`, 10),
  SampleCmp: (call) => sampled(call, implicitLevel(call), 10, 9),
  SampleCmpBias: (call) => sampled(call, `${implicitLevel(call)}+${call.address(10)}`, 11, 9),
  CalculateLOD: (call) =>
    `${call.emitter.link(reportedLevel)}(${call.value(0)},${call.value(1)},${implicitLevel(call)},${call.value(5)})`,
};
