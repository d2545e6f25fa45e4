import type { Job, Reply } from '../recording';

/** worker.ts with the library, which the build puts here. */
declare const WORKER_SOURCE: string;

const TIME_LIMIT_MS = 4000;
const TOO_LONG = `The code was stopped after ${TIME_LIMIT_MS / 1000} seconds. Is there an endless loop?`;

/** A `data:` worker inherits the page's policy, and unlike a `blob:` one has no share in its origin's storage. */
const WORKER_ADDRESS = `data:text/javascript;charset=utf-8,${encodeURIComponent(WORKER_SOURCE)}`;

/** The recordings, or why there are none. */
export type Outcome = Reply | string;

/** Runs each piece of code in a new worker, which is the only way to stop an endless loop. */
export class Runner {
  private worker: Worker | undefined;
  private replies: MessagePort | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Gives up any earlier run, whose `done` is then never called. */
  run(job: Job, done: (outcome: Outcome) => void): void {
    this.stop();
    const finish = (outcome: Outcome): void => {
      this.stop();
      done(outcome);
    };
    const { port1, port2 } = new MessageChannel();
    this.replies = port1;
    this.replies.onmessage = ({ data }: MessageEvent<Reply>) => finish(data);
    this.timer = setTimeout(finish, TIME_LIMIT_MS, TOO_LONG);
    this.worker = new Worker(WORKER_ADDRESS);
    this.worker.onerror = (event) => {
      event.preventDefault();
      finish(event.message || 'The worker did not start.');
    };
    this.worker.postMessage(job, [port2]);
    document.body.ariaBusy = 'true';
  }

  stop(): void {
    clearTimeout(this.timer);
    if (this.replies) this.replies.onmessage = null;
    if (this.worker) this.worker.onerror = null;
    this.replies?.close();
    this.worker?.terminate();
    document.body.ariaBusy = 'false';
  }
}

/** What went wrong in a run, or `''`. */
export function problemOf(outcome: Outcome): string {
  if (typeof outcome === 'string') return outcome;
  const written = outcome.written.problem;
  const optimized = outcome.optimized.problem;
  if (written === optimized) return written ?? '';
  return [written && `As written: ${written}`, optimized && `Optimized: ${optimized}`].filter(Boolean).join(' ');
}
