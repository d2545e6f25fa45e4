import { Temporal } from '@js-temporal/polyfill';
import { Timestamp } from '@google-cloud/firestore';
import { Temporal } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import { from, fromAsync, range } from '../../../src';
import * as $ from '../../../src/addons/aggregators';
import { counted, endless, numbers, probe, thrownBy } from '../../support/probe';

const itself = (value) => value;
const countWithin = (preceding, more = {}) => $.moving({ by: itself, preceding, ...more }, $.count());

afterEach(() => jest.restoreAllMocks());

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('%s', (_, start) => {
  const valuesOf = async (rows, column, options) =>
    start(rows)
      .annotate({ column }, options)
      .select((annotated) => annotated.column)
      .toArray();

  test('a window short of minRows gives undefined, and null rows count', async () => {
    const centred = $.moving({ preceding: 1, following: 1, minRows: 3 }, $.sum());
    expect(await valuesOf([1, null, 4, 8], centred)).toEqual([undefined, 5, 12, undefined]);
    expect(await valuesOf([1, 1, 5, 6], countWithin(1, { minRows: 2 }))).toEqual([2, 2, undefined, 2]);
  });

  test.each([
    ['Date', (ms) => new Date(ms)],
    ['Instant', (ms) => Temporal.Instant.fromEpochMilliseconds(ms)],
    ['ZonedDateTime', (ms) => Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO('Asia/Tokyo')],
    ['Luxon', (ms) => DateTime.fromMillis(ms)],
    ['Day.js', (ms) => dayjs(ms)],
    ['Timestamp', (ms) => Timestamp.fromMillis(ms)],
  ])('a key may be a %s', async (_, instantAt) => {
    const times = [0, 1000, 1000, 1001, 2001].map((ms) => instantAt(1_700_000_000_000 + ms));
    expect(await valuesOf(times, countWithin(1000))).toEqual([1, 3, 3, 3, 2]);
  });

  test.each([
    ['2024-05-01', 'Convert it in by'],
    [new Decimal(1), 'Convert it in by'],
    [Temporal.PlainDate.from('2024-05-01'), 'Convert it in by'],
    [NaN, 'with where()'],
    [Infinity, 'with where()'],
    [new Date(NaN), 'with where()'],
    [DateTime.invalid('unknown'), 'with where()'],
    [Promise.resolve(1), 'gave a promise'],
  ])('the key %s is refused', (key, fix) =>
    expect(valuesOf([1], $.moving({ by: () => key, preceding: 1 }, $.count()))).rejects.toThrow(fix),
  );

  test.each([[[2, 1]], [[1, null, 2]], [[null, 1, null]]])('the keys %j are not sorted', async (keys) => {
    const source = probe(keys);
    await expect(valuesOf(source.sync, countWithin(1))).rejects.toMatchObject({ code: 'NOT_SORTED' });
    expect(source.isTidy()).toBe(true);
  });

  test('keys need only ascend within a partition', async () => {
    expect(await valuesOf([10, 1, 12, 3], countWithin(2), { partitionBy: (n) => n % 2 })).toEqual([1, 1, 2, 2]);
  });

  test('a negative following ends the window before its row', async () => {
    const before = (frame) => $.moving({ following: -1, ...frame }, $.collect());
    expect(await valuesOf([1, 2, 3, 4], before({ preceding: 2 }))).toEqual([[], [1], [1, 2], [2, 3]]);
    expect(await valuesOf([1, 2, 3], before({ preceding: 2, minRows: 2 }))).toEqual([undefined, undefined, [1, 2]]);
    expect(await valuesOf([1, 2, 2, 9], before({ by: itself, preceding: 2 }))).toEqual([[], [1], [1], []]);
    expect(await valuesOf([1n, 3n], before({ by: itself, preceding: 5n, following: -2n }))).toEqual([[], [1n]]);
    const justBefore = before({ by: itself, preceding: 5, following: -1e-9 });
    expect(await valuesOf([2e12, 2e12, 2e12 + 1], justBefore)).toEqual([[], [], [2e12, 2e12]]);
  });

  test('without ties a window ends at its row, and a partition that goes quiet holds up no other', async () => {
    const soFar = $.moving({ by: itself, preceding: 2, ties: false }, $.count());
    expect(await valuesOf([1, 3, 3, 3, 6], soFar)).toEqual([1, 2, 3, 4, 1]);
    const source = probe({ [Symbol.iterator]: endless });
    const annotated = start(source.sync).annotate({ soFar }, { partitionBy: (n) => n < 2 });
    expect([(await annotated.take(9).toArray()).length, source.counts.pulled]).toEqual([9, 9]);
  });

  test('null keys tie at either end', async () => {
    expect(await valuesOf([null, undefined, 1, 2], countWithin(9))).toEqual([2, 2, 1, 2]);
    expect(await valuesOf([1, 2, null, undefined], countWithin(9))).toEqual([1, 2, 2, 2]);
    expect(await valuesOf([null, 1], countWithin(Infinity))).toEqual([1, 2]);
  });

  test.each([
    [{ preceding: 9 }, 5],
    [{ preceding: Infinity, following: 2 }, 7],
    [{ preceding: 9, following: -2 }, 5],
    [{ by: itself, preceding: 9, following: -1 }, 5],
    [{ by: (n) => Math.floor(n / 4), preceding: 9, ties: false }, 5],
    [{ by: itself, preceding: 9 }, 6],
    [{ by: itself, preceding: 9, following: 2.5 }, 8],
    [{ by: (n) => Math.floor(n / 4), preceding: Infinity }, 9],
  ])('five rows of an endless source over %j take %d pulls', async (frame, pulls) => {
    const source = probe({ [Symbol.iterator]: endless });
    await start(source.sync)
      .annotate({ n: $.moving(frame, $.count()) })
      .take(5)
      .toArray();
    expect([source.counts.pulled, source.isTidy()]).toEqual([pulls, true]);
  });

  test('a fallback stands for a missing row, and not for a null value', async () => {
    expect(await valuesOf([null, undefined, 3], $.lag(itself, 1, 0))).toEqual([0, null, undefined]);
    expect(await valuesOf([1, null, undefined], $.lead(itself, undefined, 0))).toEqual([null, undefined, 0]);
  });

  test('a rank with nulls keeps them from its comparer', async () => {
    const options = { direction: 'desc', nulls: 'first', comparer: (a, b) => a.length - b.length };
    expect(await valuesOf(['a', null, 'bb', undefined, 'c'], $.denseRank(itself, options))).toEqual([3, 1, 2, 1, 3]);
  });

  test('a column written by hand runs, as does no column', async () => {
    const next = { lookahead: 1, open: () => ({ advance: itself }) };
    const all = { lookahead: Infinity, open: () => ({ advance() {}, finalValues: () => ['a', 'b'] }) };
    expect(await start([1, 2]).annotate({ next, all }).toArray()).toStrictEqual([
      { row: 1, next: 2, all: 'a' },
      { row: 2, next: undefined, all: 'b' },
    ]);
    expect(await start([1]).annotate({}).toArray()).toEqual([{ row: 1 }]);
  });

  test.each([
    ['at once', $.running($.sum())],
    ['while rows wait', $.moving({ preceding: 1, following: 1 }, $.sum())],
    ['as it opens', $.running({ start: () => ({}) })],
    ['at the end', $.rank((text) => (text === 'a' ? new Decimal(1) : text))],
  ])('a column that fails %s is named', async (_, t) => {
    const run = async () => start(['a', 'b']).annotate({ n: $.rowNumber(), t }).toArray();
    await expect(run).rejects.toThrow(TypeError);
    await expect(run).rejects.toThrow(/ \(in the column 't'\)$/);
  });

  test("a callback's error passes untouched", async () => {
    const error = new TypeError('mine');
    const fail = () => {
      throw error;
    };
    for (const column of [$.lag(fail), $.lead(fail), $.rank(itself, { comparer: fail })]) {
      await expect(valuesOf(['a', 'b'], column)).rejects.toBe(error);
    }
    expect(error.message).toBe('mine');
  });

  test.each([
    [$.rowNumber(), 'rowNumber()'],
    [$.ntile(4), 'ntile(4)'],
    [$.lag(itself, 1, 0), 'lag(itself, 1, 0)'],
    [$.lead((r) => r.x), 'lead((r) => r.x)'],
    [$.rank(itself, { nulls: 'last' }), "rank(itself, { nulls: 'last' })"],
    [$.denseRank(itself, 'desc'), "denseRank(itself, 'desc')"],
    [$.percentRank(itself), 'percentRank(itself)'],
    [$.cumulativeDistribution(itself), 'cumulativeDistribution(itself)'],
    [$.running($.count()), 'running('],
    [$.overall($.count()), 'overall('],
    [$.moving(3, $.count()), 'moving(3, '],
    [$.moving({ by: (r) => r.at, preceding: 5 }, $.count()), 'moving({ by: (r) => r.at, preceding: 5 }, '],
  ])('explain prints column %# as it was written', (column, text) => {
    expect(String(start([]).annotate({ column }).explain())).toContain(`annotate({ column: ${text}`);
  });
});

