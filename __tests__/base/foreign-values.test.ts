import { Timestamp } from '@google-cloud/firestore';
import { Temporal } from '@js-temporal/polyfill';
import bigInt from 'big-integer';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import { Decimal128, Long, ObjectId, UUID } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import mongoose from 'mongoose';
import { byIdentity, equalBy, from, fromAsync, ignoreCase } from '../../src';
import { rank, sum } from '../../src/addons/aggregators';
import { hashWith, isByIdentity } from '../../src/base/values/comparers';
import { valueHash } from '../../src/base/values/hash';
import { KeyOrder } from '../../src/base/values/order';
import { fuzzing } from '../support/fuzz';

const same = (x) => x;
const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const decimals = (...values) => values.map((value) => new Decimal(value));
const texts = (values) => values.map(String);
const instant = (n) => Temporal.Instant.fromEpochMilliseconds(n);

const decimal128 = (text) => Decimal128.fromString(text);
const objectId = (n) => new ObjectId(`${n}`.padStart(24, '0'));

const [User, Admin] = ['User', 'Admin'].map((name) => mongoose.model(name, new mongoose.Schema({ name: String })));
const modelWithId = (name, type) => mongoose.model(name, new mongoose.Schema({ _id: type, name: String }));
const [Numbered, Binary] = [modelWithId('Numbered', Number), modelWithId('Binary', Buffer)];
const Nameless = mongoose.model('Nameless', new mongoose.Schema({ name: String }, { _id: false }));

const StrictBig = Big();
StrictBig.strict = true;

class Sku {
  constructor(readonly code) {}
  equals(other) {
    if (!(other instanceof Sku)) throw new Error('not a Sku');
    return this.code === other.code;
  }
  toString() {
    return `${this.code}`;
  }
}

/** Its text shows more than its `equals` compares. */
class Account {
  constructor(
    readonly id,
    readonly note,
  ) {}
  equals(other) {
    return this.id === other.id;
  }
  hashCode() {
    return this.id;
  }
  toString() {
    return `${this.id} ${this.note}`;
  }
}

/** An instance of a class with just these methods. Each call makes another instance of the same class. */
const classWith = (methods) => (n) => Object.assign(Object.create(methods), { n });
function hasSameN(other) {
  return this.n === other.n;
}
function nOf() {
  return this.n;
}

/** Each makes a new instance, equal to those made from the same whole number. */
const ORDERED = {
  Long: (n) => Long.fromNumber(n),
  Decimal: (n) => new Decimal(n),
  'Decimal of 30 digits': (n) => new Decimal(`1${`${n}`.padStart(29, '0')}`),
  Big: (n) => new Big(n),
  'strict Big': (n) => new StrictBig(`${n}`),
  Decimal128: (n) => decimal128(`${n}`),
  'big-integer': (n) => bigInt(2).pow(70).add(n),
  BigNumber: (n) => new BigNumber(n),
  Timestamp: (n) => new Timestamp(1_700_000_000, n),
  ObjectId: objectId,
  Luxon: (n) => DateTime.fromMillis(n),
  'Day.js': (n) => dayjs(n),
  Instant: instant,
  ZonedDateTime: (n) => instant(n).toZonedDateTimeISO('UTC'),
  PlainDate: (n) => new Temporal.PlainDate(2000 + n, 1, 1),
  PlainTime: (n) => new Temporal.PlainTime(0, 0, 0, n),
  PlainDateTime: (n) => new Temporal.PlainDateTime(2000 + n, 1, 1),
  PlainYearMonth: (n) => new Temporal.PlainYearMonth(2000 + n, 1),
};
let accounts = 0;
const VALUES = {
  ...ORDERED,
  'a Mongoose document': (n) => User.hydrate({ _id: objectId(n), name: `load ${accounts++}` }),
  'a document with a number for an id': (n) => Numbered.hydrate({ _id: n + 1, name: `load ${accounts++}` }),
  'a document with a Buffer for an id': (n) => new Binary({ _id: Buffer.from(`id ${n}`), name: `load ${accounts++}` }),
  'a document with no id': (n) => new Nameless({ name: `${n}` }),
  UUID: (n) => new UUID(`${n}`.padStart(32, '0')),
  'a class with toString': (n) => new Sku(n),
  'a class with hashCode': (n) => new Account(n, accounts++),
  'a class with isEqual': classWith({ isEqual: hasSameN, valueOf: nOf }),
};

