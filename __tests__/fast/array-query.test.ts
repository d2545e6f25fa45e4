import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { from, of, Query } from '../../src';
import '../../src/fast';
import { trace } from '../../src/trace';
import { fuzzing } from '../support/fuzz';
import { counted, numbers, thrownBy } from '../support/probe';

const pathOf = (query, ...terminal) => query.explain(...terminal).split('Runs in: ')[1];
const isOdd = (n) => n % 2;

const STAGES = {
  where: (query, n, log) => query.where((x, ...more) => (log([x, ...more]), (x ?? 0) % 3 !== n % 3)),
  indexedWhere: (query, n, log) => query.where((x, i) => (log([x, i]), i !== n)),
  select: (query, n, log) => query.select((x, ...more) => (log([x, ...more]), (x ?? 0) + n)),
  indexedSelect: (query, _, log) => query.select((x, i) => (log([x, i]), i)),
  takeLast: (query, n) => query.takeLast(n),
};

/** The result, and every call with its arguments. */
function outcome(start, stages) {
  const calls = [];
  const add = (query, [name, n], i) => STAGES[name](query, n, (args) => calls.push([i, args]));
  const query = stages.reduce(add, start);
  return { path: pathOf(query, 'toArray'), result: query.toArray(), calls };
}

test('a direct loop gives what the generator stages give, with the calls that the plan would make', () => {
  const items = fc.oneof(...[6, 20, 80].map((maxLength) => fc.sparseArray(fc.nat(9), { maxLength, size: 'max' })));
  const stage = fc.tuple(fc.constantFrom(...Object.keys(STAGES)), fc.constantFrom(0, 1, 2, 5, 1.5, -1, 70, Infinity));
  let direct = 0;
  fc.assert(
    fc.property(items, fc.array(stage, { maxLength: 3 }), (array, stages) => {
      const { path, result, calls } = outcome(from(array), stages);
      if (path === 'a direct loop') direct++;
      expect(result).toStrictEqual(outcome(from(array).unoptimized(), stages).result);
      expect(result).not.toBe(array);
      expect(calls).toEqual(outcome(of(...array), stages).calls);
    }),
    fuzzing(3000),
  );
  expect(direct).toBeGreaterThan(500);
});

test('it is for a run that reads few elements, and explain says so', () => {
  const [short, long] = [numbers(63), numbers(64)].map((items) => from(items).where(isOdd));
  expect([pathOf(short, 'toArray'), pathOf(long.takeLast(63), 'toArray')]).toEqual(['a direct loop', 'a direct loop']);
  expect([pathOf(long, 'toArray'), pathOf(long.takeLast(64), 'toArray'), pathOf(short, 'sum'), pathOf(short)]).toEqual(
    Array(4).fill('the fused loop'),
  );
  expect(pathOf(from(numbers(64)), 'toArray')).toBe('one native copy');
});

test('building calls nothing, and each run reads the array as it is then', () => {
  const [items, keep] = [[1, 2], counted(isOdd)];
  const [all, last] = [from(items).where(keep), from(items).where(keep).takeLast(1)];
  expect(keep.calls).toBe(0);
  items.push(3);
  expect([all.toArray(), last.toArray(), all.count()]).toEqual([[1, 3], [3], 2]);
});

test('an array that shrinks during the run gives no element that was never in it', () => {
  const shrinking = (items) => from(items).where((n) => ((items.length = 2), n));
  expect(shrinking([1, 2, 3, 4, 5]).toArray()).toEqual([1, 2]);
  expect(shrinking([1, 2, 3, 4, 5]).takeLast(9).toArray()).toEqual([1, 2, 5]);
});

test('arguments are checked at the call', () => {
  expect(() => from([1]).where(async (n) => n)).toThrow('where: the predicate is async');
  expect(() => from([1]).select('name')).toThrow('select: the selector must be a function');
  expect(() => from([1]).where(isOdd).takeLast('1')).toThrow('takeLast: the count must be a number');
  expect(() => from([1]).toDelimitedString(1)).toThrow('toDelimitedString: the separator must be a string');
});

test('it is a Query, frozen or not', () => {
  const query = Object.freeze(Object.freeze(from([1, 2, 3])).where(isOdd));
  expect([query instanceof Query, query.constructor, from(query)]).toEqual([true, Query, query]);
  expect([query.sum(), [...query], Object.keys(Object.getPrototypeOf(query))]).toEqual([4, [1, 3], []]);
});

test('it works behind a proxy, and a run does not change it', () => {
  const [items, query] = [[1, 2, 3], from([1, 2, 3]).where(isOdd)];
  expect([new Proxy(query, {}).sum(), query.sum()]).toEqual([4, 4]);
  expect(isDeepStrictEqual(query, from(items).where(isOdd))).toBe(true);
  expect(isDeepStrictEqual(query, from([2]).where(isOdd))).toBe(false);
});

test.each(['where', 'select', 'takeLast', 'toArray', 'toDelimitedString'])('a spy on %s sees its call', (name) => {
  const spy = jest.spyOn(Query.prototype, name);
  const text = from(from([1, 3]).where(isOdd).select(isOdd).takeLast(1).toArray()).toDelimitedString('');
  const { length } = spy.mock.calls;
  spy.mockRestore();
  expect([text, length]).toEqual(['1', 1]);
});

test("a query's fields leave short and common names to its user", () => {
  const queries = [from([1]), from([1]).groupBy(isOdd).first(), from([1]).toLookup(isOdd)];
  const names = queries.flatMap((query) => Object.keys(query));
  expect(names.filter((name) => name.length < 3 || ['items', 'keep', 'project', 'previous'].includes(name))).toEqual(
    [],
  );
});

test('an array that is too long to collect is too long to join', () => {
  expect(thrownBy(() => from(new Array(1e8 + 1)).toDelimitedString('')).code).toBe('TOO_LARGE');
});

test('a trace sees its stages, and a shared source as one', () => {
  const source = from([1, 2, 3]);
  const { result, stages } = trace(source.where(isOdd), (query) => query.select((n) => -n).toArray());
  expect([result, stages.map(({ name }) => name)]).toEqual([
    [-1, -3],
    ['from', 'where', 'select', 'toArray'],
  ]);
  const twice = trace(source.where(isOdd).concat(source), (query) => query.toArray());
  expect(twice.stages.filter(({ name }) => name === 'from')).toHaveLength(1);
});

test.each([0, 1, 4095, 4096, 4097, 8192, 10_000])('%d elements join as they do natively', (length) => {
  const items = numbers(length).map((n) => [n, null, undefined, '', [1, 2]][n % 5]);
  expect(from(items).toDelimitedString('; ')).toBe(items.join('; '));
  expect(pathOf(from(items), 'toDelimitedString', '; ')).toBe('a direct loop');
});

test('joining calls no constructor of a subclass', () => {
  class Pair extends Array {
    constructor(first, second) {
      super(first.trim(), second.trim());
    }
  }
  expect(from(new Pair('a ', ' b')).toDelimitedString('-')).toBe('a-b');
});
