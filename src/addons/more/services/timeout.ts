import {
  type AsyncOperator,
  defineOperator,
  type OperatorRun,
  type OperatorStep,
  operatorTools,
  QueryError,
} from '../../../index';
import { checkWait } from './waits';

function watchSilence<T>(run: OperatorRun<T>, ms: number): OperatorStep<T, T> {
  const expire = (): void =>
    run.interrupt(
      operatorTools('timeout').own(new QueryError('TIMEOUT', `timeout: the source was silent for ${ms} ms.`)),
    );
  let timer = setTimeout(expire, ms);

  /** It is resumed when the next element is wanted, so the consumer's time does not count. */
  function* giveAndWatch(element: T): Generator<T> {
    yield element;
    timer = setTimeout(expire, ms);
  }

  return {
    accept(element) {
      clearTimeout(timer);
      return run.many(giveAndWatch(element));
    },
    close: () => clearTimeout(timer),
  };
}

/**
 * Rejects with `TIMEOUT` when the stages before it take `ms` milliseconds to give an element or to end.
 *
 * Cost: streams, with one timer. The consumer's time does not count, and a silent source is told to close but not waited for.
 * @example
 * await fromAsync(new ReadableStream()).pipe(timeout(5)).toArray(); // throws TIMEOUT
 */
export function timeout<T>(ms: number): AsyncOperator<T, T> {
  if (ms !== Infinity) checkWait('timeout', 'the time', ms);
  return defineOperator<T, T>({
    name: 'timeout',
    args: [ms],
    needsAsync: true,
    start: (run) => (ms === Infinity ? { accept: (element) => element } : watchSilence(run, ms)),
  });
}
