import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';
import { sizeArg } from '../../arguments/numbers';

class TakeEvery<T> implements Stage<T, T> {
  constructor(private readonly stride: number) {}

  *generate(input: Iterable<T>): Generator<T> {
    let index = 0;
    for (const element of input) {
      if (index++ % this.stride === 0) yield element;
    }
  }

  readonly facts = Fact.PicksByPosition;

  count(inputCount: number): number {
    return Math.ceil(inputCount / this.stride);
  }

  view(input: View<T>): View<T> {
    return input.part(0, this.count(input.length), this.stride);
  }

  demand(need: number): number {
    return need > 0 ? (need - 1) * this.stride + 1 : Infinity;
  }

  start(next: Sink<T>): Sink<T> {
    return new TakeEveryStep(next, this.stride);
  }
}

class TakeEveryStep<T> extends Step<T, T> {
  private toSkip = 0;

  constructor(
    next: Sink<T>,
    private readonly stride: number,
  ) {
    super(next);
  }

  accept(element: T): T | Nothing {
    if (this.toSkip-- > 0) return NOTHING;
    this.toSkip = this.stride - 1;
    return element;
  }
}

export function takeEvery<T>(call: Call, input: Plan<T>, step: unknown): Plan<T> {
  return stage(call, input, new TakeEvery<T>(sizeArg(call, step, 'the step')));
}
