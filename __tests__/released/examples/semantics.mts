import { byIdentity, from, ignoreCase, of } from 'lazinq';
import { equal, throws } from '../checks.mjs';

const once = from([1, 2].values());
equal(once.first(), 1);
await throws(async () => once.first(), 'SOURCE_CONSUMED');

equal(
  of({ a: 1, b: [2] }, { b: [2], a: 1 })
    .distinct()
    .count(),
  1,
);
equal(of({}, {}).distinct(byIdentity).count(), 2);
equal(
  of('Oslo', 'OSLO')
    .countBy((city) => city, ignoreCase)
    .toArray(),
  [['Oslo', 2]],
);

equal(of('b', 10, null, 'B', 9).order().toArray(), [null, 9, 10, 'B', 'b']);
equal(of('b', 'C', 'a').order(new Intl.Collator('en').compare).toArray(), ['a', 'b', 'C']);
