import type { Region } from '../binary/region.ts';
import { findPart, readContainer, type Container } from './container.ts';
import { readSignature, SIGNATURE_PARTS, type Signature } from './parts/signature.ts';
import { decodeProfile, type Profile } from './profile.ts';

/** A container, with its parts as regions that know their place. */
export class PartReader {
  readonly file: Region;
  readonly container: Container;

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

  signature(which: keyof typeof SIGNATURE_PARTS): Signature | undefined {
    const part = findPart(this.container, ...SIGNATURE_PARTS[which]);
    return part && readSignature(this.file.child(part.data, part.fourCC), part.fourCC);
  }

  /** From the version token that starts a DXBC or a DXIL program. */
  profile(): Profile | undefined {
    const program = this.part('SHDR', 'SHEX', 'DXIL');
    return program && program.size >= 4 ? decodeProfile(program.u32(0)) : undefined;
  }
}
