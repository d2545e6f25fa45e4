/**
 * Stands where an element could, since `undefined` is an ordinary element.
 *
 * @example
 * const dropAll = defineOperator<number, never>({ name: 'dropAll', start: () => ({ accept: () => NOTHING }) });
 * from([1, 2]).pipe(dropAll).toArray(); // => []
 */
export const NOTHING: unique symbol = Symbol.for('lazinq.nothing');

/** The type of `NOTHING`. */
export type Nothing = typeof NOTHING;

/** For hot loops: V8 compares two values of unknown type through a call. */
export function isNothing(value: unknown): value is Nothing {
  return typeof value === 'symbol' && value === NOTHING;
}
