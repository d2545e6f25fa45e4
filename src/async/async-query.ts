import { ours } from '../base/values/blame';
import type { AssumeSortedOptions } from '../base/values/bounds';
import type { EqualityComparer } from '../base/values/comparers';
import type { Maybe } from '../base/values/kinds';
import type { Comparer } from '../base/values/order';
import type { Amount } from '../base/values/total';
import type {
  Aggregator,
  Aggregators,
  Annotated,
  GroupAggregators,
  GroupSummary,
  Summary,
  WindowColumns,
} from '../operators/reports/types';
import * as operators from '../operators/stages';
import * as terminals from '../operators/terminals';
import type { Terminal } from '../operators/terminals/names';
import type { Page } from '../operators/terminals/page';
import type { Build, Context, Factory } from '../plan/call';
import type { Selector, TupleHint } from '../plan/callbacks';
import type { Plan } from '../plan/node';
import { CONTEXT, OWN_PLAN, PLAN } from '../plan/shared';
import { applied, explain, extend, INSPECT, piped, summary } from '../query/calls';
import type { Grouping, Lookup } from '../query/grouping';
import type { Query } from '../query/query';
import { finish, iterate } from '../query/runs';
import type {
  AsOfOptions,
  ByKey,
  Direction,
  Narrowed,
  NotCallable,
  NullsPlaced,
  OrderColumn,
  OrderOptions,
  Passing,
  Predicate,
  SelectOptions,
  TerminalArgument,
  TypeTest,
} from '../query/types';
import type { MemoizedAsyncQuery } from './memoized-async-query';
import * as asyncOperators from './operators';
import type { OrderedAsyncQuery } from './ordered-async-query';
import type { SortedAsyncQuery } from './sorted-async-query';
import type {
  AsyncKeySelector,
  AsyncPipeable,
  AsyncSelector,
  AsyncSource,
  Awaitable,
  ChunkOptions,
  ConcurrencyOptions,
} from './types';

/** It also makes the subclasses, since this file cannot import them. */
export interface AsyncQueryFactory extends Factory {
  ordered<T>(context: AsyncContext, plan: Plan): OrderedAsyncQuery<T>;
  sorted<T, K>(context: AsyncContext, plan: Plan): SortedAsyncQuery<T, K>;
  memoized<T>(context: AsyncContext, plan: Plan): MemoizedAsyncQuery<T>;
}

export type AsyncContext = Context<AsyncQueryFactory>;

function extended<R>(query: AsyncQuery<unknown>, name: string, build: Build, args: readonly unknown[]): AsyncQuery<R> {
  return new AsyncQuery(extend(query, name, build, args, extended), query[CONTEXT]);
}

/**
 * A `Query` over elements that arrive over time, whose callbacks may return promises and whose terminals do.
 *
 * @example
 * const doubled = fromAsync([1, 2]).select(async (n) => n * 2);
 * await doubled.toArray(); // => [2, 4]
 */
export class AsyncQuery<out T> implements AsyncIterable<T> {
  /** @internal */
  readonly [OWN_PLAN]: Plan;
  /** @internal */
  readonly [CONTEXT]: AsyncContext;

  /** @internal */
  constructor(plan: Plan, context: AsyncContext) {
    this[OWN_PLAN] = plan;
    this[CONTEXT] = context;
  }

  /** @internal */
  get [PLAN](): Plan {
    return this[OWN_PLAN];
  }

  /** @internal Its name in plans and messages, which a minifier does not change. */
  get [Symbol.toStringTag](): string {
    return 'AsyncQuery';
  }

  /** @internal Without it, a forgotten `await` would write out the plan, with the source's rows in it. */
  toJSON(): never {
    throw ours(new TypeError('toJSON: an AsyncQuery has no elements yet. Use await query.toArray().'));
  }

  /** @internal */
  [INSPECT](): string {
    return summary('AsyncQuery', this);
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iterate(this) as AsyncIterableIterator<T>;
  }

  // Filter

  /**
   * Keeps the elements that pass a test, narrowed if the test is a type guard or `Boolean`.
   *
   * Cost: streams.
   * @example
   * await fromAsync([1, 2, 3, 4]).where((n) => n > 2).toArray(); // => [3, 4]
   */
  where<S extends T>(predicate: (element: T, index: number) => element is S): AsyncQuery<S>;
  where(predicate: BooleanConstructor): AsyncQuery<NonNullable<T>>;
  where(predicate: Predicate<T>): AsyncQuery<T>;
  where(predicate: unknown): unknown {
    return extended(this, 'where', operators.where, [predicate]);
  }

  /**
   * Keeps the elements of a class or of a `typeof` name, where `'object'` leaves out null.
   *
   * Cost: streams.
   * @example
   * await fromAsync([1, 'a', null, 2]).ofType('number').toArray(); // => [1, 2]
   */
  ofType<Test extends TypeTest>(type: Test): AsyncQuery<Narrowed<T, Passing<Test>>> {
    return extended(this, 'ofType', operators.ofType, [type]);
  }

  /**
   * Checks that each element is of a class or a `typeof` name, and rejects with `INVALID_CAST` at one that is not.
   *
   * Cost: streams. It is a barrier: no shortcut skips an element that would reach it.
   * @example
   * await fromAsync<unknown>([1, 2]).cast('number').sum(); // => 3
   */
  cast<Test extends TypeTest>(type: Test): AsyncQuery<Narrowed<T, Passing<Test>>> {
    return extended(this, 'cast', operators.cast, [type]);
  }

  /**
   * Keeps the elements that are among `keys`, or whose key is, duplicates included.
   *
   * Cost: holds `keys`, then streams.
   * @example
   * await fromAsync([1, 2, 2, 3]).whereIn([2, 3]).toArray(); // => [2, 2, 3]
   */
  whereIn(keys: AsyncSource<T>, comparer?: EqualityComparer<T>): AsyncQuery<T>;
  whereIn<K>(keys: AsyncSource<K>, key: AsyncKeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): AsyncQuery<T>;
  whereIn(keys: unknown, key?: unknown, comparer?: unknown): unknown {
    return extended(this, 'whereIn', operators.whereIn, [keys, key, comparer]);
  }

