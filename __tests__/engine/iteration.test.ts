import { from, fromAsync, of } from '../../src';
import { flatten, traverseDepthFirst } from '../../src/addons/more';
import { thrownBy } from '../support/probe';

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

describe("a source's own next()", () => {
  const giving = (result) => ({ [Symbol.iterator]: () => ({ next: () => result }) });

  test.each([
    ['zip', (bad) => of(1).zip(bad).toArray()],
    ['zipLongest', (bad) => of(1).zipLongest(bad).first()],
    ['mergeSorted', (bad) => of(1).mergeSorted([bad]).first()],
    ['sequenceEqual', (bad) => of(undefined).sequenceEqual(bad)],
    ['memoize', (bad) => from(bad).memoize().first()],
    ['iteration', (bad) => from(bad)[Symbol.iterator]().next()],
    ['flatten', (bad) => of(bad).pipe(flatten()).first()],
    ['traverseDepthFirst', (bad) => traverseDepthFirst(0, () => bad).elementAt(1)],
  ])('must give an object to %s', (_, run) => {
    for (const result of [5, 'done', undefined]) expect(thrownBy(() => run(giving(result))).name).toBe('TypeError');
  });

  test('keeps its result objects to itself', () => {
    const shared = { value: 0, done: false };
    const reusing = { [Symbol.iterator]: () => ({ next: () => (shared.value++, shared) }) };
    for (const query of [from(reusing), of().concat(reusing), of().concat(reusing).unoptimized()]) {
      shared.value = 0;
      const iterator = query[Symbol.iterator]();
      expect([iterator.next(), iterator.next()].map(({ value }) => value)).toEqual([1, 2]);
    }
  });
});
