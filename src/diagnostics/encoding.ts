import type { SourceFile } from './source.ts';

const UTF8 = new TextDecoder();
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });
const SAMPLE_SIZE = 512;

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, source code still shows as printable ASCII in every other byte.
  const units = Math.min(bytes.length, SAMPLE_SIZE) >> 1;
  const isAscii = (low: number, high: number): boolean => high === 0 && low >= 9 && low < 127;
  let little = 0;
  let big = 0;
  for (let at = 0; at < units * 2; at += 2) {
    if (bytes[at] === 0 && bytes[at + 1] === 0) return undefined;
    if (isAscii(bytes[at], bytes[at + 1])) little++;
    if (isAscii(bytes[at + 1], bytes[at])) big++;
  }
  if (little > units / 2) return 'utf-16le';
  return big > units / 2 ? 'utf-16be' : undefined;
}

/** Whether the bytes are text in one of the encodings that `decodeSource` reads. */
export function looksLikeText(bytes: Uint8Array): boolean {
  if (utf16Order(bytes)) return true;
  return bytes.length > 0 && bytes.subarray(0, SAMPLE_SIZE).every((byte) => byte >= 9);
}

/**
 * Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken as Windows-1252: all our
 * languages are ASCII outside comments, so the wrong code page changes no result.
 */
export function decodeSource(name: string, bytes: Uint8Array): SourceFile {
  const utf16 = utf16Order(bytes);
  if (utf16) return { name, text: new TextDecoder(utf16).decode(bytes) };
  try {
    // The lenient decoder is several times as fast, and marks what it could not read.
    const text = UTF8.decode(bytes);
    return { name, text: text.includes('\ufffd') ? STRICT_UTF8.decode(bytes) : text };
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { name, text: new TextDecoder(marked ? 'utf-8' : 'windows-1252').decode(bytes), isGuessed: true };
  }
}
