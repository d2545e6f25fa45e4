import type { SortedStore } from './sorted-store';

/** Reads a store by position. It remembers its chunk, so that a neighbouring position costs O(1). */
export class SortedCursor<T> {
  private chunk = 0;
  /** The positions that the chunk held at `version`. */
  private start = 0;
  private end = 0;
  private version = -1;

  constructor(private readonly store: SortedStore<T>) {}

  /** The position must exist. */
  read(position: number): T {
    const { store } = this;
    if (position < this.start || position >= this.end || this.version !== store.version) this.moveTo(position);
    return store.chunks[this.chunk].elementAt(position - this.start);
  }

  private moveTo(position: number): void {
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
    this.end = this.start + chunks[this.chunk].length;
  }
}

/** Goes by position, as an array's iterator does, with a cursor of its own. */
export class SortedIterator<T> implements IterableIterator<T> {
  private readonly cursor: SortedCursor<T>;
  private position = 0;
  private isDone = false;

  constructor(private readonly store: SortedStore<T>) {
    this.cursor = new SortedCursor(store);
  }

  next(): IteratorResult<T> {
    if (this.position >= this.store.length) this.isDone = true;
    // One object for both cases, which the engine can then avoid making.
    const value = this.isDone ? undefined : this.cursor.read(this.position++);
    return { value, done: this.isDone } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
