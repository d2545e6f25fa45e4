import { equal, throws } from '../../checks.mjs';
import {
  AsyncQuery,
  MemoizedAsyncQuery,
  MemoizedQuery,
  NOTHING,
  OrderedAsyncQuery,
  OrderedQuery,
  Query,
  QueryError,
  RingBuffer,
  SortedAsyncQuery,
  SortedList,
  SortedQuery,
  byIdentity,
  configure,
  defineOperator,
  empty,
  equalBy,
  from,
  fromAsync,
  generate,
  ignoreCase,
  of,
  operatorTools,
  random,
  randomDouble,
  range,
  repeat,
  sequence,
} from 'lazinq';
import { trace } from 'lazinq/trace';
import { checkOperator } from 'lazinq/testing';
import {
  average,
  collect,
  count,
  countDistinct,
  denseRank,
  filtered,
  first,
  fold,
  groupedBy,
  lag,
  last,
  lead,
  max,
  maxBy,
  median,
  min,
  minBy,
  moving,
  overall,
  percentile,
  rank,
  rowNumber,
  running,
  standardDeviation,
  sum,
  top,
  variance,
} from 'lazinq/aggregators';
import {
  buffer,
  cartesian,
  catchError,
  countDown,
  cycle,
  duplicates,
  endsWith,
  equiZip,
  exclude,
  fallbackIfEmpty,
  fillBackward,
  fillForward,
  finalize,
  flatten,
  hasDuplicates,
  insert,
  interleave,
  maxima,
  minima,
  move,
  pace,
  padStart,
  permutations,
  preScan,
  randomSubset,
  runLengthEncode,
  scanBy,
  scanRight,
  segment,
  skipUntil,
  split,
  startsWith,
  subsets,
  tagFirstLast,
  takeUntil,
  timeout,
  traverseBreadthFirst,
  traverseDepthFirst,
  unfold,
  unfoldAsync,
  windowLeft,
  windowRight,
} from 'lazinq/more';
{
  equal(empty().count(), 0);
}
{
  equal(from(new Map([['a', 1]])).toArray(), [['a', 1]]);
}
{
  equal(
    generate(1, (n) => n * 2)
      .take(4)
      .toArray(),
    [1, 2, 4, 8],
  );
}
{
  equal(of(1, 2).toArray(), [1, 2]);
}
{
  equal(
    random(1, 7, () => 0.5)
      .take(2)
      .toArray(),
    [4, 4],
  );
}
{
  equal(
    randomDouble()
      .take(100)
      .all((n) => n >= 0 && n < 1),
    true,
  );
}
{
  equal(range(10, 3, 5).toArray(), [10, 15, 20]);
}
{
  equal(repeat('a', 2).toArray(), ['a', 'a']);
}
{
  equal(sequence(3, 1, -1).toArray(), [3, 2, 1]);
}
{
  const evens = from([1, 2, 3, 4]).where((n) => n % 2 === 0);
  equal([...evens], [2, 4]);
}
{
  equal(
    from([1, 2, 3, 4])
      .where((n) => n > 2)
      .toArray(),
    [3, 4],
  );
}
{
  equal(from([1, 'a', null, 2]).ofType('number').toArray(), [1, 2]);
}
{
  equal(from<unknown>([1, 2]).cast('number').sum(), 3);
}
{
  equal(from([1, 2, 2, 3]).whereIn([2, 3]).toArray(), [2, 2, 3]);
}
{
  equal(
    from(['a', 'bb', 'a'])
      .whereNotIn([2], (s) => s.length)
      .toArray(),
    ['a', 'a'],
  );
}
{
  equal(
    from([1, 2, 3])
      .select((n) => n * 10)
      .toArray(),
    [10, 20, 30],
  );
}
{
  equal(
    from([[1, 2], [3]])
      .selectMany((row) => row)
      .toArray(),
    [1, 2, 3],
  );
}
{
  equal(from(['a', 'b']).index().toArray(), [
    [0, 'a'],
    [1, 'b'],
  ]);
}
{
  equal(
    from([1, 2, 3])
      .scan(0, (total, n) => total + n)
      .toArray(),
    [1, 3, 6],
  );
}
{
  const seen: number[] = [];
  equal(
    from([1, 2, 3])
      .tap((n) => seen.push(n))
      .first(),
    1,
  );
  equal(seen, [1]);
}
{
  equal(from([1, 2, 3]).take(2).toArray(), [1, 2]);
}
{
  equal(from([1, 2, 3]).skip(2).toArray(), [3]);
}
{
  equal(from([4, 6, 2, 5, 7]).takeLast(3).toArray(), [2, 5, 7]);
}
{
  equal(from([1, 2, 3]).skipLast(1).toArray(), [1, 2]);
}
{
  equal(
    from([1, 2, 9, 1])
      .takeWhile((n) => n < 5)
      .toArray(),
    [1, 2],
  );
}
{
  equal(
    from([1, 2, 9, 1])
      .skipWhile((n) => n < 5)
      .toArray(),
    [9, 1],
  );
}
{
  equal(
    from(['a', '', 'b', '', ''])
      .skipLastWhile((s) => s === '')
      .toArray(),
    ['a', '', 'b'],
  );
}
{
  equal(from([1, 2, 3, 4]).slice(1, -1).toArray(), [2, 3]);
}
{
  equal(from([1, 2, 3, 4, 5]).takeEvery(2).toArray(), [1, 3, 5]);
}
{
  equal(from([1]).concat([2, 3], [4]).toArray(), [1, 2, 3, 4]);
}
{
  equal(from([1, 2]).append(3).toArray(), [1, 2, 3]);
}
{
  equal(from([1, 2]).prepend(0).toArray(), [0, 1, 2]);
}
{
  equal(from<number>([]).defaultIfEmpty(0).toArray(), [0]);
}
{
  equal(from(['a']).pad(3, '').toArray(), ['a', '', '']);
}
{
  equal(
    from(['a'])
      .padWith(3, (i) => `#${i}`)
      .toArray(),
    ['a', '#1', '#2'],
  );
}
{
  equal(from([1, 2, 3]).zip(['a', 'b']).toArray(), [
    [1, 'a'],
    [2, 'b'],
  ]);
}
{
  equal(from([1, 2]).zipLongest(['a']).toArray(), [
    [1, 'a'],
    [2, undefined],
  ]);
}
{
  equal(
    from([1, 4])
      .mergeSorted([[2, 5], [3]])
      .toArray(),
    [1, 2, 3, 4, 5],
  );
}
{
  equal(from([1, 2, 3]).chunk(2).toArray(), [[1, 2], [3]]);
}
{
  equal(from([1, 2, 3]).window(2).toArray(), [
    [1, 2],
    [2, 3],
  ]);
}
{
  equal(
    from([2, 4, 9])
      .pairwise((a, b) => b - a)
      .toArray(),
    [2, 5],
  );
}
{
  equal(
    from([
      [1, 2],
      [3, 4],
    ])
      .transpose()
      .toArray(),
    [
      [1, 3],
      [2, 4],
    ],
  );
}
{
  equal(from([10, 9, null]).order().toArray(), [null, 9, 10]);
}
{
  equal(from([1, 3, 2]).orderDescending().toArray(), [3, 2, 1]);
}
{
  equal(
    from(['ccc', 'a', 'bb'])
      .orderBy((s) => s.length)
      .toArray(),
    ['a', 'bb', 'ccc'],
  );
}
{
  equal(
    from(['a', 'bb'])
      .orderByDescending((s) => s.length)
      .toArray(),
    ['bb', 'a'],
  );
}
{
  equal(from([1, 2, 3]).reverse().toArray(), [3, 2, 1]);
}
{
  equal(
    from([1, 2, 3])
      .shuffle(() => 0.5)
      .toArray(),
    [2, 3, 1],
  );
}
{
  equal(from([1, 3, 5, 7]).assumeSorted().within({ gt: 1, lte: 5 }).toArray(), [3, 5]);
}
{
  equal(
    from([[1], [2], [1]])
      .distinct()
      .toArray(),
    [[1], [2]],
  );
}
{
  equal(
    from(['a', 'b', 'cc'])
      .distinctBy((s) => s.length)
      .toArray(),
    ['a', 'cc'],
  );
}
{
  equal(from([1, 1, 2, 1]).distinctUntilChanged().toArray(), [1, 2, 1]);
}
{
  equal(from([1, 2]).union([2, 3]).toArray(), [1, 2, 3]);
}
{
  equal(
    from(['a'])
      .unionBy(['b', 'cc'], (s) => s.length)
      .toArray(),
    ['a', 'cc'],
  );
}
{
  equal(from([1, 2, 2, 3]).intersect([3, 2]).toArray(), [2, 3]);
}
{
  equal(
    from(['a', 'b', 'cc'])
      .intersectBy([1], (s) => s.length)
      .toArray(),
    ['a'],
  );
}
{
  equal(from([1, 1, 2, 3]).except([2]).toArray(), [1, 3]);
}
{
  equal(
    from(['a', 'b', 'cc'])
      .exceptBy([2], (s) => s.length)
      .toArray(),
    ['a'],
  );
}
{
  equal(
    from([1, 2, 3])
      .groupBy((n) => n % 2)
      .select((g) => [g.key, g.sum()])
      .toArray(),
    [
      [1, 4],
      [0, 2],
    ],
  );
}
{
  equal(
    from('aaba')
      .groupAdjacent((c) => c)
      .select((g) => g.count())
      .toArray(),
    [2, 1, 1],
  );
}
{
  equal(
    from('aba')
      .countBy((c) => c)
      .toArray(),
    [
      ['a', 2],
      ['b', 1],
    ],
  );
}
{
  equal(
    from([1, 2, 3])
      .aggregateBy(
        (n) => n % 2,
        0,
        (total, n) => total + n,
      )
      .toArray(),
    [
      [1, 4],
      [0, 2],
    ],
  );
  equal(
    from('aba')
      .aggregateBy(
        (c) => c,
        () => new Set(),
        (all, c) => all.add(c),
      )
      .first(),
    ['a', new Set('a')],
  );
}
{
  equal(
    from([1, 2, 3])
      .summarizeBy((n) => n % 2, { total: sum((n) => n) })
      .first(),
    { key: 1, total: 4 },
  );
}
{
  equal(
    from([5, 8])
      .annotate({ previous: lag((n) => n) })
      .last(),
    { row: 8, previous: 5 },
  );
}
{
  equal(from([1, 2, 6]).summarize({ size: count(), middle: median((n) => n) }), { size: 3, middle: 2 });
}
{
  equal(from([5, 6, 7]).toPage(1, 1), { items: [6], total: 3 });
}
{
  equal(
    from([1, 2])
      .join(
        ['a', 'b'],
        (n) => n,
        (s) => s.length,
      )
      .toArray(),
    [
      [1, 'a'],
      [1, 'b'],
    ],
  );
}
{
  equal(
    from([1, 2])
      .leftJoin(
        ['a'],
        (n) => n,
        (s) => s.length,
      )
      .toArray(),
    [
      [1, 'a'],
      [2, undefined],
    ],
  );
}
{
  equal(
    from([1])
      .rightJoin(
        ['bb', 'a'],
        (n) => n,
        (s) => s.length,
      )
      .toArray(),
    [
      [undefined, 'bb'],
      [1, 'a'],
    ],
  );
}
{
  equal(
    from([1])
      .fullJoin(
        ['bb'],
        (n) => n,
        (s) => s.length,
      )
      .toArray(),
    [
      [1, undefined],
      [undefined, 'bb'],
    ],
  );
}
{
  equal(
    from([1, 2])
      .groupJoin(
        ['a', 'b'],
        (n) => n,
        (s) => s.length,
        (n, all) => all.count(),
      )
      .toArray(),
    [2, 0],
  );
}
{
  equal(
    from([5, 25])
      .asOfJoin(
        [20, 10],
        (n) => n,
        (n) => n,
      )
      .toArray(),
    [
      [5, undefined],
      [25, 20],
    ],
  );
}
{
  const letters = from(['a', 'b'].values()).memoize();
  equal(letters.first(), 'a');
  equal(letters.toArray(), ['a', 'b']);
}
{
  function* twice<T>(elements: Iterable<T>) {
    for (const element of elements) yield* [element, element];
  }
  equal(from([1, 2]).pipe(twice).toArray(), [1, 1, 2, 2]);
}
{
  const secondPage = (query: Query<number>) => query.skip(2).take(2);
  equal(from([1, 2, 3]).apply(secondPage).toArray(), [3]);
}
{
  let calls = 0;
  equal(
    from([1, 2])
      .select(() => calls++)
      .unoptimized()
      .count(),
    2,
  );
  equal(calls, 2);
}
{
  equal(from(new Set([1, 2])).toArray(), [1, 2]);
}
{
  equal(from([1, 2, 1]).toSet(), new Set([1, 2]));
}
{
  equal(
    from(['a', 'bb']).toMap((s) => s.length),
    new Map([
      [1, 'a'],
      [2, 'bb'],
    ]),
  );
}
{
  equal(
    from(['a', 'bb']).toObject(
      (s) => s,
      (s) => s.length,
    ),
    { a: 1, bb: 2 },
  );
}
{
  equal(
    from(['a', 'bb', 'c'])
      .toLookup((s) => s.length)
      .get(1)
      .toArray(),
    ['a', 'c'],
  );
}
{
  equal(from(['a', 'b']).toDelimitedString('--'), 'a--b');
}
{
  equal(
    from([1, 2, 3]).partition((n) => n > 1),
    [[2, 3], [1]],
  );
}
{
  const lines: string[] = [];
  from(['a', 'b']).forEach((s, i) => lines.push(`${i}: ${s}`));
  equal(lines, ['0: a', '1: b']);
}
{
  const items = [1, 2];
  const snapshot = from(items).materialize();
  items.length = 0;
  equal(snapshot.count(), 2);
}
{
  equal(JSON.stringify(from([1, 3]).groupBy((n) => n % 2)), '[{"key":1,"items":[1,3]}]');
}
{
  equal(
    from([1, 2, 3]).count((n) => n > 1),
    2,
  );
}
{
  equal(from([1, 2, 3]).skip(1).tryGetCount(), 2);
  equal(
    from([1, 2, 3])
      .where((n) => n > 1)
      .tryGetCount(),
    undefined,
  );
}
{
  equal(
    from([1, 2]).any((n) => n > 1),
    true,
  );
}
{
  equal(
    from([1, 2]).all((n) => n > 1),
    false,
  );
}
{
  equal(from([1, 2, 3]).atLeast(2), true);
}
{
  equal(from([1, 2, 3]).atMost(2), false);
}
{
  equal(
    from([1, 2, 3]).exactly(2, (n) => n > 1),
    true,
  );
}
{
  equal(from([1, 2, 3]).countBetween(1, 3), true);
}
{
  equal(
    from([1, 2, 3]).first((n) => n > 1),
    2,
  );
}
{
  equal(
    from([1, 2]).firstOrDefault((n) => n > 5, 0),
    0,
  );
}
{
  equal(
    from([1, 2, 3]).last((n) => n < 3),
    2,
  );
}
{
  equal(from<string>([]).lastOrDefault('none'), 'none');
}
{
  equal(
    from([1, 2, 3]).single((n) => n > 2),
    3,
  );
}
{
  equal(
    from([1, 2]).singleOrDefault((n) => n > 5),
    undefined,
  );
}
{
  equal(from(['a', 'b', 'c']).elementAt(-1), 'c');
}
{
  equal(from(['a']).elementAtOrDefault(5, '?'), '?');
}
{
  equal(from([{ x: 1 }]).contains({ x: 1 }), true);
}
{
  equal(from([1, NaN]).indexOf(NaN), 1);
}
{
  equal(
    from([5, 6, 7]).findIndex((n) => n > 5),
    1,
  );
}
{
  equal(
    from([5, 6, 7]).findLastIndex((n) => n < 7),
    1,
  );
}
{
  equal(from([1, 2]).sequenceEqual(new Set([1, 2])), true);
}
{
  equal(
    from([2, 3, 4]).aggregate(1, (product, n) => product * n),
    24,
  );
}
{
  equal(from([1, null, 2]).sum(), 3);
}
{
  equal(from([1, null, 2]).average(), 1.5);
}
{
  equal(
    from(['bb', 'a']).min((s) => s.length),
    1,
  );
}
{
  equal(from([1, 3, null]).max(), 3);
}
{
  equal(
    from([5, 8, 15, 20]).minBy((n) => Math.abs(n - 13)),
    15,
  );
}
{
  equal(
    from(['a', 'bb', 'cc']).maxBy((s) => s.length),
    'bb',
  );
}
{
  equal(from([null]).averageOrDefault(0), 0);
}
{
  equal(
    from([{ delay: null }]).minOrDefault((f) => f.delay, 0),
    0,
  );
}
{
  equal(
    from([{ delay: null }]).maxOrDefault((f) => f.delay, 0),
    0,
  );
}
{
  equal(
    from([{ delay: null }]).minByOrDefault((f) => f.delay),
    undefined,
  );
}
{
  equal(
    from([{ delay: null }]).maxByOrDefault((f) => f.delay),
    undefined,
  );
}
{
  equal(from([2, 1]).order().explain('first').includes('top-k'), true);
}
{
  equal(from([1]).isMaterialized(), true);
  equal(
    from([1])
      .select((n) => n)
      .isMaterialized(),
    false,
  );
}
{
  equal(from([2, 1]).order() instanceof OrderedQuery, true);
}
{
  equal(
    from(['bb', 'c', 'a'])
      .orderBy((s) => s.length)
      .thenBy((s) => s)
      .toArray(),
    ['a', 'c', 'bb'],
  );
}
{
  equal(
    from(['bb', 'a', 'c'])
      .orderBy((s) => s.length)
      .thenByDescending((s) => s)
      .toArray(),
    ['c', 'a', 'bb'],
  );
}
{
  equal(from([1, 2]).assumeSorted() instanceof SortedQuery, true);
}
{
  equal(from([9, 7, 5]).assumeSorted({ direction: 'desc' }).within({ lt: 9 }).toArray(), [7, 5]);
}
{
  equal(from([10, 20, 30]).assumeSorted().floor(25), 20);
}
{
  equal(from([10, 20, 30]).assumeSorted().ceiling(25), 30);
}
{
  equal(from([1]).memoize() instanceof MemoizedQuery, true);
}
{
  const cached = from([1, 2]).memoize();
  cached.dispose();
  await throws(async () => cached.first(), 'DISPOSED');
}
{
  const group = from(['a', 'b'])
    .groupBy((s) => s.length)
    .first();
  equal([group.key, group.count()], [1, 2]);
}
{
  equal(
    from([1, 2, 3])
      .toLookup((n) => n % 2)
      .select((group) => group.key)
      .toArray(),
    [1, 0],
  );
}
{
  equal(
    from([1, 2, 3])
      .toLookup((n) => n % 2)
      .get(7)
      .toArray(),
    [],
  );
}
{
  equal(
    from([1, 2, 3])
      .toLookup((n) => n % 2)
      .has(0),
    true,
  );
}
{
  configure({ compile: false });
  configure({ compile: true });
}
{
  equal(await fromAsync(async () => [1, 2]).toArray(), [1, 2]);
}
{
  const doubled = fromAsync([1, 2]).select(async (n) => n * 2);
  equal(await doubled.toArray(), [2, 4]);
}
{
  equal(
    await fromAsync([1, 2, 3, 4])
      .where((n) => n > 2)
      .toArray(),
    [3, 4],
  );
}
{
  equal(await fromAsync([1, 'a', null, 2]).ofType('number').toArray(), [1, 2]);
}
{
  equal(await fromAsync<unknown>([1, 2]).cast('number').sum(), 3);
}
{
  equal(await fromAsync([1, 2, 2, 3]).whereIn([2, 3]).toArray(), [2, 2, 3]);
}
{
  equal(
    await fromAsync(['a', 'bb', 'a'])
      .whereNotIn([2], (s) => s.length)
      .toArray(),
    ['a', 'a'],
  );
}
{
  equal(
    await fromAsync([1, 2, 3])
      .select((n) => n * 10)
      .toArray(),
    [10, 20, 30],
  );
}
{
  equal(
    await fromAsync([[1, 2], [3]])
      .selectMany((row) => row)
      .toArray(),
    [1, 2, 3],
  );
}
{
  equal(await fromAsync(['a', 'b']).index().toArray(), [
    [0, 'a'],
    [1, 'b'],
  ]);
}
{
  equal(
    await fromAsync([1, 2, 3])
      .scan(0, (total, n) => total + n)
      .toArray(),
    [1, 3, 6],
  );
}
{
  const seen: number[] = [];
  equal(
    await fromAsync([1, 2, 3])
      .tap((n) => seen.push(n))
      .first(),
    1,
  );
  equal(seen, [1]);
}
{
  equal(await fromAsync([1, 2, 3]).take(2).toArray(), [1, 2]);
}
{
  equal(await fromAsync([1, 2, 3]).skip(2).toArray(), [3]);
}
{
  equal(await fromAsync([4, 6, 2, 5, 7]).takeLast(3).toArray(), [2, 5, 7]);
}
{
  equal(await fromAsync([1, 2, 3]).skipLast(1).toArray(), [1, 2]);
}
{
  equal(
    await fromAsync([1, 2, 9, 1])
      .takeWhile((n) => n < 5)
      .toArray(),
    [1, 2],
  );
}
{
  equal(
    await fromAsync([1, 2, 9, 1])
      .skipWhile((n) => n < 5)
      .toArray(),
    [9, 1],
  );
}
{
  equal(
    await fromAsync(['a', '', 'b', '', ''])
      .skipLastWhile((s) => s === '')
      .toArray(),
    ['a', '', 'b'],
  );
}
{
  equal(await fromAsync([1, 2, 3, 4]).slice(1, -1).toArray(), [2, 3]);
}
{
  equal(await fromAsync([1, 2, 3, 4, 5]).takeEvery(2).toArray(), [1, 3, 5]);
}
{
  equal(await fromAsync([1]).concat([2, 3], [4]).toArray(), [1, 2, 3, 4]);
}
{
  equal(await fromAsync([1, 2]).append(3).toArray(), [1, 2, 3]);
}
{
  equal(await fromAsync([1, 2]).prepend(0).toArray(), [0, 1, 2]);
}
{
  equal(await fromAsync<number>([]).defaultIfEmpty(0).toArray(), [0]);
}
{
  equal(await fromAsync(['a']).pad(3, '').toArray(), ['a', '', '']);
}
{
  equal(
    await fromAsync(['a'])
      .padWith(3, (i) => `#${i}`)
      .toArray(),
    ['a', '#1', '#2'],
  );
}
{
  equal(await fromAsync([1, 2, 3]).zip(['a', 'b']).toArray(), [
    [1, 'a'],
    [2, 'b'],
  ]);
}
{
  equal(await fromAsync([1, 2]).zipLongest(['a']).toArray(), [
    [1, 'a'],
    [2, undefined],
  ]);
}
{
  equal(
    await fromAsync([1, 4])
      .mergeSorted([[2, 5], [3]])
      .toArray(),
    [1, 2, 3, 4, 5],
  );
}
{
  equal(await fromAsync([1, 2, 3]).chunk(2, { maxWaitMs: 100 }).toArray(), [[1, 2], [3]]);
}
{
  equal(await fromAsync([1, 2, 3]).window(2).toArray(), [
    [1, 2],
    [2, 3],
  ]);
}
{
  equal(
    await fromAsync([2, 4, 9])
      .pairwise((a, b) => b - a)
      .toArray(),
    [2, 5],
  );
}
{
  equal(
    await fromAsync([
      [1, 2],
      [3, 4],
    ])
      .transpose()
      .toArray(),
    [
      [1, 3],
      [2, 4],
    ],
  );
}
{
  equal(await fromAsync([10, 9, null]).order().toArray(), [null, 9, 10]);
}
{
  equal(await fromAsync([1, 3, 2]).orderDescending().toArray(), [3, 2, 1]);
}
{
  equal(
    await fromAsync(['ccc', 'a', 'bb'])
      .orderBy((s) => s.length)
      .toArray(),
    ['a', 'bb', 'ccc'],
  );
}
{
  equal(
    await fromAsync(['a', 'bb'])
      .orderByDescending((s) => s.length)
      .toArray(),
    ['bb', 'a'],
  );
}
{
  equal(await fromAsync([1, 2, 3]).reverse().toArray(), [3, 2, 1]);
}
{
  equal(
    await fromAsync([1, 2, 3])
      .shuffle(() => 0.5)
      .toArray(),
    [2, 3, 1],
  );
}
{
  equal(await fromAsync([1, 3, 5, 7]).assumeSorted().within({ gt: 1, lte: 5 }).toArray(), [3, 5]);
}
{
  equal(
    await fromAsync([[1], [2], [1]])
      .distinct()
      .toArray(),
    [[1], [2]],
  );
}
{
  equal(
    await fromAsync(['a', 'b', 'cc'])
      .distinctBy((s) => s.length)
      .toArray(),
    ['a', 'cc'],
  );
}
{
  equal(await fromAsync([1, 1, 2, 1]).distinctUntilChanged().toArray(), [1, 2, 1]);
}
{
  equal(await fromAsync([1, 2]).union([2, 3]).toArray(), [1, 2, 3]);
}
{
  equal(
    await fromAsync(['a'])
      .unionBy(['b', 'cc'], (s) => s.length)
      .toArray(),
    ['a', 'cc'],
  );
}
{
  equal(await fromAsync([1, 2, 2, 3]).intersect([3, 2]).toArray(), [2, 3]);
}
{
  equal(
    await fromAsync(['a', 'b', 'cc'])
      .intersectBy([1], (s) => s.length)
      .toArray(),
    ['a'],
  );
}
{
  equal(await fromAsync([1, 1, 2, 3]).except([2]).toArray(), [1, 3]);
}
{
  equal(
    await fromAsync(['a', 'b', 'cc'])
      .exceptBy([2], (s) => s.length)
      .toArray(),
    ['a'],
  );
}
{
  equal(
    await fromAsync([1, 2, 3])
      .groupBy((n) => n % 2)
      .select((g) => [g.key, g.sum()])
      .toArray(),
    [
      [1, 4],
      [0, 2],
    ],
  );
}
{
  equal(
    await fromAsync('aaba')
      .groupAdjacent((c) => c)
      .select((g) => g.count())
      .toArray(),
    [2, 1, 1],
  );
}
{
  equal(
    await fromAsync('aba')
      .countBy((c) => c)
      .toArray(),
    [
      ['a', 2],
      ['b', 1],
    ],
  );
}
{
  equal(
    await fromAsync([1, 2, 3])
      .aggregateBy(
        (n) => n % 2,
        0,
        (total, n) => total + n,
      )
      .toArray(),
    [
      [1, 4],
      [0, 2],
    ],
  );
  equal(
    await fromAsync('aba')
      .aggregateBy(
        (c) => c,
        () => new Set(),
        (all, c) => all.add(c),
      )
      .first(),
    ['a', new Set('a')],
  );
}
{
  equal(
    await fromAsync([1, 2, 3])
      .summarizeBy((n) => n % 2, { total: sum((n) => n) })
      .first(),
    { key: 1, total: 4 },
  );
}
{
  equal(
    await fromAsync([5, 8])
      .annotate({ previous: lag((n) => n) })
      .last(),
    { row: 8, previous: 5 },
  );
}
{
  equal(await fromAsync([1, 2, 6]).summarize({ size: count(), middle: median((n) => n) }), { size: 3, middle: 2 });
}
{
  equal(await fromAsync([5, 6, 7]).toPage(1, 1), { items: [6], total: 3 });
}
{
  equal(
    await fromAsync([1, 2])
      .join(
        ['a', 'b'],
        (n) => n,
        (s) => s.length,
      )
      .toArray(),
    [
      [1, 'a'],
      [1, 'b'],
    ],
  );
}
{
  equal(
    await fromAsync([1, 2])
      .leftJoin(
        ['a'],
        (n) => n,
        (s) => s.length,
      )
      .toArray(),
    [
      [1, 'a'],
      [2, undefined],
    ],
  );
}
{
  equal(
    await fromAsync([1])
      .rightJoin(
        ['bb', 'a'],
        (n) => n,
        (s) => s.length,
      )
      .toArray(),
    [
      [undefined, 'bb'],
      [1, 'a'],
    ],
  );
}
{
  equal(
    await fromAsync([1])
      .fullJoin(
        ['bb'],
        (n) => n,
        (s) => s.length,
      )
      .toArray(),
    [
      [1, undefined],
      [undefined, 'bb'],
    ],
  );
}
{
  equal(
    await fromAsync([1, 2])
      .groupJoin(
        ['a', 'b'],
        (n) => n,
        (s) => s.length,
        (n, all) => all.count(),
      )
      .toArray(),
    [2, 0],
  );
}
{
  equal(
    await fromAsync([5, 25])
      .asOfJoin(
        [20, 10],
        (n) => n,
        (n) => n,
      )
      .toArray(),
    [
      [5, undefined],
      [25, 20],
    ],
  );
}
{
  equal(
    await fromAsync([1, 2])
      .selectConcurrent(async (n) => n * 2, { concurrency: 2 })
      .toArray(),
    [2, 4],
  );
}
{
  equal(await fromAsync([1, 3]).merge([2]).order().toArray(), [1, 2, 3]);
}
{
  await throws(async () => await fromAsync([1]).withSignal(AbortSignal.abort()).toArray(), 'AbortError');
}
{
  const letters = fromAsync(['a', 'b'].values()).memoize();
  equal(await letters.first(), 'a');
  equal(await letters.toArray(), ['a', 'b']);
}
{
  async function* twice<T>(elements: AsyncIterable<T>) {
    for await (const element of elements) yield* [element, element];
  }
  equal(await fromAsync([1, 2]).pipe(twice).toArray(), [1, 1, 2, 2]);
}
{
  const secondPage = (query: AsyncQuery<number>) => query.skip(2).take(2);
  equal(await fromAsync([1, 2, 3]).apply(secondPage).toArray(), [3]);
}
{
  let calls = 0;
  equal(
    await fromAsync([1, 2])
      .select(() => calls++)
      .unoptimized()
      .count(),
    2,
  );
  equal(calls, 2);
}
{
  equal(await fromAsync(new Set([1, 2])).toArray(), [1, 2]);
}
{
  equal(await fromAsync([1, 2, 1]).toSet(), new Set([1, 2]));
}
{
  equal(
    await fromAsync(['a', 'bb']).toMap((s) => s.length),
    new Map([
      [1, 'a'],
      [2, 'bb'],
    ]),
  );
}
{
  equal(
    await fromAsync(['a', 'bb']).toObject(
      (s) => s,
      (s) => s.length,
    ),
    { a: 1, bb: 2 },
  );
}
{
  const byLength = await fromAsync(['a', 'bb', 'c']).toLookup((s) => s.length);
  equal(byLength.get(1).toArray(), ['a', 'c']);
}
{
  equal(await fromAsync(['a', 'b']).toDelimitedString('--'), 'a--b');
}
{
  equal(await fromAsync([1, 2, 3]).partition((n) => n > 1), [[2, 3], [1]]);
}
{
  const lines: string[] = [];
  await fromAsync(['a', 'b']).forEach((s, i) => lines.push(`${i}: ${s}`));
  equal(lines, ['0: a', '1: b']);
}
{
  const snapshot = await fromAsync([1, 2]).materialize();
  equal(snapshot.count(), 2);
}
{
  equal(await fromAsync([1, 2, 3]).count((n) => n > 1), 2);
}
{
  equal(await fromAsync([1, 2]).any((n) => n > 1), true);
}
{
  equal(await fromAsync([1, 2]).all((n) => n > 1), false);
}
{
  equal(await fromAsync([1, 2, 3]).atLeast(2), true);
}
{
  equal(await fromAsync([1, 2, 3]).atMost(2), false);
}
{
  equal(await fromAsync([1, 2, 3]).exactly(2, (n) => n > 1), true);
}
{
  equal(await fromAsync([1, 2, 3]).countBetween(1, 3), true);
}
{
  equal(await fromAsync([1, 2, 3]).first((n) => n > 1), 2);
}
{
  equal(await fromAsync([1, 2]).firstOrDefault((n) => n > 5, 0), 0);
}
{
  equal(await fromAsync([1, 2, 3]).last((n) => n < 3), 2);
}
{
  equal(await fromAsync<string>([]).lastOrDefault('none'), 'none');
}
{
  equal(await fromAsync([1, 2, 3]).single((n) => n > 2), 3);
}
{
  equal(await fromAsync([1, 2]).singleOrDefault((n) => n > 5), undefined);
}
{
  equal(await fromAsync(['a', 'b', 'c']).elementAt(-1), 'c');
}
{
  equal(await fromAsync(['a']).elementAtOrDefault(5, '?'), '?');
}
{
  equal(await fromAsync([{ x: 1 }]).contains({ x: 1 }), true);
}
{
  equal(await fromAsync([1, NaN]).indexOf(NaN), 1);
}
{
  equal(await fromAsync([5, 6, 7]).findIndex((n) => n > 5), 1);
}
{
  equal(await fromAsync([5, 6, 7]).findLastIndex((n) => n < 7), 1);
}
{
  equal(await fromAsync([1, 2]).sequenceEqual(new Set([1, 2])), true);
}
{
  equal(await fromAsync([2, 3, 4]).aggregate(1, (product, n) => product * n), 24);
}
{
  equal(await fromAsync([1, null, 2]).sum(), 3);
}
{
  equal(await fromAsync([1, null, 2]).average(), 1.5);
}
{
  equal(await fromAsync(['bb', 'a']).min((s) => s.length), 1);
}
{
  equal(await fromAsync([1, 3, null]).max(), 3);
}
{
  equal(await fromAsync([5, 8, 15, 20]).minBy((n) => Math.abs(n - 13)), 15);
}
{
  equal(await fromAsync(['a', 'bb', 'cc']).maxBy((s) => s.length), 'bb');
}
{
  equal(await fromAsync([null]).averageOrDefault(0), 0);
}
{
  equal(await fromAsync([{ delay: null }]).minOrDefault((f) => f.delay, 0), 0);
}
{
  equal(await fromAsync([{ delay: null }]).maxOrDefault((f) => f.delay, 0), 0);
}
{
  equal(await fromAsync([{ delay: null }]).minByOrDefault((f) => f.delay), undefined);
}
{
  equal(await fromAsync([{ delay: null }]).maxByOrDefault((f) => f.delay), undefined);
}
{
  equal(fromAsync([2, 1]).order().explain('first').includes('top-k'), true);
}
{
  equal(fromAsync([2, 1]).order() instanceof OrderedAsyncQuery, true);
}
{
  equal(
    await fromAsync(['bb', 'c', 'a'])
      .orderBy((s) => s.length)
      .thenBy((s) => s)
      .toArray(),
    ['a', 'c', 'bb'],
  );
}
{
  equal(
    await fromAsync(['bb', 'a', 'c'])
      .orderBy((s) => s.length)
      .thenByDescending((s) => s)
      .toArray(),
    ['c', 'a', 'bb'],
  );
}
{
  equal(fromAsync([1, 2]).assumeSorted() instanceof SortedAsyncQuery, true);
}
{
  equal(await fromAsync([9, 7, 5]).assumeSorted({ direction: 'desc' }).within({ lt: 9 }).toArray(), [7, 5]);
}
{
  equal(await fromAsync([10, 20, 30]).assumeSorted().floor(25), 20);
}
{
  equal(await fromAsync([10, 20, 30]).assumeSorted().ceiling(25), 30);
}
{
  equal(fromAsync([1]).memoize() instanceof MemoizedAsyncQuery, true);
}
{
  const cached = fromAsync([1, 2]).memoize();
  await cached.dispose();
  await throws(async () => await cached.first(), 'DISPOSED');
}
{
  const twice = defineOperator<number, number>({
    name: 'twice',
    start: (run) => ({ accept: (n) => run.many([n, n]) }),
    count: (inputCount) => inputCount * 2,
  });
  equal(from([1, 2]).pipe(twice).toArray(), [1, 1, 2, 2]);
  equal(range(0, 1e12).pipe(twice).count(), 2e12);
}
{
  const numberOf = operatorTools('label').equality().numbering();
  equal([{ id: 7 }, { id: 8 }, { id: 7 }].map(numberOf), [0, 1, 0]);
  await throws(async () => operatorTools('label').checkFunction('the selector', 5), 'TypeError');
}
{
  const dropAll = defineOperator<number, never>({ name: 'dropAll', start: () => ({ accept: () => NOTHING }) });
  equal(from([1, 2]).pipe(dropAll).toArray(), []);
}
{
  const latest = new RingBuffer<number>(2);
  for (const reading of [1, 2, 3]) latest.push(reading);
  equal(from(latest).toArray(), [2, 3]);
}
{
  const last = new RingBuffer<string>(1);
  last.push('a');
  last.push('b');
  equal([...last], ['b']);
}
{
  equal(new RingBuffer(3).shift(), undefined);
}
{
  const ring = new RingBuffer<number>(3);
  ring.push(7);
  equal(ring.pop(), 7);
}
{
  const ring = new RingBuffer<number>(3);
  ring.push(7);
  equal(ring.at(-1), 7);
}
{
  const ring = new RingBuffer<number>(3);
  ring.push(7);
  ring.clear();
  equal(ring.length, 0);
}
{
  equal(from([{}, {}]).distinct(byIdentity).count(), 2);
}
{
  equal(
    of({ id: 1, seen: 5 }, null, { id: 1, seen: 6 })
      .distinct(equalBy((user) => user.id))
      .count(),
    2,
  );
}
{
  equal(from(['Oslo', 'OSLO', 'Rome']).distinct(ignoreCase).toArray(), ['Oslo', 'Rome']);
}
{
  const words = new SortedList(['pear', 'fig'], { key: (word) => word.length });
  words.add('kiwi');
  equal([...words], ['fig', 'pear', 'kiwi']);
}
{
  const list = new SortedList([1, 3]);
  list.add(2);
  equal([...list], [1, 2, 3]);
}
{
  const list = new SortedList([1, 2, 2]);
  equal([list.delete(2), list.delete(5), list.length], [true, false, 2]);
}
{
  equal(new SortedList([3, 1, 2]).deleteAt(-1), 3);
}
{
  equal(new SortedList([1, 2, 3, 4]).deleteWithin({ gt: 1, lte: 3 }), 2);
}
{
  const list = new SortedList([1, 2]);
  list.clear();
  equal(list.length, 0);
}
{
  equal(new SortedList([30, 10, 20]).at(1), 20);
}
{
  equal(new SortedList(['fig'], { key: (word) => word.length }).has(3), true);
}
{
  equal(new SortedList([1, 2, 2, 3]).lowerBound(2), 1);
}
{
  equal(new SortedList([1, 2, 2, 3]).upperBound(2), 3);
}
{
  equal(new SortedList([10, 20, 30]).floor(25), 20);
}
{
  equal(new SortedList([10, 20, 30]).ceiling(25), 30);
}
{
  equal(new SortedList([4, 1, 3, 2]).within({ gte: 2, lt: 4 }).toArray(), [2, 3]);
}
{
  equal(new QueryError('NO_ELEMENTS', 'first: there are no elements.').code, 'NO_ELEMENTS');
}
{
  const { result, stages } = trace(
    from([1, 2, 3]).where((n) => n < 3),
    (query) => query.last(),
  );
  equal(result, 2);
  equal(stages[0].totals.read, 2);
}
{
  const twice = defineOperator<number, number>({
    name: 'twice',
    start: (run) => ({ accept: (n) => run.many([n, n]) }),
    count: (inputCount) => inputCount + 2,
  });
  await throws(async () => checkOperator(twice, [[1, 2, 3]]), 'Error');
}
{
  equal(from([1, 2, 3]).summarize({ all: count(), odd: count((n) => n % 2) }), { all: 3, odd: 2 });
}
{
  equal(from(['a', 'b', null, 'a']).summarize(countDistinct((letter) => letter)), 2);
}
{
  equal(from([1, 3, null]).summarize(max()), 3);
}
{
  equal(from(['a', 'bb', 'cc']).summarize(maxBy((s) => s.length)), 'bb');
}
{
  equal(from(['bb', 'a']).summarize(min((s) => s.length)), 1);
}
{
  equal(from(['bb', 'a', 'c']).summarize(minBy((s) => s.length)), 'a');
}
{
  equal(from(['a', 'bb']).summarize(collect((s) => s.length)), [1, 2]);
}
{
  equal(from(['a', 'bb']).summarize(first((s) => s.length)), 1);
}
{
  equal(from(['a', 'bb']).summarize(last()), 'bb');
}
{
  equal(from([1, 2, 3]).summarize(filtered((n) => n > 1, sum())), 5);
}
{
  equal(
    from([2, 3, 4]).summarize(
      fold(
        () => 1,
        (product, n) => product * n,
      ),
    ),
    24,
  );
}
{
  equal(from('aba').summarize(groupedBy((c) => c, { n: count() })), [
    { key: 'a', n: 2 },
    { key: 'b', n: 1 },
  ]);
}
{
  equal(from([4, 1, null, 2, 9]).summarize(median((n) => n)), 3);
}
{
  equal(from([10, 30, 20]).summarize(percentile((n) => n, 0.75)), 25);
}
{
  equal(from([1, null, 2]).summarize(average()), 1.5);
}
{
  equal(from(['a', 'bb']).summarize(sum((s) => s.length)), 3);
}
{
  equal(from(['a', 'ccc', 'bb', 'dd']).summarize(top(2, (s) => s.length)), ['ccc', 'bb']);
}
{
  equal(from([1, 3, 5]).summarize(standardDeviation((n) => n)), 2);
}
{
  equal(from([1e12 + 1, 1e12 + 3, 1e12 + 5]).summarize(variance((n) => n)), 4);
}
{
  equal(
    from([2, 4, 8])
      .annotate({ trend: moving(2, average()) })
      .select((r) => r.trend)
      .toArray(),
    [2, 3, 6],
  );
}
{
  equal(
    from([5, 7])
      .annotate({ before: lag((n) => n) })
      .last(),
    { row: 7, before: 5 },
  );
}
{
  equal(
    from([5, 7])
      .annotate({ after: lead((n) => n) })
      .first(),
    { row: 5, after: 7 },
  );
}
{
  equal(from('ab').annotate({ n: rowNumber() }).toArray(), [
    { row: 'a', n: 1 },
    { row: 'b', n: 2 },
  ]);
}
{
  equal(
    from([7, 9, 9])
      .annotate({ place: denseRank((n) => n, 'desc') })
      .select((r) => r.place)
      .toArray(),
    [2, 1, 1],
  );
}
{
  equal(
    from([7, 9, 9])
      .annotate({ place: rank((n) => n, 'desc') })
      .select((r) => r.place)
      .toArray(),
    [3, 1, 1],
  );
}
{
  equal(
    from([1, 3])
      .annotate({ total: overall(sum()) })
      .select((r) => r.row / r.total)
      .toArray(),
    [0.25, 0.75],
  );
}
{
  equal(
    from([1, 2, 3])
      .annotate({ total: running(sum()) })
      .select((r) => r.total)
      .toArray(),
    [1, 3, 6],
  );
}
{
  equal(
    of(1, 2, 3, 4)
      .pipe(skipUntil((n) => n > 1))
      .toArray(),
    [3, 4],
  );
}
{
  equal(
    of(1, 2, 3, 4)
      .pipe(takeUntil((n) => n > 1))
      .toArray(),
    [1, 2],
  );
}
{
  equal(
    of(1, 2, 5, 6, 9)
      .pipe(segment((n, previous) => n > previous + 1))
      .toArray(),
    [[1, 2], [5, 6], [9]],
  );
}
{
  equal(
    of(1, 0, 0, 2, 3, 0)
      .pipe(split((n) => n === 0))
      .toArray(),
    [[1], [], [2, 3]],
  );
}
{
  equal(from('aab').pipe(runLengthEncode()).toArray(), [
    ['a', 2],
    ['b', 1],
  ]);
}
{
  equal(range(1, 5).pipe(buffer(3, 2)).toArray(), [[1, 2, 3], [3, 4, 5], [5]]);
}
{
  equal(of(1, 2, 3).pipe(windowLeft(2)).toArray(), [[1, 2], [2, 3], [3]]);
}
{
  equal(of(1, 2, 3).pipe(windowRight(2)).toArray(), [[1], [1, 2], [2, 3]]);
}
{
  equal(of(null, 1, null, 3, null).pipe(fillBackward()).toArray(), [1, 1, 3, 3, null]);
}
{
  equal(of(null, 1, null, 3).pipe(fillForward()).toArray(), [null, 1, 1, 3]);
}
{
  equal(
    of('a', 'b', 'c')
      .pipe(countDown(2, (s, left) => left ?? s))
      .toArray(),
    ['a', 1, 0],
  );
}
{
  equal(
    of('a', 'b')
      .pipe(tagFirstLast((s, isFirst, isLast) => s + (isLast ? '.' : ',')))
      .toArray(),
    ['a,', 'b.'],
  );
}
{
  equal(
    of(3, 4, 5)
      .pipe(preScan((total, n) => total + n, 0))
      .toArray(),
    [0, 3, 7],
  );
}
{
  equal(
    from('aba')
      .pipe(
        scanBy(
          (s) => s,
          () => 0,
          (n) => n + 1,
        ),
      )
      .toArray(),
    [
      ['a', 1],
      ['b', 1],
      ['a', 2],
    ],
  );
}
{
  equal(
    of(1, 2, 3)
      .pipe(scanRight((n, total) => n + total))
      .toArray(),
    [6, 5, 3],
  );
  equal(
    of('a', 'b')
      .pipe(scanRight('.', (s, rest) => s + rest))
      .toArray(),
    ['ab.', 'b.', '.'],
  );
}
{
  equal(
    of('ab', 'c', 'de')
      .pipe(maxima((s) => s.length))
      .toArray(),
    ['ab', 'de'],
  );
}
{
  equal(
    of('a', 'bc', 'd')
      .pipe(minima((s) => s.length))
      .toArray(),
    ['a', 'd'],
  );
}
{
  equal(of(1, 2, 2, 1, 2).pipe(duplicates()).toArray(), [2, 1]);
}
{
  equal(of('ab', 'cd').apply(hasDuplicates((s) => s.length)), true);
}
{
  equal(range(0, 1000).pipe(randomSubset(3)).distinct().count(), 3);
}
{
  equal(range(0, 5).pipe(exclude(1, 2)).toArray(), [0, 3, 4]);
}
{
  equal(
    of(1, 4)
      .pipe(insert([2, 3], 1))
      .toArray(),
    [1, 2, 3, 4],
  );
}
{
  equal(
    range(0, 6)
      .pipe(move(3, 2, 0))
      .toArray(),
    [3, 4, 0, 1, 2, 5],
  );
}
{
  equal(
    empty<number>()
      .pipe(fallbackIfEmpty([1, 2]))
      .toArray(),
    [1, 2],
  );
}
{
  equal(of(4, 2).pipe(padStart(4, 0)).toArray(), [0, 0, 4, 2]);
}
{
  equal(
    of(1, 2, 3)
      .pipe(interleave(['a'], ['x', 'y']))
      .toArray(),
    [1, 'a', 'x', 2, 'y', 3],
  );
}
{
  equal(
    of(1, 2)
      .pipe(equiZip(['a', 'b']))
      .toArray(),
    [
      [1, 'a'],
      [2, 'b'],
    ],
  );
  await throws(
    async () =>
      of(1, 2)
        .pipe(equiZip([10], (a, b) => a + b))
        .toArray(),
    'OUT_OF_RANGE',
  );
}
{
  equal(of(1, 2).pipe(cycle()).take(5).toArray(), [1, 2, 1, 2, 1]);
}
{
  equal(
    of(1, 2)
      .pipe(cartesian(['a', 'b']))
      .toArray(),
    [
      [1, 'a'],
      [1, 'b'],
      [2, 'a'],
      [2, 'b'],
    ],
  );
}
{
  equal(of(1, 2, 3).pipe(subsets(2)).toArray(), [
    [1, 2],
    [1, 3],
    [2, 3],
  ]);
  equal(range(1, 49).pipe(subsets(6)).count(), 13983816);
}
{
  equal(
    from('abc')
      .pipe(permutations())
      .take(3)
      .select((p) => p.join(''))
      .toArray(),
    ['abc', 'acb', 'bac'],
  );
  equal(range(0, 15).pipe(permutations()).elementAt(1e12)[0], 11);
}
{
  equal(
    of<unknown>(1, ['ab', [new Set([2])]])
      .pipe(flatten())
      .toArray(),
    [1, 'ab', 2],
  );
  equal(
    of([[1], [2]], [[3]])
      .pipe(flatten(1))
      .toArray(),
    [[1], [2], [3]],
  );
}
{
  equal(
    traverseBreadthFirst(1, (n) => [n * 2, n * 2 + 1])
      .take(5)
      .toArray(),
    [1, 2, 3, 4, 5],
  );
}
{
  equal(traverseDepthFirst(1, (n) => (n < 4 ? [n * 2, n * 2 + 1] : [])).toArray(), [1, 2, 4, 5, 3, 6, 7]);
}
{
  equal(range(0, 1e12).apply(endsWith([1e12 - 2, 1e12 - 1])), true);
}
{
  equal(range(1, Infinity).apply(startsWith([1, 2])), true);
}
{
  equal(
    from(['1', '{'])
      .select((text) => JSON.parse(text))
      .pipe(catchError(() => [0]))
      .toArray(),
    [1, 0],
  );
}
{
  let ended = 0;
  equal(
    from([1, 2])
      .pipe(finalize(() => ended++))
      .first(),
    1,
  );
  equal(ended, 1);
}
{
  equal(await fromAsync([1, 2, 3]).pipe(pace(2, 10)).toArray(), [1, 2, 3]);
}
{
  await throws(async () => await fromAsync(new ReadableStream()).pipe(timeout(5)).toArray(), 'TIMEOUT');
}
{
  equal(unfold(1, (n) => ({ value: n, next: n < 8 ? n * 2 : null })).toArray(), [1, 2, 4, 8]);
}
{
  equal(await unfoldAsync(1, async (page) => ({ value: `page ${page}`, next: page < 2 ? page + 1 : null })).toArray(), [
    'page 1',
    'page 2',
  ]);
}
