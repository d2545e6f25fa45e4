import { equal, print } from '../../checks.mjs';
import { from, range } from 'lazinq';
const late = from([130, 5, 150, 170]).where((delay) => delay > 120);
print(late.takeLast(2).explain('toArray'));
equal(
  range(0, 1e15)
    .select((n) => n * 2)
    .skip(1e14)
    .reverse()
    .append(7)
    .elementAt(-2),
  2e14,
);
let calls = 0;
const doubled = from([1, 2, 3]).select((n) => (calls++, n * 2));
equal([doubled.last(), calls], [6, 1]);
calls = 0;
equal([doubled.unoptimized().last(), calls], [6, 3]);
