/** How to ask DXC for its front end's module. */

/** Options for an output, an input of the container, or the optimiser. Their value may be joined to them. */
const WITH_VALUE =
  /^[-/](Fo|Fd|Fc|Fh|Fe|Fre|Frs|Fsh|Vn|MF|setprivate|getprivate|setrootsignature|verifyrootsignature|opt-enable|opt-disable)(.*)$/s;
/** Switches for debug information, dependencies and the container, and those that would undo ours. */
const SWITCH =
  /^[-/](Zi|Zs|Zsb|Zss|M|MD|Q\w+|fcgl|gline-tables-only|(en|dis)able-lifetime-markers|ftime-(report|trace)(=.*)?)$/s;
/** Options whose separate value could be mistaken for one of the above, such as the folder /Fonts. */
const KEPT_WITH_VALUE = /^[-/](I|D|E|T|exports|rootsig-define)$/;

/**
 * The arguments of a compile, changed so that `-Fo` gets the module before any optimisation, as bare bitcode. Debug
 * information adds enums and bit fields. Lifetime markers would only make the module longer.
 */
export function frontEndArguments(args: readonly string[]): string[] {
  const kept: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const argument = args[at];
    const joined = WITH_VALUE.exec(argument)?.[2];
    // A source's path may start as an option does, where options start with a slash.
    const isPath = /^\/.*\.hlsl$/is.test(argument);
    if (KEPT_WITH_VALUE.test(argument)) kept.push(...args.slice(at, ++at + 1));
    else if (joined === '') at++;
    else if (isPath || (joined === undefined && !SWITCH.test(argument))) kept.push(argument);
  }
  return [...kept, '-fcgl', '-Zi', '-disable-lifetime-markers'];
}
