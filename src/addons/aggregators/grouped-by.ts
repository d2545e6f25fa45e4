import { KeyTable } from '../../base/collections/key-table';
import type { EqualityComparer } from '../../base/values/comparers';
import { equalityArg, keyArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { reportArg } from '../../operators/arguments/reports';
import { type AnyAccumulator, refusePromise } from '../../operators/reports/checks';
import type { Report } from '../../operators/reports/report';
import type { Accumulator, Aggregator, GroupAggregators, GroupSummary } from '../../operators/reports/types';
import type { KeySelector, TupleHint } from '../../plan/callbacks';
import { labelled } from './labelled';

class NestedGroups implements Accumulator<unknown, unknown[]> {
  private readonly groups: AnyAccumulator[][] = [];

  constructor(
    private readonly report: Report,
    private readonly keyTable: KeyTable<unknown>,
  ) {}

  add(key: unknown, element: unknown): void {
    const { report, groups } = this;
    refusePromise('groupedBy', key);
    const index = this.keyTable.add(key);
    if (index === groups.length) groups.push(report.start());
    report.add(groups[index], element);
  }

  result(): unknown[] {
    const { keys } = this.keyTable;
    return this.groups.map((accumulators, index) => this.report.groupSummary(keys[index], accumulators));
  }
}

/**
 * Nests groups in a result, as an array of `{ key, ...results }` in the order that the keys first came.
 *
 * Cost: holds the state of the aggregators for each key.
 * @example
 * from('aba').summarize(groupedBy((c) => c, { n: count() })); // => [{ key: 'a', n: 2 }, { key: 'b', n: 1 }]
 */
export function groupedBy<T, K, A extends GroupAggregators<T>>(
  key: KeySelector<T, K | TupleHint>,
  aggregators: A,
  comparer?: EqualityComparer<NoInfer<K>>,
): Aggregator<T, GroupSummary<K, A>[]>;
export function groupedBy(
  key: unknown,
  aggregators: unknown,
  comparer?: unknown,
  ...extra: unknown[]
): Aggregator<unknown, unknown[]> {
  refuseExtraArguments('groupedBy', 'groupedBy(key, aggregators, comparer)', extra);
  const select = keyArg('groupedBy', key);
  const report = reportArg('groupedBy', aggregators, 'key');
  const equality = equalityArg('groupedBy', comparer);
  const start = (): NestedGroups => new NestedGroups(report, new KeyTable('groupedBy', equality));
  return labelled('groupedBy', [key, aggregators, comparer], { select, start });
}
