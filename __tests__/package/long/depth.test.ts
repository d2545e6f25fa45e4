import { empty, from, fromAsync, of } from '../../../src';
import { MAX_DEPTH, DEFINED_OPERATOR_DEPTH } from '../../../src/base/values/limits';
import { chained, numbers, thrownBy } from '../../support/probe';
import { guarded, twiceIf } from '../../support/user-operators';

const same = (x) => x;

describe('100,000 concatenations', () => {
  const COUNT = 100_000;
  const [rising, falling] = [numbers(COUNT), numbers(COUNT).reverse()];
  const SHAPES = [
    ['concat', (q, i) => q.concat([i]), rising],
    ['append', (q, i) => q.append(i), rising],
    ['prepend', (q, i) => q.prepend(i), falling],
    ['nested to the right', (q, i, start) => start([i]).concat(q), falling],
  ];

  test.each(SHAPES)('%s', (_, add, expected) => {
    const query = chained(COUNT, empty(), (q, i) => add(q, i, from));
    for (const elements of [query.toArray(), [...query], query.unoptimized().toArray()])
      expect(elements.join()).toBe(expected.join());
    expect([query.count(), query.last(), query.elementAt(5), query.where(Number.isInteger).last()]).toEqual([
      COUNT,
      expected.at(-1),
      expected[5],
      expected.at(-1),
    ]);
    expect(query.explain().length).toBeLessThan(50_000);
  });

  test.each(SHAPES)('%s, async', async (_, add, expected) => {
    const query = chained(COUNT, fromAsync([]), (q, i) => add(q, i, fromAsync));
    expect((await query.toArray()).join()).toBe(expected.join());
  });

  test('a query that is joined to itself again and again', () => {
    const query = chained(50, of(1), (q) => q.concat(q));
    expect([query.count(), query.first()]).toEqual([2 ** 50, 1]);
    const cut = chained(50, of(1, 2), (q) => q.concat(q).take(2));
    const zipped = chained(50, of(1, 2), (q) => q.zip(q));
    expect([cut.count(), cut.last(), zipped.count()]).toEqual([2, 2, 2]);
  });
});

describe.each([
  ['select', (q) => q.select(same)],
  ['where', (q) => q.where(() => true)],
  ['skip', (q) => q.skip(0)],
  ['slice', (q) => q.slice(-5, 9)],
  ['reverse', (q) => q.reverse()],
  ['selectMany', (q) => q.selectMany((x) => [x])],
  ['orderBy', (q) => q.orderBy(same)],
  ['thenBy', (q) => (q.thenBy ? q.thenBy(same) : q.order())],
  ['union', (q) => q.union([1])],
  ['zip', (q) => q.zip([0], same)],
  ['join', (q) => q.join([1], same, same, same)],
  ['a join as the second source', (q, start) => start([1]).join(q, same, same, same)],
  ['mergeSorted', (q) => q.mergeSorted([])],
  ['memoize', (q) => q.memoize()],
  ['pipe', (q) => q.pipe(same)],
  ['a user’s operator', (q) => q.pipe(twiceIf(() => false))],
  ['a user’s operator that closes', (q) => q.pipe(guarded({ close() {} }))],
  ['concat and select in turn', (q, _, i) => (i % 2 ? q.select(same) : q.concat([]))],
])('a chain of %s', (name, add) => {
  const limit = name.startsWith('a user’s') ? MAX_DEPTH / DEFINED_OPERATOR_DEPTH : MAX_DEPTH;
  test.each([
    ['sync', from],
    ['async', fromAsync],
  ])('works to the limit, and fails clearly past it: %s', async (_, start) => {
    const deep = () => chained(limit - 1, start([1]), (q, i) => add(q, start, i));
    expect([
      await deep().toArray(),
      await deep().unoptimized().toArray(),
      await deep().last(),
      await deep().count(),
    ]).toEqual([[1], [1], 1, 1]);
    if (start === from) expect([...deep()]).toEqual([1]);
    expect(deep().explain()).toContain('As written');
    expect(thrownBy(() => chained(10_000, start([1]), (q, i) => add(q, start, i)))).toMatchObject({
      code: 'TOO_DEEP',
      message: expect.stringContaining(`${MAX_DEPTH}`),
    });
  });
});
