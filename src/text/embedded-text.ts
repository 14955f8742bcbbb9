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
