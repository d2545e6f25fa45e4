import { equal } from '../../checks.mjs';
import { from } from 'lazinq';
const flights = [{ delay: 130 }, { delay: 5 }, { delay: 150 }, { delay: 170 }];
const lastLate = from(flights)
  .where((f) => f.delay > 120)
  .takeLast(2);
equal(lastLate.toArray(), [{ delay: 150 }, { delay: 170 }]);
import { count, median } from 'lazinq/aggregators';
const trips = [
  { origin: 'SFO', delay: 10 },
  { origin: 'JFK', delay: 0 },
  { origin: 'SFO', delay: 30 },
];
const report = from(trips).summarizeBy((t) => t.origin, { trips: count(), delay: median((t) => t.delay) });
equal(report.first(), { key: 'SFO', trips: 2, delay: 20 });
const readings = [{ time: 10 }, { time: 20 }, { time: 30 }, { time: 40 }];
const byTime = from(readings).assumeSorted((r) => r.time);
equal(byTime.within({ gte: 20, lt: 40 }).toArray(), [{ time: 20 }, { time: 30 }]);
equal(byTime.floor(25), { time: 20 });
