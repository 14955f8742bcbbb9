/** LLVM's bitstream: nested blocks of records, each record a code and a list of numbers. */
import type { Region } from '../../binary/region.ts';
import { BLOCKS, CHAR6, ENCODINGS, ENTRIES, MAGIC, SET_BLOCK_ID, type Encoding } from './codes.ts';

export interface BitRecord {
  readonly kind: 'record';
  readonly code: number;
  readonly fields: readonly number[];
  /** The exact value of each field that a `number` cannot hold. */
  readonly wide: ReadonlyMap<number, bigint> | undefined;
  /** The byte of the part where it starts. */
  readonly offset: number;
  /** How many bits follow its id. */
  readonly size: number;
}

export interface Block {
  readonly kind: 'block';
  readonly id: number;
  /** Entries are read on demand. Go through them only once, and before any entry that follows the block. */
  readonly entries: IterableIterator<BitRecord | Block>;
  readonly offset: number;
}

const MAX_DEPTH = 16;
/** A string of metadata that is longer than this is a source file, and no name. */
const LONGEST_NAME = 1024;
/** Literals take no bits, so the size of the input alone does not bound the fields. */
const MAX_FIELDS_PER_BIT = 2;

class BitReader {
  private readonly part: Region;
  private readonly bytes: Uint8Array;
  private readonly end: number;
  private readonly withSources: boolean;
  private readonly shared = new Map<number, Encoding[][]>();
  private bit: number;
  private fieldsLeft: number;
  private exact = 0n;
  /** The record that is being read. */
  private readonly values: number[] = [];
  private length = 0;
  private wide: Map<number, bigint> | undefined;

  constructor(part: Region, start: number, size: number, withSources: boolean) {
    this.withSources = withSources;
    this.part = part;
    this.bytes = part.bytes;
    this.bit = 8 * start;
    this.end = 8 * (start + size);
    this.fieldsLeft = MAX_FIELDS_PER_BIT * 8 * size;
  }

  private get offset(): number {
    return this.bit >>> 3;
  }

  fail(message: string): never {
    this.part.fail('dxil-invalid-bitcode', this.offset, `cannot read the bitcode: ${message}`);
  }

