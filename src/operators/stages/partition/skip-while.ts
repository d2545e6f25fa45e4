import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { byArity, type Selector, takesIndex } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { predicateArg } from '../../arguments/callbacks';

class SkipWhile<T> implements Stage<T, T> {
  constructor(private readonly predicate: Selector<T, unknown>) {}

  *generate(input: Iterable<T>): Generator<T> {
    const passes = byArity(this.predicate);
    let index = 0;
    let skipping = true;
    for (const element of input) {
      if (skipping && !passes(element, index++)) skipping = false;
      if (!skipping) yield element;
    }
  }

  readonly facts = Fact.None;

  start(next: Sink<T>): Sink<T> {
    return new SkipWhileStep(next, this.predicate, takesIndex(this.predicate));
  }
}

export class SkipWhileStep<T> extends Step<T, T, unknown> {
  skipping = true;

  override ask(element: T): unknown {
    return this.skipping && super.ask(element);
  }

  accept(element: T, passes: unknown): T | Nothing {
    if (passes) return NOTHING;
    this.skipping = false;
    return element;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

export function skipWhile<T>(call: Call, input: Plan<T>, predicate: unknown): Plan<T> {
  return stage(call, input, new SkipWhile<T>(predicateArg(call, predicate)));
}
