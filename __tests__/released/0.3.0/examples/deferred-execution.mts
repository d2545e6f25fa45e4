import { equal, print } from '../../checks.mjs';
import { from, generate } from 'lazinq';
const asked: number[] = [];
const sorted = from([3, 1, 2]).orderBy((n) => (asked.push(n), n));
equal(asked, []);
equal(sorted.toArray(), [1, 2, 3]);
equal(asked, [3, 1, 2]);
const tens = from([1, 2, 3])
  .tap((n) => print('read', n))
  .where((n) => n !== 2)
  .select((n) => n * 10);
tens.forEach((n) => print('got', n));
equal(
  generate(1, (n) => n * 2).first((n) => n > 1000),
  1024,
);
const cart = ['tea', 'jam'];
const view = from(cart).select((item) => item.toUpperCase());
const snapshot = view.materialize();
cart.length = 0;
equal(view.toArray(), []);
equal(snapshot.toArray(), ['TEA', 'JAM']);
let reads = 0;
const numbers = from([5, 20, 30]).tap(() => reads++);
equal([numbers.first(), numbers.sum(), reads], [5, 55, 4]);
reads = 0;
const cached = numbers.memoize();
equal([cached.first(), cached.sum(), reads], [5, 55, 3]);
function* rows() {
  print('connected');
  try {
    yield* ['a', 'b', 'c'];
  } finally {
    print('disconnected');
  }
}
const firstTwo = from(rows).take(2);
print('built');
print(firstTwo.toDelimitedString(' '));
