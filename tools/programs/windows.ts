/** Works out what Windows must be asked to start. Node does less than Bazel or a command prompt would. */
import { win32 as paths } from 'node:path';

export interface Launch {
  /** The program is a path from `folder`, or a name to look for. */
  readonly argv: readonly string[];
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;
  /** The command is a Bazel action's, so its program must get the command line that Bazel would give it. */
  readonly isAction?: boolean;
}

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  /** The arguments are quoted already. */
  readonly isVerbatim: boolean;
}

const EXTENSIONS = ['.com', '.exe', '.bat', '.cmd'];
const BATCH_FILE = /\.(bat|cmd)$/i;
const CMD_LINE_LIMIT = 8191;
const LINE_VARIABLE = 'DXTOOL_COMMAND_LINE';
const CMD_SYNTAX = /^$|[\s"%!^&|<>()]/;
/** A batch file also splits its arguments at these. Bazel does not quote them. */
const BATCH_SEPARATORS = /[=,;]/;

function variable(env: NodeJS.ProcessEnv, name: string): string | undefined {
  return Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1];
}

function windowsFolder(env: NodeJS.ProcessEnv): string {
  return variable(env, 'SYSTEMROOT') ?? process.env.SystemRoot ?? 'C:\\Windows';
}

/** The full path of a program that is part of Windows. */
export function systemProgram(name: string, env: NodeJS.ProcessEnv): string {
  return paths.join(windowsFolder(env), 'System32', name);
}

/** Bazel finds Windows's own programs for an action that has no PATH, so their folders are always searched. */
function searchedFolders({ folder, env }: Launch): string[] {
  const onPath = (variable(env, 'PATH') ?? '').split(';').map((entry) => entry.replaceAll('"', ''));
  const own = ['System32', '.', 'System32/WindowsPowerShell/v1.0'];
  return [folder, ...onPath.filter(Boolean), ...own.map((name) => paths.join(windowsFolder(env), name))];
}

function findProgram(launch: Launch, isFile: (path: string) => boolean): string | undefined {
  const [name] = launch.argv;
  // A file with no extension is a script for another system, such as the one that npm puts beside `tool.cmd`.
  const names = [...(paths.extname(name) ? [name] : []), ...EXTENSIONS.map((extension) => name + extension)];
  const folders = /[\\/]/.test(name) ? [launch.folder] : searchedFolders(launch);
  return folders
    .flatMap((folder) => names.map((file) => paths.resolve(launch.folder, folder, file)))
    .find(isFile);
}

/** cmd knows no `\"`, but a doubled quote keeps it inside the quotes, and a program behind `%*` reads it as one. */
function quoteForCmd(arg: string, isAction: boolean): string {
  if (!CMD_SYNTAX.test(arg) && (isAction || !BATCH_SEPARATORS.test(arg))) return arg;
  return `"${arg.replace(/(\\+)(?="|$)/g, '$1$1').replaceAll('"', '""')}"`;
}

function throughCmd(program: string, { argv, env, isAction = false }: Launch): Command | string {
  const args = argv.slice(1);
  if (args.some((arg) => /[\r\n]/.test(arg))) return 'a batch file cannot take an argument with a line end';
  const line = [`"${program}"`, ...args.map((arg) => quoteForCmd(arg, isAction))].join(' ');
  if (line.length > CMD_LINE_LIMIT)
    return `the command has ${line.length} characters, and a batch file takes ${CMD_LINE_LIMIT}`;
  return {
    program: systemProgram('cmd.exe', env),
    // No quoting hides `%NAME%` from cmd, but it does not expand the value of a variable again.
    args: ['/d', '/e:on', '/v:off', '/s', '/c', `"%${LINE_VARIABLE}%"`],
    env: { ...env, [LINE_VARIABLE]: line },
    isVerbatim: true,
  };
}

/** Returns the command, or why there is none. */
export function windowsCommand(launch: Launch, isFile: (path: string) => boolean): Command | string {
  const program = findProgram(launch, isFile);
  if (program === undefined) return 'no such file or folder';
  // Node 20 starts nothing when there is no PATH, not even a program that is named in full.
  const env = variable(launch.env, 'PATH') === undefined ? { ...launch.env, PATH: '' } : launch.env;
  const args = launch.argv.slice(1);
  // Bazel quotes nothing for a program of exactly this name, which is how it runs a genrule's `cmd_bat`.
  if (launch.isAction && launch.argv[0] === 'cmd.exe') return { program, args, env, isVerbatim: true };
  if (BATCH_FILE.test(program)) return throughCmd(program, { ...launch, env });
  return { program, args, env, isVerbatim: false };
}
