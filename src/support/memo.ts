const MAX_ENTRIES = 4096;

/** Remembers results that are likely to be asked for again. It starts afresh when full, so it never grows with the input. */
export class Memo<Key, Value> {
  private entries = new Map<Key, Value>();

  get(key: Key): Value | undefined {
    return this.entries.get(key);
  }

  set(key: Key, value: Value): Value {
    if (this.entries.size >= MAX_ENTRIES) this.entries = new Map();
    this.entries.set(key, value);
    return value;
  }
}
