import { from, of, range } from '../../../src';
import { counted, probe, thrownBy } from '../../support/probe';

describe('memoize', () => {
  test('serves readers that take turns from one pass', () => {
    const f = counted();
    const cached = range(0, 3).select(f).memoize();
    expect(cached.zip(cached.skip(1)).toArray()).toEqual([
      [0, 1],
      [1, 2],
    ]);
    expect([f.calls, cached.tryGetCount()]).toEqual([3, 3]);
  });

  test('replays an error after the elements before it', () => {
    const source = probe([1, 2, 3], { failAt: 2 });
    const cached = from(source.sync).memoize();
    expect([thrownBy(() => cached.count()), thrownBy(() => cached.count())]).toEqual([source.error, source.error]);
    expect([cached.take(2).toArray(), source.counts.opened]).toEqual([[1, 2], 1]);
  });

  test('may be read by its own source, as far as it is cached', () => {
    const isPrime = (n) => primes.takeWhile((p) => p * p <= n).all((p) => n % p > 0);
    const primes = of(2).concat(range(3, Infinity).where(isPrime)).memoize();
    expect(primes.elementAt(24)).toBe(97);
    const circular = of(1, 2)
      .select(() => circular.count())
      .memoize();
    expect(() => circular.toArray()).toThrow('memoize: its own source');
  });

  test('keeps nothing of a pull during which it was disposed', () => {
    const cached = from({
      [Symbol.iterator]: () => ({ next: () => (cached.dispose(), { done: true }) }),
    }).memoize();
    expect(() => cached.toArray()).toThrow('memoize: the cache was disposed. Use memoize() again.');
    expect(cached.tryGetCount()).toBeUndefined();
  });

  test('closes its source once when it is disposed', () => {
    const source = probe([1, 2]);
    const cached = from(source.sync).memoize();
    cached.first();
    cached[Symbol.dispose]();
    cached.dispose();
    expect([source.counts.closed, thrownBy(() => cached.first()).code]).toEqual([1, 'DISPOSED']);
  });
});
