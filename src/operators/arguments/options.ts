import { ours } from '../../base/values/blame';
import { type Bounds, isInvalid, type SortOptions } from '../../base/values/bounds';
import { type Fields, isAsyncFunction, isMissing, isObject, isPlainObject } from '../../base/values/kinds';
import { mustBe } from '../../base/values/must-be';
import type { Comparer } from '../../base/values/order';
import { show } from '../../base/values/show';

const BOUND_NAMES = ['gt', 'gte', 'lt', 'lte'];

/** A misspelt field would pass for one that was left out. `advice` follows the message. */
export function checkFields(
  name: string,
  role: string,
  value: unknown,
  known: readonly string[],
  advice: string = '',
): Fields {
  const fields = isObject(value) ? Object.keys(value) : [];
  const stray = fields.find((field) => !known.includes(field));
  // With no field to go by, only a plain object passes: a Date or a Map given in error has none either.
  if (isObject(value) && stray === undefined && (fields.length > 0 || isPlainObject(value))) return value;
  const fix = stray === undefined || Array.isArray(value) ? undefined : `There is no option ${show(stray)}.${advice}`;
  throw ours(new TypeError(mustBe(name, role, `an object with any of { ${known.join(', ')} }`, value, fix)));
}

/** Checks a bound, or the key of `floor` or `ceiling`. Null and NaN come of missing data, and mark no place. */
export function checkLimit(name: string, role: string, key: unknown, wanted: string = 'a value to compare with'): void {
  if (isMissing(key) || isInvalid(key)) {
    throw ours(new (isMissing(key) ? TypeError : RangeError)(mustBe(name, role, wanted, key)));
  }
}

function checkBound(name: string, role: string, key: unknown): Bounds<unknown>['gt'] {
  if (key !== undefined) checkLimit(name, role, key, 'a value to compare with, or undefined for no bound');
  return key as Bounds<unknown>['gt'];
}

/** Gives a copy, so that a later change to the caller's object changes no query. */
export function checkBounds(name: string, bounds: unknown): Bounds<unknown> {
  const { gt, gte, lt, lte } = checkFields(name, 'the bounds', bounds, BOUND_NAMES);
  return {
    gt: checkBound(name, 'gt', gt),
    gte: checkBound(name, 'gte', gte),
    lt: checkBound(name, 'lt', lt),
    lte: checkBound(name, 'lte', lte),
  };
}

/** Gives a copy. The caller checks its own `otherFields`. */
export function checkSortOptions(
  name: string,
  options: unknown = {},
  otherFields: readonly string[] = [],
): SortOptions<unknown> {
  const { direction, comparer } = checkFields(name, 'the options', options, [...otherFields, 'direction', 'comparer']);
  if (direction !== undefined) checkDirection(name, direction);
  if (
    comparer !== undefined &&
    (typeof comparer !== 'function' || comparer.length === 1 || isAsyncFunction(comparer))
  ) {
    throw ours(new TypeError(mustBe(name, 'the comparer', '(a, b) => number', comparer)));
  }
  return { direction, comparer: comparer as Comparer<unknown> | undefined };
}

export function checkDirection(name: string, value: unknown): asserts value is 'asc' | 'desc' {
  if (value !== 'asc' && value !== 'desc')
    throw ours(new TypeError(mustBe(name, 'the direction', "'asc' or 'desc'", value)));
}
