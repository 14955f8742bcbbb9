/**
 * Lets two headers that define the same thing be included together.
 *
 * An include guard would not do, since a header may be included inside any namespace, and the preprocessor cannot tell
 * which. So a definition that was seen before is made again in a namespace of its own, the copy. A using-directive then
 * names `dxtool_KEY::dxtool_copy`. If the earlier definition is in this very namespace, it has left an empty namespace
 * of that name, which the lookup prefers. If not, the lookup finds the copy.
 */
import { toHex } from '../binary/bytes.ts';
import { md5 } from '../container/checksum.ts';

const DIGEST_BYTES = 8;

export function digestOf(data: string | Uint8Array): string {
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  return toHex(md5(bytes).subarray(0, DIGEST_BYTES));
}

/** Goes around all of a header's definitions. */
export function withSharingMacros(text: string): string[] {
  const own = `dxtool_header_${digestOf(text)}`;
  return [
    '// What another header has defined already is defined again as a copy, which shows only in another namespace.',
    `#define DXTOOL_BEGIN_COPY(key) namespace key { namespace ${own} { namespace dxtool_copy {`,
    `#define DXTOOL_END_COPY(key) } } using namespace ${own}; } using namespace key::dxtool_copy;`,
    '',
    text,
    '',
    '#undef DXTOOL_BEGIN_COPY',
    '#undef DXTOOL_END_COPY',
  ];
}

/** `meaning` must be equal in two headers just when their `lines` define the same names alike. */
export function shared(meaning: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  const key = digestOf(meaning);
  const ifSeen = (macro: string): string => `#ifdef DXTOOL_HAS_${key}\n${macro}(dxtool_${key})\n#endif`;
  return [
    ifSeen('DXTOOL_BEGIN_COPY'),
    ...lines,
    ifSeen('DXTOOL_END_COPY'),
    `#define DXTOOL_HAS_${key}`,
    `namespace dxtool_${key} { namespace dxtool_copy {} }`,
  ];
}

/** Definitions in the namespace `dxtool`, which the rest of a header builds on. */
export function supportLines(text: string): string[] {
  return ['namespace dxtool {', ...shared(text, [text]), '}  // namespace dxtool', ''];
}

/** C++ lets a typedef be repeated only with the same type. The compiler's error then shows `complaint`. */
export function identityLine(complaint: string, digest: string): string {
  return `typedef struct dxtool_is_${digest} ${complaint};`;
}

/** Headers that earlier releases wrote have these lines under an include guard, which they define as empty. */
export function unlessEarlierRelease(guard: string, lines: readonly string[]): string[] {
  return [`#if !defined(${guard}) || ${guard} + 0`, `#define ${guard} 1`, ...lines, '#endif'];
}
