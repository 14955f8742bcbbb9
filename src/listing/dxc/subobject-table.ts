import type { Subobject } from '../../container/parts/rdat.ts';

const STATE_FLAGS = [
  'ALLOW_LOCAL_DEPENDENCIES_ON_EXTERNAL_DEFINITIONS',
  'ALLOW_EXTERNAL_DEPENDENCIES_ON_LOCAL_DEFINITIONS',
  'ALLOW_STATE_OBJECT_ADDITIONS',
];
const PIPELINE_FLAGS = {
  8: 'SKIP_TRIANGLES',
  9: 'SKIP_PROCEDURAL_PRIMITIVES',
  10: 'ALLOW_OPACITY_MICROMAPS',
};

function flagsText(flags: unknown, prefix: string, names: Readonly<Record<number, string>>): string {
  return (
    Object.entries(names)
      .flatMap(([bit, name]) => ((Number(flags) >>> Number(bit)) & 1 ? prefix + name : []))
      .join(' | ') || '0'
  );
}

function fieldsText(subobject: Subobject): string {
  const field = (name: string): string => String(subobject[name]);
  const depth = `MaxTraceRecursionDepth = ${field('maxRecursionDepth')}`;
  switch (subobject.kind) {
    case 'StateObjectConfig':
      return flagsText(subobject.flags, 'STATE_OBJECT_FLAG_', STATE_FLAGS);
    case 'SubobjectToExportsAssociation':
      return `"${field('subobject')}", { ${(subobject.exports as string[]).map((name) => `"${name}"`).join(', ')} } `;
    case 'RaytracingShaderConfig':
      return `MaxPayloadSizeInBytes = ${field('maxPayloadBytes')}, MaxAttributeSizeInBytes = ${field('maxAttributeBytes')}`;
    case 'RaytracingPipelineConfig':
      return depth;
    case 'RaytracingPipelineConfig1':
      return `${depth}, Flags = ${flagsText(subobject.flags, 'RAYTRACING_PIPELINE_FLAG_', PIPELINE_FLAGS)}`;
    case 'HitGroup':
      return `HitGroupType = ${field('type')}, Anyhit = "${field('anyHit')}", Closesthit = "${field('closestHit')}", Intersection = "${field('intersection')}"`;
    default:
      return subobject.data ? `<${subobject.data.length} bytes>` : '';
  }
}

/** Each line is what follows the semicolon. */
export function subobjectTable(subobjects: readonly Subobject[]): string[] {
  if (subobjects.length === 0) return [];
  return [
    '',
    ' Subobjects:',
    '',
    ...subobjects.map((one) => `  ${one.kind} ${one.name} = { ${fieldsText(one)} };`),
    '',
  ];
}
