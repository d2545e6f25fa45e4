import { type Job, type Message, type Problem, type Reply, TIME_LIMIT_MS } from '../recording';

/** worker.ts with the library, which the build puts here. */
declare const WORKER_SOURCE: string;

/** The worker keeps the limit itself, unless the code never lets it. */
const PATIENCE_MS = TIME_LIMIT_MS + 1000;
const TOO_LONG = `The code was stopped after ${TIME_LIMIT_MS / 1000} seconds. Is there an endless loop?`;

/**
 * A `data:` worker inherits the page's policy, and unlike a `blob:` one has no share in its origin's storage.
 * Its source comes as the first message, since a browser limits the length of an address.
 */
const WORKER_ADDRESS = 'data:text/javascript,onmessage = (event) => (0, eval)(event.data)';

/** A run that left no recordings. */
export interface Halt {
  readonly problem: Problem;
  readonly output: readonly string[];
}

export type Outcome = Reply | Halt;

export interface RunListener {
  printed(output: readonly string[]): void;
  ended(outcome: Outcome): void;
}

/** Runs each piece of code in a new worker, which is the only way to stop an endless loop. */
export class Runner {
  private worker: Worker | undefined;
  private messages: MessagePort | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private listener: RunListener | undefined;
  /** Of the latest run of the code that printed anything. */
  private output: string[] = [];
  private hasPrinted = false;

  /** Gives up any earlier job, whose listener hears no more. */
  run(job: Job, listener: RunListener): void {
    this.giveUp();
    this.listener = listener;
    this.output = [];
    const { port1, port2 } = new MessageChannel();
    this.messages = port1;
    this.messages.onmessage = ({ data }: MessageEvent<Message>) => this.receive(data);
    this.worker = new Worker(WORKER_ADDRESS);
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.halt(event.message || 'The worker did not start.');
    };
    this.worker.postMessage(WORKER_SOURCE);
    this.worker.postMessage(job, [port2]);
    document.body.ariaBusy = 'true';
  }

  halt(reason: string): void {
    this.end({ problem: { text: reason }, output: this.output });
  }

  giveUp(): void {
    clearTimeout(this.timer);
    if (this.messages) this.messages.onmessage = null;
    if (this.worker) this.worker.onerror = null;
    this.messages?.close();
    this.worker?.terminate();
    this.listener = undefined;
    document.body.ariaBusy = 'false';
  }

  private receive(message: Message): void {
    if (message.kind === 'replied') return this.end(message.reply);
    if (message.kind === 'started') {
      this.hasPrinted = false;
      clearTimeout(this.timer);
      const where = message.hiddenInput ? ` That was with another input, ${message.hiddenInput}.` : '';
      this.timer = setTimeout(() => this.halt(TOO_LONG + where), PATIENCE_MS);
      return;
    }
    this.output = [...(this.hasPrinted ? this.output : []), message.text];
    this.hasPrinted = true;
    this.listener?.printed(this.output);
  }

  private end(outcome: Outcome): void {
    const { listener } = this;
    this.giveUp();
    listener?.ended(outcome);
  }
}

export function isHalt(outcome: Outcome): outcome is Halt {
  return 'output' in outcome;
}

export function problemOf(outcome: Outcome): Problem | undefined {
  if (isHalt(outcome)) return outcome.problem;
  const written = outcome.written.problem;
  const optimized = outcome.optimized.problem;
  if (written?.text === optimized?.text) return written;
  const texts = [written && `As written: ${written.text}`, optimized && `Optimized: ${optimized.text}`];
  return { text: texts.filter(Boolean).join(' '), line: written?.line ?? optimized?.line };
}
