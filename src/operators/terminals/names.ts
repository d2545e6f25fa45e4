import * as terminals from './index';

function keysOf<Name extends string>(record: Record<Name, unknown>): Name[] {
  return Object.keys(record) as Name[];
}

/** The type of this is a plain union of names, which keeps the engine's types out of the published ones. */
export const TERMINAL_NAMES = keysOf(terminals);

/** The methods that run a query, by name. */
export type Terminal = (typeof TERMINAL_NAMES)[number];
