// Work that would grow without end, or much faster than its input, is refused or avoided.
import { defineOperator, equalBy, from, fromAsync, of, range, repeat } from '../../src';
import { collect, count, lead, median, percentile, top } from '../../src/addons/aggregators';
import { flatten, permutations, randomSubset, scanRight, traverseDepthFirst } from '../../src/addons/more';
import { trace } from '../../src/addons/trace';
import { counted, numbers, thrownBy } from '../support/probe';

const id = (x) => x;

describe('a chain of unions', () => {
  const lists = (howMany) => numbers(howMany).map((i) => numbers(20, i * 10));
  const chains = {
    left: (all, comparer, start) => all.reduce((query, list) => query.union(list, comparer), start([])),
    right: (all, comparer, start) => all.reduceRight((query, list) => start(list).union(query, comparer), start([])),
  };

  test.each(Object.keys(chains).flatMap((side) => [from, fromAsync].map((start) => [side, start])))(
    'nested to the %s hashes each element once (%#)',
    async (side, start) => {
      const hash = counted();
      const query = chains[side](lists(200), { equals: (a, b) => a === b, hash }, start);
      expect([await query.toArray(), hash.calls]).toEqual([numbers(2010), 4000]);
      expect(query.explain()).toContain('merge-unions');
    },
  );

  test('shares a set only among those with the same key and comparer', () => {
    const [byTen, byTwo] = [(n) => n % 10, (n) => n % 2];
    const key = counted(byTen);
    expect([of(1, 11).unionBy([2], key).unionBy([12, 3], key).toArray(), key.calls]).toEqual([[1, 2, 3], 5]);
    expect(of(1, 3).unionBy([2], byTwo).unionBy([3, 5], byTen).toArray()).toEqual([1, 2, 3, 5]);
    expect(of(1, 3).union([2], equalBy(byTwo)).union([5]).toArray()).toEqual([1, 2, 5]);
  });

  test('stays lazy when it is joined to itself again and again', () => {
    expect(
      numbers(60)
        .reduce((query) => query.union(query), of(7))
        .first(),
    ).toBe(7);
  });
});

describe('an endless query that a run meets on its way', () => {
  const endless = range(0, Infinity);
  const passOn = defineOperator({ name: 'passOn', start: (run) => ({ accept: (inner) => run.many(inner) }) });
  const MEETINGS = {
    selectMany: (start) => start([endless]).selectMany(id),
    'a nested selectMany': (start) => start([[endless]]).selectMany((inner) => start(inner).selectMany(id)),
    'a concat': (start) => start([]).concat(start([endless]).selectMany(id)),
    flatten: (start) => start([endless]).pipe(flatten()),
    'a deeper flatten': (start) => start([[[endless]]]).pipe(flatten()),
    'run.many': (start) => start([endless]).pipe(passOn),
    'a function source': (start) => start(() => endless),
    'a function in pipe': (start) => start([1]).pipe(() => endless),
  };
  const WAYS = {
    fused: [from, id],
    'as written': [from, (query) => query.unoptimized()],
    async: [fromAsync, id],
    'async as written': [fromAsync, (query) => query.unoptimized()],
  };
  const codeOf = (run) => new Promise((resolve) => resolve(run())).catch((error) => error.code);

  test.each(Object.keys(MEETINGS).flatMap((meeting) => Object.keys(WAYS).map((way) => [meeting, way])))(
    'through %s, %s, is refused only if it would be read to its end',
    async (meeting, way) => {
      const [start, prepare] = WAYS[way];
      const query = prepare(MEETINGS[meeting](start));
      const drains = [
        (q) => q.toArray(),
        (q) => q.where(id).count(),
        (q) => q.order().first(),
        (q) => start([1]).except(q).first(),
        (q) => Array.fromAsync?.(q.reverse()) ?? q.reverse().first(),
      ];
      expect(await Promise.all(drains.map((drain) => codeOf(() => drain(query))))).toEqual(drains.map(() => 'ENDLESS'));
      expect((await trace(query, drains[0])).error.code).toBe('ENDLESS');
      expect(await query.take(2).toArray()).toEqual([0, 1]);
      expect(await query.zip(['a']).toArray()).toEqual([[0, 'a']]);
      expect(await query.first((n) => n > 2)).toBe(3);
    },
  );

  test.each(Object.keys(WAYS))('as a row of transpose is refused: %s', async (way) => {
    const [start, prepare] = WAYS[way];
    expect(
      await codeOf(() =>
        prepare(start([endless, endless]))
          .transpose()
          .first(),
      ),
    ).toBe('ENDLESS');
  });
});

