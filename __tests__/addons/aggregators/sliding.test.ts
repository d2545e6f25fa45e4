import fc from 'fast-check';
import { from, fromAsync, range } from '../../../src';
import * as $ from '../../../src/addons/aggregators';
import * as selection from '../../../src/addons/aggregators/selection';
import * as search from '../../../src/base/collections/key-search';
import { SortedStore } from '../../../src/query/sorted-list/sorted-store';
import { fuzzing } from '../../support/fuzz';

const id = (x) => x;
const isKept = (x) => x !== 3 && !(x > 20);
const scattered = (n) => (n * 7919) % 100_003;
const column = (rows, value) =>
  rows
    .annotate({ value })
    .select((r) => r.value)
    .toArray();
const windows = (values, size) => values.map((_, i) => values.slice(Math.max(0, i + 1 - size), i + 1));

function percentileOf(values, fraction) {
  const sorted = Float64Array.from(values.filter((x) => x != null)).sort();
  if (sorted.length === 0) return undefined;
  if (sorted.some(Number.isNaN)) return NaN;
  const position = fraction * (sorted.length - 1);
  const share = position % 1;
  const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  if (share === 0) return low;
  return Number.isFinite(high - low) ? low + (high - low) * share : low * (1 - share) + high * share;
}

const distinctIn = (values) => new Set(values.filter((x) => x != null)).size;

const value = fc.oneof(
  { weight: 100, arbitrary: fc.integer({ min: -30, max: 30 }) },
  { weight: 20, arbitrary: fc.constantFrom(null, undefined, Infinity, -Infinity, 1.7e308, -1.7e308, 0.1) },
  { weight: 1, arbitrary: fc.constant(NaN) },
);
const values = fc.array(value, { maxLength: 200, size: 'max' });
const fractions = fc.constantFrom(0, 0.01, 0.25, 0.5, 0.95, 1);

afterEach(() => jest.restoreAllMocks());

test('running and moving agree with a model that reads each window anew', () => {
  const sizes = fc.integer({ min: 1, max: 70 });
  const starts = fc.constantFrom(from, fromAsync);
  const property = fc.asyncProperty(values, sizes, fractions, starts, async (a, size, fraction, start) => {
    const percentile = (window) => percentileOf(window, fraction);
    for (const [aggregator, model] of [
      [$.percentile(id, fraction), percentile],
      [$.filtered(isKept, $.percentile(id, fraction)), (w) => percentile(w.filter(isKept))],
      [$.filtered(isKept, $.filtered(id, $.median(id))), (w) => percentileOf(w.filter(isKept).filter(Boolean), 0.5)],
      [$.countDistinct(id), distinctIn],
      [
        $.filtered(
          isKept,
          $.countDistinct((x) => (x == null ? x : [x])),
        ),
        (w) => distinctIn(w.filter(isKept)),
      ],
    ]) {
      expect(await column(start(a), $.moving(size, aggregator))).toEqual(windows(a, size).map(model));
      expect(await column(start(a), $.running(aggregator))).toEqual(windows(a, Infinity).map(model));
    }
  });
  return fc.assert(property, fuzzing(40));
});

test('a sliding accumulator may lose any number of rows between results', () => {
  const steps = fc.array(fc.tuple(values, fc.nat(250)), { maxLength: 8 });
  const property = fc.property(steps, fractions, (moves, fraction) => {
    const percentile = $.percentile(id, fraction).start().startSliding();
    const distinct = $.countDistinct(id).start().startSliding();
    const held = [];
    for (const [added, dropped] of moves) {
      held.push(...added);
      const gone = held.splice(0, dropped);
      for (const sliding of [percentile, distinct]) {
        added.forEach((x) => sliding.add(x, x));
        gone.forEach(() => sliding.removeOldest());
      }
      expect([percentile.result(), distinct.result()]).toEqual([percentileOf(held, fraction), distinctIn(held)]);
    }
  });
  fc.assert(property, fuzzing(60));
});

