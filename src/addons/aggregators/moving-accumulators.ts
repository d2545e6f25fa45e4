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

/** A block of up to so many rows is one stretch. */
const SHORTEST_STRETCH = 512;

/** Some rows of the previous block, with an accumulator for all that come after them in it. */
interface Stretch {
  readonly values: readonly unknown[];
  readonly elements: readonly unknown[];
  readonly later: AnyAccumulator | undefined;
}

/**
 * Rows come in blocks, so a window is a tail of the previous block and all of the current one. A block closes when its
 * first row leaves. Nothing is ever subtracted, so a value that has left the window leaves no rounding error behind.
 *
 * An accumulator may be large, as that of a pivot is. So a closed block of n rows is cut into about √n stretches, and
 * only the oldest stretch has an accumulator for each of its tails.
 */
class Merging implements SlidingAccumulator {
  /** For each row of the oldest stretch that is still in the window: the tail that starts at it. The longest is last. */
  private readonly tails: AnyAccumulator[] = [];
  /** The other stretches, the oldest last. */
  private readonly stretches: Stretch[] = [];
  /** The longest tail, once it has taken in the current block. */
  private whole: AnyAccumulator | undefined = undefined;
  /** The rows of the current block, written over those of the last if that was short. */
  private values: unknown[] = [];
  private elements: unknown[] = [];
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
    else if (this.tails.length === 0 && this.stretches.length > 0) this.openStretch();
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
    const { values, elements } = this;
    const later = this.rowsInBlock > SHORTEST_STRETCH ? this.cutIntoStretches() : undefined;
    // The first row is the one that is leaving.
    this.makeTails({ values, elements, later }, 1, this.rowsInBlock);
    this.block = this.aggregator.start();
    this.rowsInBlock = 0;
  }

  /** Leaves only the oldest stretch in the block, and returns an accumulator for the others. */
  private cutIntoStretches(): AnyAccumulator | undefined {
    const { values, elements } = this;
    const length = Math.max(SHORTEST_STRETCH, Math.ceil(Math.sqrt(values.length)));
    let later: AnyAccumulator | undefined;
    for (; this.rowsInBlock > length + 1; this.rowsInBlock -= length) {
      const stretch = { values: values.splice(-length), elements: elements.splice(-length), later };
      this.stretches.push(stretch);
      later = this.aggregator.start();
      for (let i = 0; i < length; i++) later.add(stretch.values[i], stretch.elements[i]);
      if (stretch.later !== undefined) later.merge?.(stretch.later);
    }
    this.values = [];
    this.elements = [];
    return later;
  }

  private openStretch(): void {
    const stretch = this.stretches.pop() as Stretch;
    this.makeTails(stretch, 0, stretch.values.length);
  }

  private makeTails({ values, elements, later }: Stretch, start: number, end: number): void {
    let shorter = later;
    for (let i = end - 1; i >= start; i--) {
      const tail = this.aggregator.start();
      tail.add(values[i], elements[i]);
      if (shorter !== undefined) tail.merge?.(shorter);
      this.tails.push(tail);
      shorter = tail;
    }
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
