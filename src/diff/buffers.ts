import type { PartReader } from '../container/part-reader.ts';
import { readReflection } from '../container/parts/rdef.ts';
import { BUFFER_KINDS, numericTypeName, TYPE_CLASSES, type Member } from '../container/parts/reflection.ts';
import { Layouts, type BufferMember } from '../dxil/buffer-layout.ts';
import { reflectionModule } from '../dxil/reflection.ts';
import { readShader } from '../dxil/shader.ts';
import { change, compareMaps, ticked, type Change } from './change.ts';

type Field = Pick<BufferMember, 'name' | 'type' | 'length' | 'offset'> & {
  readonly members?: readonly Field[];
};

interface Buffer {
  readonly size: number;
  readonly members: readonly Field[];
}

const MAX_FIELDS = 100_000;

function dxbcBuffers(parts: PartReader): Map<string, Buffer> | undefined {
  let count = 0;
  const field = ({ name, offset, type }: Member, base: number): Field => {
    if (++count > MAX_FIELDS)
      parts.file.fail('limit-exceeded', 0, `the buffers have more than ${MAX_FIELDS} members`);
    const isStruct = TYPE_CLASSES.at(type.class) === 'struct';
    return {
      name,
      offset: base + offset,
      length: type.elements,
      type: isStruct ? 'struct' : numericTypeName(type),
      members: type.members.map((member) => field(member, base + offset)),
    };
  };
  const buffers = parts.read('RDEF', readReflection)?.buffers;
  const title = (kind: number): string =>
    BUFFER_KINDS.at(kind) === 'element' ? 'structured buffer' : (BUFFER_KINDS.at(kind) ?? 'buffer');
  return (
    buffers &&
    new Map(
      buffers.map(({ name, kind, size, variables }) => [
        `${title(kind)} ${name}`,
        { size, members: variables.map((variable) => field(variable, 0)) },
      ]),
    )
  );
}

function dxilBuffers(parts: PartReader): Map<string, Buffer> | undefined {
  const module = reflectionModule(parts);
  if (!module) return undefined;
  const shader = readShader(module);
  const layouts = new Layouts(module, shader);
  const field = (member: BufferMember): Field => ({
    ...member,
    type: member.isStruct ? 'struct' : member.type.replace('column_major ', ''),
    members: member.members?.map(field),
  });
  return new Map(
    shader.resources.flatMap((resource): [string, Buffer][] => {
      const { root, size = 0 } = layouts.of(resource) ?? {};
      if (!root) return [];
      return resource.kind === 'StructuredBuffer'
        ? [[`structured buffer ${resource.name}`, { size, members: [field(root)] }]]
        : [
            [
              `${resource.kind.toLowerCase()} ${resource.name}`,
              { size, members: root.members?.map(field) ?? [] },
            ],
          ];
    }),
  );
}

/** A struct that moves is reported once: `shift` is how far the one around these has moved. */
function fieldDifferences(
  before: readonly Field[],
  after: readonly Field[],
  path: string,
  shift: number,
): string[] {
  const byName = (fields: readonly Field[]): Map<string, Field> =>
    new Map(fields.map((field) => [field.name, field]));
  const typeOf = ({ type, length }: Field): string => (length > 0 ? `${type}[${length}]` : type);
  return compareMaps(
    byName(before),
    byName(after),
    (field, verb, name) => `${ticked(path + name)} ${verb} (${typeOf(field)} at offset ${field.offset})`,
    (old, next, name) => [
      ...(next.offset - old.offset === shift
        ? []
        : [`${ticked(path + name)} moved from offset ${old.offset} to ${next.offset}`]),
      ...(typeOf(old) === typeOf(next)
        ? []
        : [`${ticked(path + name)} changed from ${typeOf(old)} to ${typeOf(next)}`]),
      ...fieldDifferences(
        old.members ?? [],
        next.members ?? [],
        name === '$Element' ? path : `${path}${name}.`,
        next.offset - old.offset,
      ),
    ],
  );
}

/** Needs reflection on both sides. A buffer that comes or goes shows among the bindings. */
export function bufferChanges(oldParts: PartReader, newParts: PartReader): Change[] {
  const [before, after] = [oldParts, newParts].map((parts) => dxbcBuffers(parts) ?? dxilBuffers(parts));
  if (!before || !after) return [];
  return compareMaps<Buffer, Change>(
    before,
    after,
    () => [],
    (old, next, title) =>
      [
        ...fieldDifferences(old.members, next.members, '', 0),
        ...(old.size === next.size ? [] : [`${old.size} → ${next.size} bytes`]),
      ].map((text) => change('interface', `${title}: ${text}`)),
  );
}
