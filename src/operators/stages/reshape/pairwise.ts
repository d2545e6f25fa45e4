import { isNothing, NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { type Combine, pair } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { remainingAfter } from '../../../plan/measure';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { CombineStep } from '../../../plan/steps/common-steps';
import { type Sink, Step } from '../../../plan/steps/step';
import { selectorArg } from '../../arguments/callbacks';

class Pairwise<T, R> implements Stage<T, R> {
  constructor(private readonly combine: Combine<T, T, R>) {}

  *generate(input: Iterable<T>): Generator<R> {
    const { combine } = this;
    let previous: T | Nothing = NOTHING;
    for (const element of input) {
      if (previous !== NOTHING) yield combine(previous, element);
      previous = element;
    }
  }

  readonly facts = Fact.Buffers;

  count(inputCount: number): number {
    return remainingAfter(inputCount, 1);
  }

  start(next: Sink<R>): Sink<T> {
    return new PairwiseStep(new CombineStep(next, this.combine));
  }
}

class PairwiseStep<T, R> extends Step<T, T> {
  private previous: T | Nothing = NOTHING;

  constructor(private readonly combining: CombineStep<T, T, R>) {
    super(combining);
  }

  accept(element: T): T | Nothing {
    const { previous } = this;
    this.previous = element;
    if (isNothing(previous)) return NOTHING;
    this.combining.partner = previous;
    return element;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element));
  }
}

export function pairwise<T, R>(call: Call, input: Plan<T>, selector: unknown): Plan<R | [T, T]> {
  const combine = selector === undefined ? pair : selectorArg<Combine<T, T, R>>(call, selector);
  return stage(call, input, new Pairwise<T, R | [T, T]>(combine));
}
