/** Anything that `from` accepts. A function is called anew for each run. */
export type Source<T> = Iterable<T> | Iterator<T> | ArrayLike<T> | (() => Iterable<T> | Iterator<T> | ArrayLike<T>);

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/** Elements that `fromAsync` can read. Those that are promises are awaited in turn. */
export type AsyncElements<T> =
  AsyncIterable<T> | AsyncIterator<T> | Iterable<Awaitable<T>> | Iterator<Awaitable<T>> | ArrayLike<Awaitable<T>>;

/** Anything that `fromAsync` accepts. A function is called anew for each run. */
export type AsyncSource<T> = Awaitable<AsyncElements<T>> | (() => Awaitable<AsyncElements<T>>);
