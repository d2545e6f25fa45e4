import { type Equality, KeyTable } from '../../../base/collections/key-table';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import type { Combine, KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Flow, Stage } from '../../../plan/operator';
import { BinaryStep } from '../../../plan/steps/common-steps';
import { type Sink, Step } from '../../../plan/steps/step';
import { equalityArg, keyArg, selectorArg } from '../../arguments/callbacks';

class AggregateBy<T, K, A> implements Stage<T, [K, A]> {
  constructor(
    private readonly keyOf: KeySelector<T, K>,
    private readonly seedOf: KeySelector<K, A>,
    private readonly accumulator: Combine<A, T, A>,
    private readonly comparer: Equality<K>,
  ) {}

  *generate(input: Iterable<T>): Generator<[K, A]> {
    const { keyOf, seedOf, accumulator } = this;
    const table = new KeyTable('aggregateBy', this.comparer);
    const entries: [key: K, total: A][] = [];
    for (const element of input) {
      const key = keyOf(element);
      const entry = (entries[table.add(key)] ??= [key, seedOf(key)]);
      entry[1] = accumulator(entry[1], element);
    }
    yield* entries;
  }

  readonly facts = Fact.Drains | Fact.Buffers;

  heldNow({ rowsOut }: Flow): number {
    return rowsOut;
  }

  start(next: Sink<[K, A]>): Sink<T> {
    const totals: Totals<K, A> = { table: new KeyTable('aggregateBy', this.comparer), values: [], current: 0 };
    const folding = new FoldStep(next, this.accumulator, totals);
    return new FindStep(new SeedStep(folding, this.seedOf, totals), this.keyOf, totals);
  }
}

/** What the three steps share. There is one for each callback, so that the async loop awaits each. */
interface Totals<K, A> {
  readonly table: KeyTable<K>;
  readonly values: A[];
  /** The number of the latest element's key. */
  current: number;
}

class FindStep<T, K, A> extends Step<T, T, K> {
  constructor(
    next: Sink<T>,
    keyOf: KeySelector<T, K>,
    private readonly totals: Totals<K, A>,
  ) {
    super(next, keyOf);
  }

  accept(element: T, key: K): T {
    this.totals.current = this.totals.table.add(key);
    return element;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.next.push(this.accept(element, this.ask(element)));
  }
}

class SeedStep<T, K, A> extends Step<T, T, A | Nothing> {
  constructor(
    next: Sink<T>,
    private readonly seedOf: KeySelector<K, A>,
    private readonly totals: Totals<K, A>,
  ) {
    super(next);
  }

  override ask(): A | Nothing {
    const { seedOf, totals } = this;
    return totals.current < totals.values.length ? NOTHING : seedOf(totals.table.keys[totals.current]);
  }

  accept(element: T, seed: A | Nothing): T {
    if (seed !== NOTHING) this.totals.values.push(seed);
    return element;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.next.push(this.accept(element, this.ask()));
  }
}

class FoldStep<T, K, A> extends BinaryStep<A, T, [K, A], A> {
  constructor(
    next: Sink<[K, A]>,
    accumulator: Combine<A, T, A>,
    private readonly totals: Totals<K, A>,
  ) {
    super(next, accumulator);
  }

  firstArgument(): A {
    return this.totals.values[this.totals.current];
  }

  accept(_element: T, total: A): Nothing {
    this.totals.values[this.totals.current] = total;
    return NOTHING;
  }

  override rest(): [K, A][] {
    const { table, values } = this.totals;
    return table.keys.map((key, index) => [key, values[index]]);
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element, this.ask(element));
    return true;
  }
}

export function aggregateBy<T, K, A>(
  call: Call,
  input: Plan<T>,
  key: unknown,
  seed: A,
  accumulator: unknown,
  comparer: unknown,
): Plan<[K, A]> {
  const keyOf = keyArg<T, K>(call, key);
  const seedOf = typeof seed === 'function' ? selectorArg<KeySelector<K, A>>(call, seed) : () => seed;
  const accumulate = selectorArg<Combine<A, T, A>>(call, accumulator, 'the accumulator');
  return stage(call, input, new AggregateBy(keyOf, seedOf, accumulate, equalityArg(call, comparer)));
}
