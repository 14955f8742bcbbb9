import type { FunctionParameter, LibraryHeader } from '../../container/parts/library.ts';
import { numericTypeName, TYPE_CLASSES } from '../../container/parts/reflection.ts';
import { NO_REGISTER } from '../../container/parts/signature.ts';
import { formatHeading, formatRow, spacedMask } from '../columns.ts';

const WIDTHS = [-20, -20, -15, -16, -30];
const DIRECTIONS = ['', 'in ', 'out ', 'inout '];

export function libraryContents({ flags, functions, creator }: LibraryHeader): string[] {
  const rows = functions.map((name, index) => `// ${String(index).padStart(3)}  ${name}`);
  return [
    '//',
    `// Library:  flags ${flags.toString(16)}, ${functions.length} functions:`,
    ...rows,
    '//',
    `// Created by:  ${creator}`,
    '//',
  ];
}

function registers(
  parameter: FunctionParameter,
  letter: string,
  register: number,
  component: number,
): string {
  if (register === NO_REGISTER) return '';
  const { rows: count, columns: width } = parameter;
  return `${`${letter}${register}`.padStart(3)} ${String(count).padStart(4)}   ${spacedMask(((1 << width) - 1) << component)}`;
}

export function parameterTable(parameters: readonly FunctionParameter[]): string[] {
  const rows = parameters.map((parameter) => {
    const { name, semantic, direction, inRegister, inComponent, outRegister, outComponent } = parameter;
    // A parameter's rows are its registers, which for a column-major matrix are its columns.
    const shape =
      TYPE_CLASSES[parameter.class] === 'column_major'
        ? { ...parameter, rows: parameter.columns, columns: parameter.rows }
        : parameter;
    const type = `${parameter.type === 0 ? '' : DIRECTIONS[direction & 3]}${numericTypeName(shape)}`;
    const cells = [
      name,
      semantic,
      registers(parameter, 'v', inRegister, inComponent),
      registers(parameter, 'o', outRegister, outComponent),
    ];
    return `// ${formatRow([-20, -20, 15, 16], cells)} ${type}`;
  });
  const heading = formatHeading(WIDTHS, [
    'Name',
    'SemanticName',
    'In 1st,Num,Mask',
    'Out 1st,Num,Mask',
    'Type',
  ]);
  const summary = `return: ${parameters.at(0)?.type ? 'yes' : 'no'}, parameters: ${parameters.length - 1}`;
  return [
    '//',
    `// Function parameter signature (${summary}):`,
    '//',
    ...heading.map((line) => `// ${line} `),
    ...rows,
    '//',
  ];
}
