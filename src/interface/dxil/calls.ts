/** What only a function's instructions say about its interface. */
import {
  calleeName,
  instructionsOf,
  type FunctionDefinition,
  type Instruction,
  type Value,
} from '../../dxil/ir/model.ts';
import type { StructType, Type } from '../../dxil/ir/types.ts';
import { isPlainStruct } from './structs.ts';

/** "traceRay", of a call to "dx.op.traceRay.struct.Payload". */
export function operationName(value: Value | undefined): string | undefined {
  return value?.kind === 'instruction' ? /^dx\.op\.(\w+)/.exec(calleeName(value.operation))?.[1] : undefined;
}

export function structBehind(type: Type | undefined): StructType | undefined {
  return type?.kind === 'pointer' && isPlainStruct(type.pointee) ? type.pointee : undefined;
}

interface Body {
  readonly callees: ReadonlySet<FunctionDefinition>;
  /** The function's calls of DXIL operations, by the operations' names. */
  readonly operations: ReadonlyMap<string, readonly Instruction[]>;
}

/** Goes through each function once, however many entry points reach it. */
export class CallGraph {
  private readonly bodies = new Map<FunctionDefinition, Body>();

  private body(own: FunctionDefinition): Body {
    const known = this.bodies.get(own);
    if (known) return known;
    const [callees, operations] = [new Set<FunctionDefinition>(), new Map<string, Instruction[]>()];
    for (const instruction of instructionsOf(own)) {
      const { kind, operands } = instruction.operation;
      const callee = kind === 'call' ? operands.at(-1) : undefined;
      if (callee?.kind !== 'function') continue;
      const name = operationName(instruction);
      if (name) (operations.get(name) ?? operations.set(name, []).get(name))?.push(instruction);
      else if (!callee.name.startsWith('llvm.')) callees.add(callee);
    }
    this.bodies.set(own, { callees, operations });
    return { callees, operations };
  }

  /** These functions, and all that they call. */
  reach(roots: readonly (Value | undefined)[]): FunctionDefinition[] {
    const reached = new Set(roots.filter((root) => root?.kind === 'function'));
    for (const own of reached) for (const callee of this.body(own).callees) reached.add(callee);
    return [...reached];
  }

  callsOf(functions: readonly FunctionDefinition[], ...names: string[]): Instruction[] {
    return functions.flatMap((own) => names.flatMap((name) => this.body(own).operations.get(name) ?? []));
  }

  /** The structs that some operations take or give by pointer. */
  structsOf(functions: readonly FunctionDefinition[], ...names: string[]): StructType[] {
    const types = this.callsOf(functions, ...names).flatMap((call) => [call, ...call.operation.operands]);
    return [...new Set(types.flatMap(({ type }) => structBehind(type) ?? []))];
  }
}
