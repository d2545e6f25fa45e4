import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import type { Selector } from '../../plan/callbacks';
import { Fact } from '../../plan/fact';
import { type ResultPlan, type Plan, terminal } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import { predicateArg } from '../arguments/callbacks';
import { whereIfGiven } from '../stages/filter/where';
import { callbackAndDefault, elementOr, moreThanOne } from './absence';
import { picked } from './element-at';
import { Search } from './search';

class FirstMatch<T, D> extends Search<T, T | D> {
  constructor(
    private readonly call: Call,
    predicate: Selector<T, unknown>,
    private readonly fallback: D | Nothing,
  ) {
    super(predicate, true);
  }

  result(): T | D {
    return elementOr(this.call, this.found, this.fallback);
  }
}

class Single<T, D> extends Collector<T, T | D> {
  readonly facts = Fact.Stops;
  private found: T | Nothing = NOTHING;

  constructor(
    private readonly call: Call,
    private readonly fallback: D | Nothing,
  ) {
    super();
  }

  accept(element: T): Nothing {
    this.done = this.found !== NOTHING;
    this.found = element;
    return NOTHING;
  }

  result(): T | D {
    if (!this.done) return elementOr(this.call, this.found, this.fallback);
    throw moreThanOne(this.call.name);
  }

  demand(): number {
    return 2;
  }
}

function firstOr(call: Call, input: Plan, predicate: unknown, fallback: unknown): ResultPlan {
  if (predicate === undefined) return picked(call, input, 0, fallback);
  return terminal(call, input, new FirstMatch(call, predicateArg(call, predicate), fallback));
}

function lastOr(call: Call, input: Plan, predicate: unknown, fallback: unknown): ResultPlan {
  return picked(call, whereIfGiven(call, input, predicate), -1, fallback);
}

function singleOr(call: Call, input: Plan, predicate: unknown, fallback: unknown): ResultPlan {
  return terminal(call, whereIfGiven(call, input, predicate), new Single(call, fallback));
}

export function first(call: Call, input: Plan, predicate: unknown): ResultPlan {
  return firstOr(call, input, predicate, NOTHING);
}

export function firstOrDefault(call: Call, input: Plan, predicate: unknown, fallback: unknown): ResultPlan {
  return firstOr(call, input, ...callbackAndDefault(predicate, fallback));
}

export function last(call: Call, input: Plan, predicate: unknown): ResultPlan {
  return lastOr(call, input, predicate, NOTHING);
}

export function lastOrDefault(call: Call, input: Plan, predicate: unknown, fallback: unknown): ResultPlan {
  return lastOr(call, input, ...callbackAndDefault(predicate, fallback));
}

export function single(call: Call, input: Plan, predicate: unknown): ResultPlan {
  return singleOr(call, input, predicate, NOTHING);
}

export function singleOrDefault(call: Call, input: Plan, predicate: unknown, fallback: unknown): ResultPlan {
  return singleOr(call, input, ...callbackAndDefault(predicate, fallback));
}
