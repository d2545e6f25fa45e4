import { Readable } from 'node:stream';
import { defineSource, from, fromAsync, SortedAsyncQuery } from '../../../src';
import { fragment, paginateByOffset } from '../../../src/addons/more';
import { deferred, turn } from '../../support/async';
import { counted, numbers } from '../../support/probe';
import { table } from '../../support/tables';

const ROWS = numbers(1000);
const ALL = ['slice', 'reverse', 'within', 'count'];
const itself = (n) => n;
const isRound = (n) => n % 50 === 0;
const never = new AbortController().signal;

test.each([
  [ALL, (q) => q.count(), 1000, ['count']],
  [ALL, (q) => q.skip(10).take(2000).chunk(10).count(), 99, ['count']],
  [ALL, (q) => q.skip(900).take(2).toArray(), [900, 901], [{ offset: 900, limit: 2 }]],
  [ALL, (q) => q.slice(5, 7).toArray(), [5, 6], [{ offset: 5, limit: 2 }]],
  [ALL, (q) => q.slice(-3, 999).toArray(), [997, 998], ['count', { offset: 997, limit: 2 }]],
  [ALL, (q) => q.elementAt(7), 7, [{ offset: 7, limit: 1 }]],
  [ALL, (q) => q.first(), 0, [{ limit: 1 }]],
  [ALL, (q) => q.any(), true, [{ limit: 1 }]],
  [ALL, (q) => q.atLeast(500), true, ['count']],
  [ALL, (q) => q.take(0).toArray(), [], []],
  [ALL, (q) => q.toPage(40, 2), { items: [40, 41], total: 1000 }, [{ offset: 40, limit: 2 }, 'count']],
  [
    ALL,
    (q) => q.reverse().toPage(1, 1),
    { items: [998], total: 1000 },
    [{ reverse: true, offset: 1, limit: 1 }, 'count'],
  ],
  [ALL, (q) => q.last(), 999, [{ reverse: true, limit: 1 }]],
  [ALL, (q) => q.withSignal(never).takeLast(2).toArray(), [998, 999], [{ reverse: true, limit: 2 }]],
  [ALL, (q) => q.elementAt(-3), 997, [{ reverse: true, offset: 2, limit: 1 }]],
  [ALL, (q) => q.where(isRound).takeLast(2).toArray(), [900, 950], [{ reverse: true }]],
  [ALL, (q) => q.take(20).last(), 19, [{ limit: 20 }]],
  [ALL, (q) => q.take(500).last(), 499, ['count', { offset: 499, limit: 1 }]],
  [ALL, (q) => q.select(itself).skip(3).take(2).toArray(), [3, 4], [{ limit: 5 }]],
  [ALL, (q) => q.select(itself).count(), 1000, [{}]],
  [ALL, (q) => q.within({ gte: 5, lt: 90 }).within({ gt: 5 }).count(), 84, [{ count: { gt: 5, lt: 90 } }]],
  [ALL, (q) => q.within({ lt: 90 }).last(), 89, [{ bounds: { lt: 90 }, reverse: true, limit: 1 }]],
  [ALL, (q) => q.floor(7.5), 7, [{ bounds: { lte: 7.5 }, reverse: true, limit: 1 }]],
  [ALL, (q) => q.ceiling(7.5), 8, [{ bounds: { gte: 7.5 }, limit: 1 }]],
  [ALL, (q) => q.concat(q).skip(1999).toArray(), [999], ['count', { offset: 999 }]],
  [ALL, (q) => q.concat(q).takeLast(1).toArray(), [999], [{ reverse: true, limit: 1 }]],
  [ALL, (q) => q.append(5).take(1).toArray(), [0], [{ limit: 1 }]],
  [ALL, (q) => q.append(5).count(), 1001, ['count']],
  [ALL, (q) => q.append(5).last(), 5, []],
  [ALL, (q) => q.prepend(5).skip(901).first(), 900, [{ offset: 900, limit: 1 }]],
  [ALL, (q) => q.concat([5, 6]).takeLast(3).toArray(), [999, 5, 6], [{ reverse: true, limit: 1 }]],
  [ALL, (q) => q.concat(fromAsync([5, 6])).last(isRound), 950, [{ reverse: true }]],
  [ALL, (q) => q.append(Promise.resolve(5)).count(), 1001, [{}]],
  [['slice', 'count'], (q) => q.takeLast(2).toArray(), [998, 999], ['count', { offset: 998, limit: 2 }]],
  [['slice', 'count'], (q) => q.last(isRound), 950, ['count', { offset: 968, limit: 32 }, { offset: 904, limit: 64 }]],
  [['reverse'], (q) => q.takeLast(2).toArray(), [998, 999], [{ reverse: true }]],
  [['count'], (q) => q.last(), 999, [{}]],
  [[], (q) => q.skip(5).first(), 5, [{}]],
])('with %j, %s sends just its requests', async (can, run, result, requests) => {
  const { query, log } = table(ROWS, can, itself);
  expect([await run(query), log.requests, log.open]).toEqual([result, requests, 0]);
});

