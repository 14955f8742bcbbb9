import { equalBytes } from '../binary/bytes.ts';
import type { Region } from '../binary/region.ts';
import type { Stage } from '../container/profile.ts';
import { Report, unlessRejected } from '../diagnostics/diagnostic.ts';
import { nodeInMemory } from '../text/document.ts';
import { PART } from './dxbc-shapes.ts';
import { hexBytes, record, type Node, type Shape } from '../text/shape.ts';

/** One way for a part to look in a dump. */
export interface PartForm {
  show(part: Region, fourCC: string, stage: Stage | undefined): object;
  read(node: Node, fourCC: string): Uint8Array;
}

export function typed<T>(
  shape: Shape<T>,
  decode: (part: Region, fourCC: string, stage?: Stage) => T,
  encode: (value: T, fourCC: string) => Uint8Array,
): PartForm {
  return {
    show: (part, fourCC, stage) => shape.show(decode(part, fourCC, stage)) as object,
    read: (node, fourCC) => encode(shape.read(node), fourCC),
  };
}

export const BYTES_FORM = typed(
  record({ bytes: hexBytes() }, PART),
  ({ bytes }) => ({ bytes }),
  ({ bytes }) => bytes,
);

/** What a form shows of a part, if that packs to the same bytes. */
export function faithfulFields(
  form: PartForm | undefined,
  part: Region,
  fourCC: string,
  stage?: Stage,
): object | undefined {
  const report = new Report();
  return unlessRejected(() => {
    const fields = form?.show(part, fourCC, stage);
    const packed = fields && form?.read(nodeInMemory(fields, part.name, report), fourCC);
    return packed && !report.hasErrors && equalBytes(packed, part.bytes) ? fields : undefined;
  });
}
