import type { Amount } from '../values/total';

/** Picks something from an element. It gets no index, and is never awaited. */
export type Picker<T, V> = (element: T) => V;

/** A value, or a gap that is passed over. */
export type OrGap<V> = V | null | undefined;

/** What `sum` adds: a number, a bigint, or an amount with a `plus` of its own, such as a Decimal. */
export type Summand = number | bigint | Amount;

/** The sum of nothing is the number 0, whatever the values would have been. */
export type SumOf<V> = [V] extends [OrGap<number>]
  ? number
  : [V] extends [OrGap<bigint>]
    ? bigint | 0
    : NonNullable<V> | 0;
