// Compiled and never run. Each overload of 0.2.0 is called with all its arguments, and then with its type
// arguments and without the optional ones.
import { expectTypeOf } from 'expect-type';
import type * as lazinq from 'lazinq';
import type {
  AsyncQuery,
  Grouping,
  Lookup,
  MemoizedAsyncQuery,
  MemoizedQuery,
  OrderedAsyncQuery,
  OrderedQuery,
  Query,
} from 'lazinq';
import {
  byIdentity,
  configure,
  empty,
  from,
  fromAsync,
  generate,
  ignoreCase,
  of,
  QueryError,
  random,
  randomDouble,
  range,
  repeat,
  RingBuffer,
  sequence,
} from 'lazinq';
import { type EventKind, type Trace, trace, type TraceEvent, type TraceOptions, type TraceStage } from 'lazinq/trace';

// The types as 0.2.0 had them, so that a parameter which comes to take less is noticed.
type AsyncElements<T> =
  AsyncIterable<T> | AsyncIterator<T> | Iterable<Awaitable<T>> | Iterator<Awaitable<T>> | ArrayLike<Awaitable<T>>;
type AsyncKeySelector<T, K> = KeySelector<T, Awaitable<K>>;
type AsyncSelector<T, R> = Selector<T, Awaitable<R>>;
type AsyncSource<T> = Awaitable<AsyncElements<T>> | (() => Awaitable<AsyncElements<T>>);
type Awaitable<T> = T | PromiseLike<T>;
type ByKey<K extends PropertyKey, V> = string extends K
  ? Record<K, V>
  : number extends K
    ? Record<K, V>
    : Partial<Record<K, V>>;
interface ChunkOptions {
  maxWaitMs?: number;
}
type Comparer<T> = (a: T, b: T) => number;
interface ConcurrencyOptions {
  concurrency: number;
  ordered?: boolean;
}
type Direction = 'asc' | 'desc';
interface EqualityComparer<T> {
  equals(a: T, b: T): boolean;
  hash(value: T): number | string;
}
type KeySelector<T, K> = (element: T) => K;
type Maybe<T> = T | null | undefined;
type Narrowed<T, Wanted> = T extends Wanted ? (unknown extends T ? Wanted : T) : Wanted extends T ? Wanted : never;
type NotCallable<D> = D & (D extends TypeByName['function'] ? never : unknown);
type Passing<Test> = Test extends keyof TypeByName
  ? TypeByName[Test]
  : Test extends StringConstructor | NumberConstructor | BooleanConstructor
    ? ReturnType<Test>
    : Test extends ArrayConstructor
      ? unknown[]
      : Test extends abstract new (...args: never[]) => infer Instance
        ? Instance
        : never;
type Predicate<T> = (element: T, index: number) => unknown;
type QueryErrorCode =
  | 'NO_ELEMENTS'
  | 'MORE_THAN_ONE'
  | 'OUT_OF_RANGE'
  | 'DUPLICATE_KEY'
  | 'INVALID_CAST'
  | 'SOURCE_CONSUMED'
  | 'DISPOSED'
  | 'ENDLESS'
  | 'TOO_LARGE'
  | 'TOO_DEEP';
type Selector<T, R> = (element: T, index: number) => R;
interface Settings {
  compile?: boolean;
}
type Source<T> = Iterable<T> | Iterator<T> | ArrayLike<T> | (() => Iterable<T> | Iterator<T> | ArrayLike<T>);
type Terminal =
  | `to${'Array' | 'Set' | 'Map' | 'Object' | 'Lookup' | 'DelimitedString'}`
  | `${'first' | 'last' | 'single' | 'elementAt'}${'' | 'OrDefault'}`
  | `${'min' | 'max'}${'' | 'By'}`
  | ('partition' | 'forEach' | 'materialize' | 'aggregate' | 'sum' | 'average')
  | ('count' | 'any' | 'all' | 'atLeast' | 'atMost' | 'exactly' | 'countBetween')
  | ('contains' | 'indexOf' | 'findIndex' | 'findLastIndex' | 'sequenceEqual');
type TerminalArgument<T> = Selector<T, unknown> | NonNullable<unknown> | null | undefined;
interface TypeByName {
  bigint: bigint;
  boolean: boolean;
  function: (...args: never[]) => unknown;
  number: number;
  object: object;
  string: string;
  symbol: symbol;
  undefined: undefined;
}

// One type for each type parameter.
type T = { element: string };
type S = T & { narrowed: true };
type U = { second: string };
type V = { third: string };
type A = { total: string };
type D = { fallback: string };
type E = { projected: string };
type R = { result: string };
type K = string;
type Test = 'object';
type Mixed = [T, number];

/** A value of that type. */
declare function a<Type>(): Type;
declare const query: Query<T>;
declare const stream: AsyncQuery<T>;
declare const ordered: OrderedQuery<T>;
declare const orderedStream: OrderedAsyncQuery<T>;
declare const memoized: MemoizedQuery<T>;
declare const memoizedStream: MemoizedAsyncQuery<T>;
declare const grouping: Grouping<K, T>;
declare const lookup: Lookup<K, T>;
const ring = new RingBuffer<T>(1);
const error = new QueryError(a<QueryErrorCode>(), 'message');

// The exported types still take what they took.
expectTypeOf<AsyncKeySelector<T, K>>().toExtend<lazinq.AsyncKeySelector<T, K>>();
expectTypeOf<AsyncSelector<T, R>>().toExtend<lazinq.AsyncSelector<T, R>>();
expectTypeOf<AsyncSource<T>>().toExtend<lazinq.AsyncSource<T>>();
expectTypeOf<ChunkOptions>().toExtend<lazinq.ChunkOptions>();
expectTypeOf<Comparer<T>>().toExtend<lazinq.Comparer<T>>();
expectTypeOf<ConcurrencyOptions>().toExtend<lazinq.ConcurrencyOptions>();
expectTypeOf<Direction>().toExtend<lazinq.Direction>();
expectTypeOf<EqualityComparer<T>>().toExtend<lazinq.EqualityComparer<T>>();
expectTypeOf<KeySelector<T, K>>().toExtend<lazinq.KeySelector<T, K>>();
expectTypeOf<Predicate<T>>().toExtend<lazinq.Predicate<T>>();
expectTypeOf<QueryErrorCode>().toExtend<lazinq.QueryErrorCode>();
expectTypeOf<Selector<T, R>>().toExtend<lazinq.Selector<T, R>>();
expectTypeOf<Settings>().toExtend<lazinq.Settings>();
expectTypeOf<Source<T>>().toExtend<lazinq.Source<T>>();
expectTypeOf<Terminal>().toExtend<lazinq.Terminal>();
expectTypeOf<lazinq.Comparer<T>>().toExtend<Comparer<T>>();
expectTypeOf<lazinq.EqualityComparer<T>>().toExtend<EqualityComparer<T>>();
expectTypeOf(byIdentity).toExtend<EqualityComparer<unknown>>();
expectTypeOf(ignoreCase).toExtend<EqualityComparer<Maybe<string>>>();
expectTypeOf(error).toExtend<Error>();

