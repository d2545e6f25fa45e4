import { type AsyncQuery, type Awaitable, fromAsync, operatorTools, QueryError } from '../../../index';
import { isObject } from '../checks';
import { signOfMore } from './page-signs';

/** What the callback of `paginate` gives. */
export interface FetchedPage<T, Cursor> {
  readonly items: Iterable<T> | AsyncIterable<T>;
  /** The cursor of the next page. Null, undefined, `''` or `false` says that this page is the last. */
  readonly next?: Cursor | null | undefined | '' | false;
}

type Items<T> = FetchedPage<T, unknown>['items'];

type FetchPage<T, Cursor> = (cursor: Cursor | undefined, signal: AbortSignal) => Awaitable<FetchedPage<T, Cursor>>;

const isIterable = (value: unknown): boolean =>
  isObject(value) && (Symbol.iterator in value || Symbol.asyncIterator in value);

/** Closes a stream or an iterator that no run has started on. */
function discard(items: unknown): void {
  if (!isIterable(items) || Array.isArray(items)) return;
  const iterator = fromAsync(items as Items<unknown>)[Symbol.asyncIterator]();
  iterator.return?.().catch(() => {});
}

function checkPage(page: unknown, isFirst: boolean): void {
  const tools = operatorTools('paginate');
  if (!isObject(page) || !('items' in page)) {
    throw tools.badArgument('what the callback gives', 'an object such as { items, next }', page);
  }
  const misnamed = isFirst && !('next' in page) && Object.keys(page).find((field) => /next|cursor|token/i.test(field));
  if (misnamed) throw tools.badArgument('the field for the cursor', 'named next, as in { items, next }', misnamed);
  const { items, next } = page;
  if (!isIterable(items))
    throw tools.badArgument('items', 'an array or another iterable ([] for an empty page)', items);
  if (isObject(next) && 'then' in next) throw tools.badArgument('next', 'a cursor (await it first)', next);
}

/** Bytes and addresses are equal only to themselves, but as cursors they stand for their contents. */
function contentsOf(cursor: unknown, levels: number = 4): unknown {
  if (!isObject(cursor) || levels === 0) return cursor;
  if (ArrayBuffer.isView(cursor)) return [new Uint8Array(cursor.buffer, cursor.byteOffset, cursor.byteLength).join()];
  if (/^URL/.test(String(cursor[Symbol.toStringTag]))) return [String(cursor)];
  if (Array.isArray(cursor)) return cursor.map((part) => contentsOf(part, levels - 1));
  if (cursor.constructor?.name !== 'Object') return cursor;
  return Object.fromEntries(Object.entries(cursor).map(([name, part]) => [name, contentsOf(part, levels - 1)]));
}

function cameAgain(page: number, earlierPage: number): QueryError {
  const message =
    `paginate: page ${page} has the same next as page ${earlierPage}, so the pages would never end. ` +
    'Send the cursor with each request, and give null after the last page. ' +
    'If it rightly stays the same, as a scroll id does, count the pages in it: next: { id, page: page + 1 }.';
  return operatorTools('paginate').own(new QueryError('ENDLESS', message));
}

function leftUnread(sign: string): TypeError {
  const message =
    `paginate: the first page has no next, but its ${sign} shows that there are more. ` +
    'Give { items, next }, with the cursor of the next page as next, or with next: null after the last page.';
  return operatorTools('paginate').own(new TypeError(message));
}

/** The pages of one run. It is no generator, whose `return()` would wait for the very request that it has to abort. */
class Pages<T, Cursor> implements AsyncIterator<{ items: Items<T> }> {
  private readonly numberOf = operatorTools('paginate').equality().numbering();
  /** One for each request, so that listeners do not pile up on a signal. */
  private controller: AbortController | undefined;
  private latest: FetchedPage<T, Cursor> | undefined;
  private fetched = 0;
  /** How many items a first page with no `next` has given. */
  private given = 0;

  constructor(private readonly fetchPage: FetchPage<T, Cursor>) {}

  async next(): Promise<IteratorResult<{ items: Items<T> }>> {
    const { latest, fetchPage } = this;
    const cursor = latest?.next;
    if (latest && (cursor === undefined || cursor === null || cursor === '' || cursor === false)) {
      const sign = this.isInDoubt(latest) && signOfMore(latest, this.given);
      if (sign) throw leftUnread(sign);
      return { done: true, value: undefined };
    }
    const firstUse = this.numberOf(contentsOf(cursor));
    if (firstUse < this.fetched) throw cameAgain(this.fetched, firstUse);
    const { signal } = (this.controller = new AbortController());
    const page = (this.latest = await fetchPage(cursor as Cursor | undefined, signal));
    try {
      signal.throwIfAborted();
      checkPage(page, ++this.fetched === 1);
    } catch (error) {
      discard(page?.items);
      throw error;
    }
    return { done: false, value: { items: this.isInDoubt(page) ? this.counted(page.items) : page.items } };
  }

  async return(): Promise<IteratorResult<{ items: Items<T> }>> {
    this.controller?.abort();
    discard(this.latest?.items);
    return { done: true, value: undefined };
  }

  /** Once a run has seen a `next`, a page that has none is the last. */
  private isInDoubt(page: object): boolean {
    return this.fetched === 1 && !('next' in page);
  }

  private counted(items: Items<T>): Items<T> {
    if (!Array.isArray(items)) return fromAsync(items).tap(() => this.given++);
    this.given = items.length;
    return items;
  }
}

/**
 * Gives the items of a paged API. The callback gets `undefined` at first, and then the `next` of the page before.
 *
 * Cost: fetches only the pages that are read, and holds one page and every cursor. A repeated cursor throws `ENDLESS`.
 * @example
 * await paginate(async (cursor) => (cursor ? { items: [3], next: '' } : { items: [1, 2], next: 'b' })).toArray(); // => [1, 2, 3]
 */
export function paginate<T, Cursor = string>(
  fetchPage: (cursor: Cursor | undefined, signal: AbortSignal) => Awaitable<FetchedPage<T, NoInfer<Cursor>>>,
): AsyncQuery<Awaited<T>> {
  operatorTools('paginate').checkFunction('the callback', fetchPage);
  const paginate = (): AsyncIterator<{ items: Items<T> }> => new Pages(fetchPage);
  // An item that is a promise is awaited, as any element is.
  return fromAsync(paginate).selectMany((page) => page.items) as AsyncQuery<Awaited<T>>;
}