describe.each([
  ['Query', from],
  ['AsyncQuery', fromAsync],
])('%s', (_, start) => {
  /** Whether two values are one key. Every way to compare must agree, bare and inside other keys. */
  async function areOneKey(a, b, ...rule) {
    const answers = new Set();
    for (const key of rule.length > 0 ? [same] : [same, (x) => [1, x], (x) => ({ id: x })]) {
      const [one, other] = [key(a), key(b)];
      const both = start([one, other]);
      answers.add(await start([one]).contains(other, ...rule));
      answers.add(await start([other]).sequenceEqual([one], ...rule));
      answers.add((await both.distinct(...rule).count()) === 1);
      answers.add((await both.groupBy(same, ...rule).count()) === 1);
      answers.add((await both.groupAdjacent(same, ...rule).count()) === 1);
      answers.add((await start([one]).toLookup(same, ...rule)).has(other));
      answers.add(
        await start([one])
          .intersect([other], ...rule)
          .any(),
      );
      answers.add(
        await start([one])
          .join([other], same, same, ...rule)
          .any(),
      );
    }
    expect(answers.size).toBe(1);
    return answers.has(true);
  }
  const failureOf = (run) => expect((async () => run())()).rejects;

  describe('equality', () => {
    test.each(Object.entries(VALUES))('%s compares by value, unless byIdentity is asked for', async (_, make) => {
      expect(await areOneKey(make(1), make(1))).toBe(true);
      expect(await areOneKey(make(1), make(2))).toBe(false);
      expect(await areOneKey(make(1), make(1), byIdentity)).toBe(false);
    });

    test.each([
      ['the zeros of Decimal', new Decimal('-0'), new Decimal(0)],
      ['the zeros of Big', new Big('-0'), new Big(0)],
      ['Decimals that print exponents differently', new Decimal(1500), new (Decimal.clone({ toExpPos: 2 }))(1500)],
      ['two spellings of a Decimal128', decimal128('1500.0'), decimal128('1.5E+3')],
      ['a signed and an unsigned Long', Long.fromNumber(1), Long.fromNumber(1, true)],
      ['two names of a zone', ...['Asia/Calcutta', 'Asia/Kolkata'].map((zone) => instant(0).toZonedDateTimeISO(zone))],
    ])('equal: %s', async (_, a, b) => expect(await areOneKey(a, b)).toBe(true));

    test.each([
      ['one instant in two zones', DateTime.fromMillis(0, { zone: 'UTC' }), DateTime.fromMillis(0, { zone: 'UTC+1' })],
      ['a Decimal and a Big', new Decimal(1), new Big(1)],
      ['a Decimal and a Decimal128', new Decimal(1), decimal128('1')],
      ['documents of two models', ...[User, Admin].map((model) => model.hydrate({ _id: objectId(1) }))],
      ['classes that differ only in name', new Sku(1), new (class Code extends Sku {})(1)],
      ['nameless classes', ...[1, 2].map(() => classWith({ equals: () => true, toString: nOf })(1))],
      [
        'twins that refuse each other',
        ...[1, 2].map(
          () =>
            new (class Id {
              #n = 1;
              equals(other) {
                return this.#n === other.#n;
              }
              toString() {
                return '1';
              }
            })(),
        ),
      ],
      ['a Decimal and a number', new Decimal(1), 1],
      ['an ObjectId and its text', VALUES.ObjectId(1), `${VALUES.ObjectId(1)}`],
      ['a class whose equals throws at a foreign type', new Sku(1), new Decimal(1)],
      ['a date and a date with a time', VALUES.PlainDate(1), VALUES.PlainDateTime(1)],
      ['a Day.js value and a Date', dayjs(1), new Date(1)],
    ])('unequal: %s', async (_, a, b) => expect(await areOneKey(a, b)).toBe(false));

    test.each([
      ['only a valueOf', classWith({ valueOf: nOf })],
      ['nothing to hash', classWith({ equals: hasSameN })],
      ['an eq but no primitive value', classWith({ eq: hasSameN, toString: nOf })],
      ['an equals that builds a query', classWith({ equals: () => ({}), toString: nOf })],
      ['a Buffer', (n) => Buffer.from([n])],
      ['a typed array', (n) => Uint8Array.of(n)],
      ['a Decimal NaN', () => new Decimal(NaN)],
      ['an invalid Luxon date', () => DateTime.invalid('unreadable')],
    ])('an entity equals only itself: %s', async (_, make) => {
      const entity = make(1);
      expect([await areOneKey(entity, entity), await areOneKey(entity, make(1))]).toEqual([true, false]);
    });

    test('a document that is edited between two sightings matches itself', async () => {
      const user = new User({ name: 'a' });
      expect(
        await start(['b', 'c'])
          .distinctBy((name) => user.set({ name }))
          .count(),
      ).toBe(1);
    });

    test('a column of many classes groups as its labels do', () => {
      const label = fc.tuple(fc.constantFrom(...Object.keys(VALUES)), fc.nat(2));
      const agrees = async (labels) => {
        const counts = async (key) => (await start(labels).countBy(key).toArray()).map(([, count]) => count);
        // Strict and other Bigs are of one class.
        expect(await counts(([kind, n]) => VALUES[kind](n))).toEqual(
          await counts(([kind, n]) => `${kind.replace('strict ', '')} ${n}`),
        );
      };
      return fc.assert(fc.asyncProperty(fc.array(label, { maxLength: 40, size: 'max' }), agrees), fuzzing(20));
    });

    test('a class is asked a few times for each row', async () => {
      const equals = jest.fn(hasSameN);
      const rows = upTo(2000).map((i) => i % 1000);
      expect(
        await start(rows)
          .distinctBy(classWith({ equals, valueOf: nOf }))
          .count(),
      ).toBe(1000);
      expect(equals.mock.calls.length).toBeLessThan(rows.length * 3);
    });

    test('an error from equals reaches the caller', async () => {
      const error = new Error('broken');
      const make = classWith({
        equals: () => {
          throw error;
        },
        valueOf: nOf,
      });
      await failureOf(() =>
        start([make(1), make(1)])
          .distinct()
          .count(),
      ).toBe(error);
    });

    test('equalBy compares keys, and asks for none of null or undefined', async () => {
      const byPrice = equalBy((row) => row.price);
      const [one, again, two] = decimals(1, 1, 2).map((price, id) => ({ id, price }));
      const rows = [one, null, again, undefined, two, null, { price: null }, undefined];
      expect(await start(rows).distinct(byPrice).toArray()).toEqual([one, null, undefined, two, { price: null }]);
      expect([await areOneKey(one, again, byPrice), await areOneKey(one, null, byPrice)]).toEqual([true, false]);
    });

    test.each([
      ['a Decimal', (n) => new Decimal(n % 10)],
      ['an array', (n) => [n % 10]],
      ['a Date', (n) => new Date(n % 10)],
      ['nothing', (n) => (n > 10 ? null : undefined)],
    ])('a hash may be %s', async (_, hash) => {
      const rule = { equals: (a, b) => a % 10 === b % 10, hash };
      expect([await areOneKey(1, 11, rule), await areOneKey(1, 2, rule)]).toEqual([true, false]);
      expect(typeof hashWith(rule, 1)).toBe('number');
    });
  });

  describe('order', () => {
    /** Checks a sort, top-k from both ends, and the extremes, by the positions of the keys. */
    async function expectOrder(keys, positions, ...comparer) {
      const query = start(upTo(keys.length));
      const key = (i) => keys[i];
      const sorted = query.orderBy(key, ...comparer);
      expect(await sorted.toArray()).toEqual(positions);
      expect(await sorted.take(2).toArray()).toEqual(positions.slice(0, 2));
      expect(await sorted.takeLast(2).toArray()).toEqual(positions.slice(-2));
      const present = positions.filter((i) => keys[i] !== null && keys[i] !== undefined);
      if (present.length === 0) return;
      expect(await query.minBy(key, ...comparer)).toBe(present[0]);
      expect(await query.max(key, ...comparer)).toEqual(keys[present.at(-1)]);
    }

    function byN(other) {
      return this.n - other.n;
    }
    test.each([
      ...Object.entries(ORDERED),
      ...['compareTo', 'comparedTo', 'cmp', 'compare'].map((name) => [name, classWith({ [name]: byN })]),
      ['a tuple', (n) => ['a', new Decimal(n)]],
    ])('%s has a default order', (_, make) => expectOrder([make(10), make(5), null, make(9)], [2, 1, 3, 0]));

    test('compareTo outranks a numeric valueOf, which may have lost digits', () =>
      expectOrder([2, 1].map(classWith({ valueOf: () => 0, compareTo: byN })), [1, 0]));

    test('big integers are ordered exactly, and keep their place in a mixed column', async () => {
      const ids = [789, 788, 790].map((end) => bigInt(`1234567890123456${end}`));
      await expectOrder(ids, [1, 0, 2]);
      await expectOrder([ids[2], 1234567890123456789n, ids[1], 'a', 2.5, bigInt(2), true], [6, 5, 4, 2, 1, 0, 3]);
      await expectOrder([new Decimal(3), bigInt(2), new Decimal(1)], [2, 1, 0]);
    });

    test('a NaN of bignumber.js is the least, with its own comparer too', async () => {
      const keys = [2, NaN, 1].map((n) => new BigNumber(n));
      await expectOrder(keys, [1, 2, 0]);
      await expectOrder(keys, [1, 2, 0], (a, b) => a.comparedTo(b));
    });

    test('Decimal128 is ordered by all its digits', async () => {
      const long = `1.${'0'.repeat(30)}`;
      const sorted = ['NaN', '-Infinity', '-1E+6000', '-10', `-${long}2`, `-${long}1`, '0', '1E-6000', '0.5'];
      sorted.push(`${long}1`, `${long}2`, '9', '10', '1E+6000', 'Infinity');
      await expectOrder(sorted.map(decimal128).reverse(), upTo(sorted.length).reverse());
      await expectOrder([decimal128('2.5'), 3, 0, decimal128('Infinity')], [2, 0, 1, 3]);
    });

    test('a comparer that cannot place NaN or an invalid Date has it first, as it has undefined', () => {
      const key = fc.constantFrom(undefined, NaN, new Date(NaN), -Infinity, -1, 0, new Date(1), 2);
      const place = (k) => (Number.isNaN(+k) ? -10 : Math.max(+k, -9));
      const sorts = async (keys) => {
        const sorted = start(upTo(keys.length)).orderBy(
          (i) => keys[i],
          (a, b) => a - b,
        );
        const positions = upTo(keys.length).sort((i, j) => place(keys[i]) - place(keys[j]));
        expect([await sorted.toArray(), await sorted.take(3).toArray()]).toEqual([positions, positions.slice(0, 3)]);
      };
      return fc.assert(fc.asyncProperty(fc.array(key, { maxLength: 70, size: 'max' }), sorts), fuzzing(25));
    });

    test('min and max give the same with a - b as without it, wherever a NaN is', async () => {
      for (const keys of [
        [NaN, 1, 2],
        [1, NaN, 2],
        [2, 1, NaN],
      ])
        await expectOrder(
          keys,
          [NaN, 1, 2].map((k) => keys.findIndex((key) => Object.is(key, k))),
          (a, b) => a - b,
        );
    });

    test('Decimals and Longs take their place among numbers', async () => {
      await expectOrder([new Decimal(2), 0, new Decimal(-1), new Decimal(NaN), 1.5], [3, 2, 1, 4, 0]);
      await expectOrder([Long.fromString('9007199254740993'), 2n ** 53n, 1.5, Long.fromNumber(1)], [3, 2, 1, 0]);
    });

    test.each([
      ['two classes', VALUES.PlainDate(1), VALUES.PlainTime(1)],
      ['a Timestamp and a Date', VALUES.Timestamp(1), new Date(1)],
      ['a Timestamp and an ObjectId', VALUES.Timestamp(1), objectId(1)],
      ['numbers as text that is not padded', ...['9', '10'].map(classWith({ valueOf: nOf }))],
      ['a date and a number', VALUES.PlainDate(1), 1],
      ['a Decimal and a string', '1', new Decimal(1)],
      ['values that cannot compare', new Temporal.PlainMonthDay(1, 1), new Temporal.PlainMonthDay(1, 2)],
      ['a compare that gives no number', ...[1, 2].map(classWith({ compare: hasSameN }))],
    ])('a comparer is asked for: %s', async (_, a, b) => {
      await failureOf(() => start([a, b]).order().toArray()).toThrow(/^order: .* no default order. Pass a comparer/);
      await failureOf(() => start([a, b]).max()).toThrow(TypeError);
    });

    test.each([
      ['a > b', (a, b) => a > b],
      ['a >= b', (a, b) => a >= b],
      ['a < b ? -1 : a > b', (a, b) => (a < b ? -1 : a > b)],
      ['a - b', (a, b) => a - b],
    ])('the comparer %s sorts stably, with undefined first', (_, comparer) => {
      const key = fc.option(fc.nat(5), { nil: undefined });
      const sorts = (keys) => {
        const positions = upTo(keys.length).sort((i, j) => (keys[i] ?? -1) - (keys[j] ?? -1));
        return expectOrder(keys, positions, comparer);
      };
      return fc.assert(fc.asyncProperty(fc.array(key, { maxLength: 70, size: 'max' }), sorts), fuzzing(25));
    });

    test('a comparer that places undefined itself is obeyed', () =>
      expectOrder([2, undefined, 1], [2, 0, 1], (a, b) => (a ?? 99) - (b ?? 99)));
  });

  describe('sums', () => {
    test.each([Decimal, Big, StrictBig])('amounts are added exactly, by their own plus (%#)', async (Kind) => {
      const amounts = [null, new Kind('0.1'), undefined, new Kind('0.2')];
      const totals = [await start(amounts).sum(), await start([1, 3]).sum((i) => amounts[i])];
      expect(totals[0]).toBeInstanceOf(Kind);
      expect(texts([...totals, amounts[1]])).toEqual(['0.3', '0.3', '0.1']);
      expect(await start(amounts).take(1).sum()).toBe(0);
    });

    test('the 0 of an empty sum is added to amounts and bigints', async () => {
      const totals = start([[null], decimals('0.1'), [], decimals('0.2')]).select((group) => from(group).sum());
      expect(texts([await totals.sum(), await totals.summarize(sum())])).toEqual(['0.3', '0.3']);
      expect(await start([0, 1n, 0, 2n]).sum()).toBe(3n);
    });

    test('a sum of Decimal128 names a selector that works', async () => {
      const prices = start([decimal128('0.1'), null, decimal128('0.2')]);
      await failureOf(() => prices.sum()).toThrow('(d) => d && new Decimal(String(d))');
      expect(String(await prices.sum((d) => d && new Decimal(String(d))))).toBe('0.3');
    });

    test.each([
      ['sum', [new Decimal(1), 1], 'cannot add 1 to Decimal'],
      ['sum', [1n, new Decimal(1)], 'cannot add Decimal to 1n'],
      ['sum', [new Decimal(1), new Big(1)], 'cannot add Big to Decimal'],
      ['sum', ['12.50'], "not '12.50'"],
      ['sum', [1, 2].map(classWith({ plus() {} })), 'must be an amount, not undefined'],
      ['average', decimals(1), 'sum() by their count()'],
      ['average', [1n], 'sum() by their count()'],
    ])('%s refuses %p, and does not advise Number', async (method, values, message) => {
      const run = () => start(values)[method]();
      await failureOf(run).toThrow(TypeError);
      await failureOf(run).toThrow(message);
      await failureOf(run).not.toThrow('Number');
    });
  });
});

