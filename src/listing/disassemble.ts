import type { Region } from '../binary/region.ts';
import { findPart, readContainer } from '../container/container.ts';
import { fail, type Report } from '../diagnostics/diagnostic.ts';
import { decodeProgram } from '../dxsa/decode.ts';
import { formatProgram } from '../dxsa/printer.ts';
import { streamsOf } from '../dxsa/streams.ts';
import { decodeWritable, rootSignaturePart } from '../rootsig/decompile.ts';
import { formatMacro } from '../rootsig/printer.ts';
import { looksLikeRts0 } from '../rootsig/rts0.ts';

export interface DisassembleOptions {
  /** Show the root signature even if there is a program. */
  readonly rootSignature?: boolean;
}

export function disassemble(file: Region, options: DisassembleOptions, report: Report): string {
  const rootSignature = (): string => formatMacro(decodeWritable(rootSignaturePart(file)));
  if (options.rootSignature || looksLikeRts0(file)) return rootSignature();
  const streams = streamsOf(file);
  if (streams.length === 0) {
    const container = readContainer(file);
    if (findPart(container, 'RTS0') && !findPart(container, 'DXIL')) return rootSignature();
    fail('container-missing-part', file.place(), 'the container has no shader model 4 or 5 program');
  }
  const texts = streams.map((stream) => {
    const program = decodeProgram(stream);
    program.statements.forEach((statement, index) => {
      if (statement.kind !== 'raw') return;
      report.warning(
        'dxsa-raw-instruction',
        stream.place(program.offsets[index]),
        `shown as raw tokens: ${statement.reason}`,
      );
    });
    return formatProgram(program);
  });
  return texts.join('\n');
}
