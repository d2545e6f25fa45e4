import { callbackArg, refusePromise } from '../reports/arguments';
import type { EqualityComparer } from '../values/comparers';
import { type Callback, isObject, isWholeNumber } from '../values/kinds';
import { checkNumber, mustBe } from '../values/must-be';
import { type Comparer, KeyOrder } from '../values/order';
import { show } from '../values/show';

export function selectorArg(name: string, value: unknown): Callback {
  return callbackArg(name, value, 'the selector');
}

export function optionalSelectorArg(name: string, value: unknown): Callback | undefined {
  return value === undefined ? undefined : selectorArg(name, value);
}

export function keyArg(name: string, value: unknown): Callback {
  return callbackArg(name, value, 'the key selector');
}

export function orderArg(name: string, comparer: unknown, descending: boolean): KeyOrder {
  if (comparer === undefined) return new KeyOrder(name, undefined, descending);
  const compare = callbackArg(name, comparer, 'the comparer');
  if (compare.length === 1) throw new TypeError(mustBe(name, 'the comparer', '(a, b) => number', comparer));
  return new KeyOrder(name, compare as Comparer<unknown>, descending);
}

export function equalityArg(name: string, value: unknown): EqualityComparer<unknown> | undefined {
  if (value === undefined) return undefined;
  if (!isObject(value)) {
    throw new TypeError(mustBe(name, 'the comparer', 'an object with equals(a, b) and hash(value)', value));
  }
  callbackArg(name, value.equals, 'equals() of the comparer');
  callbackArg(name, value.hash, 'hash() of the comparer');
  return value as unknown as EqualityComparer<unknown>;
}

export function wholeNumberArg(name: string, value: unknown, role: string, least: number): number {
  return checkNumber(name, value, role, `a whole number of at least ${least}`, (n) => isWholeNumber(n) && n >= least);
}

/** For what a statistic gets in place of a number: a gap is fine, and anything else is not. */
export function checkGap(name: string, value: unknown): void {
  if (value === null || value === undefined) return;
  refusePromise(name, value);
  throw new TypeError(`${name}: ${show(value)} is not a number. Have the selector give a number, null or undefined.`);
}
