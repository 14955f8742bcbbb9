import { Region } from '../../src/binary/region.ts';
import { PartReader } from '../../src/container/part-reader.ts';
import { findContradictions, LABEL_ERRORS } from '../../src/derive/labels.ts';
import { renewLabels } from '../../src/derive/renew.ts';
import { unlessRejected, type Report } from '../../src/diagnostics/diagnostic.ts';
import { pack } from '../../src/dump/dump.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { readSource, writeResult } from '../cli/files.ts';
import { changeContainer } from '../cli/rewrite.ts';
import { withReport } from '../cli/session.ts';
import { reportRefusal } from '../cli/signing.ts';

/** Returns whether there was anything to say. A part that cannot be read is among the reasons that `verify` gives. */
function warnOfStaleLabels(result: Region, report: Report): boolean {
  const found = unlessRejected(() => findContradictions(new PartReader(result))) ?? [];
  const advice = [{ message: "'dxtool pack --derive' renews the parts that describe the program" }];
  found.forEach(({ code, fourCC, message }, at) =>
    report.warning(code, { name: result.name, part: fourCC }, message, at === found.length - 1 ? advice : []),
  );
  return found.length > 0;
}

export const command = defineCommand({
  summary: "Makes a container from its dump, or from LLVM's YAML, and warns if verify would refuse it",
  operands: ['FILE'],
  options: {
    derive: { help: 'Renew the shader flags and the parts that describe the program, whatever the dump has' },
    output: OUTPUT,
  },
  example: 'lit_ps.yaml -o lit_ps.cso',
  run(session, [path], { derive, output }) {
    const file = readSource(session, path, 'a dump');
    const result = withReport(session, (report) => {
      const packed = new Region(pack(file, report), output);
      const bytes = derive
        ? changeContainer(session, packed, (one) => renewLabels(one, report))
        : packed.bytes;
      const container = new Region(bytes, output);
      reportRefusal(container, warnOfStaleLabels(container, report) ? LABEL_ERRORS : [], report);
      return bytes;
    });
    writeResult(session, output, result);
  },
});
