import { readContainer } from '../../src/container/container.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { applyEdits, EDIT_OPTIONS, withRaisedErrors } from '../cli/edits.ts';
import { rewriteContainer } from '../cli/rewrite.ts';

export const command = defineCommand({
  summary: 'Changes the parts of a container and signs it',
  operands: ['FILE'],
  options: { ...EDIT_OPTIONS, output: OUTPUT },
  example: 'lit_ps.cso --root-signature bindings.cso --strip debug --strip reflection -o ship.cso',
  run(plainSession, [path], options) {
    const session = withRaisedErrors(plainSession, options);
    rewriteContainer(session, path, options.output, (file) =>
      applyEdits(session, file.name, readContainer(file), options),
    );
  },
});
