/** A sync or an async iterator. */
export interface Cursor {
  next(): IteratorResult<unknown> | PromiseLike<IteratorResult<unknown>>;
  return?(): unknown;
  /** Hands over the elements that `next()` would give with no wait, so that a loop can take them at once. */
  takeReady?(): readonly unknown[];
  /** Ends a pending `next()`, where `return()` would wait for it. */
  interrupt?(): void;
  /** Stops reading, and leaves the source open for its other readers. */
  leave?: (() => unknown) | undefined;
}

/** The elements that a step gives for one of its own. Only an async run opens a source as a cursor. */
export type Expansion<T> = Iterable<T> | Cursor;
