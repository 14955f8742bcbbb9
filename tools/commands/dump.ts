import { dump } from '../../src/dump/dump.ts';
import { dumpLlvm } from '../../src/dump/llvm/container.ts';
import { defineCommand, OPTIONAL_OUTPUT } from '../cli/command.ts';
import { writeResult } from '../cli/files.ts';
import { readToConvert } from '../cli/rewrite.ts';
import { withReport } from '../cli/session.ts';

export const command = defineCommand({
  summary: 'Prints a whole container as text that packs to the same bytes',
  operands: ['FILE'],
  options: {
    format: {
      choices: ['yaml', 'json', 'llvm'],
      default: 'yaml',
      help: "The text's form; llvm is for yaml2obj, and loses what that cannot hold",
    },
    'dump-version': {
      choices: ['1', '2'],
      default: '2',
      help: 'The version of the format; 1 has DXIL as bitcode, for programs that parse it',
    },
    output: OPTIONAL_OUTPUT,
  },
  example: 'lit_ps.cso -o lit_ps.yaml',
  run(session, [path], { format, output, 'dump-version': version }) {
    const file = readToConvert(session, path, output);
    const text = withReport(session, (report) =>
      format === 'llvm' ? dumpLlvm(file, report) : dump(file, format, version === '1' ? 1 : 2, report),
    );
    writeResult(session, output, text);
  },
});
