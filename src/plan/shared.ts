import { isObject } from '../base/values/kinds';
import type { Plan } from './node';

export const VERSION = '0.4.0';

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
