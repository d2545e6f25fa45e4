import { appendFileSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { autoType, csvParse } from 'd3-dsv';

const read = (file) => readFileSync(new URL(`../node_modules/vega-datasets/data/${file}`, import.meta.url), 'utf8');
const json = (file) => JSON.parse(read(file));
const csv = (file, toRow = autoType) => csvParse(read(file), toRow).slice();

/** A table is resized by cutting or by copying it. A copy has its own `keys`, so that groups multiply as rows do. */
const TABLES = {
  flights: { load: () => json('flights-20k.json'), keys: ['origin', 'destination', 'date'] },
  manyFlights: { load: () => json('flights-200k.json') },
  airports: {
    load: () => csv('airports.csv', ({ iata, name, city, state }) => ({ iata, name, city, state })),
    keys: ['iata', 'city'],
  },
  zipcodes: {
    load: () =>
      csv('zipcodes.csv', ({ zip_code: zip, latitude, longitude, city, state, county }) => ({
        zip,
        latitude: Number(latitude),
        longitude: Number(longitude),
        city,
        state,
        county,
      })),
    keys: ['zip', 'city', 'county'],
  },
  movies: { load: () => json('movies.json') },
  matches: { load: () => json('football.json') },
  jobs: { load: () => json('jobs.json') },
  prices: { load: () => csv('sp500-2000.csv', ({ date, close }) => ({ date, close: Number(close) })) },
  days: { load: () => csv('seattle-weather.csv', ({ date, weather }) => ({ date, weather })) },
  hours: { load: () => csv('seattle-weather-hourly-normals.csv') },
  strikes: {
    load: () => csv('birdstrikes.csv', (row) => ({ state: row['Origin State'], species: row['Wildlife Species'] })),
  },
};

/** Inputs that are made of the tables. */
const DERIVED = {
  cities: (input) => input('zipcodes').map((zipcode) => zipcode.city),
  airportCities: (input) => input('airports').map((airport) => airport.city),
  texasAirports: (input) => input('airports').filter((airport) => airport.state === 'TX'),
  flightSet: (input) => new Set(input('flights')),
  zipcodeMap: (input) => new Map(input('zipcodes').map((zipcode) => [zipcode.zip, zipcode])),
  numbers(input) {
    const numbers = [];
    for (let copy = 0; copy < 5; copy++) {
      for (const flight of input('manyFlights')) numbers.push(flight.time);
    }
    return numbers;
  },
  /** The path of a file with five short lines for each flight. Processes share it, so it is written only once. */
  logFile(input) {
    const flights = input('manyFlights');
    const path = join(tmpdir(), `lazinq-bench-${flights.length * 5}-lines.log`);
    if (existsSync(path)) return path;
    const text = flights.map((f) => `${f.delay > 0 ? 'WARN' : 'INFO'} delay=${f.delay} miles=${f.distance}\n`).join('');
    writeFileSync(`${path}.${process.pid}`, text.repeat(5));
    renameSync(`${path}.${process.pid}`, path);
    return path;
  },
  flightPages(input) {
    const flights = input('manyFlights');
    return Array.from({ length: Math.ceil(flights.length / 500) }, (_, i) => flights.slice(i * 500, (i + 1) * 500));
  },
  routes(input) {
    const routes = new Map();
    for (const flight of input('flights')) {
      const name = `${flight.origin}-${flight.destination}`;
      if (!routes.has(name)) routes.set(name, { name, flights: [] });
      routes.get(name).flights.push(flight);
    }
    return [...routes.values()];
  },
};

const loaded = {};

function table(name, scale) {
  const { load, keys = [] } = TABLES[name];
  const rows = (loaded[name] ??= load());
  if (scale === 1) return rows;
  if (scale < 1) return rows.slice(0, Math.ceil(rows.length * scale));
  // Going through JSON gives the copies the flat strings and the single shape that parsed rows have.
  const copyOf = (copy) => {
    const renamed = rows.map((row) => {
      const twin = { ...row };
      for (const key of keys) twin[key] += copy;
      return twin;
    });
    return keys.length > 0 ? JSON.parse(JSON.stringify(renamed)) : renamed;
  };
  return Array.from({ length: scale }, (_, copy) => copyOf(copy)).flat();
}

/** Gives inputs by name, at `scale` times their real size. Each is made when it is first used. */
export function inputsAt(scale) {
  const made = {};
  const input = (name) => (made[name] ??= name in TABLES ? table(name, scale) : DERIVED[name](input));
  return input;
}

// No real table at hand is large enough for the inputs below, so they are made up, from a seed.

function seededBelow() {
  let seed = 1;
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

export function makeTrips(length) {
  const below = seededBelow();
  const trip = () => ({
    customer: below(50_000),
    origin: `A${below(170)}`,
    destination: `B${below(170)}`,
    day: below(365),
    carrier: `carrier ${below(12)}`,
    cabin: ['economy', 'premium', 'business'][below(3)],
    fare: 50 + below(900),
  });
  return JSON.parse(JSON.stringify(Array.from({ length }, trip)));
}

export const LOG_START = Date.UTC(2026, 0, 1);

/** The path of a log of 2.5 million JSON lines, 20 ms apart. One in 200 is an error. It is written only once. */
export function makeLog() {
  const path = join(tmpdir(), 'lazinq-bench-entries.log');
  if (existsSync(path)) return path;
  const below = seededBelow();
  const lineAt = (i) => {
    const [level, message] = below(200) > 0 ? ['info', 'request served'] : ['error', 'upstream timeout after 3 tries'];
    const entry = {
      time: LOG_START + 20 * i,
      level,
      host: `web-${below(8)}`,
      path: `/orders/${below(1e6)}`,
      ms: below(900),
      message,
    };
    return `${JSON.stringify(entry)}\n`;
  };
  const draft = `${path}.${process.pid}`;
  for (let start = 0; start < 2_500_000; start += 10_000)
    appendFileSync(draft, Array.from({ length: 10_000 }, (_, i) => lineAt(start + i)).join(''));
  renameSync(draft, path);
  return path;
}

/** Readings at distinct times, for the sorted lists. */
export function makeReadings(size) {
  const below = seededBelow();
  const shuffle = (items) => {
    for (let i = items.length - 1; i > 0; i--) {
      const other = below(i + 1);
      [items[i], items[other]] = [items[other], items[i]];
    }
    return items;
  };
  const series = (start) => Array.from({ length: size }, (_, i) => ({ time: (start + i) * 10, value: below(100) }));
  const times = (count) => Array.from({ length: count }, () => below(size * 10));
  const inOrder = series(0);
  return {
    inOrder,
    later: series(size),
    shuffled: shuffle([...inOrder]),
    doomed: shuffle([...inOrder]).slice(0, 50_000),
    probes: times(100_000),
    ranges: times(5000).map((start) => ({ start, end: start + 1000 })),
  };
}