// Traces
type Kind = 'start' | 'open' | 'pull' | 'read' | 'call' | 'pass' | 'drop' | 'buffer' | 'close' | 'result';
expectTypeOf<Kind>().toExtend<EventKind>();
expectTypeOf<{ limit?: number; optimize?: boolean }>().toExtend<TraceOptions>();
expectTypeOf<TraceEvent>().toExtend<{ kind: EventKind; stage: number; text: string; value?: unknown }>();
expectTypeOf<TraceStage>().toExtend<{
  input: number | undefined;
  label: string;
  name: string;
  notes: readonly string[];
  totals: Record<Kind, number>;
}>();
expectTypeOf<Trace<R>>().toExtend<{
  error: unknown;
  events: readonly TraceEvent[];
  result: R | undefined;
  rules: readonly { name: string; reason: string }[];
  stages: readonly TraceStage[];
  status: 'done' | 'failed' | 'stopped';
  text: string;
}>();
expectTypeOf(trace(stream, (q) => q.first(), { limit: 1 })).toEqualTypeOf<Promise<Trace<T>>>();
expectTypeOf(trace(query, async (q) => q.first(), { limit: 1 })).toEqualTypeOf<Promise<Trace<T>>>();
expectTypeOf(trace(query, (q) => q.first(), { optimize: false })).toEqualTypeOf<Trace<T>>();

