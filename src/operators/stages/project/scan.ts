import type { Call } from '../../../plan/call';
import type { Combine } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { BinaryStep } from '../../../plan/steps/common-steps';
import type { Sink } from '../../../plan/steps/step';
import { selectorArg } from '../../arguments/callbacks';
import { effectsOf } from './select';

class Scan<T, A> implements Stage<T, A> {
  constructor(
    private readonly seed: A,
    private readonly accumulator: Combine<A, T, A>,
    private readonly effects: Fact,
  ) {}

  *generate(input: Iterable<T>): Generator<A> {
    const { accumulator } = this;
    let total = this.seed;
    for (const element of input) {
      total = accumulator(total, element);
      yield total;
    }
  }

  readonly facts: Fact = Fact.KeepsCount | this.effects;

  start(next: Sink<A>): Sink<T> {
    return new ScanStep(next, this.accumulator, this.seed);
  }
}

class ScanStep<T, A> extends BinaryStep<A, T, A, A> {
  constructor(
    next: Sink<A>,
    accumulator: Combine<A, T, A>,
    private total: A,
  ) {
    super(next, accumulator);
  }

  firstArgument(): A {
    return this.total;
  }

  accept(_element: T, total: A): A {
    this.total = total;
    return total;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

export function scan<T, A>(call: Call, input: Plan<T>, seed: A, accumulator: unknown): Plan<A> {
  const accumulate = selectorArg<Combine<A, T, A>>(call, accumulator, 'the accumulator');
  return stage(call, input, new Scan(seed, accumulate, effectsOf(call)));
}