test.each([
  ...Object.entries(VALUES),
  ['Decimal NaN', () => new Decimal(NaN)],
  ['invalid Day.js', () => dayjs('unreadable')],
])('unequal values of %s hash apart, so their table takes linear time', (_, make) => {
  expect(new Set(upTo(300).map((n) => valueHash(make(n)))).size).toBe(300);
});

test('equalBy refuses what is no sync function', () => {
  expect(() => equalBy('id')).toThrow("equalBy: the key must be a function, not 'id'.");
  expect(() => equalBy(async (row) => row.id)).toThrow(TypeError);
});

test('byIdentity is known in another copy of the library, and not once its equals is replaced', () => {
  jest.isolateModules(() => {
    const other = jest.requireActual('../../src/base/values/comparers').byIdentity;
    expect([other === byIdentity, isByIdentity(other)]).toEqual([false, true]);
  });
  expect([ignoreCase, { ...byIdentity, equals: () => true }].some(isByIdentity)).toBe(false);
});

test.each([
  ['first', false, [null, undefined, 'a', 'b']],
  ['first', true, [null, undefined, 'b', 'a']],
  ['last', false, ['a', 'b', null, undefined]],
  ['last', true, ['b', 'a', null, undefined]],
])('nulls go %s when descending is %s, and the comparer never sees them', (nulls, descending, expected) => {
  for (const comparer of [undefined, (a, b) => a.charCodeAt(0) - b.charCodeAt(0)]) {
    const order = new KeyOrder('orderBy', comparer, descending, nulls);
    const rows = ['b', null, 'a', undefined].map((key) => [order.prepare(key)]);
    expect(rows.sort(([a], [b]) => order.compare(a, b)).flat()).toEqual(expected);
  }
});

test('rank with a - b ties NaN with undefined, below the numbers', () => {
  const rows = [2, NaN, 1, undefined, 2].map((n) => ({ n }));
  const ranked = from(rows).annotate({
    place: rank(
      (row) => row.n,
      'asc',
      (a, b) => a - b,
    ),
  });
  expect(ranked.select((row) => row.place).toArray()).toEqual([4, 1, 3, 1, 4]);
});

test('amounts of two classes from one factory are not added', () => {
  const currency = (code) =>
    class Money {
      constructor(readonly amount) {}
      plus = (other) => new Money(this.amount + other.amount);
      toString() {
        return `${this.amount} ${code}`;
      }
    };
  const [Dollars, Euros] = [currency('USD'), currency('EUR')];
  expect(String(from([new Dollars(1), new Dollars(2)]).sum())).toBe('3 USD');
  expect(() => from([new Dollars(1), new Euros(2)]).sum()).toThrow('sum: cannot add Money to Money');
});
