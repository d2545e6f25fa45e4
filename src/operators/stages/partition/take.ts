import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Cut, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';
import { countArg } from '../../arguments/numbers';

class Take<T> implements Stage<T, T> {
  constructor(private readonly limit: number) {}

  *generate(input: Iterable<T>): Generator<T> {
    if (this.limit === 0) return;
    let taken = 0;
    for (const element of input) {
      yield element;
      if (++taken === this.limit) return;
    }
  }

  readonly facts: Fact = this.limit < Infinity ? Fact.Stops : Fact.None;

  get cut(): Cut {
    return ['keep', this.limit];
  }

  count(inputCount: number): number {
    return Math.min(inputCount, this.limit);
  }

  view(input: View<T>): View<T> {
    return input.part(0, this.count(input.length));
  }

  demand(need: number): number {
    return need > 0 ? Math.min(need, this.limit) : this.limit;
  }

  start(next: Sink<T>): Sink<T> {
    return new TakeStep(next, this.limit);
  }
}

class TakeStep<T> extends Step<T, T> {
  constructor(
    next: Sink<T>,
    private left: number,
  ) {
    super(next);
    this.done = left === 0;
  }

  accept(element: T): T {
    this.done = --this.left === 0;
    return element;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.next.push(this.accept(element)) && !this.done;
  }
}

export function take<T>(call: Call, input: Plan<T>, count: unknown): Plan<T> {
  return stage(call, input, new Take<T>(countArg(call, count)));
}
