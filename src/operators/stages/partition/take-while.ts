import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { byArity, type Selector, takesIndex } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { predicateArg } from '../../arguments/callbacks';

class TakeWhile<T> implements Stage<T, T> {
  constructor(private readonly predicate: Selector<T, unknown>) {}

  *generate(input: Iterable<T>): Generator<T> {
    const passes = byArity(this.predicate);
    let index = 0;
    for (const element of input) {
      if (!passes(element, index++)) return;
      yield element;
    }
  }

  readonly facts = Fact.Stops;

  start(next: Sink<T>): Sink<T> {
    return new TakeWhileStep(next, this.predicate, takesIndex(this.predicate));
  }
}

class TakeWhileStep<T> extends Step<T, T, unknown> {
  accept(element: T, passes: unknown): T | Nothing {
    if (passes) return element;
    this.done = true;
    return NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

export function takeWhile<T>(call: Call, input: Plan<T>, predicate: unknown): Plan<T> {
  return stage(call, input, new TakeWhile<T>(predicateArg(call, predicate)));
}
