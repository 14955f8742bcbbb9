import { barrierNeeds } from '../../derive/dxil/barriers.ts';
import { hex } from '../../diagnostics/phrases.ts';
import { isForValidator } from '../../dxil/metadata/read.ts';
import { constantAt, type Call } from '../calls.ts';
import { hasGroup } from '../launches.ts';
import type { Program } from '../program.ts';
import type { Rule, Say } from '../rule.ts';

const BARRIERS = ['Barrier', 'BarrierByMemoryType', 'BarrierByMemoryHandle', 'BarrierByNodeRecordHandle'];
const MODE = { globalFence: 2, groupFence: 4, groupSharedFence: 8 };
const ALL_MEMORY = 15;
const SEMANTICS = { before69: 7, reorder: 8 };

function flagFault(call: Call, program: Program): string | undefined {
  const first = constantAt(call, 1) ?? 0;
  if (call.name === 'Barrier') {
    if (first & MODE.globalFence && first & MODE.groupFence)
      return 'a barrier fences UAVs for the device (2) or for the group (4), but not both';
    const fences = MODE.globalFence | MODE.groupFence | MODE.groupSharedFence;
    return first & fences ? undefined : 'a barrier must fence UAVs (2 or 4) or group-shared memory (8)';
  }
  if (call.name === 'BarrierByMemoryType' && first > ALL_MEMORY)
    return `${hex(first)} is no set of kinds of memory`;
  const semantics = constantAt(call, 2) ?? 0;
  const valid = SEMANTICS.before69 | (program.hasModel(9) ? SEMANTICS.reorder : 0);
  return semantics & ~valid ? `${hex(semantics)} is no set of barrier flags in this shader model` : undefined;
}

function checkBarriers(program: Program, say: Say): void {
  const barriers = program.calls(...BARRIERS);
  if (barriers.length === 0) return;
  for (const call of barriers) {
    const fault = flagFault(call, program);
    if (fault) say(fault, call.instruction);
  }
  const followsCalls = !program.isLibrary || isForValidator(program.metadata, 8);
  for (const entry of program.metadata.entryPoints) {
    const reached = [entry.function, entry.hull?.patchConstantFunction].flatMap((root) =>
      program.reachedFrom(root).slice(0, followsCalls ? undefined : 1),
    );
    for (const { opcode, operands, instruction } of reached.flatMap(({ calls }) => calls)) {
      const needs = barrierNeeds(opcode, operands);
      if (!needs) continue;
      const report = (what: string): void => say(`${program.describe(entry)} ${what}`, instruction);
      if (needs.group && !hasGroup(entry)) report('has no thread group for this barrier');
      else if (needs.node && entry.stage !== 'node') report('has no node records to fence');
      else if (needs.reorder && entry.stage !== 'raygeneration')
        report('cannot reorder its threads, which this barrier is for');
    }
  }
}

export const BARRIER_RULES: readonly Rule[] = [
  {
    name: 'barrier',
    code: 'dxil-stage',
    purpose: 'A barrier has valid flags, and fences only what the stage has.',
    covers: `INSTR.BARRIERFLAGINVALID INSTR.BARRIERMODEFORNONCS INSTR.BARRIERMODENOMEMORY INSTR.BARRIERMODEUSELESSUGROUP
      INSTR.BARRIERREQUIRESNODE`,
    check: checkBarriers,
  },
];
