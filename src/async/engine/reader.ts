import { abandoned, type Abort, type Closable, descend, ignore, type Scope } from './scope';

interface Waiter<T> {
  promise?: Promise<unknown>;
  resolve(result: IteratorResult<T>): void;
  reject(error: unknown): void;
}

/** What a reader reports when the run above it has left, so that no user's operator takes that for the end. */
const ABANDONED: Abort = {
  get reason() {
    return abandoned();
  },
};

/** One run of a plan. It serves `next()` calls in order, and `return()` or a signal ends it at once. */
export class Reader<T = unknown> implements AsyncIterableIterator<T>, Closable {
  private readonly waiting: Waiter<T>[] = [];
  private started = false;
  /** What the next `next()` is to reject with. */
  private failure: Abort | undefined;

  constructor(
    private readonly elements: AsyncIterator<T>,
    private readonly scope: Scope,
    private readonly parent: Scope,
    private readonly signals: readonly AbortSignal[],
  ) {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<T>> {
    const waiter = {} as Waiter<T>;
    const promise = new Promise<IteratorResult<T>>((resolve, reject) => {
      waiter.resolve = resolve;
      waiter.reject = reject;
    });
    waiter.promise = promise;
    if (this.waiting.push(waiter) === 1) this.serve();
    return promise;
  }

  async return(value?: unknown): Promise<IteratorResult<T>> {
    this.failure = undefined;
    await this.end();
    return { done: true, value };
  }

  close(abort: Abort | undefined): Promise<void> | undefined {
    return this.end(abort ?? ABANDONED, abort);
  }

  private end(failure?: Abort, abort?: Abort): Promise<void> | undefined {
    if (this.scope.closed) return undefined;
    this.scope.closed = true;
    this.failure = failure;
    this.parent.members.delete(this);
    for (const signal of this.signals) signal.removeEventListener('abort', this.checkSignals);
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
    for (const signal of this.signals) signal.addEventListener('abort', this.checkSignals);
    this.checkSignals();
  }

  /** Answers everyone who still waits. */
  private dismiss(): void {
    for (const { promise, resolve, reject } of this.waiting.splice(0)) {
      // An operator that reads ahead may never look at this one.
      if (this.failure === ABANDONED) promise?.catch(ignore);
      if (this.failure) reject(this.failure.reason);
      else resolve({ done: true, value: undefined });
      this.failure = undefined;
    }
  }

  private readonly ask = (): void => void this.elements.next().then(this.deliver, this.fail);

  private readonly deliver = (result: IteratorResult<unknown>): void => {
    if (result.done) return void this.end();
    this.waiting.shift()?.resolve(result as IteratorResult<T>);
    if (this.waiting.length > 0) this.serve();
  };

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
