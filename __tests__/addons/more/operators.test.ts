import fc from 'fast-check';
import { byIdentity, from, fromAsync, ignoreCase, of, range } from '../../../src';
import * as more from '../../../src/addons/more';
import { anyCase, runModel, runQuery } from '../../differential/cases';
import { MORE_OPERATORS } from '../../differential/more';
import { fuzzing } from '../../support/fuzz';
import { counted, endless, numbers, probe, seeded, thrownBy } from '../../support/probe';

test.each(Object.keys(MORE_OPERATORS))('%s agrees with its model, with callbacks that give promises too', (name) =>
  fc.assert(
    fc.asyncProperty(anyCase, async ({ chain, terminal }) => {
      const stages = [{ ...terminal, name }];
      const given = { chain: { ...chain, stages }, terminal: { ...terminal, name: 'toArray' } };
      const expected = await runModel(given);
      for (const path of [{}, { asWritten: true }, { isAsync: true }]) {
        const { outcome, isTidy } = await runQuery(given, path);
        expect([outcome, isTidy]).toEqual([expected, true]);
      }
    }),
    fuzzing(25),
  ),
);

test('a sync query refuses every async callback and source, by the operator’s name', () => {
  const slow = async () => 0;
  const stream = probe([1]).async;
  const calls = [
    ...['takeUntil', 'skipUntil', 'split', 'segment', 'fillForward', 'fillBackward'].map((name) => [name, slow]),
    ...['tagFirstLast', 'scanRight', 'preScan', 'maxima', 'minima', 'duplicates'].map((name) => [name, slow]),
    ...['fallbackIfEmpty', 'interleave', 'equiZip', 'cartesian'].map((name) => [name, stream]),
    ['fillForward', undefined, slow],
    ['countDown', 1, slow],
    ['scanBy', Number, slow, Number],
    ['randomSubset', 1, slow],
    ['insert', stream, 0],
    ['equiZip', [1], slow],
  ];
  for (const [name, ...args] of calls) {
    expect(() => of(1).pipe(more[name](...args))).toThrow(new RegExp(`^${name}: .*fromAsync`));
  }
  expect(() => of(1).apply(more.startsWith(stream))).toThrow(/^startsWith: .*fromAsync/);
  expect(() => of(1).apply(more.hasDuplicates(slow))).toThrow(/^hasDuplicates: .*fromAsync/);
});

test('keys compare by value, or by a comparer', () => {
  const records = of({ a: 1 }, { a: 1 });
  const letters = of('a', 'A');
  expect(records.pipe(more.runLengthEncode()).toArray()).toEqual([[{ a: 1 }, 2]]);
  expect(letters.pipe(more.runLengthEncode(ignoreCase)).toArray()).toEqual([['a', 2]]);
  expect(letters.pipe(more.duplicates(ignoreCase)).toArray()).toEqual(['A']);
  expect(letters.pipe(more.duplicates(String, ignoreCase)).toArray()).toEqual(['A']);
  expect(
    letters
      .pipe(
        more.scanBy(
          String,
          () => 0,
          (n) => n + 1,
          ignoreCase,
        ),
      )
      .last(),
  ).toEqual(['A', 2]);
  expect([records.apply(more.hasDuplicates()), records.apply(more.hasDuplicates(byIdentity))]).toEqual([true, false]);
  expect(letters.apply(more.startsWith('AA', ignoreCase))).toBe(true);
  expect(letters.apply(more.endsWith('aa', ignoreCase))).toBe(true);
  expect(
    of('b', 'C', 'a')
      .pipe(more.maxima(String, new Intl.Collator('en').compare))
      .toArray(),
  ).toEqual(['C']);
});

test('skipUntil stops asking after the match, and gives no index to a predicate of one parameter', () => {
  const isTwo = counted((n) => n === 2);
  expect([range(1, 5).pipe(more.skipUntil(isTwo)).toArray(), isTwo.calls]).toEqual([[3, 4, 5], 2]);
  expect(
    of(5, 6)
      .pipe(more.skipUntil((n, wanted = 5) => n === wanted))
      .toArray(),
  ).toEqual([6]);
});

test('cycle and cartesian read a source once, and only as far as they need', () => {
  expect(from([1, 2].values()).pipe(more.cycle(2)).toArray()).toEqual([1, 2, 1, 2]);
  expect(from([].values()).pipe(more.cycle()).toArray()).toEqual([]);
  expect(
    of(1, 2)
      .pipe(more.cartesian(['a'].values()))
      .toArray()
      .join(' '),
  ).toBe('1,a 2,a');
  expect(of('a').pipe(more.cartesian(endless())).elementAt(3)).toEqual(['a', 3]);
});

