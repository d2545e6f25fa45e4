import type { AssumeSortedOptions } from '../base/values/bounds';
import type { EqualityComparer } from '../base/values/comparers';
import type { Maybe } from '../base/values/kinds';
import type { Comparer } from '../base/values/order';
import type { Amount } from '../base/values/total';
import * as direct from '../engine/direct';
import { elementsOf } from '../engine/direct/iteration';
import * as pipelines from '../engine/direct/pipeline';
import { type ArrayQuery, EMPTY_PIPELINE, MAX_CALLS, type Pipeline } from '../engine/direct/pipeline';
import { toPlan } from '../engine/direct/to-plan';
import { tryGetCount } from '../engine/try-get-count';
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
import type { KeySelector, Selector, TupleHint } from '../plan/callbacks';
import { Fact } from '../plan/fact';
import type { Plan } from '../plan/node';
import { ARRAY, CONTEXT, DIRECT_ELEMENTS, OWN_PLAN, PIPELINE, PLAN } from '../plan/shared';
import { applied, explain, extend, INSPECT, piped, summary } from './calls';
import type { Grouping, Lookup } from './grouping';
import type { MemoizedQuery } from './memoized-query';
import type { OrderedQuery } from './ordered-query';
import { finish, iterate } from './runs';
import type { SortedQuery } from './sorted-query';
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
  Pipeable,
  SelectOptions,
  Source,
  SyncPredicate,
  TerminalArgument,
  TypeTest,
  Untestable,
} from './types';

/** It also makes the subclasses, since this file cannot import them. */
export interface QueryFactory extends Factory {
  ordered<T>(context: QueryContext, plan: Plan): OrderedQuery<T>;
  sorted<T, K>(context: QueryContext, plan: Plan): SortedQuery<T, K>;
  memoized<T>(context: QueryContext, plan: Plan): MemoizedQuery<T>;
}

export type QueryContext = Context<QueryFactory>;

function extended<R>(query: Query<unknown>, name: string, build: Build, args: readonly unknown[]): Query<R> {
  return new Query(extend(query, name, build, args, extended), query[CONTEXT]);
}

function directly<R>(query: Query<unknown>, pipeline: Pipeline | undefined): Query<R> | undefined {
  return pipeline === undefined ? undefined : new Query(undefined, query[CONTEXT], query[ARRAY], pipeline);
}

/**
 * An immutable recipe for a sequence, which reads its source anew each time it is iterated or a terminal is called.
 *
 * @example
 * const evens = from([1, 2, 3, 4]).where((n) => n % 2 === 0);
 * [...evens]; // => [2, 4]
 */
export class Query<out T> implements Iterable<T> {
  /** @internal */
  readonly [CONTEXT]: QueryContext;
  /** @internal On the direct path a query has an array and a pipeline. Any other has a plan. */
  readonly [OWN_PLAN]: Plan | undefined;
  /** @internal */
  readonly [ARRAY]: readonly unknown[] | undefined;
  /** @internal */
  readonly [PIPELINE]: Pipeline;

  /** @internal */
  constructor(
    plan: Plan | undefined,
    context: QueryContext,
    array?: readonly unknown[],
    pipeline: Pipeline = EMPTY_PIPELINE,
  ) {
    this[CONTEXT] = context;
    this[OWN_PLAN] = plan;
    this[ARRAY] = array;
    this[PIPELINE] = pipeline;
  }

  /** @internal */
  get [PLAN](): Plan {
    return this[OWN_PLAN] ?? toPlan(this as ArrayQuery);
  }

  /** @internal */
  [DIRECT_ELEMENTS](depthLeft: number): Iterable<unknown> | undefined {
    return depthLeft > MAX_CALLS ? elementsOf(this) : undefined;
  }

  /** @internal Its name in plans and messages, which a minifier does not change. */
  get [Symbol.toStringTag](): string {
    return 'Query';
  }

  /** @internal */
  [INSPECT](): string {
    return summary('Query', this);
  }

  [Symbol.iterator](): IterableIterator<T> {
    if (direct.iterate.canRun(this)) return direct.iterate.run(this);
    return iterate(this) as IterableIterator<T>;
  }

  // Filter

  /**
   * Keeps the elements that pass a test, narrowed if the test is a type guard or `Boolean`.
   *
   * Cost: streams. A one-parameter predicate lets `takeLast`, `last` and `reverse` scan an indexed source from its end.
   * @example
   * from([1, 2, 3, 4]).where((n) => n > 2).toArray(); // => [3, 4]
   */
  where<S extends T>(predicate: (element: T, index: number) => element is S): Query<S>;
  where(predicate: BooleanConstructor): Query<NonNullable<T>>;
  where<R extends Untestable = Untestable>(predicate: SyncPredicate<T, R>): Query<T>;
  where(predicate: unknown): unknown {
    return directly(this, pipelines.where(this, predicate)) ?? extended(this, 'where', operators.where, [predicate]);
  }

  /**
   * Keeps the elements of a class or of a `typeof` name, where `'object'` leaves out null.
   *
   * Cost: streams, and can scan an indexed source from its end.
   * @example
   * from([1, 'a', null, 2]).ofType('number').toArray(); // => [1, 2]
   */
  ofType<Test extends TypeTest>(type: Test): Query<Narrowed<T, Passing<Test>>> {
    return extended(this, 'ofType', operators.ofType, [type]);
  }

  /**
   * Checks that each element is of a class or a `typeof` name, and throws `INVALID_CAST` at one that is not.
   *
   * Cost: streams. It is a barrier: no shortcut skips an element that would reach it.
   * @example
   * from<unknown>([1, 2]).cast('number').sum(); // => 3
   */
  cast<Test extends TypeTest>(type: Test): Query<Narrowed<T, Passing<Test>>> {
    return extended(this, 'cast', operators.cast, [type]);
  }

  /**
   * Keeps the elements that are among `keys`, or whose key is, duplicates included.
   *
   * Cost: holds `keys`, then streams.
   * @example
   * from([1, 2, 2, 3]).whereIn([2, 3]).toArray(); // => [2, 2, 3]
   */
  whereIn(keys: Source<T>, comparer?: EqualityComparer<T>): Query<T>;
  whereIn<K>(keys: Source<K>, key: KeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): Query<T>;
  whereIn(keys: unknown, key?: unknown, comparer?: unknown): unknown {
    return extended(this, 'whereIn', operators.whereIn, [keys, key, comparer]);
  }

  /**
   * Keeps the elements that are not among `keys`, or whose key is not, duplicates included.
   *
   * Cost: holds `keys`, then streams.
   * @example
   * from(['a', 'bb', 'a']).whereNotIn([2], (s) => s.length).toArray(); // => ['a', 'a']
   */
  whereNotIn(keys: Source<T>, comparer?: EqualityComparer<T>): Query<T>;
  whereNotIn<K>(keys: Source<K>, key: KeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): Query<T>;
  whereNotIn(keys: unknown, key?: unknown, comparer?: unknown): unknown {
    return extended(this, 'whereNotIn', operators.whereNotIn, [keys, key, comparer]);
  }

  // Project

  /**
   * Turns each element into another.
   *
   * Cost: streams. It is skipped for a count, and on an indexed source runs only for the positions that are read.
   * @example
   * from([1, 2, 3]).select((n) => n * 10).toArray(); // => [10, 20, 30]
   */
  select<R>(selector: Selector<T, R>, options?: SelectOptions): Query<R>;
  select(selector: unknown): unknown {
    return directly(this, pipelines.select(this, selector)) ?? extended(this, 'select', operators.select, [selector]);
  }

  /**
   * Turns each element into a sequence, and gives the elements of those one after another.
   *
   * Cost: streams.
   * @example
   * from([[1, 2], [3]]).selectMany((row) => row).toArray(); // => [1, 2, 3]
   */
  selectMany<U>(selector: Selector<T, Source<U>>): Query<U>;
  selectMany<U, R>(selector: Selector<T, Source<U>>, result: (element: T, inner: U) => R): Query<R>;
  selectMany(selector: unknown, result?: unknown): unknown {
    return extended(this, 'selectMany', operators.selectMany, [selector, result]);
  }

