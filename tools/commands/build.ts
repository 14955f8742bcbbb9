import { newContainer, readContainer } from '../../src/container/container.ts';
import { asContainer } from '../../src/dump/any-form.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { applyEdits, EDIT_OPTIONS } from '../cli/edits.ts';
import { readBinary, writeResult } from '../cli/files.ts';
import { withReport } from '../cli/session.ts';
import { UsageError } from '../cli/status.ts';

export const command = defineCommand({
  summary: 'Makes a container from any form of one, or from parts alone, and edits it',
  operands: ['[SOURCE]'],
  options: { ...EDIT_OPTIONS, output: OUTPUT },
  example: '--root-signature bindings.cso --set PRIV=build_id.bin -o tagged.cso',
  run(session, [path], options) {
    if (path === undefined && options.set.length === 0 && options['root-signature'] === undefined) {
      throw new UsageError('give a SOURCE, --root-signature or --set');
    }
    const file = path === undefined ? undefined : readBinary(session, path);
    const container = file
      ? withReport(session, (report) => readContainer(asContainer(file, report)))
      : newContainer([]);
    writeResult(
      session,
      options.output,
      applyEdits(session, file?.name ?? options.output, container, options),
    );
  },
});
