import { inspect } from 'node:util';
import Denque from 'denque';
import SparseSet from 'mnemonist/sparse-set';
import { byIdentity, empty, from, fromAsync, of, range, sequence } from '../../src';
import { identityHash } from '../../src/base/values/hash';
import { counted, numbers, thrownBy } from '../support/probe';

const same = (x) => x;

describe('an AsyncQuery makes every select call that it would make as written', () => {
  test.each([
    ['count', (q) => q.count(), 5],
    ['any', (q) => q.any(), 1],
    ['a count after a sort', (q) => q.orderBy(same).skip(1).count(), 5],
    ['last', (q) => q.last(), 5],
    ['takeLast', (q) => q.takeLast(1).toArray(), 5],
    ['reverse.takeLast', (q) => q.reverse().takeLast(1).toArray(), 5],
    ['take', (q) => q.take(2).count(), 2],
    ['toPage', (q) => q.toPage(1, 1), 5],
  ])('%s', async (_, run, calls) => {
    for (const start of [fromAsync([3, 1, 4, 0, 2]), fromAsync([3, 1, 4, 0, 2]).order()]) {
      for (const stage of [(q, save) => q.select(save), (q, save) => q.scan(0, (_, n) => save(n))]) {
        const [saved, asWritten] = [[], []];
        await run(stage(start, async (n) => saved.push(n)));
        await run(stage(start.unoptimized(), async (n) => asWritten.push(n)));
        expect([saved, saved.length]).toEqual([asWritten, calls]);
      }
    }
  });

  test('and a sort before it still keeps only the top few', () => {
    expect(fromAsync([1]).order().select(same).take(3).explain('toArray')).toContain('keeps only the first 3');
  });
});

describe('computed numbers', () => {
  test.each([
    [
      [0, 0.3, 0.1],
      [0, 0.1, 0.2, 0.3],
    ],
    [
      [0.3, 0, -0.1],
      [0.3, 0.3 - 0.1, 0.3 - 0.2, 0],
    ],
    [
      [0, 0.29, 0.1],
      [0, 0.1, 0.2],
    ],
    [
      [0, 0.3 - 1e-12, 0.1],
      [0, 0.1, 0.2],
    ],
    [
      [2 ** 52, 2 ** 52 + 7, 4],
      [2 ** 52, 2 ** 52 + 4],
    ],
  ])('sequence%j ends where it should', (args, expected) => expect(sequence(...args).toArray()).toEqual(expected));

  test('no decimal step loses its end, or passes it', () => {
    for (const [start, steps, hundredths] of numbers(3000).map((n) => [n % 7, 1 + (n % 97), 1 + (n % 31)])) {
      const end = (start * 100 + steps * hundredths) / 100;
      const query = sequence(start, end, hundredths / 100);
      expect([query.count(), query.last() <= end]).toEqual([steps + 1, true]);
    }
  });

  test('a range throws only where it would give a number twice', () => {
    const overflowing = range(Number.MAX_SAFE_INTEGER, 3);
    for (const run of [(q) => q.toArray(), (q) => q.last(), (q) => [...q.unoptimized()]]) {
      expect(thrownBy(() => run(overflowing))).toMatchObject({
        name: 'RangeError',
        message: expect.stringMatching(/^range: /),
      });
    }
    expect(() => sequence(2 ** 53, 2 ** 53 + 4).toArray()).toThrow(/^sequence: /);
    expect(overflowing.take(2).toArray()).toEqual([2 ** 53 - 1, 2 ** 53]);
    expect(range(1.7e18, 3, 1e9).toSet().size).toBe(3);
    expect([range(10, Number.MAX_SAFE_INTEGER).take(2).toArray(), range(5, 2, 0).toArray()]).toEqual([
      [10, 11],
      [5, 5],
    ]);
  });
});

