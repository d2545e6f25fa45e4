import { Temporal } from '@js-temporal/polyfill';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { from, fromAsync, ignoreCase, range } from '../../../src';
import * as $ from '../../../src/addons/aggregators';
import { trace } from '../../../src/addons/trace';
import { fuzzing } from '../../support/fuzz';

const itself = (value) => value;
const x = (pair) => pair[0];
const y = (pair) => pair[1];
const subtract = (a, b) => a - b;
const summary = (values, aggregator) => from(values).summarize(aggregator);
const column = (rows, value) =>
  rows
    .annotate({ value })
    .select((r) => r.value)
    .toArray();
const DISCRETE = { discrete: true };
const POPULATION = { population: true };

test.each([
  ['bottom', $.bottom(2), [], [1, 2]],
  ['top', $.top(2), [], [5, 2]],
  ['countDistinct', $.countDistinct(), 0, 3],
  ['mode', $.mode(), undefined, 2],
  ['joined', $.joined(''), undefined, '5212'],
  ['median', $.median(), undefined, 2],
  ['percentile', $.percentile(0.25), undefined, 1.75],
  ['the least discrete percentile', $.percentile(0, DISCRETE), undefined, 1],
  ['a discrete percentile at a step', $.percentile(0.25, DISCRETE), undefined, 1],
  ['the greatest discrete percentile', $.percentile(undefined, 1, DISCRETE), undefined, 5],
  ['variance', $.variance(), undefined, expect.closeTo(3, 12)],
  ['standardDeviation', $.standardDeviation(POPULATION), undefined, expect.closeTo(1.5, 12)],
  ['covariance', $.covariance(itself, itself, POPULATION), undefined, expect.closeTo(2.25, 12)],
  ['correlation', $.correlation(itself, (n) => n && -n), undefined, expect.closeTo(-1, 12)],
  ['pivot', $.pivot(itself, $.count()), {}, { 1: 1, 2: 2, 5: 1 }],
])('%s passes over gaps', async (_, aggregator, ofNothing, expected) => {
  for (const start of [from, fromAsync]) {
    expect(await start([null, undefined]).summarize(aggregator)).toEqual(ofNothing);
    expect(await start([5, null, 2, 1, undefined, 2]).summarize(aggregator)).toEqual(expected);
  }
});

test('a population needs one number, a sample two, and a correlation two that differ', () => {
  const all = [
    $.variance(x),
    $.variance(x, POPULATION),
    $.covariance(x, y),
    $.covariance(x, y, POPULATION),
    $.correlation(x, y),
  ];
  const results = (...pairs) => all.map((aggregator) => summary(pairs, aggregator));
  expect(results([1, 2])).toEqual([undefined, 0, undefined, 0, undefined]);
  expect(results([1, 0.1], [3, 0.1])).toEqual([2, 1, 0, 0, undefined]);
  expect(results([1, 2], [NaN, 3])).toEqual([NaN, NaN, NaN, NaN, NaN]);
});

test('large offsets and extreme scales leave a covariance and a correlation right', () => {
  const pairs = [
    [1, 2],
    [3, 6],
    [5, 10],
  ];
  expect(
    summary(
      pairs.map(([a, b]) => [1e15 + a, b - 1e15]),
      $.covariance(x, y),
    ),
  ).toBeCloseTo(8, 12);
  for (const scale of [1e-100, 1e-80, 1e100]) {
    expect(
      summary(
        pairs.map(([a, b]) => [a * scale, b * scale]),
        $.correlation(x, y),
      ),
    ).toBeCloseTo(1, 12);
  }
});

test('a discrete percentile gives the very value, of any kind that has an order', () => {
  const kinds = [
    (n) => new Date(n),
    (n) => new Decimal(n),
    BigInt,
    (n) => Temporal.PlainDate.from({ year: 2000, month: 1, day: n }),
  ];
  for (const make of kinds) {
    const values = [10, 2, 30, 9].map((n) => make(n));
    expect(summary(values, $.median(DISCRETE))).toBe(values[3]);
    expect(column(from(values), $.moving(3, $.median(DISCRETE))).map((v) => values.indexOf(v))).toEqual([0, 1, 0, 3]);
  }
});

test('a comparer orders what has no default order', () => {
  const rows = [{ n: 3 }, { n: 1 }, { n: 2 }];
  for (const comparer of [(a, b) => a.n - b.n, (a, b) => a.n > b.n]) {
    expect(summary(rows, $.percentile(0.1, { discrete: true, comparer }))).toBe(rows[1]);
  }
});

test('mode gives the first seen of ties, as it was first spelt in its window', () => {
  const letters = ['b', 'A', 'a', 'B', 'c'];
  expect(summary(letters, $.mode(ignoreCase))).toBe('b');
  expect(column(from(letters), $.moving(3, $.mode(itself, ignoreCase)))).toEqual(['b', 'b', 'A', 'A', 'a']);
});

