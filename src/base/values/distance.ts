import { ours } from './blame';
import { primitiveOf } from './instances';
import { isObject } from './kinds';
import { mustBe } from './must-be';
import { show } from './show';

/** What Temporal's instants and Firestore's Timestamp offer. Both are finer than a millisecond. */
interface FineInstant {
  readonly epochNanoseconds?: bigint;
  readonly epochMilliseconds?: number;
  readonly seconds: number;
  readonly nanoseconds?: number;
  toMillis?(): unknown;
}

/**
 * Where a key lies on a line, in milliseconds for an instant. A bigint counts millionths of that unit, so that
 * bigint keys and nanoseconds lose nothing.
 */
export type Point = number | bigint;

const MILLION = 1_000_000n;

/** Gives what is no `Point` for a key that has none. */
export function pointOf(key: unknown): unknown {
  let value = key;
  if (isObject(key)) {
    const instant = key as unknown as FineInstant;
    if (instant.epochNanoseconds !== undefined) return instant.epochNanoseconds;
    if (instant.toMillis && instant.nanoseconds !== undefined) {
      return BigInt(instant.seconds) * 1_000_000_000n + BigInt(instant.nanoseconds);
    }
    value = instant.toMillis?.() ?? instant.epochMilliseconds ?? primitiveOf(key);
  }
  return typeof value === 'bigint' ? value * MILLION : value;
}

/** The point of a key that has to have a finite one. */
export function finitePointOf(name: string, key: unknown, selectorName: string = 'by'): Point {
  const point = pointOf(key);
  if (typeof point === 'bigint' || Number.isFinite(point)) return point as Point;
  const [Kind, fix] =
    typeof point === 'number'
      ? [RangeError, 'Leave such rows out with where().']
      : [TypeError, `Convert it in ${selectorName}, as with Number() or new Date().`];
  throw ours(new Kind(mustBe(name, 'each key', 'a finite number, a valid Date or another instant', key, fix)));
}

/** An infinity stays as it is, which a bigint can be compared with. */
function inMillionths(point: Point): Point {
  if (typeof point === 'bigint' || !Number.isFinite(point)) return point;
  return BigInt(Math.trunc(point)) * MILLION + BigInt(Math.round((point % 1) * 1e6));
}

export function isBefore(a: Point, b: Point): boolean {
  return typeof a === typeof b ? a < b : inMillionths(a) < inMillionths(b);
}

export function plus(a: Point, b: Point): Point {
  if (typeof a === typeof b) return (a as number) + (b as number);
  const [first, second] = [inMillionths(a), inMillionths(b)];
  return typeof first === typeof second ? (first as bigint) + (second as bigint) : Number(first) + Number(second);
}

export function toNumber(point: Point): number {
  return typeof point === 'number' ? point : Number(point / MILLION) + Number(point % MILLION) / 1e6;
}

/** Rounding to the nearest could lift the last nanosecond of a minute into the next. */
export function toNumberBelow(point: Point): number {
  const nearest = toNumber(point);
  return isBefore(point, nearest) ? nearest - (Math.abs(nearest) * Number.EPSILON) / 2 : nearest;
}

/** How far apart two keys are. Bigints and nanoseconds are subtracted before any rounding. */
export function distanceBetween(name: string, key: unknown, other: unknown): number | bigint {
  const [a, b] = [measured(name, key), measured(name, other)];
  // Two equal infinities would give NaN.
  if (a === b) return 0;
  const distance = isBefore(a, b) ? plus(b, -a) : plus(a, -b);
  return typeof distance === 'bigint' && distance % MILLION === 0n ? distance / MILLION : toNumber(distance);
}

function measured(name: string, key: unknown): Point {
  const point = pointOf(key);
  if (typeof point === 'number' || typeof point === 'bigint') return point;
  throw ours(
    new TypeError(
      `${name}: no distance can be measured from ${show(key)}. Have the key selectors give numbers, bigints or Dates.`,
    ),
  );
}
