import type { Fields } from '../../base/values/kinds';

/**
 * A record to copy, by spreading, for each result. The copies share one shape, and since they own
 * every field already, assigning to one named `__proto__` sets that field and not the prototype.
 */
export function blankRecord(names: readonly string[], reserved?: string): Readonly<Fields> {
  const fields = reserved === undefined ? names : [reserved, ...names];
  return Object.fromEntries(fields.map((field) => [field, undefined]));
}
