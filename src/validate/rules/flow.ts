/** Loops, recursion, and the calls that must come in an order. */
import { dominanceIn, predecessorsIn, successorsOf } from '../../dxil/ir/control-flow.ts';
import type { BasicBlock, FunctionDefinition, Instruction } from '../../dxil/ir/model.ts';
import { walk } from '../../dxil/ir/walk.ts';
import type { Call } from '../calls.ts';
import { nameOf, type Body, type Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';

const MESH_OUTPUTS = ['StoreVertexOutput', 'StorePrimitiveOutput', 'EmitIndices'];

/** The edges that close a cycle, in a depth-first walk from `root`. */
function backEdges<Node>(root: Node, next: (node: Node) => readonly Node[]): [from: Node, to: Node][] {
  const edges: [Node, Node][] = [];
  const isOpen = new Map<Node, boolean>();
  walk(root, {
    enter(node) {
      if (isOpen.has(node)) return undefined;
      isOpen.set(node, true);
      const targets = next(node);
      for (const target of targets) if (isOpen.get(target)) edges.push([node, target]);
      return targets;
    },
    leave: (node) => isOpen.set(node, false),
  });
  return edges;
}

/** The blocks from which a function's end can be reached. */
function leadingOut(
  definition: FunctionDefinition,
  predecessors: ReadonlyMap<BasicBlock, readonly BasicBlock[]>,
): Set<BasicBlock> {
  const blocks = new Set(definition.blocks.filter((block) => successorsOf(block).length === 0));
  for (const block of blocks) for (const before of predecessors.get(block) ?? []) blocks.add(before);
  return blocks;
}

function checkLoops(definition: FunctionDefinition, say: Say): void {
  const [entry] = definition.blocks;
  const edges = definition.blocks.length > 1 ? backEdges(entry, successorsOf) : [];
  if (edges.length === 0) return;
  const predecessors = predecessorsIn(definition);
  const { dominates } = dominanceIn(entry, predecessors);
  const ending = leadingOut(definition, predecessors);
  for (const [from, to] of edges) {
    const branch = from.instructions.at(-1);
    if (!dominates(to, from)) return say('this branch closes a loop that has more than one way in', branch);
    if (!ending.has(to)) return say('this branch closes a loop that has no way out', branch);
  }
}

/** Gives a test of whether every path to the second instruction has passed the first. */
function precedenceIn(
  definition: FunctionDefinition,
  ignoresOrderInBlock = false,
): (first: Instruction, second: Instruction) => boolean {
  const { dominates } = dominanceIn(definition.blocks[0], predecessorsIn(definition));
  const places = new Map(
    definition.blocks.flatMap((block) => block.instructions.map((one, at) => [one, { block, at }] as const)),
  );
  return (first, second) => {
    const [a, b] = [places.get(first), places.get(second)];
    return (
      a !== undefined &&
      b !== undefined &&
      (a.block === b.block && !ignoresOrderInBlock ? a.at < b.at : dominates(a.block, b.block))
    );
  };
}

/** Whether the function can end without running the instruction. */
function canBeSkipped({ blocks }: FunctionDefinition, instruction: Instruction): boolean {
  const reached = new Set([blocks[0]]);
  for (const block of reached) {
    if (block.instructions.includes(instruction)) continue;
    const next = successorsOf(block);
    if (next.length === 0) return true;
    for (const one of next) reached.add(one);
  }
  return false;
}

function checkMeshCalls({ definition, calls }: Body, program: Program, say: Say): void {
  const stage = program.entriesOf(definition).at(0)?.stage;
  if (stage !== 'mesh' && stage !== 'amplification') return;
  const onlyCall = (name: string): Call | undefined => {
    const [first, second] = calls.filter((call) => call.name === name);
    if (second) say(`a shader may call ${name} only once`, second.instruction, 0);
    return first;
  };
  if (stage === 'amplification') {
    const dispatch = onlyCall('DispatchMesh');
    if (!dispatch || canBeSkipped(definition, dispatch.instruction))
      say('an amplification shader must call DispatchMesh on every path', dispatch?.instruction);
    return;
  }
  onlyCall('GetMeshPayload');
  const counts = onlyCall('SetMeshOutputCounts');
  // DXC writes constant outputs before the counts, and its validator lets that pass within a block.
  const precedes = precedenceIn(definition, true);
  const early = calls.find(
    ({ name, instruction }) =>
      MESH_OUTPUTS.includes(name) && !(counts && precedes(counts.instruction, instruction)),
  );
  if (early)
    say(`SetMeshOutputCounts must be called before ${early.name}, on every path`, early.instruction, 0);
}

function checkCompletedRecords({ definition, calls }: Body, say: Say): void {
  const completions = calls.filter(({ name }) => name === 'OutputComplete');
  if (completions.length === 0) return;
  const precedes = precedenceIn(definition);
  for (const {
    operands: [, records],
    instruction: completion,
  } of completions)
    for (const { instruction, operands } of calls)
      if (operands.includes(records) && precedes(completion, instruction))
        say('the records are used after OutputComplete', instruction, operands.indexOf(records));
}

export const FLOW_RULES: readonly Rule[] = [
  {
    name: 'loops',
    code: 'dxil-control-flow',
    purpose: 'A loop has one way in, and a way out.',
    covers: 'FLOW.REDUCIBLE FLOW.DEADLOOP',
    check({ bodies }, say) {
      for (const definition of bodies.keys()) checkLoops(definition, say);
    },
  },
  {
    name: 'unreachable',
    code: 'dxil-control-flow',
    purpose: '`unreachable` stands only after an operation that ends the shader.',
    covers: '',
    check(program, say) {
      const endings = new Set(
        program.calls('IgnoreHit', 'AcceptHitAndEndSearch').map(({ instruction }) => instruction),
      );
      for (const { blocks } of program.bodies.keys())
        for (const { instructions } of blocks) {
          const last = instructions.length - 1;
          if (instructions.at(last)?.operation.kind === 'unreachable' && !endings.has(instructions[last - 1]))
            say('unreachable may only follow IgnoreHit or AcceptHitAndEndSearch', instructions[last]);
        }
    },
  },
  {
    name: 'recursion',
    code: 'dxil-control-flow',
    purpose: 'No function of a shader calls itself, however indirectly.',
    covers: 'FLOW.NORECURSION',
    check(program, say) {
      for (const { function: main, hull } of program.isLibrary ? [] : program.metadata.entryPoints)
        for (const root of [main, hull?.patchConstantFunction]) {
          const body = root && program.bodies.get(root);
          for (const [from, to] of body ? backEdges(body, (one) => program.calleesOf(one)) : [])
            say(`${nameOf(to.definition)} calls itself`, from.globals.get(to.definition));
        }
    },
  },
  {
    name: 'call-order',
    code: 'dxil-control-flow',
    purpose:
      'A mesh is dispatched once and counted before it is written, and a completed record is not used again.',
    covers: `INSTR.NOTONCEDISPATCHMESH INSTR.NONDOMINATINGDISPATCHMESH INSTR.MISSINGSETMESHOUTPUTCOUNTS
      INSTR.MULTIPLESETMESHOUTPUTCOUNTS INSTR.NONDOMINATINGSETMESHOUTPUTCOUNTS INSTR.MULTIPLEGETMESHPAYLOAD
      INSTR.NODERECORDHANDLEUSEAFTERCOMPLETE`,
    check(program, say) {
      for (const body of program.bodies.values()) {
        checkMeshCalls(body, program, say);
        if (program.operations.has('OutputComplete')) checkCompletedRecords(body, say);
      }
    },
  },
];
