import { words } from '../../support/words.ts';
import {
  BOOLEAN,
  commas,
  isSimple,
  makeType,
  typed,
  VOID,
  type Call,
  type MetadataNode,
  type Syntax,
  type Type,
  type Value,
} from '../model.ts';
import type { Context } from './context.ts';
import { binaryOperator, callingConvention, CASTS, comparison } from './operators.ts';

/** What one record says. An instruction that has `successors` ends its block. */
export interface Decoded {
  readonly type: Type;
  readonly syntax: Syntax;
  readonly call?: Call;
  readonly successors?: readonly Value[];
}

const ORDERINGS = ['', 'unordered', 'monotonic', 'acquire', 'release', 'acq_rel', 'seq_cst'];
const ATOMIC_OPERATORS = words`xchg add sub and nand or xor max min umax umin`;
const CALL = { tail: 1, mustTail: 1 << 14, explicitType: 1 << 15, convention: 0x3ff };
const ALLOCA = { alignment: 0x1f, explicitType: 1 << 6 };

/** Reads operands, which are numbered backwards from the instruction. */
export class Operands {
  readonly context: Context;
  private readonly blocks: readonly Value[];

  constructor(context: Context, blocks: readonly Value[]) {
    this.context = context;
    this.blocks = blocks;
  }

  id(): number {
    return (this.context.values.size - this.context.number()) >>> 0;
  }

  at(id: number, type: Type): Value {
    const value = this.context.values.at(id);
    if (value.form === 'undefined') value.type = type;
    return value;
  }

  /** An operand whose type is known. */
  of(type: Type): Value {
    return this.at(this.id(), type);
  }

  /** An operand that is followed by its type if it is defined later. */
  any(): Value {
    const id = this.id();
    return id < this.context.values.size ? this.context.values.at(id) : this.at(id, this.context.type());
  }

  block(): Value {
    return (
      this.blocks[this.context.number()] ?? this.context.fail('a branch goes to a block that is not there')
    );
  }
}

type Reader = (operands: Operands, context: Context) => Decoded;

const volatile = (context: Context): string => (context.number() ? 'volatile ' : '');

function ordering(context: Context): string {
  const order = context.keyword('ordering', ORDERINGS);
  return `${context.number() === 0 ? ' singlethread' : ''} ${order}`;
}

const load =
  (isAtomic: boolean): Reader =>
  (operands, context) => {
    const pointer = operands.any();
    const type = context.left > (isAtomic ? 4 : 2) ? context.type() : context.member(pointer.type);
    const alignment = context.alignment();
    return {
      type,
      syntax: [
        `load ${isAtomic ? 'atomic ' : ''}${volatile(context)}`,
        type,
        ', ',
        typed(pointer),
        (isAtomic ? ordering(context) : '') + alignment,
      ],
    };
  };

const store =
  (isAtomic: boolean): Reader =>
  (operands, context) => {
    const [pointer, value, alignment] = [operands.any(), operands.any(), context.alignment()];
    return {
      type: VOID,
      syntax: [
        `store ${isAtomic ? 'atomic ' : ''}${volatile(context)}`,
        typed(value),
        ', ',
        typed(pointer),
        (isAtomic ? ordering(context) : '') + alignment,
      ],
    };
  };

const call: Reader = (operands, context) => {
  const { positions, function: group } = context.attributeList();
  const flags = context.number();
  const stated = flags & CALL.explicitType ? context.type() : undefined;
  const callee = operands.any();
  const type = stated ?? context.member(callee.type);
  if (type.form !== 'function') context.fail('a call is to something that is no function');
  const args: (Value | MetadataNode)[] = [];
  for (let position = 1; position < type.members.length || context.left > 0; position++) {
    const declared = type.members.at(position);
    args.push(
      !declared
        ? operands.any()
        : isSimple(declared, 'metadata')
          ? context.metadata.at(operands.id())
          : operands.of(declared),
    );
  }
  const tail = flags & CALL.mustTail ? 'musttail call ' : flags & CALL.tail ? 'tail call ' : 'call ';
  const keywords =
    tail +
    callingConvention((flags >> 1) & CALL.convention) +
    (positions.has(0) ? `${positions.get(0)} ` : '');
  const called: Call = { kind: 'call', callee, args: args.slice(), positions, group };
  return {
    type: type.members[0],
    syntax: [keywords, type.isSpecial ? type : type.members[0], called],
    call: called,
  };
};

