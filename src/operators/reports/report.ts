import { inColumn } from '../../base/values/blame';
import type { Fields } from '../../base/values/kinds';
import { blankRecord } from './blank-record';
import { type AnyAccumulator, type AnyAggregator, startChecked } from './checks';

/** Checked aggregators. It holds nothing of a run: each run or group has an array of accumulators, in the same order. */
export class Report {
  /** Each aggregator's `select`. */
  readonly selectors: readonly AnyAggregator['select'][];
  private readonly blank: Readonly<Fields>;
  private hasStarted = false;

  constructor(
    private readonly name: string,
    /** Undefined for a bare aggregator. */
    readonly names: readonly string[] | undefined,
    private readonly aggregators: readonly AnyAggregator[],
    reserved?: string,
  ) {
    this.selectors = aggregators.map(({ select }) => select);
    this.blank = blankRecord(names ?? [], reserved);
  }

  /** The most elements that one of its accumulators holds. */
  get holds(): number {
    return Math.max(0, ...this.aggregators.map(({ holds }) => holds ?? 0));
  }

  start(): AnyAccumulator[] {
    const { aggregators } = this;
    const accumulators = new Array<AnyAccumulator>(aggregators.length);
    for (let i = 0; i < aggregators.length; i++) {
      accumulators[i] = this.hasStarted ? aggregators[i].start() : startChecked(this.name, aggregators[i]);
    }
    this.hasStarted = true;
    return accumulators;
  }

  add(accumulators: readonly AnyAccumulator[], element: unknown): void {
    const { selectors } = this;
    let i = 0;
    try {
      for (; i < selectors.length; i++) {
        const select = selectors[i];
        accumulators[i].add(select === undefined ? element : select(element), element);
      }
    } catch (error) {
      throw this.inColumn(error, i);
    }
  }

  /** The record of results, or the result of a bare aggregator. */
  summary(accumulators: readonly AnyAccumulator[]): unknown {
    return this.names === undefined ? accumulators[0].result() : this.results(accumulators);
  }

  groupSummary(key: unknown, accumulators: readonly AnyAccumulator[]): Fields {
    const summary = this.results(accumulators);
    summary.key = key;
    return summary;
  }

  inColumn(error: unknown, index: number): unknown {
    return inColumn(error, this.names?.[index]);
  }

  private results(accumulators: readonly AnyAccumulator[]): Fields {
    const names = this.names as readonly string[];
    const results: Fields = { ...this.blank };
    let i = 0;
    try {
      for (; i < names.length; i++) results[names[i]] = accumulators[i].result();
    } catch (error) {
      throw this.inColumn(error, i);
    }
    return results;
  }
}
