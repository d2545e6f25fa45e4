import { from, fromAsync, of, range } from '../../src';
import { lead } from '../../src/addons/aggregators';
import { counted, numbers, probe, seeded, watchedArray } from '../support/probe';

const N = 10_000;
const a = numbers(N);
const random = seeded(1);
const shuffled = a.map(() => Math.floor(random() * N));
const ascending = shuffled.toSorted((x, y) => x - y);
const isEven = (n) => n % 2 === 0;

function countedComparer() {
  const compare = (x, y) => (compare.calls++, x - y);
  compare.calls = 0;
  return compare;
}

describe('a count needs no callback and no iteration', () => {
  const sized = {
    size: N,
    [Symbol.iterator]() {
      throw new Error('It was iterated.');
    },
  };
  const stages = [
    ['alone', (q) => q, N],
    ['skip', (q) => q.skip(10), N - 10],
    ['take', (q) => q.take(10), 10],
    ['slice', (q) => q.slice(-20, -5), 15],
    ['reverse', (q) => q.reverse(), N],
    ['concat', (q) => q.concat(q), 2 * N],
    ['append', (q) => q.append(1), N + 1],
    ['zip', (q) => q.zip([1, 2, 3]), 3],
    ['zipLongest', (q) => q.zipLongest([1, 2, 3]), N],
    ['chunk', (q) => q.chunk(3), 3334],
    ['window', (q) => q.window(3), N - 2],
    ['pairwise', (q) => q.pairwise(), N - 1],
    ['mergeSorted', (q) => q.mergeSorted([q]), 2 * N],
    ['orderBy', (q, f) => q.orderBy(f).thenBy(f), N],
  ];
  describe.each([
    ['array', a],
    ['Set', new Set(a)],
    ['Map', new Map(a.entries())],
    ['sized', sized],
  ])('%s', (_, source) => {
    test.each(stages)('%s', (_, stage, count) => {
      const f = counted();
      const query = stage(from(source).select(f), f);
      expect([query.count(), query.tryGetCount(), query.any(), query.exactly(count)]).toEqual([
        count,
        count,
        true,
        true,
      ]);
      expect([query.atLeast(count + 1), query.atMost(count), query.countBetween(0, count - 1)]).toEqual([
        false,
        true,
        false,
      ]);
      expect(f.calls).toBe(0);
    });
  });
});

test('a count keeps a stage that reads ahead, where an early stop would hide what it reads', async () => {
  const ahead = { next: lead((x) => x) };
  expect(() => of(1, 'x').cast('number').annotate(ahead).any()).toThrow('cast');
  const f = counted();
  expect([await fromAsync([1, 2, 3]).select(f).annotate(ahead).any(), f.calls]).toEqual([true, 2]);
});

test('the count of a filter skips later projections and sorts', () => {
  const f = counted();
  expect(from(a).where(isEven).select(f).orderBy(f).skip(1).count()).toBe(N / 2 - 1);
  expect(f.calls).toBe(0);
});

test.each([
  ['alone', (q) => q, a],
  ['skip', (q) => q.skip(10), a.slice(10)],
  ['take', (q) => q.take(100), a.slice(0, 100)],
  ['reverse', (q) => q.reverse(), a.toReversed()],
  ['concat', (q) => q.take(3).concat(q), [0, 1, 2, ...a]],
  ['takeEvery', (q) => q.takeEvery(2), a.filter(isEven)],
  ['zip', (q) => q.zip(a.slice(1)), a.slice(1).map((n) => [n - 1, n])],
  [
    'all of them',
    (q) => q.skip(1).reverse().concat(q).takeEvery(2),
    [...a.slice(1).reverse(), ...a].filter((_, i) => isEven(i)),
  ],
])('last and elementAt call a selector once: %s', (_, stage, expected) => {
  const f = counted();
  const query = stage(from(a).select(f));
  expect([query.last(), query.elementAt(50), query.elementAt(-3)]).toEqual([
    expected.at(-1),
    expected[50],
    expected.at(-3),
  ]);
  expect(f.calls).toBe(3);
});

test.each([
  ['skip.take', (q) => q.skip(500).take(3), [500, 501, 502]],
  ['takeLast', (q) => q.takeLast(2), [N - 2, N - 1]],
  ['takeEvery', (q) => q.takeEvery(4000), [0, 4000, 8000]],
  ['skipLast', (q) => q.skipLast(N - 2), [0, 1]],
  ['a slice from the end to a position', (q) => q.slice(-3, N - 1), [N - 3, N - 2]],
])('a selector runs only on what comes out of %s', (_, stage, expected) => {
  const f = counted();
  expect(stage(from(a).select(f)).toArray()).toEqual(expected);
  expect(f.calls).toBe(expected.length);
});

