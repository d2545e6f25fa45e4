import { Readable } from 'node:stream';
import { from, range } from '../../../src';
import { lines, paginate } from '../../../src/addons/more';
import { deferred, turn } from '../../support/async';

/** An API whose pages have these `next`s, and two items each. */
function api(...nexts) {
  const cursors = [];
  const query = paginate(async (cursor) => {
    const page = cursors.push(cursor) - 1;
    return { items: [page * 2, page * 2 + 1], next: nexts[page] };
  });
  return { query, cursors };
}

test.each([null, undefined, '', false])('it starts from undefined, and ends at %p but not at 0', async (end) => {
  const { query, cursors } = api('a', 0, end, 'unread');
  expect(await query.toArray()).toEqual([0, 1, 2, 3, 4, 5]);
  expect(cursors).toEqual([undefined, 'a', 0]);
});

test.each([
  [0, 0],
  [2, 1],
  [3, 2],
])('%i items take %i pages', async (count, pages) => {
  const { query, cursors } = api('a', 'b', 'c');
  await query.take(count).toArray();
  expect(cursors).toHaveLength(pages);
});

test('it goes on past empty pages, and each run starts anew', async () => {
  const query = paginate((page = 0) => ({
    items: page % 10_000 === 0 ? new Set([page]) : [],
    next: page < 20_000 && page + 1,
  }));
  expect([await query.toArray(), await query.count()]).toEqual([[0, 10_000, 20_000], 3]);
});

test.each([
  [['a', 'a'], 'page 2 has the same next as page 1'],
  [['a', 'b', 'c', 'b'], 'page 4 has the same next as page 2'],
  [[Buffer.from('a'), Buffer.from('b'), Buffer.from('a')], 'page 3 has the same next as page 1'],
  [[new URL('app:/?page=2'), new URL('app:/?page=2')], 'page 2 has the same next as page 1'],
  [[{ key: Uint8Array.of(1) }, { key: Uint8Array.of(1) }], 'page 2 has the same next as page 1'],
  [[{ id: 1 }, { id: 2 }, { id: 1 }], 'page 3 has the same next as page 1'],
])('the cursors %j throw, after the items that were fetched', async (nexts, message) => {
  const given = [];
  const run = api(...nexts).query.forEach((item) => given.push(item));
  await expect(run).rejects.toMatchObject({ code: 'ENDLESS', message: expect.stringContaining(message) });
  expect(given).toEqual(range(0, nexts.length * 2).toArray());
});

test('an abort reaches the request that is under way', async () => {
  const controller = new AbortController();
  const signals = [];
  const query = paginate((cursor, signal) => {
    signals.push(signal);
    return cursor ? new Promise(() => {}) : { items: [1], next: 'a' };
  });
  const run = query.withSignal(controller.signal).toArray();
  await turn();
  controller.abort();
  await expect(run).rejects.toBe(controller.signal.reason);
  await turn();
  expect(signals.map((signal) => signal.aborted)).toEqual([false, true]);
});

test.each([[undefined], [[1]], [{ data: [1] }], [{ items: null }], [{ items: 'ab' }], [{ items: {} }]])(
  'the page %j is refused by name',
  (page) => expect(paginate(() => page).toArray()).rejects.toThrow(/^paginate: .*items/),
);

test('a cursor under another name is refused, and a page with no cursor is the last', async () => {
  await expect(paginate(() => ({ items: [1], nextCursor: 'a' })).toArray()).rejects.toThrow(
    "paginate: the field for the cursor must be named next, as in { items, next }, not 'nextCursor'.",
  );
  expect(await paginate(() => ({ items: [1], total: 1 })).toArray()).toEqual([1]);
});

test('a cursor that was not awaited is refused', async () => {
  await expect(paginate(() => ({ items: [1], next: Promise.resolve(null) })).toArray()).rejects.toThrow(
    'await it first',
  );
});

test('a function that gives an operator in place of elements says so', () => {
  expect(() =>
    from(['a'])
      .pipe(() => lines())
      .toArray(),
  ).toThrow('write pipe(lines(...)), with the call');
});

test('the advice for a cursor that rightly stays the same works', async () => {
  await expect(api('scroll', 'scroll').query.toArray()).rejects.toThrow('next: { id, page: page + 1 }');
  const scrolled = paginate(({ id, page } = { id: 'scroll', page: 0 }) => ({
    items: [page],
    next: page < 3 && { id, page: page + 1 },
  }));
  expect(await scrolled.toArray()).toEqual([0, 1, 2, 3]);
});

describe('a first page with no next', () => {
  test.each([
    [{ LastEvaluatedKey: { id: 2 } }, 'LastEvaluatedKey'],
    [{ after: 'b' }, 'after'],
    [{ hasMore: true }, 'hasMore'],
    [{ has_more: true, total: 2 }, 'has_more'],
    [{ last: false }, 'last'],
    [{ pageInfo: { endCursor: 'b' } }, 'pageInfo.endCursor'],
    [{ links: { next: '/2' } }, 'links.next'],
    [{ total: 3 }, 'total'],
    [{ meta: { total_count: '3' } }, 'meta.total_count'],
    [{ totalPages: 2 }, 'totalPages'],
  ])('throws where the run would end, if it has %j', async (fields, sign) => {
    for (const make of [() => [1, 2], () => Readable.from([1, 2])]) {
      const query = paginate(() => ({ items: make(), ...fields }));
      await expect(query.toArray()).rejects.toThrow(`paginate: the first page has no next, but its ${sign} shows`);
      expect(await query.take(2).toArray()).toEqual([1, 2]);
    }
  });

  test.each([
    { LastEvaluatedKey: undefined },
    { after: null },
    { hasMore: false, after: 'b' },
    { pageInfo: { endCursor: 'b', hasNextPage: false } },
    { total: 2, after: 'b' },
    { totalPages: 1, status: 'ok' },
    { total: 9, next: null },
  ])('is the last if it has %j', async (fields) => {
    for (const items of [[1, 2], Readable.from([1, 2])]) {
      expect(await paginate(() => ({ items, ...fields })).toArray()).toEqual([1, 2]);
    }
  });

  test('is not like a later one, which is the last whatever it has', async () => {
    const query = paginate((cursor) => (cursor ? { items: [2], total: 9, cursor } : { items: [1], next: 'b' }));
    expect(await query.toArray()).toEqual([1, 2]);
  });
});

test.each([0, 1, 2, 3, 4, 5, 6])(
  'the stream of a page that comes %i microtasks before an abort is closed',
  async (ticks) => {
    const [controller, page, items] = [new AbortController(), deferred(), new Readable({ read() {} })];
    const run = paginate(() => page.promise)
      .withSignal(controller.signal)
      .toArray()
      .catch(String);
    await turn();
    if (ticks > 0) page.resolve({ items, next: 'b' });
    for (let i = 1; i < ticks; i++) await null;
    controller.abort();
    await turn();
    page.resolve({ items, next: 'b' });
    expect([await run, await turn().then(() => items.destroyed)]).toEqual([
      expect.stringContaining('AbortError'),
      true,
    ]);
  },
);

test('the stream of a page that is refused is closed', async () => {
  const items = Readable.from([1]);
  await expect(paginate(() => ({ items, nextToken: 'b' })).toArray()).rejects.toThrow('nextToken');
  expect(items.destroyed).toBe(true);
});
