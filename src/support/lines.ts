const BATCH_SIZE = 256;

/** As `join`, but long texts are not copied until the result is used. */
export function joinLazily(texts: readonly string[], separator: string): string {
  return texts.reduce((all, text, at) => (at === 0 ? text : all + separator + text), '');
}

/**
 * Collects the lines of a long text. A line that was put together from pieces holds on to them all until it is
 * joined, so joining a batch at a time spares the garbage collector most of its work.
 */
export class Lines {
  private readonly batches: string[] = [];
  private batch: string[] = [];

  add(line: string): void {
    if (this.batch.push(line) < BATCH_SIZE) return;
    this.batches.push(this.batch.join('\n'));
    this.batch = [];
  }

  /** With a line end between each two, and none after the last. */
  toString(): string {
    return joinLazily(this.batches.concat(this.batch), '\n');
  }
}
