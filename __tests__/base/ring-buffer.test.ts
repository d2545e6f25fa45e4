import fc from 'fast-check';
import { range, RingBuffer } from '../../src';
import { fuzzing } from '../support/fuzz';

describe('RingBuffer', () => {
  test('does what a bounded array does', () => {
    const action = fc.constantFrom('push', 'push', 'push', 'shift', 'pop');
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 9 }),
        fc.array(action, { maxLength: 60, size: 'max' }),
        (capacity, actions) => {
          const ring = new RingBuffer(capacity);
          const array = [];
          actions.forEach((name, i) => {
            if (name !== 'push') expect(ring[name]()).toBe(array[name]());
            else if ((ring.push(i), array.push(i)) > capacity) array.shift();
            expect([[...ring], ring.length, ring.at(i - 5), ring.at(-1)]).toEqual([
              array,
              array.length,
              array.at(i - 5),
              array.at(-1),
            ]);
          });
        },
      ),
      fuzzing(200),
    );
  });

  test.each([0, 1.5, NaN, '3', undefined])('refuses a capacity of %p', (capacity) => {
    expect(() => new RingBuffer(capacity)).toThrow('RingBuffer: capacity must be');
    expect(() => new RingBuffer(capacity)).toThrow(typeof capacity === 'number' ? RangeError : TypeError);
  });

  test('reuses its slots, and starts afresh when cleared', () => {
    const ring = new RingBuffer(3);
    range(0, 20).forEach((n) => ring.push(n));
    expect(ring['slots']).toHaveLength(3);
    ring.clear();
    expect([ring.length, ring['slots']]).toEqual([0, []]);
    ring.push('a');
    expect([...ring]).toEqual(['a']);
  });
});
