import type { Callback } from '../../base/values/kinds';
import { afterFirst } from '../../operators/arguments/aggregators';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { aggregatorArg } from '../../operators/arguments/reports';
import { type AnyAccumulator, type AnyAggregator, startChecked } from '../../operators/reports/checks';
import type { Aggregator, ColumnState, WindowColumn } from '../../operators/reports/types';
import { labelled } from './labelled';

class Running implements ColumnState<unknown, unknown> {
  private readonly select: Callback | undefined;
  protected readonly accumulator: AnyAccumulator;

  constructor(name: string, aggregator: AnyAggregator) {
    this.select = aggregator.select;
    this.accumulator = startChecked(name, aggregator);
  }

  advance(row: unknown): unknown {
    this.add(row);
    return this.accumulator.result();
  }

  protected add(row: unknown): void {
    const { select } = this;
    this.accumulator.add(select === undefined ? row : select(row), row);
  }
}

class Overall extends Running {
  private counted = 0;

  override advance(row: unknown): undefined {
    this.add(row);
    this.counted++;
  }

  finalValues(): unknown[] {
    return new Array<unknown>(this.counted).fill(this.accumulator.result());
  }
}

/**
 * Aggregates each row with all those before it in its partition.
 *
 * Cost: streams, and takes the aggregator's result for each row, which is O(log n) for a percentile and O(n) for a list.
 * @example
 * from([1, 2, 3]).annotate({ total: running(sum()) }).select((r) => r.total).toArray(); // => [1, 3, 6]
 */
export function running<T, R>(aggregator: Aggregator<T, R>): WindowColumn<T, R>;
export function running(...args: unknown[]): WindowColumn<unknown, unknown> {
  const checked = aggregatorArg('running', args[0]);
  refuseExtraArguments(
    'running',
    'running(aggregator), or moving({ preceding, following, minRows }, aggregator)',
    afterFirst(args[0], args.slice(1)),
  );
  return labelled('running', args, {
    lookahead: 0,
    holds: checked.holds ?? 0,
    open: () => new Running('running', checked),
  });
}

/**
 * Aggregates a whole partition, and gives each of its rows that one result.
 *
 * Cost: holds every row.
 * @example
 * from([1, 3]).annotate({ total: overall(sum()) }).select((r) => r.row / r.total).toArray(); // => [0.25, 0.75]
 */
export function overall<T, R>(aggregator: Aggregator<T, R>): WindowColumn<T, R>;
export function overall(...args: unknown[]): WindowColumn<unknown, unknown> {
  const checked = aggregatorArg('overall', args[0]);
  refuseExtraArguments(
    'overall',
    'overall(aggregator), or moving({ preceding, following, minRows }, aggregator)',
    afterFirst(args[0], args.slice(1)),
  );
  return labelled('overall', args, { lookahead: Infinity, open: () => new Overall('overall', checked) });
}
