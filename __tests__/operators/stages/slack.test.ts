import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { from, fromAsync, range } from '../../../src';
import { count, moving } from '../../../src/addons/aggregators';
import { fuzzing } from '../../support/fuzz';
import { counted, numbers, probe, thrownBy } from '../../support/probe';

const at = (row) => row.at;

describe.each([
  ['an array', from],
  ['an iterator', (rows) => from(() => rows)],
  ['a query as written', (rows) => from(rows).unoptimized()],
  ['an async query', fromAsync],
])('on %s', (_, start) => {
  test('it gives what orderBy would, and so do its ranges, floors and ceilings', () => {
    const jitters = fc.array(fc.nat(5), { maxLength: 60, size: 'max' });
    const property = fc.asyncProperty(
      jitters,
      fc.constantFrom('asc', 'desc'),
      fc.nat(70),
      fc.nat(20),
      async (late, direction, low, width) => {
        const rows = late.map((behind, id) => ({ id, at: direction === 'asc' ? id - behind : 60 - id + behind }));
        const sorted = from(rows).orderBy(at, direction).materialize().assumeSorted(at, { direction });
        const nearly = start(rows).assumeSorted(at, { slack: 4, direction });
        const ranges = [{}, { gte: low }, { lt: low }, { gt: low, lte: low + width }];
        const answers = (q) =>
          Promise.all([
            ...ranges.flatMap((bounds) => [
              q.within(bounds).toArray(),
              q.within(bounds).count(),
              q.within(bounds).lastOrDefault(),
            ]),
            q.floor(low),
            q.ceiling(low),
            q.takeLast(2).toArray(),
          ]);
        expect(await answers(nearly)).toEqual(await answers(sorted));
      },
    );
    return fc.assert(property, fuzzing(150));
  });

  test('a row that is late within the slack is not lost, and a later one says what it needs', async () => {
    const within = async (slack) =>
      start([1000, 1501, 1499, 2000]).assumeSorted({ slack }).within({ lt: 1500 }).toArray();
    expect(await within(2)).toEqual([1000, 1499]);
    await expect(within(1)).rejects.toMatchObject({
      code: 'NOT_SORTED',
      message: expect.stringContaining('the key 1499, which needs a slack of 2, comes after 1501'),
    });
  });
});

test('it holds only the rows within the slack, and asks for each key once', () => {
  const [source, key] = [probe(numbers(1000)), counted()];
  expect([from(source.sync).assumeSorted(key, { slack: 10 }).first(), source.counts.pulled, key.calls]).toEqual([
    0, 11, 11,
  ]);
});

test('a search widens by the slack', () => {
  const key = counted();
  expect(
    range(0, 1e9)
      .assumeSorted(key, { slack: 5 })
      .within({ gte: 5e8, lt: 5e8 + 2 })
      .toArray(),
  ).toEqual([5e8, 5e8 + 1]);
  expect(key.calls).toBeLessThan(80);
});

test.each([
  [(ms) => new Date(ms), 2],
  [(ms) => BigInt(ms) + 2n ** 70n, 2n],
  [(ms) => Temporal.Instant.fromEpochNanoseconds(BigInt(ms)), 2e-6],
])('its keys are those of moving (%#)', (keyAt, slack) => {
  const rows = from([1, 4, 2, 3]).assumeSorted(keyAt, { slack });
  expect(rows.within({ gt: keyAt(1) }).toArray()).toEqual([2, 3, 4]);
  expect(
    rows
      .annotate({ n: moving({ by: keyAt, preceding: slack }, count()) })
      .select(({ n }) => n)
      .toArray(),
  ).toEqual([1, 2, 3, 3]);
});

test('null keys are the lowest, and an infinite slack is a sort', () => {
  expect(from([null, 2, 1]).assumeSorted({ slack: 1 }).toArray()).toEqual([null, 1, 2]);
  expect(thrownBy(() => from([1, null]).assumeSorted({ slack: 1 }).toArray()).code).toBe('NOT_SORTED');
  expect(from([9, null, 1, 5]).assumeSorted({ slack: Infinity }).within({ lt: Infinity }).toArray()).toEqual([1, 5, 9]);
});

test.each([
  [() => from([1]).assumeSorted({ slack: -1 }), 'slack must be a number or a bigint from 0'],
  [() => from([1]).assumeSorted({ slack: 1, comparer: (a, b) => a - b }), 'the comparer must be left out with a slack'],
  [
    () => from(['2024']).assumeSorted({ slack: 1 }).first(),
    "assumeSorted: each key must be a finite number, a valid Date or another instant, not '2024'",
  ],
])('%s is refused', (call, message) => expect(call).toThrow(message));
