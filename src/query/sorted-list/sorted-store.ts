import { searchKeys } from '../../base/collections/key-search';
import { type Edge, liesBefore } from '../../base/values/bounds';
import { checkKind, isLike } from '../../base/values/key-kinds';
import type { KeyOrder } from '../../base/values/order';
import { ChangeLog } from './change-log';
import { LengthIndex, type Place } from './length-index';
import { MAX_CHUNK, MIN_CHUNK, SortedChunk, VACANT } from './sorted-chunk';
import { SortedCursor } from './sorted-cursor';

/**
 * Elements in the order of their prepared keys, as a list of short sorted chunks. Methods that compare
 * change nothing, and those that change never compare, so a comparer that throws cannot damage it.
 *
 * Every place is that of an element, except `end`, which is just past the last element of the last chunk.
 */
export class SortedStore<T> {
  length = 0;
  /** Counts changes, so that a cursor can tell that what it remembers is stale. */
  version = 0;
  readonly changes = new ChangeLog();
  /** Those before `first` are spent. Of the rest, only a lone chunk can be empty. */
  chunks: SortedChunk<T>[] = [new SortedChunk()];
  private first = 0;
  /** The last key of each chunk but the last, in one array, which is quicker to search. */
  private dividers: unknown[] = [];
  /** Built when a position needs it, and dropped when chunks come or go. */
  private lengths: LengthIndex | undefined = undefined;
  /** Dropped at each change, since it holds on to a chunk's elements. */
  private cursor: SortedCursor<T> | undefined = undefined;

  constructor(readonly order: KeyOrder) {}

  get start(): Place {
    return { chunk: this.first, offset: 0 };
  }

  get end(): Place {
    const chunk = this.chunks.length - 1;
    return { chunk, offset: this.chunks[chunk].length };
  }

  isEnd({ chunk, offset }: Place): boolean {
    return offset === this.chunks[chunk].length;
  }

  keyAt({ chunk, offset }: Place): unknown {
    return this.chunks[chunk].keyAt(offset);
  }

  elementAt({ chunk, offset }: Place): T {
    return this.chunks[chunk].elementAt(offset);
  }

  /** The position must exist. */
  read(position: number): T {
    return (this.cursor ??= new SortedCursor(this)).read(position);
  }

  after({ chunk, offset }: Place): Place {
    const staysInChunk = offset + 1 < this.chunks[chunk].length || chunk === this.chunks.length - 1;
    return staysInChunk ? { chunk, offset: offset + 1 } : { chunk: chunk + 1, offset: 0 };
  }

  before({ chunk, offset }: Place): Place | undefined {
    if (offset > 0) return { chunk, offset: offset - 1 };
    return chunk > this.first ? { chunk: chunk - 1, offset: this.chunks[chunk - 1].length - 1 } : undefined;
  }

  /** The place of the first element past an edge. */
  find(edge: Edge): Place {
    const chunk = searchKeys(this.order, this.dividers, this.first, edge);
    return { chunk, offset: this.chunks[chunk].search(this.order, edge) };
  }

  /** As `find`, with one comparison when the answer is the start. */
  findTryingStart(edge: Edge): Place {
    const front = this.chunks[this.first];
    return front.length > 0 && liesBefore(this.order, front.keyAt(0), edge) ? this.find(edge) : this.start;
  }

  /** As `find`, with one comparison when the answer is the end. */
  findTryingEnd(edge: Edge): Place {
    const last = this.chunks[this.chunks.length - 1];
    return last.length === 0 || liesBefore(this.order, last.lastKey, edge) ? this.end : this.find(edge);
  }

  /** As `find`, but not before `from`, and at a cost that follows the distance from there. */
  walk(from: Place, edge: Edge): Place {
    const { order, dividers } = this;
    let { chunk, offset } = from;
    while (chunk < dividers.length && liesBefore(order, dividers[chunk], edge)) {
      chunk++;
      offset = 0;
    }
    const last = this.chunks[chunk];
    while (offset < last.length && liesBefore(order, last.keyAt(offset), edge)) offset++;
    return { chunk, offset };
  }

  /** Throws if a key that is to be searched for is of another kind than those held. */
  checkKind(name: string, key: unknown): void {
    if (this.order.custom !== undefined || this.length === 0) return;
    const { lastKey } = this.chunks[this.chunks.length - 1];
    if ((typeof key !== 'object' && typeof key === typeof lastKey) || isLike(key, lastKey)) return;
    const after = this.find({ key, afterTies: false });
    const before = this.before(after);
    checkKind(name, key, before && this.keyAt(before), this.isEnd(after) ? undefined : this.keyAt(after));
  }

  positionOf({ chunk, offset }: Place): number {
    if (chunk === this.first) return offset;
    if (chunk === this.chunks.length - 1) return this.length - this.chunks[chunk].length + offset;
    this.lengths ??= new LengthIndex(this.chunks);
    return this.lengths.startOf(chunk) + offset;
  }

