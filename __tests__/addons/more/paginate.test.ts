import { range } from '../../../src';
import { from } from '../../../src';
import { lines, paginate } from '../../../src/addons/more';
import { turn } from '../../support/async';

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