  /**
   * Pairs each element with its position.
   *
   * Cost: streams, and keeps a source counted and indexed.
   * @example
   * from(['a', 'b']).index().toArray(); // => [[0, 'a'], [1, 'b']]
   */
  index(): Query<[index: number, element: T]> {
    return extended(this, 'index', operators.index, []);
  }

  /**
   * Gives a running total after each element, without the seed itself.
   *
   * Cost: streams, and keeps a source counted.
   * @example
   * from([1, 2, 3]).scan(0, (total, n) => total + n).toArray(); // => [1, 3, 6]
   */
  scan<A>(seed: A, accumulator: (total: A, element: T) => A): Query<A> {
    return extended(this, 'scan', operators.scan, [seed, accumulator]);
  }

  /**
   * Calls an action for each element as it passes, which is the place for side effects.
   *
   * Cost: streams. It is a barrier: it sees exactly the elements that it would see as written.
   * @example
   * const seen: number[] = [];
   * from([1, 2, 3]).tap((n) => seen.push(n)).first(); // => 1
   * seen; // => [1]
   */
  tap(action: Selector<T, unknown>): Query<T> {
    return extended(this, 'tap', operators.tap, [action]);
  }

  // Partition

  /**
   * Keeps the first `count` elements.
   *
   * Cost: streams, and pulls no more than `count`. After a sort, only `count` elements are held.
   * @example
   * from([1, 2, 3]).take(2).toArray(); // => [1, 2]
   */
  take(count: number): Query<T> {
    return directly(this, pipelines.take(this, count)) ?? extended(this, 'take', operators.take, [count]);
  }

  /**
   * Drops the first `count` elements.
   *
   * Cost: streams. On an indexed source the dropped elements are never read.
   * @example
   * from([1, 2, 3]).skip(2).toArray(); // => [3]
   */
  skip(count: number): Query<T> {
    return directly(this, pipelines.skip(this, count)) ?? extended(this, 'skip', operators.skip, [count]);
  }

  /**
   * Keeps the last `count` elements.
   *
   * Cost: one pass that holds `count` elements. On an indexed source only the tail is read.
   * @example
   * from([4, 6, 2, 5, 7]).takeLast(3).toArray(); // => [2, 5, 7]
   */
  takeLast(count: number): Query<T> {
    return directly(this, pipelines.takeLast(this, count)) ?? extended(this, 'takeLast', operators.takeLast, [count]);
  }

  /**
   * Drops the last `count` elements.
   *
   * Cost: streams, `count` elements behind. On an indexed source the dropped elements are never read.
   * @example
   * from([1, 2, 3]).skipLast(1).toArray(); // => [1, 2]
   */
  skipLast(count: number): Query<T> {
    return extended(this, 'skipLast', operators.skipLast, [count]);
  }

  /**
   * Keeps elements up to the first that fails a test.
   *
   * Cost: streams, and stops at that element.
   * @example
   * from([1, 2, 9, 1]).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<S extends T>(predicate: (element: T, index: number) => element is S): Query<S>;
  takeWhile<R extends Untestable = Untestable>(predicate: SyncPredicate<T, R>): Query<T>;
  takeWhile(predicate: unknown): unknown {
    return extended(this, 'takeWhile', operators.takeWhile, [predicate]);
  }

  /**
   * Drops elements up to the first that fails a test.
   *
   * Cost: streams.
   * @example
   * from([1, 2, 9, 1]).skipWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  skipWhile<R extends Untestable = Untestable>(predicate: SyncPredicate<T, R>): Query<T> {
    return extended(this, 'skipWhile', operators.skipWhile, [predicate]);
  }

  /**
   * Drops the elements at the end that pass a test.
   *
   * Cost: streams, and holds each stretch of passing elements until another follows it.
   * @example
   * from(['a', '', 'b', '', '']).skipLastWhile((s) => s === '').toArray(); // => ['a', '', 'b']
   */
  skipLastWhile<R extends Untestable = Untestable>(predicate: SyncPredicate<T, R>): Query<T> {
    return extended(this, 'skipLastWhile', operators.skipLastWhile, [predicate]);
  }

  /**
   * Keeps the elements from `start` to before `end`, where a negative position counts from the end.
   *
   * Cost: streams, and holds as many elements as a negative position names. On an indexed source only the slice is read.
   * @example
   * from([1, 2, 3, 4]).slice(1, -1).toArray(); // => [2, 3]
   */
  slice(start: number, end?: number): Query<T> {
    return extended(this, 'slice', operators.slice, [start, end]);
  }

  /**
   * Keeps every `step`-th element, starting with the first.
   *
   * Cost: streams. On an indexed source the others are never read.
   * @example
   * from([1, 2, 3, 4, 5]).takeEvery(2).toArray(); // => [1, 3, 5]
   */
  takeEvery(step: number): Query<T> {
    return extended(this, 'takeEvery', operators.takeEvery, [step]);
  }

  // Combine

  /**
   * Follows the elements with those of other sources.
   *
   * Cost: streams, and opens each source when it gets there. It is counted or indexed when all its sources are.
   * @example
   * from([1]).concat([2, 3], [4]).toArray(); // => [1, 2, 3, 4]
   */
  concat(...others: Source<T>[]): Query<T>;
  concat<U = T>(...others: Source<U>[]): Query<T | U>;
  concat(...others: unknown[]): unknown {
    return extended(this, 'concat', operators.concat, others);
  }

  /**
   * Adds one element at the end.
   *
   * Cost: streams, and keeps a source counted and indexed.
   * @example
   * from([1, 2]).append(3).toArray(); // => [1, 2, 3]
   */
  append(element: T): Query<T>;
  append<U = T>(element: U): Query<T | U>;
  append(element: unknown): unknown {
    return extended(this, 'append', operators.append, [element]);
  }

  /**
   * Adds one element at the start.
   *
   * Cost: streams, and keeps a source counted and indexed.
   * @example
   * from([1, 2]).prepend(0).toArray(); // => [0, 1, 2]
   */
  prepend(element: T): Query<T>;
  prepend<U = T>(element: U): Query<T | U>;
  prepend(element: unknown): unknown {
    return extended(this, 'prepend', operators.prepend, [element]);
  }

  /**
   * Gives `value` alone if there are no elements.
   *
   * Cost: streams, and keeps a source counted and indexed.
   * @example
   * from<number>([]).defaultIfEmpty(0).toArray(); // => [0]
   */
  defaultIfEmpty(value: T): Query<T>;
  defaultIfEmpty<D = undefined>(value?: D): Query<T | D>;
  defaultIfEmpty(value?: unknown): unknown {
    return extended(this, 'defaultIfEmpty', operators.defaultIfEmpty, [value]);
  }

  /**
   * Adds `value` at the end until there are at least `length` elements.
   *
   * Cost: streams, and keeps a source counted and indexed.
   * @example
   * from(['a']).pad(3, '').toArray(); // => ['a', '', '']
   */
  pad(length: number, value: T): Query<T>;
  pad<D = T>(length: number, value: D): Query<T | D>;
  pad(length: unknown, value: unknown): unknown {
    return extended(this, 'pad', operators.pad, [length, value]);
  }

  /**
   * Adds a value for each missing position until there are at least `length` elements.
   *
   * Cost: streams, and keeps a source counted and indexed.
   * @example
   * from(['a']).padWith(3, (i) => `#${i}`).toArray(); // => ['a', '#1', '#2']
   */
  padWith<D = T>(length: number, filler: (index: number) => D): Query<T | D> {
    return extended(this, 'padWith', operators.padWith, [length, filler]);
  }

  /**
   * Pairs the elements with those of one or two other sources, until the shortest ends, where a function in last place is the result selector.
   *
   * Cost: streams. It is counted or indexed when all its sources are.
   * @example
   * from([1, 2, 3]).zip(['a', 'b']).toArray(); // => [[1, 'a'], [2, 'b']]
   */
  zip<U>(second: Source<U>): Query<[T, U]>;
  zip<U, R>(second: Source<U>, result: (first: T, second: U) => R): Query<R>;
  zip<U, V>(second: Source<U>, third: Source<V>): Query<[T, U, V]>;
  zip<U, V, R>(second: Source<U>, third: Source<V>, result: (first: T, second: U, third: V) => R): Query<R>;
  zip(...args: unknown[]): unknown {
    return extended(this, 'zip', operators.zip, args);
  }

