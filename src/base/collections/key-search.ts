import { type Edge, liesBefore } from '../values/bounds';
import type { KeyOrder } from '../values/order';

/** Binary search: the first index, from `low`, whose prepared key does not lie before the edge. */
export function searchKeys(order: KeyOrder, keys: readonly unknown[], low: number, edge: Edge): number {
  if (order.custom === undefined) {
    const { key } = edge;
    if (typeof key === 'number' && key === key) return searchNumbers(order, keys, low, edge);
    if (typeof key === 'string') return searchStrings(order, keys, low, edge);
  }
  return searchAny(order, keys, low, edge);
}

function searchAny(order: KeyOrder, keys: readonly unknown[], low: number, edge: Edge): number {
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (liesBefore(order, keys[middle], edge)) low = middle + 1;
    else high = middle;
  }
  return low;
}

// Numbers and strings have a loop each, so that V8 sees one type at each comparison.

function searchNumbers(order: KeyOrder, keys: readonly unknown[], low: number, edge: Edge): number {
  const { descending } = order;
  const wanted = edge.key as number;
  const tiesAreBelow = edge.afterTies !== descending;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const key = keys[middle];
    if (typeof key !== 'number') return searchAny(order, keys, low, edge);
    // NaN fails both tests, and is indeed below every number.
    const isAbove = tiesAreBelow ? key > wanted : key >= wanted;
    if (isAbove === descending) low = middle + 1;
    else high = middle;
  }
  return low;
}

function searchStrings(order: KeyOrder, keys: readonly unknown[], low: number, edge: Edge): number {
  const { descending } = order;
  const wanted = edge.key as string;
  const tiesAreBelow = edge.afterTies !== descending;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const key = keys[middle];
    if (typeof key !== 'string') return searchAny(order, keys, low, edge);
    const isAbove = tiesAreBelow ? key > wanted : key >= wanted;
    if (isAbove === descending) low = middle + 1;
    else high = middle;
  }
  return low;
}