test.each([from, fromAsync])('equiZip closes every source when the lengths differ (%#)', async (start) => {
  for (const lengths of [
    [2, 3, 3],
    [3, 2, 3],
    [2, 2, 3],
  ]) {
    const probes = lengths.map((length) => probe(numbers(length)));
    const [first, ...others] = probes.map(({ sync }) => sync);
    const run = async () =>
      start(first)
        .pipe(more.equiZip(...others))
        .toArray();
    await expect(run()).rejects.toMatchObject({ code: 'OUT_OF_RANGE' });
    expect(probes.map((p) => p.isTidy())).toEqual([true, true, true]);
  }
});

test('randomSubset makes every ordered choice as likely as any other, and checks its rng', () => {
  const draws = range(0, 4).pipe(more.randomSubset(2, seeded(1)));
  const counts = range(0, 6000).countBy(() => draws.toArray());
  const tallies = counts.select(([, count]) => count).toArray();
  expect(tallies).toHaveLength(12);
  expect(tallies.filter((count) => Math.abs(count - 500) > 80)).toEqual([]);
  expect(() =>
    of(1)
      .pipe(more.randomSubset(1, () => 1))
      .toArray(),
  ).toThrow(RangeError);
});

describe('questions', () => {
  test('read nothing when the other side is empty', () => {
    const source = probe([1, 2]);
    expect([more.startsWith([]), more.endsWith([])].map((ask) => from(source.sync).apply(ask))).toEqual([true, true]);
    expect(source.counts.opened).toBe(0);
  });

  test('startsWith ends though the other side does not', () => {
    expect(of(0, 1).apply(more.startsWith(endless()))).toBe(false);
  });

  test('endsWith reads only the end of an indexed source', () => {
    const read = counted();
    expect([
      range(0, 100)
        .select(read)
        .apply(more.endsWith([98, 99])),
      read.calls,
    ]).toEqual([true, 2]);
  });

  test('say that they are for apply', () => {
    expect(() =>
      of(1)
        .pipe(more.startsWith([1]))
        .toArray(),
    ).toThrow(/query\.apply\(startsWith/);
  });
});

describe('trees', () => {
  const DEPTH = 100_000;

  test('hold at a depth of 100,000', async () => {
    const nested = numbers(DEPTH).reduce((inner) => [inner], 'leaf');
    expect(of(nested).pipe(more.flatten()).toArray()).toEqual(['leaf']);
    expect(await fromAsync([nested]).pipe(more.flatten()).toArray()).toEqual(['leaf']);
    for (const traverse of [more.traverseDepthFirst, more.traverseBreadthFirst]) {
      expect(traverse(1, (n) => (n < DEPTH ? [n + 1] : [])).last()).toBe(DEPTH);
    }
  });

  test('flatten leaves strings and records whole, and opens other iterables', () => {
    const leaves = ['ab', Object('cd'), { length: 1 }, null];
    expect(
      of([new Set(leaves)], range(0, 2))
        .pipe(more.flatten())
        .toArray(),
    ).toEqual([...leaves, 0, 1]);
  });

  test('flatten refuses an array that contains itself, but not one that comes twice', () => {
    const shared = [1];
    expect(
      of([shared, [shared]], shared)
        .pipe(more.flatten())
        .toArray(),
    ).toEqual([1, 1, 1]);
    shared.push([shared]);
    expect(() => of(shared).pipe(more.flatten()).toArray()).toThrow(/^flatten: .*contains itself/);
  });

  test('flatten throws TOO_DEEP where the levels have no end', () => {
    const bottomless = () => ({ [Symbol.iterator]: () => [bottomless()].values() });
    expect(thrownBy(() => of(bottomless()).pipe(more.flatten()).first()).code).toBe('TOO_DEEP');
  });

  test.each([from, fromAsync])('flatten closes every open level once (%#)', async (start) => {
    const inner = probe([1, 2]);
    const outer = probe([inner.sync, 3]);
    expect(await start([outer.sync]).pipe(more.flatten()).first()).toBe(1);
    expect([inner.counts.closed, outer.counts.closed]).toEqual([1, 1]);

    const failing = probe([1, 2], { failAt: 1 });
    const around = probe([failing.sync], { failOnClose: true });
    await expect(async () => start([around.sync]).pipe(more.flatten()).toArray()).rejects.toBe(failing.error);
    expect([failing.isTidy(), around.isTidy()]).toEqual([true, true]);
  });

  test('a depth-first walk that is left closes every level, and has asked for no more children', () => {
    const levels = [];
    const children = (n) => levels[levels.push(probe([n + 1, 0])) - 1].sync;
    expect(more.traverseDepthFirst(1, children).elementAt(3)).toBe(4);
    expect(levels.map(({ counts }) => counts.closed)).toEqual([1, 1, 1]);
  });

  test('children that are no source are refused by name', () => {
    expect(() => more.traverseDepthFirst({}, (node) => node.children).toArray()).toThrow(/^traverseDepthFirst: /);
  });
});
