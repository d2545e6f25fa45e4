import { areEqual } from '../../base/collections/key-table';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import { byArity, type Selector } from '../../plan/callbacks';
import { Fact } from '../../plan/fact';
import { type Plan, type ResultPlan, terminal } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import { equalityArg, predicateArg } from '../arguments/callbacks';
import { sourceArg } from '../arguments/sources';
import { longestRows } from '../stages/combine/zip';
import { whereUnchecked } from '../stages/filter/where';
import { index, selectUnchecked } from '../stages/project/select';
import { picked } from './element-at';

/** Stops at the first element that passes a test, or at the first that fails it. */
export abstract class Search<T, R> extends Collector<T, R, unknown> {
  readonly facts = Fact.Stops;
  protected found: T | Nothing = NOTHING;
  /** How many elements it has gone past. */
  protected position = 0;

  constructor(
    predicate: Selector<T, unknown>,
    protected readonly wantsPassing: boolean,
  ) {
    super(predicate);
  }

  accept(element: T, passes: unknown): Nothing {
    if (!passes === this.wantsPassing) {
      this.position++;
    } else {
      this.found = element;
      this.done = true;
    }
    return NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element, this.ask(element));
    return !this.done;
  }
}

/** Whether some element passes, or else whether none fails. */
class Quantifier<T> extends Search<T, boolean> {
  result(): boolean {
    return this.done === this.wantsPassing;
  }
}

class FindIndex<T> extends Search<T, number> {
  result(): number {
    return this.done ? this.position : -1;
  }
}

function equalTo<T>(call: Call, value: T, given: unknown): (element: T) => boolean {
  const comparer = equalityArg<T>(call, given);
  return (element) => areEqual(comparer, element, value);
}

export function anyMatch<T>(call: Call, input: Plan<T>, predicate: unknown): ResultPlan<boolean> {
  return terminal(call, input, new Quantifier<T>(predicateArg(call, predicate), true));
}

export function all<T>(call: Call, input: Plan<T>, predicate: unknown): ResultPlan<boolean> {
  return terminal(call, input, new Quantifier<T>(predicateArg(call, predicate), false));
}

export function contains<T>(call: Call, input: Plan<T>, value: T, comparer: unknown): ResultPlan<boolean> {
  return terminal(call, input, new Quantifier(equalTo(call, value, comparer), true));
}

export function findIndex<T>(call: Call, input: Plan<T>, predicate: unknown): ResultPlan<number> {
  return terminal(call, input, new FindIndex<T>(predicateArg(call, predicate), true));
}

export function indexOf<T>(call: Call, input: Plan<T>, value: T, comparer: unknown): ResultPlan<number> {
  return terminal(call, input, new FindIndex(equalTo(call, value, comparer), true));
}

/** `index`, `where`, `select` and `lastOrDefault`, so that an indexed source is read from its end. */
export function findLastIndex<T>(call: Call, input: Plan<T>, predicate: unknown): ResultPlan<number> {
  const passes = byArity(predicateArg<T>(call, predicate));
  const matches = whereUnchecked(call, index(call, input), (entry) => passes(entry[1], entry[0]));
  const positions = selectUnchecked(call, matches, (entry) => entry[0], true);
  return picked(call, positions, -1, -1);
}

/** `zipLongest`, then `all`. */
export function sequenceEqual<T>(call: Call, input: Plan<T>, other: unknown, given: unknown): ResultPlan<boolean> {
  const pairs = longestRows<T, Nothing>(call, [input, sourceArg<T>(call, other)], NOTHING);
  const comparer = equalityArg<T>(call, given);
  const agree = ([a, b]: (T | Nothing)[]): boolean => a !== NOTHING && b !== NOTHING && areEqual(comparer, a, b);
  return terminal(call, pairs, new Quantifier(agree, false));
}
