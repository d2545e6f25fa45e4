import Decimal from 'decimal.js';
import { from, fromAsync, of, range, SortedList } from '../../../src';
import { thrownBy } from '../../support/probe';

const id = (x) => x;
const subtract = (a, b) => a - b;
const dates = [1, 2, 3].map((n) => new Date(n));

const STARTS = {
  array: (keys, options?) => from(keys).assumeSorted(id, options),
  stream: (keys, options?) => from(() => keys.values()).assumeSorted(id, options),
  'as written': (keys, options?) => from(keys).unoptimized().assumeSorted(id, options),
  async: (keys, options?) => fromAsync(keys).assumeSorted(id, options),
  list: (keys, options?) => new SortedList<unknown>(keys, options).within({}),
};

const CLASHES: [unknown[], unknown, string][] = [
  [[null, 1, 2, 3], new Date(2), 'key is a Date, but the keys have numbers. Convert it with Number(key).'],
  [dates, 2, 'key is a number, but the keys have Dates. Convert it with new Date(key).'],
  [dates, dates[1].toJSON(), 'key is a string, but the keys have Dates'],
  [[null, 'a', 'b'], 1n, 'key is a number, but the keys have strings'],
  [dates.map((date) => [date, 1]), [dates[1].toJSON(), 1], 'key[0] is a string, but the keys have Dates'],
  [dates.map((date) => [date, 1]), [dates[1], '1'], 'key[1] is a string, but the keys have numbers'],
  [[[1], [2]], 1, 'key is a number, but the keys have tuples'],
];

describe.each(Object.entries(STARTS))('%s', (_, start) => {
  test.each(CLASHES)('%j refuses a search for %p', async (keys, key, message) => {
    for (const query of [start(keys), start(keys.toReversed(), { direction: 'desc' })]) {
      for (const bound of ['gt', 'gte', 'lt', 'lte']) {
        await expect(async () => query.within({ [bound]: key }).toArray()).rejects.toThrow(message);
      }
      await expect(async () => query.floor(key)).rejects.toThrow(`floor: the search ${message}`);
      await expect(async () => query.ceiling(key)).rejects.toThrow(`ceiling: the search ${message}`);
    }
  });

  test('a bound is checked though another is tighter', async () => {
    await expect(async () => start(dates).within({ gt: 5, gte: dates[1] }).toArray()).rejects.toThrow(TypeError);
  });

  test('kinds that go together, mixed keys and a comparer are let through', async () => {
    const found = (keys, bounds, options?) => start(keys, options).within(bounds).toArray();
    expect(await found([null, 1, 2n, 3], { gte: 2n, lt: new Decimal(3) })).toEqual([2n]);
    expect(await found([null, null], { lt: 'a' })).toEqual([]);
    expect(await found([1, 2, 'a', 'b'], { gt: 1, lt: 'b' })).toEqual([2, 'a']);
    expect(await found([1, 2, 'a', 'b'], { gt: 0, gte: 'b' })).toEqual(['b']);
    expect(await found([1, 'a'], { lt: new Date(0) })).toEqual([1]);
    expect(await found([1, 2], { lt: new Date(2) }, { comparer: subtract })).toEqual([1]);
  });

  test('under a comparer, NaN and an invalid Date are within no bound', async () => {
    const query = start([NaN, new Date(NaN), 1, 5], { comparer: subtract });
    expect([await query.within({ lt: 5 }).toArray(), await query.floor(0)]).toEqual([[1], undefined]);
  });
});

test.each(CLASHES)('a list of %j and an as-of join refuse %p', async (keys, key, message) => {
  const list = new SortedList(keys);
  for (const method of ['has', 'lowerBound', 'upperBound', 'floor', 'ceiling', 'delete']) {
    expect(() => list[method](key)).toThrow(`${method}: the search ${message}`);
  }
  for (const bound of ['gt', 'lt']) expect(() => list.deleteWithin({ [bound]: key })).toThrow(message);
  expect([...list]).toEqual(keys);
  expect(() => from([key]).asOfJoin(keys, id, id).toArray()).toThrow(`asOfJoin: the search ${message}`);
  await expect(fromAsync([key]).asOfJoin(keys, id, id).toArray()).rejects.toThrow(message);
});

test('an endless source refuses a bound that it would never reach', () => {
  expect(() => range(0, Infinity).assumeSorted<unknown>(id).within({ gt: 'a' }).first()).toThrow(TypeError);
});

test('one NaN does not disorder a list with a comparer', () => {
  const list = new SortedList([5, NaN, 1, 9, 3], { comparer: subtract });
  expect([[...list], list.has(5), list.floor(0), list.delete(NaN)]).toEqual([[NaN, 1, 3, 5, 9], true, undefined, true]);
});

test.each([
  [NaN, 1, 10, undefined],
  [NaN, 1, 10, subtract],
  [new Date(NaN), new Date(1), new Date(10), undefined],
  [new Date(NaN), new Date(1), new Date(10), subtract],
  [new Decimal(NaN), new Decimal(1), new Decimal(10), undefined],
])('in an as-of join %p matches nothing', async (invalid, low, high, order) => {
  for (const start of [from, fromAsync] as (typeof fromAsync)[]) {
    const joined = start([low, invalid, high]).asOfJoin([high, invalid], id, id, { order, result: (_, row) => row });
    expect(await joined.toArray()).toEqual([undefined, undefined, high]);
  }
});

test('a search throws when the keys that it read contradict the order', () => {
  const falling = of(50, 40, 30, 20, 10).assumeSorted();
  const rising = of(10, 20, 30, 40, 50).assumeSorted({ direction: 'desc' });
  for (const query of [falling, rising]) {
    const searches = [() => query.within({ gte: 35 }).toArray(), () => query.floor(35), () => query.ceiling(35)];
    expect(searches.map((search) => thrownBy(search).code)).toEqual(['NOT_SORTED', 'NOT_SORTED', 'NOT_SORTED']);
  }
  expect(() => falling.within({ gte: 35 }).count()).toThrow('the key 10 at position 4 comes after 30');
});

describe('Dates', () => {
  const days = [1, 2, 3].map((day) => new Date(Date.UTC(2020, 0, day)));
  const byTime = (a, b) => a - b;

  test('under a comparer refuse a key that it cannot place', () => {
    const [list, text] = [new SortedList(days, { comparer: byTime }), days[0].toISOString()];
    const runs = [
      () => list.deleteWithin({ lte: text }),
      () => list.has(text),
      () => from(days).assumeSorted({ comparer: byTime }).floor(text),
      () =>
        from([text])
          .asOfJoin(
            days,
            (t) => t,
            (day) => day,
            { order: byTime },
          )
          .toArray(),
    ];
    for (const run of runs) expect(run).toThrow(/the comparer gives NaN for .*string.*new Date\(key\)/);
    expect([list.length, list.has(+days[1])]).toEqual([3, true]);
  });

  test('are all above -Infinity, in a tuple too', () => {
    expect(from(days).assumeSorted().within({ gte: -Infinity }).count()).toBe(3);
    const list = new SortedList([
      ['a', days[0]],
      ['b', days[0]],
    ]);
    expect(list.within({ gte: ['a', -Infinity], lt: ['b', -Infinity] }).toArray()).toEqual([['a', days[0]]]);
  });
});
