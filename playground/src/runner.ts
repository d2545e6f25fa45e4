import type { Recordings } from './recording';

const TIME_LIMIT_MS = 4000;

let stopLast = (): void => {};

/** Runs code in a new worker, which is the only way to stop an endless loop. It gives up any earlier run. */
export function runInWorker(code: string, done: (outcome: Recordings | string) => void): void {
  stopLast();
  const worker = new Worker('worker.js');
  const finish = (outcome: Recordings | string): void => {
    stopLast();
    done(outcome);
  };
  const timer = setTimeout(
    finish,
    TIME_LIMIT_MS,
    `The code was stopped after ${TIME_LIMIT_MS / 1000} seconds. Is there an endless loop?`,
  );
  stopLast = () => {
    clearTimeout(timer);
    worker.terminate();
  };
  worker.onmessage = ({ data }: MessageEvent<Recordings>) => finish(data);
  worker.onerror = (event) => {
    event.preventDefault();
    finish(event.message || 'The worker did not start.');
  };
  worker.postMessage(code);
}
