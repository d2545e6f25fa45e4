import { isNothing } from '../../base/values/nothing';
import { KeyCheck } from '../../operators/stages/order/key-check';
import type { Within } from '../../operators/stages/order/within';
import type { Plan } from '../../plan/node';
import type { AsyncRun } from '../loop/async-run';
import { firstOf } from './plans';

/** Positions at which sorted rows can be probed: those of the rows, or the bytes of files. */
export interface Haystack {
  readonly length: number;
  /** A search ends once it is down to so many positions. */
  readonly grain: number;
  /** A plan that starts with the first row from `start` on, and has none from `end` on. */
  rowsFrom(start: number, end: number): Plan;
}

/** Finds the ranges of a `within` by halves. It reads each position at most once. */
export class RangeSearch {
  private readonly probes = new Map<number, unknown>();

  constructor(
    private readonly run: AsyncRun,
    private readonly stage: Within<unknown>,
    private readonly haystack: Haystack,
  ) {}

  /** No row of the range lies outside these positions. With a grain of 0 and no slack, no other row lies inside them. */
  async find(): Promise<readonly [start: number, end: number]> {
    const { stage, haystack } = this;
    const { order } = stage.stated;
    const [start] = stage.hasStart
      ? await this.bracket(0, (key) => !stage.isBeforeStart(order.prepare(key), key))
      : [0];
    const [, end] = stage.hasEnd
      ? await this.bracket(start, (key) => stage.isPastEnd(order.prepare(key), key))
      : [0, haystack.length];
    if (stage.stated.slack === undefined) this.checkProbes();
    return [start, end];
  }

  /** Checks the keys that were read, as a run that read only those would. */
  private checkProbes(): void {
    const { stated, bounds } = this.stage;
    // After a search that only narrows, the stage itself sees the keys beside each bound.
    const check = new KeyCheck(stated.order, this.haystack.grain === 0 ? bounds : []);
    for (const [position, key] of [...this.probes].sort(([a], [b]) => a - b)) {
      if (!isNothing(key)) check.next(key, stated.order.prepare(key), position);
    }
    check.end();
  }

  /** Closes in on the first position whose key `isPast`. A stretch with no row counts as past. */
  private async bracket(start: number, isPast: (key: unknown) => boolean): Promise<[low: number, high: number]> {
    const { probes, haystack } = this;
    let [low, high] = [start, haystack.length];
    for (const [position, key] of probes)
      if (!isNothing(key) && position >= low && isPast(key)) high = Math.min(high, position);
    while (high - low > haystack.grain) {
      const middle = Math.floor((low + high) / 2);
      // A stretch that was empty may have ended sooner than this one.
      if (!probes.has(middle) || isNothing(probes.get(middle))) probes.set(middle, await this.keyFrom(middle, high));
      const key = probes.get(middle);
      if (isNothing(key) || isPast(key)) high = middle;
      else low = haystack.grain === 0 ? middle + 1 : middle;
    }
    return [low, high];
  }

  private async keyFrom(start: number, end: number): Promise<unknown> {
    const { keyOf } = this.stage.stated;
    const row = await firstOf(this.run, this.haystack.rowsFrom(start, end));
    return isNothing(row) || !keyOf ? row : keyOf(row);
  }
}
