import type { Place } from './length-index';
import type { SortedChunk } from './sorted-chunk';

interface Chunked<T> {
  readonly version: number;
  readonly chunks: readonly SortedChunk<T>[];
  placeOf(position: number): Place;
}

const NONE: readonly never[] = [];

/** Reads a store by position. It remembers its chunk, so that a neighbouring position costs O(1). */
export class SortedCursor<T> {
  private chunk = 0;
  /** The positions that the chunk held at `version`. */
  private start = 0;
  private end = 0;
  private version = -1;
  /** The chunk's arrays, and what turns a position into an index of them. */
  private keys: readonly unknown[] = NONE;
  private slots: readonly T[] = NONE;
  private shift = 0;

  constructor(private readonly store: Chunked<T>) {}

  /** The position must exist. */
  read(position: number): T {
    if (position < this.start || position >= this.end || this.version !== this.store.version) this.moveTo(position);
    return this.slots[position + this.shift];
  }

  /** The key at the position that was just read. */
  keyOfRead(position: number): unknown {
    return this.keys[position + this.shift];
  }

  private moveTo(wanted: number): void {
    // A view may hand over a boxed number, which would make V8 box every offset in the store.
    const position = wanted | 0;
    const { chunks, version } = this.store;
    if (this.version === version && position === this.end) {
      this.chunk++;
      this.start = position;
    } else if (this.version === version && position === this.start - 1) {
      this.chunk--;
      this.start -= chunks[this.chunk].length;
    } else {
      const { chunk, offset } = this.store.placeOf(position);
      this.chunk = chunk;
      this.start = position - offset;
      this.version = version;
    }
    const { length, head, keys, slots } = chunks[this.chunk];
    this.end = this.start + length;
    this.keys = keys;
    this.slots = slots;
    this.shift = head - this.start;
  }
}
