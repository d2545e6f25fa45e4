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

  constructor(
    private readonly frame: RowFrame,
    aggregator: AnyAggregator,
  ) {
    this.select = aggregator.select;
    this.accumulator = startMoving(aggregator, frame);
    this.fullSize = frame.preceding + 1 + frame.following;
  }

  advance(row: unknown): unknown {
    const { select, accumulator } = this;
    if (this.size === this.fullSize) accumulator.removeOldest();
    else this.grow();
    accumulator.add(select === undefined ? row : select(row), row);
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

  private grow(): void {
    if (this.frame.preceding !== Infinity) checkRoom('moving', this.size);
    this.size++;
  }

  private result(): unknown {
    return this.size < this.frame.minRows ? undefined : this.accumulator.result();
  }
}
