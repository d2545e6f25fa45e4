import { equal, throws } from '../../checks.mjs';
import { range } from 'lazinq';
await throws(
  async () =>
    range(0, Infinity)
      .where((n) => n < 5)
      .toArray(),
  'ENDLESS',
);
equal(
  range(0, Infinity)
    .takeWhile((n) => n < 5)
    .count(),
  5,
);
