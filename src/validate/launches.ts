import { GROUP_STAGES, hasStage } from '../dxil/ir/operation-targets.ts';
import type { EntryPoint } from '../dxil/metadata/model.ts';

/** How a work graph starts the threads of a node. */
export const LAUNCHES = { broadcasting: 1, coalescing: 2, thread: 3 };

/** Whether the entry point's threads can wait for one another and share memory. */
export function hasGroup({ stage, node }: EntryPoint): boolean {
  return stage !== undefined && hasStage(GROUP_STAGES, stage) && node?.launch !== LAUNCHES.thread;
}
