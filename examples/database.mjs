// The service's database: the PostgreSQL at DATABASE_URL if that is set, and else one that runs in this process.
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { readJson } from './tables.mjs';

async function embeddedPool() {
  const server = new PGLiteSocketServer({ db: await PGlite.create(), host: '127.0.0.1', port: 0 });
  await server.start();
  // It takes one connection at a time.
  return new pg.Pool({
    connectionString: `postgres://postgres@${server.getServerConn()}/postgres`,
    max: 1,
    idleTimeoutMillis: 0,
  });
}

/** Opens the database, and makes the table `example_flights` in it if that is not there. */
export async function openDatabase(connectionString = process.env.DATABASE_URL) {
  const pool = connectionString ? new pg.Pool({ connectionString }) : await embeddedPool();
  const db = new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });
  const flights = readJson('flights-20k.json').map((flight, id) => ({ ...flight, id, at: `${flight.date} UTC` }));
  await sql`
    create table if not exists example_flights as select * from json_to_recordset(${sql.lit(JSON.stringify(flights))})
      as flight(id integer, at timestamptz(3), origin text, destination text, delay integer, distance integer)`.execute(
    db,
  );
  await sql`create unique index if not exists example_flights_by_time on example_flights (at, id)`.execute(db);
  return db;
}
