import { PSV_RESOURCE_TYPES, type Psv } from '../container/parts/psv0.ts';
import { RESOURCE_HAS_COUNTER, type RuntimeResource } from '../container/parts/rdat.ts';
import { RESOURCE_KINDS } from '../container/parts/resource-kinds.ts';
import type { ModuleResource } from '../dxil/shader.ts';
import { RANGE_TYPES } from '../rootsig/model.ts';
import type { Resource } from './resource.ts';

/** For the first versions of PSV0, which do not store the kind. */
const KINDS_BY_TYPE: readonly (readonly [RegExp, string])[] = [
  [/Raw/, 'RawBuffer'],
  [/Structured/, 'StructuredBuffer'],
  [/CBV/, 'CBuffer'],
  [/Sampler/, 'Sampler'],
];

function described(resources: readonly Resource[], reflected: readonly ModuleResource[]): Resource[] {
  const known = new Map(reflected.map((one) => [`${one.class} ${one.first} ${one.space}`, one]));
  return resources.map((resource) => {
    const found = known.get(`${resource.type} ${resource.first} ${resource.space}`);
    return {
      ...resource,
      kind: (resource.kind === 'typed' && found?.kind) || resource.kind,
      name: resource.name || found?.name || undefined,
      size: found?.size || undefined,
      stride: found?.stride || undefined,
    };
  });
}

export function pipelineResources(psv: Psv, reflected: readonly ModuleResource[]): Resource[] {
  const resources = psv.resources.flatMap(({ space, first, last, ...fields }): Resource | [] => {
    const name = PSV_RESOURCE_TYPES.at(fields.type) ?? '';
    const type = RANGE_TYPES.find((one) => name.startsWith(one));
    const kind =
      (fields.kind > 0 && RESOURCE_KINDS.at(fields.kind)) ||
      (KINDS_BY_TYPE.find(([pattern]) => pattern.test(name))?.[1] ?? 'typed');
    return type ? { type, space, first, last, kind, hasCounter: name.endsWith('WithCounter') } : [];
  });
  return described(resources, reflected);
}

/** In the order of RDAT's table, which its functions refer to. */
export function libraryResources(
  table: readonly RuntimeResource[],
  reflected: readonly ModuleResource[],
): Resource[] {
  const resources = table.map(({ name, space, first, last, kind, flags, ...fields }) => ({
    name,
    space,
    first,
    last,
    kind: String(kind),
    type: RANGE_TYPES.find((type) => type === fields.class) ?? 'SRV',
    hasCounter: (flags & RESOURCE_HAS_COUNTER) !== 0,
  }));
  return described(resources, reflected);
}
