/** A recipe for one result, `R`, from many elements, `T`. It holds no state, so it can be shared and used again. */
export interface Aggregator<in T, out R, V = unknown> {
  /** Picks the value that `add` gets, and is called without `this`. If it is left out, the value is the element. */
  readonly select?: (element: T) => V;
  /** The most elements that it holds in an array: `Infinity` for all. A run that is known to be too long then fails at once. */
  readonly holds?: number;
  /** Makes the state for one run, group or window. */
  start(): Accumulator<T, R, V>;
}

/** The state of an `Aggregator` over one run, group or window. */
export interface Accumulator<in T, out R, V = unknown> {
  /** Takes in the next element, with the value that `select` picked from it. */
  add(value: V, element: T): void;
  /** The result so far. More elements may follow, and they must not change what it has returned. */
  result(): R;
  /**
   * Lets `moving` work in O(1) a row. It takes in all that `later` has: another accumulator of the same aggregator,
   * whose elements came after these. It must neither change `later` nor share state with it.
   */
  merge?(later: unknown): void;
  /**
   * Makes an empty accumulator that can also forget its oldest element. Where there is no `merge`, `moving` keeps one for
   * each partition. `removeOldest` may be called several times in a row, but never when there is no element.
   */
  startSliding?(): Accumulator<T, R, V> & { removeOldest(): void };
}

/** A column for `annotate`, which gives an `R` for each row. `lazinq/aggregators` makes them; the members may change. */
export interface WindowColumn<in T, out R> {
  /** How many later rows of its partition a row waits for, at the least: Infinity for all of them. */
  readonly lookahead: number;
  /** The most values that it keeps for a partition, where that is known. */
  readonly holds?: number;
  open(): ColumnState<T, R>;
}

/** The state of a `WindowColumn` over one partition. */
export interface ColumnState<in T, out R> {
  /** Takes in the next row, and returns the value for the row `lookahead` places before it. */
  advance(row: T): R | undefined;
  /**
   * For a column whose rows wait for no fixed number of others. It is called after each `advance`, whose result is then
   * not used, and gives the values that have become known, for the earliest rows that lack one.
   */
  settledValues?(): readonly R[];
  /** Once the input has ended: the values of the rows that still lack one. Without it, they get `undefined`. */
  finalValues?(): readonly R[];
}

/** Aggregators, by the names of their results. */
export type Aggregators<T> = { readonly [name: string]: Aggregator<T, unknown> };

/** Aggregators for a group, whose key takes the name `key`. */
export type GroupAggregators<T> = Aggregators<T> & {
  readonly key?: "The name 'key' is taken by the key itself. Choose another.";
};

/** Columns by their names. The row itself takes the name `row`. */
export type WindowColumns<T> = {
  readonly [name: string]: WindowColumn<T, unknown> | 'Wrap an aggregator in running(), moving() or overall().';
} & { readonly row?: "The name 'row' is taken by the row itself. Choose another." };

type ResultOf<A> = A extends { start(): { result(): infer R } } ? R : never;

type ValueOf<C> = C extends WindowColumn<never, infer R> ? R : never;

/** The `& {}` has an editor show the fields, and not this name. */
type Flat<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] } & {};

/** What `summarize` gives: the result of one aggregator, or the record of the results of several. */
export type Summary<A> = A extends { start(): unknown } ? ResultOf<A> : Flat<{ [Name in keyof A]: ResultOf<A[Name]> }>;

/** A group's key, with the results of its aggregators. */
export type GroupSummary<K, A> = Flat<{ key: K } & { [Name in keyof A]: ResultOf<A[Name]> }>;

/** A row, with the values of its columns. */
export type Annotated<T, C> = Flat<{ row: T } & { [Name in keyof C]: ValueOf<C[Name]> }>;
