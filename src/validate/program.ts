/** What the rules look things up in. It is made in one pass over the instructions. */
import type { Stage } from '../container/profile.ts';
import { quote } from '../diagnostics/phrases.ts';
import { DataLayout, type Measure } from '../dxil/data-layout.ts';
import { constantOperands, integerOf } from '../dxil/ir/constants.ts';
import {
  isGlobal,
  type FunctionDefinition,
  type Global,
  type Instruction,
  type Module,
  type Value,
} from '../dxil/ir/model.ts';
import { readable } from '../dxil/ir/strings.ts';
import type { Type } from '../dxil/ir/types.ts';
import { walk } from '../dxil/ir/walk.ts';
import type { EntryPoint, ShaderMetadata } from '../dxil/metadata/model.ts';
import { isAtLeast, metadataOf } from '../dxil/metadata/read.ts';
import { OPERATION_PREFIX, operationRow, type Call } from './calls.ts';
import { Views } from './views.ts';

/** A function that has instructions. */
export interface Body {
  readonly definition: FunctionDefinition;
  readonly calls: Call[];
  /** All instructions but the calls of `dx.op` operations. */
  readonly others: Instruction[];
  /** Each variable and function that it mentions, with the first instruction that does. */
  readonly globals: Map<Global, Instruction>;
}

/** Adds the globals that a constant is made from. `seen` keeps a shared expression from being walked twice. */
export function collectGlobals(constant: Value, seen: Set<Value>, add: (global: Global) => void): void {
  walk(constant, {
    enter(value) {
      if (seen.has(value)) return undefined;
      seen.add(value);
      if (isGlobal(value)) add(value);
      return constantOperands(value);
    },
  });
}

/** The name that HLSL gave a function or a variable, in quotes. */
export function nameOf({ name }: { readonly name: string }): string {
  const isMangled = name.startsWith('\x01?');
  return quote(readable(isMangled ? name.slice(2).split('@')[0] : name));
}

export class Program {
  readonly module: Module;
  readonly metadata: ShaderMetadata;
  readonly isLibrary: boolean;
  readonly views: Views;
  readonly bodies = new Map<FunctionDefinition, Body>();
  /** The calls of each operation that the module has, by the operation's name. */
  readonly operations = new Map<string, Call[]>();
  /** What `typeFault` has found. */
  readonly typeFaults = new Map<Type, string | undefined>();
  private readonly entries = new Map<FunctionDefinition, EntryPoint[]>();
  private layout: DataLayout | undefined;

  /** A call in `illFormed` is left out, so that no rule has to doubt the number or the types of arguments. */
  constructor(module: Module, illFormed: ReadonlySet<Instruction>) {
    this.module = module;
    this.metadata = metadataOf(module);
    this.isLibrary = this.metadata.stage === 'library';
    this.views = new Views(this.metadata.resources);
    for (const definition of module.functions)
      if (definition.blocks.length > 0) this.bodies.set(definition, this.readBody(definition, illFormed));
    for (const entry of this.metadata.entryPoints)
      for (const own of [entry.function, entry.hull?.patchConstantFunction])
        if (own) this.entries.set(own, [...this.entriesOf(own), entry]);
  }

  private readBody(definition: FunctionDefinition, illFormed: ReadonlySet<Instruction>): Body {
    const body: Body = { definition, calls: [], others: [], globals: new Map() };
    const seen = new Set<Value>();
    let user: Instruction;
    const add = (global: Global): unknown => body.globals.has(global) || body.globals.set(global, user);
    for (const { instructions } of definition.blocks)
      for (user of instructions) {
        const operands: readonly Value[] = user.operation.operands;
        for (const operand of operands) {
          if (isGlobal(operand)) add(operand);
          else if (operand.kind === 'expression' || operand.kind === 'aggregate')
            collectGlobals(operand, seen, add);
        }
        const callee = user.operation.kind === 'call' ? operands[operands.length - 1] : undefined;
        if (callee?.kind !== 'function' || !callee.name.startsWith(OPERATION_PREFIX)) body.others.push(user);
        else if (!illFormed.has(user)) this.addCall(body, user, operands);
      }
    return body;
  }

  private addCall(body: Body, instruction: Instruction, operands: readonly Value[]): void {
    const opcode = integerOf(operands[0]) ?? -1;
    const { name, parameters } = operationRow(opcode) ?? { name: `operation ${opcode}`, parameters: [] };
    const call = { name, opcode, parameters, instruction, operands, caller: body.definition };
    body.calls.push(call);
    const alike = this.operations.get(name);
    if (alike) alike.push(call);
    else this.operations.set(name, [call]);
  }

  calls(...names: readonly string[]): Call[] {
    let calls: Call[] = [];
    for (const name of names) {
      const alike = this.operations.get(name);
      if (alike) calls = calls.concat(alike);
    }
    return calls;
  }

  /** Whether the shader model is 6.`minor` or a later one. */
  hasModel(minor: number): boolean {
    return isAtLeast(this.metadata.shaderModel, 6, minor);
  }

  /** The entry point that a function is, or those whose patch constant function it is. */
  entriesOf(definition: FunctionDefinition): readonly EntryPoint[] {
    return this.entries.get(definition) ?? [];
  }

  /** `library` for a function of a library that is no entry point. */
  stageOf(definition: FunctionDefinition): Stage | undefined {
    return (this.isLibrary ? this.entriesOf(definition).at(0)?.stage : undefined) ?? this.metadata.stage;
  }

  /** A function and all that it calls, however indirectly. */
  reachedFrom(root: FunctionDefinition | undefined): Body[] {
    const first = root && this.bodies.get(root);
    const reached = new Set(first ? [first] : []);
    for (const body of reached) for (const callee of this.calleesOf(body)) reached.add(callee);
    return [...reached];
  }

  calleesOf({ globals }: Body): Body[] {
    const callees: Body[] = [];
    for (const global of globals.keys()) {
      const callee = global.kind === 'function' ? this.bodies.get(global) : undefined;
      if (callee) callees.push(callee);
    }
    return callees;
  }

  /** "the pixel shader", or in a library "the miss shader 'sky'". */
  describe(entry: EntryPoint): string {
    return `the ${entry.stage ?? 'unknown'} shader${this.isLibrary ? ` ${nameOf(entry)}` : ''}`;
  }

  sizeOf(type: Type): number {
    return this.measure(type).size;
  }

  measure(type: Type): Measure {
    return (this.layout ??= new DataLayout(this.module)).measure(type);
  }
}
