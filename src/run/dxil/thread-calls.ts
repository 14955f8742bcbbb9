/** The operations that are about threads, waves and barriers, and those on scalars that have no single row. */
import { isFloat, type ScalarType } from '../numbers.ts';
import { toBits, unsigned, type Combiner } from '../operations.ts';
import { FENCE, type Exchange } from '../thread.ts';
import * as waves from '../waves.ts';
import type { Call, Intrinsics } from './call.ts';

function exchange(call: Call, how: Exchange, count = 1, first = 0, operands?: string): string {
  const { emitter } = call;
  const offered = Array.from({ length: count }, (_, at) => call.argument(first + at));
  const values = operands ?? offered.map((value) => emitter.value(value)).join();
  emitter.emit(`t.operands=[${values}];t.origin=${emitter.origin(...offered)};`);
  emitter.meet(how);
  return 't.result';
}

export function derivativeOf(call: Call, at: number, axis: number, isFine: boolean): string {
  return exchange(
    call,
    waves.derivative(call.emitter.combiner('fsub', call.typeOf(at)), axis, isFine),
    1,
    at,
  );
}

function combinerOf(call: Call, name: string, isUnsigned = false): Combiner {
  const float = isFloat(call.type);
  const extreme = name === 'Min' || name === 'Max';
  return call.emitter.combiner(
    `${extreme ? (float ? 'F' : isUnsigned ? 'U' : 'I') : float ? 'f' : ''}${name}`,
    call.type,
  );
}

function scan(call: Call, kind: typeof waves.prefix, name: string, count: number): string {
  const identity = name === 'mul' ? 1 : name === 'and' ? -1 : 0;
  return exchange(
    call,
    kind(combinerOf(call, name), call.type === 'i64' ? BigInt(identity) : identity),
    count,
  );
}

function barrier({ emitter }: Call, waits: number, shared: number, resources: number): undefined {
  emitter.emit(`d.fences|=${(shared && FENCE.shared) | (resources && FENCE.resources)};`);
  if (!waits) return;
  emitter.emit(`t.turn=${emitter.turn};`);
  emitter.meet();
}

const axisOf = (call: Call): number => (call.constant(0) < 3 ? call.constant(0) : call.emitter.refuse());
const vote = (call: Call, name: string): Combiner => call.emitter.combiner(name, 'i1');

/** The result of each of these depends on other lanes. */
export const WAVE_CALLS: Intrinsics = {
  WaveIsFirstLane: (call) => exchange(call, waves.isFirstLane, 0),
  WaveAnyTrue: (call) => exchange(call, waves.reduce(vote(call, 'or'))),
  WaveAllTrue: (call) => exchange(call, waves.reduce(vote(call, 'and'))),
  WaveActiveAllEqual: (call) => exchange(call, waves.allEqual, 1, 0, call.emitter.operand(call.argument(0))),
  WaveActiveBallot: (call) => call.members(exchange(call, waves.ballot)),
  WaveMatch: (call) => call.members(exchange(call, waves.match, 1, 0, toBits(call.typeOf(0), call.value(0)))),
  WaveReadLaneAt: (call) => exchange(call, waves.readLane, 2),
  WaveReadLaneFirst: (call) => exchange(call, waves.readFirst),
  WaveActiveOp: (call) =>
    exchange(
      call,
      waves.reduce(combinerOf(call, ['add', 'mul', 'Min', 'Max'][call.constant(1)], call.constant(2) === 1)),
    ),
  WaveActiveBit: (call) =>
    exchange(call, waves.reduce(combinerOf(call, ['and', 'or', 'xor'][call.constant(1)]))),
  WaveAllBitCount: (call) => exchange(call, waves.reduce(combinerOf(call, 'add'))),
  WavePrefixOp: (call) => scan(call, waves.prefix, ['add', 'mul'][call.constant(1)], 1),
  WavePrefixBitCount: (call) => scan(call, waves.prefix, 'add', 1),
  WaveMultiPrefixOp: (call) =>
    scan(call, waves.maskedPrefix, ['add', 'and', 'or', 'xor', 'mul'][call.constant(5)], 5),
  WaveMultiPrefixBitCount: (call) => scan(call, waves.maskedPrefix, 'add', 5),
  QuadReadLaneAt: (call) => exchange(call, waves.readQuadLane, 2),
  QuadOp: (call) => exchange(call, waves.readAcross(call.constant(1) + 1)),
  QuadVote: (call) => exchange(call, waves.reduceQuad(vote(call, call.constant(1) ? 'and' : 'or'))),
  DerivCoarseX: (call) => derivativeOf(call, 0, 1, false),
  DerivCoarseY: (call) => derivativeOf(call, 0, 2, false),
  DerivFineX: (call) => derivativeOf(call, 0, 1, true),
  DerivFineY: (call) => derivativeOf(call, 0, 2, true),
};

export const BARRIER_CALLS: Intrinsics = {
  Barrier: (call) => barrier(call, call.constant(0) & 1, call.constant(0) & 8, call.constant(0) & 6),
  BarrierByMemoryType: (call) =>
    barrier(call, call.constant(1) & 1, call.constant(0) & 2, call.constant(0) & 1),
  BarrierByMemoryHandle: (call) => barrier(call, call.constant(1) & 1, 0, 1),
};

const convert =
  (to: ScalarType, isSigned: boolean) =>
  (call: Call): string =>
    call.emitter.operations.convert('f64', to, call.value(0), isSigned);

export const PLAIN_CALLS: Intrinsics = {
  ThreadId: (call) => `(d.group[${axisOf(call)}]*d.program.threads[${axisOf(call)}]+t.id[${axisOf(call)}]|0)`,
  GroupId: (call) => `d.group[${axisOf(call)}]|0`,
  ThreadIdInGroup: (call) => `t.id[${axisOf(call)}]|0`,
  FlattenedThreadIdInGroup: () => 't.index',
  WaveGetLaneIndex: () => 't.lane',
  WaveGetLaneCount: () => 'd.waveSize',
  IsHelperLane: () => '0',
  CheckAccessFullyMapped: (call) => `${call.value(0)}&1`,
  LegacyDoubleToFloat: convert('f32', true),
  LegacyDoubleToSInt32: convert('i32', true),
  LegacyDoubleToUInt32: convert('i32', false),
  SplitDouble: (call) => ['low', 'high'].map((half) => `${half}(${toBits('f64', call.value(0))})`),
  UAddc(call) {
    const sum = `${unsigned('i32', call.value(0))}+${unsigned('i32', call.value(1))}`;
    return [`${sum}|0`, `${sum}>0xffffffff?1:0`];
  },
  Unpack4x8: (call) =>
    [24, 16, 8, 0].map((above) => `${call.value(1)}<<${above}${call.constant(0) ? '>>' : '>>>'}24`),
  Pack4x8(call) {
    const [low, high] =
      [
        [-Infinity, Infinity],
        [0, 255],
        [-128, 127],
      ].at(call.constant(0)) ?? call.emitter.refuse();
    return [0, 1, 2, 3]
      .map((at) => `(Math.min(Math.max(${call.value(1 + at)},${low}),${high})&255)<<${8 * at}`)
      .join('|');
  },
};
