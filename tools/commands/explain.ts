import { CATALOGUE, CODES, isCode } from '../../src/diagnostics/catalogue.ts';
import { exampleFileText } from '../../src/diagnostics/catalogue/entry.ts';
import { didYouMean, quote } from '../../src/diagnostics/phrases.ts';
import { defineCommand } from '../cli/command.ts';
import { UsageError } from '../cli/status.ts';

function indent(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, '    ');
}

export const command = defineCommand({
  summary: "Shows a diagnostic's cause, an example and the fix; without a code, lists them all",
  operands: ['[CODE]'],
  options: {},
  example: 'rootsig-overlap',
  run(session, [code]) {
    if (code === undefined) return session.writeOutput(`${CODES.join('\n')}\n`);
    if (!isCode(code))
      throw new UsageError(`${quote(code)} is not a diagnostic code${didYouMean(code, CODES)}`);
    const { cause, fix, example } = CATALOGUE[code];
    const files = Object.entries(example.files).map(
      ([name, content]) => `  ${name}:\n${indent(exampleFileText(content))}\n`,
    );
    const commands = example.commands.map((line) => `  $ dxtool ${line}\n`);
    session.writeOutput(
      `${code}: ${cause}\n\nExample:\n${files.join('')}${commands.join('')}\nFix: ${fix}\n`,
    );
  },
});
