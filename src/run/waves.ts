/** What the active lanes of a wave give each other. A lane's value is its first operand. */
import type { Scalar } from './numbers.ts';
import type { Combiner } from './operations.ts';
import type { Exchange, Thread } from './thread.ts';

const valueOf = (lane: Thread): Scalar => lane.operands[0];
const originIn = (lanes: readonly Thread[]): number => lanes.find(({ origin }) => origin)?.origin ?? 0;

function maskOf(lanes: readonly Thread[]): number[] {
  const mask = [0, 0, 0, 0];
  for (const { lane } of lanes) mask[lane >> 5] |= 1 << lane;
  return mask;
}

/** All lanes get one result. */
function uniform(compute: (lanes: readonly Thread[]) => Thread['result']): Exchange {
  return (lanes) => {
    const result = compute(lanes);
    const origin = originIn(lanes);
    for (const lane of lanes) {
      lane.result = result;
      lane.origin = origin;
    }
  };
}

/** Each lane's result comes from the lanes that `choose` gives it. If one is not active, the result is undefined. */
function individual(
  choose: (own: Thread, lanes: readonly Thread[]) => readonly (Thread | undefined)[],
  compute: (chosen: readonly Thread[], own: Thread) => Thread['result'],
): Exchange {
  return (lanes) => {
    const outcomes = lanes.map((own) => {
      const chosen = choose(own, lanes);
      const active = chosen.map((lane) => lane ?? own);
      return {
        result: compute(active, own),
        origin: chosen.includes(undefined) ? (own.meeting?.site ?? 0) : originIn(active),
      };
    });
    lanes.forEach((lane, at) => Object.assign(lane, outcomes[at]));
  };
}

function laneAt(lanes: readonly Thread[], index: number): Thread | undefined {
  return lanes.at(index)?.lane === index ? lanes[index] : lanes.find(({ lane }) => lane === index);
}

const inQuad = (own: Thread, lanes: readonly Thread[], corner: number): Thread | undefined =>
  laneAt(lanes, (own.lane & ~3) | (corner & 3));
const read = (choose: (own: Thread, lanes: readonly Thread[]) => Thread | undefined): Exchange =>
  individual(
    (own, lanes) => [choose(own, lanes)],
    ([lane]) => valueOf(lane),
  );

/** Only makes the lanes wait for each other. */
export const reconverge: Exchange = () => undefined;
export const isFirstLane = individual(
  (_, lanes) => [lanes[0]],
  ([first], own) => Number(first === own),
);
export const readFirst = read((_, lanes) => lanes[0]);
export const readLane = read((own, lanes) => laneAt(lanes, Number(own.operands[1])));
export const readQuadLane = read((own, lanes) => inQuad(own, lanes, Number(own.operands[1])));
/** `flip` is 1 along x, 2 along y and 3 along the diagonal. */
export const readAcross = (flip: number): Exchange =>
  read((own, lanes) => inQuad(own, lanes, own.lane ^ flip));
export const ballot = uniform((lanes) => maskOf(lanes.filter(valueOf)));
export const allEqual = uniform((lanes) =>
  Number(lanes.every((lane) => valueOf(lane) === valueOf(lanes[0]))),
);
export const match = individual(
  (_, lanes) => lanes,
  (lanes, own) => maskOf(lanes.filter((lane) => valueOf(lane) === valueOf(own))),
);

export function reduce(combine: Combiner): Exchange {
  return uniform((lanes) => {
    let total = valueOf(lanes[0]);
    for (let at = 1; at < lanes.length; at++) total = combine(total, valueOf(lanes[at]));
    return total;
  });
}

export function prefix(combine: Combiner, identity: Scalar): Exchange {
  return (lanes) => {
    let [total, origin] = [identity, 0];
    for (const lane of lanes) {
      const own = lane.origin;
      lane.result = total;
      lane.origin = origin;
      total = combine(total, valueOf(lane));
      origin ||= own;
    }
  };
}

/** The four operands after the value are the mask of the lanes that count. */
export function maskedPrefix(combine: Combiner, identity: Scalar): Exchange {
  return individual(
    (own, lanes) =>
      lanes.filter(({ lane }) => lane < own.lane && (Number(own.operands[1 + (lane >> 5)]) >> lane) & 1),
    (chosen) => chosen.map(valueOf).reduce(combine, identity),
  );
}

export function reduceQuad(combine: Combiner): Exchange {
  return individual(
    (own, lanes) => [0, 1, 2, 3].map((corner) => inQuad(own, lanes, corner)),
    (quad) => quad.map(valueOf).reduce(combine),
  );
}

/** `axis` is 1 for x and 2 for y. A coarse derivative is that of the quad's first lane. */
export function derivative(subtract: Combiner, axis: number, isFine: boolean): Exchange {
  return individual(
    (own, lanes) => [axis, 0].map((step) => inQuad(own, lanes, (isFine ? own.lane & ~axis : 0) | step)),
    ([after, before]) => subtract(valueOf(after), valueOf(before)),
  );
}
