import { from, of, range } from '../../../src';
import { probe } from '../../support/probe';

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
