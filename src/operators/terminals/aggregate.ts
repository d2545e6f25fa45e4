import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import type { Combine, KeySelector } from '../../plan/callbacks';
import { Fact } from '../../plan/fact';
import { type ResultPlan, type Plan, terminal } from '../../plan/node';
import type { TerminalOp } from '../../plan/operator';
import { BinaryStep } from '../../plan/steps/common-steps';
import { NO_NEXT, type Sink, Step } from '../../plan/steps/step';
import { optional, selectorArg } from '../arguments/callbacks';
import { noSeed } from './absence';

class Aggregate<T, A, R> extends BinaryStep<A, T, never, A> implements TerminalOp<T, A | R> {
  readonly facts = Fact.Drains;

  constructor(
    accumulator: Combine<A, T, A>,
    /** NOTHING while it waits for the first element to be its seed. */
    public total: A | Nothing,
    private readonly finish: KeySelector<A, R> | undefined,
  ) {
    super(NO_NEXT, accumulator);
  }

  start(): Sink<T> {
    return this.total === NOTHING ? new SeedStep(this as unknown as Aggregate<T, T, R>) : this;
  }

  firstArgument(): A {
    return this.total as A;
  }

  accept(_element: T, total: A): Nothing {
    this.total = total;
    return NOTHING;
  }

  result(): A | R {
    const { total, finish } = this;
    if (total === NOTHING) throw noSeed();
    return finish ? finish(total) : total;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.total = this.ask(element);
    return true;
  }
}

class SeedStep<T, R> extends Step<T, T> {
  constructor(private readonly folding: Aggregate<T, T, R>) {
    super(folding);
  }

  accept(element: T): T | Nothing {
    if (this.folding.total !== NOTHING) return element;
    this.folding.total = element;
    return NOTHING;
  }
}

/** Takes `(accumulator)`, `(seed, accumulator)` or `(seed, accumulator, resultSelector)`. */
export function aggregate<T, A, R>(call: Call, input: Plan<T>, first: A, second: unknown, third: unknown): ResultPlan {
  const seeded = second !== undefined;
  const role = 'the accumulator, which comes after any seed,';
  const accumulate = selectorArg<Combine<A, T, A>>(call, seeded ? second : first, role);
  const finish = optional<KeySelector<A, R>>(selectorArg, call, third);
  return terminal(call, input, new Aggregate<T, A, R>(accumulate, seeded ? first : NOTHING, finish));
}
