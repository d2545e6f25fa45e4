import Decimal from 'decimal.js';
import { from, fromAsync, range } from '../../../src';
import * as $ from '../../../src/addons/aggregators';
import { counted, endless, numbers, probe, watchedArray } from '../../support/probe';

const itself = (value) => value;
const summarizeWindows = (rows, size, aggregator) =>
  rows.map((_, i) => from(rows.slice(0, i + 1).slice(-size)).summarize(aggregator));

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('%s', (_, start) => {
  const valuesOf = (rows, column, options) =>
    start(rows)
      .annotate({ column }, options)
      .select((annotated) => annotated.column)
      .toArray();

  async function pullsFor(count, columns, options) {
    const source = probe({ [Symbol.iterator]: endless });
    await start(source.sync).annotate(columns, options).take(count).toArray();
    expect(source.isTidy()).toBe(true);
    return source.counts.pulled;
  }

  test('columns that look back pull no row early', async () => {
    const columns = { n: $.rowNumber(), lag: $.lag(itself), sum: $.running($.sum()), mean: $.moving(9, $.average()) };
    expect(await pullsFor(5, columns, { partitionBy: (n) => n % 3 })).toBe(5);
  });

  test('lead pulls only as far as the row that it needs', async () => {
    expect(await pullsFor(5, { next: $.lead(itself, 0) })).toBe(5);
    expect(await pullsFor(5, { near: $.lead(itself), far: $.lead(itself, 3) })).toBe(8);
    expect(await pullsFor(5, { next: $.lead(itself, 2) }, { partitionBy: (n) => n % 3 })).toBe(11);
  });

  test('rows keep their order while an earlier one waits', async () => {
    const rows = ['a1', 'b1', 'b2', 'b3', 'a2', 'b4'];
    const next = await valuesOf(rows, $.lead(itself), { partitionBy: (row) => [row[0]] });
    expect(next).toEqual(['a2', 'b2', 'b3', 'b4', undefined, undefined]);
  });

  test('memory follows the rows, and not an offset or a window size', async () => {
    const far = Number.MAX_SAFE_INTEGER;
    const columns = { lag: $.lag(itself, far), lead: $.lead(itself, far), sum: $.moving(far, $.sum()) };
    const last = { row: 2, lag: undefined, lead: undefined, sum: 3 };
    expect(await start([1, 2]).annotate(columns).last()).toStrictEqual(last);
  });

  test('ties share a rank, and null and undefined are the least', async () => {
    const scores = [7, null, 9, 7, undefined, 3];
    expect(await valuesOf(scores, $.rank(itself))).toEqual([4, 1, 6, 4, 1, 3]);
    expect(await valuesOf(scores, $.rank(itself, 'desc'))).toEqual([2, 5, 1, 2, 5, 4]);
    expect(await valuesOf(scores, $.denseRank(itself, 'desc'))).toEqual([2, 4, 1, 2, 4, 3]);
    const byLength = (a, b) => a.length - b.length;
    expect(await valuesOf(['b', 'aa', 'c'], $.rank(itself, 'asc', byLength))).toEqual([1, 3, 1]);
  });

  test('a column may be named __proto__', async () => {
    for (const column of [$.running($.collect()), $.overall($.collect())]) {
      const annotated = await start([1])
        .annotate({ ['__proto__']: column })
        .single();
      expect(Object.entries(annotated)).toEqual(Object.entries({ row: 1, ['__proto__']: [1] }));
    }
  });

  const changing = (makeSeed, change) => $.fold(makeSeed, (total, n) => (change(total, n), total));

  test.each([
    ['collect', $.collect()],
    ['top', $.top(2, itself)],
    ['groupedBy', $.groupedBy((n) => n % 2, { all: $.collect() })],
    ['filtered', $.filtered(itself, $.collect())],
    ['a fold into an array', changing(Array, (list, n) => list.push(n))],
    ['a fold into a typed array', changing(Int8Array.of.bind(Int8Array, 0), (counts) => counts[0]++)],
    [
      'a fold into a record of a Set',
      changing(
        () => ({ seen: new Set() }),
        ({ seen }, n) => seen.add(n),
      ),
    ],
    [
      'a fold into a Map of lists',
      changing(
        () => new Map([['all', []]]),
        (lists, n) => lists.get('all').push(n),
      ),
    ],
    [
      'a fold into a record of a Map',
      changing(
        () => ({ squares: new Map([[0, 0]]) }),
        ({ squares }, n) => squares.set(n, n * n),
      ),
    ],
  ])('a later row never changes what %s gave an earlier one', async (_, aggregator) => {
    const rows = [1, 2, 3, 4];
    expect(await valuesOf(rows, $.running(aggregator))).toEqual(summarizeWindows(rows, 4, aggregator));
    expect(await valuesOf(rows, $.moving(2, aggregator))).toEqual(summarizeWindows(rows, 2, aggregator));
  });

  test('a running fold keeps the identity of rows', async () => {
    const rows = [{ id: 1 }, { id: 2 }];
    const [, list] = await valuesOf(rows, $.running(changing(Array, (all, row) => all.push(row))));
    expect(list[0]).toBe(rows[0]);
    const [, earliest] = await valuesOf(rows, $.running($.fold(Object, (kept, row) => (kept.id ? kept : row))));
    expect(earliest).toBe(rows[0]);
  });

  test('a running fold copies a record that has no prototype', async () => {
    const seen = changing(
      () => Object.create(null),
      (record, word) => (record[word] = true),
    );
    const totals = await valuesOf(['a', 'b'], $.running(seen));
    expect(totals).toEqual([{ a: true }, { a: true, b: true }]);
    expect(totals.map(Object.getPrototypeOf)).toEqual([null, null]);
    const holding = changing(() => ({ bare: totals[0] }), itself);
    expect((await valuesOf([1, 2], $.running(holding)))[1].bare).toBe(totals[0]);
  });

  test.each([
    ['first', $.first()],
    ['last', $.last()],
    ['minBy', $.minBy(itself)],
  ])('a moving %s of the rows that pass is right wherever the others stand', async (_, aggregator) => {
    const passing = $.filtered((n) => n > 0, aggregator);
    for (const pattern of numbers(2 ** 7)) {
      const rows = numbers(7).map((i) => ((pattern >> i) & 1 ? i + 1 : 0));
      const windows = summarizeWindows(rows, 3, passing);
      expect(await valuesOf(rows, $.moving(3, passing))).toEqual(windows);
    }
  });

  test('a moving variance keeps its precision wherever the gaps stand', async () => {
    for (const pattern of numbers(2 ** 8)) {
      const rows = numbers(8).map((i) => ((pattern >> i) & 1 ? 2 ** 52 + i : null));
      const spreads = await valuesOf(rows, $.moving(5, $.variance(itself)));
      const windows = summarizeWindows(rows, 5, $.variance(itself));
      expect(spreads).toEqual(windows.map((spread) => spread && expect.closeTo(spread, 9)));
    }
  });

  test.each([1e300, Infinity, NaN])('%d leaves nothing behind in a moving window', async (outlier) => {
    for (const before of numbers(4)) {
      const rows = [...numbers(before), outlier, 1, 2, 3, 4, 5, 6];
      const lastOf = async (aggregator) => (await valuesOf(rows, $.moving(3, aggregator))).slice(-4);
      expect(await lastOf($.sum())).toEqual([6, 9, 12, 15]);
      expect(await lastOf($.average())).toEqual([2, 3, 4, 5]);
      expect(await lastOf($.max())).toEqual([3, 4, 5, 6]);
      expect(await lastOf($.variance(itself))).toEqual([1, 1, 1, 1]);
    }
  });

  test('a moving sum takes bigints and Decimals, with gaps', async () => {
    expect(await valuesOf([1n, null, null, 2n, 3n, 4n], $.moving(2, $.sum()))).toEqual([1n, 1n, 0, 2n, 5n, 7n]);
    const amounts = ['0.1', '0.2', null, '0.4', '0.5'].map((text) => text && new Decimal(text));
    expect((await valuesOf(amounts, $.moving(3, $.sum()))).map(String)).toEqual(['0.1', '0.3', '0.3', '0.6', '0.9']);
  });

  test('count on a counted source calls nothing', async () => {
    const key = counted();
    const annotated = start([1, 2, 3]).annotate({ place: $.rank(key), before: $.lag(key) }, { partitionBy: key });
    expect([await annotated.count(), key.calls]).toEqual([3, 0]);
  });
});

