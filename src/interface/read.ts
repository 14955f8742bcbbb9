/** Reads a container's interface, from whichever part has each fact. */
import type { Region } from '../binary/region.ts';
import { checksumKind, newContainer } from '../container/container.ts';
import { PartReader } from '../container/part-reader.ts';
import { readFeatures } from '../container/parts/features.ts';
import { fail, unlessRejected } from '../diagnostics/diagnostic.ts';
import { asSignatureContainer } from '../rootsig/container.ts';
import { decodeRts0 } from '../rootsig/rts0.ts';
import { withDemands } from './demands.ts';
import { readDxbc, readDxbcLibrary } from './dxbc/read.ts';
import { markUnread, withCodeFacts } from './dxil/code-facts.ts';
import { readDxil } from './dxil/read.ts';
import { EMPTY_ENTRY, SIGNATURES, type ShaderInterface, type ShaderResource } from './model.ts';
import { readSignatures } from './signatures.ts';

const RESOURCE_ORDER = ['CBV', 'SRV', 'UAV', 'Sampler'];

function byName({ name: a = '' }: { name?: string }, { name: b = '' }: { name?: string }): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function byRegister(a: ShaderResource, b: ShaderResource): number {
  const [first, second] = [a, b].map(({ type }) => RESOURCE_ORDER.indexOf(type));
  return first - second || a.space - b.space || (a.register ?? -1) - (b.register ?? -1) || byName(a, b);
}

/** A root signature alone, or the signatures that D3DGetBlobPart cuts from a shader. */
function readWithoutProgram(parts: PartReader): ShaderInterface {
  if (parts.part('FX10'))
    fail(
      'wrong-format',
      parts.file.place(),
      'expected a shader, but this file is an effect, which holds many',
    );
  const features = parts.read('SFI0', readFeatures) ?? [];
  const entry = { ...EMPTY_ENTRY, ...readSignatures(parts, undefined), features };
  const hasEntry = features.length > 0 || SIGNATURES.some((signature) => entry[signature].length > 0);
  return { resources: [], entries: hasEntry ? [entry] : [], subobjects: [], classes: [] };
}

function readProgram(parts: PartReader): ShaderInterface {
  const tokens = parts.tokens();
  if (tokens) return readDxbc(parts, tokens);
  if (parts.part('LIBF')) return readDxbcLibrary(parts);
  const isDxil = parts.module() ?? parts.part('PSV0', 'RDAT');
  return isDxil ? readDxil(parts) : readWithoutProgram(parts);
}

/**
 * The interface without what takes a walk through the code, such as heap views. The lists come sorted, so the order of
 * the source and of a compiler's tables makes no difference.
 */
export function declaredInterfaceOf(parts: PartReader): ShaderInterface {
  const read = withDemands(readProgram(parts), parts);
  return {
    ...read,
    rootSignature: parts.read('RTS0', decodeRts0),
    resources: read.resources.toSorted(byRegister),
    entries: read.entries.toSorted((a, b) => byName(a, b) || byName({ name: a.symbol }, { name: b.symbol })),
    subobjects: read.subobjects.toSorted(byName),
  };
}

export function interfaceOf(parts: PartReader): ShaderInterface {
  const declared = declaredInterfaceOf(parts);
  if (!parts.tokens()) return withCodeFacts(declared, parts);
  return {
    ...declared,
    entries: declared.entries.map((entry) => ({ ...entry, inputs: markUnread(entry.inputs) })),
  };
}

/** Where reflection or bitcode cannot be read, this gives what the runtime's own tables say. */
export function bindableInterfaceOf(parts: PartReader): ShaderInterface {
  const without = (...fourCCs: string[]): PartReader =>
    new PartReader(
      parts.file,
      newContainer(parts.container.parts.filter((one) => !fourCCs.includes(one.fourCC))),
    );
  return (
    unlessRejected(() => interfaceOf(parts)) ?? interfaceOf(without('RDEF', 'STAT', 'ILDB', 'DXIL', 'IFCE'))
  );
}

export function checksumOf({ container }: PartReader): ShaderInterface['checksum'] {
  const kind = checksumKind(container);
  return kind === 'unsigned' || kind === 'preview' || kind === 'stale' ? kind : undefined;
}

/** The interface of a container, or of a bare root signature. */
export function readInterface(file: Region): ShaderInterface {
  const parts = new PartReader(asSignatureContainer(file));
  return { ...interfaceOf(parts), checksum: checksumOf(parts) };
}
