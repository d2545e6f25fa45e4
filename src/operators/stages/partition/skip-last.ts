import { Latest } from '../../../base/collections/latest';
import { isNothing, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { remainingAfter } from '../../../plan/measure';
import { type Plan, stage } from '../../../plan/node';
import type { Cut, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';
import { countArg } from '../../arguments/numbers';
import { skip, skipFacts } from './skip';

class SkipLast<T> implements Stage<T, T> {
  constructor(
    private readonly name: string,
    private readonly skipped: number,
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    const waiting = new Latest<T>(this.name, this.skipped);
    for (const element of input) {
      const oldest = waiting.add(element);
      if (!isNothing(oldest)) yield oldest;
    }
  }

  readonly facts: Fact = Fact.Buffers | skipFacts(this.skipped);

  mostHeld(inputCount: number): number {
    return Math.min(inputCount, this.skipped);
  }

  get cut(): Cut {
    return ['drop', -this.skipped];
  }

  count(inputCount: number): number {
    return remainingAfter(inputCount, this.skipped);
  }

  view(input: View<T>): View<T> {
    return input.part(0, this.count(input.length));
  }

  demand(need: number): number {
    return need + Math.sign(need) * this.skipped;
  }

  start(next: Sink<T>): Sink<T> {
    return new SkipLastStep(next, new Latest<T>(this.name, this.skipped));
  }
}

class SkipLastStep<T> extends Step<T, T> {
  constructor(
    next: Sink<T>,
    private readonly latest: Latest<T>,
  ) {
    super(next);
  }

  accept(element: T): T | Nothing {
    return this.latest.add(element);
  }
}

export function skipLast<T>(call: Call, input: Plan<T>, given: unknown): Plan<T> {
  const count = countArg(call, given);
  return count === 0 ? skip(call, input, 0) : stage(call, input, new SkipLast<T>(call.name, count));
}
