import { abandoned, type Abort, type Closable, descend, ignore, type Scope } from './scope';
import { listenTo, stopListening } from './signals';

interface Waiter<T> {
  promise: Promise<IteratorResult<T>>;
  resolve(result: IteratorResult<T>): void;
  reject(error: unknown): void;
}

function newWaiter<T>(): Waiter<T> {
  const waiter = {} as Waiter<T>;
  waiter.promise = new Promise((resolve, reject) => {
    waiter.resolve = resolve;
    waiter.reject = reject;
  });
  return waiter;
}

/** What a loop tells its reader, which does not see the results themselves. */
export interface LoopListener {
  /** It is about to yield an element. */
  answering(): void;
  /** It is about to return. */
  ending(): void;
}

/** What a reader reports when the run above it has left, so that no user's operator takes that for the end. */
const ABANDONED: Abort = {
  get reason() {
    return abandoned();
  },
};

// Where the runtime has no such symbol, compilers and polyfills use the registered one.
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

/** One run of a plan. It serves `next()` calls in order, and `return()` or a signal ends it at once. */
export class Reader<T = unknown> implements AsyncIterableIterator<T>, Closable, LoopListener {
  /** What `return()` does in place of closing a run, when none has started. */
  discard: (() => unknown) | undefined;
  private readonly loop: AsyncIterator<unknown>;
  private readonly waiting: Waiter<T>[] = [];
  private started = false;
  /** What the next `next()` is to reject with. */
  private failure: Abort | undefined;

  constructor(
    loopInto: (listener: LoopListener) => AsyncIterator<unknown>,
    private readonly scope: Scope,
    private readonly parent: Scope,
    private readonly signals: readonly AbortSignal[],
  ) {
    this.loop = loopInto(this);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<T>> {
    const waiter = newWaiter<T>();
    if (this.waiting.push(waiter) === 1) this.serve();
    return waiter.promise;
  }

  /** A terminal's one `next()`. It calls the loop directly, so that the user's frame is among the ten of a stack trace. */
  drain(): Promise<unknown> {
    const waiter = newWaiter<T>();
    this.waiting.push(waiter);
    this.start();
    if (!this.scope.closed) this.follow(this.loop.next(), waiter);
    return waiter.promise;
  }

  async return(value?: unknown): Promise<IteratorResult<T>> {
    const isUnread = !this.started && !this.scope.closed;
    this.failure = undefined;
    await this.end();
    if (isUnread) await this.discard?.();
    return { done: true, value };
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }

  answering(): void {
    this.waiting.shift();
    if (this.waiting.length > 0) this.serve();
  }

  ending(): void {
    void this.end();
  }

  close(abort: Abort | undefined): Promise<void> | undefined {
    return this.end(abort ?? ABANDONED, abort);
  }

  private end(failure?: Abort, abort?: Abort): Promise<void> | undefined {
    if (this.scope.closed) return undefined;
    this.scope.closed = true;
    this.failure = failure;
    this.parent.members.delete(this);
    for (const signal of this.signals) stopListening(signal, this.checkSignals);
    const closing = this.scope.release(abort);
    this.dismiss();
    return closing;
  }

  private serve(): void {
    if (!this.started && !this.scope.closed) this.start();
    if (this.scope.closed) this.dismiss();
    else void descend(this.ask);
  }

  private start(): void {
    this.started = true;
    if (this.parent.closed) return void this.close(undefined);
    this.parent.members.add(this);
    for (const signal of this.signals) listenTo(signal, this.checkSignals);
    this.checkSignals();
  }

  /** Answers everyone who still waits. */
  private dismiss(): void {
    for (const { promise, resolve, reject } of this.waiting.splice(0)) {
      // An operator that reads ahead may never look at this one.
      if (this.failure === ABANDONED) promise.catch(ignore);
      if (this.failure) reject(this.failure.reason);
      else resolve({ done: true, value: undefined });
      this.failure = undefined;
    }
  }

  private readonly ask = (): void => {
    const waiter = this.waiting[0];
    if (waiter) this.follow(this.loop.next(), waiter);
  };

  /**
   * Results go straight to the waiter, because V8 follows a promise's own `resolve`, and no function around
   * it, to find the callers for an async stack trace.
   */
  private follow(result: Promise<IteratorResult<unknown>>, waiter: Waiter<unknown>): void {
    result.then(waiter.resolve, this.fail);
  }

  private readonly fail = async (reason: unknown): Promise<void> => {
    if (this.scope.closed) return;
    if (this.scope.abortReasons?.has(reason)) this.parent.noteAbort(reason);
    await this.scope.release()?.catch(ignore);
    void this.close({ reason });
  };

  private readonly checkSignals = (): void => {
    const signal = this.signals.find(({ aborted }) => aborted);
    if (!signal) return;
    this.parent.noteAbort(signal.reason);
    void this.close({ reason: signal.reason });
  };
}
