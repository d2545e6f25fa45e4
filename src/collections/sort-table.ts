import { MAX_KEYS } from '../values/limits';
import type { KeyOrder } from '../values/order';
import { Heap, indexes } from './heap';
import { numberWord, radixSort, stringWord } from './radix-sort';

/** Below this, setting up a radix sort costs more than it saves. */
const MIN_RADIX_ROWS = 32;
/** A reader that takes more than one row in this many is likely to take them all. */
const HEAP_SHARE = 32;
const MIN_HEAP_ROWS = 32;

/** Rows from `start` to `end`, which are tied in every word before `place` of the key in `column`. */
type Tie = [start: number, end: number, column: number, place: number];

/** Elements with a column for each of their keys. Ties keep the order of the rows. */
export class SortTable {
  elements: unknown[] = [];
  readonly columns: unknown[][];

  /** Knowing how many rows to expect saves growing the columns. */
  constructor(
    readonly orders: readonly KeyOrder[],
    expected: number = 0,
  ) {
    this.columns = orders.map(() => new Array<unknown>(expected < MAX_KEYS ? expected : 0));
  }

  /** Compares two rows by their keys alone. */
  compare(a: number, b: number): number {
    const { orders, columns } = this;
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i].compare(columns[i][a], columns[i][b]);
      if (order !== 0) return order;
    }
    return 0;
  }

  sorted(): unknown[] {
    const { length } = this.elements;
    const rows =
      length < MIN_RADIX_ROWS || this.orders[0].custom ? indexes(length).sort(this.compareRows) : this.radixRows();
    const sorted = new Array<unknown>(rows.length);
    for (let i = 0; i < rows.length; i++) sorted[i] = this.elements[rows[i]];
    return sorted;
  }

  /** The same order as `sorted`, for a reader that may stop: a heap first, the full sort if it goes on. */
  *sortedOnDemand(): Iterable<unknown> {
    const count = this.elements.length;
    const heap = new Heap(indexes(count), this.compareRows);
    const fromHeap = Math.min(count, MIN_HEAP_ROWS + Math.floor(count / HEAP_SHARE));
    for (let i = 0; i < fromHeap; i++) yield this.elements[heap.pop()];
    if (fromHeap < count) yield* this.sorted().slice(fromHeap);
  }

  private readonly compareRows = (a: number, b: number): number => this.compare(a, b) || a - b;

  /** Sorts by the first word of the first key, and then each stretch of ties by the next word. */
  private radixRows(): Int32Array {
    const { length } = this.elements;
    const [rows, words, spare] = [0, 1, 2].map(() => new Int32Array(length));
    for (let i = 0; i < length; i++) rows[i] = i;
    const ties: Tie[] = [[0, length, 0, 0]];
    for (let tie; (tie = ties.pop());) {
      const [start, end, column, place] = tie;
      const tied = rows.subarray(start, end);
      const places = this.spell(tied, words, column, place);
      if (places === 0) {
        tied.sort(this.compareRows);
        continue;
      }
      radixSort(tied, words, spare);
      const isLastPlace = place + 1 >= places;
      if (isLastPlace && column === this.orders.length - 1) continue;
      for (let from = start, to = start + 1; to <= end; to++) {
        if (to < end && words[rows[to]] === words[rows[from]]) continue;
        if (to - from < MIN_RADIX_ROWS) this.insertionSort(rows, from, to);
        else ties.push(isLastPlace ? [from, to, column + 1, 0] : [from, to, column, place + 1]);
        from = to;
      }
    }
    return rows;
  }

  /** Writes each row's word, and returns how many places their keys have. 0 unless all are numbers, or all strings. */
  private spell(rows: Int32Array, words: Int32Array, column: number, place: number): number {
    const keys = this.columns[column];
    const { custom, descending } = this.orders[column];
    const areNumbers = typeof keys[rows[0]] === 'number';
    const flip = descending ? -1 : 0;
    let longest = 0;
    if (custom) return 0;
    for (let i = 0; i < rows.length; i++) {
      const key = keys[rows[i]];
      if (areNumbers && typeof key === 'number') {
        words[rows[i]] = numberWord(key, place) ^ flip;
      } else if (!areNumbers && typeof key === 'string') {
        words[rows[i]] = stringWord(key, place) ^ flip;
        longest = Math.max(longest, key.length);
      } else {
        return 0;
      }
    }
    if (areNumbers) return 2;
    // Past their ends, strings can differ only in trailing zeros, so the last word is the length.
    if (place * 2 >= longest) for (const row of rows) words[row] = (keys[row] as string).length ^ flip;
    return Math.ceil(longest / 2) + 1;
  }

  private insertionSort(rows: Int32Array, start: number, end: number): void {
    for (let i = start + 1; i < end; i++) {
      const row = rows[i];
      let hole = i;
      for (; hole > start && this.compare(rows[hole - 1], row) > 0; hole--) rows[hole] = rows[hole - 1];
      rows[hole] = row;
    }
  }
}
