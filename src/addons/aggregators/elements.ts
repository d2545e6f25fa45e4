import { checkRoom } from '../../base/values/limits';
import { afterFirst } from '../../operators/arguments/aggregators';
import { valueSelectorArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';

// These measure nothing, so null and undefined are values like any others.

class Last implements Accumulator<unknown, unknown> {
  protected found = false;
  private value: unknown = undefined;

  add(value: unknown): void {
    this.found = true;
    this.value = value;
  }

  result(): unknown {
    return this.value;
  }

  merge(later: Last): void {
    if (later.found) this.add(later.value);
  }
}

class First extends Last {
  override add(value: unknown): void {
    if (!this.found) super.add(value);
  }
}

class Collection implements Accumulator<unknown, unknown[]> {
  private readonly values: unknown[] = [];

  add(value: unknown): void {
    checkRoom('collect', this.values.length);
    this.values.push(value);
  }

  result(): unknown[] {
    return this.values.slice();
  }
}

/**
 * Gives the first element or its value, even if that is null, or `undefined` if there is no element.
 *
 * Cost: holds one value. The selector is called for every element.
 * @example
 * from(['a', 'bb']).summarize(first((s) => s.length)); // => 1
 */
export function first<T>(): Aggregator<T, T | undefined>;
export function first<T, V>(selector: KeySelector<T, V>): Aggregator<T, V | undefined>;
export function first(selector?: unknown, ...rest: unknown[]): Aggregator<unknown, unknown> {
  refuseExtraArguments('first', 'first(selector)', afterFirst(selector, rest));
  return labelled('first', [selector], { select: valueSelectorArg('first', selector), start: () => new First() });
}

/**
 * Gives the last element or its value, even if that is null, or `undefined` if there is no element.
 *
 * Cost: holds one value. The selector is called for every element.
 * @example
 * from(['a', 'bb']).summarize(last()); // => 'bb'
 */
export function last<T>(): Aggregator<T, T | undefined>;
export function last<T, V>(selector: KeySelector<T, V>): Aggregator<T, V | undefined>;
export function last(selector?: unknown, ...rest: unknown[]): Aggregator<unknown, unknown> {
  refuseExtraArguments('last', 'last(selector)', afterFirst(selector, rest));
  return labelled('last', [selector], { select: valueSelectorArg('last', selector), start: () => new Last() });
}

/**
 * Lists the elements or their values in order, null and undefined included.
 *
 * Cost: holds every value.
 * @example
 * from(['a', 'bb']).summarize(collect((s) => s.length)); // => [1, 2]
 */
export function collect<T>(): Aggregator<T, T[]>;
export function collect<T, V>(selector: KeySelector<T, V>): Aggregator<T, V[]>;
export function collect(selector?: unknown, ...rest: unknown[]): Aggregator<unknown, unknown[]> {
  refuseExtraArguments('collect', 'collect(selector)', afterFirst(selector, rest));
  return labelled('collect', [selector], {
    select: valueSelectorArg('collect', selector),
    holds: Infinity,
    start: () => new Collection(),
  });
}
