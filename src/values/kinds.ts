// These tests avoid `instanceof`, so that values from another realm pass them.

export type Callback = (first?: unknown, second?: unknown) => unknown;

export type Fields = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** An array, a plain object or a Date: the objects that are equal by what they hold. */
export function hasContents(value: unknown): boolean {
  return isObject(value) && (Array.isArray(value) || isPlainObject(value) || isDate(value));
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
