import type { Equality } from '../../base/collections/key-table';
import { ours } from '../../base/values/blame';
import { isAsyncFunction, isObject } from '../../base/values/kinds';
import { type Comparer, KeyOrder } from '../../base/values/order';
import type { AnyFunction, KeySelector, Selector } from '../../plan/callbacks';
import { AWAIT_FIRST } from '../reports/checks';
import { badArgument, type Caller, nameOf } from './caller';

/** A callback whose answer is only passed on, so a promise is an answer like any other. */
export function selectorArg<F extends AnyFunction>(caller: Caller, value: unknown, role: string = 'the selector'): F {
  if (typeof value !== 'function') throw badArgument(caller, role, 'a function', value);
  if (typeof caller === 'string') return value as F;
  const { observer } = caller.context;
  return observer === undefined ? (value as F) : observer.callback(caller, value as F);
}

/** A callback whose answer is acted on. It may be async only where that answer is awaited: a promise is always truthy. */
export function awaitedArg<F extends AnyFunction = KeySelector<unknown, unknown>>(
  caller: Caller,
  value: unknown,
  role: string = 'the selector',
): F {
  const callback = selectorArg<F>(caller, value, role);
  if (typeof caller !== 'string' && caller.context.isAsync) return callback;
  if (!isAsyncFunction(value)) return callback;
  throw ours(
    new TypeError(
      `${nameOf(caller)}: ${role} is async. ${typeof caller === 'string' ? AWAIT_FIRST : 'Use fromAsync().'}`,
    ),
  );
}

export function predicateArg<T>(caller: Caller, value: unknown): Selector<T, unknown> {
  return awaitedArg(caller, value, 'the predicate');
}

export function keyArg<T = unknown, K = unknown>(caller: Caller, value: unknown): KeySelector<T, K> {
  return awaitedArg(caller, value, 'the key selector');
}

/** The selector of a sum or an extreme. Without one, an element is its own value. */
export function valueSelectorArg<T = unknown>(caller: Caller, value: unknown): KeySelector<T, unknown> | undefined {
  return value === undefined ? undefined : awaitedArg<KeySelector<T, unknown>>(caller, value);
}

export function optional<T>(
  check: (caller: Caller, value: unknown) => T,
  caller: Caller,
  value: unknown,
): T | undefined {
  return value === undefined ? undefined : check(caller, value);
}

function refuseAsyncComparer(caller: Caller, value: unknown): void {
  if (!isAsyncFunction(value)) return;
  const isSync = typeof caller !== 'string' && !caller.context.isAsync;
  const fix = isSync ? 'Use fromAsync(), and await in a key selector.' : 'Await in a key selector.';
  throw ours(
    new TypeError(`${nameOf(caller)}: the comparer is async. ${typeof caller === 'string' ? AWAIT_FIRST : fix}`),
  );
}

export function comparerArg(caller: Caller, value: unknown): Comparer<unknown> | undefined {
  if (value === undefined) return undefined;
  const compare = selectorArg<Comparer<unknown>>(caller, value, 'the comparer');
  refuseAsyncComparer(caller, value);
  if (compare.length === 1)
    throw badArgument(caller, 'the comparer', '(a, b) => number (for a key use orderBy)', value);
  return compare;
}

export function orderArg(caller: Caller, comparer: unknown, descending: boolean): KeyOrder {
  return new KeyOrder(nameOf(caller), comparerArg(caller, comparer), descending);
}

export function equalityArg<K = unknown>(caller: Caller, value: unknown): Equality<K> {
  if (value === undefined) return undefined;
  if (!isObject(value) || typeof value.equals !== 'function' || typeof value.hash !== 'function') {
    const fix = typeof value === 'function' ? ' (for a key use equalBy(key))' : '';
    throw badArgument(caller, 'the comparer', `an object with equals(a, b) and hash(value)${fix}`, value);
  }
  refuseAsyncComparer(caller, value.equals);
  refuseAsyncComparer(caller, value.hash);
  return value as unknown as Equality<K>;
}

/** An optional callback and then an optional comparer, which may stand in the callback's place. */
export function callbackThenEquality<F, K>(
  check: (caller: Caller, value: unknown) => F,
  caller: Caller,
  callback: unknown,
  comparer: unknown,
): [F | undefined, Equality<K>] {
  return isObject(callback) && comparer === undefined
    ? [undefined, equalityArg(caller, callback)]
    : [optional(check, caller, callback), equalityArg(caller, comparer)];
}
