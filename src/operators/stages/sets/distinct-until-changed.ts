import { areEqual, type Equality } from '../../../base/collections/key-table';
import { isNothing, NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { callbackThenEquality, keyArg } from '../../arguments/callbacks';

class DistinctUntilChanged<T, K> implements Stage<T, T> {
  constructor(
    private readonly keyOf: KeySelector<T, K> | undefined,
    private readonly comparer: Equality<T | K>,
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    const { keyOf } = this;
    let current: T | K | Nothing = NOTHING;
    for (const element of input) {
      const key = keyOf ? keyOf(element) : element;
      if (current !== NOTHING && areEqual(this.comparer, current, key)) continue;
      current = key;
      yield element;
    }
  }

  readonly facts = Fact.None;

  start(next: Sink<T>): Sink<T> {
    return new ChangeStep<T, T | K>(next, this.keyOf, this.comparer);
  }
}

class ChangeStep<T, K> extends Step<T, T, K> {
  private current: K | Nothing = NOTHING;

  constructor(
    next: Sink<T>,
    keyOf: KeySelector<T, K> | undefined,
    private readonly comparer: Equality<K>,
  ) {
    super(next, keyOf);
  }

  accept(element: T, key: K): T | Nothing {
    if (!isNothing(this.current) && areEqual(this.comparer, this.current, key)) return NOTHING;
    this.current = key;
    return element;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

export function distinctUntilChanged<T, K>(call: Call, input: Plan<T>, key: unknown, given: unknown): Plan<T> {
  const [keyOf, comparer] = callbackThenEquality<KeySelector<T, K>, T | K>(keyArg, call, key, given);
  return stage(call, input, new DistinctUntilChanged(keyOf, comparer));
}
