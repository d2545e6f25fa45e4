import { type Column, insertionSort, rowComparer, RowOrder } from './columns';
import { heapify, popLeast } from './heap';
import { MIN_RADIX_ROWS, sortByRadix } from './sort-by-radix';

/** A reader that takes more than one row in this many is likely to take them all. */
const HEAP_SHARE = 32;
const MIN_HEAP_ROWS = 32;

function rowsUpTo(length: number): number[] {
  const rows = new Array<number>(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  return rows;
}

function isNumeric({ order, keys }: Column): boolean {
  return !order.custom && keys.every((key) => typeof key === 'number' && !Number.isNaN(key));
}

/** On a few rows, a scan that calls nothing is faster than halving. */
function insertByNumber(rows: number[], { order, keys }: Column): void {
  const numbers = keys as number[];
  const sign = order.descending ? -1 : 1;
  for (let row = 1; row < rows.length; row++) {
    const key = numbers[row] * sign;
    let hole = row;
    for (; hole > 0 && numbers[rows[hole - 1]] * sign > key; hole--) rows[hole] = rows[hole - 1];
    rows[hole] = row;
  }
}

function sortedRows(length: number, columns: readonly Column[]): ArrayLike<number> {
  if (length >= MIN_RADIX_ROWS && !columns[0].order.custom) return sortByRadix(length, columns);
  const rows = rowsUpTo(length);
  if (length >= MIN_RADIX_ROWS) return rows.sort(rowComparer(columns));
  if (columns.length === 1 && isNumeric(columns[0])) insertByNumber(rows, columns[0]);
  else insertionSort(rows, 0, length, columns);
  return rows;
}

/** A stable sort, into a new array. */
export function sortElements<T>(elements: readonly T[], columns: readonly Column[]): T[] {
  const rows = sortedRows(elements.length, columns);
  const sorted = new Array<T>(rows.length);
  for (let i = 0; i < rows.length; i++) sorted[i] = elements[rows[i]];
  return sorted;
}

/** The same order, for a reader that may stop: a heap first, the full sort if it goes on. */
export function* sortOnDemand<T>(elements: readonly T[], columns: readonly Column[]): Generator<T> {
  const order = new RowOrder(columns);
  const heap = heapify(rowsUpTo(elements.length), order);
  const enoughToGoOn = MIN_HEAP_ROWS + elements.length / HEAP_SHARE;
  let given = 0;
  for (; heap.length > 0 && given < enoughToGoOn; given++) yield elements[popLeast(heap, order)];
  if (heap.length > 0) yield* sortElements(elements, columns).slice(given);
}
