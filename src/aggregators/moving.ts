import { wholeNumberArg } from '../arguments/numbers';
import { aggregatorArg } from '../arguments/reports';
import { RingBuffer } from '../collections/ring-buffer';
import { type AnyAccumulator, type AnyAggregator, startChecked } from '../reports/checks';
import type { Aggregator, ColumnState, WindowColumn } from '../reports/types';
import type { Callback } from '../values/kinds';
import { checkRoom } from '../values/limits';
import { canSlide, type SlidingAccumulator, startSlidingChecked } from './sliding';

/** The latest rows, each with its value, so that `select` runs once for it. */
abstract class MovingWindow implements ColumnState<unknown, unknown> {
  protected readonly elements: RingBuffer<unknown>;
  protected readonly values: RingBuffer<unknown>;

  constructor(
    protected readonly size: number,
    protected readonly aggregator: AnyAggregator,
  ) {
    this.elements = new RingBuffer(size);
    this.values = new RingBuffer(size);
  }

  advance(row: unknown): unknown {
    const { select } = this.aggregator;
    const value = select === undefined ? row : select(row);
    checkRoom('moving', this.elements.length);
    this.elements.push(row);
    this.values.push(value);
    return this.resultWith(value, row);
  }

  protected abstract resultWith(value: unknown, row: unknown): unknown;
}

class RecomputedWindow extends MovingWindow {
  protected resultWith(): unknown {
    const { values, elements } = this;
    const accumulator = this.aggregator.start();
    for (let i = 0; i < values.length; i++) accumulator.add(values.at(i), elements.at(i));
    return accumulator.result();
  }
}

/**
 * Rows come in blocks of `size`, so a window is a tail of the previous block and the start of the current one.
 * Nothing is ever subtracted, so a value that has left the window leaves no rounding error behind.
 */
class MergedWindow extends MovingWindow {
  /** An accumulator for each tail of the previous block that a window still needs, the longest last. */
  private readonly tails: AnyAccumulator[] = [];
  private rowsInBlock = 0;

  constructor(
    size: number,
    aggregator: AnyAggregator,
    private block: AnyAccumulator,
  ) {
    super(size, aggregator);
  }

  protected resultWith(value: unknown, row: unknown): unknown {
    const { block } = this;
    block.add(value, row);
    const tail = this.tails.pop();
    tail?.merge?.(block);
    if (++this.rowsInBlock === this.size) this.closeBlock();
    return (tail ?? block).result();
  }

  private closeBlock(): void {
    const { aggregator, tails } = this;
    for (let i = this.size - 1; i > 0; i--) {
      const tail = aggregator.start();
      tail.add(this.values.at(i), this.elements.at(i));
      if (tails.length > 0) tail.merge?.(tails[tails.length - 1]);
      tails.push(tail);
    }
    this.block = aggregator.start();
    this.rowsInBlock = 0;
  }
}

/** One accumulator, which holds what it needs of the rows and is told when the oldest leaves. */
class SlidingWindow implements ColumnState<unknown, unknown> {
  private rows = 0;

  constructor(
    private readonly size: number,
    private readonly select: Callback | undefined,
    private readonly accumulator: SlidingAccumulator,
  ) {}

  advance(row: unknown): unknown {
    const { select, accumulator } = this;
    if (this.rows === this.size) accumulator.removeOldest();
    else checkRoom('moving', this.rows++);
    accumulator.add(select === undefined ? row : select(row), row);
    return accumulator.result();
  }
}

/**
 * Aggregates each row with those just before it in its partition, `rows` in all, or fewer at the start.
 *
 * Cost: streams, and holds `rows` rows for each partition. Amortized O(1) a row for a count, sum, average, min or max, O(log `rows`) for a percentile, and O(`rows`) for an aggregator that can neither merge nor slide.
 * @example
 * from([2, 4, 8]).annotate({ trend: moving(2, average()) }).select((r) => r.trend).toArray(); // => [2, 3, 6]
 */
export function moving<T, R>(rows: number, aggregator: Aggregator<T, R>): WindowColumn<T, R>;
export function moving(rows: unknown, aggregator: unknown): WindowColumn<unknown, unknown> {
  const size = wholeNumberArg('moving', rows, 'the number of rows', 1);
  const checked = aggregatorArg('moving', aggregator);
  const open = (): ColumnState<unknown, unknown> => {
    const accumulator = startChecked('moving', checked);
    if (accumulator.merge) return new MergedWindow(size, checked, accumulator);
    if (!canSlide(accumulator)) return new RecomputedWindow(size, checked);
    return new SlidingWindow(size, checked.select, startSlidingChecked('moving', accumulator));
  };
  return { lookahead: 0, open };
}
