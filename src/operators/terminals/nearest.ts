import { partitionPoint } from '../../base/collections/partition-point';
import { isNothing, NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { type Plan, type ResultPlan, type StageNode, terminal } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import type { View } from '../../plan/view';
import { checkLimit } from '../arguments/options';
import { within } from '../stages/order/assume-sorted';
import { notSorted } from '../stages/order/key-check';
import type { StatedOrder, Within } from '../stages/order/within';
import { picked } from './element-at';

/** In a falling sequence, the nearest key is at one end of the range, and its wanted tie at the far end of its run. */
abstract class TieInFallingRange<T> extends Collector<T, T | undefined, unknown> {
  protected found: T | undefined = undefined;
  protected foundKey: unknown = NOTHING;

  constructor(protected readonly stated: StatedOrder<T>) {
    super(stated.keyOf, false);
  }

  result(): T | undefined {
    return this.found;
  }

  protected ties(key: unknown): boolean {
    return this.foundKey !== NOTHING && this.stated.order.compare(key, this.foundKey) === 0;
  }

  /** The last element of the view that ties with its first. `step` is -1 if the view runs backwards. */
  protected endOfFirstRun(view: View<T>, step: 1 | -1): T | undefined {
    const { order } = this.stated;
    let runKey: unknown;
    const isPastRun = (position: number): boolean => {
      const element = view.at(position);
      if (isNothing(element)) return true;
      const answer = this.ask(element);
      const key = order.prepare(answer);
      const side = position > 0 ? step * order.compare(key, this.foundKey) : 0;
      if (side < 0) throw step > 0 ? notSorted(answer, runKey) : notSorted(runKey, answer);
      if (side > 0) return true;
      runKey = answer;
      // A search goes on only beyond the positions that tie, so the latest of them is the farthest.
      this.found = element;
      this.foundKey = key;
      return false;
    };
    if (view.length > 0 && !isPastRun(0)) partitionPoint(1, view.length, isPastRun);
    return this.found;
  }
}

class LastOfFirstRun<T> extends TieInFallingRange<T> {
  readonly facts = Fact.Stops | Fact.PicksByPosition;

  accept(element: T, answer: unknown): Nothing {
    const key = this.stated.order.prepare(answer);
    this.done = this.foundKey !== NOTHING && !this.ties(key);
    if (this.done) return NOTHING;
    this.found = element;
    this.foundKey = key;
    return NOTHING;
  }

  fromView(input: View<T>): T | undefined {
    return this.endOfFirstRun(input, 1);
  }
}

class FirstOfLastRun<T> extends TieInFallingRange<T> {
  readonly facts = Fact.Drains | Fact.PicksByPosition;

  accept(element: T, answer: unknown): Nothing {
    const key = this.stated.order.prepare(answer);
    if (this.ties(key)) return NOTHING;
    this.found = element;
    this.foundKey = key;
    return NOTHING;
  }

  fromView(input: View<T>): T | undefined {
    return this.endOfFirstRun(input.reversed() as View<T>, -1);
  }

  withReversedInput(call: Call, reversed: Plan<T>): ResultPlan<T | undefined> {
    return terminal(call, reversed, new LastOfFirstRun(this.stated));
  }
}

/** `within({ lte: key })`, then the last element, in a rising sequence. */
export function floor<T>(call: Call, sorted: StageNode<T>, key: unknown): ResultPlan<T | undefined> {
  checkLimit(call.name, 'the key', key);
  const { stated } = sorted.op as Within<T>;
  const range = within(call, sorted, { lte: key });
  return stated.order.descending
    ? terminal(call, range, new LastOfFirstRun(stated))
    : picked(call, range, -1, undefined);
}

/** `within({ gte: key })`, then the first element, in a rising sequence. */
export function ceiling<T>(call: Call, sorted: StageNode<T>, key: unknown): ResultPlan<T | undefined> {
  checkLimit(call.name, 'the key', key);
  const { stated } = sorted.op as Within<T>;
  const range = within(call, sorted, { gte: key });
  return stated.order.descending
    ? terminal(call, range, new FirstOfLastRun(stated))
    : picked(call, range, 0, undefined);
}
