import type { Region } from '../../binary/region.ts';
import {
  readContainer,
  writeContainer,
  writeSigned,
  type Container,
  type Part,
} from '../../container/container.ts';
import { withParts } from '../../container/edit.ts';
import { TOKEN_PARTS } from '../../container/part-table.ts';
import { fail } from '../../diagnostics/diagnostic.ts';
import { plural } from '../../diagnostics/phrases.ts';
import { encodeProgram } from './encode.ts';
import type { Program } from '../isa/model.ts';

function isProgramPart({ fourCC }: Part): boolean {
  return TOKEN_PARTS.includes(fourCC);
}

/** The containers of a library's functions. Each LIBF part is a whole one. */
export function libraryFunctions(file: Region, container: Container): Region[] {
  if (file.part !== undefined) return [];
  return container.parts
    .filter(({ fourCC }) => fourCC === 'LIBF')
    .map(({ data }, index) => file.child(data, `LIBF[${index}]`));
}

/** The token streams of a container: that of a shader, or one for each function of a library. */
export function programStreams(file: Region): Region[] {
  const container = readContainer(file);
  const own = container.parts.find(isProgramPart);
  return own ? [file.child(own.data, own.fourCC)] : libraryFunctions(file, container).flatMap(programStreams);
}

/** The container with these programs in place of its own. It is signed anew only if one of them differs. */
export function replacePrograms(file: Region, programs: readonly Program[]): Uint8Array {
  const count = programStreams(file).length;
  if (count === 0)
    fail(
      'container-missing-part',
      file.place(),
      'the container has no shader model 4 or 5 program to replace',
    );
  if (count !== programs.length) {
    fail(
      'dxsa-program-count',
      file.place(),
      `the container has ${plural(count, 'program')}, and the text has ${programs.length}`,
    );
  }
  return replaceNext(file, [...programs]);
}

function replaceNext(file: Region, pending: Program[]): Uint8Array {
  const container = readContainer(file);
  const own = container.parts.find(isProgramPart);
  const functions = own ? [] : libraryFunctions(file, container);
  const parts = container.parts.map((part): Part => {
    const program = part === own ? pending.shift() : undefined;
    const nested = part.fourCC === 'LIBF' ? functions.shift() : undefined;
    if (program) return { fourCC: part.fourCC, data: encodeProgram(program) };
    return nested ? { fourCC: part.fourCC, data: replaceNext(nested, pending) } : part;
  });
  const edited = withParts(container, parts);
  return edited === container ? writeContainer(container) : writeSigned(edited);
}
