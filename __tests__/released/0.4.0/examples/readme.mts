import { equal } from '../../checks.mjs';
import { from } from 'lazinq';
const flights = [{ delay: 130 }, { delay: 5 }, { delay: 150 }, { delay: 170 }];
const lastLate = from(flights)
  .where((f) => f.delay > 120)
  .takeLast(2);
equal(lastLate.toArray(), [{ delay: 150 }, { delay: 170 }]);
import { fromAsync } from 'lazinq';
import { count, median } from 'lazinq/aggregators';
import { lines } from 'lazinq/more';
import { profile } from 'lazinq/trace';
const log = ['{"host":"a","ms":10}\n{"host":"b","ms":5}\n{"ho', 'st":"a","ms":30}\n'];
const report = fromAsync(log)
  .pipe(lines())
  .select((line): { host: string; ms: number } => JSON.parse(line))
  .summarizeBy((r) => r.host, { requests: count(), ms: median((r) => r.ms) });
equal(await report.first(), { key: 'a', requests: 2, ms: 20 });
const { stages, advice } = await profile(report, (query) => query.toArray());
equal(
  stages.slice(0, 4).map((stage) => stage.rowsOut),
  [2, 3, 3, 2],
);
equal(advice, []);
