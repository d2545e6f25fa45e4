import { paginateByOffset } from '../../../src/addons/more';
import { turn } from '../../support/async';
import { numbers } from '../../support/probe';
import { pager } from '../../support/tables';

const ROWS = numbers(5000);

test.each([
  [(q) => q.count(), 5000, [[0, 1]]],
  [(q) => q.toPage(4000, 2), { items: [4000, 4001], total: 5000 }, [[4000, 2]]],
  [(q) => q.toPage(6000, 2), { items: [], total: 5000 }, [[6000, 2]]],
  [
    (q) => q.takeLast(2).toArray(),
    [4998, 4999],
    [
      [0, 1],
      [4998, 2],
    ],
  ],
  [
    (q) => q.skip(4850).sum(),
    738_675,
    [
      [4850, 100],
      [4950, 50],
    ],
  ],
  [
    (q) => q.first((n) => n > 150),
    151,
    [
      [0, 100],
      [100, 100],
    ],
  ],
  [
    (q) => q.last((n) => n < 4750),
    4749,
    [
      [0, 1],
      [4900, 100],
      [4800, 100],
      [4700, 100],
    ],
  ],
])('%s sends just its requests', async (run, result, requests) => {
  const { query, log } = pager(ROWS);
  expect([await run(query), log.requests]).toEqual([result, requests]);
});

test.each([1, 4])('pages that the server caps are followed by the rows received, %i at once', async (concurrency) => {
  const { query, log } = pager(ROWS, { concurrency, capOf: (offset) => (offset % 1000 === 0 && offset > 0 ? 7 : 40) });
  expect([await query.toArray(), log.fetched, log.mostOpen]).toEqual([ROWS, 5000, concurrency]);
});

test('with no total it skips and takes, and ends at an empty page', async () => {
  const { query, log } = pager(numbers(25), { hasTotal: false, pageSize: 10 });
  expect([await query.skip(12).take(2).toArray(), log.requests.splice(0)]).toEqual([[12, 13], [[12, 2]]]);
  expect([await query.toArray(), log.requests.map(([offset]) => offset)]).toEqual([numbers(25), [0, 10, 20, 25]]);
  expect([await query.count(), await query.last(), await query.toPage(24, 5)]).toEqual([
    25,
    24,
    { items: [24], total: 25 },
  ]);
});

test('a total of 0 past the end is not believed', async () => {
  const query = paginateByOffset((offset, limit) => {
    const items = ROWS.slice(offset, offset + limit);
    return { items, total: items.length > 0 ? 5000 : 0 };
  });
  expect(await query.toPage(9000, 5)).toEqual({ items: [], total: 5000 });
});

describe.each([
  [
    'a total that changes',
    (offset) => ({ items: offset < 4 ? [offset, offset + 1] : [], total: offset === 0 ? 4 : 5 }),
    'the total went from 4 to 5',
  ],
  [
    'promised rows that are not there',
    (offset) => ({ items: offset < 4 ? [offset, offset + 1] : [], total: 9 }),
    'the page at offset 4 has 0 rows',
  ],
  ['rows past the total', (offset) => ({ items: offset < 4 ? [offset, offset + 1] : [], total: 1 }), 'the total is 1'],
])('%s', (_, fetchPage, fault) => {
  test('throws, and names an option that lets the run go on', async () => {
    const message = expect.stringMatching(`^paginateByOffset: .*${fault}.*{ allowChanges: true }`);
    await expect(paginateByOffset(fetchPage, { pageSize: 2 }).toArray()).rejects.toMatchObject({
      code: 'SOURCE_CHANGED',
      message,
    });
    expect(await paginateByOffset(fetchPage, { pageSize: 2, allowChanges: true }).toArray()).toEqual([0, 1, 2, 3]);
  });
});

test('each run has its own total', async () => {
  const rows = [1];
  const query = paginateByOffset((offset) => ({ items: rows.slice(offset), total: rows.length }));
  expect([await query.last(), rows.push(2), await query.last()]).toEqual([1, 2, 2]);
});

test.each(['leaving', 'a failure'])('%s aborts the requests that are under way', async (cause) => {
  const signals = new Map();
  const fetchPage = (offset, limit, signal) => {
    signals.set(offset, signal);
    if (offset === 1 && cause === 'a failure') throw new Error('503');
    return offset < 2 ? { items: [offset], total: 9 } : new Promise(() => {});
  };
  const found = await paginateByOffset(fetchPage, { pageSize: 1, concurrency: 3 })
    .first((n) => n === 1)
    .catch(String);
  await turn();
  expect([found, [0, 2, 3].map((offset) => signals.get(offset).aborted), signals.size]).toEqual([
    cause === 'leaving' ? 1 : 'Error: 503',
    [false, true, true],
    4,
  ]);
});

test.each([
  [[1], 'an object such as { items, total }'],
  [{ items: [1], total: '1' }, 'total must be a whole number'],
  [{ items: numbers(101) }, 'a request for 100 rows gave 101'],
])('the page %j is refused', (page, message) =>
  expect(paginateByOffset(() => page).toArray()).rejects.toThrow(message),
);

test.each([{ pageSize: 0 }, { concurrency: 1.5 }, { allowChanges: 'yes' }, { size: 5 }])(
  'the options %j are refused',
  (options) => expect(() => paginateByOffset(() => ({ items: [] }), options)).toThrow(/^paginateByOffset: /),
);
