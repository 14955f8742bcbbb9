import type { Atomicity, Instruction, OperationOf, Value } from '../ir/model.ts';
import { VOID } from '../ir/types.ts';
import { ALLOCA_FLAGS, CALL_FLAGS, encodeAlignment, INSTRUCTION } from './codes.ts';
import type { Abbreviation } from './write-bitstream.ts';
import type { Context } from './write-context.ts';

/** Writes the records of a function's instructions. An operand is numbered backwards from its instruction. */
export class InstructionWriter {
  private readonly context: Context;
  /** The number of the next value. */
  private next: number;
  private fields: number[] = [];

  constructor(context: Context, firstValue: number) {
    this.context = context;
    this.next = firstValue;
  }

  /** An operand whose type the reader knows. */
  private known(value: Value): void {
    this.fields.push((this.next - this.context.valueId(value)) >>> 0);
  }

  /** An operand, and its type if it is defined later. Returns whether it was one field, as abbreviations need. */
  private any(value: Value): boolean {
    const distance = this.next - this.context.valueId(value);
    this.fields.push(distance >>> 0);
    if (distance <= 0) this.fields.push(this.context.typeId(value.type));
    return distance > 0;
  }

  /** A block, or a value by its own number. */
  private absolute(value: Value): void {
    this.fields.push(this.context.valueId(value));
  }

  private atomicity(atomicity: Atomicity | undefined): void {
    if (atomicity) this.fields.push(atomicity.ordering.code, Number(!atomicity.isSingleThread));
  }

  private access({ alignment, isVolatile, atomicity }: OperationOf<'load' | 'store'>): void {
    this.fields.push(encodeAlignment(alignment), Number(isVolatile));
    this.atomicity(atomicity);
  }

  private call({ operands, signature, attributes, convention, tail }: OperationOf<'call'>): void {
    const { numbering } = this.context;
    const flags = (convention << CALL_FLAGS.conventionShift) | tail.code | CALL_FLAGS.explicitType;
    const count = operands.length - 1;
    this.fields.push(
      numbering.attributesId(attributes),
      flags,
      numbering.signatureId(signature, operands[count]),
    );
    this.any(operands[count]);
    for (let at = 0; at < count; at++) {
      if (at < signature.parameters.length) this.known(operands[at]);
      else this.any(operands[at]);
    }
  }

  private phi({ operands, blocks, type }: OperationOf<'phi'>): void {
    this.fields.push(this.context.typeId(type));
    for (const [at, value] of operands.entries()) {
      // The distance has its sign in the lowest bit.
      const distance = this.next - this.context.valueId(value);
      this.fields.push(distance < 0 ? 1 - 2 * distance : 2 * distance);
      this.absolute(blocks[at]);
    }
  }

  /** Collects an instruction's fields, and returns the abbreviation that suits them. */
  private collect({ type, operation }: Instruction, isFused: boolean): Abbreviation | undefined {
    const { context, fields } = this;
    const abbreviations = context.instructions;
    const operands: readonly Value[] = operation.operands;
    switch (operation.kind) {
      case 'call':
        this.call(operation);
        break;
      case 'binary':
      case 'compare': {
        const isShort = this.any(operands[0]) && operation.kind === 'binary';
        this.known(operands[1]);
        fields.push(operation.operator.code);
        if (operation.flags !== 0) fields.push(operation.flags);
        if (isShort) return operation.flags === 0 ? abbreviations.binary : abbreviations.binaryWithFlags;
        break;
      }
      case 'cast': {
        const isShort = this.any(operands[0]);
        fields.push(context.typeId(type), operation.operator.code);
        return isShort ? abbreviations.cast : undefined;
      }
      case 'extractvalue':
      case 'insertvalue':
        for (const operand of operands) this.any(operand);
        for (const index of operation.path) fields.push(index);
        break;
      case 'extractelement':
        for (const operand of operands) this.any(operand);
        break;
      case 'select':
        this.any(operands[1]);
        this.known(operands[2]);
        this.any(operands[0]);
        break;
      case 'insertelement':
      case 'shufflevector':
        this.any(operands[0]);
        this.known(operands[1]);
        this.any(operands[2]);
        break;
      case 'getelementptr':
        fields.push(Number(operation.isInBounds), context.pointeeId(operands[0]));
        for (const operand of operands) this.any(operand);
        return abbreviations.getelementptr;
      case 'alloca':
        fields.push(context.typeId(operation.allocated), context.typeId(operands[0].type));
        this.absolute(operands[0]);
        fields.push(encodeAlignment(operation.alignment) | ALLOCA_FLAGS.explicitType);
        break;
      case 'load': {
        const isShort = this.any(operands[0]) && !operation.atomicity && !context.isMesa;
        fields.push(context.typeId(type));
        this.access(operation);
        return isShort ? abbreviations.load : undefined;
      }
      case 'store':
        this.any(operands[1]);
        this.any(operands[0]);
        this.access(operation);
        break;
      case 'fence':
        this.atomicity(operation.atomicity);
        break;
      case 'atomicrmw':
        this.any(operands[0]);
        this.known(operands[1]);
        fields.push(operation.operator.code, Number(operation.isVolatile));
        this.atomicity(operation.atomicity);
        break;
      case 'cmpxchg':
        this.any(operands[0]);
        this.any(operands[1]);
        this.known(operands[2]);
        fields.push(Number(operation.isVolatile));
        this.atomicity(operation.atomicity);
        if (!isFused) fields.push(operation.failureOrdering.code, Number(operation.isWeak));
        break;
      case 'phi':
        this.phi(operation);
        break;
      case 'ret':
        if (operands.length === 0) return abbreviations.retVoid;
        return this.any(operands[0]) ? abbreviations.ret : undefined;
      case 'br':
        for (const target of operands.slice(-2)) this.absolute(target);
        if (operands.length > 1) this.known(operands[0]);
        break;
      case 'switch':
        fields.push(context.typeId(operands[0].type));
        this.known(operands[0]);
        for (const operand of operands.slice(1)) this.absolute(operand);
        break;
      case 'unreachable':
        return abbreviations.unreachable;
    }
    return undefined;
  }

  /** `isFused` says that the record stands for the next instruction too. */
  write(instruction: Instruction, isFused: boolean): void {
    const { operation } = instruction;
    let code = isFused ? INSTRUCTION.oldCmpxchg : INSTRUCTION[operation.kind];
    if (operation.kind === 'load' && operation.atomicity) code = INSTRUCTION.atomicLoad;
    if (operation.kind === 'store' && operation.atomicity) code = INSTRUCTION.atomicStore;
    this.fields = [];
    this.context.stream.record(code, this.fields, this.collect(instruction, isFused));
    if (instruction.type !== VOID) this.next++;
  }
}
