import { Region } from '../../src/binary/region.ts';
import { readContainer, writeSigned } from '../../src/container/container.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { rewriteContainer } from '../cli/rewrite.ts';
import { withReport } from '../cli/session.ts';
import { reportRefusal, reportSignedOnRequest } from '../cli/signing.ts';

export const command = defineCommand({
  summary: "Writes a container's checksum and changes nothing else; this is not DXIL validation",
  operands: ['FILE'],
  options: { output: OUTPUT },
  example: 'lit_ps.cso -o signed.cso',
  run(session, [path], { output }) {
    rewriteContainer(session, path, output, (file) => {
      const original = readContainer(file);
      const result = new Region(writeSigned(original), file.name);
      withReport(session, (report) => {
        reportSignedOnRequest(original, result, report);
        reportRefusal(result, [], report);
      });
      return result.bytes;
    });
  },
});