test('a range of a source with a count and slices is searched for by halves', async () => {
  const { query, log } = table(ROWS, ['slice', 'count']);
  expect(await query.assumeSorted().within({ gte: 500, lt: 503 }).toArray()).toEqual([500, 501, 502]);
  expect([log.requests.length < 23, log.requests.at(-1)]).toEqual([true, { offset: 500, limit: 3 }]);
  await expect(
    query
      .assumeSorted((n) => -n)
      .within({ gte: -5 })
      .count(),
  ).rejects.toMatchObject({ code: 'NOT_SORTED' });
  await expect(query.assumeSorted().within({ gte: '5' }).count()).rejects.toThrow('the search key is a string');
});

test('a range that has to be read twice, for a page and its total, is in order both times', async () => {
  const api = paginateByOffset((offset, limit) => ({ items: ROWS.slice(offset, offset + limit) }));
  const range = api.assumeSorted().within({ lt: 50 }).assumeSorted().within({ gte: 10 });
  expect(await range.toPage(0, 2)).toEqual({ items: [10, 11], total: 40 });
});

test('a request has every field, and a key makes the query a sorted one', async () => {
  const read = jest.fn(() => [1]);
  await defineSource({ name: 'one', read }).toArray();
  expect(read.mock.calls[0][0]).toStrictEqual({
    bounds: undefined,
    reverse: false,
    offset: 0,
    limit: undefined,
    signal: expect.any(AbortSignal),
  });
  expect(
    [itself, undefined].map((key) => defineSource({ name: 'one', read, key }) instanceof SortedAsyncQuery),
  ).toEqual([true, false]);
});

test.each([
  ['a table', () => table(ROWS).query],
  ['a filtered table', () => table(ROWS).query.where(() => true)],
  ['a stream', () => fromAsync(ROWS)],
  ['a sync iterator', () => from(ROWS.values())],
])('a pure select is called only for a page of %s, from one fragment', async (_, start) => {
  const enrich = counted((n) => -n);
  const page = await start()
    .apply(fragment((rows) => rows.select(enrich, { pure: true })))
    .toPage(40, 20);
  expect([page.items[0], page.total, enrich.calls]).toEqual([-40, 1000, 20]);
});