test('an iterator that is done has no value', async () => {
  const stages = [
    (q) => q.where((n) => n > 5),
    (q) => q.skip(1),
    (q) => q.takeWhile(() => false),
    (q) => q.selectMany(() => []),
  ];
  for (const stage of stages) {
    for (const source of [new Set([1]), [1], () => [1]]) {
      expect(stage(from(source))[Symbol.iterator]().next()).toEqual({ value: undefined, done: true });
      expect(await stage(fromAsync(source))[Symbol.asyncIterator]().next()).toEqual({ value: undefined, done: true });
    }
  }
});

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('%s', (_, start) => {
  const failure = (run) => new Promise((resolve) => resolve(run())).catch(same);

  test('a queue that looked like an array while it was empty is refused once it is not', async () => {
    const queue = new Denque();
    const query = start(queue);
    queue.push(1);
    queue.push(2);
    const { message } = thrownBy(() => start(queue));
    for (const run of ['toArray', 'count', 'last']) {
      expect(await failure(() => query[run]())).toMatchObject({ name: 'TypeError', message });
    }
  });

  test('where size and length disagree, neither is trusted', async () => {
    const set = new SparseSet(100);
    for (const member of [7, 40, 2]) set.add(member);
    expect([await start(set).count(), await start(set).last(), from(set).tryGetCount()]).toEqual([3, 2, undefined]);
  });

  test.each(['average', 'min', 'max', 'minBy', 'maxBy'])(
    '%s says that all values were missing, and has a default',
    async (name) => {
      const [missing, orDefault] = [start([null, undefined]), `${name}OrDefault`];
      expect((await failure(() => missing[name](same))).message).toBe(
        `${name}: all 2 values are null or undefined. To allow that use ${orDefault}().`,
      );
      expect((await failure(() => start([])[name](same))).message).toContain('there are no elements');
      const answers = [missing[orDefault](same), missing[orDefault](same, 0), start([null, 4])[orDefault](same, 0)];
      expect(await Promise.all(answers)).toEqual([undefined, 0, 4]);
    },
  );

  test('an OrDefault form takes its comparer last', async () => {
    expect(await start([1, 2]).minOrDefault(undefined, 0, (a, b) => b - a)).toBe(2);
    expect(() => start([1]).minOrDefault(same, (a, b) => b - a)).toThrow('a comparer comes after it');
  });

  test('groupBy takes a result selector', async () => {
    const query = start([1, 2, 3]).groupBy(
      (n) => n % 2,
      (n) => n * 10,
      (key, group) => `${key}: ${group.sum()}`,
    );
    expect(await query.toArray()).toEqual(['1: 40', '0: 20']);
  });

  test('join with a separator points to toDelimitedString', () => {
    expect(() => start(['a']).join(', ')).toThrow('toDelimitedString');
    expect(() => start(['a']).join()).toThrow('toDelimitedString');
  });
});

test('only a sync query with an async comparer is told to use fromAsync', () => {
  const slow = async (a, b) => a - b;
  expect(() => empty().order(slow)).toThrow('Use fromAsync()');
  expect(() => fromAsync([]).order(slow)).toThrow(/is async\. Await in a key selector\.$/);
});

test('a group of any size prints its key and its first rows', () => {
  const groupOf = (size) =>
    inspect(
      range(0, size)
        .groupBy(() => 'k')
        .first(),
    );
  expect([groupOf(2), groupOf(1000)]).toEqual(["Grouping('k') [0, 1]", "Grouping('k') [0, 1, 2, 3, 4, … 995 more]"]);
});

test('byIdentity gives objects no number, whose table would stall on millions', () => {
  const before = identityHash({});
  const key = counted();
  expect(of({}, {}).concat([{}]).distinct(byIdentity).groupBy(key, byIdentity).count()).toBe(3);
  expect(identityHash({})).toBe(before + 1);
});

test('a chunk that no array could hold is refused at once', () => {
  expect(thrownBy(() => range(0, 2e8).chunk(2e8).last()).code).toBe('TOO_LARGE');
});
