import { type Equality, KeyTable } from '../../../base/collections/key-table';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { Flow, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { equalityArg, keyArg } from '../../arguments/callbacks';

class CountBy<T, K> implements Stage<T, [K, number]> {
  constructor(
    private readonly keyOf: KeySelector<T, K>,
    private readonly comparer: Equality<K>,
  ) {}

  *generate(input: Iterable<T>): Generator<[K, number]> {
    const { keyOf } = this;
    const table = new KeyTable('countBy', this.comparer);
    const entries: [key: K, count: number][] = [];
    for (const element of input) {
      const key = keyOf(element);
      const entry = (entries[table.add(key)] ??= [key, 0]);
      entry[1]++;
    }
    yield* entries;
  }

  readonly facts = Fact.Drains | Fact.Buffers;

  heldNow({ rowsOut }: Flow): number {
    return rowsOut;
  }

  start(next: Sink<[K, number]>): Sink<T> {
    return new CountByStep(next, this.keyOf, new KeyTable('countBy', this.comparer));
  }
}

class CountByStep<T, K> extends Step<T, [K, number], K> {
  private readonly counts: number[] = [];

  constructor(
    next: Sink<[K, number]>,
    keyOf: KeySelector<T, K>,
    private readonly table: KeyTable<K>,
  ) {
    super(next, keyOf);
  }

  accept(_element: T, key: K): Nothing {
    const { counts } = this;
    const index = this.table.add(key);
    if (index === counts.length) counts.push(1);
    else counts[index]++;
    return NOTHING;
  }

  override rest(): [K, number][] {
    return this.table.keys.map((key, index) => [key, this.counts[index]]);
  }

  // This step is often a loop's first, and then its own loop saves a call for each element.
  override pushAll(items: ArrayLike<T>): boolean {
    for (let i = 0; i < items.length; i++) this.accept(items[i], this.ask(items[i]));
    return true;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }
}

export function countBy<T, K>(call: Call, input: Plan<T>, key: unknown, comparer: unknown): Plan<[K, number]> {
  return stage(call, input, new CountBy<T, K>(keyArg(call, key), equalityArg(call, comparer)));
}
