import { ours } from '../../base/values/blame';
import { QueryError } from '../../base/values/errors';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import { badArgument } from '../arguments/caller';

// A terminal that may have no answer holds a fallback, which is NOTHING unless it is the OrDefault form.

function noElements(name: string, what: string, fix: string = `use ${name}OrDefault()`): QueryError {
  return ours(new QueryError('NO_ELEMENTS', `${name}: ${what}. To allow that ${fix}.`));
}

/** For `first`, `last`, `single` and `elementAt`, which were `given` a predicate or an index. */
export function notFound(name: string, given: unknown): QueryError {
  if (typeof given !== 'number') return noElements(name, given ? 'no element matches' : 'there are no elements');
  const message = `elementAt: there is no element at ${given}. To allow that use elementAtOrDefault().`;
  return ours(new QueryError('OUT_OF_RANGE', message));
}

export function elementOr<T, D>({ name, args }: Call, found: T | Nothing, fallback: D | Nothing): T | D {
  if (found !== NOTHING) return found;
  if (fallback !== NOTHING) return fallback;
  throw notFound(name, args[0]);
}

export function moreThanOne(name: string): QueryError {
  return ours(new QueryError('MORE_THAN_ONE', `${name}: more than one element fits. To allow that use first().`));
}

export function noSeed(): QueryError {
  return noElements('aggregate', 'there are no elements', 'pass a seed');
}

/** For the terminals that pass over null and undefined, of which they met `skipped`. */
export function noValue<D>(name: string, skipped: number, fallback: D | Nothing): D {
  if (fallback !== NOTHING) return fallback;
  if (skipped === 0) throw noElements(name, 'there are no elements');
  throw noElements(name, `${skipped === 1 ? 'the only value is' : `all ${skipped} values are`} null or undefined`);
}

export function isLoneDefault(first: unknown, second: unknown): boolean {
  return typeof first !== 'function' && second === undefined;
}

/** Reads `(callback?, default?)`, or a default alone if it is not a function. */
export function callbackAndDefault(first: unknown, second: unknown): [callback: unknown, fallback: unknown] {
  return isLoneDefault(first, second) ? [undefined, first] : [first, second];
}

/** The forms that throw take a comparer in this place, which must not pass for a default. */
export function valueDefaultArg(call: Call, fallback: unknown): unknown {
  if (typeof fallback !== 'function') return fallback;
  throw badArgument(call, 'the default', 'a value (a comparer comes after it)', fallback);
}
