/** A predicate or a selector. */
export type OfElement<T, R> = (element: T, index: number) => R;

export type KeyOf<T, K> = (element: T) => K;

export type Combine<A, B, R> = (first: A, second: B) => R;

export type AnyFunction = (...args: never[]) => unknown;

/** A predicate or selector gets an index unless it declares exactly one parameter. */
export function takesIndex(callback: AnyFunction | undefined): boolean {
  return callback !== undefined && callback.length !== 1;
}

/** The callback, in a form that can always be given an index. */
export function byArity<T, R>(callback: OfElement<T, R>, indexed: boolean = takesIndex(callback)): OfElement<T, R> {
  return indexed ? callback : (element) => (callback as KeyOf<T, R>)(element);
}

export function pair<A, B>(first: A, second: B): [A, B] {
  return [first, second];
}
