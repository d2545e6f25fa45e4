import Decimal from 'decimal.js';
import fc from 'fast-check';
import { from, fromAsync, range, SortedList } from '../../../src';
import { trace } from '../../../src/addons/trace';
import { sorted } from '../../differential/model';
import { fuzzing } from '../../support/fuzz';
import { counted, numbers, probe, thrownBy } from '../../support/probe';

const keyOf = (row) => row.key;
const bound = fc.option(fc.integer({ min: -1, max: 8 }), { nil: undefined });
const bounds = fc.record({ gt: bound, gte: bound, lt: bound, lte: bound }, { requiredKeys: [] });

function isWithin(key, { gt, gte, lt, lte }) {
  if ([gt, gte, lt, lte].every((limit) => limit === undefined)) return true;
  return key !== null && !(key <= gt || key < gte || key >= lt || key > lte);
}

const STARTS = {
  array: (rows, options) => from(rows).assumeSorted(keyOf, options),
  projected: (rows, options) =>
    range(0, rows.length)
      .select((i) => rows[i])
      .assumeSorted(keyOf, options),
  'as written': (rows, options) => from(rows).unoptimized().assumeSorted(keyOf, options),
  iterator: (rows, options) => from(() => rows.values()).assumeSorted(keyOf, options),
  async: (rows, options) => fromAsync(rows).assumeSorted(async (row) => row.key, options),
  list: (rows, options) => new SortedList(rows, { key: keyOf, ...options }).within({}),
};

test.each(Object.entries(STARTS))('ranges, floors and ceilings are those that a scan finds: %s', (_, start) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.option(fc.nat(7)), { maxLength: 30, size: 'max' }),
      fc.constantFrom('asc', 'desc'),
      fc.constantFrom(undefined, (a, b) => a - b),
      bounds,
      bounds,
      fc.integer({ min: -1, max: 8 }),
      async (keys, direction, comparer, wide, narrow, key) => {
        const rows = sorted(
          keys.map((key, id) => ({ key, id })),
          [keyOf, direction === 'asc' ? 1 : -1],
        );
        const outer = start(rows, { direction, comparer }).within(wide);
        const inWide = rows.filter((row) => isWithin(row.key, wide));
        const inBoth = inWide.filter((row) => isWithin(row.key, narrow));
        const inner = outer.within(narrow);
        const answers = [inner.toArray(), inner.count(), inner.lastOrDefault(), inner.takeLast(2).toArray()];
        expect(await Promise.all(answers)).toEqual([inBoth, inBoth.length, inBoth.at(-1), inBoth.slice(-2)]);
        const present = inWide.map(keyOf).filter((found) => found !== null);
        const below = Math.max(...present.filter((found) => found <= key));
        const above = Math.min(...present.filter((found) => found >= key));
        expect(await outer.floor(key)).toBe(inWide.findLast((row) => row.key === below));
        expect(await outer.ceiling(key)).toBe(inWide.find((row) => row.key === above));
      },
    ),
    fuzzing(400),
  ),
);

