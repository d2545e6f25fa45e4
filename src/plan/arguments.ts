import type { Equality } from '../collections/key-table';
import { isAsyncFunction, isObject, isWholeNumber } from '../values/kinds';
import { checkNumber, mustBe } from '../values/must-be';
import type { Comparer } from '../values/order';
import type { Call } from './call';
import type { AnyFunction, KeyOf, OfElement } from './callbacks';
import type { Plan } from './node';

export function badArgument(
  call: Call,
  role: string,
  wanted: string,
  value: unknown,
  kind: ErrorConstructor = TypeError,
): Error {
  return new kind(mustBe(call.name, role, wanted, value));
}

/** A callback whose answer is passed on, so a promise is an answer like any other. */
export function selectorArg<F extends AnyFunction>(call: Call, value: unknown, role: string = 'the selector'): F {
  if (typeof value !== 'function') throw badArgument(call, role, 'a function', value);
  const { observer } = call.face;
  return observer === undefined ? (value as F) : observer.callback(call, value as F);
}

/** A callback whose answer steers the query, so a promise that nobody awaits would be misread. */
export function deciderArg<F extends AnyFunction>(call: Call, value: unknown, role: string = 'the selector'): F {
  const callback = selectorArg<F>(call, value, role);
  if (!call.face.awaits && isAsyncFunction(value)) {
    throw new TypeError(`${call.name}: ${role} is async. Use fromAsync().`);
  }
  return callback;
}

export function predicateArg<T>(call: Call, value: unknown): OfElement<T, unknown> {
  return deciderArg(call, value, 'the predicate');
}

export function keyArg<T, K>(call: Call, value: unknown): KeyOf<T, K> {
  return deciderArg(call, value, 'the key selector');
}

export function optional<T>(check: (call: Call, value: unknown) => T, call: Call, value: unknown): T | undefined {
  return value === undefined ? undefined : check(call, value);
}

function refuseAsyncComparer(call: Call, value: unknown): void {
  if (isAsyncFunction(value)) {
    const mend = call.face.awaits ? 'Await in a key selector.' : 'Use fromAsync(), and await in a key selector.';
    throw new TypeError(`${call.name}: the comparer is async. ${mend}`);
  }
}

export function comparerArg(call: Call, value: unknown): Comparer<unknown> | undefined {
  if (value === undefined) return undefined;
  const compare = selectorArg<Comparer<unknown>>(call, value, 'the comparer');
  refuseAsyncComparer(call, value);
  if (compare.length === 1) throw badArgument(call, 'the comparer', '(a, b) => number (for a key use orderBy)', value);
  return compare;
}

export function equalityArg<K>(call: Call, value: unknown): Equality<K> {
  if (value === undefined) return undefined;
  if (!isObject(value) || typeof value.equals !== 'function' || typeof value.hash !== 'function') {
    const mend = typeof value === 'function' ? ' (for a key use equalBy(key))' : '';
    throw badArgument(call, 'the comparer', `an object with equals(a, b) and hash(value)${mend}`, value);
  }
  refuseAsyncComparer(call, value.equals);
  refuseAsyncComparer(call, value.hash);
  return value as unknown as Equality<K>;
}

/** An optional callback and then an optional comparer, which may stand in the callback's place. */
export function callbackThenEquality<F, K>(
  check: (call: Call, value: unknown) => F,
  call: Call,
  callback: unknown,
  comparer: unknown,
): [F | undefined, Equality<K>] {
  return isObject(callback) && comparer === undefined
    ? [undefined, equalityArg(call, callback)]
    : [optional(check, call, callback), equalityArg(call, comparer)];
}

export function sourceArg<T>(call: Call, value: unknown): Plan<T> {
  const plan = call.face.planOf<T>(call.name, value);
  return call.face.observer?.adopt(plan) ?? plan;
}

export function numberArg(
  call: Call,
  value: unknown,
  role: string,
  wanted: string,
  accepts: (value: number) => boolean,
): number {
  return checkNumber(call.name, value, role, wanted, accepts);
}

export function finiteArg(call: Call, value: unknown, role: string): number {
  return numberArg(call, value, role, 'a finite number', Number.isFinite);
}

/** A position: fractions are cut off, and infinities are allowed. */
export function positionArg(call: Call, value: unknown, role: string): number {
  return Math.trunc(numberArg(call, value, role, 'a number', (n) => !Number.isNaN(n))) + 0;
}

/** How many to take or skip: a negative count is 0. */
export function countArg(call: Call, value: unknown): number {
  return Math.max(0, positionArg(call, value, 'the count'));
}

export function sizeArg(call: Call, value: unknown, role: string): number {
  return numberArg(call, value, role, 'a whole number of at least 1', (n) => Number.isInteger(n) && n >= 1);
}

export function lengthArg(call: Call, value: unknown, role: string): number {
  const wanted = 'a whole number from 0 to Number.MAX_SAFE_INTEGER, or Infinity';
  return numberArg(call, value, role, wanted, (n) => n === Infinity || isWholeNumber(n));
}
