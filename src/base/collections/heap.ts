// A heap is an array with the least item at 0.

interface Order<T> {
  compare(a: T, b: T): number;
}

/** Puts `item` at `hole`, or as far below it as it belongs. */
export function siftDown<T>(heap: T[], order: Order<T>, item: T, hole: number = 0): void {
  for (let child; (child = 2 * hole + 1) < heap.length; hole = child) {
    if (child + 1 < heap.length && order.compare(heap[child + 1], heap[child]) < 0) child++;
    if (order.compare(heap[child], item) >= 0) break;
    heap[hole] = heap[child];
  }
  heap[hole] = item;
}

export function siftUp<T>(heap: T[], order: Order<T>, item: T): void {
  let hole = heap.length;
  while (hole > 0) {
    const parent = (hole - 1) >> 1;
    if (order.compare(heap[parent], item) <= 0) break;
    heap[hole] = heap[parent];
    hole = parent;
  }
  heap[hole] = item;
}

export function heapify<T>(items: T[], order: Order<T>): T[] {
  for (let i = items.length >> 1; i-- > 0;) siftDown(items, order, items[i], i);
  return items;
}

export function popLeast<T>(heap: T[], order: Order<T>): T {
  const least = heap[0];
  const last = heap.pop() as T;
  if (heap.length > 0) siftDown(heap, order, last);
  return least;
}
