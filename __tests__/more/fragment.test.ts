import { from, fromAsync } from '../../src';
import { fragment } from '../../src/more';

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
  const running = fragment((numbers) => numbers.materialize());
  expect(() => fromAsync([1]).apply(running)).toThrow('fragment: what the function gives must be a query');
});
