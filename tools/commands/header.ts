import type { Region } from '../../src/binary/region.ts';
import { fail, Report } from '../../src/diagnostics/diagnostic.ts';
import { decodeSource } from '../../src/diagnostics/encoding.ts';
import { didYouMean, quote } from '../../src/diagnostics/phrases.ts';
import { Header, isArrayPattern, shaderNameOf } from '../../src/header/header.ts';
import { isNamespace } from '../../src/header/identifiers.ts';
import { isCppType, Matcher, type Match } from '../../src/header/matches.ts';
import { shaderName } from '../../src/interface/build.ts';
import { isInterfaceText, parseInterfaceText } from '../../src/interface/text.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { reportRejection } from '../cli/each-file.ts';
import { readBinary, writeResult } from '../cli/files.ts';
import type { CommandSession } from '../cli/session.ts';
import { ERROR_OPTION, severitiesOf } from '../cli/severities.ts';
import { UsageError } from '../cli/status.ts';

/** Sorts the values of an option, which are "SHADER:TEXT", by their shader. */
function byShader(flag: string, values: readonly string[], names: readonly string[]): Map<string, string[]> {
  const texts = new Map(names.map((name): [string, string[]] => [name, []]));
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

function parseMatch(text: string): Match {
  const [, name, cppType] = /^\s*([^=]+?)\s*=\s*(.+?)\s*$/s.exec(text) ?? [];
  if (!cppType)
    throw new UsageError(`--match takes NAME=TYPE, such as Frame=game::Frame, not ${quote(text)}`);
  if (!isCppType(cppType))
    throw new UsageError(`--match: ${quote(cppType)} cannot be the name of a C++ type`);
  return { name, cppType };
}

function addInterfaces(file: Region, matcher: Matcher): void {
  const read = parseInterfaceText(decodeSource(file.name, file.bytes));
  const shaders = read.kind === 'build' ? read.build : new Map([[shaderName(file.name), read.shader]]);
  for (const [name, shader] of shaders)
    matcher.add({ name: name.split(/[\\/]/).at(-1) ?? name, file: file.name, shader });
}

/** A file that cannot be read is reported in its turn, among the other wrong ones. */
function readOperand(
  session: CommandSession,
  path: string,
): { path: string; file?: Region; error?: unknown } {
  try {
    return { path, file: readBinary(session, path) };
  } catch (error) {
    return { path, error };
  }
}

/** Does a step for each item, and says whether none was rejected. */
function forAll<T>(
  session: CommandSession,
  items: readonly T[],
  step: (item: T, at: number) => void,
): boolean {
  let isWhole = true;
  for (const [at, item] of items.entries()) {
    try {
      step(item, at);
    } catch (error) {
      reportRejection(session, error);
      isWhole = false;
    }
  }
  return isWhole;
}

export const command = defineCommand({
  summary:
    "Writes a C++ header with containers' bytes, slots, root layouts and buffer structs, or with checks of your own structs",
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
      help: 'Once for each container, in order: the container to take its names and layouts from',
    },
    'entry-point': {
      value: 'NAME',
      repeatable: true,
      help: 'Once for each container, in order: its {entry_point}, or - for the one that DXIL records',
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
    match: {
      value: 'NAME=TYPE',
      repeatable: true,
      help: "Assert that this C++ type has the layout of the shaders' struct or buffer NAME. For bindless types, add the files of compile --interface.",
    },
    error: ERROR_OPTION,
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
    if (options.table && hasNoBytes)
      throw new UsageError('--table finds the bytes, and --no-bytes leaves them out');
    if (!options.table && (options['table-name'] ?? options.family.at(0) ?? options.macro.at(0)))
      throw new UsageError('--table-name, --family and --macro need --table');
    const matcher = new Matcher(options.match.map(parseMatch));
    const report = new Report([], severitiesOf(options).error);

    const operands = paths.map((path) => readOperand(session, path));
    const interfaces = operands.flatMap(({ file }) => (file && isInterfaceText(file) ? file : []));
    const containers = operands.filter(({ file }) => !file || !isInterfaceText(file));
    if (interfaces.length > 0 && options.match.length === 0)
      fail(
        'wrong-format',
        interfaces[0].place(),
        'expected a container, but this file is an interface, which only --match takes',
      );
    if (options.table && containers.length === 0)
      throw new UsageError('--table needs a container among the files');
    for (const [flag, { length }] of Object.entries({ unstripped, 'entry-point': entryPoints }))
      if (length > 0 && length !== containers.length)
        throw new UsageError(
          `--${flag} must come once for each file, and there ${containers.length === 1 ? 'is' : 'are'} ${containers.length}`,
        );
    const names = containers.map(({ path, file }) => shaderNameOf(file?.name ?? path));
    const families = byShader('family', options.family, names);
    const macros = byShader('macro', options.macro, names);
    const tableName = options['table-name'] ?? (output === '-' ? 'table' : shaderNameOf(output));
    const header = new Header({
      matcher,
      arrayName,
      bytes: !hasNoBytes,
      table: options.table ? tableName : undefined,
    });
    const isWhole = forAll(session, containers, ({ path, file, error }, at) => {
      if (!file) throw error;
      const [twin, entryPoint] = [unstripped.at(at), entryPoints.at(at)];
      session.progress?.(at, containers.length);
      header.add(file, {
        unstripped: twin === undefined || twin === path ? undefined : readBinary(session, twin),
        entryPoint: entryPoint === '-' ? undefined : entryPoint,
        family: families.get(names[at])?.at(-1),
        defines: macros.get(names[at]),
      });
    });
    if (!forAll(session, interfaces, (file) => addInterfaces(file, matcher)) || !isWhole) return;
    matcher.check({ name: output === '-' ? '<stdout>' : output }, report);
    report.throwIfFailed();
    session.report(report.diagnostics);
    writeResult(session, output, header.format(namespace));
  },
});
