import { range, sequence } from '../../../src';
import { numbers, thrownBy } from '../../support/probe';

describe('computed numbers', () => {
  test.each([
    [
      [0, 0.3, 0.1],
      [0, 0.1, 0.2, 0.3],
    ],
    [
      [0.3, 0, -0.1],
      [0.3, 0.3 - 0.1, 0.3 - 0.2, 0],
    ],
    [
      [0, 0.29, 0.1],
      [0, 0.1, 0.2],
    ],
    [
      [0, 0.3 - 1e-12, 0.1],
      [0, 0.1, 0.2],
    ],
    [
      [2 ** 52, 2 ** 52 + 7, 4],
      [2 ** 52, 2 ** 52 + 4],
    ],
  ])('sequence%j ends where it should', (args, expected) => expect(sequence(...args).toArray()).toEqual(expected));

  test('no decimal step loses its end, or passes it', () => {
    for (const [start, steps, hundredths] of numbers(3000).map((n) => [n % 7, 1 + (n % 97), 1 + (n % 31)])) {
      const end = (start * 100 + steps * hundredths) / 100;
      const query = sequence(start, end, hundredths / 100);
      expect([query.count(), query.last() <= end]).toEqual([steps + 1, true]);
    }
  });

  test('a range throws only where it would give a number twice', () => {
    const overflowing = range(Number.MAX_SAFE_INTEGER, 3);
    for (const run of [(q) => q.toArray(), (q) => q.last(), (q) => [...q.unoptimized()]]) {
      expect(thrownBy(() => run(overflowing))).toMatchObject({
        name: 'RangeError',
        message: expect.stringMatching(/^range: /),
      });
    }
    expect(() => sequence(2 ** 53, 2 ** 53 + 4).toArray()).toThrow(/^sequence: /);
    expect(overflowing.take(2).toArray()).toEqual([2 ** 53 - 1, 2 ** 53]);
    expect(range(1.7e18, 3, 1e9).toSet().size).toBe(3);
    expect([range(10, Number.MAX_SAFE_INTEGER).take(2).toArray(), range(5, 2, 0).toArray()]).toEqual([
      [10, 11],
      [5, 5],
    ]);
  });
});
