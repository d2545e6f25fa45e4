import { from } from 'lazinq';
import { readJson } from './tables.mjs';

const flights = readJson('flights-200k.json');

let looked = 0;
const isLate = (flight) => flight.delay > 120;
const lastFive = from(flights).where(isLate).takeLast(5);

console.log(`The last five of ${flights.length} flights that were over two hours late:`);
console.table(lastFive.toArray());
console.log(lastFive.explain('toArray'));

from(flights)
  .where((flight) => (looked++, isLate(flight)))
  .takeLast(5)
  .toArray();
console.log(`\nIt looked at ${looked} of the ${flights.length} rows.`);
