import { sameValueZero, valueEquals } from './equality';
import { identityHash, valueHash } from './hash';

/** A rule of equality. Values that are equal must have the same hash. */
export interface EqualityComparer<T> {
  equals(a: T, b: T): boolean;
  hash(value: T): number | string;
}

/**
 * Compares arrays, plain objects and Dates by identity, as a native Set does.
 *
 * @example
 * from([{}, {}]).distinct(byIdentity).count(); // => 2
 */
export const byIdentity: EqualityComparer<unknown> = { equals: sameValueZero, hash: identityHash };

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
