import { isObject } from './kinds';

// An error of ours is made deep in a run, where the ten frames that Node keeps are all ours. So it is marked, and gets
// a new stack on its way out, from the user's call. An error from a callback has no mark, and is never touched.

/** Shared by both builds. */
const MARK = Symbol.for('lazinq.ownError');

interface Marked extends Error {
  [MARK]?: { readonly message: string; readonly columns: string[] };
}

/** Only V8 is sure to have it. */
const captureStackTrace = (Error as { captureStackTrace?(error: Error, above?: unknown): void }).captureStackTrace;

function isMarked(error: unknown): error is Required<Marked> {
  return isObject(error) && Object.hasOwn(error, MARK);
}

/** Marks an error as one that lazinq has made. */
export function ours<E extends Error>(error: E): E {
  return Object.defineProperty(error, MARK, { value: { message: error.message, columns: [] }, configurable: true });
}

/** Names the column of a report in an error of ours. A column inside `groupedBy` reads `outer.inner`. */
export function inColumn(error: unknown, column: string | undefined): unknown {
  if (column === undefined || !isMarked(error)) return error;
  const { message, columns } = error[MARK];
  columns.unshift(column);
  error.message = `${message} (in the column '${columns.join('.')}')`;
  return error;
}

/**
 * Starts the stack of an error of ours at the caller of `entry`, a function that is running now. It does so once: to
 * an outer query, an error from a query inside its callback is that callback's.
 */
export function atCallerOf(entry: unknown, error: unknown): unknown {
  if (!isMarked(error)) return error;
  delete (error as Marked)[MARK];
  captureStackTrace?.(error, entry);
  // Bun drops the frame of a function that ends in a call. With `entry` gone it keeps no frame at all.
  if (!/\n +at /.test(error.stack ?? '')) captureStackTrace?.(error);
  return error;
}
