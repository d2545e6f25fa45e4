import type { Call } from '../plan/call';
import { deferred } from '../plan/iteration';
import { Fact, PlanNode } from '../plan/node';
import {
  type Fields,
  isAsyncFunction,
  isIndexable,
  isObject,
  isPlainObject,
  isThenable,
  isWholeNumber,
} from '../values/kinds';
import { show } from '../values/show';
import { hasNativeIterator, indexedSource, sourceTitle } from './array';
import { collectionSource, iterableSource, stringSource } from './iterable';
import { oneShotSource } from './one-shot';

/** Finds out what kind of source a value is, and so what a run may ask of it. */
export function fromSource(call: Call, _input: unknown, source: unknown): PlanNode {
  if (isIndexable(source)) {
    // An iterator of its own may give other elements than its indexes do, and fewer than its length.
    return (hasNativeIterator(source) ? indexedSource : iterableSource)(call, source);
  }
  if (typeof source === 'string') return stringSource(call, source);
  if (typeof source === 'function' && !isAsyncFunction(source)) {
    return functionSource(call, source as () => unknown);
  }
  const plan = isObject(source) ? objectSource(call, source) : undefined;
  if (plan) return plan;
  throw new TypeError(`${call.name}: ${show(source)} is not a source of elements. ${mendFor(source)}`);
}

function objectSource(call: Call, source: Fields): PlanNode | undefined {
  const iterable = typeof source[Symbol.iterator] === 'function' && (source as unknown as Iterable<unknown>);
  if (!iterable && Symbol.asyncIterator in source) return undefined;
  if (typeof source.next === 'function') return oneShotSource(call, source as unknown as Iterator<unknown>);
  if (!iterable) return isArrayLike(source) ? indexedSource(call, source) : undefined;
  if (!('length' in source || 'size' in source)) return iterableSource(call, iterable);
  const isBoxedString = 'charCodeAt' in source;
  return isBoxedString ? iterableSource(call, iterable) : collectionSource(call, iterable);
}

function isArrayLike(source: Fields): source is Fields & ArrayLike<unknown> {
  const { length } = source;
  if (!isWholeNumber(length)) return false;
  if (length > 0) return 0 in source && length - 1 in source;
  // With no keys to look for, any other field marks a record.
  return !isPlainObject(source) || Object.keys(source).every((key) => key === 'length');
}

function functionSource(call: Call, open: () => unknown): PlanNode {
  return new PlanNode(call, undefined, Fact.None, {
    generate: (_input, run) => deferred(() => run.openReturned(call, open())),
    title: () => sourceTitle(open),
  });
}

function mendFor(source: unknown): string {
  if (isThenable(source)) return 'It is a promise: await it, or use fromAsync().';
  if (typeof source === 'function' || (isObject(source) && Symbol.asyncIterator in source)) {
    return 'It is async: use fromAsync().';
  }
  if (isObject(source) && 'bodyUsed' in source) return 'Use its body, or its json().';
  if (isObject(source)) return 'For its fields use Object.entries(), and for one element of().';
  return 'Pass an iterable, or use of(), range() or empty().';
}