  /**
   * Pairs the elements with those of one or two other sources until the longest ends, with `undefined` for the rest.
   *
   * Cost: streams. It is counted when all its sources are.
   * @example
   * from([1, 2]).zipLongest(['a']).toArray(); // => [[1, 'a'], [2, undefined]]
   */
  zipLongest<U>(second: Source<U>): Query<[T | undefined, U | undefined]>;
  zipLongest<U, R>(second: Source<U>, result: (first: T | undefined, second: U | undefined) => R): Query<R>;
  zipLongest<U, V>(second: Source<U>, third: Source<V>): Query<[T | undefined, U | undefined, V | undefined]>;
  zipLongest<U, V, R>(
    second: Source<U>,
    third: Source<V>,
    result: (first: T | undefined, second: U | undefined, third: V | undefined) => R,
  ): Query<R>;
  zipLongest(...args: unknown[]): unknown {
    return extended(this, 'zipLongest', operators.zipLongest, args);
  }

  /**
   * Merges sorted sources into one sorted sequence, with ties in the order of the sources.
   *
   * Cost: streams, and holds one element of each source. It is counted when all its sources are.
   * @example
   * from([1, 4]).mergeSorted([[2, 5], [3]]).toArray(); // => [1, 2, 3, 4, 5]
   */
  mergeSorted(others: readonly Source<T>[], comparer?: Comparer<T>): Query<T> {
    return extended(this, 'mergeSorted', operators.mergeSorted, [others, comparer]);
  }

  // Reshape

  /**
   * Splits the elements into arrays of `size`, of which the last may be shorter.
   *
   * Cost: streams, and holds one chunk. It keeps a source counted and indexed.
   * @example
   * from([1, 2, 3]).chunk(2).toArray(); // => [[1, 2], [3]]
   */
  chunk(size: number): Query<T[]> {
    return extended(this, 'chunk', operators.chunk, [size]);
  }

  /**
   * Gives every stretch of `size` neighbours as an array of its own.
   *
   * Cost: streams, and holds one window. It keeps a source counted.
   * @example
   * from([1, 2, 3]).window(2).toArray(); // => [[1, 2], [2, 3]]
   */
  window(size: number): Query<T[]> {
    return extended(this, 'window', operators.window, [size]);
  }

  /**
   * Pairs each element with the one after it.
   *
   * Cost: streams, and keeps a source counted.
   * @example
   * from([2, 4, 9]).pairwise((a, b) => b - a).toArray(); // => [2, 5]
   */
  pairwise(): Query<[T, T]>;
  pairwise<R>(result: (previous: T, current: T) => R): Query<R>;
  pairwise(result?: unknown): unknown {
    return extended(this, 'pairwise', operators.pairwise, [result]);
  }

  /**
   * Turns rows into columns, leaving out the cells that a short row lacks.
   *
   * Cost: buffers every cell.
   * @example
   * from([[1, 2], [3, 4]]).transpose().toArray(); // => [[1, 3], [2, 4]]
   */
  transpose<U>(this: Query<Iterable<U>>): Query<U[]> {
    return extended(this, 'transpose', operators.transpose, []);
  }

  // Order

  /**
   * Sorts the elements, keeping ties as they are.
   *
   * Cost: as `orderBy`.
   * @example
   * from([10, 9, null]).order().toArray(); // => [null, 9, 10]
   */
  order(comparer?: Comparer<T>): OrderedQuery<T> {
    return this[CONTEXT].factory.ordered(this[CONTEXT], extend(this, 'order', operators.order, [comparer]));
  }

