import { didYouMean, quote } from '../../src/diagnostics/phrases.ts';
import { Header, isArrayPattern, shaderNameOf } from '../../src/header/header.ts';
import { isNamespace } from '../../src/header/identifiers.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { reportRejection } from '../cli/each-file.ts';
import { readBinary, writeResult } from '../cli/files.ts';
import { UsageError } from '../cli/status.ts';

/** Sorts the values of an option, which are "SHADER:TEXT", by their shader. */
function byShader(flag: string, values: readonly string[], paths: readonly string[]): Map<string, string[]> {
  const texts = new Map(paths.map((path): [string, string[]] => [shaderNameOf(path), []]));
  for (const value of values) {
    const [, name, text] = /^([^:]*):([^=].*)$/s.exec(value) ?? [];
    if (!text) throw new UsageError(`--${flag} takes SHADER:NAME, not ${quote(value)}`);
    const own = texts.get(name);
    if (!own)
      throw new UsageError(`--${flag}: no file has the name ${quote(name)}${didYouMean(name, texts.keys())}`);
    own.push(text);
  }
  return texts;
}

export const command = defineCommand({
  summary: "Writes a C++ header with containers' bytes, slots, root layouts and buffer structs",
  operands: ['FILE...'],
  options: {
    namespace: { value: 'NAME', default: 'shaders', help: "The namespace around each file's own" },
    'array-name': {
      value: 'PATTERN',
      help: "Give the bytes as global arrays, as -Fh and -Vn do; {name} is the file's and {entry_point} its function's",
    },
    'no-bytes': { help: 'Leave out the bytes' },
    unstripped: {
      value: 'FILE',
      repeatable: true,
      help: 'Once for each FILE, in order: the container to take its names and layouts from',
    },
    'entry-point': {
      value: 'NAME',
      repeatable: true,
      help: 'Once for each FILE, in order: its {entry_point}, or - for the one that DXIL records',
    },
    table: { help: 'Add a table that finds a shader by its name or its macros, and store equal files once' },
    'table-name': {
      value: 'NAME',
      help: "The table's namespace. By default it is OUT's name without its extension.",
    },
    family: {
      value: 'SHADER:NAME',
      repeatable: true,
      help: "For the table: the name that a shader shares with its permutations. SHADER is a file's name without its extension.",
    },
    macro: {
      value: 'SHADER:NAME=VALUE',
      repeatable: true,
      help: 'For the table: a macro that tells a shader apart within its family',
    },
    output: OUTPUT,
  },
  example: 'bindings.cso lit_ps.cso --namespace game::shaders -o shaders.h',
  run(session, paths, { namespace, output, unstripped, ...options }) {
    const { 'array-name': arrayName, 'no-bytes': hasNoBytes, 'entry-point': entryPoints } = options;
    if (!isNamespace(namespace))
      throw new UsageError(`${quote(namespace)} cannot be the name of a namespace`);
    if (arrayName !== undefined && hasNoBytes)
      throw new UsageError('--array-name names the bytes, and --no-bytes leaves them out');
    if (arrayName !== undefined && !isArrayPattern(arrayName))
      throw new UsageError(
        `--array-name takes letters, digits, '_', {name} and {entry_point}, not ${quote(arrayName)}`,
      );
    if (entryPoints.length > 0 && !arrayName?.includes('{entry_point}'))
      throw new UsageError('--entry-point needs an --array-name with {entry_point}');
    for (const [flag, { length }] of Object.entries({ unstripped, 'entry-point': entryPoints }))
      if (length > 0 && length !== paths.length)
        throw new UsageError(
          `--${flag} must come once for each file, and there ${paths.length === 1 ? 'is' : 'are'} ${paths.length}`,
        );
    if (options.table && hasNoBytes)
      throw new UsageError('--table finds the bytes, and --no-bytes leaves them out');
    if (!options.table && (options['table-name'] ?? options.family.at(0) ?? options.macro.at(0)))
      throw new UsageError('--table-name, --family and --macro need --table');
    const families = byShader('family', options.family, paths);
    const macros = byShader('macro', options.macro, paths);
    const tableName = options['table-name'] ?? (output === '-' ? 'table' : shaderNameOf(output));
    const header = new Header({
      arrayName,
      bytes: !hasNoBytes,
      table: options.table ? tableName : undefined,
    });
    let isWhole = true;
    for (const [at, path] of paths.entries()) {
      const [twin, entryPoint] = [unstripped.at(at), entryPoints.at(at)];
      session.progress?.(at, paths.length);
      try {
        header.add(readBinary(session, path), {
          unstripped: twin === undefined || twin === path ? undefined : readBinary(session, twin),
          entryPoint: entryPoint === '-' ? undefined : entryPoint,
          family: families.get(shaderNameOf(path))?.at(-1),
          defines: macros.get(shaderNameOf(path)),
        });
      } catch (error) {
        reportRejection(session, error);
        isWhole = false;
      }
    }
    if (isWhole) writeResult(session, output, header.format(namespace));
  },
});
