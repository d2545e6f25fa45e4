import { Latest } from '../../base/collections/latest';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { type Plan, type ResultPlan, terminal } from '../../plan/node';
import { Collector } from '../../plan/steps/collector';
import type { View } from '../../plan/view';
import { positionArg } from '../arguments/numbers';
import { take } from '../stages/partition/take';
import { elementOr } from './absence';

/** The element that `position` others come before. */
class FromStart<T, D> extends Collector<T, T | D> {
  private seen = 0;
  private found: T | Nothing = NOTHING;

  constructor(
    private readonly call: Call,
    private readonly position: number,
    private readonly fallback: D | Nothing,
    readonly note?: string,
  ) {
    super();
  }

  accept(element: T): Nothing {
    this.done = this.seen++ === this.position;
    if (this.done) this.found = element;
    return NOTHING;
  }

  result(): T | D {
    return elementOr(this.call, this.found, this.fallback);
  }

  readonly facts: Fact = this.position === 0 ? Fact.Stops : Fact.Stops | Fact.PicksByPosition;

  demand(): number {
    return this.position + 1;
  }

  fromView(input: View<T>): T | D {
    return elementOr(this.call, this.position < input.length ? input.at(this.position) : NOTHING, this.fallback);
  }
}

/** The element that `position` others come after. */
class FromEnd<T, D> extends Collector<T, T | D> {
  private latest: Latest<T> | undefined = undefined;

  constructor(
    private readonly call: Call,
    private readonly position: number,
    private readonly fallback: D | Nothing,
  ) {
    super();
  }

  accept(element: T): Nothing {
    (this.latest ??= new Latest(this.call.name, this.position + 1)).add(element);
    return NOTHING;
  }

  result(): T | D {
    const tail = this.latest?.toArray() ?? [];
    return elementOr(this.call, tail.length > this.position ? tail[0] : NOTHING, this.fallback);
  }

  readonly facts = Fact.Drains | Fact.PicksByPosition;

  get keepsLatest(): number {
    return this.position + 1;
  }

  mostHeld(inputCount: number): number {
    return Math.min(inputCount, this.position + 1);
  }

  demand(): number {
    return -(this.position + 1);
  }

  fromView(input: View<T>): T | D {
    const found = this.position < input.length ? input.at(input.length - 1 - this.position) : NOTHING;
    return elementOr(this.call, found, this.fallback);
  }

  withReversedInput(call: Call, reversed: Plan<T>): ResultPlan<T | D> {
    return terminal(
      call,
      reversed,
      new FromStart<T, D>(call, this.position, this.fallback, 'stops when it has enough'),
    );
  }
}

/** A negative index counts from the end. */
export function picked<T, D>(call: Call, input: Plan<T>, index: number, fallback: D | Nothing): ResultPlan<T | D> {
  if (!Number.isFinite(index)) return picked(call, take(call, input, 0), 0, fallback);
  if (index < 0) return terminal(call, input, new FromEnd<T, D>(call, -index - 1, fallback));
  return terminal(call, input, new FromStart<T, D>(call, index, fallback));
}

export function elementAt<T>(call: Call, input: Plan<T>, index: unknown): ResultPlan<T> {
  return picked<T, never>(call, input, positionArg(call, index, 'the index'), NOTHING);
}

export function elementAtOrDefault<T, D>(call: Call, input: Plan<T>, index: unknown, fallback: D): ResultPlan<T | D> {
  return picked(call, input, positionArg(call, index, 'the index'), fallback);
}
