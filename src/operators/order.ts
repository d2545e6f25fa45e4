import { badArgument, comparerArg, keyArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import type { KeyOf } from '../plan/callbacks';
import { type Plan, stage, type StageNode } from '../plan/node';
import { checkDepth } from '../values/limits';
import { KeyOrder } from '../values/order';
import { Sort, type SortKey } from './sort';

// Each of these reads its arguments into the keys of one `Sort`.

function sortKey<T>(
  call: Call,
  selector: KeyOf<T, unknown> | undefined,
  descending: boolean,
  comparer: unknown,
): SortKey<T> {
  return { call, selector, order: new KeyOrder(call.name, comparerArg(call, comparer), descending) };
}

/** Reads `(key, comparer?)` or `(key, direction, comparer?)`. */
function directedKey<T>(call: Call, key: unknown, second: unknown, third: unknown): SortKey<T> {
  const selector = keyArg<T, unknown>(call, key);
  if (typeof second === 'function') return sortKey(call, selector, false, second);
  if (second !== undefined && second !== 'asc' && second !== 'desc') {
    throw badArgument(call, 'the second argument', "'asc', 'desc' or a comparer", second);
  }
  return sortKey(call, selector, second === 'desc', third);
}

export function order<T>(call: Call, input: Plan<T>, comparer: unknown): Plan<T> {
  return stage(call, input, new Sort<T>([sortKey(call, undefined, false, comparer)]));
}

export function orderDescending<T>(call: Call, input: Plan<T>, comparer: unknown): Plan<T> {
  return stage(call, input, new Sort<T>([sortKey(call, undefined, true, comparer)]));
}

export function orderBy<T>(call: Call, input: Plan<T>, key: unknown, second: unknown, third: unknown): Plan<T> {
  return stage(call, input, new Sort<T>([directedKey(call, key, second, third)]));
}

export function orderByDescending<T>(call: Call, input: Plan<T>, key: unknown, comparer: unknown): Plan<T> {
  return orderBy(call, input, key, 'desc', comparer);
}

/** It takes the place of the sort that it is called on. */
export function thenBy<T>(call: Call, sorted: StageNode<T>, key: unknown, second: unknown, third: unknown): Plan<T> {
  const keys = [...(sorted.op as Sort<T>).keys, directedKey<T>(call, key, second, third)];
  checkDepth(call.name, keys.length);
  return stage(call, sorted.input as Plan<T>, new Sort(keys));
}

export function thenByDescending<T>(call: Call, sorted: StageNode<T>, key: unknown, comparer: unknown): Plan<T> {
  return thenBy(call, sorted, key, 'desc', comparer);
}