/** By record code. These are the instructions that DXIL allows. */
export const INSTRUCTIONS: Readonly<Record<number, Reader | undefined>> = {
  2(operands, context) {
    const left = operands.any();
    const right = operands.of(left.type);
    return {
      type: left.type,
      syntax: [
        `${binaryOperator(context, left.type, context.number(), context.optional())} `,
        typed(left),
        ', ',
        right,
      ],
    };
  },
  3(operands, context) {
    const [value, type] = [operands.any(), context.type()];
    return { type, syntax: [`${context.keyword('cast', CASTS)} `, typed(value), ' to ', type] };
  },
  6(operands, context) {
    const vector = operands.any();
    return {
      type: context.member(vector.type),
      syntax: ['extractelement ', typed(vector), ', ', typed(operands.any())],
    };
  },
  7(operands, context) {
    const vector = operands.any();
    return {
      type: vector.type,
      syntax: [
        'insertelement ',
        ...commas([vector, operands.of(context.member(vector.type)), operands.any()].map(typed)),
      ],
    };
  },
  8(operands, context) {
    const first = operands.any();
    const [second, mask] = [operands.of(first.type), operands.any()];
    return {
      type: makeType('vector', mask.type.size, [context.member(first.type)]),
      syntax: ['shufflevector ', ...commas([first, second, mask].map(typed))],
    };
  },
  10: (operands, context) => ({
    type: VOID,
    syntax: context.left > 0 ? ['ret ', typed(operands.any())] : ['ret void'],
    successors: [],
  }),
  11(operands, context) {
    const successors = context.left > 1 ? [operands.block(), operands.block()] : [operands.block()];
    const condition = successors.length > 1 ? [operands.of(BOOLEAN)] : [];
    return { type: VOID, syntax: ['br ', ...commas([...condition, ...successors].map(typed))], successors };
  },
  12(operands, context) {
    const type = context.type();
    const [selector, otherwise] = [operands.of(type), operands.block()];
    const cases = context.rest(() => [operands.at(context.number(), type), operands.block()]);
    const lines = cases.flatMap(([value, target]) => ['\n    ', typed(value), ', ', typed(target)]);
    return {
      type: VOID,
      syntax: ['switch ', typed(selector), ', ', typed(otherwise), ' [', ...lines, '\n  ]'],
      successors: [otherwise, ...cases.map(([, target]) => target)],
    };
  },
  15: () => ({ type: VOID, syntax: ['unreachable'], successors: [] }),
  16(operands, context) {
    const type = context.type();
    const incoming = context.rest(() => {
      // The distance has its sign in the lowest bit.
      const field = context.number();
      const distance = field % 2 === 1 ? (1 - field) / 2 : field / 2;
      return ['[ ', operands.at(context.values.size - distance, type), ', ', operands.block(), ' ]'];
    });
    return { type, syntax: ['phi ', type, ' ', ...commas(incoming)] };
  },
  19(operands, context) {
    const [stated, countType] = [context.type(), context.type()];
    const [count, flags] = [operands.at(context.number(), countType), context.number()];
    const type = flags & ALLOCA.explicitType ? stated : context.member(stated);
    const isSingle = count.numbers?.[0] === 1 && countType.size === 32;
    return {
      type: makeType('pointer', 0, [type]),
      syntax: [
        'alloca ',
        type,
        ...(isSingle ? [] : [', ', typed(count)]),
        context.alignment(flags & ALLOCA.alignment),
      ],
    };
  },
  20: load(false),
  26(operands, context) {
    const aggregate = operands.any();
    const path = context.rest(() => context.number());
    return {
      type: path.reduce((type, index) => context.member(type, index), aggregate.type),
      syntax: ['extractvalue ', typed(aggregate), `, ${path.join(', ')}`],
    };
  },
  27(operands, context) {
    const [aggregate, value] = [operands.any(), operands.any()];
    return {
      type: aggregate.type,
      syntax: [
        'insertvalue ',
        typed(aggregate),
        ', ',
        typed(value),
        `, ${context.rest(() => context.number()).join(', ')}`,
      ],
    };
  },
  28(operands, context) {
    const left = operands.any();
    const right = operands.of(left.type);
    const type = left.type.form === 'vector' ? makeType('vector', left.type.size, [BOOLEAN]) : BOOLEAN;
    return {
      type,
      syntax: [`${comparison(context, context.number(), context.optional())} `, typed(left), ', ', right],
    };
  },
  29(operands) {
    const first = operands.any();
    const second = operands.of(first.type);
    return { type: first.type, syntax: ['select ', ...commas([operands.any(), first, second].map(typed))] };
  },
  34: call,
  36: (_, context) => ({ type: VOID, syntax: [`fence${ordering(context)}`] }),
  38(operands, context) {
    const pointer = operands.any();
    const [value, operator] = [
      operands.of(context.member(pointer.type)),
      context.keyword('atomic operator', ATOMIC_OPERATORS),
    ];
    return {
      type: value.type,
      syntax: [
        `atomicrmw ${volatile(context)}${operator} `,
        typed(pointer),
        ', ',
        typed(value),
        ordering(context),
      ],
    };
  },
  41: load(true),
  43(operands, context) {
    const [isInBounds, source, pointer] = [context.number(), context.type(), operands.any()];
    const indices = context.rest(() => operands.any());
    const target = indices.slice(1).reduce((type, index) => context.member(type, index.numbers?.[0]), source);
    return {
      type: makeType('pointer', pointer.type.size, [target]),
      syntax: [
        `getelementptr ${isInBounds ? 'inbounds ' : ''}`,
        ...commas([source, typed(pointer), ...indices.map(typed)]),
      ],
    };
  },
  44: store(false),
  45: store(true),
  46(operands, context) {
    const [pointer, expected] = [operands.any(), operands.any()];
    const [value, modifier] = [operands.of(expected.type), volatile(context)];
    const orderings = `${ordering(context)} ${context.keyword('ordering', ORDERINGS)}`;
    return {
      type: makeType('struct', 0, [expected.type, BOOLEAN]),
      syntax: [
        `cmpxchg ${context.optional() ? 'weak ' : ''}${modifier}`,
        ...commas([pointer, expected, value].map(typed)),
        orderings,
      ],
    };
  },
};
