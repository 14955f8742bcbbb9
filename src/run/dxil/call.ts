import { integerOf } from '../../dxil/ir/constants.ts';
import type { Value } from '../../dxil/ir/model.ts';
import type { ScalarType } from '../numbers.ts';
import type { Emitter } from './emitter.ts';

/** An expression, or one for each member of a struct, of which only the used ones are evaluated. */
export type Outcome = string | readonly string[] | undefined;
export type Intrinsics = Readonly<Record<string, (call: Call) => Outcome>>;

/** The current instruction, as a call of a `dx.op` operation. Its arguments count from after the opcode. */
export class Call {
  readonly emitter: Emitter;
  /** How each method of the machine starts its arguments. */
  readonly who: string;

  constructor(emitter: Emitter) {
    this.emitter = emitter;
    this.who = `t,${emitter.site}`;
  }

  /** Of the result, or of its first member. */
  get type(): ScalarType {
    const { type } = this.emitter.current;
    return this.emitter.typeOf(type.kind === 'struct' ? type.members[0] : type);
  }

  argument(at: number): Value {
    return (
      this.emitter.current.operation.operands.at(at + 1) ??
      this.emitter.refuse('a call with too few arguments')
    );
  }

  typeOf(at: number): ScalarType {
    return this.emitter.typeOf(this.argument(at).type);
  }

  value(at: number): string {
    return this.emitter.value(this.argument(at));
  }

  constant(at: number): number {
    return integerOf(this.argument(at)) ?? this.emitter.refuse('a mode that is no constant');
  }

  /** An argument that says where to look. DXC leaves those `undef` that do not apply. */
  address(at: number): string {
    const argument = this.argument(at);
    if (argument.kind !== 'undef') this.emitter.requireInitialized('address', argument);
    return this.emitter.operand(argument);
  }

  output(at: number): string {
    this.emitter.requireInitialized('output', this.argument(at));
    return this.value(at);
  }

  /** Evaluates an array once, and gives its items. */
  members(array: string, count = 4): string[] {
    const local = this.emitter.assign(`a${this.emitter.site}`, array);
    return Array.from({ length: count }, (_, at) => `${local}[${at}]`);
  }
}
