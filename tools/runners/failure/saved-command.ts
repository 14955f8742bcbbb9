/** A command as Bazel has expanded it for one action, kept so that another action can run it too. */
import { existsSync, readFileSync } from 'node:fs';

export interface SavedCommand {
  readonly argv: readonly string[];
  /** Their contents in base64, by path. Bazel writes them for the one action alone. */
  readonly parameterFiles: Readonly<Record<string, string>>;
}

const SUFFIX = /^-\d+\.params/;

/** Bazel names an action's parameter files after its `firstOutput`. */
export function saveCommand(argv: readonly string[], firstOutput: string): SavedCommand {
  const paths = argv
    .flatMap((arg) => arg.split(firstOutput).slice(1))
    .flatMap((rest) => SUFFIX.exec(rest)?.[0] ?? [])
    .map((suffix) => firstOutput + suffix)
    .filter((path) => existsSync(path));
  return {
    argv,
    parameterFiles: Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'base64')])),
  };
}
