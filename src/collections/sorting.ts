import type { Comparer, KeyOrder } from '../values/order';
import { heapify, popLeast } from './heap';

/** A reader that takes more than one row in this many is likely to take them all. */
const HEAP_SHARE = 32;
const MIN_HEAP_ROWS = 32;

/** One key of a sort, for each row. */
export interface Column {
  readonly order: KeyOrder;
  readonly keys: unknown[];
}

/** Compares two rows by their keys. Ties keep the order of `arrivals`, or else of the rows. */
export function rowComparer(columns: readonly Column[], arrivals?: readonly number[]): Comparer<number> {
  return (a, b) => {
    for (let i = 0; i < columns.length; i++) {
      const { order, keys } = columns[i];
      const difference = order.compare(keys[a], keys[b]);
      if (difference !== 0) return difference;
    }
    return arrivals ? arrivals[a] - arrivals[b] : a - b;
  };
}

function rowsOf(elements: readonly unknown[]): number[] {
  return elements.map((_, row) => row);
}

export function sortByComparing(elements: readonly unknown[], columns: readonly Column[]): unknown[] {
  return rowsOf(elements)
    .sort(rowComparer(columns))
    .map((row) => elements[row]);
}

export let sortElements = sortByComparing;

/** For `lazinq/fast`. */
export function installSort(sort: typeof sortByComparing): void {
  sortElements = sort;
}

/** The same order, for a reader that may stop: a heap first, the full sort if it goes on. */
export function* sortOnDemand(elements: readonly unknown[], columns: readonly Column[]): Iterable<unknown> {
  const compare = rowComparer(columns);
  const heap = heapify(rowsOf(elements), compare);
  for (let given = 0; heap.length > 0; given++) {
    if (given >= MIN_HEAP_ROWS + elements.length / HEAP_SHARE)
      return yield* sortElements(elements, columns).slice(given);
    yield elements[popLeast(heap, compare)];
  }
}
