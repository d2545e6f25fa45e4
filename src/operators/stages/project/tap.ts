import type { Call } from '../../../plan/call';
import { byArity, type Selector, takesIndex } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { selectorArg } from '../../arguments/callbacks';

class Tap<T> implements Stage<T, T> {
  constructor(private readonly action: Selector<T, unknown>) {}

  *generate(input: Iterable<T>): Generator<T> {
    const act = byArity(this.action);
    let index = 0;
    for (const element of input) {
      act(element, index++);
      yield element;
    }
  }

  /** So no rule can skip it, or change what reaches it. */
  readonly facts = Fact.None;

  start(next: Sink<T>): Sink<T> {
    return new TapStep(next, this.action, takesIndex(this.action));
  }
}

class TapStep<T> extends Step<T, T, unknown> {
  accept(element: T): T {
    return element;
  }
}

/** `tap` for an action that needs no checking. */
export function tapUnchecked<T>(call: Call, input: Plan<T>, action: Selector<T, unknown>): Plan<T> {
  return stage(call, input, new Tap(action));
}

export function tap<T>(call: Call, input: Plan<T>, action: unknown): Plan<T> {
  return tapUnchecked(call, input, selectorArg<Selector<T, unknown>>(call, action, 'the action'));
}