  /**
   * Keeps the elements that are not among `keys`, or whose key is not, duplicates included.
   *
   * Cost: holds `keys`, then streams.
   * @example
   * await fromAsync(['a', 'bb', 'a']).whereNotIn([2], (s) => s.length).toArray(); // => ['a', 'a']
   */
  whereNotIn(keys: AsyncSource<T>, comparer?: EqualityComparer<T>): AsyncQuery<T>;
  whereNotIn<K>(
    keys: AsyncSource<K>,
    key: AsyncKeySelector<T, K>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<T>;
  whereNotIn(keys: unknown, key?: unknown, comparer?: unknown): unknown {
    return extended(this, 'whereNotIn', operators.whereNotIn, [keys, key, comparer]);
  }

  // Project

  /**
   * Turns each element into another.
   *
   * Cost: streams, one call at a time. No shortcut skips a call, since it may do I/O, unless the options say `pure`.
   * @example
   * await fromAsync([1, 2, 3]).select((n) => n * 10).toArray(); // => [10, 20, 30]
   */
  select<R>(selector: AsyncSelector<T, R>, options?: SelectOptions): AsyncQuery<R> {
    return extended(this, 'select', operators.select, [selector, options]);
  }

  /**
   * Turns each element into a sequence, and gives the elements of those one after another.
   *
   * Cost: streams.
   * @example
   * await fromAsync([[1, 2], [3]]).selectMany((row) => row).toArray(); // => [1, 2, 3]
   */
  selectMany<U>(selector: Selector<T, AsyncSource<U>>): AsyncQuery<U>;
  selectMany<U, R>(
    selector: Selector<T, AsyncSource<U>>,
    result: (element: T, inner: U) => Awaitable<R>,
  ): AsyncQuery<R>;
  selectMany(selector: unknown, result?: unknown): unknown {
    return extended(this, 'selectMany', operators.selectMany, [selector, result]);
  }

  /**
   * Pairs each element with its position.
   *
   * Cost: streams.
   * @example
   * await fromAsync(['a', 'b']).index().toArray(); // => [[0, 'a'], [1, 'b']]
   */
  index(): AsyncQuery<[index: number, element: T]> {
    return extended(this, 'index', operators.index, []);
  }

  /**
   * Gives a running total after each element, without the seed itself.
   *
   * Cost: streams.
   * @example
   * await fromAsync([1, 2, 3]).scan(0, (total, n) => total + n).toArray(); // => [1, 3, 6]
   */
  scan<A>(seed: A, accumulator: (total: A, element: T) => Awaitable<A>): AsyncQuery<A> {
    return extended(this, 'scan', operators.scan, [seed, accumulator]);
  }

  /**
   * Calls an action for each element as it passes, which is the place for side effects.
   *
   * Cost: streams. It is a barrier: it sees exactly the elements that it would see as written.
   * @example
   * const seen: number[] = [];
   * await fromAsync([1, 2, 3]).tap((n) => seen.push(n)).first(); // => 1
   * seen; // => [1]
   */
  tap(action: Selector<T, unknown>): AsyncQuery<T> {
    return extended(this, 'tap', operators.tap, [action]);
  }

  // Partition

  /**
   * Keeps the first `count` elements.
   *
   * Cost: streams, and pulls no more than `count`. After a sort, only `count` elements are held.
   * @example
   * await fromAsync([1, 2, 3]).take(2).toArray(); // => [1, 2]
   */
  take(count: number): AsyncQuery<T> {
    return extended(this, 'take', operators.take, [count]);
  }

  /**
   * Drops the first `count` elements.
   *
   * Cost: streams.
   * @example
   * await fromAsync([1, 2, 3]).skip(2).toArray(); // => [3]
   */
  skip(count: number): AsyncQuery<T> {
    return extended(this, 'skip', operators.skip, [count]);
  }

  /**
   * Keeps the last `count` elements.
   *
   * Cost: one pass that holds `count` elements.
   * @example
   * await fromAsync([4, 6, 2, 5, 7]).takeLast(3).toArray(); // => [2, 5, 7]
   */
  takeLast(count: number): AsyncQuery<T> {
    return extended(this, 'takeLast', operators.takeLast, [count]);
  }

  /**
   * Drops the last `count` elements.
   *
   * Cost: streams, `count` elements behind.
   * @example
   * await fromAsync([1, 2, 3]).skipLast(1).toArray(); // => [1, 2]
   */
  skipLast(count: number): AsyncQuery<T> {
    return extended(this, 'skipLast', operators.skipLast, [count]);
  }

  /**
   * Keeps elements up to the first that fails a test.
   *
   * Cost: streams, and stops at that element.
   * @example
   * await fromAsync([1, 2, 9, 1]).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<S extends T>(predicate: (element: T, index: number) => element is S): AsyncQuery<S>;
  takeWhile(predicate: Predicate<T>): AsyncQuery<T>;
  takeWhile(predicate: unknown): unknown {
    return extended(this, 'takeWhile', operators.takeWhile, [predicate]);
  }

  /**
   * Drops elements up to the first that fails a test.
   *
   * Cost: streams.
   * @example
   * await fromAsync([1, 2, 9, 1]).skipWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  skipWhile(predicate: Predicate<T>): AsyncQuery<T> {
    return extended(this, 'skipWhile', operators.skipWhile, [predicate]);
  }

  /**
   * Drops the elements at the end that pass a test.
   *
   * Cost: streams, and holds each stretch of passing elements until another follows it.
   * @example
   * await fromAsync(['a', '', 'b', '', '']).skipLastWhile((s) => s === '').toArray(); // => ['a', '', 'b']
   */
  skipLastWhile(predicate: Predicate<T>): AsyncQuery<T> {
    return extended(this, 'skipLastWhile', operators.skipLastWhile, [predicate]);
  }

  /**
   * Keeps the elements from `start` to before `end`, where a negative position counts from the end.
   *
   * Cost: streams, and holds as many elements as a negative position names.
   * @example
   * await fromAsync([1, 2, 3, 4]).slice(1, -1).toArray(); // => [2, 3]
   */
  slice(start: number, end?: number): AsyncQuery<T> {
    return extended(this, 'slice', operators.slice, [start, end]);
  }

  /**
   * Keeps every `step`-th element, starting with the first.
   *
   * Cost: streams.
   * @example
   * await fromAsync([1, 2, 3, 4, 5]).takeEvery(2).toArray(); // => [1, 3, 5]
   */
  takeEvery(step: number): AsyncQuery<T> {
    return extended(this, 'takeEvery', operators.takeEvery, [step]);
  }

  // Combine

  /**
   * Follows the elements with those of other sources.
   *
   * Cost: streams, and opens each source when it gets there.
   * @example
   * await fromAsync([1]).concat([2, 3], [4]).toArray(); // => [1, 2, 3, 4]
   */
  concat(...others: AsyncSource<T>[]): AsyncQuery<T>;
  concat<U = T>(...others: AsyncSource<U>[]): AsyncQuery<T | U>;
  concat(...others: unknown[]): unknown {
    return extended(this, 'concat', operators.concat, others);
  }

  /**
   * Adds one element at the end.
   *
   * Cost: streams.
   * @example
   * await fromAsync([1, 2]).append(3).toArray(); // => [1, 2, 3]
   */
  append(element: T): AsyncQuery<T>;
  append<U = T>(element: U): AsyncQuery<T | Awaited<U>>;
  append(element: unknown): unknown {
    return extended(this, 'append', operators.append, [element]);
  }

  /**
   * Adds one element at the start.
   *
   * Cost: streams.
   * @example
   * await fromAsync([1, 2]).prepend(0).toArray(); // => [0, 1, 2]
   */
  prepend(element: T): AsyncQuery<T>;
  prepend<U = T>(element: U): AsyncQuery<T | Awaited<U>>;
  prepend(element: unknown): unknown {
    return extended(this, 'prepend', operators.prepend, [element]);
  }

  /**
   * Gives `value` alone if there are no elements.
   *
   * Cost: streams.
   * @example
   * await fromAsync<number>([]).defaultIfEmpty(0).toArray(); // => [0]
   */
  defaultIfEmpty(value: T): AsyncQuery<T>;
  defaultIfEmpty<D = undefined>(value?: D): AsyncQuery<T | Awaited<D>>;
  defaultIfEmpty(value?: unknown): unknown {
    return extended(this, 'defaultIfEmpty', operators.defaultIfEmpty, [value]);
  }

  /**
   * Adds `value` at the end until there are at least `length` elements.
   *
   * Cost: streams.
   * @example
   * await fromAsync(['a']).pad(3, '').toArray(); // => ['a', '', '']
   */
  pad(length: number, value: T): AsyncQuery<T>;
  pad<D = T>(length: number, value: D): AsyncQuery<T | Awaited<D>>;
  pad(length: unknown, value: unknown): unknown {
    return extended(this, 'pad', operators.pad, [length, value]);
  }

  /**
   * Adds a value for each missing position until there are at least `length` elements.
   *
   * Cost: streams.
   * @example
   * await fromAsync(['a']).padWith(3, (i) => `#${i}`).toArray(); // => ['a', '#1', '#2']
   */
  padWith<D = T>(length: number, filler: (index: number) => Awaitable<D>): AsyncQuery<T | D> {
    return extended(this, 'padWith', operators.padWith, [length, filler]);
  }

  /**
   * Pairs the elements with those of one or two other sources, until the shortest ends, where a function in last place is the result selector.
   *
   * Cost: streams, and reads its sources in turn.
   * @example
   * await fromAsync([1, 2, 3]).zip(['a', 'b']).toArray(); // => [[1, 'a'], [2, 'b']]
   */
  zip<U>(second: AsyncSource<U>): AsyncQuery<[T, U]>;
  zip<U, R>(second: AsyncSource<U>, result: (first: T, second: U) => Awaitable<R>): AsyncQuery<R>;
  zip<U, V>(second: AsyncSource<U>, third: AsyncSource<V>): AsyncQuery<[T, U, V]>;
  zip<U, V, R>(
    second: AsyncSource<U>,
    third: AsyncSource<V>,
    result: (first: T, second: U, third: V) => Awaitable<R>,
  ): AsyncQuery<R>;
  zip(...args: unknown[]): unknown {
    return extended(this, 'zip', operators.zip, args);
  }

  /**
   * Pairs the elements with those of one or two other sources until the longest ends, with `undefined` for the rest.
   *
   * Cost: streams, and reads its sources in turn.
   * @example
   * await fromAsync([1, 2]).zipLongest(['a']).toArray(); // => [[1, 'a'], [2, undefined]]
   */
  zipLongest<U>(second: AsyncSource<U>): AsyncQuery<[T | undefined, U | undefined]>;
  zipLongest<U, R>(
    second: AsyncSource<U>,
    result: (first: T | undefined, second: U | undefined) => Awaitable<R>,
  ): AsyncQuery<R>;
  zipLongest<U, V>(
    second: AsyncSource<U>,
    third: AsyncSource<V>,
  ): AsyncQuery<[T | undefined, U | undefined, V | undefined]>;
  zipLongest<U, V, R>(
    second: AsyncSource<U>,
    third: AsyncSource<V>,
    result: (first: T | undefined, second: U | undefined, third: V | undefined) => Awaitable<R>,
  ): AsyncQuery<R>;
  zipLongest(...args: unknown[]): unknown {
    return extended(this, 'zipLongest', operators.zipLongest, args);
  }

  /**
   * Merges sorted sources into one sorted sequence, with ties in the order of the sources.
   *
   * Cost: streams, and holds one element of each source.
   * @example
   * await fromAsync([1, 4]).mergeSorted([[2, 5], [3]]).toArray(); // => [1, 2, 3, 4, 5]
   */
  mergeSorted(others: readonly AsyncSource<T>[], comparer?: Comparer<T>): AsyncQuery<T> {
    return extended(this, 'mergeSorted', operators.mergeSorted, [others, comparer]);
  }

  // Reshape

  /**
   * Splits the elements into arrays of `size`, and cuts one short at the end or when its first element has waited `maxWaitMs`.
   *
   * Cost: streams, and holds one chunk.
   * @example
   * await fromAsync([1, 2, 3]).chunk(2, { maxWaitMs: 100 }).toArray(); // => [[1, 2], [3]]
   */
  chunk(size: number, options?: ChunkOptions): AsyncQuery<T[]> {
    return extended(this, 'chunk', asyncOperators.chunk, [size, options]);
  }

  /**
   * Gives every stretch of `size` neighbours as an array of its own.
   *
   * Cost: streams, and holds one window.
   * @example
   * await fromAsync([1, 2, 3]).window(2).toArray(); // => [[1, 2], [2, 3]]
   */
  window(size: number): AsyncQuery<T[]> {
    return extended(this, 'window', operators.window, [size]);
  }

  /**
   * Pairs each element with the one after it.
   *
   * Cost: streams.
   * @example
   * await fromAsync([2, 4, 9]).pairwise((a, b) => b - a).toArray(); // => [2, 5]
   */
  pairwise(): AsyncQuery<[T, T]>;
  pairwise<R>(result: (previous: T, current: T) => Awaitable<R>): AsyncQuery<R>;
  pairwise(result?: unknown): unknown {
    return extended(this, 'pairwise', operators.pairwise, [result]);
  }

  /**
   * Turns rows into columns, leaving out the cells that a short row lacks.
   *
   * Cost: buffers every cell.
   * @example
   * await fromAsync([[1, 2], [3, 4]]).transpose().toArray(); // => [[1, 3], [2, 4]]
   */
  transpose<U>(this: AsyncQuery<Iterable<U> | AsyncIterable<U>>): AsyncQuery<U[]> {
    return extended(this, 'transpose', operators.transpose, []);
  }

  // Order

  /**
   * Sorts the elements, keeping ties as they are.
   *
   * Cost: as `orderBy`.
   * @example
   * await fromAsync([10, 9, null]).order().toArray(); // => [null, 9, 10]
   */
  order(comparer?: Comparer<T>): OrderedAsyncQuery<T> {
    return this[CONTEXT].factory.ordered(this[CONTEXT], extend(this, 'order', operators.order, [comparer]));
  }

  /**
   * Sorts the elements from greatest to least, keeping ties as they are.
   *
   * Cost: as `orderBy`.
   * @example
   * await fromAsync([1, 3, 2]).orderDescending().toArray(); // => [3, 2, 1]
   */
  orderDescending(comparer?: Comparer<T>): OrderedAsyncQuery<T> {
    return this[CONTEXT].factory.ordered(
      this[CONTEXT],
      extend(this, 'orderDescending', operators.orderDescending, [comparer]),
    );
  }

  /**
   * Sorts the elements by a key, or by a list of columns, keeping ties as they are.
   *
   * Cost: buffers every element. Before `take`, `takeLast`, `first`, `last` or `elementAt` it holds only those wanted, and for a count it is skipped.
   * @example
   * await fromAsync(['ccc', 'a', 'bb']).orderBy((s) => s.length).toArray(); // => ['a', 'bb', 'ccc']
   */
  orderBy<K>(key: AsyncKeySelector<T, K>, comparer?: Comparer<K>): OrderedAsyncQuery<T>;
  orderBy<K>(
    key: AsyncKeySelector<T, K>,
    direction: Direction | undefined,
    comparer?: Comparer<K>,
  ): OrderedAsyncQuery<T>;
  orderBy<K>(key: AsyncKeySelector<T, K>, options: NullsPlaced<K>): OrderedAsyncQuery<T>;
  orderBy<K>(key: AsyncKeySelector<T, K>, options: OrderOptions<K>): OrderedAsyncQuery<T>;
  orderBy(columns: readonly OrderColumn<T>[]): OrderedAsyncQuery<T>;
  orderBy(key: unknown, direction?: unknown, comparer?: unknown): unknown {
    return this[CONTEXT].factory.ordered(
      this[CONTEXT],
      extend(this, 'orderBy', operators.orderBy, [key, direction, comparer]),
    );
  }

  /**
   * Sorts the elements from the greatest key to the least, keeping ties as they are.
   *
   * Cost: as `orderBy`.
   * @example
   * await fromAsync(['a', 'bb']).orderByDescending((s) => s.length).toArray(); // => ['bb', 'a']
   */
  orderByDescending<K>(key: AsyncKeySelector<T, K>, comparer?: Comparer<K>): OrderedAsyncQuery<T> {
    return this[CONTEXT].factory.ordered(
      this[CONTEXT],
      extend(this, 'orderByDescending', operators.orderByDescending, [key, comparer]),
    );
  }

  /**
   * Gives the elements backwards.
   *
   * Cost: buffers every element.
   * @example
   * await fromAsync([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   */
  reverse(): AsyncQuery<T> {
    return extended(this, 'reverse', operators.reverse, []);
  }

  /**
   * Gives the elements in a random order, a new one for each run.
   *
   * Cost: buffers every element, and draws one random number for each that is read.
   * @example
   * await fromAsync([1, 2, 3]).shuffle(() => 0.5).toArray(); // => [2, 3, 1]
   */
  shuffle(rng?: () => number): AsyncQuery<T> {
    return extended(this, 'shuffle', operators.shuffle, [rng]);
  }

  /**
   * States that the elements are in order of a key, so that ranges can be found, and throws `NOT_SORTED` where a run sees that they are not.
   *
   * Cost: streams, and holds only the elements within a `slack`.
   * @example
   * await fromAsync([1, 3, 5, 7]).assumeSorted().within({ gt: 1, lte: 5 }).toArray(); // => [3, 5]
   */
  assumeSorted(options?: AssumeSortedOptions<T>): SortedAsyncQuery<T, T>;
  assumeSorted(key: undefined, options?: AssumeSortedOptions<T>): SortedAsyncQuery<T, T>;
  assumeSorted<K>(key: AsyncKeySelector<T, K>, options?: AssumeSortedOptions<K>): SortedAsyncQuery<T, K>;
  assumeSorted(key?: unknown, options?: unknown): unknown {
    return this[CONTEXT].factory.sorted(
      this[CONTEXT],
      extend(this, 'assumeSorted', operators.assumeSorted, [key, options]),
    );
  }

  // Sets

  /**
   * Keeps the first of equal elements.
   *
   * Cost: streams, and holds each distinct element.
   * @example
   * await fromAsync([[1], [2], [1]]).distinct().toArray(); // => [[1], [2]]
   */
  distinct(comparer?: EqualityComparer<T>): AsyncQuery<T> {
    return extended(this, 'distinct', operators.distinct, [comparer]);
  }

  /**
   * Keeps the first element with each key.
   *
   * Cost: streams, and holds each distinct key.
   * @example
   * await fromAsync(['a', 'b', 'cc']).distinctBy((s) => s.length).toArray(); // => ['a', 'cc']
   */
  distinctBy<K>(key: AsyncKeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): AsyncQuery<T> {
    return extended(this, 'distinctBy', operators.distinctBy, [key, comparer]);
  }

  /**
   * Keeps the first of each stretch of equal elements, or of elements with equal keys.
   *
   * Cost: streams.
   * @example
   * await fromAsync([1, 1, 2, 1]).distinctUntilChanged().toArray(); // => [1, 2, 1]
   */
  distinctUntilChanged(comparer?: EqualityComparer<T>): AsyncQuery<T>;
  distinctUntilChanged<K>(key: AsyncKeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): AsyncQuery<T>;
  distinctUntilChanged(key?: unknown, comparer?: unknown): unknown {
    return extended(this, 'distinctUntilChanged', operators.distinctUntilChanged, [key, comparer]);
  }

  /**
   * Gives the distinct elements of this query and then of another source.
   *
   * Cost: streams, and holds each distinct element.
   * @example
   * await fromAsync([1, 2]).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union(other: AsyncSource<T>, comparer?: EqualityComparer<T>): AsyncQuery<T>;
  union<U = T>(other: AsyncSource<U>, comparer?: EqualityComparer<NoInfer<T | U>>): AsyncQuery<T | U>;
  union(other: unknown, comparer?: unknown): unknown {
    return extended(this, 'union', operators.union, [other, comparer]);
  }

  /**
   * Gives the first element with each key, from this query and then from another source.
   *
   * Cost: streams, and holds each distinct key.
   * @example
   * await fromAsync(['a']).unionBy(['b', 'cc'], (s) => s.length).toArray(); // => ['a', 'cc']
   */
  unionBy<K>(
    other: AsyncSource<T>,
    key: AsyncKeySelector<T, K>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<T> {
    return extended(this, 'unionBy', operators.unionBy, [other, key, comparer]);
  }

  /**
   * Gives the distinct elements that are also in another source.
   *
   * Cost: holds `other`, then streams.
   * @example
   * await fromAsync([1, 2, 2, 3]).intersect([3, 2]).toArray(); // => [2, 3]
   */
  intersect(other: AsyncSource<T>, comparer?: EqualityComparer<T>): AsyncQuery<T> {
    return extended(this, 'intersect', operators.intersect, [other, comparer]);
  }

  /**
   * Gives the first element with each key that is among `keys`.
   *
   * Cost: holds `keys`, then streams.
   * @example
   * await fromAsync(['a', 'b', 'cc']).intersectBy([1], (s) => s.length).toArray(); // => ['a']
   */
  intersectBy<K>(
    keys: AsyncSource<K>,
    key: AsyncKeySelector<T, K>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<T> {
    return extended(this, 'intersectBy', operators.intersectBy, [keys, key, comparer]);
  }

  /**
   * Gives the distinct elements that are not in another source.
   *
   * Cost: holds `other`, then streams and holds each distinct element.
   * @example
   * await fromAsync([1, 1, 2, 3]).except([2]).toArray(); // => [1, 3]
   */
  except(other: AsyncSource<T>, comparer?: EqualityComparer<T>): AsyncQuery<T> {
    return extended(this, 'except', operators.except, [other, comparer]);
  }

  /**
   * Gives the first element with each key that is not among `keys`.
   *
   * Cost: holds `keys`, then streams and holds each distinct key.
   * @example
   * await fromAsync(['a', 'b', 'cc']).exceptBy([2], (s) => s.length).toArray(); // => ['a']
   */
  exceptBy<K>(
    keys: AsyncSource<K>,
    key: AsyncKeySelector<T, K>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<T> {
    return extended(this, 'exceptBy', operators.exceptBy, [keys, key, comparer]);
  }

  // Group

  /**
   * Groups the elements by a key, in the order that the keys first appear, where a third function makes a result of each key and group.
   *
   * Cost: buffers every element. For a total of each key, `countBy` and `aggregateBy` hold far less.
   * @example
   * await fromAsync([1, 2, 3]).groupBy((n) => n % 2).select((g) => [g.key, g.sum()]).toArray(); // => [[1, 4], [0, 2]]
   */
  groupBy<K>(
    key: AsyncKeySelector<T, K | TupleHint>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<Grouping<K, T>>;
  groupBy<K, E>(
    key: AsyncKeySelector<T, K | TupleHint>,
    element: AsyncSelector<T, E>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<Grouping<K, E>>;
  groupBy<K, E, R>(
    key: AsyncKeySelector<T, K | TupleHint>,
    element: AsyncSelector<T, E>,
    result: (key: K, group: Query<E>) => Awaitable<R>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<R>;
  groupBy(...args: unknown[]): unknown {
    return extended(this, 'groupBy', operators.groupBy, args);
  }

  /**
   * Groups each stretch of neighbours with equal keys.
   *
   * Cost: streams, and holds one group.
   * @example
   * await fromAsync('aaba').groupAdjacent((c) => c).select((g) => g.count()).toArray(); // => [2, 1, 1]
   */
  groupAdjacent<K>(
    key: AsyncKeySelector<T, K | TupleHint>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<Grouping<K, T>>;
  groupAdjacent<K, E>(
    key: AsyncKeySelector<T, K | TupleHint>,
    element: AsyncSelector<T, E>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<Grouping<K, E>>;
  groupAdjacent(key: unknown, element?: unknown, comparer?: unknown): unknown {
    return extended(this, 'groupAdjacent', operators.groupAdjacent, [key, element, comparer]);
  }

  /**
   * Counts the elements with each key.
   *
   * Cost: one pass that holds a count for each key, and no element.
   * @example
   * await fromAsync('aba').countBy((c) => c).toArray(); // => [['a', 2], ['b', 1]]
   */
  countBy<K>(
    key: AsyncKeySelector<T, K | TupleHint>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<[key: K, count: number]> {
    return extended(this, 'countBy', operators.countBy, [key, comparer]);
  }

  /**
   * Folds the elements with each key, from a seed that all keys share or, for one that gets changed, a function that makes it.
   *
   * Cost: one pass that holds a total for each key, and no element.
   * @example
   * await fromAsync([1, 2, 3]).aggregateBy((n) => n % 2, 0, (total, n) => total + n).toArray(); // => [[1, 4], [0, 2]]
   * await fromAsync('aba').aggregateBy((c) => c, () => new Set(), (all, c) => all.add(c)).first(); // => ['a', new Set('a')]
   */
  aggregateBy<K, A>(
    key: AsyncKeySelector<T, K | TupleHint>,
    seed: ((key: K) => Awaitable<A>) | A,
    accumulator: (total: A, element: T) => Awaitable<A>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<[key: K, total: A]> {
    return extended(this, 'aggregateBy', operators.aggregateBy, [key, seed, accumulator, comparer]);
  }

  // Report

  /**
   * Gives `{ key, ...results }` for each key, in the order that the keys first appear, with a result for each aggregator.
   *
   * Cost: one pass that holds the aggregators' state for each key, and no element.
   * @example
   * await fromAsync([1, 2, 3]).summarizeBy((n) => n % 2, { total: sum((n) => n) }).first(); // => { key: 1, total: 4 }
   */
  summarizeBy<K, A extends GroupAggregators<T>>(
    key: AsyncKeySelector<T, K | TupleHint>,
    aggregators: A,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<GroupSummary<K, A>> {
    return extended(this, 'summarizeBy', operators.summarizeBy, [key, aggregators, comparer]);
  }

  /**
   * Gives `{ row, ...columns }` for each element, in order, with window columns that are worked out within each partition.
   *
   * Cost: streams, unless a column has to see ahead. It is skipped for a count.
   * @example
   * await fromAsync([5, 8]).annotate({ previous: lag((n) => n) }).last(); // => { row: 8, previous: 5 }
   */
  annotate<C extends WindowColumns<T>>(
    columns: C,
    options?: { partitionBy?: AsyncKeySelector<T, unknown> },
  ): AsyncQuery<Annotated<T, C>> {
    return extended(this, 'annotate', operators.annotate, [columns, options]);
  }

  /**
   * Resolves to the results of a record of aggregators, or the result of a bare one.
   *
   * Cost: one pass that holds the aggregators' state.
   * @example
   * await fromAsync([1, 2, 6]).summarize({ size: count(), middle: median((n) => n) }); // => { size: 3, middle: 2 }
   */
  summarize<A extends Aggregator<T, unknown> | Aggregators<T>>(
    aggregators: A | Aggregator<T, never>,
  ): Promise<Summary<A>> {
    return finish(this, 'summarize', terminals.summarize, [aggregators]);
  }

  /**
   * Resolves to up to `size` elements from `offset` on, with the count of them all, from one run.
   *
   * Cost: one pass that holds the page. After a sort it holds `offset + size` elements.
   * @example
   * await fromAsync([5, 6, 7]).toPage(1, 1); // => { items: [6], total: 3 }
   */
  toPage(offset: number, size: number): Promise<Page<T>> {
    return finish(this, 'toPage', terminals.toPage, [offset, size]);
  }

  // Join

  /**
   * Pairs each element with each of `inner` that has an equal key, where a null or undefined key matches nothing.
   *
   * Cost: holds `inner` in a hash table, then streams.
   * @example
   * await fromAsync([1, 2]).join(['a', 'b'], (n) => n, (s) => s.length).toArray(); // => [[1, 'a'], [1, 'b']]
   */
  join<U, K>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<[T, U]>;
  join<U, K, R>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    result: (outer: T, inner: U) => Awaitable<R>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<R>;
  join(...args: unknown[]): unknown {
    return extended(this, 'join', operators.join, args);
  }

  /**
   * Joins, and pairs an element that has no match with `undefined`.
   *
   * Cost: holds `inner` in a hash table, then streams.
   * @example
   * await fromAsync([1, 2]).leftJoin(['a'], (n) => n, (s) => s.length).toArray(); // => [[1, 'a'], [2, undefined]]
   */
  leftJoin<U, K>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<[T, U | undefined]>;
  leftJoin<U, K, R>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    result: (outer: T, inner: U | undefined) => Awaitable<R>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<R>;
  leftJoin(...args: unknown[]): unknown {
    return extended(this, 'leftJoin', operators.leftJoin, args);
  }

  /**
   * Joins in the order of `inner`, and pairs an element of it that has no match with `undefined`.
   *
   * Cost: holds this query's elements in a hash table, then streams `inner`.
   * @example
   * await fromAsync([1]).rightJoin(['bb', 'a'], (n) => n, (s) => s.length).toArray(); // => [[undefined, 'bb'], [1, 'a']]
   */
  rightJoin<U, K>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<[T | undefined, U]>;
  rightJoin<U, K, R>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    result: (outer: T | undefined, inner: U) => Awaitable<R>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<R>;
  rightJoin(...args: unknown[]): unknown {
    return extended(this, 'rightJoin', operators.rightJoin, args);
  }

  /**
   * Gives a left join, and then the elements of `inner` that had no match.
   *
   * Cost: holds `inner` in a hash table, then streams.
   * @example
   * await fromAsync([1]).fullJoin(['bb'], (n) => n, (s) => s.length).toArray(); // => [[1, undefined], [undefined, 'bb']]
   */
  fullJoin<U, K>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<[T | undefined, U | undefined]>;
  fullJoin<U, K, R>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    result: (outer: T | undefined, inner: U | undefined) => Awaitable<R>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<R>;
  fullJoin(...args: unknown[]): unknown {
    return extended(this, 'fullJoin', operators.fullJoin, args);
  }

  /**
   * Pairs each element with a query over all its matches in `inner`.
   *
   * Cost: holds `inner` in a hash table, then streams.
   * @example
   * await fromAsync([1, 2]).groupJoin(['a', 'b'], (n) => n, (s) => s.length, (n, all) => all.count()).toArray(); // => [2, 0]
   */
  groupJoin<U, K>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<[T, Query<U>]>;
  groupJoin<U, K, R>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    result: (outer: T, matches: Query<U>) => Awaitable<R>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): AsyncQuery<R>;
  groupJoin(...args: unknown[]): unknown {
    return extended(this, 'groupJoin', operators.groupJoin, args);
  }

  /**
   * Pairs each element with the row of `inner` that has the greatest key at or below its own, and the last of ties, or with `undefined`.
   * The options can look `'forward'` or for the `'nearest'`, within a `tolerance`, and with `strict` past equal keys.
   *
   * Cost: holds and sorts `inner`, then streams, with a binary search for each element.
   * @example
   * await fromAsync([5, 25]).asOfJoin([20, 10], (n) => n, (n) => n).toArray(); // => [[5, undefined], [25, 20]]
   * await fromAsync([18]).asOfJoin([20, 10], (n) => n, (n) => n, { direction: 'nearest' }).toArray(); // => [[18, 20]]
   */
  asOfJoin<U, K, R>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    options: AsOfOptions<T, U, K> & { readonly result: (outer: T, inner: U | undefined) => Awaitable<R> },
  ): AsyncQuery<R>;
  asOfJoin<U, K>(
    inner: AsyncSource<U>,
    outerKey: AsyncKeySelector<T, K>,
    innerKey: AsyncKeySelector<U, Maybe<K>>,
    options?: AsOfOptions<T, U, K>,
  ): AsyncQuery<[T, U | undefined]>;
  asOfJoin(...args: unknown[]): unknown {
    return extended(this, 'asOfJoin', operators.asOfJoin, args);
  }

  // Time

  /**
   * Runs a selector on several elements at once, and gives each call a signal that fires if its result is no longer wanted.
   *
   * Cost: streams, and reads at most `concurrency` elements ahead. It is a barrier.
   * @example
   * await fromAsync([1, 2]).selectConcurrent(async (n) => n * 2, { concurrency: 2 }).toArray(); // => [2, 4]
   */
  selectConcurrent<R>(
    selector: (element: T, signal: AbortSignal) => Awaitable<R>,
    options: ConcurrencyOptions,
  ): AsyncQuery<R> {
    return extended(this, 'selectConcurrent', asyncOperators.selectConcurrent, [selector, options]);
  }

  /**
   * Reads this query and other sources at once, and gives their elements as they arrive.
   *
   * Cost: streams, and reads at most one element ahead in each source.
   * @example
   * await fromAsync([1, 3]).merge([2]).order().toArray(); // => [1, 2, 3]
   */
  merge(...others: AsyncSource<T>[]): AsyncQuery<T>;
  merge<U = T>(...others: AsyncSource<U>[]): AsyncQuery<T | U>;
  merge(...others: unknown[]): unknown {
    return extended(this, 'merge', asyncOperators.merge, others);
  }

  /**
   * Makes a run of the whole chain reject at once with the signal's reason, and close its sources, when the signal fires.
   *
   * Cost: one listener for each run.
   * @example
   * await fromAsync([1]).withSignal(AbortSignal.abort()).toArray(); // throws AbortError
   */
  withSignal(signal: AbortSignal): AsyncQuery<T> {
    return extended(this, 'withSignal', asyncOperators.withSignal, [signal]);
  }

  // Control

  /**
   * Remembers each element when it is first read, so that all later runs share one pass over the source and its error.
   *
   * Cost: holds what has been read, and keeps the source open until it ends or `dispose()` is called. Readers at the same place share one pull.
   * @example
   * const letters = fromAsync(['a', 'b'].values()).memoize();
   * await letters.first(); // => 'a'
   * await letters.toArray(); // => ['a', 'b']
   */
  memoize(): MemoizedAsyncQuery<T> {
    return this[CONTEXT].factory.memoized(
      this[CONTEXT],
      extend(this, 'memoize', asyncOperators.memoize, [new asyncOperators.AsyncMemo()]),
    );
  }

  /**
   * Applies operators in turn, each from `defineOperator` or a function from elements to elements that is called for each run.
   *
   * Cost: that of the operators. A function is a barrier.
   * @example
   * async function* twice<T>(elements: AsyncIterable<T>) {
   *   for await (const element of elements) yield* [element, element];
   * }
   * await fromAsync([1, 2]).pipe(twice).toArray(); // => [1, 1, 2, 2]
   */
  pipe<A>(operator: AsyncPipeable<T, A>): AsyncQuery<A>;
  pipe<A, B>(first: AsyncPipeable<T, A>, second: AsyncPipeable<A, B>): AsyncQuery<B>;
  pipe<A, B, C>(first: AsyncPipeable<T, A>, second: AsyncPipeable<A, B>, third: AsyncPipeable<B, C>): AsyncQuery<C>;
  pipe<A, B, C, D>(
    first: AsyncPipeable<T, A>,
    second: AsyncPipeable<A, B>,
    third: AsyncPipeable<B, C>,
    fourth: AsyncPipeable<C, D>,
  ): AsyncQuery<D>;
  pipe<A, B, C, D, E>(
    first: AsyncPipeable<T, A>,
    second: AsyncPipeable<A, B>,
    third: AsyncPipeable<B, C>,
    fourth: AsyncPipeable<C, D>,
    fifth: AsyncPipeable<D, E>,
  ): AsyncQuery<E>;
  pipe<A, B, C, D, E, F>(
    first: AsyncPipeable<T, A>,
    second: AsyncPipeable<A, B>,
    third: AsyncPipeable<B, C>,
    fourth: AsyncPipeable<C, D>,
    fifth: AsyncPipeable<D, E>,
    sixth: AsyncPipeable<E, F>,
  ): AsyncQuery<F>;
  pipe(...given: unknown[]): unknown {
    return new AsyncQuery(piped(this, asyncOperators.pipe, given), this[CONTEXT]);
  }

  /**
   * Hands the query itself to a function, and returns what that returns.
   *
   * Cost: that of the function. The optimizer sees every stage that it adds.
   * @example
   * const secondPage = (query: AsyncQuery<number>) => query.skip(2).take(2);
   * await fromAsync([1, 2, 3]).apply(secondPage).toArray(); // => [3]
   */
  apply<R>(use: (query: this) => R): R {
    return applied(this, use);
  }

  /**
   * Makes the whole chain, later stages included, run as written with a loop for each stage.
   *
   * Cost: no work is saved, and each stage runs as a generator of its own.
   * @example
   * let calls = 0;
   * await fromAsync([1, 2]).select(() => calls++).unoptimized().count(); // => 2
   * calls; // => 2
   */
  unoptimized(): AsyncQuery<T> {
    return extended(this, 'unoptimized', operators.unoptimized, []);
  }

  // Collect

  /**
   * Runs the query, and resolves to its elements in a new array.
   *
   * Cost: one pass that holds every element.
   * @example
   * await fromAsync(new Set([1, 2])).toArray(); // => [1, 2]
   */
  toArray(): Promise<T[]> {
    return finish(this, 'toArray', terminals.toArray, []);
  }

  /**
   * Resolves to the elements in a native Set, which compares objects by identity.
   *
   * Cost: one pass that holds each distinct element.
   * @example
   * await fromAsync([1, 2, 1]).toSet(); // => new Set([1, 2])
   */
  toSet(): Promise<Set<T>> {
    return finish(this, 'toSet', terminals.toSet, []);
  }

  /**
   * Resolves to a native Map by a key, and rejects with `DUPLICATE_KEY` if one comes twice.
   *
   * Cost: one pass that holds every entry.
   * @example
   * await fromAsync(['a', 'bb']).toMap((s) => s.length); // => new Map([[1, 'a'], [2, 'bb']])
   */
  toMap<K>(key: AsyncKeySelector<T, K>): Promise<Map<K, T>>;
  toMap<K, V>(key: AsyncKeySelector<T, K>, value: AsyncSelector<T, V>): Promise<Map<K, V>>;
  toMap(key: unknown, value?: unknown): unknown {
    return finish(this, 'toMap', terminals.toMap, [key, value]);
  }

  /**
   * Resolves to a plain object with a property for each key, and rejects with `DUPLICATE_KEY` if one comes twice.
   *
   * Cost: one pass that holds every entry.
   * @example
   * await fromAsync(['a', 'bb']).toObject((s) => s, (s) => s.length); // => { a: 1, bb: 2 }
   */
  toObject<K extends PropertyKey>(key: AsyncKeySelector<T, K>): Promise<ByKey<K, T>>;
  toObject<K extends PropertyKey, V>(key: AsyncKeySelector<T, K>, value: AsyncSelector<T, V>): Promise<ByKey<K, V>>;
  toObject(key: unknown, value?: unknown): unknown {
    return finish(this, 'toObject', terminals.toObject, [key, value]);
  }

  /**
   * Groups the elements now, into a table that finds each group by its key.
   *
   * Cost: one pass that holds every element.
   * @example
   * const byLength = await fromAsync(['a', 'bb', 'c']).toLookup((s) => s.length);
   * byLength.get(1).toArray(); // => ['a', 'c']
   */
  toLookup<K>(key: AsyncKeySelector<T, K | TupleHint>, comparer?: EqualityComparer<NoInfer<K>>): Promise<Lookup<K, T>>;
  toLookup<K, E>(
    key: AsyncKeySelector<T, K | TupleHint>,
    element: AsyncSelector<T, E>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Promise<Lookup<K, E>>;
  toLookup(key: unknown, element?: unknown, comparer?: unknown): unknown {
    return finish(this, 'toLookup', terminals.toLookup, [key, element, comparer]);
  }

  /**
   * Joins the elements into a string, in which null and undefined are empty.
   *
   * Cost: one pass that holds every element.
   * @example
   * await fromAsync(['a', 'b']).toDelimitedString('--'); // => 'a--b'
   */
  toDelimitedString(separator: string, selector?: Selector<T, unknown>): Promise<string> {
    return finish(this, 'toDelimitedString', terminals.toDelimitedString, [separator, selector]);
  }

  /**
   * Resolves to the elements that pass a test and those that fail it.
   *
   * Cost: one pass that holds every element.
   * @example
   * await fromAsync([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
   */
  partition<S extends T>(predicate: (element: T, index: number) => element is S): Promise<[S[], Exclude<T, S>[]]>;
  partition(predicate: Predicate<T>): Promise<[T[], T[]]>;
  partition(predicate: unknown): unknown {
    return finish(this, 'partition', terminals.partition, [predicate]);
  }

  /**
   * Runs the query, and calls an action for each element.
   *
   * Cost: one pass that holds nothing.
   * @example
   * const lines: string[] = [];
   * await fromAsync(['a', 'b']).forEach((s, i) => lines.push(`${i}: ${s}`));
   * lines; // => ['0: a', '1: b']
   */
  forEach(action: Selector<T, unknown>): Promise<void> {
    return finish(this, 'forEach', terminals.forEach, [action]);
  }

  /**
   * Runs the query now, and resolves to a `Query` over a snapshot of its elements.
   *
   * Cost: one pass that holds every element, and then releases the source.
   * @example
   * const snapshot = await fromAsync([1, 2]).materialize();
   * snapshot.count(); // => 2
   */
  materialize(): Promise<Query<T>> {
    return finish(this, 'materialize', terminals.materialize, []);
  }

  // Count

  /**
   * Counts the elements, or those that pass a test.
   *
   * Cost: one pass that holds nothing.
   * @example
   * await fromAsync([1, 2, 3]).count((n) => n > 1); // => 2
   */
  count(predicate?: Predicate<T>): Promise<number> {
    return finish(this, 'count', terminals.count, [predicate]);
  }

  /**
   * Tells whether there is an element, or one that passes a test.
   *
   * Cost: stops at the first.
   * @example
   * await fromAsync([1, 2]).any((n) => n > 1); // => true
   */
  any(predicate?: Predicate<T>): Promise<boolean> {
    return finish(this, 'any', terminals.any, [predicate]);
  }

  /**
   * Tells whether every element passes a test, which is true when there are none.
   *
   * Cost: stops at the first that fails.
   * @example
   * await fromAsync([1, 2]).all((n) => n > 1); // => false
   */
  all(predicate: Predicate<T>): Promise<boolean> {
    return finish(this, 'all', terminals.all, [predicate]);
  }

  /**
   * Tells whether there are `count` elements or more, of all or of those that pass a test.
   *
   * Cost: stops at the `count`-th.
   * @example
   * await fromAsync([1, 2, 3]).atLeast(2); // => true
   */
  atLeast(count: number, predicate?: Predicate<T>): Promise<boolean> {
    return finish(this, 'atLeast', terminals.atLeast, [count, predicate]);
  }

  /**
   * Tells whether there are `count` elements or fewer, of all or of those that pass a test.
   *
   * Cost: stops one past `count`.
   * @example
   * await fromAsync([1, 2, 3]).atMost(2); // => false
   */
  atMost(count: number, predicate?: Predicate<T>): Promise<boolean> {
    return finish(this, 'atMost', terminals.atMost, [count, predicate]);
  }

  /**
   * Tells whether there are exactly `count` elements, of all or of those that pass a test.
   *
   * Cost: stops one past `count`.
   * @example
   * await fromAsync([1, 2, 3]).exactly(2, (n) => n > 1); // => true
   */
  exactly(count: number, predicate?: Predicate<T>): Promise<boolean> {
    return finish(this, 'exactly', terminals.exactly, [count, predicate]);
  }

  /**
   * Tells whether there are from `min` to `max` elements, of all or of those that pass a test.
   *
   * Cost: stops one past `max`.
   * @example
   * await fromAsync([1, 2, 3]).countBetween(1, 3); // => true
   */
  countBetween(min: number, max: number, predicate?: Predicate<T>): Promise<boolean> {
    return finish(this, 'countBetween', terminals.countBetween, [min, max, predicate]);
  }

  // Element

  /**
   * Resolves to the first element, or the first that passes a test, and rejects with `NO_ELEMENTS` if there is none.
   *
   * Cost: stops at that element. Straight after a sort it is one pass that holds one element.
   * @example
   * await fromAsync([1, 2, 3]).first((n) => n > 1); // => 2
   */
  first<S extends T>(predicate: (element: T, index: number) => element is S): Promise<S>;
  first(predicate?: Predicate<T>): Promise<T>;
  first(predicate?: unknown): unknown {
    return finish(this, 'first', terminals.first, [predicate]);
  }

  /**
   * Resolves to what `first` would, or a default if there is none.
   *
   * Cost: as `first`.
   * @example
   * await fromAsync([1, 2]).firstOrDefault((n) => n > 5, 0); // => 0
   */
  firstOrDefault<S extends T, D = undefined>(
    predicate: (element: T, index: number) => element is S,
    fallback?: D,
  ): Promise<S | D>;
  firstOrDefault<D = undefined>(predicate?: Predicate<T>, fallback?: D): Promise<T | D>;
  firstOrDefault<D>(fallback: NotCallable<D>): Promise<T | D>;
  firstOrDefault(predicate?: unknown, fallback?: unknown): unknown {
    return finish(this, 'firstOrDefault', terminals.firstOrDefault, [predicate, fallback]);
  }

  /**
   * Resolves to the last element, or the last that passes a test, and rejects with `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one element.
   * @example
   * await fromAsync([1, 2, 3]).last((n) => n < 3); // => 2
   */
  last<S extends T>(predicate: (element: T, index: number) => element is S): Promise<S>;
  last(predicate?: Predicate<T>): Promise<T>;
  last(predicate?: unknown): unknown {
    return finish(this, 'last', terminals.last, [predicate]);
  }

  /**
   * Resolves to what `last` would, or a default if there is none.
   *
   * Cost: as `last`.
   * @example
   * await fromAsync<string>([]).lastOrDefault('none'); // => 'none'
   */
  lastOrDefault<S extends T, D = undefined>(
    predicate: (element: T, index: number) => element is S,
    fallback?: D,
  ): Promise<S | D>;
  lastOrDefault<D = undefined>(predicate?: Predicate<T>, fallback?: D): Promise<T | D>;
  lastOrDefault<D>(fallback: NotCallable<D>): Promise<T | D>;
  lastOrDefault(predicate?: unknown, fallback?: unknown): unknown {
    return finish(this, 'lastOrDefault', terminals.lastOrDefault, [predicate, fallback]);
  }

  /**
   * Resolves to the only element, or the only one that passes a test, and rejects with `NO_ELEMENTS` or `MORE_THAN_ONE` otherwise.
   *
   * Cost: stops at a second match.
   * @example
   * await fromAsync([1, 2, 3]).single((n) => n > 2); // => 3
   */
  single<S extends T>(predicate: (element: T, index: number) => element is S): Promise<S>;
  single(predicate?: Predicate<T>): Promise<T>;
  single(predicate?: unknown): unknown {
    return finish(this, 'single', terminals.single, [predicate]);
  }

  /**
   * Resolves to what `single` would, or a default if there is none, and still rejects at a second match.
   *
   * Cost: as `single`.
   * @example
   * await fromAsync([1, 2]).singleOrDefault((n) => n > 5); // => undefined
   */
  singleOrDefault<S extends T, D = undefined>(
    predicate: (element: T, index: number) => element is S,
    fallback?: D,
  ): Promise<S | D>;
  singleOrDefault<D = undefined>(predicate?: Predicate<T>, fallback?: D): Promise<T | D>;
  singleOrDefault<D>(fallback: NotCallable<D>): Promise<T | D>;
  singleOrDefault(predicate?: unknown, fallback?: unknown): unknown {
    return finish(this, 'singleOrDefault', terminals.singleOrDefault, [predicate, fallback]);
  }

  /**
   * Resolves to the element at a position, counted from the end when negative, and rejects with `OUT_OF_RANGE` if there is none.
   *
   * Cost: reads up to that element, and needs no full sort.
   * @example
   * await fromAsync(['a', 'b', 'c']).elementAt(-1); // => 'c'
   */
  elementAt(index: number): Promise<T> {
    return finish(this, 'elementAt', terminals.elementAt, [index]);
  }

  /**
   * Resolves to what `elementAt` would, or a default if there is none.
   *
   * Cost: as `elementAt`.
   * @example
   * await fromAsync(['a']).elementAtOrDefault(5, '?'); // => '?'
   */
  elementAtOrDefault<D = undefined>(index: number, fallback?: D): Promise<T | D> {
    return finish(this, 'elementAtOrDefault', terminals.elementAtOrDefault, [index, fallback]);
  }

  /**
   * Tells whether an element equals `value`.
   *
   * Cost: stops at the first that does.
   * @example
   * await fromAsync([{ x: 1 }]).contains({ x: 1 }); // => true
   */
  contains(value: T, comparer?: EqualityComparer<T>): Promise<boolean> {
    return finish(this, 'contains', terminals.contains, [value, comparer]);
  }

  /**
   * Resolves to the position of the first element that equals `value`, or -1.
   *
   * Cost: stops at that element.
   * @example
   * await fromAsync([1, NaN]).indexOf(NaN); // => 1
   */
  indexOf(value: T, comparer?: EqualityComparer<T>): Promise<number> {
    return finish(this, 'indexOf', terminals.indexOf, [value, comparer]);
  }

  /**
   * Resolves to the position of the first element that passes a test, or -1.
   *
   * Cost: stops at that element.
   * @example
   * await fromAsync([5, 6, 7]).findIndex((n) => n > 5); // => 1
   */
  findIndex(predicate: Predicate<T>): Promise<number> {
    return finish(this, 'findIndex', terminals.findIndex, [predicate]);
  }

  /**
   * Resolves to the position of the last element that passes a test, or -1.
   *
   * Cost: one pass that holds one element.
   * @example
   * await fromAsync([5, 6, 7]).findLastIndex((n) => n < 7); // => 1
   */
  findLastIndex(predicate: Predicate<T>): Promise<number> {
    return finish(this, 'findLastIndex', terminals.findLastIndex, [predicate]);
  }

  /**
   * Tells whether another source has equal elements in the same order.
   *
   * Cost: stops at the first difference.
   * @example
   * await fromAsync([1, 2]).sequenceEqual(new Set([1, 2])); // => true
   */
  sequenceEqual(other: AsyncSource<T>, comparer?: EqualityComparer<T>): Promise<boolean> {
    return finish(this, 'sequenceEqual', terminals.sequenceEqual, [other, comparer]);
  }

  // Aggregate

  /**
   * Folds the elements into one value, from a seed or else from the first element.
   *
   * Cost: one pass that holds nothing.
   * @example
   * await fromAsync([2, 3, 4]).aggregate(1, (product, n) => product * n); // => 24
   */
  aggregate(accumulator: (total: T, element: T) => Awaitable<T>): Promise<T>;
  aggregate<A>(seed: A, accumulator: (total: A, element: T) => Awaitable<A>): Promise<A>;
  aggregate<A, R>(
    seed: A,
    accumulator: (total: A, element: T) => Awaitable<A>,
    result: (total: A) => Awaitable<R>,
  ): Promise<R>;
  aggregate(...args: unknown[]): unknown {
    return finish(this, 'aggregate', terminals.aggregate, args);
  }

  /**
   * Adds up numbers, bigints or amounts that have `plus`, skipping null and undefined, and gives the number 0 when there are none.
   *
   * Cost: one pass that holds nothing.
   * @example
   * await fromAsync([1, null, 2]).sum(); // => 3
   */
  sum(this: AsyncQuery<Maybe<number>>): Promise<number>;
  sum(this: AsyncQuery<Maybe<bigint | 0>>): Promise<bigint | 0>;
  sum(selector: AsyncSelector<T, Maybe<number>>): Promise<number>;
  sum(selector: AsyncSelector<T, Maybe<bigint | 0>>): Promise<bigint | 0>;
  sum<A extends Amount>(this: AsyncQuery<Maybe<A | 0>>): Promise<A | 0>;
  sum<A extends Amount>(selector: AsyncSelector<T, Maybe<A | 0>>): Promise<A | 0>;
  sum(selector?: unknown): unknown {
    return finish(this, 'sum', terminals.sum, [selector]);
  }

  /**
   * Resolves to the mean, skipping null and undefined, and rejects with `NO_ELEMENTS` if there is no number.
   *
   * Cost: one pass that holds nothing.
   * @example
   * await fromAsync([1, null, 2]).average(); // => 1.5
   */
  average(this: AsyncQuery<Maybe<number>>): Promise<number>;
  average(selector: AsyncSelector<T, Maybe<number>>): Promise<number>;
  average(selector?: unknown): unknown {
    return finish(this, 'average', terminals.average, [selector]);
  }

  /**
   * Resolves to the least value, skipping null and undefined, and rejects with `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one value.
   * @example
   * await fromAsync(['bb', 'a']).min((s) => s.length); // => 1
   */
  min(selector?: undefined, comparer?: Comparer<NonNullable<T>>): Promise<NonNullable<T>>;
  min<R>(selector: AsyncSelector<T, Maybe<R>>, comparer?: Comparer<R>): Promise<R>;
  min(selector?: unknown, comparer?: unknown): unknown {
    return finish(this, 'min', terminals.min, [selector, comparer]);
  }

  /**
   * Resolves to the greatest value, skipping null and undefined, and rejects with `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one value.
   * @example
   * await fromAsync([1, 3, null]).max(); // => 3
   */
  max(selector?: undefined, comparer?: Comparer<NonNullable<T>>): Promise<NonNullable<T>>;
  max<R>(selector: AsyncSelector<T, Maybe<R>>, comparer?: Comparer<R>): Promise<R>;
  max(selector?: unknown, comparer?: unknown): unknown {
    return finish(this, 'max', terminals.max, [selector, comparer]);
  }

  /**
   * Resolves to the first element with the least key, skipping null and undefined keys, and rejects with `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one element.
   * @example
   * await fromAsync([5, 8, 15, 20]).minBy((n) => Math.abs(n - 13)); // => 15
   */
  minBy<K>(key: AsyncKeySelector<T, Maybe<K>>, comparer?: Comparer<K>): Promise<T> {
    return finish(this, 'minBy', terminals.minBy, [key, comparer]);
  }

  /**
   * Resolves to the first element with the greatest key, skipping null and undefined keys, and rejects with `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one element.
   * @example
   * await fromAsync(['a', 'bb', 'cc']).maxBy((s) => s.length); // => 'bb'
   */
  maxBy<K>(key: AsyncKeySelector<T, Maybe<K>>, comparer?: Comparer<K>): Promise<T> {
    return finish(this, 'maxBy', terminals.maxBy, [key, comparer]);
  }

  /**
   * Resolves to what `average` would, or a default if there is no number.
   *
   * Cost: as `average`.
   * @example
   * await fromAsync([null]).averageOrDefault(0); // => 0
   */
  averageOrDefault<D = undefined>(selector: AsyncSelector<T, Maybe<number>>, fallback?: D): Promise<number | D>;
  averageOrDefault<D = undefined>(this: AsyncQuery<Maybe<number>>, fallback?: NotCallable<D>): Promise<number | D>;
  averageOrDefault(selector?: unknown, fallback?: unknown): unknown {
    return finish(this, 'averageOrDefault', terminals.averageOrDefault, [selector, fallback]);
  }

  /**
   * Resolves to what `min` would, or a default if there is no value.
   *
   * Cost: as `min`.
   * @example
   * await fromAsync([{ delay: null }]).minOrDefault((f) => f.delay, 0); // => 0
   */
  minOrDefault<R, D = undefined>(
    selector: AsyncSelector<T, Maybe<R>>,
    fallback?: NotCallable<D>,
    comparer?: Comparer<R>,
  ): Promise<R | D>;
  minOrDefault<D = undefined>(fallback?: NotCallable<D>): Promise<NonNullable<T> | D>;
  minOrDefault<D = undefined>(
    selector: undefined,
    fallback: NotCallable<D> | undefined,
    comparer?: Comparer<NonNullable<T>>,
  ): Promise<NonNullable<T> | D>;
  minOrDefault(selector?: unknown, fallback?: unknown, comparer?: unknown): unknown {
    return finish(this, 'minOrDefault', terminals.minOrDefault, [selector, fallback, comparer]);
  }

  /**
   * Resolves to what `max` would, or a default if there is no value.
   *
   * Cost: as `max`.
   * @example
   * await fromAsync([{ delay: null }]).maxOrDefault((f) => f.delay, 0); // => 0
   */
  maxOrDefault<R, D = undefined>(
    selector: AsyncSelector<T, Maybe<R>>,
    fallback?: NotCallable<D>,
    comparer?: Comparer<R>,
  ): Promise<R | D>;
  maxOrDefault<D = undefined>(fallback?: NotCallable<D>): Promise<NonNullable<T> | D>;
  maxOrDefault<D = undefined>(
    selector: undefined,
    fallback: NotCallable<D> | undefined,
    comparer?: Comparer<NonNullable<T>>,
  ): Promise<NonNullable<T> | D>;
  maxOrDefault(selector?: unknown, fallback?: unknown, comparer?: unknown): unknown {
    return finish(this, 'maxOrDefault', terminals.maxOrDefault, [selector, fallback, comparer]);
  }

  /**
   * Resolves to what `minBy` would, or a default if no element has a key.
   *
   * Cost: as `minBy`.
   * @example
   * await fromAsync([{ delay: null }]).minByOrDefault((f) => f.delay); // => undefined
   */
  minByOrDefault<K, D = undefined>(
    key: AsyncKeySelector<T, Maybe<K>>,
    fallback?: NotCallable<D>,
    comparer?: Comparer<K>,
  ): Promise<T | D> {
    return finish(this, 'minByOrDefault', terminals.minByOrDefault, [key, fallback, comparer]);
  }

  /**
   * Resolves to what `maxBy` would, or a default if no element has a key.
   *
   * Cost: as `maxBy`.
   * @example
   * await fromAsync([{ delay: null }]).maxByOrDefault((f) => f.delay); // => undefined
   */
  maxByOrDefault<K, D = undefined>(
    key: AsyncKeySelector<T, Maybe<K>>,
    fallback?: NotCallable<D>,
    comparer?: Comparer<K>,
  ): Promise<T | D> {
    return finish(this, 'maxByOrDefault', terminals.maxByOrDefault, [key, fallback, comparer]);
  }

  // Inspect

  /**
   * Describes the plan as written and as it will run, for iteration or for a terminal with its arguments.
   *
   * Cost: reads no element, and calls no callback.
   * @example
   * fromAsync([2, 1]).order().explain('first').includes('top-k'); // => true
   */
  explain(terminal?: Terminal, ...args: TerminalArgument<T>[]): string {
    return explain(this, terminal, args);
  }
}
