import Decimal from 'decimal.js';
import fc from 'fast-check';
import { from, fromAsync, ignoreCase } from '../../../src';
import * as $ from '../../../src/addons/aggregators';
import { fuzzing } from '../../support/fuzz';
import { counted, numbers, probe } from '../../support/probe';

const itself = (value) => value;

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('%s', (_, start) => {
  const MEASURES = {
    distinct: $.countDistinct(itself),
    sum: $.sum(),
    average: $.average(),
    min: $.min(),
    max: $.max(),
    minBy: $.minBy(itself),
    maxBy: $.maxBy(itself),
    top: $.top(2, itself),
    median: $.median(itself),
    percentile: $.percentile(itself, 1),
    variance: $.variance(itself),
    deviation: $.standardDeviation(itself),
  };
  const OF_NOTHING = {
    ...Object.fromEntries(Object.keys(MEASURES).map((name) => [name, undefined])),
    distinct: 0,
    sum: 0,
    top: [],
  };

  test('with no elements, counts and sums are 0, lists are empty and the rest are undefined', async () => {
    const others = { n: $.count(), first: $.first(), all: $.collect(), groups: $.groupedBy(itself, {}) };
    const expected = { ...OF_NOTHING, n: 0, first: undefined, all: [], groups: [] };
    expect(await start([]).summarize({ ...MEASURES, ...others })).toStrictEqual(expected);
    expect(await start([]).summarizeBy(itself, MEASURES).toArray()).toEqual([]);
  });

  test('measures pass over null and undefined, and the others keep them', async () => {
    const gaps = start([null, undefined, null]);
    expect(await gaps.summarize(MEASURES)).toStrictEqual(OF_NOTHING);
    const kept = await gaps.summarize({ n: $.count(), first: $.first(), last: $.last(), all: $.collect() });
    expect(kept).toEqual({ n: 3, first: null, last: null, all: [null, undefined, null] });
  });

  test('summarizeBy is deferred, reads once, and calls each callback once for an element, with it alone', async () => {
    const source = probe([3, 1, 2, 5]);
    const [key, selector] = [counted((n) => n % 2), jest.fn(itself)];
    const report = start(source.sync).summarizeBy(key, { sum: $.sum(selector), n: $.count() });
    expect(source.counts.opened).toBe(0);
    const expected = [
      { key: 1, sum: 9, n: 3 },
      { key: 0, sum: 2, n: 1 },
    ];
    expect(await report.toArray()).toEqual(expected);
    expect([source.counts.opened, source.counts.pulled, key.calls]).toEqual([1, 4, 4]);
    expect(selector.mock.calls).toEqual([[3], [1], [2], [5]]);
    expect(await report.toArray()).toEqual(expected);
  });

  test('comparers decide groups, distinct values and order', async () => {
    const byLength = (a, b) => a.length - b.length;
    const words = start(['bb', 'BB', 'c', 'aaa']);
    expect(await words.summarizeBy(itself, { n: $.count() }, ignoreCase).first()).toEqual({ key: 'bb', n: 2 });
    const results = await words.summarize({
      distinct: $.countDistinct(itself, ignoreCase),
      groups: $.groupedBy(itself, {}, ignoreCase),
      min: $.min(undefined, byLength),
      top: $.top(2, itself, byLength),
    });
    const groups = [{ key: 'bb' }, { key: 'c' }, { key: 'aaa' }];
    expect(results).toEqual({ distinct: 3, groups, min: 'c', top: ['aaa', 'bb'] });
  });

  test('any name but key serves for a result', async () => {
    const aggregators = { ['__proto__']: $.collect(), start: $.min(), select: $.max(), constructor: $.count() };
    const entries = Object.entries({ ['__proto__']: [1, 2], start: 1, select: 2, constructor: 2 });
    expect(Object.entries(await start([1, 2]).summarize(aggregators))).toEqual(entries);
    const group = await start([1, 2])
      .summarizeBy(() => 0, aggregators)
      .single();
    expect(Object.entries(group)).toEqual([['key', 0], ...entries]);
    expect(await start([1]).summarize({ key: $.count() })).toEqual({ key: 1 });
  });

  test('sums and extremes take Decimals and bigints', async () => {
    const amounts = start(['0.1', '10', '9', '0.2'].map((text) => new Decimal(text)));
    const results = await amounts.summarize({ sum: $.sum(), min: $.min(), max: $.max() });
    expect(Object.values(results).map(String)).toEqual(['19.3', '0.1', '10']);
    expect(await start([2n ** 64n, null, 1n]).summarize($.sum())).toBe(2n ** 64n + 1n);
  });

  test('filtered keeps the other elements from the selector', async () => {
    const longest = $.filtered(
      itself,
      $.max((word) => word.length),
    );
    expect(await start([null, 'abc', 'a']).summarize(longest)).toBe(3);
  });

  test('fold makes a seed for each group', async () => {
    const seen = $.fold(
      () => new Set(),
      (set, n) => set.add(n),
    );
    expect(
      await start([1, 2, 3])
        .summarizeBy((n) => n % 2, { seen })
        .toArray(),
    ).toEqual([
      { key: 1, seen: new Set([1, 3]) },
      { key: 0, seen: new Set([2]) },
    ]);
  });

  test("a user's aggregator gets the value and the element, wherever ours can stand", async () => {
    const own = {
      select: (word) => word.length,
      start() {
        let text = '';
        return { add: (length, word) => (text += word + length), result: () => text };
      },
    };
    const words = start(['a', 'bb', 'c']);
    const results = await words.summarize({ own, some: $.filtered((word) => word !== 'a', own) });
    expect(results).toEqual({ own: 'a1bb2c1', some: 'bb2c1' });
    const columns = { running: $.running(own), moving: $.moving(2, own), overall: $.overall(own) };
    const last = { row: 'c', running: 'a1bb2c1', moving: 'bb2c1', overall: 'a1bb2c1' };
    expect(await words.annotate(columns).last()).toEqual(last);
  });
});

