import { areEqual, KeyTable } from '../../base/collections/key-table';
import { ours } from '../../base/values/blame';
import type { EqualityComparer } from '../../base/values/comparers';
import { finitePointOf, toNumberBelow } from '../../base/values/distance';
import { append } from '../../base/values/limits';
import type { Comparer } from '../../base/values/order';
import { show } from '../../base/values/show';
import { equalityArg, orderArg, selectorArg } from '../arguments/callbacks';
import { badArgument } from '../arguments/caller';
import { numberArg } from '../arguments/numbers';
import { checkFields } from '../arguments/options';
import { reportArg } from '../arguments/reports';
import type { Accumulator, Aggregator, Aggregators, Summary } from '../reports/types';

/** The checks, equality, order and limits of the built-in operators. Every error starts with the operator's name. */
export interface OperatorTools {
  /** A `TypeError` that says `name: role must be wanted, not value.` */
  badArgument(role: string, wanted: string, value: unknown): Error;
  /** Returns an error that the operator is about to throw, marked so that its stack will start at the user's call. */
  own<E extends Error>(error: E): E;
  /** Throws a `TypeError` unless the value is a function. */
  checkFunction(role: string, value: unknown): void;
  /** Throws a `TypeError` unless the value is a number, and a `RangeError` unless `accepts` it. */
  checkNumber(role: string, wanted: string, value: unknown, accepts: (value: number) => boolean): void;
  /** Throws a `TypeError` unless the options are undefined, or an object that has none but the `known` fields. */
  checkOptions(options: unknown, known: readonly string[]): void;
  /** Checks an optional comparer, and gives the equality of `distinct`. */
  equality<K>(comparer?: EqualityComparer<K>): {
    equals(a: K, b: K): boolean;
    /** A new table of keys, as a function that numbers distinct keys from 0 in the order that it first sees them. */
    numbering(): (key: K) => number;
  };
  /** Checks an optional comparer, and gives the order of `orderBy`. */
  order<K>(comparer?: Comparer<K>): Comparer<K>;
  /** A key of the kinds that `moving` takes, as a number that is never above it. An instant gives its milliseconds. */
  measure(key: unknown): number;
  /** Checks a record of aggregators, as `summarize` does, and makes one aggregator of them. */
  aggregator<T, A extends Aggregators<T>>(aggregators: A): Aggregator<T, Summary<A>>;
  /** Adds to a list that grows with the input, and throws `TOO_LARGE` where `push` would end the process. */
  append<T>(list: T[], item: T): void;
}

/**
 * Gives an operator of your own the argument checks, equality, order and limits of the built-in ones.
 *
 * Cost: O(1).
 * @example
 * const numberOf = operatorTools('label').equality().numbering();
 * [{ id: 7 }, { id: 8 }, { id: 7 }].map(numberOf); // => [0, 1, 0]
 * operatorTools('label').checkFunction('the selector', 5); // throws TypeError
 */
export function operatorTools(name: string): OperatorTools {
  if (typeof name !== 'string') throw new TypeError(`operatorTools: the name must be a string, not ${show(name)}.`);
  return {
    badArgument: (role, wanted, value) => badArgument(name, role, wanted, value),
    own: ours,
    checkFunction: (role, value) => void selectorArg(name, value, role),
    checkNumber: (role, wanted, value, accepts) => void numberArg(name, value, role, wanted, accepts),
    checkOptions: (options = {}, known) => void checkFields(name, 'the options', options, known),
    equality<K>(comparer?: EqualityComparer<K>) {
      const checked = equalityArg<K>(name, comparer);
      return {
        equals: (a: K, b: K) => areEqual(checked, a, b),
        numbering() {
          const table = new KeyTable(name, checked);
          return (key: K) => table.add(key);
        },
      };
    },
    order(comparer) {
      const order = orderArg(name, comparer, false);
      return (a, b) => order.compare(order.prepare(a), order.prepare(b));
    },
    measure: (key) => (Number.isFinite(key) ? (key as number) : toNumberBelow(finitePointOf(name, key))),
    aggregator<T, A>(aggregators: A) {
      const report = reportArg(name, aggregators);
      return {
        start(): Accumulator<T, Summary<A>> {
          const accumulators = report.start();
          return {
            add: (_, element) => report.add(accumulators, element),
            result: () => report.summary(accumulators) as Summary<A>,
          };
        },
      };
    },
    append: (list, item) => append(name, list, item),
  };
}
