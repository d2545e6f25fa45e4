import { sameValueZero, valueEquals } from './equality';
import { identityHash, valueHash } from './hash';
import { isAsyncFunction, isMissing, isObject } from './kinds';
import { show } from './show';

/** A rule of equality. Values that are equal must have the same hash. */
export interface EqualityComparer<T> {
  equals(a: T, b: T): boolean;
  hash(value: T): number | string;
}

/** What a table files a key under: a primitive, whatever the comparer's `hash` returns. */
export function hashWith(comparer: EqualityComparer<unknown>, key: unknown): unknown {
  const hash: unknown = comparer.hash(key);
  return isObject(hash) || typeof hash === 'function' ? valueHash(hash) : (hash ?? 0);
}

/** Shared by both builds. It is on `equals`, so a copy of `byIdentity` with another `equals` does not have it. */
const IDENTITY = Symbol.for('lazinq.byIdentity');

const isIdentical = /* @__PURE__ */ Object.assign((a: unknown, b: unknown) => sameValueZero(a, b), {
  [IDENTITY]: true,
});

/** Whether a native Map compares keys as this comparer does. */
export function isByIdentity(comparer: EqualityComparer<unknown>): boolean {
  return IDENTITY in comparer.equals;
}

/**
 * Compares all objects by identity, as a native Set does.
 *
 * @example
 * from([{}, {}]).distinct(byIdentity).count(); // => 2
 */
export const byIdentity: EqualityComparer<unknown> = { equals: isIdentical, hash: identityHash };

/** On the `equals` of an `equalBy`: what it compares of a value. */
const CONTENTS = Symbol.for('lazinq.equalBy');

type ContentsOf = (value: unknown) => unknown;

/** For an `equalBy`, a function whose answers a table may hash in its own way. */
export function contentsComparedBy(comparer: EqualityComparer<unknown>): ContentsOf | undefined {
  return (comparer.equals as { [CONTENTS]?: ContentsOf })[CONTENTS];
}

function foldCase(value: unknown): unknown {
  // Both ways, because some letters meet only in lower case and some only in upper.
  return typeof value === 'string' ? value.toLowerCase().toUpperCase() : value;
}

/**
 * Compares strings without regard to case, the same in every locale.
 *
 * @example
 * from(['Oslo', 'OSLO', 'Rome']).distinct(ignoreCase).toArray(); // => ['Oslo', 'Rome']
 */
export const ignoreCase: EqualityComparer<string | null | undefined> = {
  equals: (a, b) => valueEquals(foldCase(a), foldCase(b)),
  hash: (value) => valueHash(foldCase(value)),
};

/**
 * Makes a comparer that holds values equal when their keys are, and never asks for the key of null or undefined.
 *
 * Cost: one call of `key` for each hash, and two for each comparison.
 *
 * @example
 * of({ id: 1, seen: 5 }, null, { id: 1, seen: 6 }).distinct(equalBy((user) => user.id)).count(); // => 2
 */
export function equalBy<T>(key: (value: T) => unknown): EqualityComparer<T | null | undefined> {
  if (typeof key !== 'function') throw new TypeError(`equalBy: the key must be a function, not ${show(key)}.`);
  if (isAsyncFunction(key)) {
    throw new TypeError(`equalBy: the key must be a sync function, not ${show(key)}. Await it in a key selector.`);
  }
  type Value = T | null | undefined;
  const contentsOf = (value: Value): unknown => (isMissing(value) ? 0 : key(value));
  const equals = (a: Value, b: Value): boolean =>
    isMissing(a) || isMissing(b) ? a === b : valueEquals(key(a), key(b));
  return { equals: Object.assign(equals, { [CONTENTS]: contentsOf }), hash: (value) => valueHash(contentsOf(value)) };
}
