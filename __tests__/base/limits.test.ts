import { empty, from, fromAsync, generate, of, random, range, repeat } from '../../src';
import { collect, count, lead, median, percentile, top } from '../../src/addons/aggregators';
import { permutations, randomSubset, scanRight } from '../../src/addons/more';
import { checkRoomForKey, MAX_ARRAY_LENGTH, MAX_DEPTH, MAX_KEYS } from '../../src/base/values/limits';
import { Memo } from '../../src/operators/stages/control/memoize';
import { chained, numbers, thrownBy } from '../support/probe';

const id = (x) => x;

const same = (x) => x;

test('queries that return queries without end fail clearly', async () => {
  const expand = (start) => start([1]).selectMany(() => expand(start));
  const reopen = (start) => start(() => reopen(start));
  const repipe = (start) => start([1]).pipe(() => repipe(start));
  for (const make of [expand, reopen, repipe]) {
    expect(thrownBy(() => make(from).toArray()).code).toBe('TOO_DEEP');
    expect(thrownBy(() => [...make(from).unoptimized()]).code).toBe('TOO_DEEP');
    await expect(make(fromAsync).toArray()).rejects.toMatchObject({ code: 'TOO_DEEP' });
  }
});

test('a sort key works to the limit of depth, and fails clearly past it', () => {
  const nested = (depth, leaf) => chained(depth, leaf, (inner) => [inner]);
  expect(
    of(2, 1)
      .orderBy((n) => nested(MAX_DEPTH, n))
      .toArray(),
  ).toEqual([1, 2]);
  expect(
    thrownBy(() =>
      of(2, 1)
        .orderBy((n) => nested(1e5, n))
        .toArray(),
    ).code,
  ).toBe('TOO_DEEP');
});

test('nothing spreads data of a size that the user picks', () => {
  const big = numbers(300_000);
  expect(
    of(big)
      .selectMany(same)
      .skipLastWhile((n) => n < 299_999)
      .max(),
  ).toBe(299_999);
  expect(
    empty()
      .mergeSorted(big.slice(0, 150_000).map((n) => [n]))
      .last(),
  ).toBe(149_999);
  expect(of(big).transpose().count()).toBe(300_000);
});

describe.each([
  ['range', range(0, Infinity)],
  ['repeat', repeat(1)],
  ['generate', generate(1, same)],
  ['random', random(0, 5)],
  ['stages after one', range(0, Infinity).where(Boolean).select(same).skip(1).chunk(2).selectMany(same)],
  ['a concatenation', of(1).concat(repeat(1))],
  ['a zip of two', repeat(1).zip(repeat(1), same)],
  ['endless padding', of(1).pad(Infinity, 1)],
  ['as written', repeat(1).unoptimized()],
])('an endless query: %s', (_, query) => {
  const RUNS = [
    ...['toArray', 'toSet', 'count', 'sum', 'max', 'last', 'materialize'].map((name) => (q) => q[name]()),
    ...['order', 'reverse', 'shuffle'].map((name) => (q) => q[name]().first()),
    (q) => q.takeLast(1).any(),
    (q) => q.orderBy(same).take(1).count(),
    (q) => q.groupBy(same).first(),
    (q) => q.skip(Infinity).first(),
    (q) => q.take(Infinity).toArray(),
    (q) => q.take(1).join(q, same, same).first(),
  ];

  test('fails at once where it could never finish', async () => {
    for (const run of RUNS) {
      expect(thrownBy(() => run(query))).toMatchObject({ code: 'ENDLESS', message: expect.stringContaining('take()') });
      await expect(run(fromAsync(query))).rejects.toMatchObject({ code: 'ENDLESS' });
    }
  });

  test('works once it is bounded', () => {
    expect([query.take(3).count(), query.takeWhile((_, i) => i < 2).count(), query.zip([1]).count()]).toEqual([
      3, 2, 1,
    ]);
    expect([query.any(), query.atLeast(5), query.atMost(5), query.tryGetCount()]).toEqual([
      true,
      true,
      false,
      undefined,
    ]);
  });
});

test('a count past the safe integers, and a result too long for an array, fail at once', () => {
  const huge = range(0, Number.MAX_SAFE_INTEGER);
  expect(huge.count()).toBe(Number.MAX_SAFE_INTEGER);
  expect([huge.append(1).tryGetCount(), huge.append(1).take(5).count(), huge.append(1).any()]).toEqual([
    undefined,
    5,
    true,
  ]);
  for (const run of [
    () => huge.append(1).count(),
    () =>
      huge
        .concat(huge)
        .skip(2 ** 53)
        .count(),
    () =>
      huge
        .concat(huge)
        .takeEvery(2 ** 52)
        .take(10)
        .count(),
    () => huge.toArray(),
    () =>
      range(0, 2 ** 32)
        .order()
        .toArray(),
    () => huge.shuffle().first(),
  ]) {
    expect(thrownBy(run).code).toBe('TOO_LARGE');
  }
});

test("memoize's cache fails when it is full, and keeps its source to be closed", () => {
  const memo = Object.assign(new Memo(), { cached: { length: MAX_ARRAY_LENGTH }, cursor: 'open' });
  memo.record({ value: 1, done: false });
  expect(thrownBy(() => memo.needsPull(MAX_ARRAY_LENGTH)).code).toBe('TOO_LARGE');
  expect(memo.dispose()).toBe('open');
});

test("a table that reaches the engine's limit on keys says so", () => {
  expect(() => checkRoomForKey('groupBy', MAX_KEYS - 1)).not.toThrow();
  expect(thrownBy(() => checkRoomForKey('groupBy', MAX_KEYS))).toMatchObject({ code: 'TOO_LARGE' });
});

test('a chunk that no array could hold is refused at once', () => {
  expect(thrownBy(() => range(0, 2e8).chunk(2e8).last()).code).toBe('TOO_LARGE');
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
