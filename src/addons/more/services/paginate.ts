import { type AsyncQuery, type Awaitable, fromAsync, operatorTools, QueryError } from '../../../index';
import { stepsFrom, type Unfolded } from './steps';

/** What the callback of `paginate` gives. */
export interface FetchedPage<T, Cursor> {
  readonly items: Iterable<T> | AsyncIterable<T>;
  /** The cursor of the next page. Null, undefined, `''` or `false` says that this page is the last. */
  readonly next?: Cursor | null | undefined | '' | false;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function readPage<T, Cursor>(page: FetchedPage<T, Cursor>): Unfolded<FetchedPage<T, Cursor>, Cursor> {
  const tools = operatorTools('paginate');
  if (!isObject(page) || !('items' in page)) {
    throw tools.badArgument('what the callback gives', 'an object such as { items, next }', page);
  }
  const misnamed = 'next' in page ? undefined : Object.keys(page).find((field) => /next|cursor|token/i.test(field));
  if (misnamed) throw tools.badArgument('the field for the cursor', 'named next, as in { items, next }', misnamed);
  const { items, next } = page;
  if (!isObject(items) || !(Symbol.iterator in items || Symbol.asyncIterator in items)) {
    throw tools.badArgument('items', 'an array or another iterable ([] for an empty page)', items);
  }
  if (isObject(next) && 'then' in next) throw tools.badArgument('next', 'a cursor (await it first)', next);
  return { value: page, next: next === '' || next === false ? undefined : next };
}

function cameAgain(page: number, earlierPage: number): QueryError {
  const message = `paginate: page ${page} has the same next as page ${earlierPage}, so the pages would never end.`;
  return operatorTools('paginate').own(
    new QueryError('ENDLESS', `${message} Send the cursor with each request, and give null after the last page.`),
  );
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
  const tools = operatorTools('paginate');
  tools.checkFunction('the callback', fetchPage);
  function paginate(): AsyncIterator<FetchedPage<T, Cursor | undefined>> {
    const numberOf = tools.equality<Cursor | undefined>().numbering();
    let fetched = 0;
    const fetchOnce = (cursor: Cursor | undefined, signal: AbortSignal): Awaitable<FetchedPage<T, Cursor>> => {
      const firstUse = numberOf(cursor);
      if (firstUse < fetched) throw cameAgain(fetched, firstUse);
      fetched++;
      return fetchPage(cursor, signal);
    };
    return stepsFrom(undefined, fetchOnce, readPage<T, Cursor | undefined>);
  }
  // An item that is a promise is awaited, as any element is.
  return fromAsync(paginate).selectMany((page) => page.items) as AsyncQuery<Awaited<T>>;
}
