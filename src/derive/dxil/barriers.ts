/** What a barrier asks of the shader that it is in. */
import { integerOf } from '../../dxil/ir/constants.ts';
import type { Value } from '../../dxil/ir/model.ts';

const OPCODES = { byMode: 80, byMemoryType: 244, byHandle: 245, byRecord: 246 };
const MODE_GLOBAL_UAV_FENCE = 2;
const MEMORY = { uav: 1, groupShared: 2, node: 4 | 8, all: 0xf };
const SEMANTICS = { groupSync: 1, groupScope: 2, deviceScope: 4, reorderScope: 8 };

export interface BarrierNeeds {
  readonly group: boolean;
  readonly node: boolean;
  readonly reorder: boolean;
  /** The barrier of shader model 6.0 cannot say the same. */
  readonly isNewForm: boolean;
}

function byMemoryType(memory: number, semantics: number): Omit<BarrierNeeds, 'reorder'> {
  // "All memory" means all that the stage has.
  const named = memory === MEMORY.all ? 0 : memory;
  const fencesUavs = memory & MEMORY.uav && semantics & (SEMANTICS.groupScope | SEMANTICS.deviceScope);
  const doesAnything = fencesUavs || memory & MEMORY.groupShared || semantics & SEMANTICS.groupSync;
  return {
    group: (named & MEMORY.groupShared) !== 0,
    node: (named & MEMORY.node) !== 0,
    isNewForm:
      !doesAnything || named > (MEMORY.uav | MEMORY.groupShared) || semantics >= SEMANTICS.reorderScope,
  };
}

/** Nothing for an operation that is no barrier. */
export function barrierNeeds(opcode: number, operands: readonly Value[]): BarrierNeeds | undefined {
  if (opcode === OPCODES.byMode) {
    const mode = integerOf(operands[1]) ?? MODE_GLOBAL_UAV_FENCE;
    return { group: mode !== MODE_GLOBAL_UAV_FENCE, node: false, reorder: false, isNewForm: false };
  }
  if (opcode < OPCODES.byMemoryType || opcode > OPCODES.byRecord) return undefined;
  const semantics = integerOf(operands[2]) ?? 0;
  const needs =
    opcode === OPCODES.byMemoryType
      ? byMemoryType(integerOf(operands[1]) ?? 0, semantics)
      : { group: false, node: opcode === OPCODES.byRecord, isNewForm: true };
  return {
    ...needs,
    group: needs.group || (semantics & (SEMANTICS.groupSync | SEMANTICS.groupScope)) !== 0,
    reorder: opcode !== OPCODES.byRecord && (semantics & SEMANTICS.reorderScope) !== 0,
  };
}
