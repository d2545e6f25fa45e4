import { type Fields, isObject } from '../../../base/values/kinds';
import { checkDepth } from '../../../base/values/limits';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { type Plan, stage } from '../../../plan/node';
import { keyArg } from '../../arguments/callbacks';
import { badArgument } from '../../arguments/caller';
import { checkFields } from '../../arguments/options';
import { ORDER_OPTIONS, orderOptionsArg } from '../../arguments/order';
import { skip } from '../partition/skip';
import { isSort, Sort, type SortKey } from './sort';

// Each of these reads its arguments into the keys of one `Sort`.

function sortKey<T>(call: Call, selector: KeySelector<T, unknown> | undefined, options: Fields): SortKey<T> {
  return { call, selector, order: orderOptionsArg(call, options) };
}

/** Reads `(key, comparer?)`, `(key, direction, comparer?)` or `(key, options)`. */
function directedKey<T>(call: Call, key: unknown, second: unknown, third: unknown): SortKey<T> {
  const selector = keyArg<T, unknown>(call, key);
  if (typeof second === 'function') return sortKey(call, selector, { comparer: second });
  if (!isObject(second)) return sortKey(call, selector, { direction: second, comparer: third });
  if (third !== undefined) throw badArgument(call, 'the comparer', 'among the options', third);
  return sortKey(call, selector, checkFields(call.name, 'the options', second, ORDER_OPTIONS));
}

function columnKey<T>(call: Call, column: unknown): SortKey<T> {
  const fields = checkFields(call.name, 'each column', column, ['key', ...ORDER_OPTIONS]);
  return sortKey(call, keyArg<T, unknown>(call, fields.key), fields);
}

function sorted<T>(call: Call, input: Plan<T>, keys: readonly SortKey<T>[]): Plan<T> {
  checkDepth(call.name, keys.length);
  // With no key it is a stage that changes nothing, and that a `thenBy` does not take for a sort.
  return keys.length === 0 ? skip(call, input, 0) : stage(call, input, new Sort(keys));
}

export function order<T>(call: Call, input: Plan<T>, comparer: unknown): Plan<T> {
  return sorted(call, input, [sortKey(call, undefined, { comparer })]);
}

export function orderDescending<T>(call: Call, input: Plan<T>, comparer: unknown): Plan<T> {
  return sorted(call, input, [sortKey(call, undefined, { direction: 'desc', comparer })]);
}

export function orderBy<T>(call: Call, input: Plan<T>, key: unknown, second: unknown, third: unknown): Plan<T> {
  if (!Array.isArray(key)) return sorted(call, input, [directedKey(call, key, second, third)]);
  if (second !== undefined) throw badArgument(call, 'the options', 'given in each column', second);
  const keys = Array.from(key, (column) => columnKey<T>(call, column));
  return sorted(call, input, keys);
}

export function orderByDescending<T>(call: Call, input: Plan<T>, key: unknown, comparer: unknown): Plan<T> {
  return sorted(call, input, [directedKey(call, key, 'desc', comparer)]);
}

/** It takes the place of the sort that it is called on. */
export function thenBy<T>(call: Call, input: Plan<T>, key: unknown, second: unknown, third: unknown): Plan<T> {
  const earlier = isSort(input.op) ? input.op.keys : [];
  return sorted(call, input.input as Plan<T>, [...earlier, directedKey<T>(call, key, second, third)]);
}

export function thenByDescending<T>(call: Call, input: Plan<T>, key: unknown, comparer: unknown): Plan<T> {
  return thenBy(call, input, key, 'desc', comparer);
}
