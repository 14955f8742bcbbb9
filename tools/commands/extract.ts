import { readContainer } from '../../src/container/container.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { requireFourCC, requirePart } from '../cli/edits.ts';
import { readBinary, writeResult } from '../cli/files.ts';

export const command = defineCommand({
  summary: 'Writes the bytes of one part of a container',
  operands: ['FILE', 'FOURCC'],
  options: { output: OUTPUT },
  example: 'lit_ps.cso SHEX -o program.bin',
  run(session, [path, fourCC], { output }) {
    requireFourCC(fourCC);
    const file = readBinary(session, path);
    writeResult(session, output, requirePart(file, readContainer(file), fourCC).data);
  },
});
