/** Translates a DXIL compute shader to one JavaScript function. No name or string of the shader gets into its text. */
import { fail } from '../../diagnostics/diagnostic.ts';
import { FUNCTION_POSITION } from '../../dxil/ir/attributes.ts';
import { successorsOf } from '../../dxil/ir/control-flow.ts';
import { instructionsOf, isTerminator } from '../../dxil/ir/model.ts';
import type { BasicBlock, FunctionDefinition, Instruction, Module, Value } from '../../dxil/ir/model.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { MAX_THREADS } from '../accessor.ts';
import { evaluate } from '../library.ts';
import { Operations } from '../operations.ts';
import type { Program } from '../program.ts';
import { structure, type Loop, type Structure } from '../structure.ts';
import { STEP_BATCH } from '../thread.ts';
import { reconverge } from '../waves.ts';
import { Emitter } from './emitter.ts';
import { findSuspects, translateInstruction } from './instructions.ts';
import { QUAD_SAMPLE_CALLS } from './resource-calls.ts';
import { intrinsicOf, siteFinder } from './sites.ts';
import { BARRIER_CALLS, WAVE_CALLS } from './thread-calls.ts';
import { Variables } from './variables.ts';

/** An engine's parser is recursive. */
const MAX_DEPTH = 600;

const callsIn = (blocks: Iterable<BasicBlock>): string[] =>
  [...blocks].flatMap(({ instructions }) =>
    instructions.flatMap(({ operation }) => intrinsicOf(operation) ?? []),
  );

/** The jumps of a function. `s` is what is left of the thread's batch of steps, and `nN` counts the turns of a loop. */
class Flow {
  private readonly emitter: Emitter;
  private readonly variables: Variables;
  private readonly shape: Structure<BasicBlock>;
  private readonly withWaves: readonly Loop<BasicBlock>[];
  private readonly withBarriers: readonly Loop<BasicBlock>[];

  constructor(emitter: Emitter, variables: Variables, shape: Structure<BasicBlock>) {
    this.emitter = emitter;
    this.variables = variables;
    this.shape = shape;
    const loopsWith = (calls: object): Loop<BasicBlock>[] =>
      [...shape.loops.values()].filter(({ body }) => callsIn(body).some((name) => name in calls));
    this.withWaves = loopsWith({ ...WAVE_CALLS, ...QUAD_SAMPLE_CALLS });
    this.withBarriers = loopsWith(BARRIER_CALLS);
  }

  enter(block: BasicBlock, position: number): void {
    const { emitter, shape } = this;
    emitter.position = position;
    emitter.turn = this.withBarriers
      .filter(({ body }) => body.has(block))
      .reduce((turn, { header }) => `(Math.imul(${turn},65599)+n${shape.positions.get(header)}|0)`, '0');
    emitter.emit(`${shape.before[position]}s=s-${block.instructions.length}|0;`);
  }

  /** All phis of a block take their values at once. */
  private copyPhis(from: BasicBlock, to: BasicBlock): void {
    const { emitter } = this;
    const branch = emitter.current;
    const copies: [string, string][] = [];
    for (const phi of to.instructions) {
      if (phi.operation.kind !== 'phi') break;
      emitter.current = phi;
      const value = phi.operation.operands[phi.operation.blocks.indexOf(from)];
      const isHandle = value.kind === 'undef' && value.type.kind === 'struct';
      if (!isHandle)
        copies.push([
          `v${emitter.site}`,
          phi.type.kind === 'pointer' ? this.variables.offsetOf(value) : emitter.value(value),
        ]);
      if (emitter.suspects.has(phi)) copies.push([`u${emitter.site}`, emitter.origin(value)]);
    }
    emitter.current = branch;
    copies.forEach(([, value], at) => emitter.assign(`p${at}`, value));
    copies.forEach(([local], at) => emitter.assign(local, `p${at}`));
  }

  private jump(from: BasicBlock, target: Value, opening = ''): void {
    const { emitter, shape } = this;
    const to = target as BasicBlock;
    const [position, loop] = [shape.positions.get(to) ?? 0, shape.loops.get(to)];
    const isBack = position <= emitter.position;
    emitter.emit(`${opening}{`);
    this.copyPhis(from, to);
    if (loop && this.withBarriers.includes(loop))
      emitter.assign(`n${position}`, isBack ? `n${position}+1|0` : '0');
    if (isBack) emitter.emit(`if(s<0)s=t.spend(s,${emitter.site})|0;`);
    // No lane starts the next turn until all have ended this one.
    if (isBack && loop && this.withWaves.includes(loop))
      emitter.meet(reconverge, position + loop.body.size - 0.5);
    emitter.emit(`${isBack ? 'continue l' : 'break b'}${position};}`);
  }

