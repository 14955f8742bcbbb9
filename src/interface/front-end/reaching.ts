/** Which stores a load of a plain local variable can see. */
import { predecessorsIn } from '../../dxil/ir/control-flow.ts';
import type { BasicBlock, FunctionDefinition, Instruction, Value } from '../../dxil/ir/model.ts';

interface Body {
  readonly predecessors: ReadonlyMap<BasicBlock, readonly BasicBlock[]>;
  readonly blocks: ReadonlyMap<Value, BasicBlock>;
  /** The variables whose address goes anywhere but to a load or a store. */
  readonly escaped: ReadonlySet<Value>;
}

function readBody(own: FunctionDefinition): Body {
  const [blocks, escaped] = [new Map<Value, BasicBlock>(), new Set<Value>()];
  for (const block of own.blocks)
    for (const instruction of block.instructions) {
      const { kind, operands } = instruction.operation;
      if (kind === 'load') blocks.set(instruction, block);
      else if (kind === 'store') escaped.add(operands[0]);
      else for (const operand of operands) if (operand.type.kind === 'pointer') escaped.add(operand);
    }
  return { predecessors: predecessorsIn(own), blocks, escaped };
}

function lastStored(instructions: readonly Instruction[], variable: Value): Value | undefined {
  const isStore = ({ operation }: Instruction): boolean =>
    operation.kind === 'store' && operation.operands[1] === variable;
  return instructions.findLast(isStore)?.operation.operands[0];
}

export class ReachingStores {
  private readonly bodies = new Map<FunctionDefinition, Body>();

  /** The values that a load may give. Returns undefined unless only whole loads and stores touch the variable. */
  of(load: Value, variable: Value, own: FunctionDefinition): Value[] | undefined {
    const body = this.bodies.get(own) ?? readBody(own);
    this.bodies.set(own, body);
    const start = body.blocks.get(load);
    if (!start || body.escaped.has(variable)) return undefined;
    const near = lastStored(
      start.instructions.slice(
        0,
        start.instructions.findIndex((one) => one === load),
      ),
      variable,
    );
    if (near) return [near];
    const values: Value[] = [];
    const earlier = new Set(body.predecessors.get(start));
    for (const block of earlier) {
      const stored = lastStored(block.instructions, variable);
      if (stored) values.push(stored);
      else for (const before of body.predecessors.get(block) ?? []) earlier.add(before);
    }
    return values;
  }
}
