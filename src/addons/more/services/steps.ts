/** What a step of `unfold` or `unfoldAsync` gives. */
export interface Unfolded<T, State> {
  readonly value: T;
  /** The state for the next step. Null or undefined ends the run, after this value. */
  readonly next?: State | null | undefined;
}

/** Not a generator, whose `return()` would wait for the very step that it has to abort. */
export function stepsFrom<T, State, Result>(
  first: State,
  step: (state: State, signal: AbortSignal) => Result,
  read: (result: Awaited<Result>) => Unfolded<T, State>,
): AsyncIterator<T> {
  // One for each step, so that listeners do not pile up on a signal.
  let controller: AbortController | undefined;
  let state = first;
  let ended = false;
  return {
    async next() {
      if (ended) return { done: true, value: undefined };
      controller = new AbortController();
      const { value, next } = read(await step(state, controller.signal));
      if (next === null || next === undefined) ended = true;
      else state = next;
      return { done: false, value };
    },
    async return() {
      controller?.abort();
      return { done: true, value: undefined };
    },
  };
}