  leave(block: BasicBlock): void {
    const { emitter } = this;
    const { kind, operands } = emitter.current.operation;
    if (kind === 'ret') return emitter.emit(`t.spend(s,${emitter.site});return;`);
    if (kind === 'unreachable') return emitter.emit(`t.rejectUnreachable(${emitter.site});`);
    const [first, second, ...rest] = operands as Value[];
    if (operands.length === 1) return this.jump(block, first);
    emitter.requireInitialized('branch', first);
    if (kind === 'br') {
      this.jump(block, second, `if(${emitter.value(first)})`);
      return this.jump(block, rest[0]);
    }
    for (let at = 0; at < rest.length; at += 2)
      this.jump(block, rest[at + 1], `if(${emitter.value(first)}===${emitter.value(rest[at])})`);
    this.jump(block, second);
  }
}

function keepsDenormals({ attributes }: FunctionDefinition): boolean {
  return (attributes.get(FUNCTION_POSITION) ?? []).some(
    (one) => one.kind === 'string' && one.key === 'fp32-denorm-mode' && one.value === 'preserve',
  );
}

function usedMembers(instructions: readonly Instruction[]): Map<Value, Set<number>> {
  const used = new Map<Value, Set<number>>();
  for (const { operation } of instructions)
    if (operation.kind === 'extractvalue')
      used.set(
        operation.operands[0],
        (used.get(operation.operands[0]) ?? new Set<number>()).add(operation.path[0]),
      );
  return used;
}

function link(emitter: Emitter, variables: Variables): Program['start'] {
  const links = emitter.links.map((_, at) => `const k${at}=links[${at}];`).join('');
  const memories = variables.all.map((_, at) => `,m${at}=t.variables[${at}]`).join('');
  const head = `function${emitter.hasMeetings ? '*' : ''}(t){const d=t.dispatch${memories};`;
  const locals = ['x', `s=${STEP_BATCH}`, ...emitter.locals].join();
  return evaluate(`${links}return ${head}let ${locals};\n${emitter.lines.join('\n')}}`, emitter.links);
}

/** The module must have passed `checkModule`. */
export function translateDxil(name: string, module: Module, { withCoverage = false } = {}): Program {
  function refuse(what: string): never {
    fail('run-unsupported', { name }, `dxtool does not run ${what}`);
  }
  const { stage, entryPoints } = metadataOf(module);
  if (stage !== 'compute') refuse(`${stage ?? 'unknown'} shaders; it runs only compute shaders`);
  const { function: main, threads = [], waveSize } = entryPoints.at(0) ?? {};
  if (!main?.blocks.length) refuse('a shader without an entry point');
  const size = threads[0] * threads[1] * threads[2];
  if (!(size >= 1 && size <= MAX_THREADS))
    refuse(`a group that does not have from 1 to ${MAX_THREADS} threads`);
  const shape = structure(main.blocks[0], successorsOf) ?? refuse('a loop that has two ways in');
  if (shape.depth > MAX_DEPTH) refuse(`branches that nest more than ${MAX_DEPTH} deep`);

  const instructions = instructionsOf(main);
  const describe = siteFinder(module, main);
  const emitter = new Emitter(name, module, instructions, new Operations(keepsDenormals(main)), describe);
  const variables = new Variables(emitter);
  const flow = new Flow(emitter, variables, shape);
  const used = usedMembers(instructions);
  const reached = withCoverage ? new Uint8Array(shape.order.length) : undefined;
  findSuspects(instructions, emitter.suspects);
  shape.order.forEach((block, position) => {
    flow.enter(block, position);
    if (reached) emitter.emit(`${emitter.link(reached)}[${position}]=1;`);
    for (const instruction of block.instructions) {
      emitter.current = instruction;
      if (isTerminator(instruction.operation)) flow.leave(block);
      else if (instruction.operation.kind !== 'phi')
        translateInstruction(emitter, variables, used.get(instruction));
    }
  });
  emitter.emit(shape.before[shape.order.length]);

  const usesQuads = callsIn(shape.order).some(
    (call) => /^(Quad|Deriv)/.test(call) || call in QUAD_SAMPLE_CALLS,
  );
  return {
    name,
    threads,
    waveSizes: waveSize,
    hasSquareQuads: usesQuads && threads[0] % 2 === 0 && threads[1] % 2 === 0,
    grain: emitter.grain,
    variables: variables.all,
    reached,
    start: link(emitter, variables),
    site: (index) => describe(instructions[index - 1]),
  };
}
