import { makeTrips } from '../data.mjs';
import { entryPoint } from './lazinq.mjs';

const { from } = await entryPoint('node');
const { count, max, median, sum } = await entryPoint('aggregators');

/** Arquero and DuckDB are given their tables ready-made. */
export async function inputFor(column) {
  const trips = makeTrips(1_000_000);
  if (column === 'Arquero') {
    const aq = await import('arquero');
    return { aq, table: aq.from(trips) };
  }
  return column === 'DuckDB' ? duckOf(trips) : trips;
}

async function duckOf(trips) {
  const { DuckDBInstance } = await import('@duckdb/node-api');
  const connection = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
  await connection.run(
    'create table trips (customer int, origin text, destination text, day int, carrier text, cabin text, fare int)',
  );
  const appender = await connection.createAppender('trips');
  for (const trip of trips) {
    for (const value of Object.values(trip))
      appender[typeof value === 'string' ? 'appendVarchar' : 'appendInteger'](value);
    appender.endRow();
  }
  appender.closeSync();
  return async (sql) => (await connection.runAndReadAll(sql)).getRowsJS();
}

const THREE_IN_SQL = 'count(*)::int, sum(fare)::int as fares, max(fare)';
const SIX = ['customer', 'origin', 'destination', 'day', 'carrier', 'cabin'];

/** So that results can be compared, each is one checksum of its rows, whatever their order. */
const checksum = (rows) => rows.reduce((total, [a, b, c]) => total + a * b + c, rows.length);
const figuresOf = ({ trips, fares, highest }) => [trips, fares, highest];

function byHand(trips, textOf) {
  const groups = new Map();
  for (const trip of trips) {
    const text = textOf(trip);
    let group = groups.get(text);
    if (!group) groups.set(text, (group = { trips: 0, fares: 0, highest: trip.fare }));
    group.trips++;
    group.fares += trip.fare;
    if (trip.fare > group.highest) group.highest = trip.fare;
  }
  return [...groups.values()];
}

const summarized = (trips, keyOf) =>
  from(trips).summarizeBy(keyOf, { trips: count(), fares: sum((t) => t.fare), highest: max((t) => t.fare) });

const rolledUp = ({ aq: { op }, table }, fields) =>
  table.groupby(fields).rollup({ trips: op.count(), fares: op.sum('fare'), highest: op.max('fare') });

function allGroups(fields, keyOf, textOf) {
  return {
    hand: (trips) => checksum(byHand(trips, textOf).map(figuresOf)),
    lazinq: (trips) => checksum(summarized(trips, keyOf).select(figuresOf).toArray()),
    Arquero: (input) => checksum(rolledUp(input, fields).objects().map(figuresOf)),
    DuckDB: async (ask) => checksum(await ask(`select ${THREE_IN_SQL} from trips group by ${fields}`)),
  };
}

const totalOf = (numbers) => numbers.reduce((a, b) => a + b);

export const jobs = {
  byOneField: allGroups(
    ['origin'],
    (t) => t.origin,
    (t) => t.origin,
  ),
  byTwoFields: allGroups(
    ['origin', 'destination'],
    (t) => [t.origin, t.destination],
    (t) => `${t.origin}|${t.destination}`,
  ),
  bySixFields: {
    hand(trips) {
      const top = [];
      for (const { fares } of byHand(
        trips,
        (t) => `${t.customer}|${t.origin}|${t.destination}|${t.day}|${t.carrier}|${t.cabin}`,
      )) {
        if (top.length < 10 || fares > top[9]) top.splice(0, 10, ...[...top, fares].sort((a, b) => b - a).slice(0, 10));
      }
      return top;
    },
    lazinq: (trips) =>
      summarized(trips, (t) => [t.customer, t.origin, t.destination, t.day, t.carrier, t.cabin])
        .orderByDescending((group) => group.fares)
        .take(10)
        .select((group) => group.fares)
        .toArray(),
    Arquero: (input) => rolledUp(input, SIX).orderby(input.aq.desc('fares')).slice(0, 10).array('fares'),
    DuckDB: async (ask) =>
      (await ask(`select ${THREE_IN_SQL} from trips group by ${SIX} order by fares desc limit 10`)).map(
        (row) => row[1],
      ),
  },
  medians: {
    hand(trips) {
      const faresOf = new Map();
      for (const { origin, fare } of trips) (faresOf.get(origin) ?? faresOf.set(origin, []).get(origin)).push(fare);
      const middleOf = (sorted) => (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
      return totalOf(Array.from(faresOf.values(), (fares) => middleOf(Float64Array.from(fares).sort())));
    },
    lazinq: (trips) =>
      from(trips)
        .summarizeBy((t) => t.origin, { fare: median((t) => t.fare) })
        .sum((group) => group.fare),
    Arquero: ({ aq, table }) =>
      totalOf(
        table
          .groupby('origin')
          .rollup({ fare: aq.op.median('fare') })
          .array('fare'),
      ),
    DuckDB: async (ask) => totalOf((await ask('select median(fare) from trips group by origin')).flat()),
  },
};