  fixed(width: number): number {
    if (width > 24) return this.fixed(16) + this.fixed(width - 16) * 0x10000;
    const { bit, bytes } = this;
    if (bit + width > this.end) this.fail('it ends too soon');
    const at = bit >>> 3;
    this.bit += width;
    return (
      ((bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> (bit & 7)) &
      ((1 << width) - 1)
    );
  }

  /** Most numbers have one chunk or two, which need no floating point. */
  private vbr(width: number): number {
    const { bit, bytes } = this;
    if (width <= 8 && bit + 2 * width <= this.end) {
      const at = bit >>> 3;
      const chunks = (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> (bit & 7);
      const more = 1 << (width - 1);
      const low = chunks & (more - 1);
      if ((chunks & more) === 0) {
        this.bit += width;
        return low;
      }
      if (((chunks >> width) & more) === 0) {
        this.bit += 2 * width;
        return low | (((chunks >> width) & (more - 1)) << (width - 1));
      }
    }
    return this.longVbr(width);
  }

  private longVbr(width: number): number {
    const more = (1 << (width - 1)) >>> 0;
    const start = this.bit;
    let chunk = this.fixed(width);
    if (chunk < more) return chunk;
    let value = chunk - more;
    for (let scale = more; chunk >= more; scale *= more) {
      if (scale > 2 ** 64) this.fail('a number has more than 64 bits');
      chunk = this.fixed(width);
      value += (chunk % more) * scale;
    }
    if (value <= Number.MAX_SAFE_INTEGER) return value;
    const end = this.bit;
    [this.bit, this.exact] = [start, 0n];
    for (let shift = 0n; this.bit < end; shift += BigInt(width - 1))
      this.exact |= BigInt(this.fixed(width) % more) << shift;
    return value;
  }

  private align(): void {
    this.fixed((32 - (this.bit % 32)) % 32);
  }

  private count(length: number): number {
    if (length > this.end - this.bit || (this.fieldsLeft -= length) < 0)
      this.fail(`a record cannot have ${length} fields`);
    return length;
  }

  private scalar({ form, value }: Encoding): number {
    if (form === 'literal') return value;
    if (form === 'char6') return CHAR6.charCodeAt(this.fixed(6));
    return form === 'vbr' ? this.vbr(value) : this.fixed(value);
  }

  private encoding(): Encoding {
    if (this.fixed(1)) return { form: 'literal', value: this.vbr(8) };
    const form = ENCODINGS.at(this.fixed(3)) ?? this.fail('an abbreviation has an unknown encoding');
    if (form !== 'fixed' && form !== 'vbr') return { form, value: 0 };
    const value = this.vbr(5);
    if (value > 32 || (form === 'vbr' && value === 1)) this.fail(`a field cannot be ${value} bits wide`);
    return { form: value === 0 ? 'literal' : form, value };
  }

  private abbreviation(): Encoding[] {
    const encodings: Encoding[] = [];
    for (let left = this.count(this.vbr(5)); left > 0; left--) encodings.push(this.encoding());
    const isMisplaced = ({ form }: Encoding, at: number): boolean =>
      (form === 'array' && (at !== encodings.length - 2 || encodings[at + 1].form === 'blob')) ||
      (form === 'blob' && at !== encodings.length - 1);
    if (encodings.length === 0 || encodings.some(isMisplaced)) this.fail('an abbreviation is malformed');
    return encodings;
  }

  private add(value: number): void {
    // The code is the first of the values, and no field.
    if (value > Number.MAX_SAFE_INTEGER) (this.wide ??= new Map()).set(this.length - 1, this.exact);
    this.values[this.length++] = value;
  }

  private unabbreviated(): BitRecord {
    const { offset, bit } = this;
    const code = this.vbr(6);
    const fields = Array<number>(this.count(this.vbr(6)));
    let wide: Map<number, bigint> | undefined;
    for (let at = 0; at < fields.length; at++)
      if ((fields[at] = this.vbr(6)) > Number.MAX_SAFE_INTEGER) (wide ??= new Map()).set(at, this.exact);
    return { kind: 'record', code, fields, wide, offset, size: this.bit - bit };
  }

  private abbreviated(encodings: readonly Encoding[], block: number): BitRecord {
    const { offset, bit } = this;
    this.length = 0;
    this.wide = undefined;
    if ((this.fieldsLeft -= encodings.length) < 0) this.fail('the records have too many fields');
    for (let at = 0; at < encodings.length; at++) {
      const { form } = encodings[at];
      if (form === 'array') {
        const element = encodings[++at];
        const length = this.count(this.vbr(6));
        const isSource = block === BLOCKS.metadata && element.form === 'fixed' && length > LONGEST_NAME;
        if (isSource && !this.withSources) this.bit += length * element.value;
        else for (let left = length; left > 0; left--) this.add(this.scalar(element));
      } else if (form === 'blob') {
        const length = this.count(this.vbr(6));
        this.align();
        for (let left = length; left > 0; left--) this.add(this.fixed(8));
        this.align();
      } else this.add(this.scalar(encodings[at]));
    }
    if (this.length === 0) this.fail('a record has no code');
    return {
      kind: 'record',
      code: this.values[0],
      fields: this.values.slice(1, this.length),
      wide: this.wide,
      offset,
      size: this.bit - bit,
    };
  }

  /** Reads what follows the id that enters a block. */
  block(depth: number): Block {
    const { offset } = this;
    const id = this.vbr(8);
    const width = this.vbr(4);
    if (width < 2 || width > 32) this.fail(`a block cannot have ids of ${width} bits`);
    if (depth > MAX_DEPTH) this.fail(`blocks nest more than ${MAX_DEPTH} deep`);
    this.align();
    this.fixed(32);
    return { kind: 'block', id, entries: this.entries(id, width, depth), offset };
  }

  private *entries(id: number, width: number, depth: number): Generator<BitRecord | Block> {
    const inherited = this.shared.get(id) ?? [];
    const own: Encoding[][] = [];
    let defined = own;
    for (let next = this.fixed(width); next !== ENTRIES.endBlock; next = this.fixed(width)) {
      if (next === ENTRIES.enterBlock) {
        const inner = this.block(depth + 1);
        yield inner;
        // Pass over what the caller left unread.
        while (!inner.entries.next().done);
      } else if (next === ENTRIES.defineAbbreviation) defined.push(this.abbreviation());
      else {
        const index = next - ENTRIES.abbreviated;
        const record =
          next === ENTRIES.unabbreviated
            ? this.unabbreviated()
            : this.abbreviated(
                inherited[index] ??
                  own[index - inherited.length] ??
                  this.fail(`there is no abbreviation ${next}`),
                id,
              );
        if (id === BLOCKS.info && record.code === SET_BLOCK_ID)
          this.shared.set(record.fields[0], (defined = this.shared.get(record.fields[0]) ?? []));
        yield record;
      }
    }
    this.align();
  }
}

/** The first block of the bitcode that lies at `start` in a part. */
export function readBitstream(part: Region, start: number, size: number, withSources = true): Block {
  const reader = new BitReader(part, start, size, withSources);
  if (reader.fixed(32) !== MAGIC || reader.fixed(2) !== ENTRIES.enterBlock)
    reader.fail("it does not start with 'BC', 0xc0de and a block");
  return reader.block(0);
}

export function* recordsOf({ entries }: Block): Generator<BitRecord> {
  for (const entry of entries) if (entry.kind === 'record') yield entry;
}
