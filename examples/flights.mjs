import { from } from 'lazinq';
import { readJson } from './tables.mjs';

const flights = readJson('flights-200k.json');

/** The table gives a time of day in hours, such as 23.9666. */
const clock = (hours) => new Date(Math.round(hours * 60) * 60_000).toISOString().slice(11, 16);

let looked = 0;
const isLate = (flight) => flight.delay > 120;
const lastFive = from(flights).where(isLate).takeLast(5);

console.log(`The last five of ${flights.length} flights that were over two hours late:`);
console.table(lastFive.toArray().map(({ delay, distance, time }) => ({ delay, distance, time: clock(time) })));
console.log(lastFive.explain('toArray'));

from(flights)
  .where((flight) => (looked++, isLate(flight)))
  .takeLast(5)
  .toArray();
console.log(`\nIt looked at ${looked} of the ${flights.length} rows.`);
