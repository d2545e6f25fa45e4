import { NOTHING } from '../values/nothing';
import type { KeyOrder } from '../values/order';
import { Heap, indexes } from './heap';
import { SortTable } from './sort-table';

/**
 * The rows that a stable sort would put first (or last), in memory for just those.
 * A candidate offers its keys one by one, and is admitted unless one of them rules it out.
 */
export class TopRows {
  /** A first key that is a number past this cannot get in. NaN when no such number is known. */
  limit = NaN;
  private readonly table: SortTable;
  private readonly arrivals: number[] = [];
  private arrived = 0;
  /** The kept rows with the worst on top, once there are enough. */
  private heap: Heap | undefined;
  /** The row that the candidate's keys are written to. */
  private spare = 0;
  /** How the candidate's keys so far compare with the worst kept row: negative is better. */
  private verdict = 0;

  /** `sign` is 1 to keep the first `size` rows and -1 to keep the last. */
  constructor(
    orders: readonly KeyOrder[],
    private readonly size: number,
    private readonly sign: number,
  ) {
    this.table = new SortTable(orders);
  }

  /** False when the candidate is out, and needs no further key. */
  offerKey(column: number, key: unknown): boolean {
    const { orders, columns } = this.table;
    key = orders[column].prepare(key);
    if (this.heap) {
      if (column === 0 || this.verdict === 0) {
        this.verdict = this.sign * orders[column].compare(key, columns[column][this.heap.items[0]]);
      }
      // On a full tie the candidate sorts after the kept row.
      const last = column === orders.length - 1;
      if ((this.verdict || (last ? this.sign : 0)) > 0) return false;
    }
    columns[column][this.spare] = key;
    return true;
  }

  /** Keeps the candidate, and returns the element that made room for it, if one did. */
  admit(element: unknown): unknown {
    const { elements, columns, orders } = this.table;
    const row = this.spare;
    elements[row] = element;
    this.arrivals[row] = this.arrived++;
    let evicted: unknown = NOTHING;
    if (this.heap) {
      this.spare = this.heap.items[0];
      evicted = elements[this.spare];
      this.heap.replaceTop(row);
    } else if (++this.spare === this.size) {
      this.heap = new Heap(indexes(this.size), (a, b) => this.sign * this.compare(b, a));
    }
    const worst = this.heap && columns[0][this.heap.items[0]];
    this.limit = typeof worst === 'number' && !orders[0].custom ? worst : NaN;
    return evicted;
  }

  sorted(): unknown[] {
    if (!this.heap) return this.table.sorted();
    return this.heap.items.sort((a, b) => this.compare(a, b)).map((row) => this.table.elements[row]);
  }

  private compare(a: number, b: number): number {
    return this.table.compare(a, b) || this.arrivals[a] - this.arrivals[b];
  }
}
