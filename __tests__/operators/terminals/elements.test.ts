import { empty, from, fromAsync, of, QueryError } from '../../../src';
import { thrownBy } from '../../support/probe';

test.each([
  ...['first', 'last', 'single', 'average', 'min', 'max'].map((name) => [name, empty(), [], 'NO_ELEMENTS']),
  ...['minBy', 'maxBy', 'first'].map((name) => [name, of(1), [() => null], 'NO_ELEMENTS']),
  ['aggregate', empty(), [Math.max], 'NO_ELEMENTS'],
  ['elementAt', of(1), [-2], 'OUT_OF_RANGE'],
  ['single', of(1, 2), [], 'MORE_THAN_ONE'],
  ['singleOrDefault', of(1, 2), [], 'MORE_THAN_ONE'],
])('%s fails with a code, its name and a mend', (name, query, args, code) => {
  const error = thrownBy(() => query[name](...args));
  expect(error).toBeInstanceOf(QueryError);
  expect(error).toMatchObject({
    name: 'QueryError',
    code,
    message: expect.stringMatching(new RegExp(`^${name}: .*\\. To allow that `)),
  });
});

test.each([undefined, null, 0, '', false, NaN])('%p is an ordinary element, seed and default', (value) => {
  expect([
    of(value).first(),
    of(1, value).lastOrDefault(9),
    empty().singleOrDefault(value),
    empty().firstOrDefault(() => true, value),
  ]).toEqual([value, value, value, value]);
  expect([of(1).aggregate(value, (seed) => seed), of(value, 1).aggregate((first) => first)]).toEqual([value, value]);
});

test.each([from, fromAsync])('sequenceEqual tells a missing element from an undefined one (%#)', async (start) => {
  expect(await start([1].values()).sequenceEqual([1, undefined])).toBe(false);
  expect(await start([1, undefined].values()).sequenceEqual([1])).toBe(false);
});
