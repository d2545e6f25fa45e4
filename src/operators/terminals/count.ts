import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { type Plan, type ResultPlan, terminal } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import { predicateArg } from '../arguments/callbacks';
import { badArgument } from '../arguments/caller';
import { lengthArg } from '../arguments/numbers';
import { whereIfGiven } from '../stages/filter/where';
import { take } from '../stages/partition/take';
import { anyMatch } from './search';

abstract class Counting<T, R> extends Collector<T, R> {
  readonly facts = Fact.Drains | Fact.Counts;
  private total = 0;

  accept(): Nothing {
    this.total++;
    return NOTHING;
  }

  result(): R {
    return this.fromCount(this.total);
  }

  abstract fromCount(count: number): R;

  // A copy of its own, which V8 can tune for this class alone.
  override push(): boolean {
    this.total++;
    return true;
  }
}

class Count<T> extends Counting<T, number> {
  fromCount(count: number): number {
    return count;
  }
}

class CountIsWithin<T> extends Counting<T, boolean> {
  constructor(
    private readonly min: number,
    private readonly max: number,
  ) {
    super();
  }

  fromCount(count: number): boolean {
    return count >= this.min && count <= this.max;
  }
}

export class CountMatches<T> extends Collector<T, number, unknown> {
  readonly facts = Fact.Drains;
  private total = 0;

  accept(_element: T, passes: unknown): Nothing {
    if (passes) this.total++;
    return NOTHING;
  }

  result(): number {
    return this.total;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

export function count<T>(call: Call, input: Plan<T>, predicate: unknown): ResultPlan<number> {
  if (predicate === undefined) return terminal(call, input, new Count<T>());
  return terminal(call, input, new CountMatches<T>(predicateArg(call, predicate)));
}

/** Reads no further than the element that settles the answer. */
function countsWithin(call: Call, input: Plan, min: number, max: number, predicate: unknown): ResultPlan<boolean> {
  const enough = take(call, whereIfGiven(call, input, predicate), max === Infinity ? min : max + 1);
  return terminal(call, enough, new CountIsWithin(min, max));
}

export function any(call: Call, input: Plan, predicate: unknown): ResultPlan<boolean> {
  return predicate === undefined ? countsWithin(call, input, 1, Infinity, undefined) : anyMatch(call, input, predicate);
}

export function atLeast(call: Call, input: Plan, min: unknown, predicate: unknown): ResultPlan<boolean> {
  return countsWithin(call, input, lengthArg(call, min, 'the count'), Infinity, predicate);
}

export function atMost(call: Call, input: Plan, max: unknown, predicate: unknown): ResultPlan<boolean> {
  return countsWithin(call, input, 0, lengthArg(call, max, 'the count'), predicate);
}

export function exactly(call: Call, input: Plan, given: unknown, predicate: unknown): ResultPlan<boolean> {
  const wanted = lengthArg(call, given, 'the count');
  return countsWithin(call, input, wanted, wanted, predicate);
}

export function countBetween(
  call: Call,
  input: Plan,
  low: unknown,
  high: unknown,
  predicate: unknown,
): ResultPlan<boolean> {
  const min = lengthArg(call, low, 'min');
  const max = lengthArg(call, high, 'max');
  if (max < min) throw badArgument(call, 'max', `at least ${min}`, max, RangeError);
  return countsWithin(call, input, min, max, predicate);
}
