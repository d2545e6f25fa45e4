import { RingBuffer } from '../../base/collections/ring-buffer';
import { ours } from '../../base/values/blame';
import { numberIn } from '../../base/values/distance';
import { QueryError } from '../../base/values/errors';
import { type Callback, isMissing } from '../../base/values/kinds';
import { checkRoom } from '../../base/values/limits';
import { mustBe } from '../../base/values/must-be';
import { show } from '../../base/values/show';
import type { Frame } from '../../operators/arguments/windows';
import { type AnyAggregator, refusePromise } from '../../operators/reports/checks';
import type { ColumnState } from '../../operators/reports/types';
import { startMoving } from './moving-accumulators';
import type { SlidingAccumulator } from './sliding';

function numberOf(key: unknown): number {
  const number = numberIn(key);
  if (Number.isFinite(number)) return number as number;
  refusePromise('moving', key);
  const wanted = 'a finite number, a valid Date or another instant';
  if (typeof number === 'number') {
    throw ours(new RangeError(mustBe('moving', 'each key', wanted, key, 'Leave such rows out with where().')));
  }
  throw ours(
    new TypeError(mustBe('moving', 'each key', wanted, key, 'Convert it in by, as with Number() or new Date().')),
  );
}

/** SQL's RANGE BETWEEN. A row waits for the first key past its window, since until then a tie may still come. */
export class WindowByKey implements ColumnState<unknown, unknown> {
  private readonly select: Callback | undefined;
  private readonly accumulator: SlidingAccumulator;
  /** The places of the rows in the accumulator, if any will leave it. */
  private readonly inWindow = new RingBuffer<number>(Infinity);
  private size = 0;
  /** The places of the rows that still lack their value. */
  private readonly waiting = new RingBuffer<number>(Infinity);
  private settled: unknown[] = [];
  private lastKey: unknown = undefined;
  private lastPlace = -Infinity;
  private beganWithGap = false;

  constructor(
    private readonly by: Callback,
    private readonly frame: Frame,
    aggregator: AnyAggregator,
  ) {
    this.select = aggregator.select;
    this.accumulator = startMoving(aggregator, frame);
  }

  advance(row: unknown): undefined {
    const { by, select, waiting, inWindow } = this;
    const { preceding, following } = this.frame;
    const place = this.placeOf(by(row));
    this.settled = [];
    while (waiting.length > 0 && (waiting.at(0) as number) + following < place) this.settleEarliest();
    this.accumulator.add(select === undefined ? row : select(row), row);
    this.size++;
    waiting.push(place);
    checkRoom('moving', inWindow.length);
    if (preceding !== Infinity) inWindow.push(place);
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
  private placeOf(key: unknown): number {
    if (this.size === 0) this.beganWithGap = isMissing(key);
    const place = isMissing(key) ? (this.beganWithGap ? -Infinity : Infinity) : numberOf(key);
    if (place < this.lastPlace) {
      const fault = `the key ${show(key)} comes after ${show(this.lastKey)}`;
      throw ours(new QueryError('NOT_SORTED', `moving: ${fault}. Call orderBy() with that key before annotate().`));
    }
    this.lastKey = key;
    this.lastPlace = place;
    return place;
  }

  /** Gives the earliest waiting row and its ties their value. No row past their window has been added yet. */
  private settleEarliest(): void {
    const { waiting, inWindow, accumulator, frame } = this;
    const place = waiting.at(0) as number;
    while (inWindow.length > 0 && (inWindow.at(0) as number) < place - frame.preceding) {
      inWindow.shift();
      accumulator.removeOldest();
      this.size--;
    }
    const value = this.size < frame.minRows ? undefined : accumulator.result();
    for (; waiting.at(0) === place; waiting.shift()) this.settled.push(value);
  }
}