test.each([
  ['scattered', scattered],
  ['rising', id],
  ['falling', (n) => -n - 1],
  ['tied', (n) => n % 3],
])('a window of many chunks is right on %s numbers', (_, shape) => {
  const a = range(0, 2000).select(shape).toArray();
  expect(column(from(a), $.moving(700, $.median(id)))).toEqual(windows(a, 700).map((w) => percentileOf(w, 0.5)));
});

test.each([3, 41])('a zero that has left a window of %i leaves no sign behind', (size) => {
  const zeros = [0, -0, 0].flatMap((zero) => new Array(size).fill(zero));
  const medians = column(from(zeros), $.moving(size, $.median(id)));
  expect([1, 2, 3].map((n) => medians[n * size - 1])).toEqual([0, -0, 0]);
});

describe.each([
  ['running', $.running],
  ['moving', (aggregator) => $.moving(1000, aggregator)],
])('%s', (_, over) => {
  test.each([
    ['median', $.median],
    ['filtered percentile', (x) => $.filtered((n) => n % 5, $.percentile(x, 0.95))],
  ])('takes a few searches and moves a row for a %s', (_, aggregatorOf) => {
    const rows = 5000;
    const selections = jest.spyOn(selection, 'placeAt');
    const searches = jest.spyOn(search, 'searchKeys');
    const inserts = jest.spyOn(SortedStore.prototype, 'insert');
    const select = jest.fn(scattered);
    column(range(0, rows), over(aggregatorOf(select)));
    expect(select.mock.calls.length).toBeLessThanOrEqual(rows);
    expect(selections.mock.calls.length).toBeLessThan(50);
    expect(searches.mock.calls.length).toBeLessThanOrEqual(4 * rows);
    expect(inserts.mock.calls.length).toBeGreaterThan(rows / 2);
    expect(inserts.mock.calls.length).toBeLessThanOrEqual(3 * rows);
  });

  test('refuses a value that is no number', () => {
    expect(() => column(from([1, '2']), over($.median(id)))).toThrow(/^median: .2. is not a number/);
  });
});

test('one result, and small groups, keep nothing in order', () => {
  const selections = jest.spyOn(selection, 'placeAt');
  const inserts = jest.spyOn(SortedStore.prototype, 'insert');
  expect(range(0, 1001).summarize($.median(id))).toBe(500);
  expect(selections).toHaveBeenCalledTimes(1);
  const columns = { soFar: $.running($.median(id)), lately: $.moving(500, $.median(id)) };
  const rows = range(0, 1000).annotate(columns, { partitionBy: (n) => n % 100 });
  expect(rows.toArray()[999]).toEqual({ row: 999, soFar: 549, lately: 549 });
  expect(inserts).not.toHaveBeenCalled();
});

test('a moving countDistinct hashes a few times a row, and forgets values that have left', () => {
  const comparer = { hash: jest.fn((n) => n % 1000), equals: jest.fn((a, b) => a === b) };
  expect(column(range(0, 20_000), $.moving(300, $.countDistinct(id, comparer))).at(-1)).toBe(300);
  expect(comparer.hash.mock.calls.length).toBeLessThanOrEqual(40_000);
  // Values with one hash come 1,000 rows apart, so they meet only if the earlier is kept too long.
  expect(comparer.equals).not.toHaveBeenCalled();
});

test("moving slides a user's accumulator, and checks it", () => {
  const sliding = (startSliding) => ({ start: () => ({ add() {}, result() {}, startSliding }) });
  const text = () => {
    let held = '';
    return { add: (c) => (held += c), result: () => held, removeOldest: () => (held = held.slice(1)) };
  };
  expect(column(from('abc'), $.moving(2, sliding(text)))).toEqual(['a', 'ab', 'bc']);
  const broken = sliding(() => ({ add() {}, result() {} }));
  expect(() => column(from('abc'), $.moving(2, broken))).toThrow('moving: removeOldest() of what startSliding()');
});
