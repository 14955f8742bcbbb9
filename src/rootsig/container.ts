/** A root signature comes as a container with an RTS0 part, or as that part alone. */
import { Region } from '../binary/region.ts';
import { findPart, newContainer, readContainer, writeSigned } from '../container/container.ts';
import { isContainer, rejectFormat } from '../container/identify.ts';
import { fail } from '../diagnostics/diagnostic.ts';
import { looksLikeRts0 } from './rts0.ts';

/** The signed container that the compilers write for a root signature. */
export function signatureContainer(rts0: Uint8Array): Uint8Array {
  return writeSigned(newContainer([{ fourCC: 'RTS0', data: rts0 }]));
}

/** The RTS0 part of a container, or the file itself when it is that part alone. */
export function rootSignaturePart(file: Region): Region {
  if (looksLikeRts0(file)) return file;
  if (!isContainer(file.bytes)) rejectFormat(file, 'a compiled root signature');
  const part = findPart(readContainer(file), 'RTS0');
  if (!part) fail('container-missing-part', file.place(), 'the container has no root signature (part RTS0)');
  return file.child(part.data, part.fourCC);
}

/** A bare RTS0 part in a container of its own. Any other file is itself. */
export function asSignatureContainer(file: Region): Region {
  return looksLikeRts0(file) ? new Region(signatureContainer(file.bytes), file.name) : file;
}