test('count on a counted source reads nothing', () => {
  const { array, counts } = watchedArray([1, 2, 3]);
  expect([from(array).annotate({ n: $.rowNumber() }).count(), counts.reads]).toEqual([3, 0]);
});

test.each([
  ['count', $.count()],
  ['sum', $.sum()],
  ['average', $.average()],
  ['min', $.min()],
  ['max', $.max()],
  ['variance', $.variance(itself)],
  ['filtered sum', $.filtered(itself, $.sum())],
])('a moving %s takes a few steps a row, whatever the window', (_, aggregator) => {
  const prototype = Object.getPrototypeOf(aggregator.start());
  const spies = [jest.spyOn(prototype, 'add'), jest.spyOn(prototype, 'merge')];
  const select = counted(aggregator.select);
  range(0, 1000)
    .annotate({ value: $.moving(200, { ...aggregator, select }) })
    .toArray();
  const [adds, merges] = spies.map((spy) => spy.mock.calls.length);
  jest.restoreAllMocks();
  expect(select.calls).toBe(1000);
  expect(adds).toBeGreaterThanOrEqual(1000);
  expect(adds + merges).toBeLessThanOrEqual(4000);
});

test('an AsyncQuery awaits the keys of groups and partitions', async () => {
  const parity = async (n) => n % 2;
  const rows = fromAsync([1, 2, 3]);
  expect(await rows.summarizeBy(parity, { n: $.count() }).first()).toEqual({ key: 1, n: 2 });
  expect(await rows.annotate({ n: $.rowNumber() }, { partitionBy: parity }).last()).toEqual({ row: 3, n: 2 });
});
