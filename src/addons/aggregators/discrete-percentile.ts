import { RingBuffer } from '../../base/collections/ring-buffer';
import { sortElements } from '../../base/collections/sorting';
import { isMissing } from '../../base/values/kinds';
import { checkRoom } from '../../base/values/limits';
import type { Comparer, KeyOrder } from '../../base/values/order';
import { refusePromise } from '../../operators/reports/checks';
import type { Accumulator } from '../../operators/reports/types';
import type { SlidingAccumulator } from './sliding';
import { SplitValues } from './split-values';

/** A value leaves a window by a search for its tie, which a comparer such as `a < b ? -1 : 1` would never report. */
export function askedBothWays(comparer: Comparer<unknown>): Comparer<unknown> {
  return (a, b) => Math.sign(comparer(a, b)) - Math.sign(comparer(b, a));
}

/** Sorts a plain list for one result, and keeps the values in order once it is asked again. */
export class DiscretePercentile implements Accumulator<unknown, unknown> {
  protected counted = 0;
  protected split: SplitValues<unknown> | undefined = undefined;
  private values: unknown[] = [];
  private keys: unknown[] = [];
  private wasAsked = false;

  constructor(
    private readonly name: string,
    private readonly fraction: number,
    protected readonly order: KeyOrder,
  ) {}

  add(value: unknown): void {
    this.admit(value);
  }

  result(): unknown {
    if (this.counted === 0) return undefined;
    // The first value that has at least this fraction of them at or before it.
    const position = Math.max(0, Math.ceil(this.fraction * this.counted) - 1);
    if (this.wasAsked) this.split ??= this.splitList();
    this.wasAsked = true;
    if (this.split !== undefined) return this.split.seek(position);
    return sortElements(this.values, [{ order: this.order, keys: this.keys }])[position];
  }

  startSliding(): SlidingAccumulator {
    return new SlidingDiscretePercentile(this.name, this.fraction, this.order);
  }

  /** Returns the value's prepared key, or undefined for a gap. */
  protected admit(value: unknown): unknown {
    if (isMissing(value)) return undefined;
    refusePromise(this.name, value);
    checkRoom(this.name, this.counted++);
    const key = this.order.prepare(value);
    if (this.split === undefined) {
      this.values.push(value);
      this.keys.push(key);
    } else {
      this.split.add(key, value);
    }
    return key;
  }

  private splitList(): SplitValues<unknown> {
    const split = new SplitValues(this.order);
    this.values.forEach((value, i) => split.add(this.keys[i], value));
    this.values = [];
    this.keys = [];
    return split;
  }
}

class SlidingDiscretePercentile extends DiscretePercentile implements SlidingAccumulator {
  protected override readonly split: SplitValues<unknown> = new SplitValues(this.order);
  private readonly window = new RingBuffer<unknown>(Infinity);

  override add(value: unknown): void {
    this.window.push(this.admit(value));
  }

  removeOldest(): void {
    const key = this.window.shift();
    if (key === undefined) return;
    this.counted--;
    this.split.remove(key);
  }
}
