import { type Maybe } from '../values/kinds';
import type { Amount } from '../values/total';

/** What `sum` adds: a number, a bigint, or an amount with a `plus` of its own, such as a Decimal. */
export type Summand = number | bigint | Amount;

/** The sum of nothing is the number 0, whatever the values would have been. */
export type SumOf<V> = [V] extends [Maybe<number>]
  ? number
  : [V] extends [Maybe<bigint>]
    ? bigint | 0
    : NonNullable<V> | 0;
