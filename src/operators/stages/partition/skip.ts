import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { remainingAfter } from '../../../plan/measure';
import { type Plan, stage } from '../../../plan/node';
import type { Cut, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';
import { countArg } from '../../arguments/numbers';

class Skip<T> implements Stage<T, T> {
  constructor(private readonly skipped: number) {}

  *generate(input: Iterable<T>): Generator<T> {
    let seen = 0;
    for (const element of input) {
      if (seen++ >= this.skipped) yield element;
    }
  }

  readonly facts: Fact = this.skipped === 0 ? Fact.None : skipFacts(this.skipped);

  get cut(): Cut {
    return ['drop', this.skipped];
  }

  count(inputCount: number): number {
    return remainingAfter(inputCount, this.skipped);
  }

  view(input: View<T>): View<T> {
    return input.part(Math.min(this.skipped, input.length), this.count(input.length));
  }

  demand(need: number): number {
    return need + Math.sign(need) * this.skipped;
  }

  start(next: Sink<T>): Sink<T> {
    return new SkipStep(next, this.skipped);
  }
}

class SkipStep<T> extends Step<T, T> {
  constructor(
    next: Sink<T>,
    private left: number,
  ) {
    super(next);
  }

  accept(element: T): T | Nothing {
    if (this.left === 0) return element;
    this.left--;
    return NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element));
  }
}

/** Skipping all of an endless input would wait for ever, so it counts as draining. */
export function skipFacts(count: number): Fact {
  return Fact.PicksByPosition | (count === Infinity ? Fact.Drains : Fact.None);
}

export function skip<T>(call: Call, input: Plan<T>, count: unknown): Plan<T> {
  return stage(call, input, new Skip<T>(countArg(call, count)));
}
