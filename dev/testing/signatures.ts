import { Region } from '../../src/binary/region.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { compileBare } from '../../src/rootsig/compile.ts';
import { signatureContainer } from '../../src/rootsig/container.ts';
import type { Version } from '../../src/rootsig/model.ts';
import { encodeRts0 } from '../../src/rootsig/rts0.ts';

/** A compiled root signature, from the language without HLSL around it. */
export function signatureFile(text: string, version: Version = '1.1', name = 'rs.cso'): Region {
  const data = encodeRts0(compileBare({ name, text }, version, new Report()));
  return new Region(signatureContainer(data), name);
}
