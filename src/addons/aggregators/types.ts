import { type Maybe } from '../../base/values/kinds';
import type { Comparer } from '../../base/values/order';
import type { Amount } from '../../base/values/total';

/** What `sum` adds: a number, a bigint, or an amount with a `plus` of its own, such as a Decimal. */
export type Summand = number | bigint | Amount;

/** The sum of nothing is the number 0, whatever the values would have been. */
export type SumOf<V> = [V] extends [Maybe<number>]
  ? number
  : [V] extends [Maybe<bigint>]
    ? bigint | 0
    : NonNullable<V> | 0;

/** The options of `variance`, `standardDeviation` and `covariance`. */
export interface VarianceOptions {
  /** The values are a whole population, and not a sample of one: divide by n, and not by n - 1. */
  readonly population?: boolean | undefined;
}

/** The options of `median` and `percentile`. */
export interface PercentileOptions {
  /** Gives one of the values, and never a number between two. */
  readonly discrete?: boolean | undefined;
}

/** The options of a `median` or a `percentile` of any values, `V`, that have an order. */
export interface DiscreteOptions<V> {
  readonly discrete: true;
  readonly comparer?: Comparer<NonNullable<V>> | undefined;
}

/** What can name a column of a `pivot`. */
export type PivotName = string | number | bigint | boolean;

/** What `pivot` gives. A name that no element had is absent. */
export type Pivoted<Name extends PivotName, R> = { [N in Name as N extends string | number ? N : `${N}`]?: R } & {};
