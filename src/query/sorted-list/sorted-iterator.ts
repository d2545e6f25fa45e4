import type { Bookmark, Follower } from './change-log';
import { SortedCursor } from './sorted-cursor';
import type { SortedStore } from './sorted-store';

function afterRemoval(position: number, start: number, end: number): number {
  return position > start ? Math.max(start, position - (end - start)) : position;
}

/** Keeps its place through any change, and so reaches what is added ahead of it. */
export class SortedIterator<T> implements IterableIterator<T>, Follower {
  private readonly cursor: SortedCursor<T>;
  private position = 0;
  /** The elements from `position` up to here were added since the last read. */
  private endOfNew = 0;
  private version = -1;
  private bookmark: Bookmark | undefined = undefined;
  private lastKey: unknown = undefined;
  private isDone = false;

  constructor(private readonly store: SortedStore<T>) {
    this.cursor = new SortedCursor(store);
  }

  next(): IteratorResult<T> {
    const { store, cursor } = this;
    if (this.version !== store.version && !this.isDone) this.catchUp();
    if (this.position >= store.length && !this.isDone) this.finish();
    let value: T | undefined;
    if (!this.isDone) {
      value = cursor.read(this.position);
      this.lastKey = cursor.keyOfRead(this.position++);
    }
    // One object for both cases, which V8 can then avoid making.
    return { value, done: this.isDone } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  inserted(position: number): void {
    if (position <= this.endOfNew) this.endOfNew++;
    if (position < this.position) this.position++;
  }

  removed(start: number, end: number): void {
    this.position = afterRemoval(this.position, start, end);
    this.endOfNew = afterRemoval(this.endOfNew, start, end);
  }

  private catchUp(): void {
    this.endOfNew = this.position;
    (this.bookmark ??= this.store.changes.open()).replay(this);
    while (this.position < this.endOfNew && this.isBehind(this.position)) this.position++;
    this.version = this.store.version;
  }

  /** Once the last element read is deleted, its position cannot tell on which side a new one belongs. */
  private isBehind(position: number): boolean {
    const { cursor, store } = this;
    cursor.read(position);
    return store.order.compare(cursor.keyOfRead(position), this.lastKey) < 0;
  }

  private finish(): void {
    this.store.changes.close();
    this.isDone = true;
    this.bookmark = this.lastKey = undefined;
  }
}
