/** A growing little-endian buffer. Reserved bytes are zero until they are written. */
export class Writer {
  private bytes = new Uint8Array(256);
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

  set(offset: number, bytes: Uint8Array): void {
    this.bytes.set(bytes, offset);
  }

  finish(): Uint8Array {
    return this.bytes.slice(0, this.used);
  }
}
