import { from, fromAsync } from '../../../src';
import { fragment } from '../../../src/addons/more';

const topOdd = fragment((numbers) =>
  numbers
    .where((n) => n % 2)
    .orderDescending()
    .take(2),
);

test.each([from, fromAsync])('adds its stages to either class, where the optimizer sees them (%#)', async (start) => {
  const query = start([1, 2, 3, 4, 5]).apply(topOdd);
  expect([await query.toArray(), query.explain('toArray').includes('top-k')]).toEqual([[5, 3], true]);
});

test('refuses what is no function, and a function that gives no query', () => {
  expect(() => fragment('where')).toThrow("fragment: the argument must be a function, not 'where'.");
  expect(() => from([1]).apply(fragment((numbers) => numbers.sum()))).toThrow('fragment: what the function gives must');
  expect(() => from([1]).pipe(topOdd).toArray()).toThrow('use apply, not pipe');
});

test.each([
  ['average', (q) => q.where((n) => n > q.average()), [9]],
  ['any', (q) => (q.where((n) => n > 9).any() ? q.take(1) : q), [1, 2, 9]],
  ['count', (q) => q.apply((same) => same.take(same.count() - 1)), [1, 2]],
])('a call of %s is refused on an AsyncQuery, where it would give a promise', async (name, stages, expected) => {
  expect(from([1, 2, 9]).apply(fragment(stages)).toArray()).toEqual(expected);
  const run = async () => fromAsync([1, 2, 9]).apply(fragment(stages)).toArray();
  await expect(run).rejects.toThrow(`fragment: ${name}() gives a promise on an AsyncQuery.`);
});

test('its query can be a second source, and fragments nest', async () => {
  const twice = fragment((q) => q.concat(q).apply(topOdd));
  expect(await fromAsync([1, 3]).apply(twice).sum()).toBe(6);
});
