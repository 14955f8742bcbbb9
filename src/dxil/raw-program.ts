/** The text of a program that no other text gives back: `.bytes`, and the whole part in hexadecimal. */
import { toHex } from '../binary/bytes.ts';
import { Region } from '../binary/region.ts';
import { unlessRejected, type Report } from '../diagnostics/diagnostic.ts';
import type { SourceFile } from '../diagnostics/source.ts';
import { readModule } from './bitcode/read-module.ts';
import { Lexer } from './assembly/lexer.ts';
import { formatModule } from './assembly/print-listing.ts';

/** DXC's listing of a part that is shown as bytes. A damaged part has none. */
export function listingBesideBytes(part: Region): string | undefined {
  return unlessRejected(() => formatModule(readModule(part)));
}

export function warnOfRawProgram(part: Region, report: Report): void {
  report.warning(
    'dxil-raw-program',
    part.place(),
    'no text gives back this program, so it is shown as bytes',
  );
}

/** The listing stands before the bytes, as a comment. */
export function formatRawProgram(part: Uint8Array): string {
  const words = toHex(part).match(/.{1,8}/g) ?? [];
  const lines = Array.from({ length: Math.ceil(words.length / 8) }, (_, at) =>
    words.slice(8 * at, 8 * at + 8).join(' '),
  );
  const listing = listingBesideBytes(new Region(part, ''))?.trim().split('\n') ?? [];
  const comment = listing.map((line) => `${`; ${line}`.trimEnd()}\n`).join('');
  return `${comment && `; This only shows what the bytes below hold. Editing it changes nothing.\n;\n${comment}`}.bytes\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

/** The bytes after `.bytes`, or undefined if the text is of another kind. */
export function parseRawProgram(file: SourceFile): Uint8Array | undefined {
  const lexer = new Lexer(file);
  lexer.seek(0);
  if (!lexer.accept('.bytes')) return undefined;
  const bytes: number[] = [];
  for (; !lexer.at('end'); lexer.next()) {
    const { text } = lexer;
    if (!lexer.at('word') || text.length % 2 === 1 || /[^\da-f]/i.test(text))
      lexer.expected('pairs of hexadecimal digits');
    for (let at = 0; at < text.length; at += 2) bytes.push(parseInt(text.slice(at, at + 2), 16));
  }
  return Uint8Array.from(bytes);
}
