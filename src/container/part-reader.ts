import type { Region } from '../binary/region.ts';
import { findPart, readContainer, type Container } from './container.ts';
import { isModule, MODULE_PARTS, PROGRAM_PARTS, SIGNATURE_PARTS, TOKEN_PARTS } from './part-table.ts';
import { readSignature, type Signature, type SignatureKind } from './parts/signature.ts';
import { decodeProfile, type Profile } from './profile.ts';

/** A container, with its parts as regions that know their place. */
export class PartReader {
  readonly file: Region;
  readonly container: Container;
  /** What `once` has read, by the reader and then by the part's bytes. */
  private readonly results = new Map<unknown, Map<Uint8Array, unknown>>();

  constructor(file: Region, container = readContainer(file)) {
    this.file = file;
    this.container = container;
  }

  /** The first part with one of these codes. */
  part(...fourCCs: readonly string[]): Region | undefined {
    const part = findPart(this.container, ...fourCCs);
    return part && this.file.child(part.data, part.fourCC);
  }

  read<T>(fourCC: string, reader: (part: Region) => T): T | undefined {
    const part = this.part(fourCC);
    return part && reader(part);
  }

  /** Reads a part of this container that takes long to read. Callers with the same reader share one result. */
  once<T>(part: Region, reader: (part: Region) => T): T {
    const known = this.results.get(reader) ?? new Map<Uint8Array, unknown>();
    if (!known.has(part.bytes)) this.results.set(reader, known.set(part.bytes, reader(part)));
    return known.get(part.bytes) as T;
  }

  signature(which: SignatureKind): Signature | undefined {
    const part = findPart(this.container, ...SIGNATURE_PARTS[which]);
    return part && readSignature(this.file.child(part.data, part.fourCC), part.fourCC);
  }

  /** The program of a shader model 4 or 5 shader. */
  tokens(): Region | undefined {
    return this.part(...TOKEN_PARTS);
  }

  /** From the version token that starts a DXBC or a DXIL program. A PDB has only ILDB, or only STAT. */
  profile(): Profile | undefined {
    const program = this.part(...PROGRAM_PARTS) ?? this.module();
    return program && program.size >= 4 ? decodeProfile(program.u32(0)) : undefined;
  }

  /** The DXIL program, or else the part that is nearest to it. */
  module(): Region | undefined {
    for (const fourCC of MODULE_PARTS) {
      const part = this.part(fourCC);
      if (part && isModule(part, fourCC)) return part;
    }
    return undefined;
  }
}
