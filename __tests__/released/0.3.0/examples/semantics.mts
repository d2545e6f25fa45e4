import { equal, throws } from '../../checks.mjs';
import { byIdentity, equalBy, from, ignoreCase, of } from 'lazinq';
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
equal(
  of({ id: 1, seen: 5 }, { id: 1, seen: 6 })
    .distinct(equalBy((user) => user.id))
    .count(),
  1,
);
import { Decimal } from 'decimal.js';
const prices = of('10', '5', '9', '5.00').select((text) => new Decimal(text));
equal(prices.distinct().count(), 3);
equal(prices.distinct(byIdentity).count(), 4);
equal(of('b', 10, null, 'B', 9).order().toArray(), [null, 9, 10, 'B', 'b']);
equal(of('b', 'C', 'a').order(new Intl.Collator('en').compare).toArray(), ['a', 'b', 'C']);
equal(prices.order().toDelimitedString(' '), '5 5 9 10');
equal(
  of(2, undefined, 1)
    .order((a, b) => a! - b!)
    .toArray(),
  [undefined, 1, 2],
);
equal(String(prices.sum()), '29');
equal(new Decimal(prices.sum()).dividedBy(prices.count()).toFixed(2), '7.25');
