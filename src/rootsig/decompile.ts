import { Region } from '../binary/region.ts';
import { findPart, newContainer, readContainer, writeSigned } from '../container/container.ts';
import { isContainer, rejectFormat } from '../container/identify.ts';
import { fail, Report } from '../diagnostics/diagnostic.ts';
import type { RootSignature } from './model.ts';
import { unwritableValues } from './printer.ts';
import { decodeRts0, looksLikeRts0 } from './rts0.ts';

/** The RTS0 part of a container, or the file itself when it is that part alone. */
export function rootSignaturePart(file: Region): Region {
  if (looksLikeRts0(file)) return file;
  if (!isContainer(file.bytes)) rejectFormat(file, 'a compiled root signature');
  const part = findPart(readContainer(file), 'RTS0');
  if (!part) fail('container-missing-part', file.place(), 'the container has no root signature (part RTS0)');
  return file.child(part.data, part.fourCC);
}

/** Decodes a signature that is to be shown as HLSL, and so may hold only what HLSL can say. */
export function decodeWritable(part: Region): RootSignature {
  const signature = decodeRts0(part);
  const report = new Report();
  for (const value of unwritableValues(signature)) {
    report.error(
      'rootsig-unwritable-value',
      part.place(),
      `the root-signature language cannot write ${value}`,
    );
  }
  report.throwIfFailed();
  return signature;
}

/** A bare RTS0 part in a container of its own. Any other file is itself. */
export function asSignatureContainer(file: Region): Region {
  return looksLikeRts0(file)
    ? new Region(writeSigned(newContainer([{ fourCC: 'RTS0', data: file.bytes }])), file.name)
    : file;
}
