import { equalBy, from, fromAsync, of } from '../../src';
import { counted, numbers } from '../support/probe';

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
