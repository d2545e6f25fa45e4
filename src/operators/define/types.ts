import type { Nothing } from '../../base/values/nothing';
import type { AsyncSource, Awaitable } from '../../base/values/sources';

/** What `defineOperator` makes, for `pipe` on either query class. */
export interface Operator<in In, out Out> extends AsyncOperator<In, Out> {
  readonly needsAsync: false;
}

/** An operator for the `pipe` of an `AsyncQuery`. */
export interface AsyncOperator<in In, out Out> {
  readonly name: string;
  readonly needsAsync: boolean;
  /** It carries the types, and is never there. */
  readonly '~types'?: (element: In) => Out;
}

/** An operator's work and its facts. `Answer` is what `ask` gives, and `Other` an element of `sources`. */
export interface OperatorDefinition<In, Out, Answer = unknown, Other = never> {
  /** Its name in plans, traces and errors. */
  readonly name: string;
  /** What it was called with. They are shown in plans, and a sync query refuses an async function among them. */
  readonly args?: readonly unknown[];
  /** Other sources that it reads. They are checked by `pipe`, and closed for it. */
  readonly sources?: readonly AsyncSource<Other>[];
  /** Called once for each run, so its variables are that run's state. */
  start(run: OperatorRun<Out>, sources: readonly OtherSource<Other>[]): OperatorStep<In, Out, Answer>;

  /** How many elements it gives, from the counts of its input and its sources. Any of them may be `Infinity`. */
  count?(inputCount: number, sourceCounts: readonly number[]): number | undefined;
  /** Its element at a position below its `count`. */
  at?(index: number, input: Positions<In>, sources: readonly Positions<Other>[]): Out;
  /** `at` reads one position for several elements, so the run remembers what it has read lately. */
  readonly rereads?: boolean;
  /** It reads its whole input before it gives anything, so it refuses an endless one. */
  readonly drains?: boolean;
  /** It holds elements back, which a trace then does not call dropped. */
  readonly buffers?: boolean;
  /** The most elements that it holds in an array: `Infinity` for all. A run that is known to be too long then fails at once. */
  readonly holds?: number;
  /** It needs time to pass, so a sync query refuses it. */
  readonly needsAsync?: boolean;
}

/** An operator's work for one run. */
export interface OperatorStep<In, Out, Answer = unknown> {
  /** Called first for each element, as a predicate is. On an `AsyncQuery` its answer is awaited. */
  readonly ask?: (this: void, element: In, index: number) => Awaitable<Answer>;
  /** Returns the element to pass on, `NOTHING`, or `run.many(...)`. Without `ask`, the answer is the element. */
  accept(element: In, answer: Answer): Out | Nothing;
  /** Gives more elements, once the input has ended or `run.stop()` was called, if any are still wanted. */
  end?(): Iterable<Out>;
  /** Gives elements in place of an error from the stages before it, but never of an abort. `end` follows. */
  recover?(error: unknown): Iterable<Out>;
  /** Called once when the run ends, however it does. On an `AsyncQuery` it is awaited, unless the run is aborted. */
  close?(): unknown;
}

/** Use it with `yield*`, in a generator that gives an operator's elements. */
export type Waiting<Result> = Generator<never, Result, unknown>;

/** What a step may ask of its run. */
export interface OperatorRun<Out> {
  /** Gives these elements next, one by one as they are wanted. */
  many(elements: Iterable<Out>): Nothing;
  /** For `accept` to return: a callback's answer as the element to pass on. On an `AsyncQuery` it is awaited. */
  give(answer: Awaitable<Out>): Out;
  /** Reads no more of the input. With `needsAsync` it may be called at any time, and ends a wait for the input. */
  stop(): void;
  /** With `needsAsync`: `many` for a timer or a promise to call. The elements come before the input's next, which they do not wait for. */
  wake(elements: Iterable<Out>): void;
  /** The value, which on an `AsyncQuery` is awaited. */
  wait<Value>(value: Value): Waiting<Awaited<Value>>;
  /** The elements of a source that a callback returned. Use it with `yield*`, or give it to `many`. */
  read<U>(source: AsyncSource<U>): Generator<U, void, unknown>;
  /** Call before giving all of a source: it throws `ENDLESS` if that is an endless query, and a later stage would read it all. */
  checkEnds(source: unknown): void;
  /** Makes the input fail with this error, and does not wait for it to close. A sync query throws it at once. */
  interrupt(error: unknown): void;
}

/** One of an operator's `sources`, in one run. It opens when it is first read. */
export interface OtherSource<U> {
  next(): Waiting<IteratorResult<U, undefined>>;
  /** The elements that are left. Use it with `yield*`, or give it to `run.many`. */
  rest(): Generator<U, void, unknown>;
  /** The elements that are left, in an array. */
  toArray(): Waiting<U[]>;
}

/** A sequence that is read by position. */
export interface Positions<T> {
  readonly length: number;
  /** The element at a position from 0 to below `length`. */
  at(index: number): T;
}
