import { append } from '../../../base/values/limits';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { byArity, type Selector, takesIndex } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { ExpandingStep } from '../../../plan/steps/common-steps';
import type { Sink } from '../../../plan/steps/step';
import { predicateArg } from '../../arguments/callbacks';

const NAME = 'skipLastWhile';

class SkipLastWhile<T> implements Stage<T, T> {
  constructor(private readonly predicate: Selector<T, unknown>) {}

  *generate(input: Iterable<T>): Generator<T> {
    const passes = byArity(this.predicate);
    const stretch: T[] = [];
    let index = 0;
    for (const element of input) {
      append(NAME, stretch, element);
      if (!passes(element, index++)) yield* stretch.splice(0);
    }
  }

  readonly facts = Fact.Buffers | Fact.Expands;

  start(next: Sink<T>): Sink<T> {
    return new SkipLastWhileStep(next, this.predicate, takesIndex(this.predicate));
  }
}

class SkipLastWhileStep<T> extends ExpandingStep<T, T, unknown> {
  private readonly stretch: T[] = [];

  accept(element: T, passes: unknown): T[] | Nothing {
    append(NAME, this.stretch, element);
    return passes ? NOTHING : this.stretch.splice(0);
  }
}

export function skipLastWhile<T>(call: Call, input: Plan<T>, predicate: unknown): Plan<T> {
  return stage(call, input, new SkipLastWhile<T>(predicateArg(call, predicate)));
}
