import type { KeyOrder } from '../values/order';
import { Heap, indexes } from './heap';
import { radixSort, toWords } from './radix-sort';

/** Below this, setting up a radix sort costs more than it saves. */
const MIN_RADIX_ROWS = 200;
/** A reader that takes more than one row in this many is likely to take them all. */
const HEAP_SHARE = 32;
const MIN_HEAP_ROWS = 32;

/** Elements with a column for each of their keys. Ties keep the order of the rows. */
export class SortTable {
  readonly elements: unknown[] = [];
  readonly columns: unknown[][];

  constructor(readonly orders: readonly KeyOrder[]) {
    this.columns = orders.map(() => []);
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
    const rows = this.radixRows() ?? indexes(this.elements.length).sort((a, b) => this.compare(a, b));
    const sorted = new Array<unknown>(rows.length);
    for (let i = 0; i < rows.length; i++) sorted[i] = this.elements[rows[i]];
    return sorted;
  }

  /** The same order as `sorted`, for a reader that may stop: a heap first, the full sort if it goes on. */
  *sortedOnDemand(): Iterable<unknown> {
    const count = this.elements.length;
    const heap = new Heap(indexes(count), (a, b) => this.compare(a, b) || a - b);
    const fromHeap = Math.min(count, MIN_HEAP_ROWS + Math.floor(count / HEAP_SHARE));
    for (let i = 0; i < fromHeap; i++) yield this.elements[heap.pop()];
    if (fromHeap < count) yield* this.sorted().slice(fromHeap);
  }

  private radixRows(): Uint32Array | undefined {
    const { orders, elements } = this;
    if (elements.length < MIN_RADIX_ROWS || orders.some((order) => order.custom)) return undefined;
    const encoded = this.columns.map(toWords);
    if (encoded.includes(undefined)) return undefined;
    let rows: Uint32Array = new Uint32Array(elements.length);
    for (let i = 0; i < rows.length; i++) rows[i] = i;
    for (let i = orders.length - 1; i >= 0; i--) {
      for (const words of encoded[i] as Uint32Array[]) {
        rows = radixSort(rows, words, orders[i].descending);
      }
    }
    return rows;
  }
}
