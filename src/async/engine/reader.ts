import { type Abort, type Closable, descend, ignore, type Scope } from './scope';

interface Waiter {
  resolve(result: IteratorResult<unknown>): void;
  reject(error: unknown): void;
}

/** One run of a plan. It serves `next()` calls in order, and `return()` or a signal ends it at once. */
export class Reader implements AsyncIterableIterator<unknown>, Closable {
  private readonly waiting: Waiter[] = [];
  private started = false;
  /** What the next `next()` is to reject with. */
  private abort: Abort | undefined;

  constructor(
    private readonly elements: AsyncIterator<unknown>,
    private readonly scope: Scope,
    private readonly parent: Scope | undefined,
    private readonly signals: readonly AbortSignal[],
  ) {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ resolve, reject }) === 1) this.serve();
    });
  }

  async return(value?: unknown): Promise<IteratorResult<unknown>> {
    this.abort = undefined;
    await this.close(undefined);
    return { done: true, value };
  }

  close(abort: Abort | undefined): Promise<void> | undefined {
    if (this.scope.closed) return undefined;
    this.scope.closed = true;
    this.abort = abort;
    this.parent?.members.delete(this);
    for (const signal of this.signals) signal.removeEventListener('abort', this.checkSignals);
    const closing = this.scope.members.size > 0 ? this.scope.release(abort) : undefined;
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
    if (this.parent?.closed) return void this.close(undefined);
    this.parent?.members.add(this);
    for (const signal of this.signals) signal.addEventListener('abort', this.checkSignals);
    this.checkSignals();
  }

  /** Answers everyone who still waits. */
  private dismiss(): void {
    for (const waiter of this.waiting.splice(0)) {
      if (this.abort) waiter.reject(this.abort.reason);
      else waiter.resolve({ done: true, value: undefined });
      this.abort = undefined;
    }
  }

  private readonly ask = (): void => void this.elements.next().then(this.deliver, this.fail);

  private readonly deliver = (result: IteratorResult<unknown>): void => {
    if (result.done) return void this.close(undefined);
    this.waiting.shift()?.resolve(result);
    if (this.waiting.length > 0) this.serve();
  };

  private readonly fail = async (reason: unknown): Promise<void> => {
    if (this.scope.closed) return;
    await this.scope.release().catch(ignore);
    void this.close({ reason });
  };

  private readonly checkSignals = (): void => {
    const signal = this.signals.find(({ aborted }) => aborted);
    if (signal) void this.close({ reason: signal.reason });
  };
}
