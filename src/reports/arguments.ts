import { type Callback, type Fields, isAsyncFunction, isObject, isPlainObject, isThenable } from '../values/kinds';
import { mustBe } from '../values/must-be';
import type { Accumulator, Aggregator, WindowColumn } from './types';

export type AnyAggregator = Aggregator<unknown, unknown>;
export type AnyAccumulator = Accumulator<unknown, unknown>;
export type AnyColumn = WindowColumn<unknown, unknown>;

const AWAIT_FIRST = 'Await in an earlier select(), on fromAsync().';

/** Nothing awaits a callback of an aggregator or a column, on either kind of query. */
export function callbackArg(name: string, value: unknown, role: string): Callback {
  if (typeof value !== 'function') throw new TypeError(mustBe(name, role, 'a function', value));
  if (isAsyncFunction(value)) throw new TypeError(mustBe(name, role, 'synchronous', value, AWAIT_FIRST));
  return value as Callback;
}

/** For the answer of an ordinary function, which `callbackArg` cannot foresee. */
export function refusePromise(name: string, answer: unknown): void {
  if (isThenable(answer)) throw new TypeError(`${name}: a callback gave a promise. ${AWAIT_FIRST}`);
}

export function isAggregator(value: unknown): value is AnyAggregator {
  return isObject(value) && typeof value.start === 'function';
}

function isColumn(value: unknown): value is AnyColumn {
  return isObject(value) && typeof value.open === 'function' && typeof value.lookahead === 'number';
}

export function aggregatorArg(name: string, value: unknown, role: string = 'the aggregator'): AnyAggregator {
  if (!isAggregator(value)) {
    const mend = isColumn(value) ? 'Pass a column to annotate().' : "Call a function of 'lazinq/aggregators'.";
    throw new TypeError(mustBe(name, role, 'an aggregator, such as count()', value, mend));
  }
  callbackArg(name, value.start, `start() of ${role}`);
  if (value.select !== undefined) callbackArg(name, value.select, `select() of ${role}`);
  return value;
}

export function columnArg(name: string, value: unknown, role: string): AnyColumn {
  if (isColumn(value)) return value;
  const mend = isAggregator(value)
    ? 'Wrap an aggregator in running(), moving() or overall().'
    : "Call a function of 'lazinq/aggregators'.";
  throw new TypeError(mustBe(name, role, 'a column, such as rowNumber()', value, mend));
}

/** Starts an aggregator that may be a user's, whose accumulator cannot be checked any sooner. */
export function startChecked(name: string, aggregator: AnyAggregator): AnyAccumulator {
  const accumulator = aggregator.start();
  callbackArg(name, accumulator?.add, 'add() of what start() returns');
  callbackArg(name, accumulator.result, 'result() of what start() returns');
  return accumulator;
}

/** The names in a record of aggregators or columns. `reserved` is the name that the operator gives to a field of its own. */
export function namesArg(name: string, record: unknown, role: string, example: string, reserved?: string): string[] {
  if (!isObject(record) || !isPlainObject(record) || isAggregator(record) || isColumn(record)) {
    throw new TypeError(mustBe(name, role, `a record, such as { n: ${example} }`, record));
  }
  return Reflect.ownKeys(record as Fields).map((field) => {
    if (typeof field === 'symbol') throw new TypeError(mustBe(name, 'a name', 'a string', field));
    if (field === reserved) {
      throw new TypeError(`${name}: the name '${field}' is taken by the ${field} itself. Choose another.`);
    }
    return field;
  });
}
