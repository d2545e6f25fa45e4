import {
  type AsyncQuery,
  type Awaitable,
  defineSource,
  operatorTools,
  QueryError,
  type SourceRun,
} from '../../../index';
import { checkFlag, checkSize, checkWholeNumber, isObject } from '../checks';
import { OffsetPages } from './offset-pages';

/** What the callback of `paginateByOffset` gives. */
export interface OffsetPage<T> {
  /** The rows from the offset on. They may be fewer than the limit. */
  readonly items: Iterable<T>;
  /** How many rows all the pages have, if the API says. */
  readonly total?: number | null | undefined;
}

/** The options of `paginateByOffset`. */
export interface OffsetOptions {
  /** The most rows that one request asks for. The default is 100. */
  readonly pageSize?: number | undefined;
  /** The most requests that are under way at once. The default is 1. */
  readonly concurrency?: number | undefined;
  /** A run goes on to an empty page whatever the total says, and does not throw `SOURCE_CHANGED`. */
  readonly allowChanges?: boolean | undefined;
}

const NAME = 'paginateByOffset';

type FetchPage<T> = (offset: number, limit: number, signal: AbortSignal) => Awaitable<OffsetPage<T>>;

function changed(fault: string): QueryError {
  const message = `${NAME}: ${fault}, so rows may have been lost or repeated. Run the query again, or pass { allowChanges: true } to go on.`;
  return operatorTools(NAME).own(new QueryError('SOURCE_CHANGED', message));
}

function checkedPage<T>(page: OffsetPage<T>): { items: T[]; total: number | undefined } {
  const tools = operatorTools(NAME);
  if (!isObject(page) || !isObject(page.items) || !(Symbol.iterator in page.items)) {
    throw tools.badArgument(
      'what the callback gives',
      'an object such as { items, total }, with an array of items',
      page,
    );
  }
  const { items, total } = page;
  if (total !== undefined && total !== null) checkWholeNumber(NAME, 'total', total);
  return { items: Array.isArray(items) ? items : Array.from(items), total: total ?? undefined };
}

/** The API, as one run sees it. */
class Api<T> {
  total: number | undefined;
  hasAnswered = false;

  constructor(
    private readonly fetchPage: FetchPage<T>,
    private readonly run: SourceRun,
    private readonly allowChanges: boolean,
  ) {}

  /** Where the rows are known to end. */
  get end(): number {
    return this.allowChanges ? Infinity : (this.total ?? Infinity);
  }

  async fetch(offset: number, limit: number, signal: AbortSignal): Promise<T[]> {
    const { fetchPage } = this;
    const tellRows = this.run.report(`offset ${offset}, limit ${limit}`);
    const { items, total } = checkedPage(await fetchPage(offset, limit, signal));
    tellRows(items.length);
    // Some APIs work out the total from the rows of the page, and so give 0 past the end.
    if (total === 0 && offset > 0 && offset >= (this.total ?? 0)) return items;
    this.hasAnswered = true;
    this.total ??= total;
    if (total !== undefined && total !== this.total && !this.allowChanges)
      throw changed(`the total went from ${this.total} to ${total}`);
    return items;
  }

  /** `fetch`, for rows that will be used. */
  async read(offset: number, limit: number, signal: AbortSignal): Promise<T[]> {
    const items = await this.fetch(offset, limit, signal);
    if (items.length > limit) {
      throw operatorTools(NAME).own(
        new TypeError(
          `${NAME}: a request for ${limit} rows gave ${items.length}. Send the offset and the limit with each request.`,
        ),
      );
    }
    const left = Math.max(0, this.end - offset);
    if (items.length > left || (items.length === 0 && left > 0 && left < Infinity)) {
      throw changed(`the total is ${this.total}, but the page at offset ${offset} has ${items.length} rows`);
    }
    return items;
  }
}

/**
 * Gives the items of an API that takes an offset and a limit. Each run asks only for the pages that it needs.
 *
 * Cost: holds up to `concurrency` pages. With a `total`, a count or a `toPage` is one request, and a `takeLast` two.
 * @example
 * const letters = [...'abcdef'];
 * const api = paginateByOffset(async (offset, limit) => ({ items: letters.slice(offset, offset + limit), total: 6 }));
 * await api.toPage(4, 2); // => { items: ['e', 'f'], total: 6 }
 */
export function paginateByOffset<T>(
  fetchPage: (offset: number, limit: number, signal: AbortSignal) => Awaitable<OffsetPage<T>>,
  options: OffsetOptions = {},
): AsyncQuery<Awaited<T>> {
  const tools = operatorTools(NAME);
  tools.checkFunction('the callback', fetchPage);
  tools.checkOptions(options, ['pageSize', 'concurrency', 'allowChanges']);
  const { pageSize = 100, concurrency = 1, allowChanges = false } = options;
  checkSize(NAME, 'pageSize', pageSize);
  checkSize(NAME, 'concurrency', concurrency);
  checkFlag(NAME, 'allowChanges', allowChanges);
  const apis = new WeakMap<SourceRun, Api<T>>();
  const apiOf = (run: SourceRun): Api<T> =>
    apis.get(run) ?? (apis.set(run, new Api(fetchPage, run, allowChanges)), apiOf(run));
  return defineSource<T>({
    name: NAME,
    supports: ['slice'],
    sliceLength: pageSize * concurrency,
    allowChanges,
    reportsRequests: true,
    read: ({ offset, limit = Infinity }, run) =>
      new OffsetPages(apiOf(run), offset, offset + limit, pageSize, concurrency).rows(),
    async count({ signal }, run) {
      const api = apiOf(run);
      if (!api.hasAnswered) await api.fetch(0, 1, signal);
      return api.total;
    },
  }) as AsyncQuery<Awaited<T>>;
}