// prettier-ignore
{
  expectTypeOf(stream[Symbol.asyncIterator]()).toEqualTypeOf<AsyncIterableIterator<T>>();
  expectTypeOf(stream.aggregate(a<(total: T, element: T) => Awaitable<T>>())).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.aggregate(a<A>(), a<(total: A, element: T) => Awaitable<A>>())).toEqualTypeOf<Promise<A>>();
  expectTypeOf(stream.aggregate<A>(a<A>(), a<(total: A, element: T) => Awaitable<A>>())).toEqualTypeOf<Promise<A>>();
  expectTypeOf(stream.aggregate(a<A>(), a<(total: A, element: T) => Awaitable<A>>(), a<(total: A) => Awaitable<R>>())).toEqualTypeOf<Promise<R>>();
  expectTypeOf(stream.aggregate<A, R>(a<A>(), a<(total: A, element: T) => Awaitable<A>>(), a<(total: A) => Awaitable<R>>())).toEqualTypeOf<Promise<R>>();
  expectTypeOf(stream.aggregateBy(a<AsyncKeySelector<T, K>>(), a<((key: K) => Awaitable<A>) | A>(), a<(total: A, element: T) => Awaitable<A>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<[key: K, total: A]>>();
  expectTypeOf(stream.aggregateBy<K, A>(a<AsyncKeySelector<T, K>>(), a<((key: K) => Awaitable<A>) | A>(), a<(total: A, element: T) => Awaitable<A>>())).toEqualTypeOf<AsyncQuery<[key: K, total: A]>>();
  expectTypeOf(stream.all(a<Predicate<T>>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.any(a<Predicate<T>>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.any()).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.append(a<T>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.append(a<U>())).toEqualTypeOf<AsyncQuery<T | Awaited<U>>>();
  expectTypeOf(stream.append<U>(a<U>())).toEqualTypeOf<AsyncQuery<T | Awaited<U>>>();
  expectTypeOf(stream.atLeast(a<number>(), a<Predicate<T>>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.atLeast(a<number>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.atMost(a<number>(), a<Predicate<T>>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.atMost(a<number>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(a<AsyncQuery<Maybe<number>>>().average()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.average(a<AsyncSelector<T, Maybe<number>>>())).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.cast(a<Test>())).toEqualTypeOf<AsyncQuery<Narrowed<T, Passing<Test>>>>();
  expectTypeOf(stream.cast<Test>(a<Test>())).toEqualTypeOf<AsyncQuery<Narrowed<T, Passing<Test>>>>();
  expectTypeOf(stream.chunk(a<number>(), a<ChunkOptions>())).toEqualTypeOf<AsyncQuery<T[]>>();
  expectTypeOf(stream.chunk(a<number>())).toEqualTypeOf<AsyncQuery<T[]>>();
  expectTypeOf(stream.concat(...a<AsyncSource<T>[]>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.concat(...a<AsyncSource<U>[]>())).toEqualTypeOf<AsyncQuery<T | U>>();
  expectTypeOf(stream.concat<U>(...a<AsyncSource<U>[]>())).toEqualTypeOf<AsyncQuery<T | U>>();
  expectTypeOf(stream.contains(a<T>(), a<EqualityComparer<T>>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.contains(a<T>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.count(a<Predicate<T>>())).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.count()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.countBetween(a<number>(), a<number>(), a<Predicate<T>>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.countBetween(a<number>(), a<number>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.countBy(a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<[key: K, count: number]>>();
  expectTypeOf(stream.countBy<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<[key: K, count: number]>>();
  expectTypeOf(stream.defaultIfEmpty(a<T>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.defaultIfEmpty(a<D>())).toEqualTypeOf<AsyncQuery<T | Awaited<D>>>();
  expectTypeOf(stream.defaultIfEmpty<D>()).toEqualTypeOf<AsyncQuery<T | Awaited<D>>>();
  expectTypeOf(stream.distinct(a<EqualityComparer<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.distinct()).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.distinctBy(a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.distinctBy<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.distinctUntilChanged(a<EqualityComparer<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.distinctUntilChanged()).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.distinctUntilChanged(a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.distinctUntilChanged<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.elementAt(a<number>())).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.elementAtOrDefault(a<number>(), a<D>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.elementAtOrDefault<D>(a<number>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.exactly(a<number>(), a<Predicate<T>>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.exactly(a<number>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.except(a<AsyncSource<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.except(a<AsyncSource<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.exceptBy(a<AsyncSource<K>>(), a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.exceptBy<K>(a<AsyncSource<K>>(), a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.explain(a<Terminal>(), ...a<TerminalArgument<T>[]>())).toEqualTypeOf<string>();
  expectTypeOf(stream.explain()).toEqualTypeOf<string>();
  expectTypeOf(stream.findIndex(a<Predicate<T>>())).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.findLastIndex(a<Predicate<T>>())).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.first(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<S>>();
  expectTypeOf(stream.first<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<S>>();
  expectTypeOf(stream.first(a<Predicate<T>>())).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.first()).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.firstOrDefault(a<(element: T, index: number) => element is S>(), a<D>())).toEqualTypeOf<Promise<S | D>>();
  expectTypeOf(stream.firstOrDefault<S, D>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<S | D>>();
  expectTypeOf(stream.firstOrDefault(a<Predicate<T>>(), a<D>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.firstOrDefault<D>()).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.firstOrDefault(a<NotCallable<D>>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.firstOrDefault<D>(a<NotCallable<D>>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.forEach(a<Selector<T, unknown>>())).toEqualTypeOf<Promise<void>>();
  expectTypeOf(stream.fullJoin(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<[T | undefined, U | undefined]>>();
  expectTypeOf(stream.fullJoin<U, K>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>())).toEqualTypeOf<AsyncQuery<[T | undefined, U | undefined]>>();
  expectTypeOf(stream.fullJoin(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T | undefined, inner: U | undefined) => Awaitable<R>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.fullJoin<U, K, R>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T | undefined, inner: U | undefined) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.groupAdjacent(a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<Grouping<K, T>>>();
  expectTypeOf(stream.groupAdjacent<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<Grouping<K, T>>>();
  expectTypeOf(stream.groupAdjacent(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, E>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<Grouping<K, E>>>();
  expectTypeOf(stream.groupAdjacent<K, E>(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, E>>())).toEqualTypeOf<AsyncQuery<Grouping<K, E>>>();
  expectTypeOf(stream.groupBy(a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<Grouping<K, T>>>();
  expectTypeOf(stream.groupBy<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<Grouping<K, T>>>();
  expectTypeOf(stream.groupBy(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, E>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<Grouping<K, E>>>();
  expectTypeOf(stream.groupBy<K, E>(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, E>>())).toEqualTypeOf<AsyncQuery<Grouping<K, E>>>();
  expectTypeOf(stream.groupJoin(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<[T, Query<U>]>>();
  expectTypeOf(stream.groupJoin<U, K>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>())).toEqualTypeOf<AsyncQuery<[T, Query<U>]>>();
  expectTypeOf(stream.groupJoin(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T, matches: Query<U>) => Awaitable<R>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.groupJoin<U, K, R>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T, matches: Query<U>) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.index()).toEqualTypeOf<AsyncQuery<[index: number, element: T]>>();
  expectTypeOf(stream.indexOf(a<T>(), a<EqualityComparer<T>>())).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.indexOf(a<T>())).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.intersect(a<AsyncSource<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.intersect(a<AsyncSource<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.intersectBy(a<AsyncSource<K>>(), a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.intersectBy<K>(a<AsyncSource<K>>(), a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.join(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<[T, U]>>();
  expectTypeOf(stream.join<U, K>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>())).toEqualTypeOf<AsyncQuery<[T, U]>>();
  expectTypeOf(stream.join(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T, inner: U) => Awaitable<R>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.join<U, K, R>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T, inner: U) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.last(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<S>>();
  expectTypeOf(stream.last<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<S>>();
  expectTypeOf(stream.last(a<Predicate<T>>())).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.last()).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.lastOrDefault(a<(element: T, index: number) => element is S>(), a<D>())).toEqualTypeOf<Promise<S | D>>();
  expectTypeOf(stream.lastOrDefault<S, D>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<S | D>>();
  expectTypeOf(stream.lastOrDefault(a<Predicate<T>>(), a<D>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.lastOrDefault<D>()).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.lastOrDefault(a<NotCallable<D>>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.lastOrDefault<D>(a<NotCallable<D>>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.leftJoin(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<[T, U | undefined]>>();
  expectTypeOf(stream.leftJoin<U, K>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>())).toEqualTypeOf<AsyncQuery<[T, U | undefined]>>();
  expectTypeOf(stream.leftJoin(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T, inner: U | undefined) => Awaitable<R>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.leftJoin<U, K, R>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T, inner: U | undefined) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.materialize()).toEqualTypeOf<Promise<Query<T>>>();
  expectTypeOf(stream.max(a<undefined>(), a<Comparer<NonNullable<T>>>())).toEqualTypeOf<Promise<NonNullable<T>>>();
  expectTypeOf(stream.max()).toEqualTypeOf<Promise<NonNullable<T>>>();
  expectTypeOf(stream.max(a<AsyncSelector<T, Maybe<R>>>(), a<Comparer<R>>())).toEqualTypeOf<Promise<R>>();
  expectTypeOf(stream.max<R>(a<AsyncSelector<T, Maybe<R>>>())).toEqualTypeOf<Promise<R>>();
  expectTypeOf(stream.maxBy(a<AsyncKeySelector<T, Maybe<K>>>(), a<Comparer<K>>())).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.maxBy<K>(a<AsyncKeySelector<T, Maybe<K>>>())).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.memoize()).toEqualTypeOf<MemoizedAsyncQuery<T>>();
  expectTypeOf(stream.merge(...a<AsyncSource<T>[]>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.merge(...a<AsyncSource<U>[]>())).toEqualTypeOf<AsyncQuery<T | U>>();
  expectTypeOf(stream.merge<U>(...a<AsyncSource<U>[]>())).toEqualTypeOf<AsyncQuery<T | U>>();
  expectTypeOf(stream.mergeSorted(a<readonly AsyncSource<T>[]>(), a<Comparer<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.mergeSorted(a<readonly AsyncSource<T>[]>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.min(a<undefined>(), a<Comparer<NonNullable<T>>>())).toEqualTypeOf<Promise<NonNullable<T>>>();
  expectTypeOf(stream.min()).toEqualTypeOf<Promise<NonNullable<T>>>();
  expectTypeOf(stream.min(a<AsyncSelector<T, Maybe<R>>>(), a<Comparer<R>>())).toEqualTypeOf<Promise<R>>();
  expectTypeOf(stream.min<R>(a<AsyncSelector<T, Maybe<R>>>())).toEqualTypeOf<Promise<R>>();
  expectTypeOf(stream.minBy(a<AsyncKeySelector<T, Maybe<K>>>(), a<Comparer<K>>())).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.minBy<K>(a<AsyncKeySelector<T, Maybe<K>>>())).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.ofType(a<Test>())).toEqualTypeOf<AsyncQuery<Narrowed<T, Passing<Test>>>>();
  expectTypeOf(stream.ofType<Test>(a<Test>())).toEqualTypeOf<AsyncQuery<Narrowed<T, Passing<Test>>>>();
  expectTypeOf(stream.order(a<Comparer<T>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.order()).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.orderBy(a<AsyncKeySelector<T, K>>(), a<Comparer<K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.orderBy<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.orderBy(a<AsyncKeySelector<T, K>>(), a<Direction | undefined>(), a<Comparer<K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.orderBy<K>(a<AsyncKeySelector<T, K>>(), a<Direction | undefined>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.orderByDescending(a<AsyncKeySelector<T, K>>(), a<Comparer<K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.orderByDescending<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.orderDescending(a<Comparer<T>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.orderDescending()).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(stream.pad(a<number>(), a<T>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.pad(a<number>(), a<D>())).toEqualTypeOf<AsyncQuery<T | Awaited<D>>>();
  expectTypeOf(stream.pad<D>(a<number>(), a<D>())).toEqualTypeOf<AsyncQuery<T | Awaited<D>>>();
  expectTypeOf(stream.padWith(a<number>(), a<(index: number) => Awaitable<D>>())).toEqualTypeOf<AsyncQuery<T | D>>();
  expectTypeOf(stream.padWith<D>(a<number>(), a<(index: number) => Awaitable<D>>())).toEqualTypeOf<AsyncQuery<T | D>>();
  expectTypeOf(stream.pairwise()).toEqualTypeOf<AsyncQuery<[T, T]>>();
  expectTypeOf(stream.pairwise(a<(previous: T, current: T) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.pairwise<R>(a<(previous: T, current: T) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.partition(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<[S[], Exclude<T, S>[]]>>();
  expectTypeOf(stream.partition<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<[S[], Exclude<T, S>[]]>>();
  expectTypeOf(stream.partition(a<Predicate<T>>())).toEqualTypeOf<Promise<[T[], T[]]>>();
  expectTypeOf(stream.pipe(a<(elements: AsyncIterable<T>) => AsyncSource<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.pipe<R>(a<(elements: AsyncIterable<T>) => AsyncSource<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.prepend(a<T>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.prepend(a<U>())).toEqualTypeOf<AsyncQuery<T | Awaited<U>>>();
  expectTypeOf(stream.prepend<U>(a<U>())).toEqualTypeOf<AsyncQuery<T | Awaited<U>>>();
  expectTypeOf(stream.reverse()).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.rightJoin(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<[T | undefined, U]>>();
  expectTypeOf(stream.rightJoin<U, K>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>())).toEqualTypeOf<AsyncQuery<[T | undefined, U]>>();
  expectTypeOf(stream.rightJoin(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T | undefined, inner: U) => Awaitable<R>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.rightJoin<U, K, R>(a<AsyncSource<U>>(), a<AsyncKeySelector<T, K>>(), a<AsyncKeySelector<U, Maybe<K>>>(), a<(outer: T | undefined, inner: U) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.scan(a<A>(), a<(total: A, element: T) => Awaitable<A>>())).toEqualTypeOf<AsyncQuery<A>>();
  expectTypeOf(stream.scan<A>(a<A>(), a<(total: A, element: T) => Awaitable<A>>())).toEqualTypeOf<AsyncQuery<A>>();
  expectTypeOf(stream.select(a<AsyncSelector<T, R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.select<R>(a<AsyncSelector<T, R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.selectConcurrent(a<(element: T, signal: AbortSignal) => Awaitable<R>>(), a<ConcurrencyOptions>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.selectConcurrent<R>(a<(element: T, signal: AbortSignal) => Awaitable<R>>(), a<ConcurrencyOptions>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.selectMany(a<Selector<T, AsyncSource<U>>>())).toEqualTypeOf<AsyncQuery<U>>();
  expectTypeOf(stream.selectMany<U>(a<Selector<T, AsyncSource<U>>>())).toEqualTypeOf<AsyncQuery<U>>();
  expectTypeOf(stream.selectMany(a<Selector<T, AsyncSource<U>>>(), a<(element: T, inner: U) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.selectMany<U, R>(a<Selector<T, AsyncSource<U>>>(), a<(element: T, inner: U) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.sequenceEqual(a<AsyncSource<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.sequenceEqual(a<AsyncSource<T>>())).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(stream.shuffle(a<() => number>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.shuffle()).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.single(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<S>>();
  expectTypeOf(stream.single<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<S>>();
  expectTypeOf(stream.single(a<Predicate<T>>())).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.single()).toEqualTypeOf<Promise<T>>();
  expectTypeOf(stream.singleOrDefault(a<(element: T, index: number) => element is S>(), a<D>())).toEqualTypeOf<Promise<S | D>>();
  expectTypeOf(stream.singleOrDefault<S, D>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Promise<S | D>>();
  expectTypeOf(stream.singleOrDefault(a<Predicate<T>>(), a<D>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.singleOrDefault<D>()).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.singleOrDefault(a<NotCallable<D>>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.singleOrDefault<D>(a<NotCallable<D>>())).toEqualTypeOf<Promise<T | D>>();
  expectTypeOf(stream.skip(a<number>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.skipLast(a<number>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.skipLastWhile(a<Predicate<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.skipWhile(a<Predicate<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.slice(a<number>(), a<number>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.slice(a<number>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(a<AsyncQuery<Maybe<number>>>().sum()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(a<AsyncQuery<Maybe<bigint>>>().sum()).toEqualTypeOf<Promise<bigint | 0>>();
  expectTypeOf(stream.sum(a<AsyncSelector<T, Maybe<number>>>())).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.sum(a<AsyncSelector<T, Maybe<bigint>>>())).toEqualTypeOf<Promise<bigint | 0>>();
  expectTypeOf(stream.take(a<number>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.takeEvery(a<number>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.takeLast(a<number>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.takeWhile(a<(element: T, index: number) => element is S>())).toEqualTypeOf<AsyncQuery<S>>();
  expectTypeOf(stream.takeWhile<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<AsyncQuery<S>>();
  expectTypeOf(stream.takeWhile(a<Predicate<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.tap(a<Selector<T, unknown>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.toArray()).toEqualTypeOf<Promise<T[]>>();
  expectTypeOf(stream.toDelimitedString(a<string>(), a<Selector<T, unknown>>())).toEqualTypeOf<Promise<string>>();
  expectTypeOf(stream.toDelimitedString(a<string>())).toEqualTypeOf<Promise<string>>();
  expectTypeOf(stream.toLookup(a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Promise<Lookup<K, T>>>();
  expectTypeOf(stream.toLookup<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<Promise<Lookup<K, T>>>();
  expectTypeOf(stream.toLookup(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, E>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Promise<Lookup<K, E>>>();
  expectTypeOf(stream.toLookup<K, E>(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, E>>())).toEqualTypeOf<Promise<Lookup<K, E>>>();
  expectTypeOf(stream.toMap(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<Promise<Map<K, T>>>();
  expectTypeOf(stream.toMap<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<Promise<Map<K, T>>>();
  expectTypeOf(stream.toMap(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, V>>())).toEqualTypeOf<Promise<Map<K, V>>>();
  expectTypeOf(stream.toMap<K, V>(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, V>>())).toEqualTypeOf<Promise<Map<K, V>>>();
  expectTypeOf(stream.toObject(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<Promise<ByKey<K, T>>>();
  expectTypeOf(stream.toObject<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<Promise<ByKey<K, T>>>();
  expectTypeOf(stream.toObject(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, V>>())).toEqualTypeOf<Promise<ByKey<K, V>>>();
  expectTypeOf(stream.toObject<K, V>(a<AsyncKeySelector<T, K>>(), a<AsyncSelector<T, V>>())).toEqualTypeOf<Promise<ByKey<K, V>>>();
  expectTypeOf(stream.toSet()).toEqualTypeOf<Promise<Set<T>>>();
  expectTypeOf(a<AsyncQuery<Iterable<U> | AsyncIterable<U>>>().transpose()).toEqualTypeOf<AsyncQuery<U[]>>();
  expectTypeOf(a<AsyncQuery<Iterable<U> | AsyncIterable<U>>>().transpose<U>()).toEqualTypeOf<AsyncQuery<U[]>>();
  expectTypeOf(stream.union(a<AsyncSource<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.union(a<AsyncSource<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.union(a<AsyncSource<U>>(), a<EqualityComparer<NoInfer<T | U>>>())).toEqualTypeOf<AsyncQuery<T | U>>();
  expectTypeOf(stream.union<U>(a<AsyncSource<U>>())).toEqualTypeOf<AsyncQuery<T | U>>();
  expectTypeOf(stream.unionBy(a<AsyncSource<T>>(), a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.unionBy<K>(a<AsyncSource<T>>(), a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.unoptimized()).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.where(a<(element: T, index: number) => element is S>())).toEqualTypeOf<AsyncQuery<S>>();
  expectTypeOf(stream.where<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<AsyncQuery<S>>();
  expectTypeOf(stream.where(a<Predicate<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.whereIn(a<AsyncSource<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.whereIn(a<AsyncSource<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.whereIn(a<AsyncSource<K>>(), a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.whereIn<K>(a<AsyncSource<K>>(), a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.whereNotIn(a<AsyncSource<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.whereNotIn(a<AsyncSource<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.whereNotIn(a<AsyncSource<K>>(), a<AsyncKeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.whereNotIn<K>(a<AsyncSource<K>>(), a<AsyncKeySelector<T, K>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.window(a<number>())).toEqualTypeOf<AsyncQuery<T[]>>();
  expectTypeOf(stream.withSignal(a<AbortSignal>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(stream.zip(a<AsyncSource<U>>())).toEqualTypeOf<AsyncQuery<[T, U]>>();
  expectTypeOf(stream.zip<U>(a<AsyncSource<U>>())).toEqualTypeOf<AsyncQuery<[T, U]>>();
  expectTypeOf(stream.zip(a<AsyncSource<U>>(), a<(first: T, second: U) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.zip<U, R>(a<AsyncSource<U>>(), a<(first: T, second: U) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.zip(a<AsyncSource<U>>(), a<AsyncSource<V>>())).toEqualTypeOf<AsyncQuery<[T, U, V]>>();
  expectTypeOf(stream.zip<U, V>(a<AsyncSource<U>>(), a<AsyncSource<V>>())).toEqualTypeOf<AsyncQuery<[T, U, V]>>();
  expectTypeOf(stream.zip(a<AsyncSource<U>>(), a<AsyncSource<V>>(), a<(first: T, second: U, third: V) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.zip<U, V, R>(a<AsyncSource<U>>(), a<AsyncSource<V>>(), a<(first: T, second: U, third: V) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.zipLongest(a<AsyncSource<U>>())).toEqualTypeOf<AsyncQuery<[T | undefined, U | undefined]>>();
  expectTypeOf(stream.zipLongest<U>(a<AsyncSource<U>>())).toEqualTypeOf<AsyncQuery<[T | undefined, U | undefined]>>();
  expectTypeOf(stream.zipLongest(a<AsyncSource<U>>(), a<(first: T | undefined, second: U | undefined) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.zipLongest<U, R>(a<AsyncSource<U>>(), a<(first: T | undefined, second: U | undefined) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.zipLongest(a<AsyncSource<U>>(), a<AsyncSource<V>>())).toEqualTypeOf<AsyncQuery<[T | undefined, U | undefined, V | undefined]>>();
  expectTypeOf(stream.zipLongest<U, V>(a<AsyncSource<U>>(), a<AsyncSource<V>>())).toEqualTypeOf<AsyncQuery<[T | undefined, U | undefined, V | undefined]>>();
  expectTypeOf(stream.zipLongest(a<AsyncSource<U>>(), a<AsyncSource<V>>(), a<(first: T | undefined, second: U | undefined, third: V | undefined) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();
  expectTypeOf(stream.zipLongest<U, V, R>(a<AsyncSource<U>>(), a<AsyncSource<V>>(), a<(first: T | undefined, second: U | undefined, third: V | undefined) => Awaitable<R>>())).toEqualTypeOf<AsyncQuery<R>>();

  expectTypeOf(configure(a<Settings>())).toEqualTypeOf<void>();
  expectTypeOf(empty()).toEqualTypeOf<Query<never>>();
  expectTypeOf(empty<T>()).toEqualTypeOf<Query<T>>();
  expectTypeOf(from(a<Source<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(from<T>(a<Source<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(fromAsync(a<AsyncSource<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(fromAsync<T>(a<AsyncSource<T>>())).toEqualTypeOf<AsyncQuery<T>>();
  expectTypeOf(generate(a<T>(), a<(previous: T) => T>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(generate<T>(a<T>(), a<(previous: T) => T>())).toEqualTypeOf<Query<T>>();

  expectTypeOf(grouping.key).toEqualTypeOf<K>();

  expectTypeOf(lookup.get(a<K>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(lookup.has(a<K>())).toEqualTypeOf<boolean>();
  expectTypeOf(lookup.size).toEqualTypeOf<number>();

  expectTypeOf(memoizedStream[Symbol.asyncDispose]()).toEqualTypeOf<Promise<void>>();
  expectTypeOf(memoizedStream.dispose()).toEqualTypeOf<Promise<void>>();

  expectTypeOf(memoized[Symbol.dispose]()).toEqualTypeOf<void>();
  expectTypeOf(memoized.dispose()).toEqualTypeOf<void>();

  expectTypeOf(of(...a<T[]>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(of<T>(...a<T[]>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(of(...a<Mixed>())).toEqualTypeOf<Query<Mixed[number]>>();
  expectTypeOf(of<Mixed>(...a<Mixed>())).toEqualTypeOf<Query<Mixed[number]>>();

  expectTypeOf(orderedStream.thenBy(a<AsyncKeySelector<T, K>>(), a<Comparer<K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(orderedStream.thenBy<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(orderedStream.thenBy(a<AsyncKeySelector<T, K>>(), a<Direction | undefined>(), a<Comparer<K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(orderedStream.thenBy<K>(a<AsyncKeySelector<T, K>>(), a<Direction | undefined>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(orderedStream.thenByDescending(a<AsyncKeySelector<T, K>>(), a<Comparer<K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();
  expectTypeOf(orderedStream.thenByDescending<K>(a<AsyncKeySelector<T, K>>())).toEqualTypeOf<OrderedAsyncQuery<T>>();

  expectTypeOf(ordered.thenBy(a<KeySelector<T, K>>(), a<Comparer<K>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(ordered.thenBy<K>(a<KeySelector<T, K>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(ordered.thenBy(a<KeySelector<T, K>>(), a<Direction | undefined>(), a<Comparer<K>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(ordered.thenBy<K>(a<KeySelector<T, K>>(), a<Direction | undefined>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(ordered.thenByDescending(a<KeySelector<T, K>>(), a<Comparer<K>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(ordered.thenByDescending<K>(a<KeySelector<T, K>>())).toEqualTypeOf<OrderedQuery<T>>();

  expectTypeOf(query[Symbol.iterator]()).toEqualTypeOf<IterableIterator<T>>();
  expectTypeOf(query.aggregate(a<(total: T, element: T) => T>())).toEqualTypeOf<T>();
  expectTypeOf(query.aggregate(a<A>(), a<(total: A, element: T) => A>())).toEqualTypeOf<A>();
  expectTypeOf(query.aggregate<A>(a<A>(), a<(total: A, element: T) => A>())).toEqualTypeOf<A>();
  expectTypeOf(query.aggregate(a<A>(), a<(total: A, element: T) => A>(), a<(total: A) => R>())).toEqualTypeOf<R>();
  expectTypeOf(query.aggregate<A, R>(a<A>(), a<(total: A, element: T) => A>(), a<(total: A) => R>())).toEqualTypeOf<R>();
  expectTypeOf(query.aggregateBy(a<KeySelector<T, K>>(), a<((key: K) => A) | A>(), a<(total: A, element: T) => A>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<[key: K, total: A]>>();
  expectTypeOf(query.aggregateBy<K, A>(a<KeySelector<T, K>>(), a<((key: K) => A) | A>(), a<(total: A, element: T) => A>())).toEqualTypeOf<Query<[key: K, total: A]>>();
  expectTypeOf(query.all(a<Predicate<T>>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.any(a<Predicate<T>>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.any()).toEqualTypeOf<boolean>();
  expectTypeOf(query.append(a<T>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.append(a<U>())).toEqualTypeOf<Query<T | U>>();
  expectTypeOf(query.append<U>(a<U>())).toEqualTypeOf<Query<T | U>>();
  expectTypeOf(query.atLeast(a<number>(), a<Predicate<T>>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.atLeast(a<number>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.atMost(a<number>(), a<Predicate<T>>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.atMost(a<number>())).toEqualTypeOf<boolean>();
  expectTypeOf(a<Query<Maybe<number>>>().average()).toEqualTypeOf<number>();
  expectTypeOf(query.average(a<Selector<T, Maybe<number>>>())).toEqualTypeOf<number>();
  expectTypeOf(query.cast(a<Test>())).toEqualTypeOf<Query<Narrowed<T, Passing<Test>>>>();
  expectTypeOf(query.cast<Test>(a<Test>())).toEqualTypeOf<Query<Narrowed<T, Passing<Test>>>>();
  expectTypeOf(query.chunk(a<number>())).toEqualTypeOf<Query<T[]>>();
  expectTypeOf(query.concat(...a<Source<T>[]>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.concat(...a<Source<U>[]>())).toEqualTypeOf<Query<T | U>>();
  expectTypeOf(query.concat<U>(...a<Source<U>[]>())).toEqualTypeOf<Query<T | U>>();
  expectTypeOf(query.contains(a<T>(), a<EqualityComparer<T>>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.contains(a<T>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.count(a<Predicate<T>>())).toEqualTypeOf<number>();
  expectTypeOf(query.count()).toEqualTypeOf<number>();
  expectTypeOf(query.countBetween(a<number>(), a<number>(), a<Predicate<T>>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.countBetween(a<number>(), a<number>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.countBy(a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<[key: K, count: number]>>();
  expectTypeOf(query.countBy<K>(a<KeySelector<T, K>>())).toEqualTypeOf<Query<[key: K, count: number]>>();
  expectTypeOf(query.defaultIfEmpty(a<T>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.defaultIfEmpty(a<D>())).toEqualTypeOf<Query<T | D>>();
  expectTypeOf(query.defaultIfEmpty<D>()).toEqualTypeOf<Query<T | D>>();
  expectTypeOf(query.distinct(a<EqualityComparer<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.distinct()).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.distinctBy(a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.distinctBy<K>(a<KeySelector<T, K>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.distinctUntilChanged(a<EqualityComparer<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.distinctUntilChanged()).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.distinctUntilChanged(a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.distinctUntilChanged<K>(a<KeySelector<T, K>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.elementAt(a<number>())).toEqualTypeOf<T>();
  expectTypeOf(query.elementAtOrDefault(a<number>(), a<D>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.elementAtOrDefault<D>(a<number>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.exactly(a<number>(), a<Predicate<T>>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.exactly(a<number>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.except(a<Source<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.except(a<Source<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.exceptBy(a<Source<K>>(), a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.exceptBy<K>(a<Source<K>>(), a<KeySelector<T, K>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.explain(a<Terminal | 'tryGetCount' | 'toJSON'>(), ...a<TerminalArgument<T>[]>())).toEqualTypeOf<string>();
  expectTypeOf(query.explain()).toEqualTypeOf<string>();
  expectTypeOf(query.findIndex(a<Predicate<T>>())).toEqualTypeOf<number>();
  expectTypeOf(query.findLastIndex(a<Predicate<T>>())).toEqualTypeOf<number>();
  expectTypeOf(query.first(a<(element: T, index: number) => element is S>())).toEqualTypeOf<S>();
  expectTypeOf(query.first<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<S>();
  expectTypeOf(query.first(a<Predicate<T>>())).toEqualTypeOf<T>();
  expectTypeOf(query.first()).toEqualTypeOf<T>();
  expectTypeOf(query.firstOrDefault(a<(element: T, index: number) => element is S>(), a<D>())).toEqualTypeOf<S | D>();
  expectTypeOf(query.firstOrDefault<S, D>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<S | D>();
  expectTypeOf(query.firstOrDefault(a<Predicate<T>>(), a<D>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.firstOrDefault<D>()).toEqualTypeOf<T | D>();
  expectTypeOf(query.firstOrDefault(a<NotCallable<D>>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.firstOrDefault<D>(a<NotCallable<D>>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.forEach(a<Selector<T, unknown>>())).toEqualTypeOf<void>();
  expectTypeOf(query.fullJoin(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<[T | undefined, U | undefined]>>();
  expectTypeOf(query.fullJoin<U, K>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>())).toEqualTypeOf<Query<[T | undefined, U | undefined]>>();
  expectTypeOf(query.fullJoin(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T | undefined, inner: U | undefined) => R>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.fullJoin<U, K, R>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T | undefined, inner: U | undefined) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.groupAdjacent(a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<Grouping<K, T>>>();
  expectTypeOf(query.groupAdjacent<K>(a<KeySelector<T, K>>())).toEqualTypeOf<Query<Grouping<K, T>>>();
  expectTypeOf(query.groupAdjacent(a<KeySelector<T, K>>(), a<Selector<T, E>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<Grouping<K, E>>>();
  expectTypeOf(query.groupAdjacent<K, E>(a<KeySelector<T, K>>(), a<Selector<T, E>>())).toEqualTypeOf<Query<Grouping<K, E>>>();
  expectTypeOf(query.groupBy(a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<Grouping<K, T>>>();
  expectTypeOf(query.groupBy<K>(a<KeySelector<T, K>>())).toEqualTypeOf<Query<Grouping<K, T>>>();
  expectTypeOf(query.groupBy(a<KeySelector<T, K>>(), a<Selector<T, E>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<Grouping<K, E>>>();
  expectTypeOf(query.groupBy<K, E>(a<KeySelector<T, K>>(), a<Selector<T, E>>())).toEqualTypeOf<Query<Grouping<K, E>>>();
  expectTypeOf(query.groupJoin(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<[T, Query<U>]>>();
  expectTypeOf(query.groupJoin<U, K>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>())).toEqualTypeOf<Query<[T, Query<U>]>>();
  expectTypeOf(query.groupJoin(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T, matches: Query<U>) => R>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.groupJoin<U, K, R>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T, matches: Query<U>) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.index()).toEqualTypeOf<Query<[index: number, element: T]>>();
  expectTypeOf(query.indexOf(a<T>(), a<EqualityComparer<T>>())).toEqualTypeOf<number>();
  expectTypeOf(query.indexOf(a<T>())).toEqualTypeOf<number>();
  expectTypeOf(query.intersect(a<Source<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.intersect(a<Source<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.intersectBy(a<Source<K>>(), a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.intersectBy<K>(a<Source<K>>(), a<KeySelector<T, K>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.isMaterialized()).toEqualTypeOf<boolean>();
  expectTypeOf(query.join(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<[T, U]>>();
  expectTypeOf(query.join<U, K>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>())).toEqualTypeOf<Query<[T, U]>>();
  expectTypeOf(query.join(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T, inner: U) => R>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.join<U, K, R>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T, inner: U) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.last(a<(element: T, index: number) => element is S>())).toEqualTypeOf<S>();
  expectTypeOf(query.last<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<S>();
  expectTypeOf(query.last(a<Predicate<T>>())).toEqualTypeOf<T>();
  expectTypeOf(query.last()).toEqualTypeOf<T>();
  expectTypeOf(query.lastOrDefault(a<(element: T, index: number) => element is S>(), a<D>())).toEqualTypeOf<S | D>();
  expectTypeOf(query.lastOrDefault<S, D>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<S | D>();
  expectTypeOf(query.lastOrDefault(a<Predicate<T>>(), a<D>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.lastOrDefault<D>()).toEqualTypeOf<T | D>();
  expectTypeOf(query.lastOrDefault(a<NotCallable<D>>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.lastOrDefault<D>(a<NotCallable<D>>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.leftJoin(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<[T, U | undefined]>>();
  expectTypeOf(query.leftJoin<U, K>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>())).toEqualTypeOf<Query<[T, U | undefined]>>();
  expectTypeOf(query.leftJoin(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T, inner: U | undefined) => R>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.leftJoin<U, K, R>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T, inner: U | undefined) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.materialize()).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.max(a<undefined>(), a<Comparer<NonNullable<T>>>())).toEqualTypeOf<NonNullable<T>>();
  expectTypeOf(query.max()).toEqualTypeOf<NonNullable<T>>();
  expectTypeOf(query.max(a<Selector<T, Maybe<R>>>(), a<Comparer<R>>())).toEqualTypeOf<R>();
  expectTypeOf(query.max<R>(a<Selector<T, Maybe<R>>>())).toEqualTypeOf<R>();
  expectTypeOf(query.maxBy(a<KeySelector<T, Maybe<K>>>(), a<Comparer<K>>())).toEqualTypeOf<T>();
  expectTypeOf(query.maxBy<K>(a<KeySelector<T, Maybe<K>>>())).toEqualTypeOf<T>();
  expectTypeOf(query.memoize()).toEqualTypeOf<MemoizedQuery<T>>();
  expectTypeOf(query.mergeSorted(a<readonly Source<T>[]>(), a<Comparer<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.mergeSorted(a<readonly Source<T>[]>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.min(a<undefined>(), a<Comparer<NonNullable<T>>>())).toEqualTypeOf<NonNullable<T>>();
  expectTypeOf(query.min()).toEqualTypeOf<NonNullable<T>>();
  expectTypeOf(query.min(a<Selector<T, Maybe<R>>>(), a<Comparer<R>>())).toEqualTypeOf<R>();
  expectTypeOf(query.min<R>(a<Selector<T, Maybe<R>>>())).toEqualTypeOf<R>();
  expectTypeOf(query.minBy(a<KeySelector<T, Maybe<K>>>(), a<Comparer<K>>())).toEqualTypeOf<T>();
  expectTypeOf(query.minBy<K>(a<KeySelector<T, Maybe<K>>>())).toEqualTypeOf<T>();
  expectTypeOf(query.ofType(a<Test>())).toEqualTypeOf<Query<Narrowed<T, Passing<Test>>>>();
  expectTypeOf(query.ofType<Test>(a<Test>())).toEqualTypeOf<Query<Narrowed<T, Passing<Test>>>>();
  expectTypeOf(query.order(a<Comparer<T>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.order()).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.orderBy(a<KeySelector<T, K>>(), a<Comparer<K>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.orderBy<K>(a<KeySelector<T, K>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.orderBy(a<KeySelector<T, K>>(), a<Direction | undefined>(), a<Comparer<K>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.orderBy<K>(a<KeySelector<T, K>>(), a<Direction | undefined>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.orderByDescending(a<KeySelector<T, K>>(), a<Comparer<K>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.orderByDescending<K>(a<KeySelector<T, K>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.orderDescending(a<Comparer<T>>())).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.orderDescending()).toEqualTypeOf<OrderedQuery<T>>();
  expectTypeOf(query.pad(a<number>(), a<T>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.pad(a<number>(), a<D>())).toEqualTypeOf<Query<T | D>>();
  expectTypeOf(query.pad<D>(a<number>(), a<D>())).toEqualTypeOf<Query<T | D>>();
  expectTypeOf(query.padWith(a<number>(), a<(index: number) => D>())).toEqualTypeOf<Query<T | D>>();
  expectTypeOf(query.padWith<D>(a<number>(), a<(index: number) => D>())).toEqualTypeOf<Query<T | D>>();
  expectTypeOf(query.pairwise()).toEqualTypeOf<Query<[T, T]>>();
  expectTypeOf(query.pairwise(a<(previous: T, current: T) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.pairwise<R>(a<(previous: T, current: T) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.partition(a<(element: T, index: number) => element is S>())).toEqualTypeOf<[S[], Exclude<T, S>[]]>();
  expectTypeOf(query.partition<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<[S[], Exclude<T, S>[]]>();
  expectTypeOf(query.partition(a<Predicate<T>>())).toEqualTypeOf<[T[], T[]]>();
  expectTypeOf(query.pipe(a<(elements: Iterable<T>) => Source<R>>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.pipe<R>(a<(elements: Iterable<T>) => Source<R>>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.prepend(a<T>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.prepend(a<U>())).toEqualTypeOf<Query<T | U>>();
  expectTypeOf(query.prepend<U>(a<U>())).toEqualTypeOf<Query<T | U>>();
  expectTypeOf(query.reverse()).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.rightJoin(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<[T | undefined, U]>>();
  expectTypeOf(query.rightJoin<U, K>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>())).toEqualTypeOf<Query<[T | undefined, U]>>();
  expectTypeOf(query.rightJoin(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T | undefined, inner: U) => R>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.rightJoin<U, K, R>(a<Source<U>>(), a<KeySelector<T, K>>(), a<KeySelector<U, Maybe<K>>>(), a<(outer: T | undefined, inner: U) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.scan(a<A>(), a<(total: A, element: T) => A>())).toEqualTypeOf<Query<A>>();
  expectTypeOf(query.scan<A>(a<A>(), a<(total: A, element: T) => A>())).toEqualTypeOf<Query<A>>();
  expectTypeOf(query.select(a<Selector<T, R>>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.select<R>(a<Selector<T, R>>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.selectMany(a<Selector<T, Source<U>>>())).toEqualTypeOf<Query<U>>();
  expectTypeOf(query.selectMany<U>(a<Selector<T, Source<U>>>())).toEqualTypeOf<Query<U>>();
  expectTypeOf(query.selectMany(a<Selector<T, Source<U>>>(), a<(element: T, inner: U) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.selectMany<U, R>(a<Selector<T, Source<U>>>(), a<(element: T, inner: U) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.sequenceEqual(a<Source<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.sequenceEqual(a<Source<T>>())).toEqualTypeOf<boolean>();
  expectTypeOf(query.shuffle(a<() => number>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.shuffle()).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.single(a<(element: T, index: number) => element is S>())).toEqualTypeOf<S>();
  expectTypeOf(query.single<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<S>();
  expectTypeOf(query.single(a<Predicate<T>>())).toEqualTypeOf<T>();
  expectTypeOf(query.single()).toEqualTypeOf<T>();
  expectTypeOf(query.singleOrDefault(a<(element: T, index: number) => element is S>(), a<D>())).toEqualTypeOf<S | D>();
  expectTypeOf(query.singleOrDefault<S, D>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<S | D>();
  expectTypeOf(query.singleOrDefault(a<Predicate<T>>(), a<D>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.singleOrDefault<D>()).toEqualTypeOf<T | D>();
  expectTypeOf(query.singleOrDefault(a<NotCallable<D>>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.singleOrDefault<D>(a<NotCallable<D>>())).toEqualTypeOf<T | D>();
  expectTypeOf(query.skip(a<number>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.skipLast(a<number>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.skipLastWhile(a<Predicate<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.skipWhile(a<Predicate<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.slice(a<number>(), a<number>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.slice(a<number>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(a<Query<Maybe<number>>>().sum()).toEqualTypeOf<number>();
  expectTypeOf(a<Query<Maybe<bigint>>>().sum()).toEqualTypeOf<bigint | 0>();
  expectTypeOf(query.sum(a<Selector<T, Maybe<number>>>())).toEqualTypeOf<number>();
  expectTypeOf(query.sum(a<Selector<T, Maybe<bigint>>>())).toEqualTypeOf<bigint | 0>();
  expectTypeOf(query.take(a<number>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.takeEvery(a<number>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.takeLast(a<number>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.takeWhile(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Query<S>>();
  expectTypeOf(query.takeWhile<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Query<S>>();
  expectTypeOf(query.takeWhile(a<Predicate<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.tap(a<Selector<T, unknown>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.toArray()).toEqualTypeOf<T[]>();
  expectTypeOf(query.toDelimitedString(a<string>(), a<Selector<T, unknown>>())).toEqualTypeOf<string>();
  expectTypeOf(query.toDelimitedString(a<string>())).toEqualTypeOf<string>();
  expectTypeOf(grouping.toJSON()).toEqualTypeOf<{ key: K; items: T[]; }>();
  expectTypeOf(grouping.toJSON<K>()).toEqualTypeOf<{ key: K; items: T[]; }>();
  expectTypeOf(query.toJSON()).toEqualTypeOf<T[]>();
  expectTypeOf(query.toLookup(a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Lookup<K, T>>();
  expectTypeOf(query.toLookup<K>(a<KeySelector<T, K>>())).toEqualTypeOf<Lookup<K, T>>();
  expectTypeOf(query.toLookup(a<KeySelector<T, K>>(), a<Selector<T, E>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Lookup<K, E>>();
  expectTypeOf(query.toLookup<K, E>(a<KeySelector<T, K>>(), a<Selector<T, E>>())).toEqualTypeOf<Lookup<K, E>>();
  expectTypeOf(query.toMap(a<KeySelector<T, K>>())).toEqualTypeOf<Map<K, T>>();
  expectTypeOf(query.toMap<K>(a<KeySelector<T, K>>())).toEqualTypeOf<Map<K, T>>();
  expectTypeOf(query.toMap(a<KeySelector<T, K>>(), a<Selector<T, V>>())).toEqualTypeOf<Map<K, V>>();
  expectTypeOf(query.toMap<K, V>(a<KeySelector<T, K>>(), a<Selector<T, V>>())).toEqualTypeOf<Map<K, V>>();
  expectTypeOf(query.toObject(a<KeySelector<T, K>>())).toEqualTypeOf<ByKey<K, T>>();
  expectTypeOf(query.toObject<K>(a<KeySelector<T, K>>())).toEqualTypeOf<ByKey<K, T>>();
  expectTypeOf(query.toObject(a<KeySelector<T, K>>(), a<Selector<T, V>>())).toEqualTypeOf<ByKey<K, V>>();
  expectTypeOf(query.toObject<K, V>(a<KeySelector<T, K>>(), a<Selector<T, V>>())).toEqualTypeOf<ByKey<K, V>>();
  expectTypeOf(query.toSet()).toEqualTypeOf<Set<T>>();
  expectTypeOf(a<Query<Iterable<U>>>().transpose()).toEqualTypeOf<Query<U[]>>();
  expectTypeOf(a<Query<Iterable<U>>>().transpose<U>()).toEqualTypeOf<Query<U[]>>();
  expectTypeOf(query.tryGetCount()).toEqualTypeOf<number | undefined>();
  expectTypeOf(query.union(a<Source<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.union(a<Source<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.union(a<Source<U>>(), a<EqualityComparer<NoInfer<T | U>>>())).toEqualTypeOf<Query<T | U>>();
  expectTypeOf(query.union<U>(a<Source<U>>())).toEqualTypeOf<Query<T | U>>();
  expectTypeOf(query.unionBy(a<Source<T>>(), a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.unionBy<K>(a<Source<T>>(), a<KeySelector<T, K>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.unoptimized()).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.where(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Query<S>>();
  expectTypeOf(query.where<S>(a<(element: T, index: number) => element is S>())).toEqualTypeOf<Query<S>>();
  expectTypeOf(query.where(a<Predicate<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.whereIn(a<Source<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.whereIn(a<Source<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.whereIn(a<Source<K>>(), a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.whereIn<K>(a<Source<K>>(), a<KeySelector<T, K>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.whereNotIn(a<Source<T>>(), a<EqualityComparer<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.whereNotIn(a<Source<T>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.whereNotIn(a<Source<K>>(), a<KeySelector<T, K>>(), a<EqualityComparer<NoInfer<K>>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.whereNotIn<K>(a<Source<K>>(), a<KeySelector<T, K>>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(query.window(a<number>())).toEqualTypeOf<Query<T[]>>();
  expectTypeOf(query.zip(a<Source<U>>())).toEqualTypeOf<Query<[T, U]>>();
  expectTypeOf(query.zip<U>(a<Source<U>>())).toEqualTypeOf<Query<[T, U]>>();
  expectTypeOf(query.zip(a<Source<U>>(), a<(first: T, second: U) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.zip<U, R>(a<Source<U>>(), a<(first: T, second: U) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.zip(a<Source<U>>(), a<Source<V>>())).toEqualTypeOf<Query<[T, U, V]>>();
  expectTypeOf(query.zip<U, V>(a<Source<U>>(), a<Source<V>>())).toEqualTypeOf<Query<[T, U, V]>>();
  expectTypeOf(query.zip(a<Source<U>>(), a<Source<V>>(), a<(first: T, second: U, third: V) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.zip<U, V, R>(a<Source<U>>(), a<Source<V>>(), a<(first: T, second: U, third: V) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.zipLongest(a<Source<U>>())).toEqualTypeOf<Query<[T | undefined, U | undefined]>>();
  expectTypeOf(query.zipLongest<U>(a<Source<U>>())).toEqualTypeOf<Query<[T | undefined, U | undefined]>>();
  expectTypeOf(query.zipLongest(a<Source<U>>(), a<(first: T | undefined, second: U | undefined) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.zipLongest<U, R>(a<Source<U>>(), a<(first: T | undefined, second: U | undefined) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.zipLongest(a<Source<U>>(), a<Source<V>>())).toEqualTypeOf<Query<[T | undefined, U | undefined, V | undefined]>>();
  expectTypeOf(query.zipLongest<U, V>(a<Source<U>>(), a<Source<V>>())).toEqualTypeOf<Query<[T | undefined, U | undefined, V | undefined]>>();
  expectTypeOf(query.zipLongest(a<Source<U>>(), a<Source<V>>(), a<(first: T | undefined, second: U | undefined, third: V | undefined) => R>())).toEqualTypeOf<Query<R>>();
  expectTypeOf(query.zipLongest<U, V, R>(a<Source<U>>(), a<Source<V>>(), a<(first: T | undefined, second: U | undefined, third: V | undefined) => R>())).toEqualTypeOf<Query<R>>();

  expectTypeOf(error.code).toEqualTypeOf<lazinq.QueryErrorCode>();
  expectTypeOf(error.name).toEqualTypeOf<string>();

  expectTypeOf(random(a<number>(), a<number>(), a<() => number>())).toEqualTypeOf<Query<number>>();
  expectTypeOf(random(a<number>(), a<number>())).toEqualTypeOf<Query<number>>();
  expectTypeOf(randomDouble(a<() => number>())).toEqualTypeOf<Query<number>>();
  expectTypeOf(randomDouble()).toEqualTypeOf<Query<number>>();
  expectTypeOf(range(a<number>(), a<number>(), a<number>())).toEqualTypeOf<Query<number>>();
  expectTypeOf(range(a<number>(), a<number>())).toEqualTypeOf<Query<number>>();
  expectTypeOf(repeat(a<T>(), a<number>())).toEqualTypeOf<Query<T>>();
  expectTypeOf(repeat<T>(a<T>())).toEqualTypeOf<Query<T>>();

  expectTypeOf(ring[Symbol.iterator]()).toEqualTypeOf<Iterator<T>>();
  expectTypeOf(ring.at(a<number>())).toEqualTypeOf<T | undefined>();
  expectTypeOf(ring.capacity).toEqualTypeOf<number>();
  expectTypeOf(ring.clear()).toEqualTypeOf<void>();
  expectTypeOf(ring.length).toEqualTypeOf<number>();
  expectTypeOf(ring.pop()).toEqualTypeOf<T | undefined>();
  expectTypeOf(ring.push(a<T>())).toEqualTypeOf<void>();
  expectTypeOf(ring.shift()).toEqualTypeOf<T | undefined>();

  expectTypeOf(sequence(a<number>(), a<number>(), a<number>())).toEqualTypeOf<Query<number>>();
  expectTypeOf(sequence(a<number>(), a<number>())).toEqualTypeOf<Query<number>>();
}
