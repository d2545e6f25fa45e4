import { append } from '../values/limits';
import { NOTHING, type Nothing } from '../values/nothing';

/** The latest `capacity` elements. It does less than a `RingBuffer`, and so is quicker to start. */
export class Latest<T> {
  private readonly ring: T[] = [];
  private oldest = 0;

  constructor(
    private readonly name: string,
    private readonly capacity: number,
  ) {}

  /** Returns the element that had to make room, if one did. */
  add(element: T): T | Nothing {
    const { ring, oldest } = this;
    if (ring.length < this.capacity) {
      append(this.name, ring, element);
      return NOTHING;
    }
    const evicted = ring[oldest];
    ring[oldest] = element;
    this.oldest = oldest + 1 === ring.length ? 0 : oldest + 1;
    return evicted;
  }

  /** The oldest first. */
  toArray(): T[] {
    return this.ring.slice(this.oldest).concat(this.ring.slice(0, this.oldest));
  }
}
