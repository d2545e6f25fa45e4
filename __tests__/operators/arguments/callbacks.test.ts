import { empty, fromAsync, of } from '../../../src';

test('only a sync query with an async comparer is told to use fromAsync', () => {
  const slow = async (a, b) => a - b;
  expect(() => empty().order(slow)).toThrow('Use fromAsync()');
  expect(() => fromAsync([]).order(slow)).toThrow(/is async\. Await in a key selector\.$/);
});

test("a callback's arity decides whether it gets an index", () => {
  for (const name of [
    'where',
    'select',
    'tap',
    'takeWhile',
    'skipWhile',
    'skipLastWhile',
    'selectMany',
    'all',
    'count',
    'forEach',
    'partition',
  ]) {
    for (const query of [of('x', 'a', 'b').skip(1), of('x', 'a', 'b').skip(1).unoptimized()]) {
      const seen = [];
      const unary = Object.defineProperty((...args) => (seen.push(args), 'y'), 'length', { value: 1 });
      for (const callback of [unary, (...args) => (seen.push(args), 'y')]) query[name](callback)?.toArray?.();
      expect([name, seen]).toEqual([name, [['a'], ['b'], ['a', 0], ['b', 1]]]);
    }
  }
  expect(of('10', '10').select(Number).toArray()).toEqual([10, 10]);
});

test('an async predicate, key selector or comparer names fromAsync', () => {
  const slow = async () => 1;
  const calls = [
    'where',
    'takeWhile',
    'skipWhile',
    'orderBy',
    'order',
    'groupBy',
    'distinctBy',
    'countBy',
    'first',
    'any',
    'all',
    'count',
    'minBy',
    'toMap',
    'sum',
  ];
  for (const name of calls) expect(() => of(1)[name](slow)).toThrow(new RegExp(`^${name}: .*fromAsync`));
  expect(() => of(1).distinct({ equals: slow, hash: () => 1 })).toThrow('fromAsync');
  expect(of(1).select(slow).first()).toBeInstanceOf(Promise);
});
