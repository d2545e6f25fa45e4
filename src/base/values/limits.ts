import { ours } from './blame';
import { QueryError } from './errors';

/** Stages in a chain, and levels in a sort key. Each level costs stack frames in a run. */
export const MAX_DEPTH = 1024;

/** What an operator from `defineOperator` counts for in that. Its generator takes several stack frames. */
export const DEFINED_OPERATOR_DEPTH = 8;

/** V8 ends the process, with no error to catch, when an array grows a little past this. */
export const MAX_ARRAY_LENGTH = 100_000_000;

/** V8's Map and Set hold no more. */
export const MAX_KEYS = 2 ** 24;

/** V8 sorts an object's properties again for each one that is added past 2 ** 23. */
export const MAX_PROPERTIES = 8_000_000;

export function checkDepth(name: string, depth: number, what: string = 'the query'): void {
  if (depth > MAX_DEPTH) {
    throw ours(new QueryError('TOO_DEEP', `${name}: ${what} is nested past the limit of ${MAX_DEPTH}.`));
  }
}

/** Call before adding a new key to a table that holds `size` keys. */
export function checkRoomForKey(name: string, size: number, limit: number = MAX_KEYS): void {
  if (size >= limit) {
    throw ours(new QueryError('TOO_LARGE', `${name}: more than ${limit} distinct keys. Split the input by key.`));
  }
}

export function tooManyElements(name: string): QueryError {
  return ours(
    new QueryError('TOO_LARGE', `${name}: an array holds at most ${MAX_ARRAY_LENGTH} elements. Use take() first.`),
  );
}

/** Call before adding to a list that holds `length` elements. */
export function checkRoom(name: string, length: number): void {
  if (length >= MAX_ARRAY_LENGTH) throw tooManyElements(name);
}

/** Adds to a list that may grow with the input. Storing by index is inlined whatever the list holds, and `push` is not. */
export function append<T>(name: string, list: T[], item: T): void {
  const { length } = list;
  if (length >= MAX_ARRAY_LENGTH) throw tooManyElements(name);
  list[length] = item;
}