describe('a known count that is past the limit of an array', () => {
  const unread = range(0, 2e8).select(() => {
    throw new Error('An element was read.');
  });

  test.each([
    ['toPage', (q) => q.toPage(0, 2e8)],
    ['chunk', (q) => q.chunk(2e8).first()],
    ['window', (q) => q.window(1.5e8).first()],
    ['order', (q) => q.order().take(1.5e8).first(id)],
    ['takeLast', (q) => q.takeLast(1.5e8).unoptimized().first()],
    ['skipLast', (q) => q.skipLast(1.5e8).unoptimized().first()],
    ['slice', (q) => q.slice(-1.5e8, 1e8).unoptimized().first()],
    ['elementAt', (q) => q.scan(0, id).elementAt(-1.5e8)],
    ['summarize', (q) => q.summarize(collect())],
    ['summarize', (q) => q.summarize({ n: count(), middle: median(id) })],
    ['summarize', (q) => q.summarize(percentile(id, 0.9))],
    ['summarize', (q) => q.summarize(top(1.5e8, id))],
    ['annotate', (q) => q.annotate({ later: lead(id, 1.5e8) }).first()],
    ['scanRight', (q) => q.pipe(scanRight((a, b) => a + b)).first()],
    ['permutations', (q) => q.pipe(permutations()).first()],
    ['randomSubset', (q) => q.pipe(randomSubset(1.5e8)).first()],
  ])('fails at once in %s (%#)', (name, run) => {
    expect(thrownBy(() => run(unread))).toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringMatching(`^${name}: `),
    });
  });

  test('is no fault where less is held', () => {
    expect(range(0, 2e8).toPage(2e8 - 1, 2e8)).toEqual({ items: [2e8 - 1], total: 2e8 });
    expect([range(0, 2e8).chunk(2).first(), range(0, 2).chunk(2e8).toArray()]).toEqual([[0, 1], [[0, 1]]]);
    expect(repeat(1, 3).window(2e8).toArray()).toEqual([]);
  });
});

describe("a source's own next()", () => {
  const giving = (result) => ({ [Symbol.iterator]: () => ({ next: () => result }) });

  test.each([
    ['zip', (bad) => of(1).zip(bad).toArray()],
    ['zipLongest', (bad) => of(1).zipLongest(bad).first()],
    ['mergeSorted', (bad) => of(1).mergeSorted([bad]).first()],
    ['sequenceEqual', (bad) => of(undefined).sequenceEqual(bad)],
    ['memoize', (bad) => from(bad).memoize().first()],
    ['iteration', (bad) => from(bad)[Symbol.iterator]().next()],
    ['flatten', (bad) => of(bad).pipe(flatten()).first()],
    ['traverseDepthFirst', (bad) => traverseDepthFirst(0, () => bad).elementAt(1)],
  ])('must give an object to %s', (_, run) => {
    for (const result of [5, 'done', undefined]) expect(thrownBy(() => run(giving(result))).name).toBe('TypeError');
  });

  test('keeps its result objects to itself', () => {
    const shared = { value: 0, done: false };
    const reusing = { [Symbol.iterator]: () => ({ next: () => (shared.value++, shared) }) };
    for (const query of [from(reusing), of().concat(reusing), of().concat(reusing).unoptimized()]) {
      shared.value = 0;
      const iterator = query[Symbol.iterator]();
      expect([iterator.next(), iterator.next()].map(({ value }) => value)).toEqual([1, 2]);
    }
  });
});
