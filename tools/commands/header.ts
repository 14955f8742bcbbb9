import { Report, unlessRejected } from '../../src/diagnostics/diagnostic.ts';
import { didYouMean, quote } from '../../src/diagnostics/phrases.ts';
import { Header, isArrayPattern, shaderNameOf } from '../../src/header/header.ts';
import { isNamespace } from '../../src/header/identifiers.ts';
import { isCppType, Matcher, type Match } from '../../src/header/matches.ts';
import { shaderName } from '../../src/interface/build.ts';
import { isInterfaceText } from '../../src/interface/text.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { reportRejection } from '../cli/each-file.ts';
import { readBinary, readRaw, writeResult } from '../cli/files.ts';
import { readInterfaces } from '../cli/interfaces.ts';
import type { CommandSession } from '../cli/session.ts';
import { ERROR_OPTION, severitiesOf } from '../cli/severities.ts';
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

function parseMatch(text: string): Match {
  const [, name, cppType] = /^\s*([^=]+?)\s*=\s*(.+?)\s*$/s.exec(text) ?? [];
  if (!cppType)
    throw new UsageError(`--match takes NAME=TYPE, such as Frame=game::Frame, not ${quote(text)}`);
  if (!isCppType(cppType))
    throw new UsageError(`--match: ${quote(cppType)} cannot be the name of a C++ type`);
  return { name, cppType };
}

/** A file that cannot be read counts as a container, and is reported as one. */
function isInterfaceFile(session: CommandSession, path: string): boolean {
  return (
    /\.(ya?ml|json)$/i.test(path) && (unlessRejected(() => isInterfaceText(readRaw(session, path))) ?? false)
  );
}

function addInterfaces(session: CommandSession, path: string, matcher: Matcher): void {
  const read = readInterfaces(session, path);
  const shaders = read.kind === 'build' ? read.build : new Map([[shaderName(path), read.shader]]);
  for (const [name, shader] of shaders)
    matcher.add({ name: name.split(/[\\/]/).at(-1) ?? name, file: path, shader });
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
    match: {
      value: 'NAME=TYPE',
      repeatable: true,
      help: "Assert that this C++ type has the layout of the shaders' struct or buffer NAME. For bindless types, add the files of compile --interface.",
    },
    error: ERROR_OPTION,
    output: OUTPUT,
  },
  example: 'bindings.cso lit_ps.cso --namespace game::shaders -o shaders.h',
  run(session, operands, { namespace, output, unstripped, ...options }) {
    const { 'array-name': arrayName, 'no-bytes': hasNoBytes, 'entry-point': entryPoints } = options;
    const interfaces = new Set(operands.filter((path) => isInterfaceFile(session, path)));
    const paths = operands.filter((path) => !interfaces.has(path));
    if (interfaces.size > 0 && options.match.length === 0)
      throw new UsageError(`${quote([...interfaces][0])} is an interface, which only --match has a use for`);
    if (options.table && paths.length === 0)
      throw new UsageError('--table needs a container among the files');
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
    const matcher = new Matcher(options.match.map(parseMatch));
    const report = new Report([], severitiesOf({ ...options, warn: [] }).error);
    const header = new Header({
      matcher,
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
    for (const path of interfaces) addInterfaces(session, path, matcher);
    if (!isWhole) return;
    matcher.check({ name: output === '-' ? '<stdout>' : output }, report);
    report.throwIfFailed();
    session.report(report.diagnostics);
    writeResult(session, output, header.format(namespace));
  },
});
