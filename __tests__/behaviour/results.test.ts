import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { empty, from, fromAsync, of, QueryError, range, RingBuffer } from '../../src';
import { fuzzing } from '../support/fuzz';
import { counted, probe, thrownBy } from '../support/probe';

test("a callback's arity decides whether it gets an index", () => {
  for (const name of [
    'where',
    'select',
    'tap',
    'takeWhile',
    'skipWhile',
    'skipLastWhile',
    'selectMany',
    'all',
    'count',
    'forEach',
    'partition',
  ]) {
    for (const query of [of('x', 'a', 'b').skip(1), of('x', 'a', 'b').skip(1).unoptimized()]) {
      const seen = [];
      const unary = Object.defineProperty((...args) => (seen.push(args), 'y'), 'length', { value: 1 });
      for (const callback of [unary, (...args) => (seen.push(args), 'y')]) query[name](callback)?.toArray?.();
      expect([name, seen]).toEqual([name, [['a'], ['b'], ['a', 0], ['b', 1]]]);
    }
  }
  expect(of('10', '10').select(Number).toArray()).toEqual([10, 10]);
});

test('an async predicate, key selector or comparer names fromAsync', () => {
  const slow = async () => 1;
  const calls = [
    'where',
    'takeWhile',
    'skipWhile',
    'orderBy',
    'order',
    'groupBy',
    'distinctBy',
    'countBy',
    'first',
    'any',
    'all',
    'count',
    'minBy',
    'toMap',
    'sum',
  ];
  for (const name of calls) expect(() => of(1)[name](slow)).toThrow(new RegExp(`^${name}: .*fromAsync`));
  expect(() => of(1).distinct({ equals: slow, hash: () => 1 })).toThrow('fromAsync');
  expect(of(1).select(slow).first()).toBeInstanceOf(Promise);
});

test('no operator allocates by its argument', () => {
  const huge = 2 ** 40;
  const query = from(() => [3, 1, 2]);
  expect(query.takeLast(huge).toArray()).toEqual([3, 1, 2]);
  expect(query.order().take(huge).toArray()).toEqual([1, 2, 3]);
  expect(
    [query.skipLast(huge), query.window(huge), query.chunk(huge), query.pad(huge, 0).take(4)].map(
      (q) => q.toArray().length,
    ),
  ).toEqual([0, 0, 1, 4]);
});

test('chunks, windows and arrays share no storage', () => {
  for (const name of ['chunk', 'window']) {
    const seen = range(1, 4)
      [name](2)
      .select((part) => part.splice(0, 2, 0, 0))
      .toArray();
    expect(seen).toEqual(
      name === 'chunk'
        ? [
            [1, 2],
            [3, 4],
          ]
        : [
            [1, 2],
            [2, 3],
            [3, 4],
          ],
    );
  }
  const group = of(1, 2)
    .groupBy(() => 0)
    .first();
  const cached = of(2, 1).memoize();
  for (const query of [group, cached, cached.order(), cached.materialize()]) {
    query.toArray().length = 0;
    query.reverse().toArray().length = 0;
    expect(query.toArray()).toHaveLength(2);
  }
});

describe.each([
  ['an array', from],
  ['an iterator', (items) => from(items.values())],
])('aggregates over %s', (_, start) => {
  test('skip null and undefined', () => {
    const run = (name) => start([null, 4, undefined, 1, 4])[name]();
    expect(['sum', 'average', 'min', 'max'].map(run)).toEqual([9, 3, 1, 4]);
    expect([
      start([]).sum(),
      start([1n, null, 2n]).sum(),
      start([1, NaN]).sum(),
      start([1, NaN]).min(),
      start([NaN, 1]).max(),
    ]).toEqual([0, 3n, NaN, NaN, 1]);
  });

  test('refuse what is not a number, and show it', () => {
    expect(() => start([1, '012']).sum()).toThrow(/^sum: each value must be a number.* not '012'\. Convert it/);
    expect(() => start([true]).average()).toThrow('average: each value must be a number, not true');
    expect(() => start([1n]).average()).toThrow('1n');
    expect(() => start([1n, 1]).sum()).toThrow('cannot add 1 to 1n');
  });
});

