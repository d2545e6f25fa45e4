// A table of flights as a source, in a PostgreSQL server or in one that runs in this process.
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { Kysely, PostgresDialect, sql } from 'kysely';
import { defineSource } from 'lazinq';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { readJson } from './tables.mjs';

const COMPARISONS = { gt: '>', gte: '>=', lt: '<', lte: '<=' };

async function startEmbedded() {
  const server = new PGLiteSocketServer({ db: await PGlite.create(), host: '127.0.0.1', port: 0 });
  await server.start();
  return server;
}

/** The flights in order of a field. What the database can filter by is part of its own query. */
function flightsIn(db, field, origin) {
  const table = db.selectFrom('example_flights').$if(origin !== undefined, (all) => all.where('origin', '=', origin));
  const within = (bounds = {}) =>
    Object.entries(bounds).reduce((rows, [name, bound]) => rows.where(field, COMPARISONS[name], bound), table);
  return defineSource({
    name: 'flights',
    supports: ['slice', 'reverse', 'within'],
    key: (flight) => flight[field],
    read({ bounds, reverse, offset, limit }) {
      const direction = reverse ? 'desc' : 'asc';
      // The id breaks ties, so that two pages cannot share a row.
      const rows = within(bounds).selectAll().orderBy(field, direction).orderBy('id', direction).offset(offset);
      return limit === undefined ? rows.stream() : rows.limit(limit).execute();
    },
    count: async ({ bounds }) => (await within(bounds).select(db.fn.countAll().as('n')).executeTakeFirstOrThrow()).n,
  });
}

/** Opens the database, and makes the table `example_flights` in it if that is not there. With no URL it is embedded. */
export async function openDatabase(url) {
  const embedded = url ? undefined : await startEmbedded();
  // The embedded one takes one connection at a time.
  const pool = embedded
    ? new pg.Pool({
        connectionString: `postgres://postgres@${embedded.getServerConn()}/postgres`,
        max: 1,
        idleTimeoutMillis: 0,
      })
    : new pg.Pool({ connectionString: url });
  const db = new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });
  const flights = readJson('flights-20k.json').map((flight, id) => ({ ...flight, id, at: `${flight.date} UTC` }));
  await sql`
    create table if not exists example_flights as select * from json_to_recordset(${sql.lit(JSON.stringify(flights))})
      as flight(id integer, at timestamptz(3), origin text, destination text, delay integer, distance integer)`.execute(
    db,
  );
  await sql`create unique index if not exists example_flights_by_time on example_flights (at, id)`.execute(db);
  return {
    flightsBy: (field, origin) => flightsIn(db, field, origin),
    async close() {
      await db.destroy();
      await embedded?.stop();
      await embedded?.db.close();
    },
  };
}