  /**
   * Sorts the elements from greatest to least, keeping ties as they are.
   *
   * Cost: as `orderBy`.
   * @example
   * from([1, 3, 2]).orderDescending().toArray(); // => [3, 2, 1]
   */
  orderDescending(comparer?: Comparer<T>): OrderedQuery<T> {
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
   * from(['ccc', 'a', 'bb']).orderBy((s) => s.length).toArray(); // => ['a', 'bb', 'ccc']
   */
  orderBy<K>(key: KeySelector<T, K>, comparer?: Comparer<K>): OrderedQuery<T>;
  orderBy<K>(key: KeySelector<T, K>, direction: Direction | undefined, comparer?: Comparer<K>): OrderedQuery<T>;
  orderBy<K>(key: KeySelector<T, K>, options: NullsPlaced<K>): OrderedQuery<T>;
  orderBy<K>(key: KeySelector<T, K>, options: OrderOptions<K>): OrderedQuery<T>;
  orderBy(columns: readonly OrderColumn<T>[]): OrderedQuery<T>;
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
   * from(['a', 'bb']).orderByDescending((s) => s.length).toArray(); // => ['bb', 'a']
   */
  orderByDescending<K>(key: KeySelector<T, K>, comparer?: Comparer<K>): OrderedQuery<T> {
    return this[CONTEXT].factory.ordered(
      this[CONTEXT],
      extend(this, 'orderByDescending', operators.orderByDescending, [key, comparer]),
    );
  }

  /**
   * Gives the elements backwards.
   *
   * Cost: buffers every element. An indexed source is read from its end, with no copy.
   * @example
   * from([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   */
  reverse(): Query<T> {
    return extended(this, 'reverse', operators.reverse, []);
  }

  /**
   * Gives the elements in a random order, a new one for each run.
   *
   * Cost: buffers every element, and draws one random number for each that is read.
   * @example
   * from([1, 2, 3]).shuffle(() => 0.5).toArray(); // => [2, 3, 1]
   */
  shuffle(rng?: () => number): Query<T> {
    return extended(this, 'shuffle', operators.shuffle, [rng]);
  }

  /**
   * States that the elements are in order of a key, so that ranges can be found, and throws `NOT_SORTED` where a run sees that they are not.
   *
   * Cost: streams. It keeps a source counted and indexed.
   * @example
   * from([1, 3, 5, 7]).assumeSorted().within({ gt: 1, lte: 5 }).toArray(); // => [3, 5]
   */
  assumeSorted(options?: AssumeSortedOptions<T>): SortedQuery<T, T>;
  assumeSorted(key: undefined, options?: AssumeSortedOptions<T>): SortedQuery<T, T>;
  assumeSorted<K>(key: KeySelector<T, K>, options?: AssumeSortedOptions<K>): SortedQuery<T, K>;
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
   * from([[1], [2], [1]]).distinct().toArray(); // => [[1], [2]]
   */
  distinct(comparer?: EqualityComparer<T>): Query<T> {
    return extended(this, 'distinct', operators.distinct, [comparer]);
  }

  /**
   * Keeps the first element with each key.
   *
   * Cost: streams, and holds each distinct key.
   * @example
   * from(['a', 'b', 'cc']).distinctBy((s) => s.length).toArray(); // => ['a', 'cc']
   */
  distinctBy<K>(key: KeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): Query<T> {
    return extended(this, 'distinctBy', operators.distinctBy, [key, comparer]);
  }

  /**
   * Keeps the first of each stretch of equal elements, or of elements with equal keys.
   *
   * Cost: streams.
   * @example
   * from([1, 1, 2, 1]).distinctUntilChanged().toArray(); // => [1, 2, 1]
   */
  distinctUntilChanged(comparer?: EqualityComparer<T>): Query<T>;
  distinctUntilChanged<K>(key: KeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): Query<T>;
  distinctUntilChanged(key?: unknown, comparer?: unknown): unknown {
    return extended(this, 'distinctUntilChanged', operators.distinctUntilChanged, [key, comparer]);
  }

  /**
   * Gives the distinct elements of this query and then of another source.
   *
   * Cost: streams, and holds each distinct element.
   * @example
   * from([1, 2]).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union(other: Source<T>, comparer?: EqualityComparer<T>): Query<T>;
  union<U = T>(other: Source<U>, comparer?: EqualityComparer<NoInfer<T | U>>): Query<T | U>;
  union(other: unknown, comparer?: unknown): unknown {
    return extended(this, 'union', operators.union, [other, comparer]);
  }

  /**
   * Gives the first element with each key, from this query and then from another source.
   *
   * Cost: streams, and holds each distinct key.
   * @example
   * from(['a']).unionBy(['b', 'cc'], (s) => s.length).toArray(); // => ['a', 'cc']
   */
  unionBy<K>(other: Source<T>, key: KeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): Query<T> {
    return extended(this, 'unionBy', operators.unionBy, [other, key, comparer]);
  }

  /**
   * Gives the distinct elements that are also in another source.
   *
   * Cost: holds `other`, then streams.
   * @example
   * from([1, 2, 2, 3]).intersect([3, 2]).toArray(); // => [2, 3]
   */
  intersect(other: Source<T>, comparer?: EqualityComparer<T>): Query<T> {
    return extended(this, 'intersect', operators.intersect, [other, comparer]);
  }

  /**
   * Gives the first element with each key that is among `keys`.
   *
   * Cost: holds `keys`, then streams.
   * @example
   * from(['a', 'b', 'cc']).intersectBy([1], (s) => s.length).toArray(); // => ['a']
   */
  intersectBy<K>(keys: Source<K>, key: KeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): Query<T> {
    return extended(this, 'intersectBy', operators.intersectBy, [keys, key, comparer]);
  }

  /**
   * Gives the distinct elements that are not in another source.
   *
   * Cost: holds `other`, then streams and holds each distinct element.
   * @example
   * from([1, 1, 2, 3]).except([2]).toArray(); // => [1, 3]
   */
  except(other: Source<T>, comparer?: EqualityComparer<T>): Query<T> {
    return extended(this, 'except', operators.except, [other, comparer]);
  }

  /**
   * Gives the first element with each key that is not among `keys`.
   *
   * Cost: holds `keys`, then streams and holds each distinct key.
   * @example
   * from(['a', 'b', 'cc']).exceptBy([2], (s) => s.length).toArray(); // => ['a']
   */
  exceptBy<K>(keys: Source<K>, key: KeySelector<T, K>, comparer?: EqualityComparer<NoInfer<K>>): Query<T> {
    return extended(this, 'exceptBy', operators.exceptBy, [keys, key, comparer]);
  }

  // Group

  /**
   * Groups the elements by a key, in the order that the keys first appear, where a third function makes a result of each key and group.
   *
   * Cost: buffers every element. For a total of each key, `countBy` and `aggregateBy` hold far less.
   * @example
   * from([1, 2, 3]).groupBy((n) => n % 2).select((g) => [g.key, g.sum()]).toArray(); // => [[1, 4], [0, 2]]
   */
  groupBy<K>(key: KeySelector<T, K | TupleHint>, comparer?: EqualityComparer<NoInfer<K>>): Query<Grouping<K, T>>;
  groupBy<K, E>(
    key: KeySelector<T, K | TupleHint>,
    element: Selector<T, E>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<Grouping<K, E>>;
  groupBy<K, E, R>(
    key: KeySelector<T, K | TupleHint>,
    element: Selector<T, E>,
    result: (key: K, group: Query<E>) => R,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<R>;
  groupBy(...args: unknown[]): unknown {
    return extended(this, 'groupBy', operators.groupBy, args);
  }

  /**
   * Groups each stretch of neighbours with equal keys.
   *
   * Cost: streams, and holds one group.
   * @example
   * from('aaba').groupAdjacent((c) => c).select((g) => g.count()).toArray(); // => [2, 1, 1]
   */
  groupAdjacent<K>(key: KeySelector<T, K | TupleHint>, comparer?: EqualityComparer<NoInfer<K>>): Query<Grouping<K, T>>;
  groupAdjacent<K, E>(
    key: KeySelector<T, K | TupleHint>,
    element: Selector<T, E>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<Grouping<K, E>>;
  groupAdjacent(key: unknown, element?: unknown, comparer?: unknown): unknown {
    return extended(this, 'groupAdjacent', operators.groupAdjacent, [key, element, comparer]);
  }

  /**
   * Counts the elements with each key.
   *
   * Cost: one pass that holds a count for each key, and no element.
   * @example
   * from('aba').countBy((c) => c).toArray(); // => [['a', 2], ['b', 1]]
   */
  countBy<K>(
    key: KeySelector<T, K | TupleHint>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<[key: K, count: number]> {
    return extended(this, 'countBy', operators.countBy, [key, comparer]);
  }

  /**
   * Folds the elements with each key, from a seed that all keys share or, for one that gets changed, a function that makes it.
   *
   * Cost: one pass that holds a total for each key, and no element.
   * @example
   * from([1, 2, 3]).aggregateBy((n) => n % 2, 0, (total, n) => total + n).toArray(); // => [[1, 4], [0, 2]]
   * from('aba').aggregateBy((c) => c, () => new Set(), (all, c) => all.add(c)).first(); // => ['a', new Set('a')]
   */
  aggregateBy<K, A>(
    key: KeySelector<T, K | TupleHint>,
    seed: ((key: K) => A) | A,
    accumulator: (total: A, element: T) => A,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<[key: K, total: A]> {
    return extended(this, 'aggregateBy', operators.aggregateBy, [key, seed, accumulator, comparer]);
  }

  // Report

  /**
   * Gives `{ key, ...results }` for each key, in the order that the keys first appear, with a result for each aggregator.
   *
   * Cost: one pass that holds the aggregators' state for each key, and no element.
   * @example
   * from([1, 2, 3]).summarizeBy((n) => n % 2, { total: sum((n) => n) }).first(); // => { key: 1, total: 4 }
   */
  summarizeBy<K, A extends GroupAggregators<T>>(
    key: KeySelector<T, K | TupleHint>,
    aggregators: A,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<GroupSummary<K, A>> {
    return extended(this, 'summarizeBy', operators.summarizeBy, [key, aggregators, comparer]);
  }

  /**
   * Gives `{ row, ...columns }` for each element, in order, with window columns that are worked out within each partition.
   *
   * Cost: streams, unless a column has to see ahead. It is skipped for a count.
   * @example
   * from([5, 8]).annotate({ previous: lag((n) => n) }).last(); // => { row: 8, previous: 5 }
   */
  annotate<C extends WindowColumns<T>>(
    columns: C,
    options?: { partitionBy?: KeySelector<T, unknown> },
  ): Query<Annotated<T, C>> {
    return extended(this, 'annotate', operators.annotate, [columns, options]);
  }

  /**
   * Returns the results of a record of aggregators, or the result of a bare one.
   *
   * Cost: one pass that holds the aggregators' state.
   * @example
   * from([1, 2, 6]).summarize({ size: count(), middle: median((n) => n) }); // => { size: 3, middle: 2 }
   */
  summarize<A extends Aggregator<T, unknown> | Aggregators<T>>(aggregators: A | Aggregator<T, never>): Summary<A> {
    return finish(this, 'summarize', terminals.summarize, [aggregators]);
  }

  /**
   * Returns up to `size` elements from `offset` on, with the count of them all, from one run.
   *
   * Cost: one pass that holds the page. After a sort it holds `offset + size` elements. On an indexed source only the page is read.
   * @example
   * from([5, 6, 7]).toPage(1, 1); // => { items: [6], total: 3 }
   */
  toPage(offset: number, size: number): Page<T> {
    return finish(this, 'toPage', terminals.toPage, [offset, size]);
  }

  // Join

  /**
   * Pairs each element with each of `inner` that has an equal key, where a null or undefined key matches nothing.
   *
   * Cost: holds `inner` in a hash table, then streams.
   * @example
   * from([1, 2]).join(['a', 'b'], (n) => n, (s) => s.length).toArray(); // => [[1, 'a'], [1, 'b']]
   */
  join<U, K>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<[T, U]>;
  join<U, K, R>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    result: (outer: T, inner: U) => R,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<R>;
  join(...args: unknown[]): unknown {
    return extended(this, 'join', operators.join, args);
  }

  /**
   * Joins, and pairs an element that has no match with `undefined`.
   *
   * Cost: holds `inner` in a hash table, then streams.
   * @example
   * from([1, 2]).leftJoin(['a'], (n) => n, (s) => s.length).toArray(); // => [[1, 'a'], [2, undefined]]
   */
  leftJoin<U, K>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<[T, U | undefined]>;
  leftJoin<U, K, R>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    result: (outer: T, inner: U | undefined) => R,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<R>;
  leftJoin(...args: unknown[]): unknown {
    return extended(this, 'leftJoin', operators.leftJoin, args);
  }

  /**
   * Joins in the order of `inner`, and pairs an element of it that has no match with `undefined`.
   *
   * Cost: holds this query's elements in a hash table, then streams `inner`.
   * @example
   * from([1]).rightJoin(['bb', 'a'], (n) => n, (s) => s.length).toArray(); // => [[undefined, 'bb'], [1, 'a']]
   */
  rightJoin<U, K>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<[T | undefined, U]>;
  rightJoin<U, K, R>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    result: (outer: T | undefined, inner: U) => R,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<R>;
  rightJoin(...args: unknown[]): unknown {
    return extended(this, 'rightJoin', operators.rightJoin, args);
  }

  /**
   * Gives a left join, and then the elements of `inner` that had no match.
   *
   * Cost: holds `inner` in a hash table, then streams.
   * @example
   * from([1]).fullJoin(['bb'], (n) => n, (s) => s.length).toArray(); // => [[1, undefined], [undefined, 'bb']]
   */
  fullJoin<U, K>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<[T | undefined, U | undefined]>;
  fullJoin<U, K, R>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    result: (outer: T | undefined, inner: U | undefined) => R,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<R>;
  fullJoin(...args: unknown[]): unknown {
    return extended(this, 'fullJoin', operators.fullJoin, args);
  }

  /**
   * Pairs each element with a query over all its matches in `inner`.
   *
   * Cost: holds `inner` in a hash table, then streams.
   * @example
   * from([1, 2]).groupJoin(['a', 'b'], (n) => n, (s) => s.length, (n, all) => all.count()).toArray(); // => [2, 0]
   */
  groupJoin<U, K>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<[T, Query<U>]>;
  groupJoin<U, K, R>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    result: (outer: T, matches: Query<U>) => R,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Query<R>;
  groupJoin(...args: unknown[]): unknown {
    return extended(this, 'groupJoin', operators.groupJoin, args);
  }

  /**
   * Pairs each element with the row of `inner` that has the greatest key at or below its own, and the last of ties, or with `undefined`.
   * The options can look `'forward'` or for the `'nearest'`, within a `tolerance`, and with `strict` past equal keys.
   *
   * Cost: holds and sorts `inner`, then streams, with a binary search for each element.
   * @example
   * from([5, 25]).asOfJoin([20, 10], (n) => n, (n) => n).toArray(); // => [[5, undefined], [25, 20]]
   * from([18]).asOfJoin([20, 10], (n) => n, (n) => n, { direction: 'nearest' }).toArray(); // => [[18, 20]]
   */
  asOfJoin<U, K, R>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    options: AsOfOptions<T, U, K> & { readonly result: (outer: T, inner: U | undefined) => R },
  ): Query<R>;
  asOfJoin<U, K>(
    inner: Source<U>,
    outerKey: KeySelector<T, K>,
    innerKey: KeySelector<U, Maybe<K>>,
    options?: AsOfOptions<T, U, K>,
  ): Query<[T, U | undefined]>;
  asOfJoin(...args: unknown[]): unknown {
    return extended(this, 'asOfJoin', operators.asOfJoin, args);
  }

  // Control

  /**
   * Remembers each element when it is first read, so that all later runs share one pass over the source and its error.
   *
   * Cost: holds what has been read, and keeps the source open until it ends or `dispose()` is called.
   * @example
   * const letters = from(['a', 'b'].values()).memoize();
   * letters.first(); // => 'a'
   * letters.toArray(); // => ['a', 'b']
   */
  memoize(): MemoizedQuery<T> {
    return this[CONTEXT].factory.memoized(
      this[CONTEXT],
      extend(this, 'memoize', operators.memoize, [new operators.Memo()]),
    );
  }

  /**
   * Applies operators in turn, each from `defineOperator` or a function from elements to elements that is called for each run.
   *
   * Cost: that of the operators. A function is a barrier.
   * @example
   * function* twice<T>(elements: Iterable<T>) {
   *   for (const element of elements) yield* [element, element];
   * }
   * from([1, 2]).pipe(twice).toArray(); // => [1, 1, 2, 2]
   */
  pipe<A>(operator: Pipeable<T, A>): Query<A>;
  pipe<A, B>(first: Pipeable<T, A>, second: Pipeable<A, B>): Query<B>;
  pipe<A, B, C>(first: Pipeable<T, A>, second: Pipeable<A, B>, third: Pipeable<B, C>): Query<C>;
  pipe<A, B, C, D>(
    first: Pipeable<T, A>,
    second: Pipeable<A, B>,
    third: Pipeable<B, C>,
    fourth: Pipeable<C, D>,
  ): Query<D>;
  pipe<A, B, C, D, E>(
    first: Pipeable<T, A>,
    second: Pipeable<A, B>,
    third: Pipeable<B, C>,
    fourth: Pipeable<C, D>,
    fifth: Pipeable<D, E>,
  ): Query<E>;
  pipe<A, B, C, D, E, F>(
    first: Pipeable<T, A>,
    second: Pipeable<A, B>,
    third: Pipeable<B, C>,
    fourth: Pipeable<C, D>,
    fifth: Pipeable<D, E>,
    sixth: Pipeable<E, F>,
  ): Query<F>;
  pipe(...given: unknown[]): unknown {
    return new Query(piped(this, operators.pipe, given), this[CONTEXT]);
  }

  /**
   * Hands the query itself to a function, and returns what that returns.
   *
   * Cost: that of the function. The optimizer sees every stage that it adds.
   * @example
   * const secondPage = (query: Query<number>) => query.skip(2).take(2);
   * from([1, 2, 3]).apply(secondPage).toArray(); // => [3]
   */
  apply<R>(use: (query: this) => R): R {
    return applied(this, use);
  }

  /**
   * Makes the whole chain, later stages included, run as written with a generator for each stage.
   *
   * Cost: no work is saved, and each stage runs as a generator of its own.
   * @example
   * let calls = 0;
   * from([1, 2]).select(() => calls++).unoptimized().count(); // => 2
   * calls; // => 2
   */
  unoptimized(): Query<T> {
    return extended(this, 'unoptimized', operators.unoptimized, []);
  }

  // Collect

  /**
   * Runs the query, and returns its elements in a new array.
   *
   * Cost: one pass that holds every element.
   * @example
   * from(new Set([1, 2])).toArray(); // => [1, 2]
   */
  toArray(): T[] {
    if (direct.toArray.canRun(this)) return direct.toArray.run(this);
    return finish(this, 'toArray', terminals.toArray, []);
  }

  /**
   * Returns the elements in a native Set, which compares objects by identity.
   *
   * Cost: one pass that holds each distinct element.
   * @example
   * from([1, 2, 1]).toSet(); // => new Set([1, 2])
   */
  toSet(): Set<T> {
    return finish(this, 'toSet', terminals.toSet, []);
  }

  /**
   * Returns a native Map by a key, and throws `DUPLICATE_KEY` if one comes twice.
   *
   * Cost: one pass that holds every entry.
   * @example
   * from(['a', 'bb']).toMap((s) => s.length); // => new Map([[1, 'a'], [2, 'bb']])
   */
  toMap<K>(key: KeySelector<T, K>): Map<K, T>;
  toMap<K, V>(key: KeySelector<T, K>, value: Selector<T, V>): Map<K, V>;
  toMap(key: unknown, value?: unknown): unknown {
    return finish(this, 'toMap', terminals.toMap, [key, value]);
  }

  /**
   * Returns a plain object with a property for each key, and throws `DUPLICATE_KEY` if one comes twice.
   *
   * Cost: one pass that holds every entry.
   * @example
   * from(['a', 'bb']).toObject((s) => s, (s) => s.length); // => { a: 1, bb: 2 }
   */
  toObject<K extends PropertyKey>(key: KeySelector<T, K>): ByKey<K, T>;
  toObject<K extends PropertyKey, V>(key: KeySelector<T, K>, value: Selector<T, V>): ByKey<K, V>;
  toObject(key: unknown, value?: unknown): unknown {
    return finish(this, 'toObject', terminals.toObject, [key, value]);
  }

  /**
   * Groups the elements now, into a table that finds each group by its key.
   *
   * Cost: one pass that holds every element.
   * @example
   * from(['a', 'bb', 'c']).toLookup((s) => s.length).get(1).toArray(); // => ['a', 'c']
   */
  toLookup<K>(key: KeySelector<T, K | TupleHint>, comparer?: EqualityComparer<NoInfer<K>>): Lookup<K, T>;
  toLookup<K, E>(
    key: KeySelector<T, K | TupleHint>,
    element: Selector<T, E>,
    comparer?: EqualityComparer<NoInfer<K>>,
  ): Lookup<K, E>;
  toLookup(key: unknown, element?: unknown, comparer?: unknown): unknown {
    return finish(this, 'toLookup', terminals.toLookup, [key, element, comparer]);
  }

  /**
   * Joins the elements into a string, in which null and undefined are empty.
   *
   * Cost: one pass that holds every element.
   * @example
   * from(['a', 'b']).toDelimitedString('--'); // => 'a--b'
   */
  toDelimitedString(separator: string, selector?: Selector<T, unknown>): string {
    return finish(this, 'toDelimitedString', terminals.toDelimitedString, [separator, selector]);
  }

  /**
   * Returns the elements that pass a test and those that fail it.
   *
   * Cost: one pass that holds every element.
   * @example
   * from([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
   */
  partition<S extends T>(predicate: (element: T, index: number) => element is S): [S[], Exclude<T, S>[]];
  partition<R extends Untestable = Untestable>(predicate: SyncPredicate<T, R>): [T[], T[]];
  partition(predicate: unknown): unknown {
    return finish(this, 'partition', terminals.partition, [predicate]);
  }

  /**
   * Runs the query, and calls an action for each element.
   *
   * Cost: one pass that holds nothing.
   * @example
   * const lines: string[] = [];
   * from(['a', 'b']).forEach((s, i) => lines.push(`${i}: ${s}`));
   * lines; // => ['0: a', '1: b']
   */
  forEach(action: Selector<T, unknown>): void {
    if (direct.forEach.canRun(this, action)) return direct.forEach.run(this, action);
    return finish(this, 'forEach', terminals.forEach, [action]);
  }

  /**
   * Runs the query now, and returns a `Query` over a snapshot of its elements.
   *
   * Cost: one pass that holds every element. The snapshot is counted and indexed.
   * @example
   * const items = [1, 2];
   * const snapshot = from(items).materialize();
   * items.length = 0;
   * snapshot.count(); // => 2
   */
  materialize(): Query<T> {
    return finish(this, 'materialize', terminals.materialize, []);
  }

  /**
   * Lets `JSON.stringify` write a query as an array, and a grouping as `{ key, items }`.
   *
   * Cost: one pass that holds every element.
   * @example
   * JSON.stringify(from([1, 3]).groupBy((n) => n % 2)); // => '[{"key":1,"items":[1,3]}]'
   */
  toJSON<K>(this: { key: K }): { key: K; items: T[] };
  toJSON(): T[];
  toJSON(): unknown {
    const items = finish(this, 'toJSON', terminals.toArray, []);
    return 'key' in this ? { key: this.key, items } : items;
  }

  // Count

  /**
   * Counts the elements, or those that pass a test.
   *
   * Cost: one pass that holds nothing. With no predicate it is O(1) on a counted source.
   * @example
   * from([1, 2, 3]).count((n) => n > 1); // => 2
   */
  count<R extends Untestable = Untestable>(predicate?: SyncPredicate<T, R>): number {
    if (direct.count.canRun(this, predicate)) return direct.count.run(this, predicate);
    return finish(this, 'count', terminals.count, [predicate]);
  }

  /**
   * Returns the count if it is known without a run, and `undefined` otherwise.
   *
   * Cost: reads no element, but for the binary search of a `within`.
   * @example
   * from([1, 2, 3]).skip(1).tryGetCount(); // => 2
   * from([1, 2, 3]).where((n) => n > 1).tryGetCount(); // => undefined
   */
  tryGetCount(): number | undefined {
    return finish(this, 'tryGetCount', tryGetCount, []);
  }

  /**
   * Tells whether there is an element, or one that passes a test.
   *
   * Cost: stops at the first. With no predicate it is O(1) on a counted source.
   * @example
   * from([1, 2]).any((n) => n > 1); // => true
   */
  any<R extends Untestable = Untestable>(predicate?: SyncPredicate<T, R>): boolean {
    if (direct.any.canRun(this, predicate)) return direct.any.run(this, predicate);
    return finish(this, 'any', terminals.any, [predicate]);
  }

  /**
   * Tells whether every element passes a test, which is true when there are none.
   *
   * Cost: stops at the first that fails.
   * @example
   * from([1, 2]).all((n) => n > 1); // => false
   */
  all<R extends Untestable = Untestable>(predicate: SyncPredicate<T, R>): boolean {
    if (direct.all.canRun(this, predicate)) return direct.all.run(this, predicate);
    return finish(this, 'all', terminals.all, [predicate]);
  }

  /**
   * Tells whether there are `count` elements or more, of all or of those that pass a test.
   *
   * Cost: stops at the `count`-th. With no predicate it is O(1) on a counted source.
   * @example
   * from([1, 2, 3]).atLeast(2); // => true
   */
  atLeast<R extends Untestable = Untestable>(count: number, predicate?: SyncPredicate<T, R>): boolean {
    return finish(this, 'atLeast', terminals.atLeast, [count, predicate]);
  }

  /**
   * Tells whether there are `count` elements or fewer, of all or of those that pass a test.
   *
   * Cost: stops one past `count`. With no predicate it is O(1) on a counted source.
   * @example
   * from([1, 2, 3]).atMost(2); // => false
   */
  atMost<R extends Untestable = Untestable>(count: number, predicate?: SyncPredicate<T, R>): boolean {
    return finish(this, 'atMost', terminals.atMost, [count, predicate]);
  }

  /**
   * Tells whether there are exactly `count` elements, of all or of those that pass a test.
   *
   * Cost: stops one past `count`. With no predicate it is O(1) on a counted source.
   * @example
   * from([1, 2, 3]).exactly(2, (n) => n > 1); // => true
   */
  exactly<R extends Untestable = Untestable>(count: number, predicate?: SyncPredicate<T, R>): boolean {
    return finish(this, 'exactly', terminals.exactly, [count, predicate]);
  }

  /**
   * Tells whether there are from `min` to `max` elements, of all or of those that pass a test.
   *
   * Cost: stops one past `max`. With no predicate it is O(1) on a counted source.
   * @example
   * from([1, 2, 3]).countBetween(1, 3); // => true
   */
  countBetween<R extends Untestable = Untestable>(min: number, max: number, predicate?: SyncPredicate<T, R>): boolean {
    return finish(this, 'countBetween', terminals.countBetween, [min, max, predicate]);
  }

  // Element

  /**
   * Returns the first element, or the first that passes a test, and throws `NO_ELEMENTS` if there is none.
   *
   * Cost: stops at that element. Straight after a sort it is one pass that holds one element.
   * @example
   * from([1, 2, 3]).first((n) => n > 1); // => 2
   */
  first<S extends T>(predicate: (element: T, index: number) => element is S): S;
  first<R extends Untestable = Untestable>(predicate?: SyncPredicate<T, R>): T;
  first(predicate?: unknown): unknown {
    if (direct.first.canRun(this, predicate)) return direct.first.run(this, predicate);
    return finish(this, 'first', terminals.first, [predicate]);
  }

  /**
   * Returns what `first` would, or a default if there is none.
   *
   * Cost: as `first`.
   * @example
   * from([1, 2]).firstOrDefault((n) => n > 5, 0); // => 0
   */
  firstOrDefault<S extends T, D = undefined>(
    predicate: (element: T, index: number) => element is S,
    fallback?: D,
  ): S | D;
  firstOrDefault<D = undefined, R extends Untestable = Untestable>(
    predicate?: SyncPredicate<T, R>,
    fallback?: D,
  ): T | D;
  firstOrDefault<D>(fallback: NotCallable<D>): T | D;
  firstOrDefault(predicate?: unknown, fallback?: unknown): unknown {
    if (direct.firstOrDefault.canRun(this, predicate, fallback))
      return direct.firstOrDefault.run(this, predicate, fallback);
    return finish(this, 'firstOrDefault', terminals.firstOrDefault, [predicate, fallback]);
  }

  /**
   * Returns the last element, or the last that passes a test, and throws `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one element. An indexed source is read from its end.
   * @example
   * from([1, 2, 3]).last((n) => n < 3); // => 2
   */
  last<S extends T>(predicate: (element: T, index: number) => element is S): S;
  last<R extends Untestable = Untestable>(predicate?: SyncPredicate<T, R>): T;
  last(predicate?: unknown): unknown {
    if (direct.last.canRun(this, predicate)) return direct.last.run(this, predicate);
    return finish(this, 'last', terminals.last, [predicate]);
  }

  /**
   * Returns what `last` would, or a default if there is none.
   *
   * Cost: as `last`.
   * @example
   * from<string>([]).lastOrDefault('none'); // => 'none'
   */
  lastOrDefault<S extends T, D = undefined>(
    predicate: (element: T, index: number) => element is S,
    fallback?: D,
  ): S | D;
  lastOrDefault<D = undefined, R extends Untestable = Untestable>(predicate?: SyncPredicate<T, R>, fallback?: D): T | D;
  lastOrDefault<D>(fallback: NotCallable<D>): T | D;
  lastOrDefault(predicate?: unknown, fallback?: unknown): unknown {
    if (direct.lastOrDefault.canRun(this, predicate, fallback))
      return direct.lastOrDefault.run(this, predicate, fallback);
    return finish(this, 'lastOrDefault', terminals.lastOrDefault, [predicate, fallback]);
  }

  /**
   * Returns the only element, or the only one that passes a test, and throws `NO_ELEMENTS` or `MORE_THAN_ONE` otherwise.
   *
   * Cost: stops at a second match.
   * @example
   * from([1, 2, 3]).single((n) => n > 2); // => 3
   */
  single<S extends T>(predicate: (element: T, index: number) => element is S): S;
  single<R extends Untestable = Untestable>(predicate?: SyncPredicate<T, R>): T;
  single(predicate?: unknown): unknown {
    if (direct.single.canRun(this, predicate)) return direct.single.run(this, predicate);
    return finish(this, 'single', terminals.single, [predicate]);
  }

  /**
   * Returns what `single` would, or a default if there is none, and still throws at a second match.
   *
   * Cost: as `single`.
   * @example
   * from([1, 2]).singleOrDefault((n) => n > 5); // => undefined
   */
  singleOrDefault<S extends T, D = undefined>(
    predicate: (element: T, index: number) => element is S,
    fallback?: D,
  ): S | D;
  singleOrDefault<D = undefined, R extends Untestable = Untestable>(
    predicate?: SyncPredicate<T, R>,
    fallback?: D,
  ): T | D;
  singleOrDefault<D>(fallback: NotCallable<D>): T | D;
  singleOrDefault(predicate?: unknown, fallback?: unknown): unknown {
    if (direct.singleOrDefault.canRun(this, predicate, fallback))
      return direct.singleOrDefault.run(this, predicate, fallback);
    return finish(this, 'singleOrDefault', terminals.singleOrDefault, [predicate, fallback]);
  }

  /**
   * Returns the element at a position, counted from the end when negative, and throws `OUT_OF_RANGE` if there is none.
   *
   * Cost: reads up to that element. It is O(1) on an indexed source, and needs no full sort.
   * @example
   * from(['a', 'b', 'c']).elementAt(-1); // => 'c'
   */
  elementAt(index: number): T {
    if (direct.elementAt.canRun(this, index)) return direct.elementAt.run(this, index);
    return finish(this, 'elementAt', terminals.elementAt, [index]);
  }

  /**
   * Returns what `elementAt` would, or a default if there is none.
   *
   * Cost: as `elementAt`.
   * @example
   * from(['a']).elementAtOrDefault(5, '?'); // => '?'
   */
  elementAtOrDefault<D = undefined>(index: number, fallback?: D): T | D {
    if (direct.elementAtOrDefault.canRun(this, index, fallback))
      return direct.elementAtOrDefault.run(this, index, fallback);
    return finish(this, 'elementAtOrDefault', terminals.elementAtOrDefault, [index, fallback]);
  }

  /**
   * Tells whether an element equals `value`.
   *
   * Cost: stops at the first that does.
   * @example
   * from([{ x: 1 }]).contains({ x: 1 }); // => true
   */
  contains(value: T, comparer?: EqualityComparer<T>): boolean {
    if (direct.contains.canRun(this, value, comparer)) return direct.contains.run(this, value, comparer);
    return finish(this, 'contains', terminals.contains, [value, comparer]);
  }

  /**
   * Returns the position of the first element that equals `value`, or -1.
   *
   * Cost: stops at that element.
   * @example
   * from([1, NaN]).indexOf(NaN); // => 1
   */
  indexOf(value: T, comparer?: EqualityComparer<T>): number {
    return finish(this, 'indexOf', terminals.indexOf, [value, comparer]);
  }

  /**
   * Returns the position of the first element that passes a test, or -1.
   *
   * Cost: stops at that element.
   * @example
   * from([5, 6, 7]).findIndex((n) => n > 5); // => 1
   */
  findIndex<R extends Untestable = Untestable>(predicate: SyncPredicate<T, R>): number {
    return finish(this, 'findIndex', terminals.findIndex, [predicate]);
  }

  /**
   * Returns the position of the last element that passes a test, or -1.
   *
   * Cost: one pass that holds one element. An indexed source is read from its end.
   * @example
   * from([5, 6, 7]).findLastIndex((n) => n < 7); // => 1
   */
  findLastIndex<R extends Untestable = Untestable>(predicate: SyncPredicate<T, R>): number {
    return finish(this, 'findLastIndex', terminals.findLastIndex, [predicate]);
  }

  /**
   * Tells whether another source has equal elements in the same order.
   *
   * Cost: stops at the first difference.
   * @example
   * from([1, 2]).sequenceEqual(new Set([1, 2])); // => true
   */
  sequenceEqual(other: Source<T>, comparer?: EqualityComparer<T>): boolean {
    return finish(this, 'sequenceEqual', terminals.sequenceEqual, [other, comparer]);
  }

  // Aggregate

  /**
   * Folds the elements into one value, from a seed or else from the first element.
   *
   * Cost: one pass that holds nothing.
   * @example
   * from([2, 3, 4]).aggregate(1, (product, n) => product * n); // => 24
   */
  aggregate(accumulator: (total: T, element: T) => T): T;
  aggregate<A>(seed: A, accumulator: (total: A, element: T) => A): A;
  aggregate<A, R>(seed: A, accumulator: (total: A, element: T) => A, result: (total: A) => R): R;
  aggregate(first: unknown, second?: unknown, third?: unknown): unknown {
    if (direct.aggregate.canRun(this, first, second, third)) return direct.aggregate.run(this, first, second, third);
    return finish(this, 'aggregate', terminals.aggregate, [first, second, third]);
  }

  /**
   * Adds up numbers, bigints or amounts that have `plus`, skipping null and undefined, and gives the number 0 when there are none.
   *
   * Cost: one pass that holds nothing.
   * @example
   * from([1, null, 2]).sum(); // => 3
   */
  sum(this: Query<Maybe<number>>): number;
  sum(this: Query<Maybe<bigint | 0>>): bigint | 0;
  sum(selector: Selector<T, Maybe<number>>): number;
  sum(selector: Selector<T, Maybe<bigint | 0>>): bigint | 0;
  sum<A extends Amount>(this: Query<Maybe<A | 0>>): A | 0;
  sum<A extends Amount>(selector: Selector<T, Maybe<A | 0>>): A | 0;
  sum(selector?: unknown): unknown {
    if (direct.sum.canRun(this, selector)) return direct.sum.run(this, selector);
    return finish(this, 'sum', terminals.sum, [selector]);
  }

  /**
   * Returns the mean, skipping null and undefined, and throws `NO_ELEMENTS` if there is no number.
   *
   * Cost: one pass that holds nothing.
   * @example
   * from([1, null, 2]).average(); // => 1.5
   */
  average(this: Query<Maybe<number>>): number;
  average(selector: Selector<T, Maybe<number>>): number;
  average(selector?: unknown): unknown {
    if (direct.average.canRun(this, selector)) return direct.average.run(this, selector);
    return finish(this, 'average', terminals.average, [selector]);
  }

  /**
   * Returns the least value, skipping null and undefined, and throws `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one value.
   * @example
   * from(['bb', 'a']).min((s) => s.length); // => 1
   */
  min(selector?: undefined, comparer?: Comparer<NonNullable<T>>): NonNullable<T>;
  min<R>(selector: Selector<T, Maybe<R>>, comparer?: Comparer<R>): R;
  min(selector?: unknown, comparer?: unknown): unknown {
    if (direct.min.canRun(this, selector, comparer)) return direct.min.run(this, selector, comparer);
    return finish(this, 'min', terminals.min, [selector, comparer]);
  }

  /**
   * Returns the greatest value, skipping null and undefined, and throws `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one value.
   * @example
   * from([1, 3, null]).max(); // => 3
   */
  max(selector?: undefined, comparer?: Comparer<NonNullable<T>>): NonNullable<T>;
  max<R>(selector: Selector<T, Maybe<R>>, comparer?: Comparer<R>): R;
  max(selector?: unknown, comparer?: unknown): unknown {
    if (direct.max.canRun(this, selector, comparer)) return direct.max.run(this, selector, comparer);
    return finish(this, 'max', terminals.max, [selector, comparer]);
  }

  /**
   * Returns the first element with the least key, skipping null and undefined keys, and throws `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one element.
   * @example
   * from([5, 8, 15, 20]).minBy((n) => Math.abs(n - 13)); // => 15
   */
  minBy<K>(key: KeySelector<T, Maybe<K>>, comparer?: Comparer<K>): T {
    if (direct.minBy.canRun(this, key, comparer)) return direct.minBy.run(this, key, comparer);
    return finish(this, 'minBy', terminals.minBy, [key, comparer]);
  }

  /**
   * Returns the first element with the greatest key, skipping null and undefined keys, and throws `NO_ELEMENTS` if there is none.
   *
   * Cost: one pass that holds one element.
   * @example
   * from(['a', 'bb', 'cc']).maxBy((s) => s.length); // => 'bb'
   */
  maxBy<K>(key: KeySelector<T, Maybe<K>>, comparer?: Comparer<K>): T {
    if (direct.maxBy.canRun(this, key, comparer)) return direct.maxBy.run(this, key, comparer);
    return finish(this, 'maxBy', terminals.maxBy, [key, comparer]);
  }

  /**
   * Returns what `average` would, or a default if there is no number.
   *
   * Cost: as `average`.
   * @example
   * from([null]).averageOrDefault(0); // => 0
   */
  averageOrDefault<D = undefined>(selector: Selector<T, Maybe<number>>, fallback?: D): number | D;
  averageOrDefault<D = undefined>(this: Query<Maybe<number>>, fallback?: NotCallable<D>): number | D;
  averageOrDefault(selector?: unknown, fallback?: unknown): unknown {
    if (direct.averageOrDefault.canRun(this, selector, fallback))
      return direct.averageOrDefault.run(this, selector, fallback);
    return finish(this, 'averageOrDefault', terminals.averageOrDefault, [selector, fallback]);
  }

  /**
   * Returns what `min` would, or a default if there is no value.
   *
   * Cost: as `min`.
   * @example
   * from([{ delay: null }]).minOrDefault((f) => f.delay, 0); // => 0
   */
  minOrDefault<R, D = undefined>(
    selector: Selector<T, Maybe<R>>,
    fallback?: NotCallable<D>,
    comparer?: Comparer<R>,
  ): R | D;
  minOrDefault<D = undefined>(fallback?: NotCallable<D>): NonNullable<T> | D;
  minOrDefault<D = undefined>(
    selector: undefined,
    fallback: NotCallable<D> | undefined,
    comparer?: Comparer<NonNullable<T>>,
  ): NonNullable<T> | D;
  minOrDefault(selector?: unknown, fallback?: unknown, comparer?: unknown): unknown {
    if (direct.minOrDefault.canRun(this, selector, fallback, comparer))
      return direct.minOrDefault.run(this, selector, fallback, comparer);
    return finish(this, 'minOrDefault', terminals.minOrDefault, [selector, fallback, comparer]);
  }

  /**
   * Returns what `max` would, or a default if there is no value.
   *
   * Cost: as `max`.
   * @example
   * from([{ delay: null }]).maxOrDefault((f) => f.delay, 0); // => 0
   */
  maxOrDefault<R, D = undefined>(
    selector: Selector<T, Maybe<R>>,
    fallback?: NotCallable<D>,
    comparer?: Comparer<R>,
  ): R | D;
  maxOrDefault<D = undefined>(fallback?: NotCallable<D>): NonNullable<T> | D;
  maxOrDefault<D = undefined>(
    selector: undefined,
    fallback: NotCallable<D> | undefined,
    comparer?: Comparer<NonNullable<T>>,
  ): NonNullable<T> | D;
  maxOrDefault(selector?: unknown, fallback?: unknown, comparer?: unknown): unknown {
    if (direct.maxOrDefault.canRun(this, selector, fallback, comparer))
      return direct.maxOrDefault.run(this, selector, fallback, comparer);
    return finish(this, 'maxOrDefault', terminals.maxOrDefault, [selector, fallback, comparer]);
  }

  /**
   * Returns what `minBy` would, or a default if no element has a key.
   *
   * Cost: as `minBy`.
   * @example
   * from([{ delay: null }]).minByOrDefault((f) => f.delay); // => undefined
   */
  minByOrDefault<K, D = undefined>(
    key: KeySelector<T, Maybe<K>>,
    fallback?: NotCallable<D>,
    comparer?: Comparer<K>,
  ): T | D {
    if (direct.minByOrDefault.canRun(this, key, fallback, comparer))
      return direct.minByOrDefault.run(this, key, fallback, comparer);
    return finish(this, 'minByOrDefault', terminals.minByOrDefault, [key, fallback, comparer]);
  }

  /**
   * Returns what `maxBy` would, or a default if no element has a key.
   *
   * Cost: as `maxBy`.
   * @example
   * from([{ delay: null }]).maxByOrDefault((f) => f.delay); // => undefined
   */
  maxByOrDefault<K, D = undefined>(
    key: KeySelector<T, Maybe<K>>,
    fallback?: NotCallable<D>,
    comparer?: Comparer<K>,
  ): T | D {
    if (direct.maxByOrDefault.canRun(this, key, fallback, comparer))
      return direct.maxByOrDefault.run(this, key, fallback, comparer);
    return finish(this, 'maxByOrDefault', terminals.maxByOrDefault, [key, fallback, comparer]);
  }

  // Inspect

  /**
   * Describes the plan as written and as it will run, for iteration or for a terminal with its arguments.
   *
   * Cost: reads no element, and calls no callback.
   * @example
   * from([2, 1]).order().explain('first').includes('top-k'); // => true
   */
  explain(terminal?: Terminal | 'tryGetCount' | 'toJSON', ...args: TerminalArgument<T>[]): string {
    return explain(this, terminal, args);
  }

  /**
   * Tells whether the query stands directly on a collection in memory, with no stage to run.
   *
   * Cost: reads no element.
   * @example
   * from([1]).isMaterialized(); // => true
   * from([1]).select((n) => n).isMaterialized(); // => false
   */
  isMaterialized(): boolean {
    return this[PLAN].has(Fact.InMemory);
  }
}
