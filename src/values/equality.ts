import { type Fields, isDate, isObject, isPlainObject } from './kinds';

/** Pairs compared before the walk starts to remember them, which only cycles and shared parts need. */
const UNTRACKED_PAIRS = 64;

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The default equality. It keeps its own stack, so depth is no limit. */
export function valueEquals(a: unknown, b: unknown): boolean {
  if (!isObject(a) || a === b) return sameValueZero(a, b);
  const pending: unknown[] = [];
  let met: Map<unknown, Set<unknown>> | undefined;
  for (let pairs = 0; ; pairs++) {
    if (!met?.get(a)?.has(b) && !surfacesMatch(a as Fields, b, pending)) return false;
    if (pending.length === 0) return true;
    if (pairs > UNTRACKED_PAIRS) {
      met ??= new Map();
      met.set(a, (met.get(a) ?? new Set()).add(b));
    }
    b = pending.pop();
    a = pending.pop();
  }
}

/** Compares one level, and leaves the pairs of objects below it in `pending`. */
function surfacesMatch(a: Fields, b: unknown, pending: unknown[]): boolean {
  if (!isObject(b)) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!mayMatch(a[i], b[i], pending)) return false;
    return true;
  }
  if (!isPlainObject(a)) return isDate(a) && isDate(b) && sameValueZero(+a, +b);
  if (!isPlainObject(b)) return false;
  const keys = Object.keys(a);
  const otherKeys = Object.keys(b);
  if (keys.length !== otherKeys.length) return false;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key !== otherKeys[i] && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    if (!mayMatch(a[key], b[key], pending)) return false;
  }
  return true;
}

function mayMatch(a: unknown, b: unknown, pending: unknown[]): boolean {
  if (sameValueZero(a, b)) return true;
  if (!isObject(a)) return false;
  pending.push(a, b);
  return true;
}
