import { type AsyncOperator, defineOperator, type OperatorStep, operatorTools } from '../../index';
import { checkWait } from './waits';

/** Each element that passes holds one of `count` slots for `perMs`. Timers free them, so no clock has to be trusted. */
function limitRate<T>(count: number, perMs: number): OperatorStep<T, T> {
  const timers = new Set<ReturnType<typeof setTimeout>>();
  let wake: (() => void) | undefined;
  return {
    ask: () => (timers.size < count ? undefined : new Promise<void>((resolve) => (wake = resolve))),
    accept(element) {
      const timer = setTimeout(() => {
        timers.delete(timer);
        wake?.();
      }, perMs);
      timers.add(timer);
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
