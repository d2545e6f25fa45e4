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

/** A window by key that has no row after its own, so that each row gets its value at once. */
export class WindowByKey implements ColumnState<unknown, unknown> {
  private readonly select: Callback | undefined;
  private readonly accumulator: SlidingAccumulator;
  /** The points of the rows in the accumulator, if any will leave it. */
  private readonly inWindow = new RingBuffer<Point>(Infinity);
  private size = 0;
  /** Where the window ends before its row: the latest rows, which have not entered it yet. */
  private readonly early: RingBuffer<[point: Point, value: unknown, row: unknown]> | undefined;
  private lastKey: unknown = undefined;
  private lastPoint: Point | undefined = undefined;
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
    this.early = frame.following < 0 ? new RingBuffer(Infinity) : undefined;
    this.select = aggregator.select;
    this.accumulator = startMoving(aggregator, frame);
  }

  advance(row: unknown): unknown {
    const point = this.checkedPointOf(row);
    this.take(point, row);
    return this.valueAt(point);
  }

  /** Checks a key's order. Null and undefined tie, infinitely far from all others, at whichever end they were sorted to. */
  protected checkedPointOf(row: unknown): Point {
    const { by } = this.frame;
    const key = by(row);
    refusePromise('moving', key);
    if (this.lastPoint === undefined) this.beganWithGap = isMissing(key);
    const point = isMissing(key) ? (this.beganWithGap ? -Infinity : Infinity) : finitePointOf('moving', key);
    if (isBefore(point, this.lastPoint ?? -Infinity)) {
      const fault = `the key ${show(key)} comes after ${show(this.lastKey)}`;
      throw ours(new QueryError('NOT_SORTED', `moving: ${fault}. Call orderBy() with that key before annotate().`));
    }
    this.lastKey = key;
    this.lastPoint = point;
    return point;
  }

  /** Whether a point lies after the window of the row at `own`. */
  protected isPast(point: Point, own: Point): boolean {
    // A tiny negative distance is lost when it is added to a large key.
    if (this.early && Math.abs(Number(own)) < Infinity && !isBefore(point, own)) return true;
    return isBefore(plus(own, this.ahead), point);
  }

  protected take(point: Point, row: unknown): void {
    const { select, early } = this;
    const value = select === undefined ? row : select(row);
    if (!early) return this.enter(point, value, row);
    checkRoom('moving', early.length);
    early.push([point, value, row]);
  }

  /** Moves the window on to a row at this point. No row past that window has entered. */
  protected valueAt(point: Point): unknown {
    const { early, inWindow, accumulator } = this;
    for (let next = early?.at(0); next && !this.isPast(next[0], point); next = early?.at(0)) {
      early?.shift();
      this.enter(...next);
    }
    const start = plus(point, this.back);
    while (inWindow.length > 0 && isBefore(inWindow.at(0) as Point, start)) {
      inWindow.shift();
      accumulator.removeOldest();
      this.size--;
    }
    return this.size < this.frame.minRows ? undefined : accumulator.result();
  }

  private enter(point: Point, value: unknown, row: unknown): void {
    this.accumulator.add(value, row);
    this.size++;
    checkRoom('moving', this.inWindow.length);
    if (this.back !== -Infinity) this.inWindow.push(point);
  }
}

/** SQL's RANGE BETWEEN. A row waits for the first key past its window, since until then a tie may still come. */
export class WindowWithTies extends WindowByKey {
  /** The points of the rows that still lack their value. */
  private readonly waiting = new RingBuffer<Point>(Infinity);
  private settled: unknown[] = [];

  override advance(row: unknown): undefined {
    const point = this.checkedPointOf(row);
    this.settled = [];
    this.settleBefore(point);
    this.take(point, row);
    this.waiting.push(point);
    // A row may be past its own window.
    if (this.waiting.length === 1) this.settleBefore(point);
  }

  settledValues(): unknown[] {
    return this.settled;
  }

  finalValues(): unknown[] {
    this.settled = [];
    while (this.waiting.length > 0) this.settleEarliest();
    return this.settled;
  }

  private settleBefore(point: Point): void {
    const { waiting } = this;
    while (waiting.length > 0 && this.isPast(point, waiting.at(0) as Point)) this.settleEarliest();
  }

  /** Gives the earliest waiting row and its ties their value. */
  private settleEarliest(): void {
    const { waiting } = this;
    const point = waiting.at(0) as Point;
    const value = this.valueAt(point);
    for (; waiting.length > 0 && !isBefore(point, waiting.at(0) as Point); waiting.shift()) this.settled.push(value);
  }
}
