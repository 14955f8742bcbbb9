/** The elements of an entry point's three signatures. */
import { UINT_MAX } from '../../binary/bytes.ts';
import { SEMANTIC_KINDS } from '../../container/parts/psv0.ts';
import type { SignatureKind } from '../../container/parts/signature.ts';
import type { Stage } from '../../container/profile.ts';
import { words } from '../../support/words.ts';
import { itemsOf, numberOf, tagged, type Item } from '../ir/metadata.ts';
import { checkTags, numbersOf, textOf, type Complain } from './fields.ts';
import type { Element } from './model.ts';

const FIELD_COUNT = 11;
const TAGS = { stream: 0, dynamicMask: 2, usage: 3 };
const MAX_ROWS = 32;
const MAX_ELEMENTS = 255;
const FOR_RASTERIZER = words`Position RenderTargetArrayIndex ViewPortArrayIndex ClipDistance CullDistance`;

/** A system value means nothing in some signatures, and DXC reads it there as an arbitrary one. */
function isArbitraryAt(semantic: string, stage: Stage | undefined, kind: SignatureKind): boolean {
  const isVertexInput = stage === 'vertex' && kind === 'input';
  const isPatchConstant = kind === 'patchConstant' && stage !== 'mesh';
  if (isVertexInput || isPatchConstant) return FOR_RASTERIZER.includes(semantic);
  return semantic === 'InstanceID' && stage !== 'mesh' && !(stage === 'pixel' && kind === 'output');
}

/** Why the element cannot be stored in a signature part and in PSV0. */
function flawOf({ rows, indices, columns, start, stream }: Element, fields: number): string | undefined {
  if (fields !== FIELD_COUNT) return `has ${fields} fields, not ${FIELD_COUNT}`;
  if (rows < 1 || rows > MAX_ROWS || indices.length !== rows)
    return `needs from 1 to ${MAX_ROWS} rows, and a semantic index for each`;
  if (columns < 1 || columns + (start?.column ?? 0) > 4) return 'must lie within the four columns';
  if ((start?.row ?? 0) + rows > 0xff || stream > 3) return 'has a row or a stream that is out of range';
  return undefined;
}

function readElement(node: Item, complain: Complain): Element {
  const items = itemsOf(node);
  const [id, , componentType, semanticKind, , interpolation, rows, columns, row, column] = numbersOf(
    node,
    10,
  );
  const indices = numbersOf(items[4]);
  const element: Element = {
    id,
    name: textOf(items[1]),
    semantic: SEMANTIC_KINDS.at(semanticKind) ?? '',
    semanticKind,
    componentType,
    indices: indices.slice(0, rows),
    surplusIndices: indices.slice(rows),
    interpolation,
    rows,
    columns,
    start: row === UINT_MAX ? undefined : { row, column },
    stream: numberOf(tagged(items[10], TAGS.stream)),
    dynamicMask: numberOf(tagged(items[10], TAGS.dynamicMask)),
    usage: numberOf(tagged(items[10], TAGS.usage)),
  };
  const flaw = flawOf(element, items.length);
  if (flaw) complain(`the signature element '${element.name}' ${flaw}`);
  else if (items[10])
    checkTags(items[10], TAGS.usage + 1, `the signature element '${element.name}'`, complain);
  return element;
}

export function readElements(
  list: Item,
  stage: Stage | undefined,
  kind: SignatureKind,
  complain: Complain,
): Element[] {
  const nodes = itemsOf(list);
  if (nodes.length > MAX_ELEMENTS) complain(`a signature has more than ${MAX_ELEMENTS} elements`);
  return nodes.map((node) => {
    const element = readElement(node, complain);
    return isArbitraryAt(element.semantic, stage, kind)
      ? { ...element, semantic: 'Arbitrary', semanticKind: 0 }
      : element;
  });
}
