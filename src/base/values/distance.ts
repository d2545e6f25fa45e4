import { ours } from './blame';
import { primitiveOf } from './instances';
import { isObject } from './kinds';
import { show } from './show';

/** What Temporal's instants and Firestore's Timestamp offer. Both are finer than a millisecond. */
interface FineInstant {
  readonly epochNanoseconds?: bigint;
  readonly seconds: number;
  readonly nanoseconds?: number;
  readonly toMillis?: unknown;
}

function nanosecondsOf(key: unknown): bigint | undefined {
  if (!isObject(key)) return undefined;
  const instant = key as unknown as FineInstant;
  if (!instant.toMillis || instant.nanoseconds === undefined) return instant.epochNanoseconds;
  return BigInt(instant.seconds) * 1_000_000_000n + BigInt(instant.nanoseconds);
}

/** An instant's milliseconds, with their fraction, or any other object's primitive value. */
export function numberIn(key: unknown): unknown {
  if (!isObject(key)) return key;
  const nanoseconds = nanosecondsOf(key);
  if (nanoseconds !== undefined) return Number(nanoseconds) / 1e6;
  return typeof key.toMillis === 'function' ? key.toMillis() : (key.epochMilliseconds ?? primitiveOf(key));
}

function positionOf(name: string, key: unknown): number | bigint {
  const position = numberIn(key);
  if (typeof position === 'number' || typeof position === 'bigint') return position;
  throw ours(
    new TypeError(
      `${name}: no distance can be measured from ${show(key)}. Have the key selectors give numbers, bigints or Dates.`,
    ),
  );
}

/** How far apart two keys are, in milliseconds for instants. Bigints and nanoseconds are subtracted before any rounding. */
export function distanceBetween(name: string, key: unknown, other: unknown): number | bigint {
  const fine = nanosecondsOf(key);
  const otherFine = nanosecondsOf(other);
  if (fine !== undefined && otherFine !== undefined) return Math.abs(Number(fine - otherFine)) / 1e6;
  const a = positionOf(name, key);
  const b = positionOf(name, other);
  if (typeof a === 'bigint' && typeof b === 'bigint') return a < b ? b - a : a - b;
  // Two equal infinities would give NaN.
  return a === b ? 0 : Math.abs(Number(a) - Number(b));
}
