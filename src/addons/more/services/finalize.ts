import { defineOperator, type Operator, operatorTools } from '../../../index';

/**
 * Calls an action once for each run that started, however that ends, after the stages before it are closed.
 *
 * Cost: streams. It is a barrier. On an `AsyncQuery` the action is awaited, unless the run is aborted.
 * @example
 * let ended = 0;
 * from([1, 2]).pipe(finalize(() => ended++)).first(); // => 1
 * ended; // => 1
 */
export function finalize<T>(action: () => unknown): Operator<T, T> {
  operatorTools('finalize').checkFunction('the action', action);
  // It states no count, since a run that was answered from one would not call the action.
  return defineOperator<T, T>({
    name: 'finalize',
    args: [action],
    start: () => ({ accept: (element) => element, close: () => action() }),
  });
}
