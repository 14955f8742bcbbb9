import type { Level9 } from '../../container/parts/level9.ts';
import { formatHeading, formatRow, type Widths } from '../columns.ts';

const CONVERSIONS = [' FLT', 'BOOL', ' INT', 'UINT'];
const RUNTIME_CONSTANTS = ['Vertex Shader position offset', 'Instance ID'];
/** Targets from here on are clip planes. */
const FIRST_CLIP_PLANE = 0x1000;

function table(
  widths: Widths,
  titles: readonly string[],
  rows: readonly (readonly (string | number)[])[],
  rowWidths = widths,
): string[] {
  if (rows.length === 0) return [];
  return [
    ...[
      ...formatHeading(widths, titles).map((line) => line.trimEnd()),
      ...rows.map((row) => formatRow(rowWidths, row)),
    ].map((line) => `// ${line}`),
    '//',
  ];
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['//', `// ${title}:`, '//', ...lines];
}

export function level9Tables({ floats, integers, booleans, samplers, runtime }: Level9): string[] {
  const scalars = (letter: string, mappings: Level9['integers']): string[] =>
    table(
      [-10, -7, 10, 9],
      ['Target Reg', 'Buffer', 'Source Reg', 'Component'],
      mappings.map(({ target, buffer, source, component }) => [
        letter + target,
        `cb${buffer}`,
        source,
        component,
      ]),
    );
  const floatRows = floats.map(({ target, buffer, start, count, x, y, z, w }) => [
    target >= FIRST_CLIP_PLANE ? `clip${target - FIRST_CLIP_PLANE}` : `c${target}`,
    `cb${buffer}`,
    start,
    count,
    `(${[x, y, z, w].map((conversion) => CONVERSIONS[conversion & 3]).join(',')})`,
  ]);
  const runtimeRows = runtime.map(({ target, description }) => [
    `c${target}`,
    RUNTIME_CONSTANTS.at(description) ?? 'Unknown Value',
  ]);
  const samplerRows = samplers.map(({ target, source, resource }) => [
    `s${target}`,
    `s${source}`,
    `t${resource}`,
  ]);
  return [
    ...section('Constant buffer to DX9 shader constant mappings', [
      ...scalars('b', booleans),
      ...scalars('i', integers),
      ...table(
        [-10, -7, 9, 9, 22],
        ['Target Reg', 'Buffer', 'Start Reg', '# of Regs', 'Data Conversion'],
        floatRows,
      ),
    ]),
    ...section(
      'Runtime generated constant mappings',
      table([-10, 50], ['Target Reg', 'Constant Description'], runtimeRows),
    ),
    ...section(
      'Sampler/Resource to DX9 shader sampler mappings',
      table(
        [-14, -15, -16],
        ['Target Sampler', 'Source Sampler', 'Source Resource'],
        samplerRows,
        [-14, -15, -17],
      ),
    ),
  ];
}
