import { Report } from '../../src/diagnostics/diagnostic.ts';
import { disassemble } from '../../src/listing/disassemble.ts';
import { defineCommand, OPTIONAL_OUTPUT } from '../cli/command.ts';
import { readBinary, writeResult } from '../cli/files.ts';

export const command = defineCommand({
  summary: 'Prints a program or a root signature as text',
  operands: ['FILE'],
  options: {
    syntax: { choices: ['dxsa'], default: 'dxsa', help: 'The text form; dxsa is lossless' },
    'root-signature': { help: "Print a shader's embedded root signature instead of its program" },
    output: OPTIONAL_OUTPUT,
  },
  example: 'lit_ps.cso -o lit_ps.asm',
  run(session, [path], options) {
    const report = new Report();
    const text = disassemble(readBinary(session, path), { rootSignature: options['root-signature'] }, report);
    session.report(report.diagnostics);
    writeResult(session, options.output, text);
  },
});
