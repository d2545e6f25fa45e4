export { empty, from, generate, of, random, randomDouble, range, repeat, sequence } from './query/entries';
export { Query } from './query/query';
export { OrderedQuery } from './query/ordered-query';
export { SortedQuery } from './query/sorted-query';
export { MemoizedQuery } from './query/memoized-query';
export { Grouping, Lookup } from './query/grouping';
export { configure, type Settings } from './query/configure';
export type { AsOfOptions, Direction, OrderColumn, OrderOptions, Pipeable, Predicate, Source } from './query/types';
export type { KeySelector, Selector, TupleHint } from './plan/callbacks';
export type { Terminal } from './terminals/names';
export type { Page } from './operators/page';

export { fromAsync } from './async/entries';
export { AsyncQuery } from './async/async-query';
export { OrderedAsyncQuery } from './async/ordered-async-query';
export { SortedAsyncQuery } from './async/sorted-async-query';
export { MemoizedAsyncQuery } from './async/memoized-async-query';
export type {
  AsyncKeySelector,
  AsyncPipeable,
  AsyncSelector,
  AsyncSource,
  ChunkOptions,
  ConcurrencyOptions,
} from './async/types';

export { defineOperator } from './define/operator';
export { operatorTools, type OperatorTools } from './define/tools';
export type {
  AsyncOperator,
  Operator,
  OperatorDefinition,
  OperatorRun,
  OperatorStep,
  OtherSource,
  Positions,
  Waiting,
} from './define/types';
export { NOTHING, type Nothing } from './values/nothing';
export type { Awaitable } from './values/sources';

export { RingBuffer } from './collections/ring-buffer';
export { byIdentity, equalBy, type EqualityComparer, ignoreCase } from './values/comparers';
export { SortedList, type SortedListOptions } from './query/sorted-list';
export type { Bounds, SortOptions } from './values/bounds';
export { QueryError, type QueryErrorCode } from './values/errors';
export type { Comparer } from './values/order';
export type { Amount } from './values/total';