test('joined keeps empty text, and writes other values as String does', () => {
  expect(summary(['', '', 0, false, 1n, new Decimal('1.50')], $.joined('|'))).toBe('||0|false|1|1.5');
  expect(summary([''], $.joined('|'))).toBe('');
  expect(() => range(0, 1100).summarize($.joined(() => 'x'.repeat(2 ** 20), ''))).toThrow(
    expect.objectContaining({ code: 'TOO_LARGE' }),
  );
});

test('any name is a column of a pivot, and a number is its text', () => {
  const result = summary(['__proto__', 'constructor', 1, '1', true, '', '__proto__'], $.pivot(itself, $.count()));
  expect(Object.entries(result)).toEqual([
    ['1', 2],
    ['__proto__', 2],
    ['constructor', 1],
    ['true', 1],
    ['', 1],
  ]);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

describe('in moving', () => {
  const AGGREGATORS = {
    top: $.top(3, x),
    bottom: $.bottom(3, x),
    mode: $.mode(x),
    joined: $.joined(x, ','),
    discrete: $.percentile((pair) => pair[0] && new Date(pair[0]), 0.3, DISCRETE),
    'discrete by a comparer that never ties': $.median((pair) => pair, {
      discrete: true,
      comparer: (a, b) => (x(a) < x(b) ? -1 : 1),
    }),
    'a pivot that merges': $.pivot(y, $.joined(x, ',')),
    'a pivot that slides': $.pivot(y, $.pivot(x, $.median(x))),
  };
  const pair = fc.tuple(fc.option(fc.integer({ min: 1, max: 40 })), fc.constantFrom('c', 'a', 'b', null));

  test.each(Object.entries(AGGREGATORS))('%s agrees with a summary of each window', (_name, aggregator) => {
    const property = fc.property(
      fc.array(pair, { maxLength: 150, size: 'max' }),
      fc.integer({ min: 1, max: 60 }),
      (rows, size) => {
        const expected = rows.map((_, i) => summary(rows.slice(Math.max(0, i + 1 - size), i + 1), aggregator));
        expect(JSON.stringify(column(from(rows), $.moving(size, aggregator)))).toBe(JSON.stringify(expected));
      },
    );
    fc.assert(property, fuzzing(25));
  });

  test('no window is read anew', () => {
    let calls = 0;
    const counting = (callback) => (a, b) => (calls++, callback(a, b));
    const byValue = { equals: Object.is, hash: counting(itself) };
    const scattered = (n) => (n * 7919) % 1009;
    for (const aggregator of [
      $.bottom(
        3,
        scattered,
        counting((a, b) => a - b),
      ),
      $.mode(scattered, byValue),
      $.joined((n) => ({ toString: counting(() => `${n}`) }), ''),
      $.median((n) => ({ valueOf: counting(() => scattered(n)) }), DISCRETE),
      $.pivot((n) => n % 3, $.sum(counting(itself))),
      $.pivot((n) => n % 3, $.median(counting(itself))),
    ]) {
      calls = 0;
      range(0, 5000)
        .annotate({ value: $.moving(1000, aggregator) })
        .forEach(itself);
      expect(calls).toBeGreaterThanOrEqual(5000);
      expect(calls).toBeLessThan(5000 * 50);
    }
  });
});

/** Each aggregator with every argument that it has. */
const FULL_CALLS = {
  ...Object.fromEntries(['count', 'sum', 'average', 'first', 'last', 'collect'].map((name) => [name, [itself]])),
  ...Object.fromEntries(['min', 'max', 'minBy', 'maxBy'].map((name) => [name, [itself, subtract]])),
  countDistinct: [itself, undefined],
  mode: [itself, undefined],
  top: [2, itself, subtract],
  bottom: [2, itself, subtract],
  joined: [itself, ', '],
  median: [itself, DISCRETE],
  percentile: [itself, 0.5, DISCRETE],
  variance: [itself, POPULATION],
  standardDeviation: [itself, POPULATION],
  covariance: [itself, itself, POPULATION],
  correlation: [itself, itself],
  fold: [Number, subtract],
  filtered: [itself, $.count()],
  pivot: [itself, $.count()],
  groupedBy: [itself, { n: $.count() }, undefined],
};

describe.each(Object.entries(FULL_CALLS))('%s', (name, args) => {
  test('refuses an argument too many, unless it is undefined', () => {
    expect(() => $[name](...args, { skipNulls: false })).toThrow(
      `${name}: { skipNulls: false } is an argument too many. Write ${name}(`,
    );
    expect(summary([1, 2], $[name](...args, undefined))).toEqual(summary([1, 2], $[name](...args)));
  });

  test('takes a context or a label that is not meant as an option', () => {
    for (const extra of [{ size: 1, key: itself }, new Map(), 'label', null]) {
      expect(summary([1, 2], $[name](...args, extra))).toEqual(summary([1, 2], $[name](...args)));
    }
  });

  test('refuses options that it does not have, in any place', () => {
    args.forEach((_, i) =>
      expect(() => $[name](...args.slice(0, i), { ddof: 0 }, ...args.slice(i + 1))).toThrow(new RegExp(`^${name}: `)),
    );
  });

  test('prints by its name', () => {
    const text = from([1])
      .summarizeBy(itself, { result: $[name](...args) })
      .explain();
    expect(text).toContain(`{ result: ${name}(`);
    expect(text).not.toContain('start');
  });
});

test.each(['count', 'sum', 'average', 'first', 'last', 'collect', 'median', 'variance', 'standardDeviation'])(
  '%s can be mapped over selectors',
  (name) => {
    const selectors = [x, y];
    const rows = [
      [1, 0],
      [2, 8],
      [6, 4],
    ];
    const results = (aggregators) => aggregators.map((aggregator) => summary(rows, aggregator));
    const expected = results([$[name](x), $[name](y)]);
    expect(results(selectors.map($[name]))).toEqual(expected);
    expect(results(Array.from(selectors, $[name]))).toEqual(expected);
    expect(results(selectors.map((selector) => $[name](selector, { user: 'a' })))).toEqual(expected);
    expect(results(from(selectors).select($[name]).toArray())).toEqual(expected);
    expect(results([$[name](x, 'x', { x, y }), $[name](y, 'y', { x, y })])).toEqual(expected);
    expect(
      from([])
        .summarizeBy(itself, { a: selectors.map($[name])[1] })
        .explain(),
    ).toContain(`{ a: ${name}(y) }`);
  },
);

test.each([
  [() => $.median(itself, 0.9), 'median: it takes no fraction. Call percentile(selector, 0.9).'],
  [() => $.median({ discreet: true }), 'median: the options must be an object with any of { discrete, comparer }'],
  [() => $.variance({ population: 1 }), 'variance: population must be true or false, not 1.'],
  [() => $.variance(itself, true), 'variance: the options must be an object with any of { population }, not true.'],
  [() => $.median({ comparer: subtract }), 'median: only a discrete one takes a comparer. Add discrete: true.'],
  [() => $.percentile(95), 'percentile: the fraction must be a number from 0 to 1'],
  [() => $.joined(itself), "joined: the separator must be a string, such as ', ', not undefined."],
  [() => $.joined('name', ','), "joined: the selector must be a function, not 'name'."],
  [() => $.covariance(itself), 'covariance: the second selector must be a function, not undefined.'],
  [() => $.pivot(itself, { n: $.count() }), 'pivot: the aggregator must be an aggregator'],
  [() => summary([{ a: 1 }], $.joined('')), 'joined: { a: 1 } has no text of its own.'],
  [() => summary([new Date(0)], $.pivot(itself, $.count())), "pivot: a column's name must be a string"],
  [() => summary([1], $.pivot(itself, { start: () => ({}) })), 'pivot: add() of what start() returns'],
  [() => summary([[null, '2']], $.correlation(x, y)), "correlation: '2' is not a number."],
  [() => summary([{}], $.median(DISCRETE)), 'median: {} has no default order.'],
])('a refusal says what is wanted: %#', (action, message) => expect(action).toThrow(message));

test.each([
  ['bottom', (callback) => $.bottom(1, callback)],
  ['mode', (callback) => $.mode(callback)],
  ['joined', (callback) => $.joined(callback, '')],
  ['median', (callback) => $.median(callback, DISCRETE)],
  ['covariance', (callback) => $.covariance(itself, callback)],
  ['correlation', (callback) => $.correlation(callback, itself)],
  ['pivot', (callback) => $.pivot(callback, $.count())],
])('%s refuses an async callback, and a promise', (name, make) => {
  expect(() => make(async (n) => n)).toThrow(new RegExp(`^${name}: .* is async`));
  const aggregator = make((n) => Promise.resolve(n));
  expect(() => summary([1], aggregator)).toThrow(`${name}: a callback gave a promise.`);
  expect(() => column(from([1]), $.moving(2, aggregator))).toThrow(`${name}: a callback gave a promise.`);
});

test.each([from, fromAsync])('plans and traces print a report as it was written, case %#', async (start) => {
  const report = { n: $.count(), s: $.sum((r) => r.x), p: $.pivot(x, $.percentile(0.5, { discrete: true })) };
  const written = '{ n: count(), s: sum((r) => r.x), p: pivot(x, percentile(0.5, { discrete: true })) }';
  const rows = start([{ x: 1 }]);
  expect(rows.summarizeBy(y, report).explain()).toContain(`summarizeBy(y, ${written})`);
  const { stages } = await trace(rows, (q) => q.summarize(report));
  expect(stages.at(-1).label).toBe(`summarize(${written})`);
});
