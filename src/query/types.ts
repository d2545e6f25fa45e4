import type { Comparer } from '../base/values/order';
import type { Source } from '../base/values/sources';
import type { Operator } from '../operators/define/types';
import type { KeySelector, Selector } from '../plan/callbacks';

export type { Source } from '../base/values/sources';

/** A test of an element, read as truthy or falsy. It gets the index unless it declares exactly one parameter. */
export type Predicate<T> = (element: T, index: number) => unknown;

/** The answers that make no test. `symbol` is there to show that a predicate gives something else, or may. */
export type Untestable = PromiseLike<unknown> | void | symbol;

/**
 * A `Predicate` of a sync query, which does not compile if its answer is always a promise, or `void`.
 * Any other answer, a generic one too, fails the constraint on `R`, which then falls back to all of `Untestable`.
 */
export type SyncPredicate<T, R extends Untestable> = (((element: T, index: number) => R) | Predicate<T>) & Verdict<R>;

/** Nothing more is asked of a predicate whose answers are of type `R`, unless they make no test. */
export type Verdict<R> = [R] extends [never]
  ? unknown
  : symbol extends R
    ? unknown
    : [R] extends [PromiseLike<unknown>]
      ? 'This predicate gives a promise, which is always truthy. Use fromAsync().'
      : [R, void] extends [void, R]
        ? 'This predicate returns nothing.'
        : unknown;

/** What `pipe` takes: an operator, or a function from elements to elements. */
export type Pipeable<In, Out> = Operator<In, Out> | ((elements: Iterable<In>) => Source<Out>);

/** The options of `select`. */
export interface SelectOptions {
  /** The selector has no effect that matters, so an `AsyncQuery` may skip its calls too, as a `Query` always may. */
  readonly pure?: true | undefined;
}

/** Which way to sort. */
export type Direction = 'asc' | 'desc';

/** How one key of a sort is ordered. Unless `nulls` says otherwise, null and undefined are the least keys. */
export interface OrderOptions<K> {
  readonly direction?: Direction | undefined;
  /** Where null and undefined go, in either direction. */
  readonly nulls?: 'first' | 'last' | undefined;
  /** With `nulls`, it never sees null or undefined. */
  readonly comparer?: Comparer<K> | undefined;
}

/** Options whose comparer need not allow for null and undefined. */
export type NullsPlaced<K> = OrderOptions<NonNullable<K>> & { readonly nulls: 'first' | 'last' };

/** One of the columns that `orderBy` takes as a list. */
export interface OrderColumn<T> {
  readonly key: KeySelector<T, unknown>;
  readonly direction?: Direction | undefined;
  readonly nulls?: 'first' | 'last' | undefined;
  comparer?(a: unknown, b: unknown): number;
}

/** The options of `asOfJoin`. */
export interface AsOfOptions<T, U, K> {
  /** Two key selectors: rows match only where these are equal. */
  readonly by?: { readonly outer: KeySelector<T, unknown>; readonly inner: KeySelector<U, unknown> } | undefined;
  /** A comparer for the main key. */
  readonly order?: Comparer<NonNullable<K>> | undefined;
  /** Where to look: at or below the key, which is the default; at or above it; or both ways, and below if they are as near. */
  readonly direction?: 'backward' | 'forward' | 'nearest' | undefined;
  /** The greatest distance between keys that match, in milliseconds for Dates and other instants. */
  readonly tolerance?: number | bigint | undefined;
  /** Equal keys do not match. */
  readonly strict?: boolean | undefined;
}

/** The type that each `typeof` name stands for in `ofType` and `cast`. */
export interface TypeByName {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
  undefined: undefined;
  object: object;
  function: (...args: never[]) => unknown;
}

/** A class or a `typeof` name. */
export type TypeTest = keyof TypeByName | (abstract new (...args: never[]) => unknown);

/** What passes a `TypeTest`. */
export type Passing<Test> = Test extends keyof TypeByName
  ? TypeByName[Test]
  : Test extends StringConstructor | NumberConstructor | BooleanConstructor
    ? ReturnType<Test>
    : Test extends ArrayConstructor
      ? unknown[]
      : Test extends abstract new (...args: never[]) => infer Instance
        ? Instance
        : never;

/** The members of `T` that are a `Wanted`, or `Wanted` where `T` is wider. */
export type Narrowed<T, Wanted> = T extends Wanted
  ? unknown extends T
    ? Wanted
    : T
  : Wanted extends T
    ? Wanted
    : never;

/** A lone argument of an `OrDefault` form is its predicate if it is a function. */
export type NotCallable<D> = D & (D extends TypeByName['function'] ? never : unknown);

/** What `toObject` makes. Of a fixed set of keys, some may not have come. */
export type ByKey<K extends PropertyKey, V> = string extends K
  ? Record<K, V>
  : number extends K
    ? Record<K, V>
    : Partial<Record<K, V>>;

/** Any value, spelled out so that a callback's parameters get their types. */
export type TerminalArgument<T> = Selector<T, unknown> | NonNullable<unknown> | null | undefined;

// Declared here too, so that the types need neither the DOM's library nor a new one.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with the platform's
  interface AbortSignal {}
}