test.each([
  [() => $.moving(3, $.sum(), { minPeriods: 3 }), 'Write moving({ preceding: 2, following, minRows }, aggregator)'],
  [() => $.moving({ preceding: 2, minPeriods: 3 }, $.sum()), "no option 'minPeriods'"],
  [() => $.moving({ preceding: 2, partitionBy: itself }, $.sum()), 'Give { partitionBy } to annotate()'],
  [() => $.moving({ following: 2 }, $.sum()), 'preceding must be a whole number'],
  [() => $.moving({ preceding: 1.5 }, $.sum()), 'preceding must be a whole number'],
  [() => $.moving({ preceding: 1, following: -2 }, $.sum()), 'following must be finite, and no less than -preceding'],
  [() => $.moving({ preceding: Infinity, following: -Infinity }, $.sum()), 'following must be finite'],
  [() => $.moving({ preceding: 3, following: -1.5 }, $.sum()), 'following must be a whole number of rows, not -1.5'],
  [() => $.moving({ preceding: 3, following: -1, minRows: 4 }, $.sum()), 'minRows must be at most 3'],
  [() => $.moving({ preceding: 1, ties: false }, $.sum()), 'ties must be true, or false with by'],
  [() => $.moving({ by: itself, preceding: 1, following: 1, ties: false }, $.sum()), 'ties must be'],
  [() => $.moving({ preceding: 2, minRows: 4 }, $.sum()), 'minRows must be at most 3'],
  [() => $.moving({ by: 'time', preceding: 1 }, $.sum()), 'by must be a function'],
  [() => $.moving({ by: async () => 1, preceding: 1 }, $.sum()), 'by is async'],
  [() => countWithin('5m'), 'milliseconds'],
  [() => countWithin(NaN), 'milliseconds'],
  [() => $.running($.sum(), { partitionBy: itself }), 'Give { partitionBy } to annotate()'],
  [() => $.overall($.sum(), { preceding: 2 }), 'Write overall(aggregator)'],
  [() => $.rowNumber(itself), 'after an orderBy()'],
  [() => $.ntile(4, itself), 'after an orderBy()'],
  [() => $.ntile(0), 'at least 1'],
  [() => $.lag(itself, 1, 0, { ignoreNulls: true }), 'Write lag(selector, offset, fallback)'],
  [() => $.lead(itself, { offset: 1 }), 'the offset must be'],
  [() => $.rank(itself, { method: 'min' }), "no option 'method'"],
  [() => $.rank(itself, { nulls: 'end' }), "'first' or 'last'"],
  [() => $.denseRank(itself, 'desc', { nulls: 'last' }), 'Write denseRank(key, { direction, nulls, comparer })'],
  [() => $.percentRank(itself, {}, (a, b) => a - b), 'an argument too many'],
  [() => $.cumulativeDistribution(itself, 'asc', undefined, 1), 'an argument too many'],
])('%s is refused', (call, message) => {
  expect(thrownBy(call).message).toContain(message);
});

