import { type AsyncQuery, type Awaitable, from, fromAsync, operatorTools, type Query } from '../../../index';

/** What a step of `unfold` or `unfoldAsync` gives. */
export interface Unfolded<T, State> {
  readonly value: T;
  /** The state for the next step. Null or undefined ends the run, after this value. */
  readonly next?: State | null | undefined;
}

/** Not a generator, whose `return()` would wait for the very step that it has to abort. */
function stepsFrom<T, State>(
  first: State,
  step: (state: State, signal: AbortSignal) => Awaitable<Unfolded<T, State>>,
): AsyncIterator<T> {
  // One for each step, so that listeners do not pile up on a signal.
  let controller: AbortController | undefined;
  let state = first;
  let ended = false;
  return {
    async next() {
      if (ended) return { done: true, value: undefined };
      controller = new AbortController();
      const { value, next } = checked('unfoldAsync', await step(state, controller.signal));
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

function checked<T, State>(name: string, result: Unfolded<T, State>): Unfolded<T, State> {
  const isObject = typeof result === 'object' && result !== null;
  if (isObject && 'value' in result) return result;
  const fix = isObject && 'then' in result ? ' (for a promise use unfoldAsync)' : '';
  throw operatorTools(name).badArgument('what the step gives', `an object such as { value, next }${fix}`, result);
}

/**
 * Gives the value of each step, from a first state until a step's `next` is null or undefined.
 *
 * Cost: streams, and calls the step once for each element that is read. Each run starts from the first state.
 * @example
 * unfold(1, (n) => ({ value: n, next: n < 8 ? n * 2 : null })).toArray(); // => [1, 2, 4, 8]
 */
export function unfold<State, T>(state: State, step: (state: State) => Unfolded<T, NoInfer<State>>): Query<T> {
  operatorTools('unfold').checkFunction('the step', step);
  return from(function* unfold() {
    for (let current = state; ;) {
      const { value, next } = checked('unfold', step(current));
      yield value;
      if (next === null || next === undefined) return;
      current = next;
    }
  });
}

/**
 * An `unfold` whose step may return a promise, and gets its own signal, which fires if the run is left or aborted before the next step.
 *
 * Cost: streams, and calls the step once for each element that is read. Each run starts from the first state.
 * @example
 * await unfoldAsync(1, async (page) => ({ value: `page ${page}`, next: page < 2 ? page + 1 : null })).toArray(); // => ['page 1', 'page 2']
 */
export function unfoldAsync<State, T>(
  state: State,
  step: (state: State, signal: AbortSignal) => Awaitable<Unfolded<T, NoInfer<State>>>,
): AsyncQuery<Awaited<T>> {
  operatorTools('unfoldAsync').checkFunction('the step', step);
  const unfoldAsync = (): AsyncIterator<T> => stepsFrom(state, step);
  // A value that is a promise is awaited, as any element is.
  return fromAsync(unfoldAsync) as AsyncQuery<Awaited<T>>;
}
