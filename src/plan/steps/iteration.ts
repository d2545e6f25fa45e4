import { atCallerOf, ours } from '../../base/values/blame';
import { isObject } from '../../base/values/kinds';
import { show } from '../../base/values/show';

export const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;

class LazyIterable<T> implements Iterable<T> {
  constructor(private readonly open: () => Iterator<T>) {}

  [Symbol.iterator](): Iterator<T> {
    return this.open();
  }
}

/** An iterable whose iterators `open` makes. V8 is very slow to make a literal with a symbol for a key. */
export function iterableOf<T>(open: () => Iterator<T>): Iterable<T> {
  return new LazyIterable(open);
}

/** An iterable that calls `open` each time it is iterated, and not before. */
export function deferred<T>(open: () => Iterable<T>): Iterable<T> {
  return new LazyIterable(() => open()[Symbol.iterator]());
}

export function badResult(name: string, result: unknown): TypeError {
  return ours(
    new TypeError(`${name}: what next() gives must be an object such as { value, done }, not ${show(result)}.`),
  );
}

/** `next()`, with the check that `for...of` makes. */
export function nextOf<T>(name: string, iterator: Iterator<T>): IteratorResult<T> {
  const result = iterator.next();
  if (!isObject(result) && typeof result !== 'function') throw badResult(name, result);
  return result;
}

/** An iterator that calls `open` at its first `next()`. It is lighter than a generator that delegates. */
export class DeferredIterator implements Iterator<unknown> {
  private inner: Iterator<unknown> | undefined = undefined;

  constructor(private readonly open: () => Iterable<unknown>) {}

  next(): IteratorResult<unknown> {
    try {
      if (this.inner === undefined) {
        this.inner = [].values(); // So that it stays ended if opening throws.
        this.inner = this.open()[Symbol.iterator]();
      }
      const result = nextOf('from', this.inner);
      const done = !!result.done;
      if (done) this.inner = [].values(); // A source that has ended is not closed.
      // An object of its own, since a source may write its next result over this one.
      return { value: done ? undefined : result.value, done } as IteratorResult<unknown>;
    } catch (error) {
      throw atCallerOf(DeferredIterator.prototype.next, error);
    }
  }

  return(value?: unknown): IteratorResult<unknown> {
    const { inner } = this;
    this.inner = [].values();
    inner?.return?.();
    return { done: true, value };
  }
}

// Makes it iterable, and gives it the iterator helpers where the runtime has them.
Object.setPrototypeOf(DeferredIterator.prototype, ITERATOR_PROTOTYPE);

/** Closes each iterator. The first error wins, and that is the run's own if it `failed`. */
export function closeAll(iterators: Iterable<{ return?(): unknown } | undefined>, failed: boolean): void {
  const errors: unknown[] = [];
  for (const iterator of iterators) {
    try {
      iterator?.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (!failed && errors.length > 0) throw errors[0];
}
