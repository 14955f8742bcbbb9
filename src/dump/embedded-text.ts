import { toHex } from '../binary/bytes.ts';
import { dxbcChecksum } from '../container/checksum.ts';
import { lineAt, type SourceFile } from '../diagnostics/source.ts';
import { lines, type Node } from './shape.ts';

/** Text of another language inside a dump. Where it can, it keeps its lines and columns, for carets. */
export function embeddedSource(node: Node): SourceFile {
  const text = lines.read(node);
  const block = node.block();
  if (!block) return { name: `${node.span().file.name} (${node.key})`, text };
  const { file, start, end } = block;
  return { name: file.name, text: '\n'.repeat(lineAt(file, start) - 1) + file.text.slice(start, end) };
}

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

export function checkView(part: Node, key: string, bytesKey: string): void {
  const view = part.child(key);
  if (view.value === undefined || sealOf(lines.read(view)) === part.child(`${key}Seal`).value) return;
  const message = `'${key}' was edited, but it only shows what '${bytesKey}' holds, and dxtool cannot write that from text`;
  part.report.fatal('dump-view-edited', view.span('key'), message, [
    { message: `change the source and compile again, or delete '${key}' to pack the bytes as they are` },
  ]);
}
