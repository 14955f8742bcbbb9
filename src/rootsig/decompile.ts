import type { Region } from '../binary/region.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import type { RootSignature } from './model.ts';
import { unwritableValues } from './printer.ts';
import { decodeRts0 } from './rts0.ts';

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
