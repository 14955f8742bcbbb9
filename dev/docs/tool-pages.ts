/** The pages that come from the commands' declarations, the rules of `diff` and the catalogue of diagnostics. */
import { CATALOGUE, CODES } from '../../src/diagnostics/catalogue.ts';
import { exampleFileText } from '../../src/diagnostics/catalogue/entry.ts';
import { CLASSES } from '../../src/diff/change.ts';
import { DIFF_RULES } from '../../src/diff/rules/table.ts';
import { COMMON_OPTIONS, type Options } from '../../tools/cli/command.ts';
import { optionHelp, optionUsage, synopsis } from '../../tools/cli/help.ts';
import { COMMANDS } from '../../tools/commands/index.ts';
import { contents, GENERATED, table } from './markdown.ts';

function optionTable(options: Options): string[] {
  const rows = Object.entries(options).map(([name, option]) => [
    `\`${optionUsage(name, option)}\``,
    optionHelp(option),
  ]);
  return rows.length > 0 ? [table(['Option', 'Meaning'], rows)] : [];
}

const COMMANDS_INTRODUCTION = `Run the tool as \`npx dxtool\` from the npm package, or as \`bazel run @rules_dxcontainer//:dxtool --\`.

- \`-\` is standard input or output. \`@FILE\` stands for the arguments in FILE, one a line.
- The exit status is 0 for success, 1 when the input is wrong or differs, 2 when the call is wrong, and 70 for a bug in dxtool.
- A failed command leaves an existing output file as it was.
- \`--persistent_worker\` speaks Bazel's JSON worker protocol. A request's \`arguments\` are any command line below.
  It may answer out of order, and takes cancellations. Other arguments beside the flag go before each request's.
- \`DXTOOL_THREADS=N\` sets the number of [threads](speed.md#threads-and-memory).

Every command takes these:
`;

export async function commandsPage(): Promise<string> {
  const sections = await Promise.all(
    Object.entries(COMMANDS).map(async ([name, load]) => {
      const { command } = await load();
      return [
        `## ${name}\n`,
        `${command.summary}.\n`,
        `\`\`\`\n${synopsis(name, command)}\ndxtool ${name} ${command.example}\n\`\`\`\n`,
        ...optionTable(command.options),
      ];
    }),
  );
  return [
    GENERATED,
    '# Commands\n',
    contents(Object.keys(COMMANDS)),
    COMMANDS_INTRODUCTION,
    ...optionTable(COMMON_OPTIONS),
    ...sections.flat(),
  ].join('\n');
}

export function diffRulesPage(): string {
  const rows = CLASSES.flatMap((wanted) =>
    Object.entries(DIFF_RULES).flatMap(([name, rule]) =>
      rule.class === wanted ? [[`\`${name}\``, `\`${wanted}\``, rule.finds, rule.breaks]] : [],
    ),
  );
  return [
    GENERATED,
    '# The rules of `diff`\n',
    'Each change in a report has one of these rules, and `--format json` names it. `--fail-on breaking` fails on what the last column says\nbreaks, and `--allow RULE` waives a rule. See [gating](gating.md) for the classes.\n',
    table(['Rule', 'Class', 'Finds', 'Does it break an application?'], rows),
  ].join('\n');
}

const DIAGNOSTICS_INTRODUCTION = `A diagnostic names where the characters were typed, through macros, joined strings and includes. In a binary it names
the part and the byte offset. Its code never changes, and \`dxtool explain CODE\` prints the entry below.

\`--diagnostics json\` and \`--diagnostics sarif\` write one document to standard error, for editors and CI annotations.
Text is coloured on a terminal, unless \`NO_COLOR\` is set. \`--warn CODE\`, or the attribute \`warn\`, lowers to a warning
those errors where dxtool is stricter than Microsoft's compilers.
`;

export function diagnosticsPage(): string {
  const sections = CODES.map((code) => {
    const { cause, fix, example } = CATALOGUE[code];
    const files = Object.entries(example.files).map(([name, file]) =>
      `$ cat ${name}\n${exampleFileText(file).trimEnd()}`.trimEnd(),
    );
    return `## ${code}\n\n${cause} ${fix}\n\n\`\`\`\n${[...files, ...example.commands.map((line) => `$ dxtool ${line}`)].join('\n')}\n\`\`\`\n`;
  });
  return [GENERATED, '# Diagnostics\n', DIAGNOSTICS_INTRODUCTION, ...sections].join('\n');
}
