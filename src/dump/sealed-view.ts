import { toHex } from '../binary/bytes.ts';
import { dxbcChecksum } from '../container/checksum.ts';
import { lines, type Node } from '../text/shape.ts';

function sealOf(text: string): string {
  return `#${toHex(dxbcChecksum(new TextEncoder().encode(text.replace(/\s{2,}|[^\S ]/g, ' ').trim())).subarray(0, 4))}`;
}

/**
 * A view is text that only shows what the bytes beside it hold. Its seal tells whether it was edited, which
 * making it again could not: a later release may well print it better.
 */
export function showView(key: string, text: string | undefined): Record<string, string> {
  return text === undefined ? {} : { [key]: text, [`${key}Seal`]: sealOf(text) };
}

/** `advice` says what to do after the view is deleted. */
export function checkView(part: Node, key: string, bytesKey: string, advice: string): void {
  const view = part.child(key);
  if (view.value === undefined || sealOf(lines.read(view)) === part.child(`${key}Seal`).value) return;
  const message = `'${key}' was edited, but it only shows what '${bytesKey}' holds`;
  part.report.fatal('dump-view-edited', view.span('key'), message, [
    {
      message: `delete '${key}' to pack the bytes as they are, ${advice}`,
    },
  ]);
}