describe('a filter is scanned from the end, to the k-th match', () => {
  test.each([
    ['takeLast', (q) => q.takeLast(3).toArray(), [N - 6, N - 4, N - 2], 6],
    ['last', (q) => q.last(), N - 2, 2],
    ['reverse.take', (q) => q.reverse().take(2).toArray(), [N - 2, N - 4], 4],
    [
      'more stages between',
      (q) =>
        q
          .select((n) => n / 2)
          .where(isEven)
          .takeLast(2)
          .toArray(),
      [N / 2 - 4, N / 2 - 2],
      8,
    ],
    ['concat', (q) => q.concat([-1]).takeLast(2).toArray(), [N - 2, -1], 2],
  ])('%s', (_, run, expected, reads) => {
    const { array, counts } = watchedArray(a);
    const p = counted(isEven);
    expect(run(from(array).where(p))).toEqual(expected);
    expect([p.calls, counts.reads]).toEqual([reads, reads]);
  });

  test('whereIn, unless that would skip a stage of its keys', () => {
    const [p, seen] = [counted(), counted()];
    expect([
      from(a)
        .where(p)
        .whereIn([N - 2])
        .last(),
      p.calls,
    ]).toEqual([N - 2, 2]);
    expect([
      from(a)
        .whereIn(from([1]).tap(seen))
        .append(-1)
        .last(),
      seen.calls,
    ]).toEqual([-1, 1]);
  });

  test('findLastIndex', () => {
    const p = counted(isEven);
    expect([from(a).findLastIndex(p), p.calls]).toEqual([N - 2, 2]);
  });

  test('but not past a callback that takes an index, a tap or a cast', () => {
    for (const barrier of [(q) => q.where((_, i) => i >= 0), (q) => q.tap(() => {}), (q) => q.cast('number')]) {
      const p = counted(isEven);
      expect([barrier(from(a).where(p)).last(), p.calls]).toEqual([N - 2, N]);
    }
  });
});

test('takeLast and skipLast make one pass over any other source', () => {
  const source = probe(a);
  expect(from(source.sync).takeLast(2).toArray()).toEqual([N - 2, N - 1]);
  expect(
    from(source.sync)
      .skipLast(N - 2)
      .toArray(),
  ).toEqual([0, 1]);
  expect(source.counts).toMatchObject({ opened: 2, pulled: 2 * N });
});

test('reverse.take.reverse reads k elements', () => {
  const { array, counts } = watchedArray(a);
  expect(from(array).reverse().take(3).reverse().toArray()).toEqual([N - 3, N - 2, N - 1]);
  expect(counts.reads).toBe(3);
});

describe('no full sort', () => {
  const leave = (query) => {
    const seen = [];
    for (const element of query) if (seen.push(element) === 5) break;
    return seen;
  };
  test.each([
    ['first', (q) => q.first(), ascending[0], N],
    ['last', (q) => q.last(), ascending.at(-1), N],
    ['take', (q) => q.take(10).toArray(), ascending.slice(0, 10), 1.1 * N],
    ['skip.take', (q) => q.skip(40).take(20).toArray(), ascending.slice(40, 60), 1.4 * N],
    ['takeLast', (q) => q.takeLast(5).toArray(), ascending.slice(-5), 1.1 * N],
    ['elementAt', (q) => q.elementAt(4), ascending[4], 1.1 * N],
    ['elementAt from the end', (q) => q.elementAt(-4), ascending.at(-4), 1.1 * N],
    ['reverse.take', (q) => q.reverse().take(2).toArray(), ascending.slice(-2).reverse(), 1.1 * N],
    [
      'select.takeEvery.take',
      (q) =>
        q
          .select((n) => n)
          .takeEvery(3)
          .take(2)
          .toArray(),
      [ascending[0], ascending[3]],
      1.1 * N,
    ],
    ['skipLast.takeLast', (q) => q.skipLast(2).takeLast(1).toArray(), [ascending.at(-3)], 1.1 * N],
    ['a part of a concatenation', (q) => q.concat([0]).tap(String).first(), ascending[0], 2.1 * N],
    ['for...of that is left', leave, ascending.slice(0, 5), 2.1 * N],
    [
      'first with a predicate',
      (q) => q.first((n) => n > ascending[3]),
      ascending.find((n) => n > ascending[3]),
      2.1 * N,
    ],
  ])('%s', (_, run, expected, comparisons) => {
    const [key, compare] = [counted(), countedComparer()];
    expect(
      run(
        from(shuffled.values())
          .orderBy(key, compare)
          .thenBy(() => 0),
      ),
    ).toEqual(expected);
    expect(key.calls).toBe(N);
    expect(compare.calls).toBeLessThanOrEqual(comparisons);
  });

  test('a predicate is tried in sorted order, and no further than its first hit', () => {
    const tried = [];
    expect(
      from([5, 1, 4, 2])
        .order()
        .first((n) => tried.push(n) && n > 1),
    ).toBe(2);
    expect(tried).toEqual([1, 2]);
  });

  test.each([
    ['sorted', a],
    ['reversed', a.toReversed()],
    ['all equal', a.map(() => 1)],
  ])('%s input is never quadratic', (_, items) => {
    for (const run of [
      (q) => q.toArray(),
      (q) => [...q],
      (q) => q.take(N / 2).toArray(),
      (q) => q.takeLast(N / 2).toArray(),
    ]) {
      const compare = countedComparer();
      run(from(items).order(compare));
      expect(compare.calls).toBeLessThan(3 * N * Math.log2(N));
    }
  });
});

