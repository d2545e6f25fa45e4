import { checkRoom, MAX_ARRAY_LENGTH } from '../values/limits';
import { show } from '../values/show';

/** With more than this, it gives back the room that a burst has left. */
const MOST_SPARE_SLOTS = 1024;

/**
 * A queue that keeps the latest `capacity` elements, and that `from` can read by position.
 *
 * @example
 * const latest = new RingBuffer<number>(2);
 * for (const reading of [1, 2, 3]) latest.push(reading);
 * from(latest).toArray(); // => [2, 3]
 */
export class RingBuffer<T> implements Iterable<T> {
  /** The most elements that it holds. */
  readonly capacity: number;
  private slots: (T | undefined)[] = [];
  private oldest = 0;
  private held = 0;

  constructor(capacity: number) {
    if (!(Number.isInteger(capacity) || capacity === Infinity) || capacity < 1) {
      throw new (typeof capacity === 'number' ? RangeError : TypeError)(
        `RingBuffer: capacity must be a whole number of at least 1, not ${show(capacity)}.`,
      );
    }
    this.capacity = capacity;
  }

  /** How many elements it holds now. */
  get length(): number {
    return this.held;
  }

  /**
   * Adds an element at the end, and drops the oldest when full.
   *
   * Cost: O(1), amortized while the storage grows.
   * @example
   * const last = new RingBuffer<string>(1);
   * last.push('a');
   * last.push('b');
   * [...last]; // => ['b']
   */
  push(element: T): void {
    if (this.held === this.capacity) this.shift();
    else if (this.held === this.slots.length) this.resize();
    this.slots[this.slotOf(this.held++)] = element;
  }

  /**
   * Removes and returns the oldest element, or `undefined` when empty.
   *
   * Cost: O(1).
   * @example
   * new RingBuffer(3).shift(); // => undefined
   */
  shift(): T | undefined {
    if (this.held === 0) return undefined;
    const element = this.release(0);
    this.oldest = this.slotOf(1);
    if (this.slots.length > MOST_SPARE_SLOTS + this.held * 4) this.resize();
    return element;
  }

  /**
   * Removes and returns the newest element, or `undefined` when empty.
   *
   * Cost: O(1).
   * @example
   * const ring = new RingBuffer<number>(3);
   * ring.push(7);
   * ring.pop(); // => 7
   */
  pop(): T | undefined {
    return this.held === 0 ? undefined : this.release(this.held - 1);
  }

  /**
   * Reads the element at a position, counted from the end when negative.
   *
   * Cost: O(1).
   * @example
   * const ring = new RingBuffer<number>(3);
   * ring.push(7);
   * ring.at(-1); // => 7
   */
  at(index: number): T | undefined {
    let position = Math.trunc(index) || 0;
    if (position < 0) position += this.held;
    return position >= 0 && position < this.held ? this.slots[this.slotOf(position)] : undefined;
  }

  /**
   * Removes every element and frees the storage.
   *
   * Cost: O(1).
   * @example
   * const ring = new RingBuffer<number>(3);
   * ring.push(7);
   * ring.clear();
   * ring.length; // => 0
   */
  clear(): void {
    this.slots = [];
    this.oldest = this.held = 0;
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let i = 0; i < this.held; i++) yield this.slots[this.slotOf(i)] as T;
  }

  private slotOf(position: number): number {
    const slot = this.oldest + position;
    return slot < this.slots.length ? slot : slot - this.slots.length;
  }

  private release(position: number): T | undefined {
    const slot = this.slotOf(position);
    const element = this.slots[slot];
    this.slots[slot] = undefined;
    this.held--;
    return element;
  }

  /** Makes room for as many again as it holds. */
  private resize(): void {
    checkRoom('RingBuffer', this.held);
    const slots = new Array<T | undefined>(Math.min(this.capacity, this.held * 2 + 1, MAX_ARRAY_LENGTH));
    for (let i = 0; i < this.held; i++) slots[i] = this.slots[this.slotOf(i)];
    this.slots = slots;
    this.oldest = 0;
  }
}
