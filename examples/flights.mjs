// One query on an array, a log file and a database table, with how much of each it reads.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { from } from 'lazinq';
import { readJsonLines } from 'lazinq/files';
import { profile } from 'lazinq/trace';
import { openDatabase } from './database.mjs';
import { readJson } from './tables.mjs';

const isLate = (flight) => flight.delay > 120;
const lastFiveLate = (flights) => flights.where(isLate).takeLast(5);

const flights = readJson('flights-20k.json');
const folder = mkdtempSync(join(tmpdir(), 'flights-'));
const logPath = join(folder, 'flights.ndjson');
writeFileSync(logPath, flights.map((flight) => `${JSON.stringify(flight)}\n`).join(''));
const database = await openDatabase();

const sources = { array: from(flights), 'log file': readJsonLines(logPath), table: database.flightsBy('at') };

try {
  console.log(`The last five of ${flights.length} flights that were over two hours late:`);
  console.table(lastFiveLate(sources.array).toArray());
  console.log(`${lastFiveLate(sources.array).explain('toArray')}\n`);
  for (const [name, source] of Object.entries(sources)) {
    const { result, stages } = await profile(source, (query) => lastFiveLate(query).toArray());
    console.log(
      `The ${name} gave the delays ${result.map(({ delay }) => delay).join(', ')} from its last ${stages[0].rowsOut} rows.`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
  await database.close();
}
