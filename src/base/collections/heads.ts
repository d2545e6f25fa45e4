import { NOTHING, type Nothing } from '../values/nothing';
import type { KeyOrder } from '../values/order';
import { RowOrder } from './columns';
import { popLeast, siftUp, siftDown } from './heap';

/** The next element of each of several sorted sources. Of ties, the earlier source's is the lesser. */
export class Heads<T> {
  private readonly elements: T[] = [];
  private readonly keys: unknown[] = [];
  /** A heap of the sources that have not ended. */
  private readonly live: number[] = [];
  private readonly rows: RowOrder;

  constructor(private readonly order: KeyOrder) {
    this.rows = new RowOrder([{ order, keys: this.keys }]);
  }

  get isEmpty(): boolean {
    return this.live.length === 0;
  }

  get leastSource(): number {
    return this.live[0];
  }

  get least(): T {
    return this.elements[this.leastSource];
  }

  /** Takes a source's first element, or NOTHING if it has none. */
  add(source: number, element: T | Nothing): void {
    if (element === NOTHING) return;
    this.store(source, element);
    siftUp(this.live, this.rows, source);
  }

  /** Takes the next element of the source whose head is least, or NOTHING at its end. */
  replaceLeast(element: T | Nothing): void {
    if (element === NOTHING) {
      popLeast(this.live, this.rows);
    } else {
      this.store(this.leastSource, element);
      siftDown(this.live, this.rows, this.leastSource);
    }
  }

  private store(source: number, element: T): void {
    this.keys[source] = this.order.prepare(element);
    this.elements[source] = element;
  }
}
