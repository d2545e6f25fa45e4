import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { byArity, type Selector, takesIndex } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { predicateArg } from '../../arguments/callbacks';

class Where<T> implements Stage<T, T> {
  constructor(
    private readonly predicate: Selector<T, unknown>,
    private readonly indexed: boolean,
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    const passes = byArity(this.predicate);
    let index = 0;
    for (const element of input) {
      if (passes(element, index++)) yield element;
    }
  }

  readonly facts: Fact = this.indexed ? Fact.None : Fact.Elementwise;

  start(next: Sink<T>): Sink<T> {
    return new WhereStep(next, this.predicate, this.indexed);
  }
}

export class WhereStep<T> extends Step<T, T, unknown> {
  /** Looked up once, and not for each element. The last step of an async loop has no next. */
  private readonly pushNext = this.next?.push;

  accept(element: T, passes: unknown): T | Nothing {
    return passes ? element : NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return !this.ask(element) || this.pushNext.call(this.next, element);
  }

  // This step is often a loop's first, and then its own loop saves a call for each element.
  override pushAll(items: ArrayLike<T>): boolean {
    for (let i = 0; i < items.length; i++) {
      const element = items[i];
      if (this.ask(element) && !this.pushNext.call(this.next, element)) return false;
    }
    return true;
  }
}

/** `where` for a predicate that needs no checking. */
export function whereUnchecked<T>(call: Call, input: Plan<T>, predicate: Selector<T, unknown>): Plan<T> {
  return stage(call, input, new Where(predicate, takesIndex(predicate)));
}

export function where<T>(call: Call, input: Plan<T>, predicate: unknown): Plan<T> {
  return whereUnchecked(call, input, predicateArg(call, predicate));
}

/** For the terminals whose predicate is optional. */
export function whereIfGiven<T>(call: Call, input: Plan<T>, predicate: unknown): Plan<T> {
  return predicate === undefined ? input : where(call, input, predicate);
}
