import { ATOMIC_OPERATORS, CASTS, ORDERINGS, TAIL_CALLS } from '../ir/keywords.ts';
import {
  UNREACHABLE,
  type Atomicity,
  type BasicBlock,
  type Operation,
  type OperationOf,
  type Value,
} from '../ir/model.ts';
import { I1, I32, METADATA, scalarOf, type Type } from '../ir/types.ts';
import { ALLOCA_FLAGS, CALL_FLAGS, failureOrderingOf, INSTRUCTION } from './codes.ts';
import type { Context } from './read-context.ts';

/** Reads the record of an instruction. Its operands are numbered backwards from it. */
export class InstructionReader {
  private readonly context: Context;
  private readonly blockAt: (id: number) => BasicBlock;

  constructor(context: Context, blockAt: (id: number) => BasicBlock) {
    this.context = context;
    this.blockAt = blockAt;
  }

  private id(): number {
    return (this.context.values.length - this.context.number()) >>> 0;
  }

  /** An operand whose type is known. */
  private of(type: Type): Value {
    return this.context.value(this.id(), type);
  }

  /** An operand that is followed by its type if it is defined later. */
  private any(): Value {
    const { context } = this;
    const id = this.id();
    return context.value(id, id < context.values.length ? context.values[id].type : context.type());
  }

  private block(): BasicBlock {
    return this.blockAt(this.context.number());
  }

  private atomicity(): Atomicity {
    return { ordering: this.context.keyword(ORDERINGS), isSingleThread: !this.context.boolean() };
  }

  private access(isAtomic: boolean): Omit<OperationOf<'load'>, 'kind' | 'operands'> {
    const [alignment, isVolatile] = [this.context.alignment(), this.context.boolean()];
    return { alignment, isVolatile, atomicity: isAtomic ? this.atomicity() : undefined };
  }

  private call(): Operation {
    const { context } = this;
    const attributes = context.attributeList();
    const flags = context.number();
    const stated = flags & CALL_FLAGS.explicitType ? context.type() : undefined;
    const callee = this.any();
    const signature = stated ?? context.pointee(callee.type);
    if (signature.kind !== 'function') return context.fail('a call is to something that is no function');
    const { parameters } = signature;
    const operands = Array<Value>(parameters.length + 1);
    let count = 0;
    for (const type of parameters)
      operands[count++] =
        type === METADATA
          ? { kind: 'metadata', type, metadata: context.metadataAt(this.id()) }
          : this.of(type);
    while (context.left > 0) operands[count++] = this.any();
    operands[count] = callee;
    const convention = (flags >> CALL_FLAGS.conventionShift) & CALL_FLAGS.conventionMask;
    const tail = context.keyword(TAIL_CALLS, flags & CALL_FLAGS.tail);
    return { kind: 'call', operands, signature, attributes, convention, tail };
  }

  private phi(): Operation {
    const { context } = this;
    const type = context.type();
    const count = Math.ceil(context.left / 2);
    const operands = Array<Value>(count);
    const blocks = Array<BasicBlock>(count);
    for (let at = 0; at < count; at++) {
      // The distance has its sign in the lowest bit.
      const field = context.number();
      const distance = field % 2 === 1 ? (1 - field) / 2 : field / 2;
      operands[at] = context.value(context.values.length - distance, type);
      blocks[at] = this.block();
    }
    return { kind: 'phi', operands, blocks, type };
  }

  private alloca(): Operation {
    const { context } = this;
    const [stated, countType] = [context.type(), context.type()];
    const [count, flags] = [context.value(context.number(), countType), context.number()];
    return {
      kind: 'alloca',
      operands: [count],
      allocated: flags & ALLOCA_FLAGS.explicitType ? stated : context.pointee(stated),
      alignment: context.alignment(flags & ALLOCA_FLAGS.alignment),
    };
  }

  private compareExchange(): Operation {
    const { context } = this;
    const [pointer, expected] = [this.any(), this.any()];
    const replacement = this.of(expected.type);
    const [isVolatile, atomicity] = [context.boolean(), this.atomicity()];
    return {
      kind: 'cmpxchg',
      operands: [pointer, expected, replacement],
      isVolatile,
      atomicity,
      failureOrdering: context.left > 0 ? context.keyword(ORDERINGS) : failureOrderingOf(atomicity),
      isWeak: context.optional() !== 0,
    };
  }

