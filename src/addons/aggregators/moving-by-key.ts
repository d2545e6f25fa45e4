import { RingBuffer } from '../../base/collections/ring-buffer';
import { ours } from '../../base/values/blame';
import { finitePointOf, isBefore, plus, type Point, pointOf } from '../../base/values/distance';
import { QueryError } from '../../base/values/errors';
import { type Callback, isMissing } from '../../base/values/kinds';
import { checkRoom } from '../../base/values/limits';
import { show } from '../../base/values/show';
import type { KeyFrame } from '../../operators/arguments/windows';
import { type AnyAggregator, refusePromise } from '../../operators/reports/checks';
import type { ColumnState } from '../../operators/reports/types';
import { startMoving } from './moving-accumulators';
import type { SlidingAccumulator } from './sliding';

/** SQL's RANGE BETWEEN. A row waits for the first key past its window, since until then a tie may still come. */
export class WindowByKey implements ColumnState<unknown, unknown> {
  private readonly select: Callback | undefined;
  private readonly accumulator: SlidingAccumulator;
  /** The points of the rows in the accumulator, if any will leave it. */
  private readonly inWindow = new RingBuffer<Point>(Infinity);
  private size = 0;
  /** The points of the rows that still lack their value. */
  private readonly waiting = new RingBuffer<Point>(Infinity);
  private settled: unknown[] = [];
  private lastKey: unknown = undefined;
  private lastPoint: Point = -Infinity;
  /** The ends of the window, as seen from its row. */
  private readonly back: Point;
  private readonly ahead: Point;
  private beganWithGap = false;

  constructor(
    private readonly frame: KeyFrame,
    aggregator: AnyAggregator,
  ) {
    this.back = -(pointOf(frame.preceding) as Point);
    this.ahead = pointOf(frame.following) as Point;
    this.select = aggregator.select;
    this.accumulator = startMoving(aggregator, frame);
  }

  advance(row: unknown): undefined {
    const { select, waiting, inWindow } = this;
    const { by } = this.frame;
    const point = this.checkedPointOf(by(row));
    this.settled = [];
    while (waiting.length > 0 && isBefore(plus(waiting.at(0) as Point, this.ahead), point)) this.settleEarliest();
    this.accumulator.add(select === undefined ? row : select(row), row);
    this.size++;
    waiting.push(point);
    checkRoom('moving', inWindow.length);
    if (this.back !== -Infinity) inWindow.push(point);
  }

  settledValues(): unknown[] {
    return this.settled;
  }

  finalValues(): unknown[] {
    this.settled = [];
    while (this.waiting.length > 0) this.settleEarliest();
    return this.settled;
  }

  /** Checks a key's order. Null and undefined tie, infinitely far from all others, at whichever end they were sorted to. */
  private checkedPointOf(key: unknown): Point {
    refusePromise('moving', key);
    if (this.size === 0) this.beganWithGap = isMissing(key);
    const point = isMissing(key) ? (this.beganWithGap ? -Infinity : Infinity) : finitePointOf('moving', key);
    if (isBefore(point, this.lastPoint)) {
      const fault = `the key ${show(key)} comes after ${show(this.lastKey)}`;
      throw ours(new QueryError('NOT_SORTED', `moving: ${fault}. Call orderBy() with that key before annotate().`));
    }
    this.lastKey = key;
    this.lastPoint = point;
    return point;
  }

  /** Gives the earliest waiting row and its ties their value. No row past their window has been added yet. */
  private settleEarliest(): void {
    const { waiting, inWindow, accumulator, frame } = this;
    const point = waiting.at(0) as Point;
    const start = plus(point, this.back);
    while (inWindow.length > 0 && isBefore(inWindow.at(0) as Point, start)) {
      inWindow.shift();
      accumulator.removeOldest();
      this.size--;
    }
    const value = this.size < frame.minRows ? undefined : accumulator.result();
    for (; waiting.length > 0 && !isBefore(point, waiting.at(0) as Point); waiting.shift()) this.settled.push(value);
  }
}
