import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { byIdentity, from, ignoreCase, of, range } from '../../src';
import { identityHash, valueHash } from '../../src/base/values/hash';
import { fuzzing } from '../support/fuzz';
import { counted, thrownBy } from '../support/probe';

const same = (x) => x;

/** Whether two values are one key, as each operator that compares sees it. */
const JUDGES = {
  contains: (a, b, ...rule) => of(a).contains(b, ...rule),
  indexOf: (a, b, ...rule) => of(a).indexOf(b, ...rule) === 0,
  sequenceEqual: (a, b, ...rule) => of(a).sequenceEqual([b], ...rule),
  distinct: (a, b, ...rule) =>
    of(a, b)
      .distinct(...rule)
      .count() === 1,
  distinctUntilChanged: (a, b, ...rule) =>
    of(a, b)
      .distinctUntilChanged(...rule)
      .count() === 1,
  unionBy: (a, b, ...rule) =>
    of(a)
      .unionBy([b], same, ...rule)
      .count() === 1,
  intersect: (a, b, ...rule) =>
    of(a)
      .intersect([b], ...rule)
      .any(),
  exceptBy: (a, b, ...rule) =>
    !of(a)
      .exceptBy([b], same, ...rule)
      .any(),
  whereIn: (a, b, ...rule) =>
    of(a)
      .whereIn([b], ...rule)
      .any(),
  groupBy: (a, b, ...rule) =>
    of(a, b)
      .groupBy(same, ...rule)
      .count() === 1,
  groupAdjacent: (a, b, ...rule) =>
    of(a, b)
      .groupAdjacent(same, same, ...rule)
      .count() === 1,
  countBy: (a, b, ...rule) =>
    of(a, b)
      .countBy(same, ...rule)
      .count() === 1,
  aggregateBy: (a, b, ...rule) =>
    of(a, b)
      .aggregateBy(same, 0, same, ...rule)
      .count() === 1,
  toLookup: (a, b, ...rule) =>
    of(a)
      .toLookup(same, ...rule)
      .has(b),
  join: (a, b, ...rule) =>
    of(a)
      .join([b], same, same, ...rule)
      .any(),
};

const dissenters = (expected, ...args) => Object.keys(JUDGES).filter((name) => JUDGES[name](...args) !== expected);

function cyclic(...values) {
  const nodes = values.map((value) => ({ value }));
  nodes.forEach((node, i) => (node.next = nodes[(i + 1) % nodes.length]));
  return nodes[0];
}

function nested(depth, leaf) {
  return range(0, depth).aggregate(leaf, (inner, i) => (i % 2 ? [inner] : { inner }));
}

function doubling(depth) {
  return range(0, depth).aggregate(1, (part) => [part, part]);
}

class Point {
  x = 1;
}

test.each([
  ['NaN', NaN, NaN],
  ['the two zeros', 0, -0],
  ['the two zeros in a record', { a: 0 }, { a: -0 }],
  ['NaN in a record', { a: NaN }, { a: NaN }],
  ['bigints', [1n], [1n]],
  ['arrays', [1, [2]], [1, [2]]],
  ['a hole and undefined', new Array(1), [undefined]],
  ['records in any key order', { a: 1, b: 'x' }, { b: 'x', a: 1 }],
  ['a record without a prototype', Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  ['Dates', new Date(5), new Date(5)],
  ['invalid Dates', new Date(NaN), new Date('x')],
  ['another realm', runInNewContext('({ a: [new Date(5)] })'), { a: [new Date(5)] }],
  ['cycles that unroll alike', cyclic(1), cyclic(1, 1)],
  ['20,000 levels', nested(2e4, 1), nested(2e4, 1)],
  ['parts that are shared 2^60 times', doubling(60), doubling(60)],
  ['awkward field names', JSON.parse('{"__proto__":1,"constructor":2}'), JSON.parse('{"constructor":2,"__proto__":1}')],
])('equal: %s', (_, a, b) => expect(dissenters(true, a, b)).toEqual([]));

test.each([
  ['a number and its text', 1, '1'],
  ['a number and a bigint', [1], [1n]],
  ['false and 0', false, 0],
  ['swapped fields', { a: 1, b: 2 }, { a: 2, b: 1 }],
  ['a missing field and undefined', { a: undefined }, {}],
  ['other undefined fields', { a: undefined }, { b: undefined }],
  ['an array and a record', [1], { 0: 1 }],
  ['a Date and its time', new Date(5), 5],
  ['instances', new Point(), new Point()],
  ['Maps', new Map(), new Map()],
  ['symbols', [Symbol('a')], [Symbol('a')]],
  ['cycles that differ', cyclic(1, 1, 1, 1, 2), cyclic(1)],
  ['the last of 20,000 levels', nested(2e4, 1), nested(2e4, 2)],
])('unequal: %s', (_, a, b) => expect(dissenters(false, a, b)).toEqual([]));

test('every operator agrees on random values', () => {
  const value = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(0, 1, '1'),
      fc.array(tie('any'), { maxLength: 1 }),
      fc.dictionary(fc.constantFrom('a', 'b'), tie('any')),
    ),
  })).any;
  const spelled = (v) => JSON.stringify(v, ['a', 'b']);
  fc.assert(
    fc.property(fc.array(value, { maxLength: 30, size: 'max' }), (values) => {
      expect(
        from(values)
          .distinct()
          .select((v) => spelled(v))
          .toArray(),
      ).toEqual([...new Set(values.map((v) => spelled(v)))]);
      if (values.length > 1)
        expect(dissenters(spelled(values[0]) === spelled(values[1]), values[0], values[1])).toEqual([]);
    }),
    fuzzing(300),
  );
});

