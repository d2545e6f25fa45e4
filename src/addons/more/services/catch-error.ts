import {
  type AsyncOperator,
  type AsyncSource,
  defineOperator,
  type Operator,
  operatorTools,
  type Source,
} from '../../../index';

/**
 * Goes on with the source that the handler returns when a stage before it fails, but never after an abort.
 *
 * Cost: streams. It is a barrier.
 * @example
 * from(['1', '{']).select((text) => JSON.parse(text)).pipe(catchError(() => [0])).toArray(); // => [1, 0]
 */
export function catchError<T, U = never>(handler: (error: unknown) => Source<U>): Operator<T, T | U>;
export function catchError<T, U = never>(handler: (error: unknown) => AsyncSource<U>): AsyncOperator<T, T | U>;
export function catchError<T, U>(handler: (error: unknown) => AsyncSource<U>): Operator<T, T | U> {
  operatorTools('catchError').checkFunction('the handler', handler);
  return defineOperator<T, T | U>({
    name: 'catchError',
    args: [handler],
    start: (run) => ({ accept: (element) => element, recover: (error) => run.read(handler(error)) }),
  });
}