describe.each([
  { preceding: 2000, following: 2000 },
  { by: itself, preceding: 4000 },
  { by: (n) => Math.floor(Math.sqrt(n)) ** 2, preceding: 3000, following: 500 },
  { by: (n) => (n < 10_000 ? n / 100 : n), preceding: 100 },
])('over %j', (frame) => {
  const ROWS = 20_000;

  test('an aggregator that merges takes a few steps a row', () => {
    const step = counted();
    const select = counted();
    const by = frame.by && counted(frame.by);
    const start = () => ({ add: step, merge: step, result: itself });
    range(0, ROWS)
      .annotate({ value: $.moving({ ...frame, by }, { select, start }) })
      .toArray();
    expect([select.calls, by?.calls ?? ROWS]).toEqual([ROWS, ROWS]);
    expect(step.calls).toBeLessThanOrEqual(5 * ROWS);
  });

  test('one that slides gets each row once, and holds only the window', () => {
    let [added, held, mostHeld] = [0, 0, 0];
    const sliding = {
      add: () => void (added++, (mostHeld = Math.max(mostHeld, ++held))),
      removeOldest: () => void held--,
      result: () => held,
    };
    const column = $.moving(frame, { start: () => ({ ...sliding, startSliding: () => sliding }) });
    const rows = range(0, ROWS)
      .annotate({ column, size: $.moving(frame, $.count()) })
      .toArray();
    expect(rows.filter((row) => row.column !== row.size)).toEqual([]);
    expect(added).toBe(ROWS);
    expect(mostHeld).toBeLessThan(1.1 * from(rows).max((row) => row.size));
  });
});

