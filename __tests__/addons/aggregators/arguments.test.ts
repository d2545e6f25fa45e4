import Decimal from 'decimal.js';
import { from, fromAsync } from '../../../src';
import * as $ from '../../../src/addons/aggregators';
import { probe, thrownBy } from '../../support/probe';

const itself = (value) => value;
const promised = (value) => Promise.resolve(value);
const subtract = (a, b) => a - b;

function expectRefusal(action, kind, name) {
  const error = thrownBy(action);
  expect([error.name, error.message.split(':')[0]]).toEqual([kind, name]);
}

/** Each function that takes a callback, given that callback. */
const WITH_CALLBACK = {
  ...Object.fromEntries(
    `count countDistinct sum average min max minBy maxBy first last collect median variance standardDeviation
     lag lead rank denseRank`
      .split(/\s+/)
      .map((name) => [name, $[name]]),
  ),
  percentile: (callback) => $.percentile(callback, 0.5),
  top: (callback) => $.top(1, callback),
  fold: (callback) => $.fold(() => 0, callback),
  filtered: (callback) => $.filtered(callback, $.count()),
  groupedBy: (callback) => $.groupedBy(callback, {}),
};

test.each(Object.entries(WITH_CALLBACK))('%s refuses what is no synchronous function', (name, make) => {
  for (const callback of ['field', null, async (n) => n]) expectRefusal(() => make(callback), 'TypeError', name);
});

test.each([
  ['percentile', 'RangeError', () => $.percentile(itself, 95)],
  ['percentile', 'RangeError', () => $.percentile(itself, -0.1)],
  ['percentile', 'RangeError', () => $.percentile(itself, NaN)],
  ['percentile', 'TypeError', () => $.percentile(itself)],
  ['top', 'RangeError', () => $.top(-1, itself)],
  ['top', 'TypeError', () => $.top(itself, 3)],
  ['fold', 'TypeError', () => $.fold(0, itself)],
  ['min', 'TypeError', () => $.min(itself, itself)],
  ['maxBy', 'TypeError', () => $.maxBy(itself, async (a, b) => a - b)],
  ['countDistinct', 'TypeError', () => $.countDistinct(itself, itself)],
  ['groupedBy', 'TypeError', () => $.groupedBy(itself, {}, { equals: Object.is })],
  ['groupedBy', 'TypeError', () => $.groupedBy(itself, { key: $.count() })],
  ['groupedBy', 'TypeError', () => $.groupedBy(itself, $.count())],
  ['filtered', 'TypeError', () => $.filtered(itself, { n: $.count() })],
  ['lag', 'RangeError', () => $.lag(itself, -1)],
  ['lead', 'RangeError', () => $.lead(itself, 1.5)],
  ['lead', 'RangeError', () => $.lead(itself, Infinity)],
  ['rank', 'TypeError', () => $.rank(itself, 'DESC')],
  ['moving', 'RangeError', () => $.moving(0, $.count())],
  ['moving', 'TypeError', () => $.moving(3, $.rowNumber())],
  ['running', 'TypeError', () => $.running($.count)],
  ['overall', 'TypeError', () => $.overall()],
])('%s throws a %s at a bad argument (%#)', (name, kind, action) => expectRefusal(action, kind, name));

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('%s', (_, start) => {
  test.each([
    ['summarize', [], 'must be a record'],
    ['summarize', [$.count], 'must be an aggregator'],
    ['summarize', [[$.count()]], 'must be a record'],
    ['summarize', [{ n: $.count }], "'n' must be an aggregator"],
    ['summarize', [{ n: $.rowNumber() }], 'Pass a column to annotate()'],
    ['summarize', [{ [Symbol('n')]: $.count() }], 'must be a string'],
    ['summarize', [{ ...$.count(), select: async (n) => n }], 'is async. Await'],
    ['summarizeBy', [itself, $.count()], 'must be a record'],
    ['summarizeBy', [itself, { key: $.count() }], "'key' is taken"],
    ['summarizeBy', ['field', {}], 'must be a function'],
    ['annotate', [$.rowNumber()], 'must be a record'],
    ['annotate', [{ row: $.rowNumber() }], "'row' is taken"],
    ['annotate', [{ n: $.count() }], 'running(), moving() or overall()'],
    ['annotate', [{}, itself], '{ partitionBy }'],
    ['annotate', [{}, { orderBy: itself }], '{ partitionBy }'],
    ['annotate', [{}, { partitionBy: 'field' }], 'must be a function'],
  ])('%s refuses bad arguments at the call (%#)', (name, args, text) => {
    const call = () => start([1])[name](...args);
    expectRefusal(call, 'TypeError', name);
    expect(call).toThrow(text);
  });

  async function expectFailure(name, run) {
    const source = probe([1, 2]);
    await expect(async () => run(start(source.sync))).rejects.toThrow(new RegExp(`^${name}: `));
    expect(source.isTidy()).toBe(true);
  }

  const PASS_VALUES_ON = ['first', 'last', 'collect', 'lag', 'lead'];

  test.each(Object.keys(WITH_CALLBACK).filter((name) => !PASS_VALUES_ON.includes(name)))(
    '%s throws at a promise from its callback',
    (name) => {
      const made = WITH_CALLBACK[name](promised);
      return expectFailure(name, (q) => (/rank/i.test(name) ? q.annotate({ made }).toArray() : q.summarize(made)));
    },
  );

  test('a comparer is not given a promise', async () => {
    await expectFailure('min', (q) => q.summarize($.min(promised, subtract)));
    await expectFailure('maxBy', (q) => q.summarize($.maxBy(promised, subtract)));
    await expectFailure('top', (q) => q.summarize($.top(1, promised, subtract)));
    await expectFailure('rank', (q) => q.annotate({ place: $.rank(promised, 'asc', subtract) }).toArray());
  });

  test.each(['average', 'median', 'percentile', 'variance', 'standardDeviation'])(
    '%s takes numbers only',
    async (name) => {
      for (const value of ['12', 12n, true, new Decimal(12)]) {
        await expectFailure(name, (q) => q.summarize(WITH_CALLBACK[name](() => value)));
      }
    },
  );

  test("a user's accumulator must be whole and synchronous", async () => {
    for (const accumulator of [undefined, { add: itself }, { add: async () => {}, result: itself }]) {
      const own = { start: () => accumulator };
      await expectFailure('summarize', (q) => q.summarize(own));
      await expectFailure('filtered', (q) => q.summarize($.filtered(itself, own)));
      await expectFailure('running', (q) => q.annotate({ own: $.running(own) }).toArray());
      await expectFailure('overall', (q) => q.annotate({ own: $.overall(own) }).toArray());
      await expectFailure('moving', (q) => q.annotate({ own: $.moving(2, own) }).toArray());
    }
  });
});

