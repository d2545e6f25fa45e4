export { empty, from, generate, of, random, randomDouble, range, repeat, sequence } from './query/entries';
export { Query } from './query/query';
export { OrderedQuery } from './query/ordered-query';
export { MemoizedQuery } from './query/memoized-query';
export { Grouping, Lookup } from './query/grouping';
export { configure, type Settings } from './query/configure';
export type { Direction, KeySelector, Predicate, Selector, Source, Terminal } from './query/types';

export { fromAsync } from './async/entries';
export { AsyncQuery } from './async/async-query';
export { OrderedAsyncQuery } from './async/ordered-async-query';
export { MemoizedAsyncQuery } from './async/memoized-async-query';
export type { AsyncKeySelector, AsyncSelector, AsyncSource, ChunkOptions, ConcurrencyOptions } from './async/types';

export { RingBuffer } from './collections/ring-buffer';
export { SortedList, type SortedListOptions } from './query/sorted-list';
export type { Bounds, SortOptions } from './values/bounds';
export { byIdentity, type EqualityComparer, ignoreCase } from './values/comparers';
export { QueryError, type QueryErrorCode } from './values/errors';
export type { Comparer } from './values/order';
