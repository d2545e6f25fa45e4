// Streams a log of flights from an NDJSON file, in memory that does not grow with the file.
// node examples/log.mjs [copies]   The table covers three months, and each further copy of it is one year later.
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { range } from 'lazinq';
import { count, maxBy, moving, percentile, pivot } from 'lazinq/aggregators';
import { readJsonLines } from 'lazinq/files';
import { readJson } from './tables.mjs';

const HOUR = 3_600_000;
const HUBS = ['ATL', 'DFW', 'LAX', 'ORD'];

function logOf(flights, copies) {
  const timeOf = (date, copy) => `${2001 + copy}${date.slice(4).replaceAll('/', '-').replace(' ', 'T')}Z`;
  return range(0, copies)
    .selectMany((copy) => flights.map(({ date, origin, delay }) => ({ time: timeOf(date, copy), origin, delay })))
    .select((flight) => `${JSON.stringify(flight)}\n`);
}

const folder = mkdtempSync(join(tmpdir(), 'flights-'));
const path = join(folder, 'flights.ndjson');

const log = readJsonLines(path);
const hubFlights = log.whereIn(HUBS, (flight) => flight.origin);

// The first is read from the end of the file, and the second is found by halves.
const latestLate = log.where((flight) => flight.delay > 180).takeLast(3);
const oneDay = log.assumeSorted((flight) => flight.time).within({ gte: '2001-02-14', lt: '2001-02-15' });

const byMonth = hubFlights
  .summarizeBy((flight) => flight.time.slice(5, 7), { flights: pivot((flight) => flight.origin, count()) })
  .select(({ key, flights }) => [`month ${key}`, flights]);

const lastDay = { by: (flight) => Date.parse(flight.time), preceding: 24 * HOUR, minRows: 10 };
const worstDays = hubFlights
  .annotate(
    {
      p95: moving(
        lastDay,
        percentile((flight) => flight.delay, 0.95),
      ),
    },
    { partitionBy: (flight) => flight.origin },
  )
  .summarizeBy(({ row }) => row.origin, { worst: maxBy(({ p95 }) => p95) })
  .select(({ key, worst }) => [key, { until: worst.row.time, p95: Math.round(worst.p95) }]);

try {
  await pipeline(logOf(readJson('flights-20k.json'), Number(process.argv[2] ?? 1)), createWriteStream(path));
  console.log('The last flights that were over three hours late:');
  console.table(await latestLate.toArray());
  console.log(`Flights on 14 February 2001: ${await oneDay.count()}`);
  console.log('Flights by month and hub:');
  console.table(Object.fromEntries(await byMonth.toArray()));
  console.log("Each hub's worst 24 hours, by the 95th percentile of its delays in minutes:");
  console.table(Object.fromEntries(await worstDays.toArray()));
} finally {
  rmSync(folder, { recursive: true });
}
