import { DataLayout } from '../../dxil/data-layout.ts';
import type { Global, Module } from '../../dxil/ir/model.ts';
import { GROUP_SHARED_SPACE } from './scan.ts';

/** The bytes of group-shared memory that these globals take. */
export function groupSharedBytesOf(module: Module, globals: readonly Global[]): number {
  const shared = globals.filter(({ type }) => type.addressSpace === GROUP_SHARED_SPACE);
  if (shared.length === 0) return 0;
  const layout = new DataLayout(module);
  return shared.reduce((sum, { type }) => sum + layout.measure(type.pointee).size, 0);
}
