/**
 * The variables of a front end's module, and all that is stored in each. Nothing is inlined yet and every local is in
 * memory, so each call gets a frame of its own. The order of the stores is ignored: a load may give any of them.
 */
import type { DataLayout } from '../../dxil/data-layout.ts';
import { integerOf } from '../../dxil/ir/constants.ts';
import {
  instructionsOf,
  type FunctionDefinition,
  type Instruction,
  type Module,
  type Value,
} from '../../dxil/ir/model.ts';
import { memberOf, type Type } from '../../dxil/ir/types.ts';
import { isHandle, operationOf } from '../bindless/tracer.ts';

export interface Frame {
  readonly own: FunctionDefinition;
  /** The entry point or the export that the call is below. */
  readonly root: FunctionDefinition;
  readonly caller?: { readonly frame: Frame; readonly call: Instruction };
  readonly callees: Map<Value, Frame>;
  readonly variables: Map<Value, Variable>;
  readonly depth: number;
}

/** A value, in the call that it belongs to. */
export interface Bound {
  readonly value: Value;
  readonly frame: Frame;
}

/** A run of bytes that was written: with a value, from other memory, or else with what nobody can tell. */
export interface Write {
  readonly offset: number;
  readonly size: number;
  readonly isIndexed: boolean;
  readonly value?: Bound;
  readonly from?: Pointer;
}

export interface Variable {
  /** What makes it: an alloca, a global, a parameter, or the call that points into a buffer. */
  readonly origin: Bound;
  readonly writes: Write[];
}

export interface Pointer {
  readonly variable: Variable;
  /** With every unknown index taken as 0. */
  readonly offset: number;
  /** How much further the unknown indices can reach. */
  readonly reach: number;
}

/** The group and the number of one of the front end's own operations: "op" and 231, for Load. */
export interface HighLevelCall {
  readonly group: string;
  readonly opcode: number | undefined;
  readonly operands: readonly Value[];
}

const MAX_DEPTH = 200;
const MAX_STEPS = 20_000_000;
const groups = new WeakMap<FunctionDefinition, string>();

export function calleeOf(value: Value): FunctionDefinition | undefined {
  const callee =
    value.kind === 'instruction' && value.operation.kind === 'call'
      ? value.operation.operands.at(-1)
      : undefined;
  return callee?.kind === 'function' ? callee : undefined;
}

export function highLevelCall(value: Value): HighLevelCall | undefined {
  const callee = calleeOf(value);
  if (!callee || value.kind !== 'instruction') return undefined;
  const group = groups.get(callee) ?? /^dx\.hl\.(\w+)/.exec(callee.name)?.[1] ?? '';
  groups.set(callee, group);
  const operands: readonly Value[] = value.operation.operands;
  return group ? { group, opcode: integerOf(operands[0]), operands: operands.slice(1, -1) } : undefined;
}

export function argumentFor({ value, frame }: Bound): Bound | undefined {
  const argument = frame.caller?.call.operation.operands.at(
    frame.own.parameters.findIndex((one) => one === value),
  );
  return argument && frame.caller && { value: argument, frame: frame.caller.frame };
}

export const pointeeOf = ({ type }: Value): Type => (type.kind === 'pointer' ? type.pointee : type);

export class Memory {
  /** The calls of the front end's operations that take a handle, once for each frame that they run in. */
  readonly handleCalls: Bound[] = [];
  private readonly module: Module;
  private readonly dataLayout: DataLayout;
  private readonly globals = new Map<Value, Variable>();
  private readonly effects = new Map<FunctionDefinition, readonly Instruction[]>();
  private steps = 0;

  constructor(module: Module, dataLayout: DataLayout) {
    this.module = module;
    this.dataLayout = dataLayout;
    const defined = module.functions.filter(({ blocks }) => blocks.length > 0);
    const called = new Set(defined.flatMap((own) => this.effectsOf(own).map(calleeOf)));
    for (const own of defined)
      if (own.linkage.keyword !== 'internal' || !called.has(own))
        this.run({ own, root: own, callees: new Map(), variables: new Map(), depth: 0 });
  }

  step(): void {
    if (++this.steps > MAX_STEPS) this.module.fail('its calls are too many to follow');
  }

  sizeOf(type: Type): number {
    return this.dataLayout.measure(type).size;
  }

  private effectsOf(own: FunctionDefinition): readonly Instruction[] {
    const found =
      this.effects.get(own) ??
      instructionsOf(own).filter(
        (one) => one.operation.kind === 'store' || calleeOf(one)?.name.startsWith('llvm.dbg.') === false,
      );
    this.effects.set(own, found);
    return found;
  }

