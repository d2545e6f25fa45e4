import { QueryError } from './errors';

/** Stages in a chain, and levels in a sort key. Each level costs stack frames in a run. */
export const MAX_DEPTH = 1024;

/** V8 ends the process, with no error to catch, when an array grows a little past this. */
export const MAX_ARRAY_LENGTH = 100_000_000;

/** V8's Map and Set hold no more. */
export const MAX_KEYS = 2 ** 24;

export function checkDepth(name: string, depth: number, what: string = 'the query'): void {
  if (depth > MAX_DEPTH) {
    throw new QueryError('TOO_DEEP', `${name}: ${what} is nested past the limit of ${MAX_DEPTH}.`);
  }
}

/** Call before adding a new key to a table that holds `size` keys. */
export function checkRoomForKey(name: string, size: number): void {
  if (size >= MAX_KEYS) {
    throw new QueryError('TOO_LARGE', `${name}: more than ${MAX_KEYS} distinct keys. Split the input by key.`);
  }
}
