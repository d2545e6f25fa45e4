import { isObject } from '../base/values/kinds';
import type { Plan } from './node';

export const VERSION = '0.5.0';

/** The ESM and the CommonJS build of one version share plans. To another version a query is a plain iterable. */
export const PLAN: unique symbol = Symbol.for(`lazinq@${VERSION}`);

/** A method of `Query`, which gives its elements if the direct path can, and no deeper than it is told. */
export const DIRECT_ELEMENTS: unique symbol = Symbol('directElements');

export interface OffersElements {
  [DIRECT_ELEMENTS]?(depthLeft: number): Iterable<unknown> | undefined;
}

/** The plan of a `Query` or an `AsyncQuery` from either build, and `undefined` for any other value. */
export function planIn(value: unknown): Plan | undefined {
  const plan = isObject(value) ? (value[PLAN] as Plan | undefined) : undefined;
  return plan?.call === undefined ? undefined : plan;
}

// The fields of a query are under symbols, so that neither `Object.keys` nor JSON shows its rows. Private fields would
// fail behind a Proxy, and fields that are not enumerable are slow to make. V8 reads a symbol more slowly if the built
// file exports it, so only the main chunk should use ARRAY and PIPELINE.
export const OWN_PLAN: unique symbol = Symbol.for('lazinq.plan');
export const CONTEXT: unique symbol = Symbol.for('lazinq.context');
export const ARRAY: unique symbol = Symbol.for('lazinq.array');
export const PIPELINE: unique symbol = Symbol.for('lazinq.pipeline');
