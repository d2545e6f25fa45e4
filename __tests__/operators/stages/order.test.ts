import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { from, of, range } from '../../../src';
import { compare, sorted } from '../../differential/model';
import { fuzzing } from '../../support/fuzz';
import { counted, seeded, thrownBy } from '../../support/probe';

test('the default order is total', () => {
  const money = { valueOf: () => 2.5 };
  const ordered = [
    null,
    false,
    true,
    NaN,
    -Infinity,
    -1n,
    0,
    2,
    money,
    3n,
    Infinity,
    new Date(NaN),
    new Date(-1),
    runInNewContext('new Date(0)'),
    '',
    '10',
    '9',
    'Z',
    'a',
    '😀',
    '\uffff',
    [],
    [null],
    [1],
    [1, 0],
    ['a'],
    [[]],
  ];
  for (let seed = 0; seed < 20; seed++) {
    const mixed = from(ordered).shuffle(seeded(seed)).materialize();
    expect(mixed.order().toArray()).toEqual(ordered);
    expect(mixed.orderDescending().toArray()).toEqual(ordered.toReversed());
    expect([mixed.min(), mixed.max()]).toEqual([false, [[]]]);
  }
  expect(of(undefined, null, undefined, 0, -0, 0n).order().toArray()).toEqual([undefined, null, undefined, 0, -0, 0n]);
});

test.each([[{}], [Symbol('key')], [() => {}], [[{}]], [new Map()]])('a key of %p asks for a comparer', (key) => {
  for (const run of [
    (q) => q.order().toArray(),
    (q) => q.order().first(),
    (q) => q.max(),
    (q) => q.mergeSorted([]).toArray(),
  ]) {
    expect(thrownBy(() => run(of(key, key)))).toMatchObject({
      name: 'TypeError',
      message: expect.stringContaining('Pass a comparer'),
    });
  }
});

test('a comparer from Intl fits, in both directions', () => {
  const { compare } = new Intl.Collator('en', { numeric: true });
  expect(
    of('a10', 'B', 'a9')
      .orderBy((s) => s, compare)
      .toArray(),
  ).toEqual(['a9', 'a10', 'B']);
  expect(
    of('a10', 'B', 'a9')
      .orderBy((s) => s, 'desc', compare)
      .toArray(),
  ).toEqual(['B', 'a10', 'a9']);
  expect(of('a10', 'a9').max(undefined, compare)).toBe('a10');
});

test('a comparer, and not the numbers, decides what a bounded sort keeps', () => {
  const backwards = (a, b) => b - a;
  const query = of(1, 2, 3, 0, 4).order(backwards);
  expect([query.first(), query.last(), query.min(undefined, backwards)]).toEqual([4, 0, 4]);
});

test('a comparer decides where null goes among many ties', () => {
  const cycle = [1, null, -1];
  const sortedKeys = range(0, 300)
    .select((i) => cycle[i % 3])
    .orderBy(() => 0)
    .thenBy(
      (key) => key,
      (a, b) => (a ?? 0) - (b ?? 0),
    );
  expect(sortedKeys.toArray()).toEqual([-1, null, 1].flatMap((key) => new Array(100).fill(key)));
});

test('a key is computed once for each element, with no index', () => {
  const key = jest.fn((...args) => args[0] % 7);
  const valueOf = counted(() => 1);
  range(0, 500)
    .orderBy(key)
    .thenBy(() => ({ valueOf }))
    .toArray();
  expect(key.mock.calls).toEqual(
    range(0, 500)
      .select((n) => [n])
      .toArray(),
  );
  expect(valueOf.calls).toBe(500);
});

