import { equal } from '../../checks.mjs';
import { Query, SortedList, configure, from, fromAsync, of, range } from 'lazinq';
import { profile } from 'lazinq/trace';
import {
  average,
  bottom,
  correlation,
  count,
  countDistinct,
  covariance,
  cumulativeDistribution,
  joined,
  lag,
  lead,
  median,
  mode,
  moving,
  ntile,
  percentRank,
  percentile,
  pivot,
  rank,
  standardDeviation,
  sum,
  variance,
} from 'lazinq/aggregators';
import { compareCount, fragment, lines, paginate } from 'lazinq/more';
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
  equal(
    from([18])
      .asOfJoin(
        [20, 10],
        (n) => n,
        (n) => n,
        { direction: 'nearest' },
      )
      .toArray(),
    [[18, 20]],
  );
}
{
  configure({ compile: false });
  equal(
    range(0, 1e6)
      .select((n) => -n)
      .explain('sum')
      .includes('compile'),
    false,
  );
  configure({ compile: true });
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
  equal(
    await fromAsync([18])
      .asOfJoin(
        [20, 10],
        (n) => n,
        (n) => n,
        { direction: 'nearest' },
      )
      .toArray(),
    [[18, 20]],
  );
}
{
  equal(JSON.stringify(new SortedList([2, 1])), '[1,2]');
}
{
  const { result, stages } = profile(
    from([1, 2, 3]).where((n) => n < 3),
    (query) => query.sum(),
  );
  equal(result, 3);
  equal([stages[1].rowsIn, stages[1].rowsOut], [3, 2]);
}
{
  equal(from(['a', 'b', null, 'a']).summarize(countDistinct()), 2);
}
{
  equal(
    from([
      [1, 30],
      [3, 10],
    ]).summarize(
      correlation(
        (p) => p[0],
        (p) => p[1],
      ),
    ),
    -1,
  );
}
{
  equal(
    from([
      [1, 10],
      [3, 30],
      [5, null],
    ]).summarize(
      covariance(
        (p) => p[0],
        (p) => p[1],
      ),
    ),
    20,
  );
}
{
  equal(from(['a', null, 'b']).summarize(joined(', ')), 'a, b');
}
{
  equal(from(['b', 'a', null, 'a', 'b']).summarize(mode()), 'b');
}
{
  equal(from([4, 1, null, 2, 9]).summarize(median()), 3);
  equal(from(['b', 'd', 'a', 'c']).summarize(median({ discrete: true })), 'b');
}
{
  equal(from([10, 30, 20]).summarize(percentile((n) => n, 0.75)), 25);
  equal(from([10, 30, 20]).summarize(percentile(0.75, { discrete: true })), 30);
}
{
  equal(from([1, 2, 3]).summarize(pivot((n) => (n % 2 ? 'odd' : 'even'), sum())), { odd: 4, even: 2 });
}
{
  equal(from([5, null, 2, 9]).summarize(bottom(2)), [2, 5]);
}
{
  equal(from([1, 3, 5]).summarize(standardDeviation()), 2);
  equal(from([1, 5]).summarize(standardDeviation((n) => n, { population: true })), 2);
}
{
  equal(from([1e12 + 1, 1e12 + 3, 1e12 + 5]).summarize(variance()), 4);
  equal(from([1, 5]).summarize(variance((n) => n, { population: true })), 4);
}
{
  equal(
    from([2, 4, 8])
      .annotate({ trend: moving(2, average()) })
      .select((r) => r.trend)
      .toArray(),
    [2, 3, 6],
  );
  equal(
    from([2, 4, 8])
      .annotate({ near: moving({ preceding: 1, following: 1 }, sum()) })
      .select((r) => r.near)
      .toArray(),
    [6, 14, 12],
  );
  equal(
    from([1, 3, 3, 9])
      .annotate({ n: moving({ by: (t) => t, preceding: 5 }, count()) })
      .select((r) => r.n)
      .toArray(),
    [1, 3, 3, 1],
  );
}
{
  equal(
    from([5, 7])
      .annotate({ before: lag((n) => n) })
      .last(),
    { row: 7, before: 5 },
  );
  equal(
    from([5, 7])
      .annotate({ before: lag((n) => n, 1, 0) })
      .first(),
    { row: 5, before: 0 },
  );
}
{
  equal(
    from([5, 7])
      .annotate({ after: lead((n) => n) })
      .first(),
    { row: 5, after: 7 },
  );
  equal(
    from([5, 7])
      .annotate({ after: lead((n) => n, 1, 0) })
      .last(),
    { row: 7, after: 0 },
  );
}
{
  equal(
    from('abcde')
      .annotate({ half: ntile(2) })
      .select((r) => r.half)
      .toArray(),
    [1, 1, 1, 2, 2],
  );
}
{
  equal(
    from([7, 8, 8, 9])
      .annotate({ share: cumulativeDistribution((n) => n) })
      .select((r) => r.share)
      .toArray(),
    [0.25, 0.75, 0.75, 1],
  );
}
{
  equal(
    from([7, 9, 9])
      .annotate({ share: percentRank((n) => n) })
      .select((r) => r.share)
      .toArray(),
    [0, 0.5, 0.5],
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
  equal(
    from([null, 7])
      .annotate({ place: rank((n) => n, { nulls: 'last' }) })
      .select((r) => r.place)
      .toArray(),
    [2, 1],
  );
}
{
  equal(range(0, Infinity).apply(compareCount(['a', 'b'])), 1);
}
{
  equal(of('one\r', '\ntw', 'o\n\nfour').pipe(lines()).toArray(), ['one', 'two', '', 'four']);
  equal(
    of(Uint8Array.of(0x63, 0x61, 0x66, 0xe9))
      .pipe(lines({ encoding: 'windows-1252' }))
      .first(),
    'café',
  );
}
{
  const positive = fragment((numbers: Query<number>) => numbers.where((n) => n > 0));
  equal(from([-1, 2]).apply(positive).toArray(), [2]);
  equal(await fromAsync([-1, 2]).apply(positive).toArray(), [2]);
}
{
  equal(
    await paginate(async (cursor) => (cursor ? { items: [3], next: '' } : { items: [1, 2], next: 'b' })).toArray(),
    [1, 2, 3],
  );
}
