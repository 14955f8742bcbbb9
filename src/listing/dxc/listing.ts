import type { Region } from '../../binary/region.ts';
import type { PartReader } from '../../container/part-reader.ts';
import { readRuntimeData } from '../../container/parts/rdat.ts';
import { Layouts } from '../../dxil/buffer-layout.ts';
import { formatModule } from '../../dxil/assembly/print-listing.ts';
import { readModule } from '../../dxil/bitcode/read-module.ts';
import { reflectionModule } from '../../dxil/reflection.ts';
import type { Element, ShaderMetadata } from '../../dxil/metadata/model.ts';
import { metadataOf } from '../../dxil/metadata/read.ts';
import { maskLetters } from '../../dxsa/isa/selection.ts';
import { formatHeading, formatRow } from '../columns.ts';
import { containerTables } from './container-tables.ts';
import { resourceTables } from './resource-tables.ts';
import { subobjectTable } from './subobject-table.ts';
import { viewIdTable } from './view-id-table.ts';

const WIDTHS = [-20, 5, 22, 6];
const INTERPOLATIONS = [
  '',
  'nointerpolation',
  'linear',
  'centroid',
  'noperspective',
  'noperspective centroid',
  'sample',
  'noperspective sample',
];

function interpolationTables({ shaderModel: { prefix }, entryPoints }: ShaderMetadata): string[] {
  const entry = entryPoints.at(0);
  const signatures = entry && prefix !== 'lib' ? [entry.inputs, entry.outputs, entry.patchConstants] : [];
  const titles =
    prefix === 'ms' ? ['Input', 'Vertex Output', 'Primitive Output'] : ['Input', 'Output', 'Patch Constant'];
  const row = ({ name, indices, interpolation, dynamicMask }: Element): string =>
    formatRow(WIDTHS, [
      name,
      indices.at(0) ?? 0,
      INTERPOLATIONS.at(interpolation) ?? 'invalid',
      maskLetters(dynamicMask & 0xf),
    ]);
  const lines = signatures.flatMap((elements, which) =>
    elements.length === 0
      ? []
      : [
          '',
          `${titles[which]} signature:`,
          '',
          ...formatHeading(WIDTHS, ['Name', 'Index', 'InterpMode', 'DynIdx']),
          ...elements.map(row),
        ],
  );
  return lines.map((line) => line && ` ${line}`);
}

/** What `dxc -dumpbin` prints. Like DXC, it lists the program with debug information when there is one. */
export function dxcListing(program: Region, parts?: PartReader): string {
  const module = readModule(parts?.part('ILDB') ?? program);
  const reflection = (parts && reflectionModule(parts)) ?? module;
  const reflected = metadataOf(reflection);
  const moduleTables = (): string[] => [
    ...interpolationTables(metadataOf(module)),
    ...resourceTables(reflected.resources, new Layouts(reflection)),
    ...viewIdTable(reflected),
    ...subobjectTable(parts?.read('RDAT', readRuntimeData)?.subobjects ?? []),
  ];
  const comments = [
    ...(parts ? containerTables(parts) : []),
    ...(module.namedMetadata.has('dx.version') ? moduleTables() : []),
  ];
  return comments.map((line) => `;${line}\n`).join('') + formatModule(module);
}
