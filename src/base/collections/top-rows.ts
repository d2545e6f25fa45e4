import { checkRoom } from '../values/limits';
import type { KeyOrder } from '../values/order';
import { type Column, RowOrder } from './columns';
import { Cutoff } from './cutoff';
import { heapify, popLeast, siftDown } from './heap';
import { sortElements } from './sorting';

/**
 * Holds only the rows that a stable sort would put first, or last if `need` is negative.
 * A candidate offers its keys one by one, and is admitted unless one of them rules it out.
 */
export class TopRows<T> {
  private readonly columns: Column[];
  private readonly elements: T[] = [];
  private readonly arrivals: number[] = [];
  private arrived = 0;
  /** The kept rows as a heap with the worst on top, from when there are enough. */
  private heap: number[] | undefined = undefined;
  private readonly worstFirst: RowOrder;
  private readonly sign: number;
  /** The row that the candidate's keys are written to. */
  private spare = 0;
  /** How the candidate's keys so far compare with the worst kept row: negative is better. */
  private verdict = 0;
  /** For the first key. */
  readonly cutoff: Cutoff;

  constructor(
    private readonly name: string,
    orders: readonly KeyOrder[],
    private readonly need: number,
    private readonly onEvicted?: (element: T) => void,
  ) {
    this.columns = orders.map((order) => ({ order, keys: [] }));
    this.sign = need > 0 ? 1 : -1;
    this.cutoff = new Cutoff(orders[0], orders[0].descending ? -this.sign : this.sign);
    this.worstFirst = new RowOrder(this.columns, this.arrivals, -this.sign);
  }

  /** Returns whether the candidate is still in the running. */
  offer(column: number, key: unknown): boolean {
    return !(column === 0 && this.cutoff.rulesOut(key)) && this.weigh(column, key);
  }

  admit(element: T): void {
    const row = this.spare;
    checkRoom(this.name, row);
    this.elements[row] = element;
    this.arrivals[row] = this.arrived++;
    if (this.heap !== undefined) {
      this.spare = this.heap[0];
      siftDown(this.heap, this.worstFirst, row);
      this.onEvicted?.(this.elements[this.spare]);
    } else if (++this.spare === this.need * this.sign) {
      // No row has been replaced yet, so each is numbered as it arrived.
      this.heap = heapify(this.arrivals.slice(), this.worstFirst);
    }
    if (this.heap !== undefined) this.cutoff.moveTo(this.columns[0].keys[this.heap[0]]);
  }

  /** The rows that it holds now, in order. */
  sorted(): T[] {
    const { heap, elements, worstFirst } = this;
    if (heap === undefined) return sortElements(elements, this.columns);
    const rows = heap.slice();
    const sorted = new Array<T>(rows.length);
    for (let left = rows.length - 1; left >= 0; left--) {
      sorted[this.sign > 0 ? left : sorted.length - 1 - left] = elements[popLeast(rows, worstFirst)];
    }
    return sorted;
  }

  private weigh(column: number, key: unknown): boolean {
    const { order, keys } = this.columns[column];
    const prepared = (keys[this.spare] = order.prepare(key));
    if (this.heap === undefined) return true;
    if (column === 0 || this.verdict === 0) this.verdict = this.sign * order.compare(prepared, keys[this.heap[0]]);
    if (this.verdict !== 0) return this.verdict < 0;
    // On a full tie the candidate sorts after the kept row.
    return column < this.columns.length - 1 || this.sign < 0;
  }
}
