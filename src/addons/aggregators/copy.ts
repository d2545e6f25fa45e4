import { isIndexable, isObject, isPlainObject } from '../../base/values/kinds';

/** A copy of an array, a typed array, a Set or a Map, with `copyValue` for a Map's values. Anything else stays as it is. */
function copyOfCollection(value: unknown, copyValue: (value: unknown) => unknown = (same) => same): unknown {
  if (Array.isArray(value)) return value.slice();
  // A Buffer's own slice shares its memory.
  if (isIndexable(value)) return Uint8Array.prototype.slice.call(value);
  const kind = isObject(value) ? value.constructor?.name : undefined;
  if (kind === 'Set') return new Set(value as Set<unknown>);
  if (kind === 'Map')
    return new Map(Array.from(value as Map<unknown, unknown>, ([key, held]) => [key, copyValue(held)]));
  return value;
}

/**
 * Copies a collection or a plain object, and the collections directly in a Map or in that object.
 * What lies deeper may well be the user's rows, which must keep their identity.
 */
export function copyOfTotal(total: unknown): unknown {
  if (!isObject(total) || !isPlainObject(total)) return copyOfCollection(total, copyOfCollection);
  const copy = { ...total };
  for (const field of Object.keys(copy)) copy[field] = copyOfCollection(copy[field]);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(total));
}
