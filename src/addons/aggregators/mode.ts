import { type Equality, KeyTable } from '../../base/collections/key-table';
import type { EqualityComparer } from '../../base/values/comparers';
import { isMissing, type Maybe } from '../../base/values/kinds';
import { callbackThenEquality, valueSelectorArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { refusePromise } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';
import type { SlidingAccumulator } from './sliding';
import { SlidingMode } from './sliding-mode';

class Mode implements Accumulator<unknown, unknown> {
  private readonly table: KeyTable<unknown>;
  /** By the number that the table gives to a value, which is lower for one that came earlier. */
  private readonly counts: number[] = [];
  private leader = 0;

  constructor(private readonly equality: Equality) {
    this.table = new KeyTable('mode', equality);
  }

  add(value: unknown): void {
    if (isMissing(value)) return;
    refusePromise('mode', value);
    const { counts, leader } = this;
    const index = this.table.add(value);
    if (index === counts.length) counts.push(0);
    const lead = ++counts[index] - counts[leader];
    if (lead > 0 || (lead === 0 && index < leader)) this.leader = index;
  }

  result(): unknown {
    return this.table.keys[this.leader];
  }

  startSliding(): SlidingAccumulator {
    return new SlidingMode(this.equality);
  }
}

/**
 * Gives the most frequent value, and the first seen of ties, passing over null and undefined, or `undefined` if there is none.
 *
 * Cost: holds each different value. In `moving`, O(log n) a row.
 * @example
 * from(['b', 'a', null, 'a', 'b']).summarize(mode()); // => 'b'
 */
export function mode<T>(comparer?: EqualityComparer<NonNullable<T>>): Aggregator<T, NonNullable<T> | undefined>;
export function mode<T, V>(
  selector: KeySelector<T, Maybe<V>>,
  comparer?: EqualityComparer<NoInfer<V>>,
): Aggregator<T, V | undefined>;
export function mode(selector?: unknown, comparer?: unknown, ...extra: unknown[]): unknown {
  refuseExtraArguments('mode', 'mode(selector, comparer)', extra);
  const [select, equality] = callbackThenEquality(valueSelectorArg, 'mode', selector, comparer);
  return labelled('mode', [selector, comparer], { select, start: () => new Mode(equality) });
}
