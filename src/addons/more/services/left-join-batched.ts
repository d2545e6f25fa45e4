import {
  type AsyncKeySelector,
  type AsyncOperator,
  type AsyncSource,
  defineOperator,
  from,
  fromAsync,
  NOTHING,
  type OperatorRun,
  type OperatorStep,
  operatorTools,
} from '../../../index';
import { checkSize } from '../checks';
import { checkKeyTypes } from './key-types';
import { checkWait } from './waits';

/** The options of `leftJoinBatched`. */
export interface BatchOptions {
  /** The most keys that one call is given. The default is 100. */
  readonly size?: number | undefined;
  /** The most calls that are under way at once. The default is 1. */
  readonly concurrency?: number | undefined;
  /** The longest that a row waits for more rows, before its batch is sent as it is. By default there is no limit. */
  readonly maxWaitMs?: number | undefined;
}

const NAME = 'leftJoinBatched';

/** Rows that share a few keys would never fill a batch, so one also ends at this many rows for each key that it may have. */
const MOST_ROWS_PER_KEY = 100;

type Pair<T, U> = [row: T, match: U | undefined];

type Keyed<T, K> = [row: T, key: K];

const keyIn = <K>([, key]: Keyed<unknown, K>): K => key;

/** Gives the pairs of some rows, whose distinct keys are `keys`. */
type Join<T, K, U> = (rows: Keyed<T, K>[], keys: NonNullable<K>[], signal: AbortSignal) => Promise<Pair<T, U>[]>;

function joinInBatches<T, K, U>(
  run: OperatorRun<Pair<T, U>>,
  join: Join<T, K, U>,
  { size, concurrency, maxWaitMs }: Record<keyof BatchOptions, number>,
): OperatorStep<T, Pair<T, U>, K> {
  const equality = operatorTools(NAME).equality<K>();
  const pending: { readonly controller: AbortController; readonly pairs: Promise<Pair<T, U>[]> }[] = [];
  let numberOf = equality.numbering();
  let rows: Keyed<T, K>[] = [];
  let keys: NonNullable<K>[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stopTimer(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  /** Sends the batch, and gives the pairs of the oldest ones until no more than `mayStay` are under way. */
  function* send(mayStay: number): Generator<Pair<T, U>> {
    if (mayStay === 0) stopTimer();
    if (rows.length > 0) {
      const controller = new AbortController();
      const pairs = join(rows, keys, controller.signal);
      // Its error is thrown in its turn, if the run gets that far.
      pairs.catch(() => {});
      pending.push({ controller, pairs });
      [numberOf, rows, keys] = [equality.numbering(), [], []];
    }
    while (pending.length > mayStay) {
      const pairs = yield* run.wait(pending[0].pairs);
      pending.shift();
      yield* pairs;
    }
  }

  return {
    accept(row, key) {
      if (maxWaitMs < Infinity) timer ??= setTimeout(() => run.wake(send(0)), maxWaitMs);
      rows.push([row, key]);
      if (key !== null && key !== undefined && numberOf(key) === keys.length) keys.push(key);
      return keys.length < size && rows.length < size * MOST_ROWS_PER_KEY ? NOTHING : run.many(send(concurrency - 1));
    },
    end: () => send(0),
    *recover(error) {
      // The rows before a failure get their pairs, as they would from `leftJoin`.
      yield* send(0);
      throw error;
    },
    close() {
      stopTimer();
      for (const { controller } of pending) controller.abort();
    },
  };
}

/**
 * Gives the pairs that `leftJoin` would, and fetches the inner rows for one batch of distinct, non-null keys at a time.
 *
 * Cost: streams, and holds up to `concurrency` batches with their inner rows. A key in two batches is fetched twice.
 * @example
 * const names = async (ids: number[]) => ids.filter((id) => id < 2).map((id) => ({ id, name: 'one' }));
 * await fromAsync([1, 2]).pipe(leftJoinBatched((id) => id, names, (user) => user.id)).toArray(); // => [[1, { id: 1, name: 'one' }], [2, undefined]]
 */
export function leftJoinBatched<T, K, U>(
  outerKey: AsyncKeySelector<T, K>,
  fetchRows: (keys: NonNullable<K>[], signal: AbortSignal) => AsyncSource<U>,
  innerKey: AsyncKeySelector<U, NoInfer<K>>,
  options: BatchOptions = {},
): AsyncOperator<T, [T, U | undefined]> {
  const tools = operatorTools(NAME);
  tools.checkFunction('the outer key selector', outerKey);
  tools.checkFunction('the callback', fetchRows);
  tools.checkFunction('the inner key selector', innerKey);
  tools.checkOptions(options, ['size', 'concurrency', 'maxWaitMs']);
  const { size = 100, concurrency = 1, maxWaitMs = Infinity } = options;
  checkSize(NAME, 'size', size);
  checkSize(NAME, 'concurrency', concurrency);
  if (maxWaitMs !== Infinity) checkWait(NAME, 'maxWaitMs', maxWaitMs);
  const join: Join<T, K, U> = async (rows, keys, signal) => {
    const inner = await fromAsync<U>(async () => (keys.length > 0 ? fromAsync(fetchRows(keys, signal)) : []))
      .select(async (row): Promise<Keyed<U, K>> => [row, await innerKey(row)])
      .withSignal(signal)
      .toArray();
    const joined = from(rows).leftJoin(inner, keyIn, keyIn).toArray();
    const unmatched = joined.filter(([, match]) => !match).map(([row]) => keyIn(row));
    if (unmatched.length > 0) checkKeyTypes(NAME, unmatched, from(inner).select(keyIn).except(keys).toArray());
    return joined.map(([[row], match]) => [row, match?.[0]]);
  };
  return defineOperator<T, Pair<T, U>, K>({
    name: NAME,
    args: [outerKey, fetchRows, innerKey, options],
    needsAsync: true,
    buffers: true,
    start: (run) => ({ ...joinInBatches(run, join, { size, concurrency, maxWaitMs }), ask: (row) => outerKey(row) }),
  });
}