test('aggregates read typed arrays', () => {
  const query = from(Float64Array.of(2, -1, 5));
  expect([query.sum(), query.average(), query.min(), query.max(), query.concat(query).sum()]).toEqual([
    6, 2, -1, 5, 12,
  ]);
});

test.each([
  ...['first', 'last', 'single', 'average', 'min', 'max'].map((name) => [name, empty(), [], 'NO_ELEMENTS']),
  ...['minBy', 'maxBy', 'first'].map((name) => [name, of(1), [() => null], 'NO_ELEMENTS']),
  ['aggregate', empty(), [Math.max], 'NO_ELEMENTS'],
  ['elementAt', of(1), [-2], 'OUT_OF_RANGE'],
  ['single', of(1, 2), [], 'MORE_THAN_ONE'],
  ['singleOrDefault', of(1, 2), [], 'MORE_THAN_ONE'],
])('%s fails with a code, its name and a mend', (name, query, args, code) => {
  const error = thrownBy(() => query[name](...args));
  expect(error).toBeInstanceOf(QueryError);
  expect(error).toMatchObject({
    name: 'QueryError',
    code,
    message: expect.stringMatching(new RegExp(`^${name}: .*\\. To allow that `)),
  });
});

test.each([undefined, null, 0, '', false, NaN])('%p is an ordinary element, seed and default', (value) => {
  expect([
    of(value).first(),
    of(1, value).lastOrDefault(9),
    empty().singleOrDefault(value),
    empty().firstOrDefault(() => true, value),
  ]).toEqual([value, value, value, value]);
  expect([of(1).aggregate(value, (seed) => seed), of(value, 1).aggregate((first) => first)]).toEqual([value, value]);
});

test('ofType and cast take classes and typeof names', () => {
  class Animal {}
  class Dog extends Animal {}
  const [dog, date] = [new Dog(), new Date()];
  const mixed = of(1, 'a', null, undefined, dog, [2], date);
  expect([Animal, 'object', String, Array, Date, 'undefined'].map((type) => mixed.ofType(type).toArray())).toEqual([
    [dog],
    [dog, [2], date],
    ['a'],
    [[2]],
    [date],
    [undefined],
  ]);
  expect(thrownBy(() => of(1, 'a').cast('number').count())).toMatchObject({
    code: 'INVALID_CAST',
    message: expect.stringContaining("'a' is not of type number"),
  });
  expect(of(1, 'a').cast('number').first()).toBe(1);
});

test('ofType knows each typeof name, and the arrays and dates of another realm', () => {
  const foreign = runInNewContext('[[], new Date()]');
  const values = ['a', 1, 1n, true, Symbol(), Math.abs, ...foreign];
  const types = ['string', 'number', 'bigint', 'boolean', 'symbol', 'function', Array, Date];
  expect(types.map((type) => values.indexOf(from(values).ofType(type).single()))).toEqual([...types.keys()]);
});

test("cast's error names the class", () => {
  expect(() => of(1).cast(Map).toArray()).toThrow('cast: 1 is not of type Map. To drop such elements use ofType().');
});

describe.each([
  ['optimized', of],
  ['as written', (...elements) => of(...elements).unoptimized()],
])('%s', (_, start) => {
  test('intersectBy keeps the first element of each key', () => {
    expect(
      start('ab', 'c', 'de', 'fgh')
        .intersectBy([1, 2], (word) => word.length)
        .toArray(),
    ).toEqual(['ab', 'c']);
  });

  test("groupAdjacent's element selector counts through all the groups", () => {
    const groups = start('a', 'a', 'b').groupAdjacent(String, (_, i) => i);
    expect(groups.select((group) => group.toArray()).toArray()).toEqual([[0, 1], [2]]);
  });

  test("distinctUntilChanged's comparer sees nothing but keys", () => {
    const seen = new Set();
    const equals = (a, b) => (seen.add(a).add(b), a === b);
    expect(start(1, 1, 2).distinctUntilChanged({ equals, hash: Number }).toArray()).toEqual([1, 2]);
    expect(seen).toEqual(new Set([1, 2]));
  });
});

test.each([from, fromAsync])('sequenceEqual tells a missing element from an undefined one (%#)', async (start) => {
  expect(await start([1].values()).sequenceEqual([1, undefined])).toBe(false);
  expect(await start([1, undefined].values()).sequenceEqual([1])).toBe(false);
});

