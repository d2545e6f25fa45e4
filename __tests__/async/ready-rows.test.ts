// Rows that are in memory go through the steps with no wait. That must not show, except in the time.
import { fromAsync, range } from '../../src';
import { defineOperator } from '../../src';

const PAGE = 1000;
const page = (start) => range(start, PAGE).toArray();
async function* pages() {
  for (let start = 0; start < 3 * PAGE; start += PAGE) yield page(start);
}
const spread = defineOperator({ name: 'spread', start: (run) => ({ accept: (rows) => run.many(rows) }) });

describe.each([
  ['selectMany', () => fromAsync(pages).selectMany((rows) => rows)],
  ['a defined operator', () => fromAsync(pages).pipe(spread)],
  ['an array', () => fromAsync(range(0, 3 * PAGE).toArray())],
])('rows from %s', (_, rows) => {
  const all = range(0, 3 * PAGE);

  test('are awaited where a callback gives a promise now and then', async () => {
    const later = (n, answer) => (n % 97 === 0 ? Promise.resolve(answer) : answer);
    const query = rows()
      .where((n) => later(n, n % 2 === 0))
      .select((n, i) => later(i, n + i));
    expect(await query.sum()).toBe(all.where((n) => n % 2 === 0).sum((n) => n * 1.5));
  });

  test('get no call after an abort from a callback', async () => {
    const controller = new AbortController();
    const seen = [];
    const query = rows()
      .tap((n) => n === 1500 && controller.abort('stop'))
      .tap((n) => seen.push(n))
      .withSignal(controller.signal);
    await expect(query.count()).rejects.toBe('stop');
    expect(seen).toEqual(all.take(1500).toArray());
  });

  test('get no call after a stage has had enough', async () => {
    let calls = 0;
    const query = rows().tap(() => calls++);
    expect([await query.take(1500).sum(), calls]).toEqual([all.take(1500).sum(), 1500]);
  });

  test('keep their order through an inner sequence and an iterator', async () => {
    const seen = [];
    for await (const n of rows().selectMany((n) => (n % 500 === 0 ? [n, -n] : [n]))) seen.push(n);
    expect(seen).toEqual(all.selectMany((n) => (n % 500 === 0 ? [n, -n] : [n])).toArray());
  });
});

test('a promise among the rows is awaited', async () => {
  const mixed = page(0).map((n) => (n % 300 === 0 ? Promise.resolve(n) : n));
  expect(
    await fromAsync([mixed])
      .selectMany((rows) => rows)
      .toArray(),
  ).toEqual(page(0));
});

test('a page that grows while it is read is read to its new end, as for...of would', async () => {
  const queue = page(0);
  await fromAsync(queue).forEach((n) => n === 900 && queue.push(-1));
  expect(
    await fromAsync(queue)
      .tap((n) => n === -1 && queue.push(-2))
      .last(),
  ).toBe(-2);
});
