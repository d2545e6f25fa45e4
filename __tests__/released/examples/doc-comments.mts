import {
  MemoizedAsyncQuery,
  MemoizedQuery,
  OrderedAsyncQuery,
  OrderedQuery,
  QueryError,
  RingBuffer,
  byIdentity,
  configure,
  empty,
  from,
  fromAsync,
  generate,
  ignoreCase,
  of,
  random,
  randomDouble,
  range,
  repeat,
  sequence,
} from 'lazinq';
import { trace } from 'lazinq/trace';
import { equal, throws } from '../checks.mjs';

equal(empty().count(), 0);
equal(from(new Map([['a', 1]])).toArray(), [['a', 1]]);
equal(
  generate(1, (n) => n * 2)
    .take(4)
    .toArray(),
  [1, 2, 4, 8],
);
equal(of(1, 2).toArray(), [1, 2]);
equal(
  random(1, 7, () => 0.5)
    .take(2)
    .toArray(),
  [4, 4],
);
equal(
  randomDouble()
    .take(100)
    .all((n) => n >= 0 && n < 1),
  true,
);
equal(range(10, 3, 5).toArray(), [10, 15, 20]);
equal(repeat('a', 2).toArray(), ['a', 'a']);
equal(sequence(3, 1, -1).toArray(), [3, 2, 1]);
{
  const evens = from([1, 2, 3, 4]).where((n) => n % 2 === 0);
  equal([...evens], [2, 4]);
}
equal(
  from([1, 2, 3, 4])
    .where((n) => n > 2)
    .toArray(),
  [3, 4],
);
equal(from([1, 'a', null, 2]).ofType('number').toArray(), [1, 2]);
equal(from<unknown>([1, 2]).cast('number').sum(), 3);
equal(from([1, 2, 2, 3]).whereIn([2, 3]).toArray(), [2, 2, 3]);
equal(
  from(['a', 'bb', 'a'])
    .whereNotIn([2], (s) => s.length)
    .toArray(),
  ['a', 'a'],
);
equal(
  from([1, 2, 3])
    .select((n) => n * 10)
    .toArray(),
  [10, 20, 30],
);
equal(
  from([[1, 2], [3]])
    .selectMany((row) => row)
    .toArray(),
  [1, 2, 3],
);
equal(from(['a', 'b']).index().toArray(), [
  [0, 'a'],
  [1, 'b'],
]);
equal(
  from([1, 2, 3])
    .scan(0, (total, n) => total + n)
    .toArray(),
  [1, 3, 6],
);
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
equal(from([1, 2, 3]).take(2).toArray(), [1, 2]);
equal(from([1, 2, 3]).skip(2).toArray(), [3]);
equal(from([4, 6, 2, 5, 7]).takeLast(3).toArray(), [2, 5, 7]);
equal(from([1, 2, 3]).skipLast(1).toArray(), [1, 2]);
equal(
  from([1, 2, 9, 1])
    .takeWhile((n) => n < 5)
    .toArray(),
  [1, 2],
);
equal(
  from([1, 2, 9, 1])
    .skipWhile((n) => n < 5)
    .toArray(),
  [9, 1],
);
equal(
  from(['a', '', 'b', '', ''])
    .skipLastWhile((s) => s === '')
    .toArray(),
  ['a', '', 'b'],
);
equal(from([1, 2, 3, 4]).slice(1, -1).toArray(), [2, 3]);
equal(from([1, 2, 3, 4, 5]).takeEvery(2).toArray(), [1, 3, 5]);
equal(from([1]).concat([2, 3], [4]).toArray(), [1, 2, 3, 4]);
equal(from([1, 2]).append(3).toArray(), [1, 2, 3]);
equal(from([1, 2]).prepend(0).toArray(), [0, 1, 2]);
equal(from<number>([]).defaultIfEmpty(0).toArray(), [0]);
equal(from(['a']).pad(3, '').toArray(), ['a', '', '']);
equal(
  from(['a'])
    .padWith(3, (i) => `#${i}`)
    .toArray(),
  ['a', '#1', '#2'],
);
equal(from([1, 2, 3]).zip(['a', 'b']).toArray(), [
  [1, 'a'],
  [2, 'b'],
]);
equal(from([1, 2]).zipLongest(['a']).toArray(), [
  [1, 'a'],
  [2, undefined],
]);
equal(
  from([1, 4])
    .mergeSorted([[2, 5], [3]])
    .toArray(),
  [1, 2, 3, 4, 5],
);
equal(from([1, 2, 3]).chunk(2).toArray(), [[1, 2], [3]]);
equal(from([1, 2, 3]).window(2).toArray(), [
  [1, 2],
  [2, 3],
]);
equal(
  from([2, 4, 9])
    .pairwise((a, b) => b - a)
    .toArray(),
  [2, 5],
);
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
equal(from([10, 9, null]).order().toArray(), [null, 9, 10]);
equal(from([1, 3, 2]).orderDescending().toArray(), [3, 2, 1]);
equal(
  from(['ccc', 'a', 'bb'])
    .orderBy((s) => s.length)
    .toArray(),
  ['a', 'bb', 'ccc'],
);
equal(
  from(['a', 'bb'])
    .orderByDescending((s) => s.length)
    .toArray(),
  ['bb', 'a'],
);
equal(from([1, 2, 3]).reverse().toArray(), [3, 2, 1]);
equal(
  from([1, 2, 3])
    .shuffle(() => 0.5)
    .toArray(),
  [2, 3, 1],
);
equal(
  from([[1], [2], [1]])
    .distinct()
    .toArray(),
  [[1], [2]],
);
equal(
  from(['a', 'b', 'cc'])
    .distinctBy((s) => s.length)
    .toArray(),
  ['a', 'cc'],
);
equal(from([1, 1, 2, 1]).distinctUntilChanged().toArray(), [1, 2, 1]);
equal(from([1, 2]).union([2, 3]).toArray(), [1, 2, 3]);
equal(
  from(['a'])
    .unionBy(['b', 'cc'], (s) => s.length)
    .toArray(),
  ['a', 'cc'],
);
equal(from([1, 2, 2, 3]).intersect([3, 2]).toArray(), [2, 3]);
equal(
  from(['a', 'b', 'cc'])
    .intersectBy([1], (s) => s.length)
    .toArray(),
  ['a'],
);
equal(from([1, 1, 2, 3]).except([2]).toArray(), [1, 3]);
equal(
  from(['a', 'b', 'cc'])
    .exceptBy([2], (s) => s.length)
    .toArray(),
  ['a'],
);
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
equal(
  from('aaba')
    .groupAdjacent((c) => c)
    .select((g) => g.count())
    .toArray(),
  [2, 1, 1],
);
equal(
  from('aba')
    .countBy((c) => c)
    .toArray(),
  [
    ['a', 2],
    ['b', 1],
  ],
);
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
equal(from(new Set([1, 2])).toArray(), [1, 2]);
equal(from([1, 2, 1]).toSet(), new Set([1, 2]));
equal(
  from(['a', 'bb']).toMap((s) => s.length),
  new Map([
    [1, 'a'],
    [2, 'bb'],
  ]),
);
equal(
  from(['a', 'bb']).toObject(
    (s) => s,
    (s) => s.length,
  ),
  { a: 1, bb: 2 },
);
equal(
  from(['a', 'bb', 'c'])
    .toLookup((s) => s.length)
    .get(1)
    .toArray(),
  ['a', 'c'],
);
equal(from(['a', 'b']).toDelimitedString('--'), 'a--b');
equal(
  from([1, 2, 3]).partition((n) => n > 1),
  [[2, 3], [1]],
);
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
equal(JSON.stringify(from([1, 3]).groupBy((n) => n % 2)), '[{"key":1,"items":[1,3]}]');
equal(
  from([1, 2, 3]).count((n) => n > 1),
  2,
);
{
  equal(from([1, 2, 3]).skip(1).tryGetCount(), 2);
  equal(
    from([1, 2, 3])
      .where((n) => n > 1)
      .tryGetCount(),
    undefined,
  );
}
equal(
  from([1, 2]).any((n) => n > 1),
  true,
);
equal(
  from([1, 2]).all((n) => n > 1),
  false,
);
equal(from([1, 2, 3]).atLeast(2), true);
equal(from([1, 2, 3]).atMost(2), false);
equal(
  from([1, 2, 3]).exactly(2, (n) => n > 1),
  true,
);
equal(from([1, 2, 3]).countBetween(1, 3), true);
equal(
  from([1, 2, 3]).first((n) => n > 1),
  2,
);
equal(
  from([1, 2]).firstOrDefault((n) => n > 5, 0),
  0,
);
equal(
  from([1, 2, 3]).last((n) => n < 3),
  2,
);
equal(from<string>([]).lastOrDefault('none'), 'none');
equal(
  from([1, 2, 3]).single((n) => n > 2),
  3,
);
equal(
  from([1, 2]).singleOrDefault((n) => n > 5),
  undefined,
);
equal(from(['a', 'b', 'c']).elementAt(-1), 'c');
equal(from(['a']).elementAtOrDefault(5, '?'), '?');
equal(from([{ x: 1 }]).contains({ x: 1 }), true);
equal(from([1, NaN]).indexOf(NaN), 1);
equal(
  from([5, 6, 7]).findIndex((n) => n > 5),
  1,
);
equal(
  from([5, 6, 7]).findLastIndex((n) => n < 7),
  1,
);
equal(from([1, 2]).sequenceEqual(new Set([1, 2])), true);
equal(
  from([2, 3, 4]).aggregate(1, (product, n) => product * n),
  24,
);
equal(from([1, null, 2]).sum(), 3);
equal(from([1, null, 2]).average(), 1.5);
equal(
  from(['bb', 'a']).min((s) => s.length),
  1,
);
equal(from([1, 3, null]).max(), 3);
equal(
  from([5, 8, 15, 20]).minBy((n) => Math.abs(n - 13)),
  15,
);
equal(
  from(['a', 'bb', 'cc']).maxBy((s) => s.length),
  'bb',
);
equal(typeof from([2, 1]).order().explain('first'), 'string');
{
  equal(from([1]).isMaterialized(), true);
  equal(
    from([1])
      .select((n) => n)
      .isMaterialized(),
    false,
  );
}
equal(from([2, 1]).order() instanceof OrderedQuery, true);
equal(
  from(['bb', 'c', 'a'])
    .orderBy((s) => s.length)
    .thenBy((s) => s)
    .toArray(),
  ['a', 'c', 'bb'],
);
equal(
  from(['bb', 'a', 'c'])
    .orderBy((s) => s.length)
    .thenByDescending((s) => s)
    .toArray(),
  ['c', 'a', 'bb'],
);
equal(from([1]).memoize() instanceof MemoizedQuery, true);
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
equal(
  from([1, 2, 3])
    .toLookup((n) => n % 2)
    .select((group) => group.key)
    .toArray(),
  [1, 0],
);
equal(
  from([1, 2, 3])
    .toLookup((n) => n % 2)
    .get(7)
    .toArray(),
  [],
);
equal(
  from([1, 2, 3])
    .toLookup((n) => n % 2)
    .has(0),
  true,
);
{
  configure({ compile: false });
  equal(typeof from([1]).explain('sum'), 'string');
  configure({ compile: true });
}
equal(await fromAsync(async () => [1, 2]).toArray(), [1, 2]);
{
  const doubled = fromAsync([1, 2]).select(async (n) => n * 2);
  equal(await doubled.toArray(), [2, 4]);
}
equal(
  await fromAsync([1, 2, 3, 4])
    .where((n) => n > 2)
    .toArray(),
  [3, 4],
);
equal(await fromAsync([1, 'a', null, 2]).ofType('number').toArray(), [1, 2]);
equal(await fromAsync<unknown>([1, 2]).cast('number').sum(), 3);
equal(await fromAsync([1, 2, 2, 3]).whereIn([2, 3]).toArray(), [2, 2, 3]);
equal(
  await fromAsync(['a', 'bb', 'a'])
    .whereNotIn([2], (s) => s.length)
    .toArray(),
  ['a', 'a'],
);
equal(
  await fromAsync([1, 2, 3])
    .select((n) => n * 10)
    .toArray(),
  [10, 20, 30],
);
equal(
  await fromAsync([[1, 2], [3]])
    .selectMany((row) => row)
    .toArray(),
  [1, 2, 3],
);
equal(await fromAsync(['a', 'b']).index().toArray(), [
  [0, 'a'],
  [1, 'b'],
]);
equal(
  await fromAsync([1, 2, 3])
    .scan(0, (total, n) => total + n)
    .toArray(),
  [1, 3, 6],
);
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
equal(await fromAsync([1, 2, 3]).take(2).toArray(), [1, 2]);
equal(await fromAsync([1, 2, 3]).skip(2).toArray(), [3]);
equal(await fromAsync([4, 6, 2, 5, 7]).takeLast(3).toArray(), [2, 5, 7]);
equal(await fromAsync([1, 2, 3]).skipLast(1).toArray(), [1, 2]);
equal(
  await fromAsync([1, 2, 9, 1])
    .takeWhile((n) => n < 5)
    .toArray(),
  [1, 2],
);
equal(
  await fromAsync([1, 2, 9, 1])
    .skipWhile((n) => n < 5)
    .toArray(),
  [9, 1],
);
equal(
  await fromAsync(['a', '', 'b', '', ''])
    .skipLastWhile((s) => s === '')
    .toArray(),
  ['a', '', 'b'],
);
equal(await fromAsync([1, 2, 3, 4]).slice(1, -1).toArray(), [2, 3]);
equal(await fromAsync([1, 2, 3, 4, 5]).takeEvery(2).toArray(), [1, 3, 5]);
equal(await fromAsync([1]).concat([2, 3], [4]).toArray(), [1, 2, 3, 4]);
equal(await fromAsync([1, 2]).append(3).toArray(), [1, 2, 3]);
equal(await fromAsync([1, 2]).prepend(0).toArray(), [0, 1, 2]);
equal(await fromAsync<number>([]).defaultIfEmpty(0).toArray(), [0]);
equal(await fromAsync(['a']).pad(3, '').toArray(), ['a', '', '']);
equal(
  await fromAsync(['a'])
    .padWith(3, (i) => `#${i}`)
    .toArray(),
  ['a', '#1', '#2'],
);
equal(await fromAsync([1, 2, 3]).zip(['a', 'b']).toArray(), [
  [1, 'a'],
  [2, 'b'],
]);
equal(await fromAsync([1, 2]).zipLongest(['a']).toArray(), [
  [1, 'a'],
  [2, undefined],
]);
equal(
  await fromAsync([1, 4])
    .mergeSorted([[2, 5], [3]])
    .toArray(),
  [1, 2, 3, 4, 5],
);
equal(await fromAsync([1, 2, 3]).chunk(2, { maxWaitMs: 100 }).toArray(), [[1, 2], [3]]);
equal(await fromAsync([1, 2, 3]).window(2).toArray(), [
  [1, 2],
  [2, 3],
]);
equal(
  await fromAsync([2, 4, 9])
    .pairwise((a, b) => b - a)
    .toArray(),
  [2, 5],
);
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
equal(await fromAsync([10, 9, null]).order().toArray(), [null, 9, 10]);
equal(await fromAsync([1, 3, 2]).orderDescending().toArray(), [3, 2, 1]);
equal(
  await fromAsync(['ccc', 'a', 'bb'])
    .orderBy((s) => s.length)
    .toArray(),
  ['a', 'bb', 'ccc'],
);
equal(
  await fromAsync(['a', 'bb'])
    .orderByDescending((s) => s.length)
    .toArray(),
  ['bb', 'a'],
);
equal(await fromAsync([1, 2, 3]).reverse().toArray(), [3, 2, 1]);
equal(
  await fromAsync([1, 2, 3])
    .shuffle(() => 0.5)
    .toArray(),
  [2, 3, 1],
);
equal(
  await fromAsync([[1], [2], [1]])
    .distinct()
    .toArray(),
  [[1], [2]],
);
equal(
  await fromAsync(['a', 'b', 'cc'])
    .distinctBy((s) => s.length)
    .toArray(),
  ['a', 'cc'],
);
equal(await fromAsync([1, 1, 2, 1]).distinctUntilChanged().toArray(), [1, 2, 1]);
equal(await fromAsync([1, 2]).union([2, 3]).toArray(), [1, 2, 3]);
equal(
  await fromAsync(['a'])
    .unionBy(['b', 'cc'], (s) => s.length)
    .toArray(),
  ['a', 'cc'],
);
equal(await fromAsync([1, 2, 2, 3]).intersect([3, 2]).toArray(), [2, 3]);
equal(
  await fromAsync(['a', 'b', 'cc'])
    .intersectBy([1], (s) => s.length)
    .toArray(),
  ['a'],
);
equal(await fromAsync([1, 1, 2, 3]).except([2]).toArray(), [1, 3]);
equal(
  await fromAsync(['a', 'b', 'cc'])
    .exceptBy([2], (s) => s.length)
    .toArray(),
  ['a'],
);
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
equal(
  await fromAsync('aaba')
    .groupAdjacent((c) => c)
    .select((g) => g.count())
    .toArray(),
  [2, 1, 1],
);
equal(
  await fromAsync('aba')
    .countBy((c) => c)
    .toArray(),
  [
    ['a', 2],
    ['b', 1],
  ],
);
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
equal(
  await fromAsync([1, 2])
    .selectConcurrent(async (n) => n * 2, { concurrency: 2 })
    .toArray(),
  [2, 4],
);
equal(await fromAsync([1, 3]).merge([2]).order().toArray(), [1, 2, 3]);
await throws(async () => await fromAsync([1]).withSignal(AbortSignal.abort()).toArray(), 'AbortError');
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
equal(await fromAsync(new Set([1, 2])).toArray(), [1, 2]);
equal(await fromAsync([1, 2, 1]).toSet(), new Set([1, 2]));
equal(
  await fromAsync(['a', 'bb']).toMap((s) => s.length),
  new Map([
    [1, 'a'],
    [2, 'bb'],
  ]),
);
equal(
  await fromAsync(['a', 'bb']).toObject(
    (s) => s,
    (s) => s.length,
  ),
  { a: 1, bb: 2 },
);
{
  const byLength = await fromAsync(['a', 'bb', 'c']).toLookup((s) => s.length);
  equal(byLength.get(1).toArray(), ['a', 'c']);
}
equal(await fromAsync(['a', 'b']).toDelimitedString('--'), 'a--b');
equal(await fromAsync([1, 2, 3]).partition((n) => n > 1), [[2, 3], [1]]);
{
  const lines: string[] = [];
  await fromAsync(['a', 'b']).forEach((s, i) => lines.push(`${i}: ${s}`));
  equal(lines, ['0: a', '1: b']);
}
{
  const snapshot = await fromAsync([1, 2]).materialize();
  equal(snapshot.count(), 2);
}
equal(await fromAsync([1, 2, 3]).count((n) => n > 1), 2);
equal(await fromAsync([1, 2]).any((n) => n > 1), true);
equal(await fromAsync([1, 2]).all((n) => n > 1), false);
equal(await fromAsync([1, 2, 3]).atLeast(2), true);
equal(await fromAsync([1, 2, 3]).atMost(2), false);
equal(await fromAsync([1, 2, 3]).exactly(2, (n) => n > 1), true);
equal(await fromAsync([1, 2, 3]).countBetween(1, 3), true);
equal(await fromAsync([1, 2, 3]).first((n) => n > 1), 2);
equal(await fromAsync([1, 2]).firstOrDefault((n) => n > 5, 0), 0);
equal(await fromAsync([1, 2, 3]).last((n) => n < 3), 2);
equal(await fromAsync<string>([]).lastOrDefault('none'), 'none');
equal(await fromAsync([1, 2, 3]).single((n) => n > 2), 3);
equal(await fromAsync([1, 2]).singleOrDefault((n) => n > 5), undefined);
equal(await fromAsync(['a', 'b', 'c']).elementAt(-1), 'c');
equal(await fromAsync(['a']).elementAtOrDefault(5, '?'), '?');
equal(await fromAsync([{ x: 1 }]).contains({ x: 1 }), true);
equal(await fromAsync([1, NaN]).indexOf(NaN), 1);
equal(await fromAsync([5, 6, 7]).findIndex((n) => n > 5), 1);
equal(await fromAsync([5, 6, 7]).findLastIndex((n) => n < 7), 1);
equal(await fromAsync([1, 2]).sequenceEqual(new Set([1, 2])), true);
equal(await fromAsync([2, 3, 4]).aggregate(1, (product, n) => product * n), 24);
equal(await fromAsync([1, null, 2]).sum(), 3);
equal(await fromAsync([1, null, 2]).average(), 1.5);
equal(await fromAsync(['bb', 'a']).min((s) => s.length), 1);
equal(await fromAsync([1, 3, null]).max(), 3);
equal(await fromAsync([5, 8, 15, 20]).minBy((n) => Math.abs(n - 13)), 15);
equal(await fromAsync(['a', 'bb', 'cc']).maxBy((s) => s.length), 'bb');
equal(typeof fromAsync([2, 1]).order().explain('first'), 'string');
equal(fromAsync([2, 1]).order() instanceof OrderedAsyncQuery, true);
equal(
  await fromAsync(['bb', 'c', 'a'])
    .orderBy((s) => s.length)
    .thenBy((s) => s)
    .toArray(),
  ['a', 'c', 'bb'],
);
equal(
  await fromAsync(['bb', 'a', 'c'])
    .orderBy((s) => s.length)
    .thenByDescending((s) => s)
    .toArray(),
  ['c', 'a', 'bb'],
);
equal(fromAsync([1]).memoize() instanceof MemoizedAsyncQuery, true);
{
  const cached = fromAsync([1, 2]).memoize();
  await cached.dispose();
  await throws(async () => await cached.first(), 'DISPOSED');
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
equal(new RingBuffer(3).shift(), undefined);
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
equal(from([{}, {}]).distinct(byIdentity).count(), 2);
equal(from(['Oslo', 'OSLO', 'Rome']).distinct(ignoreCase).toArray(), ['Oslo', 'Rome']);
equal(new QueryError('NO_ELEMENTS', 'first: there are no elements.').code, 'NO_ELEMENTS');
{
  const { result, stages } = trace(
    from([1, 2, 3]).where((n) => n < 3),
    (query) => query.last(),
  );
  equal(result, 2);
  equal(stages[0].totals.read, 2);
}
