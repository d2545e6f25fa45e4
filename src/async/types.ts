import type { KeySelector, Selector } from '../query/types';

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/** Elements that `fromAsync` can read. Those that are promises are awaited in turn. */
export type AsyncElements<T> =
  AsyncIterable<T> | AsyncIterator<T> | Iterable<Awaitable<T>> | Iterator<Awaitable<T>> | ArrayLike<Awaitable<T>>;

/** Anything that `fromAsync` accepts. A function is called anew for each run. */
export type AsyncSource<T> = Awaitable<AsyncElements<T>> | (() => Awaitable<AsyncElements<T>>);

/** A `Selector` whose answer is awaited if it is a promise. */
export type AsyncSelector<T, R> = Selector<T, Awaitable<R>>;

/** A `KeySelector` whose answer is awaited if it is a promise. */
export type AsyncKeySelector<T, K> = KeySelector<T, Awaitable<K>>;

/** The options of `selectConcurrent`. */
export interface ConcurrencyOptions {
  /** The most elements that are being worked on, or whose results wait to be read. */
  concurrency: number;
  /** Whether results keep the order of their elements, as they do by default, or come as they finish. */
  ordered?: boolean;
}

/** The options of the async `chunk`. */
export interface ChunkOptions {
  /** How long the first element of a chunk may wait for the rest. */
  maxWaitMs?: number;
}
