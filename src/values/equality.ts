import { type Fields, isDate, isObject, isPlainObject } from './kinds';

/** Pairs compared before the walk starts to remember them, which only cycles and shared parts need. */
const UNTRACKED_PAIRS = 64;

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The default equality. It keeps its own stack, so depth is no limit. */
export function valueEquals(a: unknown, b: unknown): boolean {
  if (!isObject(a)) return sameValueZero(a, b);
  const pending: unknown[] = [];
  let met: Map<unknown, Set<unknown>> | undefined;
  if (!mayMatch(a, b, pending)) return false;
  for (let pairs = 0; pending.length > 0; pairs++) {
    b = pending.pop();
    a = pending.pop();
    if (met?.get(a)?.has(b)) continue;
    if (!surfacesMatch(a as Fields, b as Fields, pending)) return false;
    if (pairs > UNTRACKED_PAIRS) (met ??= new Map()).set(a, (met.get(a) ?? new Set()).add(b));
  }
  return true;
}

/** Compares one level, up to the first difference. */
function surfacesMatch(a: Fields, b: Fields, pending: unknown[]): boolean {
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!mayMatch(a[i], b[i], pending)) return false;
    return true;
  }
  if (!isPlainObject(a)) return isDate(a) && isDate(b) && sameValueZero(+a, +b);
  const keys = Object.keys(a);
  const otherKeys = isPlainObject(b) ? Object.keys(b) : undefined;
  if (keys.length !== otherKeys?.length) return false;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key !== otherKeys[i] && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    if (!mayMatch(a[key], b[key], pending)) return false;
  }
  return true;
}

/** Leaves two objects in `pending`, to be compared later. */
function mayMatch(a: unknown, b: unknown, pending: unknown[]): boolean {
  return sameValueZero(a, b) || (isObject(a) && isObject(b) && pending.push(a, b) > 0);
}