describe('statistics', () => {
  const percentileOf = (values, fraction) => from(values).summarize($.percentile(itself, fraction));

  test('a percentile is what a sort gives', () => {
    const values = fc.array(fc.oneof(fc.nat(5), fc.integer()), { minLength: 1, maxLength: 200, size: 'max' });
    const property = fc.property(values, fc.nat(64), (given, step) => {
      const inOrder = given.toSorted((a, b) => a - b);
      const position = (step / 64) * (given.length - 1);
      const [lower, upper] = [inOrder[Math.floor(position)], inOrder[Math.ceil(position)]];
      expect(percentileOf(given, step / 64)).toBe(lower + (upper - lower) * (position % 1));
    });
    fc.assert(property, fuzzing(300));
  });

  test('selection sorts only an input that keeps giving it bad pivots', () => {
    const sort = jest.spyOn(Float64Array.prototype, 'sort');
    const rising = numbers(1001);
    const medians = [rising, rising.toReversed(), rising.map(() => 500)].map((values) => percentileOf(values, 0.5));
    expect([medians, sort.mock.calls.length]).toEqual([[500, 500, 500], 0]);
    const upAndDown = [...numbers(5000), ...numbers(5000).reverse()];
    expect([percentileOf(upAndDown, 0.5), sort.mock.calls.length]).toEqual([2499.5, 1]);
    sort.mockRestore();
  });

  test('an input that gives bad pivots has the right value at every position', () => {
    const upAndDown = [...numbers(513).map((n) => 2 * n), ...numbers(512).map((n) => 1023 - 2 * n)];
    expect(numbers(1025).map((n) => percentileOf(upAndDown, n / 1024))).toEqual(numbers(1025));
  });

  test('a percentile copes with infinities, and gives NaN for a NaN', () => {
    expect(percentileOf([Infinity, 1, Infinity], 0.75)).toBe(Infinity);
    expect(percentileOf([-Infinity, 1], 0.5)).toBe(-Infinity);
    expect(percentileOf([1, Infinity], 0)).toBe(1);
    expect(percentileOf([-Number.MAX_VALUE, Number.MAX_VALUE], 0.5)).toBe(0);
    expect(percentileOf([1, NaN, 3], 1)).toBe(NaN);
  });

  test.each([1e9, 1e15, -(2 ** 52)])('the variance of a small spread around %d keeps its precision', (centre) => {
    const values = from(numbers(1000).map((i) => centre + [4, 7, 13, 17][i % 4]));
    expect(values.summarize($.variance(itself))).toBeCloseTo(25687.5 / 999, 11);
    expect(values.annotate({ v: $.moving(4, $.variance(itself)) }).elementAt(501).v).toBeCloseTo(34.25, 11);
  });

  test('one number has no variance', () => {
    expect(from([5]).summarize($.variance(itself))).toBeUndefined();
  });
});

test('top is the start of a stable sort', () => {
  const count = fc.oneof(fc.nat(12), fc.constant(Infinity));
  const property = fc.property(fc.array(fc.nat(8), { maxLength: 60, size: 'max' }), count, (keys, n) => {
    const rows = [...keys.entries()];
    expect(from(rows).summarize($.top(n, ([, key]) => key))).toEqual(rows.toSorted((a, b) => b[1] - a[1]).slice(0, n));
  });
  fc.assert(property, fuzzing(200));
});

test('the extremes are the first rows of a sort, in a column of mixed types', () => {
  const key = fc.constantFrom(NaN, -Infinity, Infinity, 0, -0, 1, 1n, 2, 'a', false, new Date(1));
  const property = fc.property(fc.array(key), (keys) => {
    const rows = from(keys.map((value, id) => ({ value, id })));
    const value = (row) => row.value;
    expect(rows.summarize($.minBy(value))).toBe(rows.orderBy(value).toArray()[0]);
    expect(rows.summarize($.maxBy(value))).toBe(rows.orderByDescending(value).toArray()[0]);
  });
  fc.assert(property, fuzzing(300));
});