test('shuffle.take draws k random numbers', () => {
  const rng = counted(seeded(2));
  expect(new Set(from(a).shuffle(rng).take(5)).size).toBe(5);
  expect(rng.calls).toBe(5);
});

test('a huge range is read in O(1)', () => {
  const f = counted((n) => n * 2);
  const query = range(0, 1e15).select(f).skip(1e14);
  expect([query.first(), query.count(), query.last(), f.calls]).toEqual([2e14, 9e14, 2e15 - 2, 2]);
});

test('unoptimized turns every rule off, before it and after it', () => {
  const f = counted();
  expect(from(a).select(f).unoptimized().select(f).count()).toBe(N);
  expect(from([1]).concat(from(a).select(f).unoptimized()).count()).toBe(N + 1);
  expect(
    from([1])
      .selectMany(() =>
        from(a)
          .select(f)
          .skip(N - 1)
          .unoptimized(),
      )
      .count(),
  ).toBe(1);
  expect(
    from([1])
      .unoptimized()
      .selectMany(() =>
        from(a)
          .select(f)
          .skip(N - 1),
      )
      .count(),
  ).toBe(1);
  expect(f.calls).toBe(5 * N);
  expect(from(a).unoptimized().tryGetCount()).toBeUndefined();
});

test.each([
  ['memoize', (plain) => plain.memoize()],
  ['pipe', (plain) => plain.pipe((elements) => elements)],
  ['join', (plain) => from(a).join(plain, Number, Number)],
  ['groupJoin', (plain) => from(a).groupJoin(plain, Number, Number)],
  ['asOfJoin', (plain) => from(a).asOfJoin(plain, Number, Number)],
])('unoptimized reaches through what %s holds', (_, hold) => {
  const f = counted();
  const query = hold(from(a).unoptimized()).select(f);
  expect([query.count(), f.calls]).toEqual([N, N]);
});

test('second sources and returned queries are optimized too', () => {
  const f = counted();
  const tail = from(a).select(f).takeLast(1);
  const always = () => true;
  expect(
    from([0])
      .where(always)
      .concat(tail)
      .zip(tail)
      .selectMany(() => tail)
      .whereIn(tail)
      .toArray(),
  ).toEqual([N - 1]);
  expect(f.calls).toBe(4);
});

describe('a stage keeps the count and the positions of its input', () => {
  test.each([
    ['takeLast', (q) => q.takeLast(5), 5, N - 1],
    ['pad', (q) => q.pad(5, 0), N, N - 1],
    ['assumeSorted', (q) => q.assumeSorted(), N, N - 1],
    ['chunk of a part', (q) => q.take(4).chunk(3), 2, [3]],
  ])('%s', (_, add, count, last) => {
    const f = counted();
    const query = add(from(a).select(f));
    expect([query.tryGetCount(), query.concat([]).elementAt(count - 1), f.calls]).toEqual([count, last, 1]);
    expect(add(from(new Set(a))).tryGetCount()).toBe(count);
  });
});
