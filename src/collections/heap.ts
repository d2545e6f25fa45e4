import type { Comparer } from '../values/order';

// A heap is an array of indexes, with the least at 0.

/** Puts `item` at `hole`, or as far below it as it belongs. */
export function sink(heap: number[], compare: Comparer<number>, item: number, hole: number = 0): void {
  for (let child; (child = 2 * hole + 1) < heap.length; hole = child) {
    if (child + 1 < heap.length && compare(heap[child + 1], heap[child]) < 0) child++;
    if (compare(heap[child], item) >= 0) break;
    heap[hole] = heap[child];
  }
  heap[hole] = item;
}

export function rise(heap: number[], compare: Comparer<number>, item: number): void {
  let hole = heap.length;
  while (hole > 0) {
    const parent = (hole - 1) >> 1;
    if (compare(heap[parent], item) <= 0) break;
    heap[hole] = heap[parent];
    hole = parent;
  }
  heap[hole] = item;
}

export function heapify(items: number[], compare: Comparer<number>): number[] {
  for (let i = items.length >> 1; i-- > 0;) sink(items, compare, items[i], i);
  return items;
}

export function popLeast(heap: number[], compare: Comparer<number>): number {
  const least = heap[0];
  const last = heap.pop() as number;
  if (heap.length > 0) sink(heap, compare, last);
  return least;
}