  placeOf(position: number): Place {
    if (position < this.chunks[this.first].length) return { chunk: this.first, offset: position };
    const last = this.chunks.length - 1;
    const lastStart = this.length - this.chunks[last].length;
    if (position >= lastStart) return { chunk: last, offset: position - lastStart };
    this.lengths ??= new LengthIndex(this.chunks);
    return this.lengths.placeOf(position);
  }

  insert(place: Place, key: unknown, element: T): void {
    if (this.changes.isRead) this.changes.record(this.positionOf(place), 1);
    const { chunk, offset } = place;
    const target = this.chunks[chunk];
    target.insert(offset, key, element);
    this.resized(chunk, 1);
    if (target.length > MAX_CHUNK) this.split(chunk);
  }

  remove(place: Place): void {
    if (this.changes.isRead) this.changes.record(this.positionOf(place), -1);
    const { chunk, offset } = place;
    this.cut(chunk, offset, offset + 1);
    this.rebalance(chunk);
  }

  /** Removes from `start` up to `end`, which must not be before it. */
  removeBetween(start: Place, end: Place): void {
    if (start.chunk === end.chunk && start.offset === end.offset) return;
    const position = this.changes.isRead ? this.positionOf(start) : undefined;
    const { length } = this;
    this.cutBetween(start, end);
    if (position !== undefined) this.changes.record(position, this.length - length);
  }

  clear(): void {
    if (this.changes.isRead) this.changes.record(0, -this.length);
    this.chunks = [new SortedChunk()];
    this.dividers = [];
    this.lengths = undefined;
    this.first = 0;
    this.length = 0;
    this.changed();
  }

  private cutBetween(start: Place, end: Place): void {
    if (start.chunk === end.chunk) {
      this.cut(start.chunk, start.offset, end.offset);
      this.rebalance(start.chunk);
    } else if (start.chunk === this.first && start.offset === 0) {
      while (this.first < end.chunk) this.spendFirst();
      this.cut(end.chunk, 0, end.offset);
      this.rebalance(end.chunk);
    } else {
      this.cut(start.chunk, start.offset, this.chunks[start.chunk].length);
      this.cut(end.chunk, 0, end.offset);
      for (let chunk = start.chunk + 1; chunk < end.chunk; chunk++) this.length -= this.chunks[chunk].length;
      this.join(start.chunk, end.chunk);
      this.rebalance(start.chunk);
    }
  }

  private changed(): void {
    this.version++;
    this.cursor = undefined;
  }

  private resized(chunk: number, change: number): void {
    this.length += change;
    this.changed();
    this.lengths?.resize(chunk, change);
  }

  private cut(chunk: number, start: number, end: number): void {
    if (start === end) return;
    this.chunks[chunk].remove(start, end - start);
    this.resized(chunk, start - end);
  }

  /** Restores the rules about a chunk that has lost elements. */
  private rebalance(chunk: number): void {
    const { length } = this.chunks[chunk];
    const isLast = chunk === this.dividers.length;
    if (length > 0 && !isLast) this.dividers[chunk] = this.chunks[chunk].lastKey;
    if (chunk === this.first) {
      if (length === 0 && !isLast) this.spendFirst();
    } else if (length < MIN_CHUNK) {
      this.join(chunk - 1, chunk);
    }
    if (this.first * 2 > this.chunks.length) this.dropSpent();
  }

  private split(chunk: number): void {
    const whole = this.chunks[chunk];
    const offset = whole.length >> 1;
    const front = whole.slice(0, offset);
    this.chunks[chunk] = front;
    this.chunks.splice(chunk + 1, 0, whole.slice(offset, whole.length));
    this.dividers.splice(chunk, 0, front.lastKey);
    this.lengths = undefined;
  }

  /** Makes one chunk of two, or two even ones if that is too long, and drops any between them. */
  private join(left: number, right: number): void {
    const joined = this.chunks[left].concat(this.chunks[right]);
    this.chunks[left] = joined;
    this.chunks.splice(left + 1, right - left);
    this.dividers.splice(left, right - left);
    this.lengths = undefined;
    this.changed();
    if (joined.length > MAX_CHUNK) this.split(left);
  }

  /** Empties the first chunk but leaves its slot, since closing the gap each time would move every other chunk. */
  private spendFirst(): void {
    this.resized(this.first, -this.chunks[this.first].length);
    this.chunks[this.first] = new SortedChunk();
    this.dividers[this.first] = VACANT;
    this.first++;
  }

  private dropSpent(): void {
    this.chunks = this.chunks.slice(this.first);
    this.dividers = this.dividers.slice(this.first);
    this.lengths = undefined;
    this.first = 0;
    this.changed();
  }
}