describe('the signal of a request', () => {
  test('fires when its rows are left, and not when all were read', async () => {
    const { query, log } = table(ROWS);
    await query.first(isRound);
    await query.take(2).toArray();
    expect(log.signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  });

  test.each(['read', 'count', 'a count in a second source'])(
    'fires at an abort during %s, and what comes late is closed',
    async (during) => {
      const [controller, answer, late, signals] = [new AbortController(), deferred(), Readable.from([1]), []];
      const wait = ({ signal }) => (signals.push(signal), answer.promise);
      const query = defineSource({ name: 'slow', read: wait, count: wait }).withSignal(controller.signal);
      const run =
        during === 'read' ? query.toArray() : (during === 'count' ? query : table([]).query.concat(query)).count();
      await turn();
      controller.abort();
      await expect(run).rejects.toBe(controller.signal.reason);
      answer.resolve(during === 'read' ? late : 1);
      await turn();
      expect([signals.map(({ reason }) => reason), late.destroyed]).toEqual([
        [controller.signal.reason],
        during === 'read',
      ]);
    },
  );
});

describe.each([
  ['an array', (rows) => rows],
  ['a stream', (rows) => Readable.from(rows)],
  ['promises', (rows) => rows.map(async (row) => row)],
])('a source that breaks its word in %s', (_, give) => {
  const giving = (rows, fields = {}) => {
    const given = give(rows);
    const query = defineSource({
      name: 'liar',
      supports: ['slice', 'reverse', 'within'],
      key: itself,
      read: () => given,
      ...fields,
    });
    return { query, isClosed: () => given.destroyed ?? true };
  };

  test.each([
    [[1, 2, 3], (q) => q.take(2).toArray(), 'liar: it was asked for its rows (limit 2), and gave more than that.'],
    [[1, 2, 3], (q) => q.first(), 'gave more than that'],
    [[2, 1, 3], (q) => q.toArray(), 'and gave the key 1 after 2. Have read() order by the key, ascending'],
    [[1, 2, 3], (q) => q.reverse().toArray(), 'and gave the key 2 after 1.'],
    [[1, 2, 3], (q) => q.within({ lt: 2 }).toArray(), '(within { lt: 2 }), and gave the key 2.'],
    [[1, 2, 3], (q) => q.within({ gt: '0' }).toArray(), 'the search key is a string'],
  ])('throws: %j, %s', async (rows, run, message) => {
    const { query, isClosed } = giving(rows);
    await expect(run(query)).rejects.toThrow(message);
    expect(isClosed()).toBe(true);
  });

  test('throws where a count has promised rows, but not in a page or with allowChanges', async () => {
    const shrunk = (fields?) => giving([1], { supports: ['slice'], count: () => '10', ...fields }).query;
    await expect(shrunk().takeLast(2).toArray()).rejects.toMatchObject({
      code: 'SOURCE_CHANGED',
      message: expect.stringContaining('{ allowChanges: true }'),
    });
    expect(await shrunk().toPage(0, 2)).toEqual({ items: [1], total: 10 });
    expect(await shrunk().reverse().toPage(0, 2)).toEqual({ items: [1], total: 10 });
    expect(await shrunk({ allowChanges: true }).takeLast(2).toArray()).toEqual([1]);
  });
});

test('a range that has moved since it was searched for throws', async () => {
  const rows = numbers(100);
  const read = ({ offset, limit }) => (limit > 1 && rows.shift(), rows.slice(offset, offset + limit));
  const query = defineSource({ name: 'queue', supports: ['slice'], read, count: () => rows.length }).assumeSorted();
  await expect(query.within({ gte: 10, lt: 20 }).toArray()).rejects.toMatchObject({ code: 'SOURCE_CHANGED' });
});

test.each([
  [undefined, 'the definition must be an object'],
  [{ read: itself }, 'name must be a string'],
  [{ name: 'a' }, 'read must be a function'],
  [{ name: 'a', read: itself, supports: ['sort'] }, "any of 'slice', 'reverse' and 'within'"],
  [{ name: 'a', read: itself, supports: ['within'] }, 'key must be a sync function'],
  [{ name: 'a', read: itself, key: async () => 1 }, 'key must be a sync function'],
  [{ name: 'a', read: itself, count: 5 }, 'count must be a function'],
  [{ name: 'a', read: itself, allowChanges: 1 }, 'allowChanges must be true or false'],
  [{ name: 'a', read: itself, support: [] }, "There is no option 'support'"],
])('defineSource refuses %p', (definition, message) => expect(() => defineSource(definition)).toThrow(message));

test.each([-1, 1.5, null, [{ count: 1 }]])('a count of %p is refused', (answer) =>
  expect(defineSource({ name: 'odd', read: () => [], count: () => answer }).count()).rejects.toThrow(
    'odd: what count() gives must be a whole number',
  ),
);

test.each([
  [
    ALL,
    (q) => q.skip(900).take(3).explain('toArray'),
    'table()  <- is asked for its rows (offset 900, limit 3)\n  toArray()',
  ],
  [
    ALL,
    (q) => q.where(isRound).takeLast(2).explain(),
    'table()  <- is asked for its rows (reversed)\n  where(isRound)',
  ],
  [ALL, (q) => q.within({ gt: 1 }).explain('count'), 'table()  <- is asked for its count (within { gt: 1 })'],
  [
    ALL,
    (q) => q.explain('toPage', 4, 2),
    '(offset 4, limit 2)\n  | table()  <- is asked for its count\n  toPage(4, 2)',
  ],
  [ALL, (q) => q.explain('sum'), 'table()  <- is asked for all its rows'],
  [['slice', 'count'], (q) => q.explain('last'), 'table()  <- is asked for its count, and then for a slice'],
  [['slice', 'count'], (q) => q.within({ gt: 1 }).explain(), '<- found by binary search'],
])('explain prints what the source will be asked, and asks nothing (%#)', (can, explain, text) => {
  const { query, log } = table(ROWS, can, itself);
  expect([explain(query).split('As it will run:')[1], log.requests]).toEqual([expect.stringContaining(text), []]);
});
