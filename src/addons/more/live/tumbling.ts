import {
  type AsyncOperator,
  type Awaitable,
  defineOperator,
  NOTHING,
  type Operator,
  type OperatorRun,
  type OperatorStep,
  operatorTools,
  QueryError,
} from '../../../index';
import type { Aggregator, Aggregators, MovingKey, Summary } from '../../aggregators';
import { checkOptionalFunction } from '../checks';
import { checkWait } from '../services/waits';
import { IdleTimer } from './idle-timer';
import { OpenWindows } from './open-windows';

/** The options of `tumbling`. Distances between instants are in milliseconds. */
export interface TumblingOptions<T> {
  /** Where a row lies: a number, a bigint, or an instant such as a Date. */
  readonly by: (row: T) => Awaitable<MovingKey>;
  /** The length of a window. Each starts at a multiple of it. */
  readonly size: number;
  /** How far a key has to pass a window's end to close it. The default is 0. */
  readonly slack?: number | undefined;
  /** Closes the open windows once the input has been quiet for so long. It needs an `AsyncQuery`. */
  readonly idleMs?: number | undefined;
  /** Gets each row whose window is closed. Without it, such a row throws `NOT_SORTED`. */
  readonly onLate?: ((row: T) => unknown) | undefined;
}

/** Aggregators for a window, whose bounds take the names `start` and `end`. */
export type TumblingAggregators<T> = Aggregators<T> & {
  readonly [Name in 'start' | 'end']?: 'This name is taken by a bound of the window. Choose another.';
};

/** A window's bounds, with the results of its aggregators. It has the keys from `start` to before `end`. */
export type TumblingWindow<A> = { start: number; end: number } & Summary<A>;

const NAME = 'tumbling';

function lateRow(key: number, [start, end]: [number, number], greatest: number, slack: number): Error {
  const fix =
    greatest - slack >= end
      ? `by the key ${greatest}. Pass a slack above ${greatest - end}`
      : 'when the input was quiet. Pass a longer idleMs';
  const fault = `the key ${key} is late for its window, from ${start} to ${end}, which was closed ${fix}`;
  return operatorTools(NAME).own(new QueryError('NOT_SORTED', `${NAME}: ${fault}, or take such rows with { onLate }.`));
}

function tumble<T, A>(
  run: OperatorRun<TumblingWindow<A>>,
  { by, size, slack = 0, idleMs = Infinity, onLate }: TumblingOptions<T>,
  aggregator: Aggregator<T, Summary<A>>,
): OperatorStep<T, TumblingWindow<A>> {
  const tools = operatorTools(NAME);
  const windows = new OpenWindows(aggregator, size);
  const idleTimer = idleMs === Infinity ? undefined : new IdleTimer(idleMs, () => run.wake(giveAll()));
  let greatest = -Infinity;

  function* giveClosed(): Generator<TumblingWindow<A>> {
    for (const { start, end, accumulator } of windows.takeClosed())
      yield { start, end, ...(accumulator.result() as Summary<A> & object) };
  }

  function* giveAll(): Generator<TumblingWindow<A>> {
    windows.closeAll();
    yield* giveClosed();
  }

  function* tellLate(row: T): Generator<never> {
    const answer = yield* run.wait(onLate?.(row));
    // Only a sync query leaves a promise as it is.
    if (answer instanceof Promise)
      throw tools.own(new TypeError(`${NAME}: onLate gave a promise, which a Query cannot await. Use fromAsync().`));
  }

  function* withTimerStopped(work: Iterable<TumblingWindow<A>>): Generator<TumblingWindow<A>> {
    idleTimer?.stop();
    yield* work;
    idleTimer?.restart();
  }

  const step: OperatorStep<T, TumblingWindow<A>> = {
    ask: (row) => by(row),
    accept(row, given) {
      const key = tools.measure(given);
      if (Math.abs(key) > size * 2 ** 52)
        throw tools.own(
          new RangeError(`${NAME}: the key ${key} is too large for a size of ${size}. Use a larger unit.`),
        );
      const window = windows.windowOf(key);
      if (!window && !onLate) throw lateRow(key, windows.boundsOf(key), greatest, slack);
      if (!window) return run.many(withTimerStopped(tellLate(row)));
      window.accumulator.add(row, row);
      idleTimer?.restart();
      if (key > greatest) greatest = key;
      return windows.closeUpTo(key - slack) ? run.many(withTimerStopped(giveClosed())) : NOTHING;
    },
    end: giveAll,
  };
  // With no `close`, a sync query runs it in the fused loop.
  return idleTimer ? { ...step, close: () => idleTimer.stop() } : step;
}

/**
 * Gives `{ start, end, ...results }` for each window of `size` that has rows, as soon as a key has passed its end by `slack`, the input has been quiet for `idleMs`, or the input ends.
 *
 * Cost: streams, and holds the aggregators of the open windows.
 * @example
 * from([1, 4, 12]).pipe(tumbling({ by: (n) => n, size: 10 }, { total: sum() })).toArray(); // => [{ start: 0, end: 10, total: 5 }, { start: 10, end: 20, total: 12 }]
 */
export function tumbling<T, A extends TumblingAggregators<T>>(
  options: TumblingOptions<T> & { readonly by: (row: T) => MovingKey; readonly idleMs?: undefined },
  aggregators: A & Aggregators<T>,
): Operator<T, TumblingWindow<A>>;
export function tumbling<T, A extends TumblingAggregators<T>>(
  options: TumblingOptions<T>,
  aggregators: A & Aggregators<T>,
): AsyncOperator<T, TumblingWindow<A>>;
export function tumbling<T, A extends Aggregators<T>>(
  options: TumblingOptions<T>,
  aggregators: A,
): AsyncOperator<T, TumblingWindow<A>> {
  const tools = operatorTools(NAME);
  tools.checkOptions(options ?? null, ['by', 'size', 'slack', 'idleMs', 'onLate']);
  const { by, size, slack = 0, idleMs = Infinity, onLate } = options;
  tools.checkFunction('by', by);
  tools.checkNumber('size', 'a finite number above 0, in milliseconds for times', size, (n) => n > 0 && n < Infinity);
  tools.checkNumber('slack', 'a number from 0, in milliseconds for times', slack, (n) => n >= 0);
  if (idleMs !== Infinity) checkWait(NAME, 'idleMs', idleMs);
  checkOptionalFunction(tools, 'onLate', onLate);
  const aggregator = tools.aggregator<T, A>(aggregators);
  const taken = ['start', 'end'].find((name) => Object.hasOwn(aggregators, name));
  if (taken) throw tools.badArgument('the name of an aggregator', "other than 'start' and 'end'", taken);
  return defineOperator<T, TumblingWindow<A>>({
    name: NAME,
    args: [options, aggregators],
    needsAsync: idleMs !== Infinity,
    buffers: true,
    start: (run) => tumble<T, A>(run, { by, size, slack, idleMs, onLate }, aggregator),
  });
}