describe('a binary search', () => {
  const big = numbers(100_000);

  test.each([
    ['ten rows', (q) => q.within({ gte: 90_000, lt: 90_010 }).toArray(), numbers(10, 90_000), 34],
    ['a count', (q) => q.within({ gt: 5, lte: 70_000 }).count(), 69_995, 34],
    ['a count that is asked for', (q) => q.within({ lt: 70_000 }).tryGetCount(), 70_000, 34],
    ['the last few', (q) => q.within({ lt: 500 }).takeLast(2).toArray(), [498, 499], 34],
    ['a floor', (q) => q.floor(77.5), 77, 34],
    ['a ceiling', (q) => q.ceiling(77.5), 78, 17],
  ])('finds %s in 100,000 with few calls, and none twice', (_, run, expected, mostCalls) => {
    const [selected, key] = [[], counted()];
    const query = from(big)
      .select((n) => (selected.push(n), n))
      .assumeSorted(key);
    expect(run(query)).toEqual(expected);
    expect(key.calls).toBeLessThanOrEqual(mostCalls);
    expect(selected.length).toBeLessThanOrEqual(mostCalls + 10);
    expect(new Set(selected).size).toBe(selected.length);
  });

  test('finds the far end of a long run of ties in a falling sequence', () => {
    const key = counted((n) => -Math.floor(n / 30_000));
    const query = from(big).assumeSorted(key, { direction: 'desc' });
    expect([query.floor(-0.5), query.ceiling(-1.5)]).toEqual([59_999, 30_000]);
    expect(key.calls).toBeLessThan(100);
  });

  test('works on an endless source', () => {
    const evens = range(0, Infinity, 2).assumeSorted();
    expect([
      evens.within({ gt: 1e12, lt: 1e12 + 5 }).toArray(),
      evens.floor(7),
      evens.within({ gt: 9 }).first(),
    ]).toEqual([[1e12 + 2, 1e12 + 4], 6, 10]);
    expect(thrownBy(() => evens.within({ gt: 9 }).count()).code).toBe('ENDLESS');
  });

  test('is named by explain, which calls nothing, and by a trace', () => {
    const key = counted();
    const query = from(big).assumeSorted(key).within({ gte: 5, lt: 7 });
    expect(query.explain('count')).toMatch(/binary-search: [^]*count-from-length/);
    expect([query.explain('floor', 6).includes('binary-search'), key.calls]).toEqual([true, 0]);
    const { result, rules, stages } = trace(query, (q) => q.toArray());
    expect([result, rules[0].name, stages[1].totals.call]).toEqual([[5, 6], 'binary-search', key.calls]);
  });

  test('of a list sees it as it is at each run, and calls no key selector', () => {
    const key = counted();
    const list = new SortedList([1, 5], { key });
    const query = list.within({ gt: 1 });
    list.add(3);
    expect([query.toArray(), key.calls]).toEqual([[3, 5], 3]);
  });

  test('takes any key that has a default order', () => {
    const amounts = from([1, 5, 9].map((n) => new Decimal(n))).assumeSorted();
    const days = from([1, 5, 9].map((n) => [2020, new Date(n)])).assumeSorted();
    expect([`${amounts.floor(new Decimal(8))}`, days.within({ gt: [2020, new Date(1)] }).count()]).toEqual(['5', 2]);
  });
});

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('reading in turn, %s', (kind, start) => {
  test('stops after the range, and closes the source', async () => {
    const source = probe(numbers(100));
    expect(await start(source[kind]).assumeSorted().within({ gte: 3, lt: 5 }).toArray()).toEqual([3, 4]);
    expect(source.counts).toMatchObject({ pulled: 6, closed: 1 });
  });

  test('throws at a key that is out of order, with its position and both keys', async () => {
    const source = probe([1, 7, 4, 9]);
    await expect(async () => start(source[kind]).assumeSorted().within({ gt: 0 }).toArray()).rejects.toMatchObject({
      code: 'NOT_SORTED',
      message: expect.stringContaining('the key 4 at position 2 comes after 7'),
    });
    expect(source.isTidy()).toBe(true);
    await expect(async () => start([2, 1]).assumeSorted().toArray()).rejects.toMatchObject({ code: 'NOT_SORTED' });
  });
});

test('asOfJoin compares O((n + m) log m) times', () => {
  let comparisons = 0;
  const order = (a, b) => (comparisons++, a - b);
  const inner = numbers(2048).map((n) => (n * 1237) % 2048);
  const joined = range(0.5, 2048).asOfJoin(inner, Number, Number, { order, result: (outer, match) => outer - match });
  expect(joined.distinct().toArray()).toEqual([0.5]);
  expect(comparisons).toBeLessThan(4096 * 12);
});

describe('asOfJoin', () => {
  const by = { outer: (row) => row.series, inner: (row) => row.series };
  const time = (row) => row.time;

  test('never matches a row that lacks only its key', () => {
    const outer = { series: 'a', time: 1 };
    const joined = from([outer]).asOfJoin([{ series: 'a', time: null }], time, time, { by });
    expect(joined.toArray()).toEqual([[outer, undefined]]);
  });

  test.each([null, undefined])('matches nothing to an outer key of %p, and hides it from the comparer', (gap) => {
    const comparer = jest.fn((a, b) => a - b);
    const joined = from([gap]).asOfJoin([-1], (n) => n, Number, { order: comparer });
    expect([joined.toArray(), comparer.mock.calls]).toEqual([[[gap, undefined]], []]);
  });

  test.each(['outer', 'inner'])('says what by must be when it has only %s', (side) => {
    expect(() => from([]).asOfJoin([], time, time, { by: { [side]: time } })).toThrow('by must be { outer, inner }');
  });
});

test('assumeSorted takes options with no key, but not options twice', () => {
  const options = { direction: 'desc' };
  expect(from([3, 2, 1]).assumeSorted(options).within({ lt: 3 }).toArray()).toEqual([2, 1]);
  expect(() => from([]).assumeSorted(options, options)).toThrow('must be a function');
});

test('a search of an endless source ends, though no key reaches the bound', () => {
  const zeros = range(0, Infinity).assumeSorted(() => 0);
  expect(zeros.within({ lt: 1 }).take(2).toArray()).toEqual([0, 1]);
});

test('explain shows each call on a sorted query, and no argument that was left out', () => {
  expect(new SortedList([1]).within({ gte: 0 }).within({ lt: 2 }).explain()).toContain(
    'assumeSorted().within({ gte: 0 }).within({ lt: 2 })',
  );
});

test('assumeSorted searches by its comparer, and takes no null for a key', () => {
  const byLength = { comparer: (a, b) => a.length - b.length };
  expect(from(['z', 'yy', 'xxx']).assumeSorted(byLength).within({ gte: '..' }).toArray()).toEqual(['yy', 'xxx']);
  expect(() => from([]).assumeSorted(null)).toThrow('must be a function');
});

test('assumeSorted alone has the count of its input, and a range has not', () => {
  const ordered = from(new Set([1, 2, 3])).assumeSorted();
  expect([ordered.tryGetCount(), ordered.within({ gt: 1 }).count()]).toEqual([3, 2]);
});
