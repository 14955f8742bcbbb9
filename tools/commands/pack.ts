import { pack } from '../../src/dump/dump.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { readSource, writeResult } from '../cli/files.ts';
import { withReport } from '../cli/session.ts';

export const command = defineCommand({
  summary: "Makes a container from its dump, or from LLVM's YAML",
  operands: ['FILE'],
  options: { output: OUTPUT },
  example: 'lit_ps.yaml -o lit_ps.cso',
  run(session, [path], { output }) {
    const file = readSource(session, path, 'a dump');
    writeResult(
      session,
      output,
      withReport(session, (report) => pack(file, report)),
    );
  },
});
