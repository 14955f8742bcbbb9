/** Writes LLVM's bitstream. */
import { BLOCKS, CHAR6, ENCODINGS, ENTRIES, MAGIC, SET_BLOCK_ID, type Encoding } from './codes.ts';

export type Field = number | bigint;

/** The encodings of a record's code and of its fields. */
export type Abbreviation = readonly Encoding[];

export const literal = (value: number): Encoding => ({ form: 'literal', value });
export const fixed = (width: number): Encoding => ({ form: 'fixed', value: width });
export const vbr = (width: number): Encoding => ({ form: 'vbr', value: width });
export const ARRAY: Encoding = { form: 'array', value: 0 };
export const CHARACTER: Encoding = { form: 'char6', value: 0 };

/** How many bits the numbers up to and with this one need. */
export function widthFor(largest: number): number {
  return 32 - Math.clz32(largest);
}

export function isChar6(text: string): boolean {
  return /^[\w.]*$/.test(text);
}

export function bytesOf(text: string): number[] {
  const bytes = Array<number>(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

interface Scope {
  readonly idWidth: number;
  readonly abbreviations: Abbreviation[];
}

export class BitWriter {
  private words = new Int32Array(1024);
  private length = 0;
  /** The bits that do not fill a word yet. */
  private pending = 0;
  private pendingCount = 0;
  private scope: Scope = { idWidth: 2, abbreviations: [] };
  private readonly shared = new Map<number, readonly Abbreviation[]>();

  constructor() {
    this.word(MAGIC);
  }

  private word(value: number): void {
    if (this.length === this.words.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.words);
      this.words = larger;
    }
    this.words[this.length++] = value;
  }

  private bits(value: number, width: number): void {
    const { pendingCount } = this;
    this.pending |= value << pendingCount;
    this.pendingCount += width;
    if (this.pendingCount < 32) return;
    this.word(this.pending);
    this.pending = pendingCount === 0 ? 0 : value >>> (32 - pendingCount);
    this.pendingCount -= 32;
  }

  private variable(value: Field, width: number): void {
    const more = 1 << (width - 1);
    if (typeof value === 'bigint') {
      for (; value > 0xffffffffn; value >>= BigInt(width - 1))
        this.bits(Number(value % BigInt(more)) | more, width);
      value = Number(value);
    } else if (value > 0xffffffff) return this.variable(BigInt(value), width);
    for (; value >= more; value >>>= width - 1) this.bits((value & (more - 1)) | more, width);
    this.bits(value, width);
  }

  private align(): void {
    if (this.pendingCount > 0) this.bits(0, 32 - this.pendingCount);
  }

  private scalar({ form, value: width }: Encoding, field: Field): void {
    if (form === 'vbr') this.variable(field, width);
    else if (form === 'fixed') this.bits(Number(field), width);
    else if (form === 'char6') this.bits(CHAR6.indexOf(String.fromCharCode(Number(field))), 6);
  }

  private definition(abbreviation: Abbreviation): void {
    this.bits(ENTRIES.defineAbbreviation, this.scope.idWidth);
    this.variable(abbreviation.length, 5);
    for (const { form, value } of abbreviation) {
      this.bits(Number(form === 'literal'), 1);
      if (form === 'literal') this.variable(value, 8);
      else this.bits(ENCODINGS.indexOf(form), 3);
      if (form === 'fixed' || form === 'vbr') this.variable(value, 5);
    }
  }

  /** Defines an abbreviation for the rest of the current block. */
  define(...abbreviation: Abbreviation): Abbreviation {
    this.definition(abbreviation);
    this.scope.abbreviations.push(abbreviation);
    return abbreviation;
  }

  /** Writes the block that defines abbreviations for all later blocks with the given ids. */
  share(byBlock: readonly (readonly [id: number, abbreviations: readonly Abbreviation[]])[]): void {
    this.block(BLOCKS.info, 2, () => {
      for (const [id, abbreviations] of byBlock) {
        this.record(SET_BLOCK_ID, [id]);
        for (const abbreviation of abbreviations) this.definition(abbreviation);
        this.shared.set(id, abbreviations);
      }
    });
  }

  record(code: number, fields: readonly Field[], abbreviation?: Abbreviation): void {
    const { idWidth, abbreviations } = this.scope;
    if (!abbreviation) {
      this.bits(ENTRIES.unabbreviated, idWidth);
      this.variable(code, 6);
      this.variable(fields.length, 6);
      for (const field of fields) this.variable(field, 6);
      return;
    }
    this.bits(ENTRIES.abbreviated + abbreviations.indexOf(abbreviation), idWidth);
    this.scalar(abbreviation[0], code);
    for (let at = 1; at < abbreviation.length; at++) {
      if (abbreviation[at] !== ARRAY) this.scalar(abbreviation[at], fields[at - 1]);
      else {
        this.variable(fields.length - (at - 1), 6);
        for (let next = at - 1; next < fields.length; next++) this.scalar(abbreviation[at + 1], fields[next]);
        return;
      }
    }
  }

  /** A record whose one field is a number in chunks of eight bits, with as many chunks as fill `width` bits. */
  paddedRecord(abbreviation: Abbreviation, field: number, width: number): void {
    this.bits(ENTRIES.abbreviated + this.scope.abbreviations.indexOf(abbreviation), this.scope.idWidth);
    for (let left = width; left > 0; left -= 8, field >>>= 7)
      this.bits((field & 0x7f) | (left > 8 ? 0x80 : 0), 8);
  }

  block(id: number, idWidth: number, writeContents: () => void): void {
    const outer = this.scope;
    this.bits(ENTRIES.enterBlock, outer.idWidth);
    this.variable(id, 8);
    this.variable(idWidth, 4);
    this.align();
    const sizeAt = this.length;
    this.word(0);
    this.scope = { idWidth, abbreviations: [...(this.shared.get(id) ?? [])] };
    writeContents();
    this.bits(ENTRIES.endBlock, idWidth);
    this.align();
    this.words[sizeAt] = this.length - sizeAt - 1;
    this.scope = outer;
  }

  finish(): Uint8Array {
    const view = new DataView(new ArrayBuffer(4 * this.length));
    for (let at = 0; at < this.length; at++) view.setInt32(4 * at, this.words[at], true);
    return new Uint8Array(view.buffer);
  }
}
