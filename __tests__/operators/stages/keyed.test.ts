import { from, fromAsync, of } from '../../../src';

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('%s', (_, start) => {
  test('groupBy takes a result selector', async () => {
    const query = start([1, 2, 3]).groupBy(
      (n) => n % 2,
      (n) => n * 10,
      (key, group) => `${key}: ${group.sum()}`,
    );
    expect(await query.toArray()).toEqual(['1: 40', '0: 20']);
  });
});

describe.each([
  ['optimized', of],
  ['as written', (...elements) => of(...elements).unoptimized()],
])('%s', (_, start) => {
  test('intersectBy keeps the first element of each key', () => {
    expect(
      start('ab', 'c', 'de', 'fgh')
        .intersectBy([1, 2], (word) => word.length)
        .toArray(),
    ).toEqual(['ab', 'c']);
  });

  test("groupAdjacent's element selector counts through all the groups", () => {
    const groups = start('a', 'a', 'b').groupAdjacent(String, (_, i) => i);
    expect(groups.select((group) => group.toArray()).toArray()).toEqual([[0, 1], [2]]);
  });

  test("distinctUntilChanged's comparer sees nothing but keys", () => {
    const seen = new Set();
    const equals = (a, b) => (seen.add(a).add(b), a === b);
    expect(start(1, 1, 2).distinctUntilChanged({ equals, hash: Number }).toArray()).toEqual([1, 2]);
    expect(seen).toEqual(new Set([1, 2]));
  });
});
