import { Extreme } from '../../base/collections/extreme';
import type { Maybe } from '../../base/values/kinds';
import type { Comparer, KeyOrder } from '../../base/values/order';
import { keyArg, orderArg, valueSelectorArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { refusePromise } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';

class ExtremeElement<T> extends Extreme<T> implements Accumulator<T, T | undefined> {
  constructor(
    protected readonly name: string,
    order: KeyOrder,
  ) {
    super(order);
  }

  add(key: unknown, element: T): void {
    refusePromise(this.name, key);
    this.offer(key, element);
  }

  result(): T | undefined {
    return this.element;
  }
}

class ExtremeValue extends ExtremeElement<unknown> {
  override add(value: unknown): void {
    refusePromise(this.name, value);
    this.offer(value, value);
  }
}

function ofValues(
  name: string,
  selector: unknown,
  comparer: unknown,
  extra: unknown[],
  greatest: boolean,
): Aggregator<unknown, unknown> {
  refuseExtraArguments(name, `${name}(selector, comparer)`, extra);
  const select = valueSelectorArg(name, selector);
  const order = orderArg(name, comparer, greatest);
  return labelled(name, [selector, comparer], { select, start: () => new ExtremeValue(name, order) });
}

function ofElements(
  name: string,
  key: unknown,
  comparer: unknown,
  extra: unknown[],
  greatest: boolean,
): Aggregator<unknown, unknown> {
  refuseExtraArguments(name, `${name}(key, comparer)`, extra);
  const select = keyArg(name, key);
  const order = orderArg(name, comparer, greatest);
  return labelled(name, [key, comparer], { select, start: () => new ExtremeElement(name, order) });
}

/**
 * Gives the least value, passing over null and undefined, or `undefined` if there is none.
 *
 * Cost: holds one value.
 * @example
 * from(['bb', 'a']).summarize(min((s) => s.length)); // => 1
 */
export function min<T>(
  selector?: undefined,
  comparer?: Comparer<NonNullable<T>>,
): Aggregator<T, NonNullable<T> | undefined>;
export function min<T, V>(selector: KeySelector<T, Maybe<V>>, comparer?: Comparer<V>): Aggregator<T, V | undefined>;
export function min(selector?: unknown, comparer?: unknown, ...extra: unknown[]): unknown {
  return ofValues('min', selector, comparer, extra, false);
}

/**
 * Gives the greatest value, passing over null and undefined, or `undefined` if there is none.
 *
 * Cost: holds one value.
 * @example
 * from([1, 3, null]).summarize(max()); // => 3
 */
export function max<T>(
  selector?: undefined,
  comparer?: Comparer<NonNullable<T>>,
): Aggregator<T, NonNullable<T> | undefined>;
export function max<T, V>(selector: KeySelector<T, Maybe<V>>, comparer?: Comparer<V>): Aggregator<T, V | undefined>;
export function max(selector?: unknown, comparer?: unknown, ...extra: unknown[]): unknown {
  return ofValues('max', selector, comparer, extra, true);
}

/**
 * Gives the first element with the least key, passing over null and undefined keys, or `undefined` if there is none.
 *
 * Cost: holds one element.
 * @example
 * from(['bb', 'a', 'c']).summarize(minBy((s) => s.length)); // => 'a'
 */
export function minBy<T, K>(key: KeySelector<T, Maybe<K>>, comparer?: Comparer<K>): Aggregator<T, T | undefined>;
export function minBy(key: unknown, comparer?: unknown, ...extra: unknown[]): unknown {
  return ofElements('minBy', key, comparer, extra, false);
}

/**
 * Gives the first element with the greatest key, passing over null and undefined keys, or `undefined` if there is none.
 *
 * Cost: holds one element.
 * @example
 * from(['a', 'bb', 'cc']).summarize(maxBy((s) => s.length)); // => 'bb'
 */
export function maxBy<T, K>(key: KeySelector<T, Maybe<K>>, comparer?: Comparer<K>): Aggregator<T, T | undefined>;
export function maxBy(key: unknown, comparer?: unknown, ...extra: unknown[]): unknown {
  return ofElements('maxBy', key, comparer, extra, true);
}
