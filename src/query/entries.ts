import { atCallerOf } from '../base/values/blame';
import { isPlainArray } from '../operators/sources/array';
import * as computed from '../operators/sources/computed';
import * as randoms from '../operators/sources/random';
import { type Build, invoke } from '../plan/call';
import { queryOn, SYNC } from './context';
import { Query } from './query';
import type { Source } from './types';

function begin<T>(name: string, build: Build, args: readonly unknown[]): Query<T> {
  try {
    return new Query(invoke(SYNC, name, build, undefined, args), SYNC);
  } catch (error) {
    throw atCallerOf(begin, error);
  }
}

/**
 * Starts a query on an iterable, an array-like, an iterator, or a function that returns one for each run.
 *
 * Cost: reads nothing. An array is counted and indexed, a Set or Map is counted, and an iterator can be run once.
 * @example
 * from(new Map([['a', 1]])).toArray(); // => [['a', 1]]
 */
export function from<T>(source: Source<T>): Query<T> {
  if (isPlainArray(source)) return new Query(undefined, SYNC, source);
  return source instanceof Query ? (source as Query<T>) : queryOn('from', source);
}

/**
 * Starts a query on its arguments.
 *
 * Cost: counted and indexed.
 * @example
 * of(1, 2).toArray(); // => [1, 2]
 */
export function of<T>(...items: T[]): Query<T>;
export function of<Mixed extends unknown[]>(...items: Mixed): Query<Mixed[number]>;
export function of(...items: unknown[]): unknown {
  return new Query(undefined, SYNC, items);
}

/**
 * Starts a query with no elements.
 *
 * Cost: counted and indexed.
 * @example
 * empty().count(); // => 0
 */
export function empty<T = never>(): Query<T> {
  return new Query(undefined, SYNC, []);
}

/**
 * Gives `count` numbers from `start`, `step` apart, where `count` may be `Infinity`.
 *
 * Cost: counted and indexed, and holds nothing.
 * @example
 * range(10, 3, 5).toArray(); // => [10, 15, 20]
 */
export function range(start: number, count: number, step?: number): Query<number> {
  return begin('range', computed.range, [start, count, step]);
}

/**
 * Gives the numbers from `start` to `endInclusive`, `step` apart, where counting down needs a negative step.
 *
 * Cost: counted and indexed, and holds nothing.
 * @example
 * sequence(3, 1, -1).toArray(); // => [3, 2, 1]
 */
export function sequence(start: number, endInclusive: number, step?: number): Query<number> {
  return begin('sequence', computed.sequence, [start, endInclusive, step]);
}

/**
 * Gives one value `count` times, or without end.
 *
 * Cost: counted and indexed, and holds nothing.
 * @example
 * repeat('a', 2).toArray(); // => ['a', 'a']
 */
export function repeat<T>(value: T, count?: number): Query<T> {
  return begin('repeat', computed.repeat, [value, count]);
}

/**
 * Gives `seed`, and then what `next` makes of each value, without end.
 *
 * Cost: streams.
 * @example
 * generate(1, (n) => n * 2).take(4).toArray(); // => [1, 2, 4, 8]
 */
export function generate<T>(seed: T, next: (previous: T) => T): Query<T> {
  return begin('generate', computed.generated, [seed, next]);
}

/**
 * Gives random integers from `min` to below `maxExclusive`, without end.
 *
 * Cost: streams, with one call of `rng` for each.
 * @example
 * random(1, 7, () => 0.5).take(2).toArray(); // => [4, 4]
 */
export function random(min: number, maxExclusive: number, rng?: () => number): Query<number> {
  return begin('random', randoms.random, [min, maxExclusive, rng]);
}

/**
 * Gives random numbers from 0 to below 1, without end.
 *
 * Cost: streams, with one call of `rng` for each.
 * @example
 * randomDouble().take(100).all((n) => n >= 0 && n < 1); // => true
 */
export function randomDouble(rng?: () => number): Query<number> {
  return begin('randomDouble', randoms.randomDouble, [rng]);
}