test('a Query throws at a promise for the key of a group or a partition', () => {
  const rows = from([1, 2]);
  expectRefusal(() => rows.summarizeBy(promised, {}).toArray(), 'TypeError', 'summarizeBy');
  expectRefusal(() => rows.annotate({}, { partitionBy: promised }).toArray(), 'TypeError', 'annotate');
});

test.each([
  [() => $.sum('price'), "sum: the selector must be a function, not 'price'."],
  [() => $.minBy('price'), "minBy: the key selector must be a function, not 'price'."],
  [() => $.filtered(true, $.count()), 'filtered: the predicate must be a function, not true.'],
  [() => $.fold(0, subtract), 'fold: the maker of the seed, such as () => 0, must be a function, not 0.'],
  [() => $.fold(Number, 0), 'fold: the accumulator must be a function, not 0.'],
  [() => $.moving(0, $.count()), 'moving: the number of rows must be a whole number of at least 1, not 0.'],
  [() => $.lag(itself, -1), 'lag: the offset must be a whole number of at least 0, not -1.'],
  [() => $.lead(itself, -1), 'lead: the offset must be a whole number of at least 0, not -1.'],
  [() => $.top(-1, itself), 'top: the count must be a whole number of at least 0, not -1.'],
  [() => $.min(itself, itself), 'min: the comparer must be (a, b) => number'],
  [
    () => $.countDistinct(itself, { hash: Number }),
    'countDistinct: the comparer must be an object with equals(a, b) and hash(value)',
  ],
  [() => $.min(itself, 1), 'min: the comparer must be a function, not 1.'],
  [() => $.top(1, itself, 1), 'top: the comparer must be a function, not 1.'],
  [() => $.countDistinct(itself, 1), 'countDistinct: the comparer must be an object with equals(a, b) and hash(value)'],
  [
    () => $.countDistinct(itself, { equals: Object.is }),
    'countDistinct: the comparer must be an object with equals(a, b) and hash(value)',
  ],
  [() => $.rank(itself, 'up'), "rank: the direction must be 'asc' or 'desc', not 'up'."],
  [() => from([]).orderBy(itself, 'up'), "orderBy: the direction must be 'asc' or 'desc', not 'up'."],
  [() => from([1]).summarize($.fold(() => promised(0), subtract)), 'fold: a callback gave a promise.'],
])('a refusal says what is wanted: %#', (action, message) => expect(action).toThrow(message));

test('a moving variance is not upset by a stretch of gaps', () => {
  const values = [1e9 + 1, 1e9 + 3, null, null, null, null, 1e9 + 5, 1e9 + 9];
  const spreads = from(values).annotate({ spread: $.moving(3, $.variance(itself)) });
  const none = undefined;
  expect(spreads.select(({ spread }) => spread).toArray()).toEqual([none, 2, 2, none, none, none, none, 8]);
});
