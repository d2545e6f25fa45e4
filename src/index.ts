export { empty, from, generate, of, random, randomDouble, range, repeat, sequence } from './query/entries';
export { Query } from './query/query';
export { OrderedQuery } from './query/ordered-query';
export { SortedQuery } from './query/sorted-query';
export { MemoizedQuery } from './query/memoized-query';
export { Grouping, Lookup } from './query/grouping';
export { configure, type Settings } from './query/configure';
export type {
  AsOfOptions,
  Direction,
  OrderColumn,
  OrderOptions,
  Pipeable,
  Predicate,
  SelectOptions,
  Source,
} from './query/types';
export type { KeySelector, Selector, TupleHint } from './plan/callbacks';
export type { Terminal } from './operators/terminals/names';
export type { Page } from './operators/terminals/page';

export { fromAsync } from './async/entries';
export { defineSource } from './async/requests/define-source';
export type { CountRequest, ReadRequest, SourceAbility, SourceDefinition, SourceRun } from './async/requests/types';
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

export { defineOperator } from './operators/define/operator';
export { operatorTools, type OperatorTools } from './operators/define/tools';
export type {
  AsyncOperator,
  Operator,
  OperatorDefinition,
  OperatorRun,
  OperatorStep,
  OtherSource,
  Positions,
  Waiting,
} from './operators/define/types';
export { NOTHING, type Nothing } from './base/values/nothing';
export type { Awaitable } from './base/values/sources';

export { RingBuffer } from './base/collections/ring-buffer';
export { byIdentity, equalBy, type EqualityComparer, ignoreCase } from './base/values/comparers';
export { SortedList, type SortedListOptions } from './query/sorted-list/sorted-list';
export type { AssumeSortedOptions, Bounds, SortOptions } from './base/values/bounds';
export { QueryError, type QueryErrorCode } from './base/values/errors';
export type { Comparer } from './base/values/order';
export type { Amount } from './base/values/total';
