import { equalBytes } from '../../src/binary/bytes.ts';
import { Region } from '../../src/binary/region.ts';
import { readContainer } from '../../src/container/container.ts';
import { PartReader } from '../../src/container/part-reader.ts';
import { formatProfile } from '../../src/container/profile.ts';
import type { Report } from '../../src/diagnostics/diagnostic.ts';
import { assemble, type AssembleOptions } from '../../src/listing/assemble.ts';
import { defineCommand, OUTPUT } from '../cli/command.ts';
import { readSource, writeResult } from '../cli/files.ts';
import { rewriteContainer } from '../cli/rewrite.ts';
import { withReport } from '../cli/session.ts';
import { reportRefusal, reportSignedByEdit } from '../cli/signing.ts';
import { UsageError } from '../cli/status.ts';

/** The minor version of the first shader model that has no released validator. */
const PREVIEW_MODEL = 10;

/** Warns where the result is signed, and DXC would not have signed it. */
function reportSigning(target: Region | 'container', result: Region, report: Report): void {
  if (target !== 'container') {
    if (!equalBytes(target.bytes, result.bytes)) reportSignedByEdit(readContainer(target), result, report);
    return;
  }
  const profile = new PartReader(result).profile();
  if (profile?.major === 6 && profile.minor >= PREVIEW_MODEL)
    report.warning(
      'container-newly-signed',
      result.place(),
      `the output is signed, though DXC gives a ${formatProfile(profile)} shader only the preview value; --into keeps that value`,
    );
}

export const command = defineCommand({
  summary: 'Assembles DXIL, DXSA or MLIR text to a signed container, and warns if verify would refuse it',
  operands: ['FILE'],
  options: {
    into: {
      value: 'CONTAINER',
      help: "Replace this container's program, renew the parts that describe it and keep the others",
    },
    raw: { help: 'Write the token stream, or the DXIL part, alone' },
    unchecked: { help: 'Take the program as it is, with its mistakes and its shader flags' },
    output: OUTPUT,
  },
  example: 'lit_ps.asm --into lit_ps.cso -o patched.cso',
  run(session, [path], { into, raw, unchecked, output }) {
    if (raw && into !== undefined) throw new UsageError('give --into CONTAINER or --raw, not both');
    const file = readSource(session, path, 'assembly or MLIR text');
    const make = (target: AssembleOptions['output']): Uint8Array =>
      withReport(session, (report) => {
        const bytes = assemble(file, { output: target, unchecked }, report);
        // What the assembler has warned of, at its place in the text, is not said again.
        const said = report.diagnostics.map(({ code }) => code);
        if (target === 'raw') return bytes;
        const result = new Region(bytes, output);
        reportSigning(target, result, report);
        reportRefusal(result, said, report);
        return bytes;
      });
    if (into === undefined) writeResult(session, output, make(raw ? 'raw' : 'container'));
    else rewriteContainer(session, into, output, make);
  },
});
