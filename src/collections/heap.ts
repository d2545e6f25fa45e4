import type { Comparer } from '../values/order';

/** A binary heap of indexes, with the least on top. It takes over the array that it is given. */
export class Heap {
  constructor(
    readonly items: number[],
    private readonly compare: Comparer<number>,
  ) {
    for (let i = (items.length >> 1) - 1; i >= 0; i--) this.sink(i, items[i]);
  }

  replaceTop(item: number): void {
    this.sink(0, item);
  }

  pop(): number {
    const top = this.items[0];
    const last = this.items.pop() as number;
    if (this.items.length > 0) this.sink(0, last);
    return top;
  }

  private sink(hole: number, item: number): void {
    const { items, compare } = this;
    for (let child = 2 * hole + 1; child < items.length; child = 2 * hole + 1) {
      if (child + 1 < items.length && compare(items[child + 1], items[child]) < 0) child++;
      if (compare(items[child], item) >= 0) break;
      items[hole] = items[child];
      hole = child;
    }
    items[hole] = item;
  }
}

export function indexes(count: number): number[] {
  const all: number[] = [];
  for (let i = 0; i < count; i++) all.push(i);
  return all;
}
