import type { AsyncSource, Awaitable } from '../base/values/sources';
import type { AsyncOperator } from '../operators/define/types';
import type { KeySelector, Selector } from '../plan/callbacks';

export type { AsyncSource, Awaitable } from '../base/values/sources';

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
  /** Whether a call's error ends the run at once, as it does by default, or in its turn, after the results before it. */
  errors?: 'immediate' | 'inOrder';
}

/** The options of the async `chunk`. */
export interface ChunkOptions {
  /** How long the first element of a chunk may wait for the rest. */
  maxWaitMs?: number;
}

/** What the `pipe` of an `AsyncQuery` takes: an operator, or a function from elements to elements. */
export type AsyncPipeable<In, Out> = AsyncOperator<In, Out> | ((elements: AsyncIterable<In>) => AsyncSource<Out>);
