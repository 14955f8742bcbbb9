import { encodeProgram } from '../../src/dxsa/encode.ts';
import { parseListing } from '../../src/dxsa/parser.ts';
import { replacePrograms } from '../../src/dxsa/programs.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { asText, readBinary, writeResult } from '../cli/files.ts';
import { UsageError } from '../cli/status.ts';

export const command = defineCommand({
  summary: 'Assembles shader model 4 or 5 text',
  operands: ['FILE'],
  options: {
    into: { value: 'CONTAINER', help: "Replace this container's program and keep its other parts" },
    raw: { help: 'Write the token stream alone' },
    output: OUTPUT,
  },
  example: 'lit_ps.asm --into lit_ps.cso -o patched.cso',
  run(session, [path], { into, raw, output }) {
    if (raw === (into !== undefined)) throw new UsageError('give either --into CONTAINER or --raw');
    const programs = parseListing(asText(readBinary(session, path), 'assembly text'));
    writeResult(
      session,
      output,
      into === undefined ? encodeProgram(programs[0]) : replacePrograms(readBinary(session, into), programs),
    );
  },
});
