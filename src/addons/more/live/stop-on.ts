import { type AsyncOperator, defineOperator, operatorTools } from '../../../index';
import { isObject } from '../checks';

/** Node warns of a leak at the eleventh listener, and every run of a service may wait for one signal. So they share one. */
const stopsBySignal = new WeakMap<AbortSignal, Set<() => void>>();

function stopsOf(signal: AbortSignal): Set<() => void> {
  const known = stopsBySignal.get(signal);
  if (known) return known;
  const stops = new Set<() => void>();
  stopsBySignal.set(signal, stops);
  return stops;
}

function stopAll({ target }: Event): void {
  for (const stop of stopsOf(target as AbortSignal)) stop();
}

/**
 * Ends its input when the signal fires, even in the middle of a wait. The stages after it then finish as usual.
 *
 * Cost: streams. It is a barrier. A silent source is told to close, but not waited for.
 * @example
 * await fromAsync(new ReadableStream()).pipe(stopOn(AbortSignal.abort())).count(); // => 0
 */
export function stopOn<T>(signal: AbortSignal): AsyncOperator<T, T> {
  if (!isObject(signal) || typeof signal.aborted !== 'boolean' || typeof signal.addEventListener !== 'function')
    throw operatorTools('stopOn').badArgument('the signal', 'an AbortSignal, such as controller.signal', signal);
  return defineOperator<T, T>({
    name: 'stopOn',
    args: [signal],
    needsAsync: true,
    start(run) {
      const stops = stopsOf(signal);
      const stop = (): void => run.stop();
      if (signal.aborted) stop();
      stops.add(stop);
      signal.addEventListener('abort', stopAll);
      return {
        accept: (element) => element,
        close() {
          stops.delete(stop);
          if (stops.size === 0) signal.removeEventListener('abort', stopAll);
        },
      };
    },
  });
}