test('large sorts, whole and in part, give what a stable comparison sort gives', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\0', '\uffff', 'é'), maxLength: 6 });
  const number = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.double(),
    fc.constantFrom(-0, NaN, 1 + 2 ** -40, -1 - 2 ** -40),
  );
  const pools = [
    number,
    text,
    text.map((tail) => `a long shared prefix${tail}`),
    fc.oneof(number, text, fc.constant(null)),
  ];
  const column = fc.record({
    pool: fc.oneof(...pools.map((key) => fc.array(key, { minLength: 1, maxLength: 12 }))),
    sign: fc.constantFrom(1, -1),
    comparer: fc.constantFrom(undefined, undefined, undefined, (a, b) => compare(b, a)),
  });
  fc.assert(
    fc.property(
      fc.array(column, { minLength: 1, maxLength: 3 }),
      fc.nat(500),
      fc.nat(80),
      fc.nat(),
      (columns, count, k, seed) => {
        const random = seeded(seed);
        const rows = Array.from({ length: count }, () =>
          columns.map(({ pool }) => pool[Math.floor(random() * pool.length)]),
        );
        const query = columns.reduce(
          (q, { sign, comparer }, i) =>
            q[i ? 'thenBy' : 'orderBy']((id) => rows[id][i], sign > 0 ? 'asc' : 'desc', comparer),
          range(0, count),
        );
        const keys = columns.map(({ sign, comparer }, i) => [(id) => rows[id][i], comparer ? -sign : sign]);
        const expected = sorted([...rows.keys()], ...keys);
        expect(query.toArray()).toEqual(expected);
        expect([...query]).toEqual(expected);
        expect(query.take(k).toArray()).toEqual(expected.slice(0, k));
        expect(query.takeLast(k).toArray()).toEqual(expected.slice(Math.max(0, count - k)));
      },
    ),
    fuzzing(300),
  );
});

test('min and max of an array give the first value of a stable sort, whatever stands between its numbers', () => {
  const odd = fc.constantFrom(NaN, 0, -0, 0n, 2n, Infinity, -Infinity, null, undefined, 'a', true);
  const values = fc.array(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double(), odd), { maxLength: 12 });
  fc.assert(
    fc.property(values, (items) => {
      const present = from(items).where((item) => item !== null && item !== undefined);
      const first = (sorting) => [...sorting.unoptimized(), 'none'][0];
      const expected = [first(present.order()), first(present.orderDescending())];
      expect([from(items).minOrDefault('none'), from(items).maxOrDefault('none')]).toEqual(expected);
    }),
    fuzzing(1000),
  );
});

test('a short sort by one number keeps ties in their order, in both directions', () => {
  const keys = fc.array(fc.constantFrom(0, -0, 1, -1, 0.5, Infinity, -Infinity), { maxLength: 70 });
  fc.assert(
    fc.property(keys, fc.constantFrom(1, -1), (numbers, sign) => {
      const key = (id) => numbers[id];
      const query = range(0, numbers.length).orderBy(key, sign > 0 ? 'asc' : 'desc');
      expect(query.toArray()).toEqual(sorted([...numbers.keys()], [key, sign]));
    }),
    fuzzing(200),
  );
});

test('shuffle makes every order about as often as any other', () => {
  const query = of(1, 2, 3).shuffle(seeded(3));
  const counts = range(0, 6000)
    .countBy(() => query.toArray())
    .select(([, count]) => count)
    .toArray();
  expect(counts).toHaveLength(6);
  expect(counts.filter((count) => Math.abs(count - 1000) > 120)).toEqual([]);
});

test('mergeSorted is lazy and stable', () => {
  const tagged = (tag, step) => range(0, Infinity, step).select((n) => [n, tag]);
  const merged = tagged('a', 2).mergeSorted([tagged('b', 1)], ([x], [y]) => x - y);
  expect(merged.take(5).toDelimitedString(' ', (row) => row.join(''))).toBe('0a 0b 1b 2a 2b');
});

test.each([[[2, 3]], [new Set([[2]])]])('mergeSorted refuses %p, which is no array of sources', (others) => {
  expect(() => of(1).mergeSorted(others)).toThrow('mergeSorted: others must be an array of sources');
});

test('many strings that differ only in trailing zeros sort by length', () => {
  const words = range(0, 400)
    .select((i) => `ab${'\0'.repeat((i * 7) % 5)}`)
    .toArray();
  expect(from(words).order().toArray()).toEqual(words.toSorted());
  expect(from(words).orderDescending().toArray()).toEqual(words.toSorted().reverse());
});

test('a record for a key is told to be a tuple', () => {
  expect(() =>
    from([1, 2])
      .orderBy((n) => ({ n }))
      .toArray(),
  ).toThrow('make the key a tuple');
});
