import { InputError } from '../../src/diagnostics/diagnostic.ts';
import { didYouMean, quote } from '../../src/diagnostics/phrases.ts';
import { printable } from '../../src/diagnostics/render.ts';
import { version } from '../../package.json';
import { COMMANDS, RULE_COMMANDS } from '../commands/index.ts';
import { parseCommandLine } from './command.ts';
import { readText, requirePickUsed } from './files.ts';
import { Reporter } from './reporter.ts';
import type { Session } from './session.ts';
import { STATUS, UsageError } from './status.ts';

const ALL_COMMANDS = new Map(Object.entries({ ...COMMANDS, ...RULE_COMMANDS }));

/** Replaces each `@FILE` before `--` with its lines, which is how Bazel writes them. */
function expandArguments(session: Session, args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.flatMap((arg, index) => {
    if (index >= end || !/^@./.test(arg)) return [arg];
    return readText(session, arg.slice(1))
      .text.split(/\r\n?|\n/)
      .filter(Boolean);
  });
}

async function dispatch(args: string[], reporter: Reporter): Promise<number | void> {
  const { session } = reporter;
  const [name, ...rest] = args[0] === 'help' && args.length > 1 ? [args[1], '--help'] : args;
  if (name === undefined) throw new UsageError('a command is missing');
  if (name === '--version') return session.writeOutput(`dxtool ${version}\n`);
  if (['help', '--help', '-h'].includes(name))
    return session.writeOutput(await (await import('./help.ts')).toolHelp());
  const load = ALL_COMMANDS.get(name);
  if (!load)
    throw new UsageError(`${quote(name)} is not a command${didYouMean(name, Object.keys(COMMANDS))}`);
  const { command } = await load();
  const { operands, values } = parseCommandLine(command, rest);
  if (values.help) return session.writeOutput((await import('./help.ts')).commandHelp(name, command));
  reporter.format = values.diagnostics;
  if (values.pick === undefined) return command.run(session, operands, values);
  // Another thread could not tell this one that the pick was used.
  const picking = { ...session, pick: { name: values.pick, isUsed: false }, script: undefined };
  const status = await command.run(picking, operands, values);
  if (!reporter.hasErrors) requirePickUsed(picking);
  return status;
}

/** Runs one command line and returns its exit status. It never throws. */
export async function run(args: readonly string[], session: Session): Promise<number> {
  const reporter = new Reporter(session);
  let expanded: string[] = [];
  try {
    let status: number | void = undefined;
    try {
      expanded = expandArguments(session, args);
      status = await dispatch(expanded, reporter);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reporter.session.report(error.diagnostics);
    }
    await reporter.finish();
    return status ?? (reporter.hasErrors ? STATUS.failure : STATUS.success);
  } catch (error) {
    if (error instanceof UsageError) {
      const command = ALL_COMMANDS.has(expanded[0]) ? ` ${expanded[0]}` : '';
      session.writeError(`dxtool: ${printable(error.message)}\nSee 'dxtool${command} --help'.\n`);
      return STATUS.usage;
    }
    const detail = session.env.DXTOOL_DEBUG && error instanceof Error ? error.stack : String(error);
    session.writeError(
      `dxtool: internal error: ${detail}\nThis is a bug in dxtool. Please report it; DXTOOL_DEBUG=1 shows where.\n`,
    );
    return STATUS.bug;
  }
}
