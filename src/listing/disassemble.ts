import type { Region } from '../binary/region.ts';
import { isContainer, rejectFormat } from '../container/identify.ts';
import { PartReader } from '../container/part-reader.ts';
import { readDxilProgram } from '../container/parts/dxil.ts';
import { fail, type Report } from '../diagnostics/diagnostic.ts';
import { formatRawProgram, warnOfRawProgram } from '../dxil/raw-program.ts';
import { asProgram, exactProgramText } from '../dxil/program-text.ts';
import { decodeProgram, streamProgram } from '../dxsa/binary/decode.ts';
import type { Raw } from '../dxsa/isa/model.ts';
import { streamsOf } from '../dxsa/binary/streams.ts';
import { rootSignaturePart } from '../rootsig/container.ts';
import { decodeWritable } from '../rootsig/decompile.ts';
import { formatMacro } from '../rootsig/printer.ts';
import { looksLikeRts0 } from '../rootsig/rts0.ts';
import { dxcListing } from './dxc/listing.ts';
import { DXSA_SYNTAXES, formatInSyntax, isMlirSyntax } from './dxsa-syntaxes.ts';
import { fxcListing } from './fxc/listing.ts';

export const SYNTAXES = [...DXSA_SYNTAXES, 'dxil'] as const;
export type ListingSyntax = (typeof SYNTAXES)[number];

export interface DisassembleOptions {
  /** `dxsa` by default, which for DXIL means DXC's listing. */
  readonly syntax?: ListingSyntax;
  /** Show the root signature even if there is a program. */
  readonly rootSignature?: boolean;
}

function disassembleDxil(
  program: Region,
  parts: PartReader | undefined,
  syntax: ListingSyntax,
  report: Report,
): string {
  if (isMlirSyntax(syntax)) fail('wrong-format', program.place(), 'the dxsa dialect has no form for DXIL');
  if (syntax !== 'dxil') return dxcListing(program, parts);
  const text = exactProgramText(program);
  if (text !== undefined) return text;
  // A part without a program's header is refused, since even its bytes would not assemble.
  readDxilProgram(program);
  warnOfRawProgram(program, report);
  return formatRawProgram(program.bytes);
}

export function disassemble(
  file: Region,
  { syntax = 'dxsa', rootSignature }: DisassembleOptions,
  report: Report,
): string {
  const rootSignatureText = (): string => formatMacro(decodeWritable(rootSignaturePart(file)));
  if (rootSignature || looksLikeRts0(file)) return rootSignatureText();
  // To the dialect, no tokens are an empty module. To anyone else they are a mistake.
  if (file.size === 0 && !isMlirSyntax(syntax)) rejectFormat(file, 'a container or a token stream');
  const bare = isContainer(file.bytes) ? undefined : asProgram(file);
  if (bare) return disassembleDxil(bare, undefined, syntax, report);
  const streams = streamsOf(file);
  if (streams.length === 0) {
    const parts = new PartReader(file);
    const program = parts.module();
    if (program) return disassembleDxil(program, parts, syntax, report);
    if (parts.part('RTS0')) return rootSignatureText();
    if (parts.part('FX10')) rejectFormat(file, 'a shader');
    fail('container-missing-part', file.place(), 'the container has no program and no root signature');
  }
  if (syntax === 'dxil')
    fail(
      'wrong-format',
      streams[0].place(),
      "the program is of shader model 4 or 5, and the syntax 'dxil' is for 6",
    );
  const warnIn =
    (stream: Region) =>
    ({ reason }: Raw, offset: number): void =>
      report.warning('dxsa-raw-instruction', stream.place(offset), `shown as raw tokens: ${reason}`);
  if (syntax === 'fxc' && isContainer(file.bytes))
    return fxcListing(
      file,
      streams.map((stream) => decodeProgram(stream, warnIn(stream))),
    );
  return streams.map((stream) => formatInSyntax(streamProgram(stream, warnIn(stream)), syntax)).join('\n');
}