test('a comparison stops at the first difference', () => {
  const unread = { enumerable: true, get: () => expect('this field').toBe('unread') };
  expect(of(Object.defineProperty({ a: 1 }, 'b', unread)).contains({ a: 2, b: 1 })).toBe(false);
  expect(of(Object.defineProperty([1], 1, unread)).contains([2, 1])).toBe(false);
});

test('a hash that is missing counts as 0', () => {
  expect(dissenters(true, 0, '', { equals: (a, b) => (a || '') === (b || ''), hash: (s) => s.length })).toEqual([]);
});

test('every operator takes a comparer', () => {
  const key = {};
  expect(dissenters(true, 'Straße', 'STRASSE', ignoreCase)).toEqual([]);
  expect(dissenters(false, {}, {}, byIdentity)).toEqual([]);
  expect(dissenters(true, key, key, byIdentity)).toEqual([]);
  expect(dissenters(true, 1, 11, { equals: (a, b) => a % 10 === b % 10, hash: () => 0 })).toEqual([]);
  expect(dissenters(false, 1, 2, { equals: (a, b) => a % 10 === b % 10, hash: () => 0 })).toEqual([]);
});

test.each([
  ['two fields', 1e5, (i) => ({ a: i % 1000, b: Math.floor(i / 1000) })],
  ['a pair', 1e5, (i) => [i % 300, Math.floor(i / 300)]],
  ['a float', 1e5, (i) => ({ a: 1 + i * Number.EPSILON })],
  ['a large integer', 1e5, (i) => [i * 2 ** 32]],
  ['the end of a long string', 2e4, (i) => ['x'.repeat(500) + i]],
  ['a few levels down', 2e4, (i) => nested(8, i)],
  ['a field name', 2e4, (i) => ({ [`field${i}`]: 1 })],
  ['a Date', 1e5, (i) => new Date(i * 1000)],
  ['an instance', 1e5, () => [new Point()]],
])('keys that differ in %s hash apart, so their table takes linear time', (_, count, key) => {
  const hashes = range(0, count).select((i) => valueHash(key(i)));
  expect(hashes.toSet().size).toBeGreaterThan(count * 0.99);
});

test('a null or undefined key joins nothing, and groups like any other', () => {
  const keys = [null, undefined];
  expect(from(keys).join(keys, same, same).count()).toBe(0);
  expect(from(keys).fullJoin(keys, same, same).count()).toBe(4);
  expect(from(keys).concat(keys).countBy(same).toArray()).toEqual([
    [null, 2],
    [undefined, 2],
  ]);
});

test("a join's comparer never sees a null or undefined key", () => {
  const keys = [null, 'a', undefined];
  const byLength = { equals: (a, b) => a.length === b.length, hash: (key) => key.length };
  expect(from(keys).join(keys, same, same, undefined, byLength).toArray()).toEqual([['a', 'a']]);
});

test('toMap and toSet keep the native rule', () => {
  expect([of([1], [1]).toSet().size, of([1], [1]).toMap(same).size]).toEqual([2, 2]);
});

test('toMap and toObject name a duplicate key', () => {
  expect(thrownBy(() => of('a', 'a').toMap(same))).toMatchObject({
    code: 'DUPLICATE_KEY',
    message: expect.stringContaining("'a'"),
  });
  expect(thrownBy(() => of(1, '1').toObject(same))).toMatchObject({
    code: 'DUPLICATE_KEY',
    message: expect.stringContaining("'1'"),
  });
});

test('names from Object.prototype are ordinary keys', () => {
  const names = ['__proto__', 'constructor', 'toString'];
  expect(Object.entries(from(names).toObject(same, () => 1))).toEqual(names.map((name) => [name, 1]));
  expect(from(names).countBy(same).toArray()).toEqual(names.map((name) => [name, 1]));
});

test('a lookup is a query over its groups', () => {
  const lookup = of(1, 2, 3).toLookup(
    (n) => [n % 2],
    (n) => n * 10,
  );
  expect([lookup.size, lookup.get([1]).toArray(), lookup.get([2]).count(), lookup.has([2])]).toEqual([
    2,
    [10, 30],
    0,
    false,
  ]);
  expect(JSON.parse(JSON.stringify(lookup))).toEqual([
    { key: [1], items: [10, 30] },
    { key: [0], items: [20] },
  ]);
});

test('byIdentity gives objects no number, whose table would stall on millions', () => {
  const before = identityHash({});
  const key = counted();
  expect(of({}, {}).concat([{}]).distinct(byIdentity).groupBy(key, byIdentity).count()).toBe(3);
  expect(identityHash({})).toBe(before + 1);
});
