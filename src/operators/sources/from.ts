import { type Fields, isAsyncFunction, isIndexable, isObject, isObservable, isThenable } from '../../base/values/kinds';
import type { Call } from '../../plan/call';
import { isOperator } from '../../plan/defined';
import { Fact } from '../../plan/fact';
import { type Plan, producer } from '../../plan/node';
import { hasNativeIterator, indexedSource, sourceTitle } from './array';
import { arrayLikeSource, isArrayLike, notASource, OBJECT_FIX } from './array-like';
import { collectionSource, iterableSource, stringSource } from './iterable';
import { oneShotSource } from './one-shot';

/** Finds out what kind of source a value is, and so what a run may ask of it. */
export function fromSource(call: Call, _input: unknown, source: unknown): Plan {
  if (!isIndexable(source)) return otherSource(call, source);
  // An iterator of its own may give other elements than its indexes do, and fewer than its length.
  return hasNativeIterator(source) ? indexedSource(call, source) : iterableSource(call, source);
}

function otherSource(call: Call, source: unknown): Plan {
  if (typeof source === 'string') return stringSource(call, source);
  if (typeof source === 'function' && !isAsyncFunction(source)) return functionSource(call, source as () => unknown);
  const plan = isObject(source) ? objectSource(call, source) : undefined;
  if (plan) return plan;
  throw notASource(call.name, source, fixFor(source));
}

function objectSource(call: Call, source: Fields): Plan | undefined {
  const iterable = typeof source[Symbol.iterator] === 'function' && (source as unknown as Iterable<unknown>);
  if (!iterable && (Symbol.asyncIterator in source || (isObservable(source) && 'next' in source))) return undefined;
  if (typeof source.next === 'function') return oneShotSource(call, source as unknown as Iterator<unknown>);
  if (!iterable) return isArrayLike(source) ? arrayLikeSource(call, source) : undefined;
  if (!('length' in source || 'size' in source)) return iterableSource(call, iterable);
  const isBoxedString = 'charCodeAt' in source;
  return isBoxedString ? iterableSource(call, iterable) : collectionSource(call, iterable);
}

function functionSource(call: Call, open: () => unknown): Plan {
  return producer(call, {
    facts: Fact.None,
    generate: (run, drainedBy) => run.openReturned(call, open(), drainedBy),
    title: () => sourceTitle(open),
  });
}

function fixFor(source: unknown): string {
  if (isOperator(source)) return `It is an operator: write pipe(${source.name}(...)), with the call.`;
  if (isThenable(source)) return 'It is a promise: await it, or use fromAsync().';
  if (typeof source === 'function' || (isObject(source) && Symbol.asyncIterator in source)) {
    return 'It is async: use fromAsync().';
  }
  if (isObject(source) && isObservable(source)) return 'It is an observable: give fromAsync() an async iterable of it.';
  if (isObject(source) && 'bodyUsed' in source) return 'Use its body, or its json().';
  return isObject(source) ? OBJECT_FIX : 'Pass an iterable, or use of(), range() or empty().';
}
