const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

/** The ways in which people save a text. Outside Latin-1 it may have only a dash. */
export const SAVED_AS: Readonly<Record<string, (text: string) => string | Uint8Array>> = {
  'UTF-8': (text) => text,
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16 without a mark': utf16,
  'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('—', '\x97'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
};
