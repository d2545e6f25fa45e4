import { Timestamp } from '@google-cloud/firestore';
import { Temporal } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import { from, fromAsync } from '../../../src';
import { probe } from '../../support/probe';

const itself = (value) => value;
const NOW = 1_700_000_000_000;
const none = undefined;

describe.each([
  ['sync', from],
  ['as written', (source) => from(source).unoptimized()],
  ['async', fromAsync],
])('%s', (_, start) => {
  /** The position of each outer key's match among the inner keys. */
  const matches = async (outer, inner, options) =>
    start(outer)
      .asOfJoin([...inner.entries()], itself, ([, key]) => key, { ...options, result: (_key, found) => found?.[0] })
      .toArray();

  describe.each([
    ['numbers', itself],
    ['bigints past 2^53', (n) => 2n ** 70n + BigInt(n)],
    ['numbers beside bigints', (n) => (n % 2 ? BigInt(n) : n)],
    ['Dates', (n) => new Date(NOW + n)],
    ['Luxon', (n) => DateTime.fromMillis(NOW + n)],
    ['Day.js', (n) => dayjs(NOW + n)],
    ['Instants', (n) => Temporal.Instant.fromEpochMilliseconds(NOW + n)],
    ['ZonedDateTimes', (n) => Temporal.Instant.fromEpochMilliseconds(NOW + n).toZonedDateTimeISO('Asia/Tokyo')],
    ['Timestamps', (n) => Timestamp.fromMillis(NOW + n)],
  ])('%s', (_kind, make) => {
    const keys = (...numbers) => numbers.map((n) => (n === null ? n : make(n)));

    test.each([
      [{}, [none, 3, 3, 3, 4, 4, none]],
      [{ strict: true }, [none, none, 3, 3, 3, 4, none]],
      [{ tolerance: 5 }, [none, 3, 3, none, 4, none, none]],
      [{ direction: 'forward' }, [1, 1, 0, 0, 0, none, none]],
      [{ direction: 'forward', strict: true }, [1, 0, 0, 0, none, none, none]],
      [{ direction: 'forward', tolerance: 4n }, [none, 1, none, 0, 0, none, none]],
      [{ direction: 'nearest' }, [1, 3, 3, 0, 4, 4, none]],
      [{ direction: 'nearest', strict: true }, [1, 0, 3, 0, 3, 4, none]],
      [{ direction: 'nearest', tolerance: 0 }, [none, 3, none, none, 4, none, none]],
    ])('%o', async (options, expected) => {
      expect(await matches(keys(1, 10, 15, 16, 20, 29, null), keys(20, 10, null, 10, 20), options)).toEqual(expected);
    });
  });

  test.each([
    (n) => Temporal.Instant.fromEpochNanoseconds(BigInt(NOW) * 1_000_000n + BigInt(n)),
    (n) => new Timestamp(NOW / 1000, n),
  ])('nanoseconds count, case %#', async (make) => {
    const [outer, inner] = [[15, 16].map(make), [10, 20].map(make)];
    expect(await matches(outer, inner, { direction: 'nearest' })).toEqual([0, 1]);
    expect(await matches(outer, inner, { tolerance: 5e-6 })).toEqual([0, none]);
  });

  test('an infinite key is no distance from itself, and too far from any other', async () => {
    expect(await matches([Infinity, 0], [-Infinity, Infinity], { tolerance: 1 })).toEqual([1, none]);
  });

  test('a comparer says which way is backward, and leaves distances as they are', async () => {
    expect(await matches([12, 18], [10, 20], { order: (a, b) => b - a, tolerance: 5 })).toEqual([none, 1]);
  });

  test.each([['a'], [[1]], [new Decimal(1)], [Temporal.PlainDate.from('2020-01-01')]])(
    '%p has an order but no distance',
    async (key) => {
      expect(await matches([key], [key], { direction: 'forward' })).toEqual([0]);
      for (const options of [{ tolerance: 1 }, { direction: 'nearest' }]) {
        const outer = probe([key, key]);
        await expect(matches(outer.sync, [key], options)).rejects.toThrow(
          /^asOfJoin: no distance can be measured from/,
        );
        expect(outer.isTidy()).toBe(true);
      }
    },
  );

  test.each(['forward', 'nearest'])('looking %s by the wrong kind of key throws', (direction) =>
    expect(matches([5], [new Date(5)], { direction })).rejects.toThrow('the search key is a number'),
  );

  test.each([
    [{ direction: 'desc' }, TypeError, "the direction must be 'backward', 'forward' or 'nearest', not 'desc'."],
    [{ strict: 1 }, TypeError, 'strict must be true or false, not 1.'],
    [{ tolerance: '2ms' }, TypeError, 'in milliseconds for times'],
    [{ tolerance: null }, TypeError, 'the tolerance must be'],
    [{ tolerance: -1n }, RangeError, 'the tolerance must be'],
    [{ tolerance: NaN }, RangeError, 'the tolerance must be'],
    [{ allowExactMatches: false }, TypeError, 'strict, tolerance }'],
  ])('%o is refused at the call', (options, kind, message) => {
    const call = () => start([1]).asOfJoin([1], itself, itself, options);
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  });
});
