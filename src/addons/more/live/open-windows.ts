import type { Accumulator, Aggregator } from '../../aggregators';

export interface OpenWindow<T, R> {
  readonly start: number;
  readonly end: number;
  readonly accumulator: Accumulator<T, R>;
}

/** The windows of one run of `tumbling` that have rows and have not been given. */
export class OpenWindows<T, R> {
  /** A window that ends by here is closed, whether or not it had rows. */
  closedUpTo = -Infinity;
  /** In order. */
  private readonly windows: OpenWindow<T, R>[] = [];

  constructor(
    private readonly aggregator: Aggregator<T, R>,
    private readonly size: number,
  ) {}

  /** The window of a key, or `undefined` if that is closed. */
  windowOf(key: number): OpenWindow<T, R> | undefined {
    const { windows } = this;
    const position = this.firstEndingAfter(key);
    if (position < windows.length && windows[position].start <= key) return windows[position];
    const [start, end] = this.boundsOf(key);
    if (end <= this.closedUpTo) return undefined;
    windows.splice(position, 0, { start, end, accumulator: this.aggregator.start() });
    return windows[position];
  }

  boundsOf(key: number): [start: number, end: number] {
    const { size } = this;
    // With a size that is a fraction, the division may round to the other side of a bound.
    const guess = Math.floor(key / size);
    const index = guess * size > key ? guess - 1 : (guess + 1) * size <= key ? guess + 1 : guess;
    // Adding 0 turns -0 into 0.
    return [index * size + 0, (index + 1) * size];
  }

  /** Closes the windows that end by a key. Returns whether any of them has rows. */
  closeUpTo(key: number): boolean {
    if (key > this.closedUpTo) this.closedUpTo = key;
    return this.windows.length > 0 && this.windows[0].end <= this.closedUpTo;
  }

  closeAll(): void {
    this.closeUpTo(this.windows.at(-1)?.end ?? -Infinity);
  }

  takeClosed(): OpenWindow<T, R>[] {
    return this.windows.splice(0, this.firstEndingAfter(this.closedUpTo));
  }

  private firstEndingAfter(key: number): number {
    const { windows } = this;
    let [low, high] = [0, windows.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (windows[middle].end > key) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