  private variable(origin: Bound): Pointer {
    const known = origin.value.kind === 'variable' ? this.globals : origin.frame.variables;
    const variable = known.get(origin.value) ?? { origin, writes: [] };
    known.set(origin.value, variable);
    return { variable, offset: 0, reach: 0 };
  }

  private indexed(base: Pointer, type: Type, indices: readonly Value[]): Pointer {
    let { offset, reach } = base;
    let outer = type;
    for (const index of indices.map(integerOf)) {
      const inner = memberOf(outer, index ?? 0) ?? outer;
      if (outer.kind === 'struct') offset += this.dataLayout.measure(outer).offsets.at(index ?? 0) ?? 0;
      else if (index === undefined) reach += Math.max(1, this.sizeOf(outer) - this.sizeOf(inner));
      else offset += index * this.sizeOf(inner);
      outer = inner;
    }
    return { variable: base.variable, offset, reach };
  }

  pointerOf(value: Value, frame: Frame, depth = 0): Pointer {
    if (depth > MAX_DEPTH * MAX_DEPTH) this.module.fail('one of its pointers is made from itself');
    const argument = value.kind === 'parameter' ? argumentFor({ value, frame }) : undefined;
    if (argument) return this.pointerOf(argument.value, argument.frame, depth + 1);
    const operation = operationOf(value);
    const inner = (pointer: Value): Pointer => this.pointerOf(pointer, frame, depth + MAX_DEPTH / 4);
    if (operation?.kind === 'cast') return inner(operation.operands[0]);
    if (operation?.kind === 'getelementptr') {
      const [base, , ...indices] = operation.operands;
      return this.indexed(inner(base), pointeeOf(base), indices);
    }
    if (operation?.kind === 'load') {
      const held = inner(operation.operands[0]).variable.writes.at(0)?.value;
      if (held) return this.pointerOf(held.value, held.frame, depth + MAX_DEPTH / 4);
    }
    // A row or an element of a matrix, or an element of a vector.
    const call = highLevelCall(value);
    const whole = call?.group === 'subscript' ? call.operands.at(0) : undefined;
    if (whole?.type.kind !== 'pointer') return this.variable({ value, frame });
    const base = inner(whole);
    return { ...base, reach: base.reach + this.sizeOf(whole.type.pointee) };
  }

  private write(target: Value, frame: Frame, size: number, what: Pick<Write, 'value' | 'from'>): void {
    const { variable, offset, reach } = this.pointerOf(target, frame);
    variable.writes.push({ offset, size: size + reach, isIndexed: reach > 0, ...what });
  }

  private call(call: Instruction, callee: FunctionDefinition, frame: Frame): void {
    if (callee.blocks.length > 0) {
      if (frame.depth > MAX_DEPTH) this.module.fail('its calls nest too deeply');
      const inner = {
        own: callee,
        root: frame.root,
        caller: { frame, call },
        callees: new Map(),
        variables: new Map(),
        depth: frame.depth + 1,
      };
      frame.callees.set(call, inner);
      return this.run(inner);
    }
    const operands: readonly Value[] = call.operation.operands.slice(0, -1);
    if (callee.name.startsWith('llvm.memcpy') && operands.length > 2)
      return this.write(operands[0], frame, integerOf(operands[2]) ?? 0, {
        from: this.pointerOf(operands[1], frame),
      });
    const group = highLevelCall(call)?.group;
    if ((group === 'op' || group === 'subscript') && operands.length > 1 && isHandle(operands[1]))
      this.handleCalls.push({ value: call, frame });
    if (group === 'subscript' || group === 'createhandle' || callee.name.startsWith('llvm.lifetime')) return;
    if (group === 'matldst') {
      const [, target, value] = operands as readonly (Value | undefined)[];
      if (target && value) this.write(target, frame, this.sizeOf(value.type), { value: { value, frame } });
      return;
    }
    for (const operand of operands)
      if (operand.type.kind === 'pointer') this.write(operand, frame, this.sizeOf(operand.type.pointee), {});
  }

  private run(frame: Frame): void {
    for (const instruction of this.effectsOf(frame.own)) {
      this.step();
      const { operation } = instruction;
      const callee = calleeOf(instruction);
      if (callee) this.call(instruction, callee, frame);
      else if (operation.kind === 'store') {
        const [value, target] = operation.operands;
        this.write(target, frame, this.sizeOf(value.type), { value: { value, frame } });
      }
    }
  }
}
