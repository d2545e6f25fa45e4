import { type Fields, isDate, isObject, isPlainObject } from './kinds';

/** Pairs compared before the walk starts to remember them, which only cycles and shared parts need. */
const UNTRACKED_PAIRS = 64;

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The default equality. It keeps its own stack, so depth is no limit. */
export function valueEquals(a: unknown, b: unknown): boolean {
  if (!isObject(a)) return sameValueZero(a, b);
  const pending = [a, b];
  let met: Map<unknown, Set<unknown>> | undefined;
  for (let pairs = 0; pending.length > 0;) {
    b = pending.pop();
    a = pending.pop();
    if (sameValueZero(a, b) || met?.get(a)?.has(b)) continue;
    if (!isObject(a) || !isObject(b) || !surfacesMatch(a, b, pending)) return false;
    if (++pairs > UNTRACKED_PAIRS) (met ??= new Map()).set(a, (met.get(a) ?? new Set()).add(b));
  }
  return true;
}

/** Compares one level, and leaves the pairs below it in `pending`. */
function surfacesMatch(a: Fields, b: Fields, pending: unknown[]): boolean {
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) pending.push(a[i], b[i]);
    return true;
  }
  if (!isPlainObject(a)) return isDate(a) && isDate(b) && sameValueZero(+a, +b);
  const keys = Object.keys(a);
  if (!isPlainObject(b) || keys.length !== Object.keys(b).length) return false;
  for (const key of keys) {
    if (!Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    pending.push(a[key], b[key]);
  }
  return true;
}
