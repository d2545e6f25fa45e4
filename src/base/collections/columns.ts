import type { Comparer, KeyOrder } from '../values/order';

/** One key of a sort, for each row. */
export interface Column {
  readonly order: KeyOrder;
  readonly keys: unknown[];
}

/** Compares two rows by their keys alone. */
function compareRows(columns: readonly Column[], a: number, b: number): number {
  for (let i = 0; i < columns.length; i++) {
    const { order, keys } = columns[i];
    const difference = order.compare(keys[a], keys[b]);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Compares rows by their numbers. It is a class and no closure, so that V8 inlines it in the heap's loops. */
export class RowOrder {
  constructor(
    private readonly columns: readonly Column[],
    /** Ties keep this order, or else that of the rows. */
    private readonly arrivals: readonly number[] | undefined = undefined,
    /** -1 turns the whole order round. */
    private readonly sign: number = 1,
  ) {}

  compare(a: number, b: number): number {
    const { arrivals } = this;
    return this.sign * (compareRows(this.columns, a, b) || (arrivals ? arrivals[a] - arrivals[b] : a - b));
  }
}

/** For the native sorts. */
export function rowComparer(columns: readonly Column[]): Comparer<number> {
  return (a, b) => compareRows(columns, a, b) || a - b;
}

/** A stable sort for a short stretch of rows, which finds each one's place by halving. */
export function insertionSort(
  rows: number[] | Int32Array,
  start: number,
  end: number,
  columns: readonly Column[],
): void {
  for (let i = start + 1; i < end; i++) {
    const row = rows[i];
    let low = start;
    for (let high = i; low < high;) {
      const middle = (low + high) >> 1;
      if (compareRows(columns, row, rows[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    for (let hole = i; hole > low; hole--) rows[hole] = rows[hole - 1];
    rows[low] = row;
  }
}
