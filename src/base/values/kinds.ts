// These tests avoid `instanceof`, so that values from another realm pass them.

import { equalityMethodOf } from './instances';

/** A user's callback whose types no longer matter. */
export type Callback = (first?: unknown, second?: unknown) => unknown;

/** A value, or a gap that the numeric aggregates skip. */
export type Maybe<T> = T | null | undefined;

export type Fields = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** Whether it can equal another object: an array, a plain object, a Date, or an instance that compares by value. */
export function hasContents(value: unknown): boolean {
  if (!isObject(value)) return false;
  return Array.isArray(value) || isPlainObject(value) || isDate(value) || equalityMethodOf(value) !== undefined;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

export function isAsyncFunction(value: unknown): boolean {
  const tag = (value as Fields)[Symbol.toStringTag];
  return tag !== undefined && (tag === 'AsyncFunction' || tag === 'AsyncGeneratorFunction');
}

export function isWholeNumber(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** An array or a typed array. */
export function isIndexable(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && Symbol.iterator in value);
}

/** An observable or its observer, such as an RxJS Subject. Its `next` sends a value, and so must never be called. */
export function isObservable(value: Fields): boolean {
  return typeof value.subscribe === 'function' || typeof value.complete === 'function';
}
