import { isDataSequence } from '../ir/constants.ts';
import { CASTS } from '../ir/keywords.ts';
import { isConstant, type Constant, type Operation } from '../ir/model.ts';
import { I32, isData, MAX_INTEGER_BITS, memberCount, memberOf, type Type } from '../ir/types.ts';
import { CONSTANT, decodeSigned } from './codes.ts';
import { recordsOf, type BitRecord, type Block } from './read-bitstream.ts';
import type { Context } from './read-context.ts';

const MAX_DEPTH = 200;

/** A constant may be made from later ones, so each record is read when its constant is first asked for. */
class ConstantReader {
  private readonly context: Context;
  private readonly first: number;
  private readonly pending: { type: Type; record: BitRecord; constant?: Constant }[] = [];
  private depth = 0;

  constructor(context: Context) {
    this.context = context;
    this.first = context.values.length;
  }

  private at(id: number): Constant {
    const { context } = this;
    if (id < this.first) {
      const value = context.values[id];
      return isConstant(value) ? value : context.fail('a constant is made from a value that is none');
    }
    const entry = this.pending.at(id - this.first) ?? context.fail('a constant is never defined');
    if (++this.depth > MAX_DEPTH) context.fail(`constants nest more than ${MAX_DEPTH} deep`);
    entry.constant ??= context.within(entry.record, (code) => this.constant(code, entry.type));
    this.depth--;
    return entry.constant;
  }

  private operand(): Constant {
    const id = this.context.number();
    this.context.trace?.mentions.push(id);
    return this.at(id);
  }

  /** An operand that follows its type. */
  private typed(): Constant {
    this.context.type();
    return this.operand();
  }

  private operation(code: number, type: Type): Operation {
    const { context } = this;
    switch (code) {
      case CONSTANT.binary:
        return {
          kind: 'binary',
          operator: context.operator('binary', type),
          operands: [this.operand(), this.operand()],
          flags: context.optional(),
        };
      case CONSTANT.cast:
        return { kind: 'cast', operator: context.keyword(CASTS), operands: [this.typed()], to: type };
      case CONSTANT.getelementptr:
      case CONSTANT.inBoundsGetelementptr:
        if (context.left % 2 === 1) context.type();
        return {
          kind: 'getelementptr',
          operands: [this.typed(), ...context.rest(() => this.typed())],
          isInBounds: code === CONSTANT.inBoundsGetelementptr,
        };
      case CONSTANT.select:
        return { kind: 'select', operands: [this.operand(), this.operand(), this.operand()] };
      case CONSTANT.extractelement:
        return { kind: 'extractelement', operands: [this.typed(), this.typed()] };
      case CONSTANT.insertelement:
        return { kind: 'insertelement', operands: [this.operand(), this.operand(), this.typed()] };
      case CONSTANT.shufflevector:
      case CONSTANT.resizingShuffle: {
        const first = code === CONSTANT.resizingShuffle ? this.typed() : this.operand();
        return { kind: 'shufflevector', operands: [first, this.operand(), this.operand()] };
      }
      case CONSTANT.compare: {
        const [left, right] = [this.typed(), this.operand()];
        const operator = context.operator('compare', left.type);
        return { kind: 'compare', operands: [left, right], operator, flags: 0 };
      }
      default:
        return context.unknown('constant', code);
    }
  }

  private mistyped(): never {
    this.context.fail('a constant does not fit its type');
  }

  private scalar(type: Type, kind: 'integer' | 'float', bits: bigint): Constant {
    return type.kind === kind ? this.context.constantPool.scalar(type, bits) : this.mistyped();
  }

  private constant(code: number, type: Type): Constant {
    const { context } = this;
    const pool = context.constantPool;
    if (!isData(type)) this.mistyped();
    switch (code) {
      case CONSTANT.zero:
        return pool.zero(type);
      case CONSTANT.undef:
        return pool.undef(type);
      case CONSTANT.integer:
        return this.scalar(type, 'integer', decodeSigned(context.exact()));
      case CONSTANT.wideInteger: {
        const words = context.rest(() => BigInt.asUintN(64, decodeSigned(context.exact())));
        const bits = words
          .slice(0, MAX_INTEGER_BITS / 64)
          .reduceRight((high, low) => (high << 64n) | low, 0n);
        return this.scalar(type, 'integer', bits);
      }
      case CONSTANT.float:
        return this.scalar(type, 'float', context.exact());
      case CONSTANT.aggregate: {
        const elements = context.rest(() => this.operand());
        const fits = elements.every((element, at) => element.type === memberOf(type, at));
        return fits && elements.length === memberCount(type)
          ? pool.aggregate(type, elements)
          : this.mistyped();
      }
      case CONSTANT.string:
      case CONSTANT.cString:
      case CONSTANT.data: {
        if (!isDataSequence(type)) this.mistyped();
        const elements = context.rest(() => BigInt.asUintN(type.element.bits, context.exact()));
        if (code === CONSTANT.cString) elements.push(0n);
        return elements.length === type.length ? pool.data(type, elements) : this.mistyped();
      }
      default: {
        const operation = this.operation(code, type);
        return context.typing.of(operation) === type ? pool.expression(type, operation) : this.mistyped();
      }
    }
  }

  read(block: Block): void {
    const { context } = this;
    let type: Type = I32;
    for (const record of recordsOf(block)) {
      if (context.open(record) === CONSTANT.setType) type = context.type();
      else this.pending.push({ type, record, constant: undefined });
    }
    if (context.trace) for (const { record } of this.pending) context.trace.constants.push(record);
    for (let at = 0; at < this.pending.length; at++) context.values.push(this.at(this.first + at));
  }
}

export function readConstants(context: Context, block: Block): void {
  new ConstantReader(context).read(block);
}
