/** What a vertex shader takes from the input layout. */
import { maskLetters } from '../dxsa/isa/selection.ts';
import type { Element, Entry } from '../interface/model.ts';
import { comment, stringLiteral, type Scope } from './identifiers.ts';

export const VERTEX_INPUT_SUPPORT = `struct vertex_input {
  const char* semantic;
  unsigned semantic_index;
  unsigned input_register;
  unsigned components;
  unsigned format;  // The DXGI_FORMAT with 32 bits for each component. A narrower one of its kind suits too.
};`;

/** DXGI_FORMAT_R32_FLOAT to R32G32B32A32_FLOAT. The formats for UINT and SINT follow each. */
const FLOAT_FORMATS = [41, 16, 6, 2];

function formatOf({ type }: Element, components: number): number {
  const kind = type.includes('uint') ? 1 : type.includes('int') ? 2 : 0;
  return (FLOAT_FORMATS.at(components - 1) ?? 0) + kind;
}

/** The pipeline makes the system values, so the layout has no element for them. */
export function vertexInputLines(entry: Entry | undefined, scope: Scope): string[] {
  if (entry?.stage !== 'vertex' || entry.name !== undefined) return [];
  const inputs = entry.inputs.filter(({ systemValue }) => systemValue === undefined);
  const rows = inputs.map((input) => {
    const components = maskLetters(input.mask).length;
    const fields = [input.index, input.register ?? 0, components, formatOf(input, components)];
    const type = input.type + (components > 1 ? components : '');
    return `  {${stringLiteral(input.semantic)}, ${fields.join(', ')}},  ${comment(type)}`;
  });
  const count = `constexpr unsigned ${scope.asSpelled('vertex_input_count')} = ${inputs.length};`;
  if (inputs.length === 0) return [count];
  return [
    count,
    `DXTOOL_CONSTANT dxtool::vertex_input ${scope.asSpelled('vertex_inputs')}[] = {`,
    ...rows,
    '};',
  ];
}
