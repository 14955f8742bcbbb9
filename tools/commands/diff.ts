import { version } from '../../package.json';
import { failsGate, GATES, waive, type FileDiff } from '../../src/diff/change.ts';
import { warningsOf, type ReportOptions } from '../../src/diff/report/causes.ts';
import { htmlReport } from '../../src/diff/report/html.ts';
import { jsonReport } from '../../src/diff/report/json.ts';
import { markdownReport } from '../../src/diff/report/markdown.ts';
import { textReport } from '../../src/diff/report/text.ts';
import { whereFound } from '../../src/diff/report/wording.ts';
import { ruleNameProblem } from '../../src/diff/rules/table.ts';
import { UNSEEN } from '../../src/diff/rules/warnings.ts';
import { defineCommand, OPTIONAL_OUTPUT } from '../cli/command.ts';
import { comparePaths } from '../cli/compare-paths.ts';
import { requireFourCC } from '../cli/edits.ts';
import { writeResult } from '../cli/files.ts';
import { ERROR_OPTION, severitiesOf } from '../cli/severities.ts';
import { STATUS, UsageError } from '../cli/status.ts';

export { task } from '../cli/compare-paths.ts';

const FORMATS = ['text', 'json', 'sarif', 'markdown', 'html'] as const;

async function formatReport(
  format: (typeof FORMATS)[number],
  files: readonly FileDiff[],
  color: boolean,
  options: ReportOptions,
): Promise<string> {
  switch (format) {
    case 'text':
      return textReport(files, color, options);
    case 'json':
      return jsonReport(files);
    case 'sarif':
      return (await import('../../src/diff/report/sarif.ts')).sarifReport(files, version, options);
    case 'markdown':
      return markdownReport(files, options);
    case 'html':
      return htmlReport(files, options);
  }
}

export const command = defineCommand({
  summary: 'Says what changed between two containers, dumps, interfaces, folders or builds',
  operands: ['OLD', 'NEW'],
  options: {
    format: { choices: FORMATS, default: 'text', help: "The report's form" },
    'fail-on': { choices: GATES, default: 'any', help: 'The least change that gives status 1' },
    allow: { value: 'RULE', repeatable: true, help: 'Report what this rule finds, but let it pass' },
    details: { help: 'List every change of every shader, the changes of the code too' },
    error: { ...ERROR_OPTION, help: `With ${UNSEEN}, fail where a layout could not be compared` },
    'ignore-part': { value: 'FOURCC', repeatable: true, help: 'Compare as if neither side had this part' },
    output: OPTIONAL_OUTPUT,
  },
  example: 'shaders.yaml build/shaders --fail-on breaking --format markdown',
  async run(session, [oldPath, newPath], { format, output, allow, details, 'fail-on': gate, ...options }) {
    const ignoreParts = options['ignore-part'].map(requireFourCC);
    const { error: raised } = severitiesOf(options);
    for (const problem of allow.map(ruleNameProblem))
      if (problem) throw new UsageError(`--allow: ${problem}`);

    const files = (await comparePaths(session, oldPath, newPath, { ignoreParts })).map((file) =>
      waive(file, allow),
    );
    const color = output === undefined && session.usesColor('output');
    writeResult(session, output, await formatReport(format, files, color, { gate, details }));
    if (raised.includes(UNSEEN))
      session.report(
        warningsOf(files).map((warning) => ({
          severity: 'error',
          code: UNSEEN,
          message: warning.message,
          place: { name: warning.files[0].path ?? newPath },
          notes: warning.files.length > 1 ? [{ message: whereFound(warning) }] : [],
        })),
      );
    return files.some((file) => failsGate(file, gate)) ? STATUS.failure : undefined;
  },
});