test.each([1e300, Infinity, NaN])('%d leaves nothing behind in a window by key', (outlier) => {
  const column = $.moving(
    { by: itself, preceding: 1, following: 1 },
    $.sum((n) => (n === 2 ? outlier : n)),
  );
  expect(
    from(numbers(8))
      .annotate({ column })
      .select((r) => r.column)
      .toArray()
      .slice(4),
  ).toEqual([12, 15, 18, 13]);
});

test('running and overall can be mapped over a list of aggregators', () => {
  const [[soFar], [total]] = [$.running, $.overall].map((column) => [$.sum()].map(column));
  expect(from([1, 2]).annotate({ soFar, total }).first()).toEqual({ row: 1, soFar: 1, total: 3 });
});

describe('keys that a number cannot hold', () => {
  const counts = (keys, frame) =>
    from(keys)
      .annotate({ n: $.moving({ by: itself, ...frame }, $.count()) })
      .select((r) => r.n)
      .toArray();
  const instants = (...nanoseconds) =>
    nanoseconds.map((ns) => Temporal.Instant.fromEpochNanoseconds(1_700_000_000_000_000_000n + ns));

  test('instants keep their nanoseconds', () => {
    expect(counts(instants(0n, 400_000n, 800_000n), { preceding: 1000 })).toEqual([1, 2, 3]);
    expect(counts(instants(0n, 1n, 1_000_001n), { preceding: 1 })).toEqual([1, 2, 2]);
    expect(counts(instants(0n, 400_000n, 800_000n), { preceding: 0, following: 0.4 })).toEqual([2, 2, 1]);
    expect(thrownBy(() => counts(instants(1n, 0n), { preceding: 1000 })).code).toBe('NOT_SORTED');
    expect(counts([null, new Date(1.7e12), ...instants(0n, 1n)], { preceding: Infinity })).toEqual([1, 3, 3, 4]);
  });

  test.each([1, 1n, 1.5])('bigints keep every digit, at a distance of %p', (preceding) => {
    expect(
      counts(
        [0n, 1n, 3n, 3n].map((n) => 2n ** 70n + n),
        { preceding },
      ),
    ).toEqual([1, 2, 2, 2]);
  });
});

test.each([513, 514, 1026, 5000])('a long window of %i rows has just its own, in order', (size) => {
  const ends = { first: $.moving(size, $.first()), last: $.moving(size, $.last()), sum: $.moving(size, $.sum()) };
  const isRight = ({ row, first, last, sum }) =>
    first === Math.max(0, row - size + 1) && last === row && sum === ((first + row) * (row - first + 1)) / 2;
  expect(
    from(numbers(size * 3))
      .annotate(ends)
      .count(isRight),
  ).toBe(size * 3);
});
