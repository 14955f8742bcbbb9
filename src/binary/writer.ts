/** A growing little-endian buffer. Reserved bytes are zero until they are written. */
export class Writer {
  private bytes = new Uint8Array(512);
  private dataView = new DataView(this.bytes.buffer);
  private used = 0;

  get size(): number {
    return this.used;
  }

  /** Valid until the next `reserve`. */
  get view(): DataView {
    return this.dataView;
  }

  /** Appends `size` bytes and returns their offset. */
  reserve(size: number): number {
    const offset = this.used;
    this.used += size;
    if (this.used > this.bytes.length) {
      const grown = new Uint8Array(Math.max(this.used, 2 * this.bytes.length));
      grown.set(this.bytes);
      this.bytes = grown;
      this.dataView = new DataView(grown.buffer);
    }
    return offset;
  }

  u32(value: number): void {
    this.setU32(this.reserve(4), value);
  }

  setU32(offset: number, value: number): void {
    this.dataView.setUint32(offset, value, true);
  }

  append(bytes: Uint8Array): void {
    this.set(this.reserve(bytes.length), bytes);
  }

  /** Appends a NUL-terminated UTF-8 string and returns its offset. */
  string(text: string): number {
    const offset = this.used;
    this.append(new TextEncoder().encode(`${text}\0`));
    return offset;
  }

  /** Fills up to a multiple of four bytes and returns the new size. */
  align(filler = 0): number {
    const start = this.reserve(-this.used & 3);
    this.bytes.fill(filler, start, this.used);
    return this.used;
  }

  set(offset: number, bytes: Uint8Array): void {
    this.bytes.set(bytes, offset);
  }

  /** The bytes so far. They are not copied, so nothing may be written over them afterwards. */
  finish(): Uint8Array {
    return this.bytes.subarray(0, this.used);
  }
}
