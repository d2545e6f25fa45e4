import { KeySet } from '../../../base/collections/key-set';
import type { Equality } from '../../../base/collections/key-table';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { Kind } from '../../../plan/kind';
import { type Plan, stage } from '../../../plan/node';
import type { Flow, Op, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { equalityArg, keyArg } from '../../arguments/callbacks';
import { sourceArg } from '../../arguments/sources';
import { concatenation } from '../combine/concat';

/** Without a key selector, an element is its own key. */
export class Distinct<T, K> implements Stage<T, T> {
  constructor(
    private readonly name: string,
    private readonly keyOf: KeySelector<T, K> | undefined,
    readonly comparer: Equality<T | K>,
    /** The key selector as it was given. A trace or a profile wraps `keyOf` anew for each call. */
    readonly givenKey?: unknown,
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    const { keyOf } = this;
    const seen = new KeySet(this.name, this.comparer);
    for (const element of input) {
      if (seen.add(keyOf ? keyOf(element) : element)) yield element;
    }
  }

  readonly facts = Fact.None;
  readonly kind = Kind.Distinct;

  heldNow({ rowsOut }: Flow): number {
    return rowsOut;
  }

  start(next: Sink<T>): Sink<T> {
    return new DistinctStep<T, T | K>(next, this.keyOf, new KeySet(this.name, this.comparer));
  }
}

export function isDistinct(op: Op): op is Distinct<unknown, unknown> {
  return op.kind === Kind.Distinct;
}

export class DistinctStep<T, K> extends Step<T, T, K> {
  constructor(
    next: Sink<T>,
    keyOf: KeySelector<T, K> | undefined,
    private readonly seen: KeySet<K>,
  ) {
    super(next, keyOf);
  }

  accept(element: T, key: K): T | Nothing {
    return this.seen.add(key) ? element : NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return !this.seen.add(this.ask(element)) || this.next.push(element);
  }
}

export function distinct<T>(call: Call, input: Plan<T>, comparer: unknown): Plan<T> {
  return stage(call, input, new Distinct<T, T>(call.name, undefined, equalityArg(call, comparer)));
}

export function distinctBy<T, K>(call: Call, input: Plan<T>, key: unknown, comparer: unknown): Plan<T> {
  return stage(call, input, new Distinct<T, K>(call.name, keyArg(call, key), equalityArg(call, comparer), key));
}

/** `concat`, then `distinct`. */
export function union<T>(call: Call, input: Plan<T>, other: unknown, comparer: unknown): Plan<T> {
  return distinct(call, concatenation(call, [input, sourceArg<T>(call, other)]), comparer);
}

/** `concat`, then `distinctBy`. */
export function unionBy<T>(call: Call, input: Plan<T>, other: unknown, key: unknown, comparer: unknown): Plan<T> {
  return distinctBy(call, concatenation(call, [input, sourceArg<T>(call, other)]), key, comparer);
}
