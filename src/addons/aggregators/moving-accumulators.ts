import { RingBuffer } from '../../base/collections/ring-buffer';
import type { Frame } from '../../operators/arguments/windows';
import { type AnyAccumulator, type AnyAggregator, startChecked } from '../../operators/reports/checks';
import { canSlide, type SlidingAccumulator, startSlidingChecked } from './sliding';

/** Keeps each row with its value, so that `select` runs once for it. */
class Recomputing implements SlidingAccumulator {
  private readonly values = new RingBuffer<unknown>(Infinity);
  private readonly elements = new RingBuffer<unknown>(Infinity);

  constructor(private readonly aggregator: AnyAggregator) {}

  add(value: unknown, element: unknown): void {
    this.values.push(value);
    this.elements.push(element);
  }

  removeOldest(): void {
    this.values.shift();
    this.elements.shift();
  }

  result(): unknown {
    const { values, elements } = this;
    const accumulator = this.aggregator.start();
    for (let i = 0; i < values.length; i++) accumulator.add(values.at(i), elements.at(i));
    return accumulator.result();
  }
}

/**
 * Rows come in blocks, so a window is a tail of the previous block and all of the current one. A block closes when its
 * first row leaves. Nothing is ever subtracted, so a value that has left the window leaves no rounding error behind.
 */
class Merging implements SlidingAccumulator {
  /** An accumulator for each tail of the previous block that is still in the window, the longest last. */
  private readonly tails: AnyAccumulator[] = [];
  /** The longest tail, once it has taken in the current block. */
  private whole: AnyAccumulator | undefined = undefined;
  /** The rows of the current block, written over those of the last. */
  private readonly values: unknown[] = [];
  private readonly elements: unknown[] = [];
  private rowsInBlock = 0;

  constructor(
    private readonly aggregator: AnyAggregator,
    private block: AnyAccumulator,
  ) {}

  add(value: unknown, element: unknown): void {
    this.block.add(value, element);
    this.whole?.add(value, element);
    this.values[this.rowsInBlock] = value;
    this.elements[this.rowsInBlock++] = element;
  }

  removeOldest(): void {
    this.whole = undefined;
    if (this.tails.pop() === undefined) this.closeBlock();
  }

  result(): unknown {
    const { tails, block } = this;
    if (tails.length === 0) return block.result();
    if (this.whole === undefined) {
      this.whole = tails[tails.length - 1];
      this.whole.merge?.(block);
    }
    return this.whole.result();
  }

  private closeBlock(): void {
    const { aggregator, tails, values, elements } = this;
    let shorter: AnyAccumulator | undefined;
    for (let i = this.rowsInBlock - 1; i > 0; i--) {
      const tail = aggregator.start();
      tail.add(values[i], elements[i]);
      if (shorter !== undefined) tail.merge?.(shorter);
      tails.push(tail);
      shorter = tail;
    }
    this.block = aggregator.start();
    this.rowsInBlock = 0;
  }
}

/** Starts the cheapest accumulator that can follow a window of this frame. */
export function startMoving(aggregator: AnyAggregator, { preceding }: Frame): SlidingAccumulator {
  const accumulator = startChecked('moving', aggregator);
  // No row ever leaves such a window, so none is kept and `removeOldest` is never called.
  if (preceding === Infinity) return accumulator as SlidingAccumulator;
  if (accumulator.merge) return new Merging(aggregator, accumulator);
  return canSlide(accumulator) ? startSlidingChecked('moving', accumulator) : new Recomputing(aggregator);
}
