/** DXC's "Buffer Definitions" and "Resource Bindings". Each line is what follows the semicolon. */
import { RESOURCE_KINDS } from '../../container/parts/resource-kinds.ts';
import type { BufferMember, Layouts } from '../../dxil/buffer-layout.ts';
import type { Resource } from '../../dxil/metadata/model.ts';
import { UNBOUNDED } from '../../rootsig/model.ts';
import { words } from '../../support/words.ts';
import { formatHeading } from '../columns.ts';

const OFFSET_COLUMN = 53;
const CLASSES = {
  CBV: ['cbuffer', 'CB', 'cb'],
  Sampler: ['sampler', 'S', 's'],
  SRV: ['texture', 'T', 't'],
  UAV: ['UAV', 'U', 'u'],
};
const FORMATS = words`
  invalid i1 i16 u16 i32 u32 i64 u64 f16 f32 f64 snorm_f16 unorm_f16 snorm_f32 unorm_f32 snorm_f64 unorm_f64
  p32i8 p32u8
`;
/** In the order of `RESOURCE_KINDS`. */
const DIMENSIONS = words`
  invalid 1d 2d 2dMS 3d cube 1darray 2darray 2darrayMS cubearray buf rawbuf structbuf cbuffer sampler tbuffer
  ras fbtex2d fbtex2darray
`;

function memberLines(
  { name, type, length, offset, members, isStruct, isArray }: BufferMember,
  depth: number,
  size = 0,
): string[] {
  const indent = ' '.repeat(3 + 4 * depth);
  const declarator = `${name}${length > 0 ? `[${length}]` : ''};`;
  const placed = (text: string, shownSize: number): string =>
    `${(indent + text).padEnd(OFFSET_COLUMN)}; Offset:${String(offset).padStart(5)}${shownSize ? ` Size: ${String(shownSize).padStart(5)}` : ''}`;
  if (!isStruct) return [placed(`${type} ${declarator}`, size)];
  const body = members?.flatMap((member) => memberLines(member, depth + 1)) ?? [
    `${indent}    /* empty struct */`,
  ];
  // After an array of structs, DXC has a second semicolon and no size.
  return [
    `${indent}struct ${type}`,
    `${indent}{`,
    '',
    ...body,
    indent,
    placed(`} ${declarator}${isArray ? ';' : ''}`, isArray ? 0 : size),
    '',
  ];
}

function definitionLines(resource: Resource, layouts: Layouts): string[] {
  const layout = layouts.of(resource);
  if (!layout) return [];
  const { kind, name } = resource;
  const { root, size } = layout;
  const isStructured = kind === 'StructuredBuffer';
  const body = root
    ? memberLines(root, 0, size)
    : [`   ${kind === 'TBuffer' ? '' : `[${size} x i8] `}(type annotation not present)`];
  const isSpaced = isStructured ? !layout.holdsStruct : !root;
  return [
    ` ${isStructured ? 'Resource bind info for' : kind.toLowerCase()} ${name}`,
    ' {',
    '',
    ...body,
    ...(isSpaced ? [''] : []),
    ' }',
    '',
  ];
}

function bindingRow(resource: Resource): string {
  const { kind, name, id, space, first, count, samples } = resource;
  const [type, idPrefix, letter] = CLASSES[resource.class];
  const isRaw = kind === 'RawBuffer' || kind === 'StructuredBuffer';
  const access = resource.class === 'SRV' ? 'r/o' : resource.hasCounter ? 'r/w+cnt' : 'r/w';
  const [format, dimension] =
    kind === 'CBuffer' || kind === 'Sampler'
      ? ['NA', 'NA']
      : isRaw
        ? [kind === 'RawBuffer' ? 'byte' : 'struct', access]
        : [
            FORMATS.at(resource.componentType) ?? 'invalid',
            DIMENSIONS[RESOURCE_KINDS.indexOf(kind)] + ((kind.includes('MS') && samples) || ''),
          ];
  const bind = `${letter}${first}${space ? `,space${space}` : ''}`;
  // Cells that are too long run into one another.
  return ` ${name.padEnd(31)}${type.padStart(10)}${format.padStart(8)}${dimension.padStart(12)}${(idPrefix + id).padStart(8)}${bind.padStart(15)}${count === UNBOUNDED ? 'unbounded' : String(count).padStart(6)}`;
}

export function resourceTables(resources: readonly Resource[], layouts: Layouts): string[] {
  const ordered = Object.keys(CLASSES).flatMap((name) =>
    resources.filter((resource) => resource.class === name),
  );
  const heading = formatHeading(
    [-30, 10, 7, 11, 7, 14, 6],
    ['Name', 'Type', 'Format', 'Dim', 'ID', 'HLSL Bind', 'Count'],
  );
  return [
    '',
    ' Buffer Definitions:',
    '',
    ...ordered.flatMap((resource) => definitionLines(resource, layouts)),
    '',
    ' Resource Bindings:',
    '',
    ...heading.map((line) => ` ${line}`),
    ...ordered.map(bindingRow),
    '',
  ];
}
