import type { Awaitable } from '../../../index';

/** An API that takes an offset and a limit. */
export interface PagedRows<T> {
  /** Where its rows are known to end, or `Infinity`. */
  readonly end: number;
  read(offset: number, limit: number, signal: AbortSignal): Promise<T[]>;
}

interface PageRequest<T> {
  readonly offset: number;
  readonly limit: number;
  /** One for each request, so that listeners do not pile up on a signal. */
  readonly controller: AbortController;
  readonly items: Promise<T[]>;
}

/** The rows of one read, from `offset` to before `end`, fetched as pages. */
export class OffsetPages<T> {
  /** The requests whose rows have not been given, in the order of those rows. */
  private readonly pending: PageRequest<T>[] = [];
  /** The length of the first page, which shows the server's cap. Until it is known, only one request is sent. */
  private step: number | undefined;
  /** The rows that a short page has left before the next pending one. */
  private gap: { readonly offset: number; readonly limit: number } | undefined;
  private page: T[] = [];
  private position = 0;
  private isClosed = false;

  constructor(
    private readonly api: PagedRows<T>,
    /** That of the first row that has not been asked for. */
    private offset: number,
    private readonly end: number,
    private readonly pageSize: number,
    private readonly concurrency: number,
  ) {}

  /** It gives the rows of a page with no promise for each, which a run takes as `for await` would. */
  rows(): AsyncIterator<T> {
    const next = (): Awaitable<IteratorResult<T>> => {
      if (this.position < this.page.length) return { done: false, value: this.page[this.position++] };
      return this.turnPage().then((hasRows) => (hasRows ? next() : { done: true, value: undefined }));
    };
    return { next, return: () => this.close() } as AsyncIterator<T>;
  }

  private async turnPage(): Promise<boolean> {
    const { pending } = this;
    this.fill();
    if (pending.length === 0) return false;
    const { offset, limit, items } = pending[0];
    try {
      this.page = await items;
    } catch (error) {
      void this.close();
      throw error;
    }
    pending.shift();
    this.position = 0;
    const { length } = this.page;
    if (length === 0 || this.isClosed) return this.close().then(() => false);
    this.step ??= length;
    // A short page is not the end. Where later pages have been asked for, the gap before them is filled.
    if (pending.length === 0) this.offset = offset + length;
    else if (length < limit) this.gap = { offset: offset + length, limit: limit - length };
    return true;
  }

  private fill(): void {
    const { pending, gap, step } = this;
    const end = Math.min(this.end, this.api.end);
    if (gap && gap.offset < end) pending.unshift(this.request(gap.offset, gap.limit));
    this.gap = undefined;
    while (this.offset < end && pending.length < (step === undefined ? 1 : this.concurrency)) {
      const limit = Math.min(this.concurrency === 1 ? this.pageSize : (step ?? this.pageSize), end - this.offset);
      pending.push(this.request(this.offset, limit));
      this.offset += limit;
    }
  }

  private request(offset: number, limit: number): PageRequest<T> {
    const controller = new AbortController();
    const items = this.api.read(offset, limit, controller.signal);
    // Its error is thrown in its turn, if the run gets that far.
    items.catch(() => {});
    return { offset, limit, controller, items };
  }

  private async close(): Promise<IteratorResult<T>> {
    this.isClosed = true;
    for (const { controller } of this.pending.splice(0)) controller.abort();
    return { done: true, value: undefined };
  }
}
