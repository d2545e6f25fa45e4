import { RingBuffer } from '../../base/collections/ring-buffer';
import type { Callback } from '../../base/values/kinds';
import { checkRoom } from '../../base/values/limits';
import type { RowFrame } from '../../operators/arguments/windows';
import type { AnyAggregator } from '../../operators/reports/checks';
import type { ColumnState } from '../../operators/reports/types';
import { startMoving } from './moving-accumulators';
import type { SlidingAccumulator } from './sliding';

/** SQL's ROWS BETWEEN. Each row that comes is the last in the window of the one `following` places before it. */
export class WindowByRows implements ColumnState<unknown, unknown> {
  private readonly select: Callback | undefined;
  private readonly accumulator: SlidingAccumulator;
  private readonly fullSize: number;
  private size = 0;
  /** How many rows still lack their value. */
  private waiting = 0;
  /** Where the window ends before its row: the latest rows and their values, which have not entered it yet. */
  private readonly early: RingBuffer<[value: unknown, row: unknown]> | undefined;

  constructor(
    private readonly frame: RowFrame,
    aggregator: AnyAggregator,
  ) {
    this.select = aggregator.select;
    this.accumulator = startMoving(aggregator, frame);
    this.fullSize = frame.preceding + 1 + frame.following;
    this.early = frame.following < 0 ? new RingBuffer(Infinity) : undefined;
  }

  advance(row: unknown): unknown {
    const { select, early } = this;
    const value = select === undefined ? row : select(row);
    if (early) {
      checkRoom('moving', early.length);
      early.push([value, row]);
      if (early.length > -this.frame.following) this.enter(...(early.shift() as [unknown, unknown]));
      return this.result();
    }
    this.enter(value, row);
    if (this.waiting === this.frame.following) return this.result();
    this.waiting++;
    return undefined;
  }

  finalValues(): unknown[] {
    const values: unknown[] = [];
    for (; this.waiting > 0; this.waiting--) {
      for (; this.size > this.frame.preceding + this.waiting; this.size--) this.accumulator.removeOldest();
      values.push(this.result());
    }
    return values;
  }

  private enter(value: unknown, row: unknown): void {
    if (this.size === this.fullSize) this.accumulator.removeOldest();
    else this.grow();
    this.accumulator.add(value, row);
  }

  private grow(): void {
    if (this.frame.preceding !== Infinity) checkRoom('moving', this.size);
    this.size++;
  }

  private result(): unknown {
    return this.size < this.frame.minRows ? undefined : this.accumulator.result();
  }
}