  read(code: number): Operation {
    const { context } = this;
    switch (code) {
      case INSTRUCTION.call:
        return this.call();
      case INSTRUCTION.binary:
      case INSTRUCTION.compare: {
        const kind = code === INSTRUCTION.binary ? 'binary' : 'compare';
        const left = this.any();
        return {
          kind,
          operands: [left, this.of(left.type)],
          operator: context.operator(kind, left.type),
          flags: context.optional(),
        };
      }
      case INSTRUCTION.extractvalue:
        return { kind: 'extractvalue', operands: [this.any()], path: context.numbers() };
      case INSTRUCTION.insertvalue:
        return { kind: 'insertvalue', operands: [this.any(), this.any()], path: context.numbers() };
      case INSTRUCTION.cast:
        return { kind: 'cast', operands: [this.any()], to: context.type(), operator: context.keyword(CASTS) };
      case INSTRUCTION.select: {
        const ifTrue = this.any();
        const ifFalse = this.of(ifTrue.type);
        return { kind: 'select', operands: [this.any(), ifTrue, ifFalse] };
      }
      case INSTRUCTION.extractelement:
        return { kind: 'extractelement', operands: [this.any(), this.any()] };
      case INSTRUCTION.insertelement: {
        const vector = this.any();
        return { kind: 'insertelement', operands: [vector, this.of(scalarOf(vector.type)), this.any()] };
      }
      case INSTRUCTION.shufflevector: {
        const first = this.any();
        // The mask is a constant, so it is defined already and the type does not matter.
        return { kind: 'shufflevector', operands: [first, this.of(first.type), this.of(I32)] };
      }
      case INSTRUCTION.getelementptr: {
        const isInBounds = context.boolean();
        context.type();
        return {
          kind: 'getelementptr',
          operands: [this.any(), ...context.rest(() => this.any())],
          isInBounds,
        };
      }
      case INSTRUCTION.alloca:
        return this.alloca();
      case INSTRUCTION.load:
      case INSTRUCTION.atomicLoad: {
        const isAtomic = code === INSTRUCTION.atomicLoad;
        const pointer = this.any();
        if (context.left > (isAtomic ? 4 : 2)) context.type();
        return { kind: 'load', operands: [pointer], ...this.access(isAtomic) };
      }
      case INSTRUCTION.store:
      case INSTRUCTION.atomicStore: {
        const pointer = this.any();
        return {
          kind: 'store',
          operands: [this.any(), pointer],
          ...this.access(code === INSTRUCTION.atomicStore),
        };
      }
      case INSTRUCTION.fence:
        return { kind: 'fence', operands: [], atomicity: this.atomicity() };
      case INSTRUCTION.atomicrmw: {
        const pointer = this.any();
        return {
          kind: 'atomicrmw',
          operands: [pointer, this.of(context.pointee(pointer.type))],
          operator: context.keyword(ATOMIC_OPERATORS),
          isVolatile: context.boolean(),
          atomicity: this.atomicity(),
        };
      }
      case INSTRUCTION.cmpxchg:
      case INSTRUCTION.oldCmpxchg:
        return this.compareExchange();
      case INSTRUCTION.phi:
        return this.phi();
      case INSTRUCTION.ret:
        return { kind: 'ret', operands: context.left > 0 ? [this.any()] : [] };
      case INSTRUCTION.br: {
        const target = this.block();
        if (context.left === 0) return { kind: 'br', operands: [target] };
        const other = this.block();
        return { kind: 'br', operands: [this.of(I1), target, other] };
      }
      case INSTRUCTION.switch: {
        const type = context.type();
        const [selector, otherwise] = [this.of(type), this.block()];
        const cases = context.rest(() => [context.value(context.number(), type), this.block()]);
        return { kind: 'switch', operands: [selector, otherwise, ...cases.flat()] };
      }
      case INSTRUCTION.unreachable:
        return UNREACHABLE;
      default:
        return context.unknown('instruction', code);
    }
  }
}
