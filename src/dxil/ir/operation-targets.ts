/** The stages and the shader models that can run each `dx.op` operation. */
import { STAGES, type Stage } from '../../container/profile.ts';
import { words } from '../../support/words.ts';

/** A bit for each stage, numbered as in `STAGES`. "library" stands for a function that is no entry point. */
export function stageMask(stages: readonly string[]): number {
  return STAGES.reduce((mask, { name }, bit) => (stages.includes(name) ? mask | (1 << bit) : mask), 0);
}

export function hasStage(mask: number, stage: Stage): boolean {
  return (mask & stageMask([stage])) !== 0;
}

export const ALL_STAGES = (1 << STAGES.length) - 1;
export const GROUP_STAGES = stageMask(words`compute mesh amplification node`);
const QUAD_STAGES = GROUP_STAGES | stageMask(words`library pixel`);
const HIT_STAGES = stageMask(words`library intersection anyhit closesthit`);
const TRACING_STAGES = stageMask(words`library raygeneration closesthit miss`);

/** Opcodes, the minor version of the first shader model that has them, and their stages. "x" marks an experimental one. */
const ROWS: readonly (readonly [opcodes: string, minor: number, stages: number])[] = [
  ['93-96', 0, GROUP_STAGES],
  ['105', 0, stageMask(words`domain`)],
  ['103-104', 0, stageMask(words`domain hull`)],
  ['97-100', 0, stageMask(words`geometry`)],
  ['108', 0, stageMask(words`geometry domain hull`)],
  ['106-107', 0, stageMask(words`hull`)],
  ['60-61,64,81,83-86,122-123', 0, QUAD_STAGES],
  ['76-77,82,87-92', 0, stageMask(words`pixel`)],
  ['137', 1, stageMask(words`pixel`)],
  ['138', 1, stageMask(words`vertex hull domain geometry pixel mesh`)],
  ['139-140', 2, ALL_STAGES],
  ['141-143,149-152,161', 3, HIT_STAGES],
  ['144,147-148,153-154', 3, HIT_STAGES | stageMask(words`miss`)],
  ['145-146', 3, HIT_STAGES | TRACING_STAGES | stageMask(words`callable`)],
  ['155-156', 3, stageMask(words`anyhit`)],
  ['157', 3, TRACING_STAGES],
  ['158', 3, stageMask(words`library intersection`)],
  ['159', 3, TRACING_STAGES | stageMask(words`callable`)],
  ['160', 3, ALL_STAGES],
  ['162-164', 4, ALL_STAGES],
  ['165-167,176-212,214-215', 5, ALL_STAGES],
  ['168-172', 5, stageMask(words`mesh`)],
  ['173', 5, stageMask(words`amplification`)],
  ['174-175', 5, stageMask(words`library pixel`)],
  ['213', 5, HIT_STAGES],
  ['216-221', 6, ALL_STAGES],
  ['222', 7, QUAD_STAGES],
  ['223-225', 7, ALL_STAGES],
  ['238-243,246-253', 8, stageMask(words`node`)],
  ['244-245,254', 8, ALL_STAGES],
  ['255', 8, QUAD_STAGES],
  ['256-257', 8, stageMask(words`vertex`)],
  ['258,303-304', 9, ALL_STAGES],
  ['262-267,269-289', 9, TRACING_STAGES],
  ['268', 9, stageMask(words`library raygeneration`)],
  ['x0,x4-5,x8-9,x14,x22,x25-27,x29-31,x33-34', 10, ALL_STAGES],
  ['x1-2', 10, GROUP_STAGES],
  ['x3,x7', 10, stageMask(words`library anyhit closesthit`)],
  ['x6,x10', 10, TRACING_STAGES],
  ['x11-13,x15-21,x23-24,x28', 10, stageMask(words`compute`)],
];
const EXPERIMENTAL_BASE = 0x80000000;

/** The opcodes that a text such as "4,60-61,x1" stands for. */
export function opcodesIn(runs: string): Set<number> {
  const opcodes = new Set<number>();
  for (const run of runs.split(',')) {
    const [first, last = first] = run.replace('x', '').split('-').map(Number);
    const base = run.startsWith('x') ? EXPERIMENTAL_BASE : 0;
    for (let opcode = first; opcode <= last; opcode++) opcodes.add(base + opcode);
  }
  return opcodes;
}

export interface Target {
  /** The least shader model is 6.`minor`. */
  readonly minor: number;
  readonly stages: number;
}

const ANY_TARGET: Target = { minor: 0, stages: ALL_STAGES };
const TARGETS = new Map(
  ROWS.flatMap(([runs, minor, stages]) => [...opcodesIn(runs)].map((opcode) => [opcode, { minor, stages }])),
);

export function targetOf(opcode: number): Target {
  return TARGETS.get(opcode) ?? ANY_TARGET;
}