describe('memoize', () => {
  test('serves readers that take turns from one pass', () => {
    const f = counted();
    const cached = range(0, 3).select(f).memoize();
    expect(cached.zip(cached.skip(1)).toArray()).toEqual([
      [0, 1],
      [1, 2],
    ]);
    expect([f.calls, cached.tryGetCount()]).toEqual([3, 3]);
  });

  test('replays an error after the elements before it', () => {
    const source = probe([1, 2, 3], { failAt: 2 });
    const cached = from(source.sync).memoize();
    expect([thrownBy(() => cached.count()), thrownBy(() => cached.count())]).toEqual([source.error, source.error]);
    expect([cached.take(2).toArray(), source.counts.opened]).toEqual([[1, 2], 1]);
  });

  test('may be read by its own source, as far as it is cached', () => {
    const isPrime = (n) => primes.takeWhile((p) => p * p <= n).all((p) => n % p > 0);
    const primes = of(2).concat(range(3, Infinity).where(isPrime)).memoize();
    expect(primes.elementAt(24)).toBe(97);
    const circular = of(1, 2)
      .select(() => circular.count())
      .memoize();
    expect(() => circular.toArray()).toThrow('memoize: its own source');
  });

  test('keeps nothing of a pull during which it was disposed', () => {
    const cached = from({
      [Symbol.iterator]: () => ({ next: () => (cached.dispose(), { done: true }) }),
    }).memoize();
    expect(() => cached.toArray()).toThrow('memoize: the cache was disposed. Use memoize() again.');
    expect(cached.tryGetCount()).toBeUndefined();
  });

  test('closes its source once when it is disposed', () => {
    const source = probe([1, 2]);
    const cached = from(source.sync).memoize();
    cached.first();
    cached[Symbol.dispose]();
    cached.dispose();
    expect([source.counts.closed, thrownBy(() => cached.first()).code]).toEqual([1, 'DISPOSED']);
  });
});

describe('RingBuffer', () => {
  test('does what a bounded array does', () => {
    const action = fc.constantFrom('push', 'push', 'push', 'shift', 'pop');
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 9 }),
        fc.array(action, { maxLength: 60, size: 'max' }),
        (capacity, actions) => {
          const ring = new RingBuffer(capacity);
          const array = [];
          actions.forEach((name, i) => {
            if (name !== 'push') expect(ring[name]()).toBe(array[name]());
            else if ((ring.push(i), array.push(i)) > capacity) array.shift();
            expect([[...ring], ring.length, ring.at(i - 5), ring.at(-1)]).toEqual([
              array,
              array.length,
              array.at(i - 5),
              array.at(-1),
            ]);
          });
        },
      ),
      fuzzing(200),
    );
  });

  test.each([0, 1.5, NaN, '3', undefined])('refuses a capacity of %p', (capacity) => {
    expect(() => new RingBuffer(capacity)).toThrow('RingBuffer: capacity must be');
    expect(() => new RingBuffer(capacity)).toThrow(typeof capacity === 'number' ? RangeError : TypeError);
  });

  test('reuses its slots, and starts afresh when cleared', () => {
    const ring = new RingBuffer(3);
    range(0, 20).forEach((n) => ring.push(n));
    expect(ring['slots']).toHaveLength(3);
    ring.clear();
    expect([ring.length, ring['slots']]).toEqual([0, []]);
    ring.push('a');
    expect([...ring]).toEqual(['a']);
  });
});

test('a stop inside nested inner sequences ends all of them, and an aggregate reads all of them', () => {
  const source = probe([
    [
      [1, 2],
      [3, 4],
    ],
    [[5]],
  ]);
  const flat = from(source.sync)
    .selectMany((rows) => rows)
    .selectMany((row) => row);
  expect([[...flat.take(3)], source.counts.pulled]).toEqual([[1, 2, 3], 1]);
  expect([flat.sum(), flat.max()]).toEqual([15, 5]);
});

test('a slice that must be empty opens nothing', () => {
  const source = probe([1, 2, 3]);
  expect(
    [
      [2, 2],
      [2, 1],
      [-1, -1],
      [-1, -2],
      [-1, 0],
    ].flatMap((bounds) =>
      from(source.sync)
        .slice(...bounds)
        .toArray(),
    ),
  ).toEqual([]);
  expect(source.counts.opened).toBe(0);
});
