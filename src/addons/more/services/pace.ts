import { type AsyncOperator, defineOperator, type OperatorStep, operatorTools } from '../../../index';
import { checkWait } from './waits';

/** Timers count whole milliseconds, so one can be early by less than this. A wider gap means that they are mocked. */
const TIMER_ERROR_MS = 2;

/** Each element that passes holds one of `count` slots for `perMs`. A timer frees it. */
function limitRate<T>(count: number, perMs: number): OperatorStep<T, T> {
  const timers = new Set<ReturnType<typeof setTimeout>>();
  let wake: (() => void) | undefined;
  const holdSlot = (since: number, ms: number): void => {
    const timer = setTimeout(() => {
      timers.delete(timer);
      const left = perMs - (performance.now() - since);
      if (left > 0 && left < TIMER_ERROR_MS) holdSlot(since, left);
      else wake?.();
    }, Math.ceil(ms));
    timers.add(timer);
  };
  return {
    ask: () => (timers.size < count ? undefined : new Promise<void>((resolve) => (wake = resolve))),
    accept(element) {
      holdSlot(performance.now(), perMs);
      return element;
    },
    close() {
      for (const timer of timers) clearTimeout(timer);
    },
  };
}

/**
 * Lets at most `count` elements through in any `perMs` milliseconds of a run, and makes the others wait.
 *
 * Cost: streams, with up to `count` timers. It reads nothing ahead and drops nothing.
 * @example
 * await fromAsync([1, 2, 3]).pipe(pace(2, 10)).toArray(); // => [1, 2, 3]
 */
export function pace<T>(count: number, perMs: number): AsyncOperator<T, T> {
  operatorTools('pace').checkNumber(
    'the count',
    'a whole number of at least 1',
    count,
    (n) => Number.isInteger(n) && n >= 1,
  );
  checkWait('pace', 'the period', perMs);
  return defineOperator<T, T>({
    name: 'pace',
    args: [count, perMs],
    needsAsync: true,
    start: () => limitRate(count, perMs),
    count: (inputCount) => inputCount,
  });
}
