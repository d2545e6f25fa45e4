const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;

/** An iterable that calls `open` each time it is iterated, and not before. */
export function deferred(open: () => Iterable<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: () => open()[Symbol.iterator]() };
}

/** An iterator that calls `open` at its first `next()`. It is lighter than a generator that delegates. */
export class DeferredIterator implements Iterator<unknown> {
  private inner: Iterator<unknown> | undefined = undefined;

  constructor(private readonly open: () => Iterable<unknown>) {}

  next(): IteratorResult<unknown> {
    if (this.inner === undefined) {
      this.inner = [].values(); // So that it stays ended if opening throws.
      this.inner = this.open()[Symbol.iterator]();
    }
    return this.inner.next();
  }

  return(value?: unknown): IteratorResult<unknown> {
    const { inner } = this;
    this.inner = [].values();
    inner?.return?.();
    return { done: true, value };
  }
}

// Makes it iterable, and gives it the iterator helpers where the engine has them.
Object.setPrototypeOf(DeferredIterator.prototype, ITERATOR_PROTOTYPE);

/** Gives `body`'s elements, and then closes whatever it left in `open`. The first error wins. */
export function* closing(open: Set<Iterator<unknown>>, body: Iterable<unknown>): Iterable<unknown> {
  const errors: unknown[] = [];
  try {
    yield* body;
  } catch (error) {
    errors.push(error);
  } finally {
    for (const iterator of open) {
      try {
        iterator.return?.();
      } catch (error) {
        errors.push(error);
      }
    }
    // eslint-disable-next-line no-unsafe-finally -- an early exit must report a failed close too
    if (errors.length > 0) throw errors[0];
  }
}

/** Opens `source`, and keeps its iterator in `open` for as long as it needs closing. */
export function tracked(open: Set<Iterator<unknown>>, source: Iterable<unknown>): IterableIterator<unknown> {
  const iterator = source[Symbol.iterator]();
  open.add(iterator);
  let ended = false;
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      if (ended) return { done: true, value: undefined };
      try {
        const result = iterator.next();
        if (result.done) ended = open.delete(iterator);
        return result;
      } catch (error) {
        ended = open.delete(iterator);
        throw error;
      }
    },
    return(value?: unknown) {
      ended = true;
      if (open.delete(iterator)) iterator.return?.();
      return { done: true, value };
    },
  };
}
