/** Stands where an element could, since `undefined` is an ordinary element. Shared by both builds. */
export const NOTHING: unique symbol = Symbol.for('lazinq.nothing');
