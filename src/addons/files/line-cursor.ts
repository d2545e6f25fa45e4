import type { Awaitable } from '../../base/values/sources';
import type { Call } from '../../plan/call';
import type { Cursor } from '../../plan/steps/cursor';
import type { Batch } from './batch';

export type ReadBatches = (signal: AbortSignal) => AsyncIterable<Batch>;

/** One read of a file. It makes a promise only to get the next batch. */
export abstract class BatchCursor implements Cursor {
  protected batch: Batch = { lines: [], where: String };
  /** That of the next line in the batch. */
  protected index = 0;
  private readonly controller = new AbortController();
  private readonly batches: AsyncIterator<Batch>;

  constructor(
    read: ReadBatches,
    private readonly call: Call,
  ) {
    this.batches = read(this.controller.signal)[Symbol.asyncIterator]();
  }

  abstract next(): Awaitable<IteratorResult<unknown>>;

  return(): unknown {
    this.controller.abort();
    return this.batches.return?.();
  }

  /** Moves on to a batch that has a line, if there is one. */
  protected async nextBatch(): Promise<boolean> {
    const tellRows = this.call.context.observer?.requested(this.call, 'a block of lines');
    for (;;) {
      const { fault } = this.batch;
      if (fault) return this.fail(fault);
      const { done, value } = await this.batches.next();
      if (!done) [this.batch, this.index] = [value, 0];
      if (!done && value.lines.length === 0) continue;
      tellRows?.(done ? 0 : value.lines.length);
      return !done;
    }
  }

  /** The loop does not close a source that has failed. */
  protected async fail(error: unknown): Promise<never> {
    await this.return();
    throw error;
  }
}

export class LineCursor extends BatchCursor {
  next(): Awaitable<IteratorResult<unknown>> {
    const { lines } = this.batch;
    if (this.index < lines.length) return { done: false, value: lines[this.index++] };
    return this.nextBatch().then((hasOne) => (hasOne ? this.next() : { done: true, value: undefined }));
  }

  takeReady(): readonly unknown[] {
    const ready = this.batch.lines.slice(this.index);
    this.index = this.batch.lines.length;
    return ready;
  }
}
