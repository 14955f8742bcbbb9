/** What dxtool must know of the options that a user hands to FXC or DXC. They start with `-` or `/`. */

/** Whether an argument is one of these options, which take no value. */
export function isSwitch(argument: string, ...names: string[]): boolean {
  return /^[-/]/.test(argument) && names.includes(argument.slice(1));
}

/** The values of an option, written as `-I dir` or `-Idir`. */
export function valuesOf(options: readonly string[], name: string): string[] {
  return options.flatMap((option, index) => {
    if (isSwitch(option, name)) return options.slice(index + 1, index + 2);
    return isSwitch(option.slice(0, name.length + 1), name)
      ? [option.slice(name.length + 1).trimStart()]
      : [];
  });
}

/** The options without one that takes a value. */
export function withoutOption(options: readonly string[], name: string): string[] {
  return options.filter(
    (option, index) =>
      !isSwitch(option.slice(0, name.length + 1), name) && !isSwitch(options[index - 1] ?? '', name),
  );
}

/** Whether the compiler will write debug information, which records its arguments and the paths of the sources. */
export function asksForDebugInformation(options: readonly string[]): boolean {
  return options.some((option) => isSwitch(option, 'Zi', 'Zs'));
}

export function writesSpirv(options: readonly string[]): boolean {
  return options.some((option) => isSwitch(option, 'spirv'));
}
