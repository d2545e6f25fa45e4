/** Stands where an element could, since `undefined` is an ordinary element. Shared by both builds. */
export const NOTHING: unique symbol = Symbol.for('lazinq.nothing');

/** For hot loops: V8 compares two values of unknown type through a call. */
export function isNothing(value: unknown): boolean {
  return typeof value === 'symbol' && value === NOTHING;
}
