import {
  BUFFER_KINDS,
  numericTypeName,
  TYPE_CLASSES,
  VARIABLE_USED,
  type Member,
  type ReflectedBuffer,
  type Variable,
} from '../../container/parts/reflection.ts';
import { hex } from '../../diagnostics/phrases.ts';

/** Where the comment with a variable's offset starts. */
const OFFSET_COLUMN = 40;
const INDENT = '    ';

function declaration({ name, type, offset }: Member, base: number, indent: string, more = ''): string[] {
  const start = base + offset;
  const line = (text: string): string =>
    `${`//   ${indent}${text} ${name}${type.elements > 1 ? `[${type.elements}]` : ''};`.padEnd(OFFSET_COLUMN)}// Offset: ${String(start).padStart(4)}${more}`;
  const kind = TYPE_CLASSES.at(type.class);
  if (kind === 'interface_pointer') return [line(`interface ${type.name}`)];
  if (kind !== 'struct') return [line(numericTypeName(type))];
  return [
    `//   ${indent}struct${type.name === undefined ? '' : ` ${type.name}`}`,
    `//   ${indent}{`,
    ...(type.members.length > 0 ? [`//   ${indent}${INDENT}`] : []),
    ...declarations(type.members, (member) => declaration(member, start, indent + INDENT), indent + INDENT),
    '//',
    line('}'),
  ];
}

function endsInEmptyStructure({ type }: Member): boolean {
  const last = type.members.at(-1);
  return TYPE_CLASSES[type.class] === 'struct' && (!last || endsInEmptyStructure(last));
}

/** A structure is set off from what comes before it. The blank line that an empty one owes comes after it. */
function declarations<T extends Member>(
  members: readonly T[],
  format: (member: T) => string[],
  indent: string,
): string[] {
  return members.flatMap((member, at) => [
    ...(at > 0 && (TYPE_CLASSES[member.type.class] === 'struct' || endsInEmptyStructure(members[at - 1]))
      ? [`//   ${indent}`]
      : []),
    ...format(member),
  ]);
}

function slots(noun: string, letter: string, first: number, count: number): string[] {
  const label = `${noun}${count > 1 ? 's' : ''}:`.padEnd(noun === 'Texture' ? 10 : 0);
  return count === 0
    ? []
    : [`${label} ${letter}${first}${count > 1 ? `-${letter}${first + count - 1}` : ''}`];
}

function variableLines(variable: Variable): string[] {
  const { size, flags, initial = [] } = variable;
  const lines = declaration(
    variable,
    0,
    '',
    ` Size: ${String(size).padStart(5)}${flags & VARIABLE_USED ? '' : ' [unused]'}`,
  );
  const objects = [
    ...slots('Texture', 't', variable.firstTexture, variable.textures),
    ...slots('Sampler', 's', variable.firstSampler, variable.samplers),
  ];
  if (objects.length > 0) lines.push(`${' '.repeat(OFFSET_COLUMN)}// ${objects.join(', ')}`);
  for (let at = 0; at < initial.length; at += 4) {
    lines.push(
      `//      ${at === 0 ? '=' : ' '} ${initial
        .slice(at, at + 4)
        .map((word) => `${hex(word, 8)} `)
        .join('')}`,
    );
  }
  return lines;
}

export function bufferDefinitions(buffers: readonly ReflectedBuffer[]): string[] {
  if (buffers.length === 0) return [];
  const blocks = buffers.flatMap(({ name, kind, variables }) => {
    const keyword = BUFFER_KINDS[kind] === 'element' ? 'Resource bind info for' : BUFFER_KINDS[kind];
    return [
      `// ${keyword} ${name}`,
      '// {',
      '//',
      ...declarations(variables, variableLines, ''),
      '//',
      '// }',
      '//',
    ];
  });
  return ['//', '// Buffer Definitions: ', '//', ...blocks];
}
