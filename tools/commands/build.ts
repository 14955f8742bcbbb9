import { newContainer, readContainer } from '../../src/container/container.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { asContainer } from '../../src/dump/any-form.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { applyEdits, EDIT_OPTIONS, withRaisedErrors } from '../cli/edits.ts';
import { writeResult } from '../cli/files.ts';
import { changeContainer, readToConvert } from '../cli/rewrite.ts';
import { severitiesOf } from '../cli/severities.ts';
import { UsageError } from '../cli/status.ts';

export const command = defineCommand({
  summary: 'Makes a container from any form of one, or from parts alone, and edits it',
  operands: ['[SOURCE]'],
  options: { ...EDIT_OPTIONS, output: OUTPUT },
  example: '--root-signature bindings.cso --set PRIV=build_id.bin -o tagged.cso',
  run(plainSession, [path], options) {
    const session = withRaisedErrors(plainSession, options);
    if (path === undefined && options.set.length === 0 && options['root-signature'] === undefined) {
      throw new UsageError('give a SOURCE, --root-signature or --set');
    }
    const { output } = options;
    if (path === undefined)
      return writeResult(session, output, applyEdits(session, output, newContainer([]), options));
    const { warn, error } = severitiesOf(options);
    const report = new Report(warn, error);
    const given = readToConvert(session, path, output);
    const source = asContainer(given, report);
    report.throwIfFailed();
    session.report(report.diagnostics);
    const built = changeContainer(session, source, (file) =>
      applyEdits(session, file.name, readContainer(file), options, source !== given),
    );
    writeResult(session, output, built);
  },
});
