import { instancesEqual } from './instances';
import { type Fields, isDate, isObject, isPlainObject } from './kinds';

/** Pairs compared before the walk starts to remember them, which only cycles and shared parts need. */
const UNTRACKED_PAIRS = 64;

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The default equality. It keeps its own stack, so depth is no limit. */
export function valueEquals(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return sameValueZero(a, b);
  if (a === b) return true;
  const pending: Fields[] = [];
  return surfacesMatch(a, b, pending) && (pending.length === 0 || pendingPairsMatch(pending));
}

/** `pending` holds the two sides of each pair in turn. */
function pendingPairsMatch(pending: Fields[]): boolean {
  let partners: Map<Fields, Set<Fields>> | undefined;
  for (let pairs = 0; pending.length > 0; pairs++) {
    const b = pending.pop() as Fields;
    const a = pending.pop() as Fields;
    if (pairs >= UNTRACKED_PAIRS) {
      partners ??= new Map();
      const met = partners.get(a) ?? new Set();
      if (met.has(b)) continue;
      met.add(b);
      partners.set(a, met);
    }
    if (!surfacesMatch(a, b, pending)) return false;
  }
  return true;
}

/** Compares one level, up to the first difference. */
function surfacesMatch(a: Fields, b: Fields, pending: Fields[]): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && elementsMatch(a, b, pending);
  if (isPlainObject(a)) return isPlainObject(b) && fieldsMatch(a, b, pending);
  if (isDate(a)) return isDate(b) && sameValueZero(+a, +b);
  return instancesEqual(a, b);
}

function elementsMatch(a: unknown[], b: unknown[], pending: Fields[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (!mayMatch(a[i], b[i], pending)) return false;
  }
  return true;
}

function fieldsMatch(a: Fields, b: Fields, pending: Fields[]): boolean {
  const names = Object.keys(a);
  const otherNames = Object.keys(b);
  if (names.length !== otherNames.length) return false;
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    const isShared = name === otherNames[i] || Object.prototype.propertyIsEnumerable.call(b, name);
    if (!isShared || !mayMatch(a[name], b[name], pending)) return false;
  }
  return true;
}

/** Leaves two objects in `pending`, to be compared later. */
function mayMatch(a: unknown, b: unknown, pending: Fields[]): boolean {
  if (sameValueZero(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  pending.push(a, b);
  return true;
}
