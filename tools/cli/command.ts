import { didYouMean, list, quote } from '../../src/diagnostics/phrases.ts';
import type { CommandSession } from './session.ts';
import { UsageError } from './status.ts';
import { tokenize } from './tokens.ts';

export interface Option {
  readonly help: string;
  readonly short?: string;
  /** What the help calls its value. Without this or `choices`, the option is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly default?: string;
  readonly required?: true;
  readonly repeatable?: true;
}

export type Options = Readonly<Record<string, Option>>;

type Single<O extends Option> = O extends { choices: readonly (infer Choice)[] } ? Choice : string;
type Value<O extends Option> = O extends { repeatable: true }
  ? Single<O>[]
  : O extends { required: true } | { default: string }
    ? Single<O>
    : O extends { value: string } | { choices: unknown }
      ? Single<O> | undefined
      : boolean;
export type Values<O extends Options> = { readonly [Name in keyof O]: Value<O[Name]> };

export interface Command<O extends Options = Options> {
  readonly summary: string;
  /** As the help shows them: `FILE`, `[FILE]` or `FILE...`. */
  readonly operands: readonly string[];
  readonly options: O;
  /** Arguments of a typical call. */
  readonly example: string;
  /** Returns a status only when it is not success. */
  run(
    session: CommandSession,
    operands: string[],
    options: Values<O>,
  ): number | void | Promise<number | void>;
}

export function defineCommand<const O extends Options>(command: Command<O>): Command {
  return command;
}

export const OUTPUT = {
  short: 'o',
  value: 'OUT',
  help: 'The file to write; - is standard output',
  required: true,
} as const;
export const OPTIONAL_OUTPUT = {
  short: 'o',
  value: 'OUT',
  help: 'The file to write, instead of standard output',
} as const;

export const COMMON_OPTIONS = {
  pick: { value: 'NAME_OR_INDEX', help: "Take this one of a file's containers; 'dxtool info' lists them" },
  diagnostics: {
    choices: ['text', 'json', 'sarif'],
    default: 'text',
    help: 'The form of diagnostics on standard error',
  },
  help: { short: 'h', help: 'Show this help' },
} as const;

export function takesValue(option: Option): boolean {
  return option.value !== undefined || option.choices !== undefined;
}

const MAX_LISTED_CODES = 8;

interface Parsed {
  readonly operands: string[];
  readonly values: Values<Options> & Values<typeof COMMON_OPTIONS>;
}

/** There are too many codes to list. */
function describeWrongChoice(rawName: string, { choices = [], value: kind }: Option, value: string): string {
  if (kind !== 'CODE' || choices.length <= MAX_LISTED_CODES)
    return `${rawName} takes ${list(choices)}, not ${quote(value)}`;
  const hint = didYouMean(value, choices) || '; a warning or a note needs no lowering';
  return `${rawName} takes the code of an error that can be lowered, not ${quote(value)}${hint}`;
}

export function parseCommandLine(command: Command, args: string[]): Parsed {
  const options: Options = { ...command.options, ...COMMON_OPTIONS };
  const names = Object.keys(options);
  const values: Record<string, string | string[] | boolean | undefined> = {};
  for (const name of names) {
    const option = options[name];
    values[name] = option.repeatable ? [] : takesValue(option) ? option.default : false;
  }
  const { tokens, operands } = tokenize(args, {
    longName: (letter) => names.find((name) => options[name].short === letter) ?? letter,
    takesValue: (name) => Object.hasOwn(options, name) && takesValue(options[name]),
  });
  for (const { name, rawName, value, isApart, argument } of tokens) {
    if (!Object.hasOwn(options, name)) {
      const known = names.map((other) => `--${other}`);
      throw new UsageError(`unknown option ${quote(argument)}${didYouMean(rawName, known)}`);
    }
    const { choices } = options[name];
    const isOptionItself = isApart && value?.startsWith('--') === true;
    if (takesValue(options[name]) !== (value !== undefined) || value === '' || isOptionItself) {
      throw new UsageError(`${rawName} ${takesValue(options[name]) ? 'needs a value' : 'takes no value'}`);
    }
    if (choices && value !== undefined && !choices.includes(value)) {
      throw new UsageError(describeWrongChoice(rawName, options[name], value));
    }
    const earlier = values[name];
    if (Array.isArray(earlier)) earlier.push(value ?? '');
    else values[name] = value ?? true;
  }
  if (!values.help) requireComplete(command, operands, values);
  return { operands, values: values as unknown as Parsed['values'] };
}

function requireComplete(
  command: Command,
  operands: readonly string[],
  values: Record<string, unknown>,
): void {
  const missing = command.operands.at(operands.length);
  if (missing !== undefined && !missing.startsWith('['))
    throw new UsageError(`${missing.replace('...', '')} is missing`);
  if (operands.length > command.operands.length && !command.operands.at(-1)?.includes('...')) {
    throw new UsageError(`unexpected argument ${quote(operands[command.operands.length])}`);
  }
  for (const name in command.options) {
    const { required, short, value } = command.options[name];
    if (required && values[name] === undefined)
      throw new UsageError(`${short ? `-${short}` : `--${name}`} ${value} is missing`);
  }
}
