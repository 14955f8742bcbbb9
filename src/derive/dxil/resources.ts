/** What PSV0 and RDAT agree on about resources. */
import type { Module } from '../../dxil/ir/model.ts';
import type { Resource } from '../../dxil/metadata/model.ts';
import { usageOf } from './usage.ts';

const TABLE_ORDER = ['CBV', 'Sampler', 'SRV', 'UAV'];

export function inTableOrder(resources: readonly Resource[]): Resource[] {
  return TABLE_ORDER.flatMap((name) => resources.filter((one) => one.class === name));
}

/** DXC's validator believes the declaration, and also looks at the code. */
export function hasAtomic64Use(resource: Resource, module: Module): boolean {
  return resource.hasAtomic64Use || usageOf(module).atomic64Uavs.has(resource);
}
