/** A projection of an element. It gets the index unless it declares exactly one parameter. */
export type Selector<T, R> = (element: T, index: number) => R;

/** Picks what to compare an element by. It gets no index. */
export type KeySelector<T, K> = (element: T) => K;

/** No key is of this type. Beside a key's own, it has TypeScript read `[a, b]` as a tuple and not as an array. */
export type TupleHint = readonly [never];

export type Combine<A, B, R> = (first: A, second: B) => R;

export type AnyFunction = (...args: never[]) => unknown;

/** A predicate or selector gets an index unless it declares exactly one parameter. */
export function takesIndex(callback: AnyFunction | undefined): boolean {
  return callback !== undefined && callback.length !== 1;
}

/** The callback, in a form that can always be given an index. */
export function byArity<T, R>(callback: Selector<T, R>, indexed: boolean = takesIndex(callback)): Selector<T, R> {
  return indexed ? callback : (element) => (callback as KeySelector<T, R>)(element);
}

export function pair<A, B>(first: A, second: B): [A, B] {
  return [first, second];
}
