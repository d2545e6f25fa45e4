import { isWholeNumber } from '../../base/values/kinds';
import { badArgument, type Caller } from './caller';

export function numberArg(
  caller: Caller,
  value: unknown,
  role: string,
  wanted: string,
  accepts: (value: number) => boolean,
): number {
  if (typeof value === 'number' && accepts(value)) return value;
  throw badArgument(caller, role, wanted, value, typeof value === 'number' ? RangeError : TypeError);
}

export function finiteArg(caller: Caller, value: unknown, role: string): number {
  return numberArg(caller, value, role, 'a finite number', Number.isFinite);
}

/** A position: fractions are cut off, and infinities are allowed. */
export function positionArg(caller: Caller, value: unknown, role: string): number {
  return Math.trunc(numberArg(caller, value, role, 'a number', (n) => !Number.isNaN(n))) + 0;
}

/** How many to take or skip: a negative count is 0. */
export function countArg(caller: Caller, value: unknown): number {
  return Math.max(0, positionArg(caller, value, 'the count'));
}

export function sizeArg(caller: Caller, value: unknown, role: string): number {
  return numberArg(caller, value, role, 'a whole number of at least 1', (n) => Number.isInteger(n) && n >= 1);
}

export function lengthArg(caller: Caller, value: unknown, role: string): number {
  const wanted = 'a whole number from 0 to Number.MAX_SAFE_INTEGER, or Infinity';
  return numberArg(caller, value, role, wanted, (n) => n === Infinity || isWholeNumber(n));
}

export function wholeNumberArg(caller: Caller, value: unknown, role: string, least: number): number {
  return numberArg(caller, value, role, `a whole number of at least ${least}`, (n) => isWholeNumber(n) && n >= least);
}

/** How far apart two keys may be. */
export function distanceArg(caller: Caller, value: unknown, role: string): number | bigint {
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  if (isNumeric && value >= 0) return value;
  const wanted = 'a number or a bigint from 0, in milliseconds for times';
  throw badArgument(caller, role, wanted, value, isNumeric ? RangeError : TypeError);
}
