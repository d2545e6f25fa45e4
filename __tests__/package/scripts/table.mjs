// Runs the manual's recipe for a table. node table.mjs <import|require> <database url>
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { load } from './load.mjs';

const { defineSource, fromAsync } = await load('lazinq');
const { checkSource } = await load('lazinq/testing');
const { profile } = await load('lazinq/trace');
const { Kysely, PostgresDialect, sql } = await load('kysely');
const [pg, Cursor] = [await load('pg'), await load('pg-cursor')].map((loaded) => loaded.default ?? loaded);

const [, recipe] = /<!-- recipe: table -->\s+```ts\n([^]*?)```/.exec(readFileSync('docs/sources.md', 'utf8'));
const { code } = transformSync(recipe.replace(/^import .*/gm, ''), { loader: 'ts' });
const eventsOf = new Function('defineSource', `${code}; return eventsOf;`)(defineSource);

// With one connection, a cursor that is left open stops the next query.
const pool = new pg.Pool({ connectionString: process.argv[3], max: 1 });
const db = new Kysely({ dialect: new PostgresDialect({ pool, cursor: Cursor }) });
// Seven rows share each time, and are stored out of order.
await sql`drop table if exists events;
  create table events as select id, to_timestamp(id / 7)::timestamptz(3) as at, case when id % 90 = 0 then 'error' else 'info' end as level
    from generate_series(0, 199999) as id order by md5(id::text);
  create unique index on events (at, id); analyze events`.execute(db);

const events = eventsOf(db);
const second = (n) => new Date(n * 1000);
const QUERIES = {
  count: (q) => q.skip(10).count(),
  page: async (q) => (({ items, total }) => [items[0].id, items.length, total])(await q.toPage(4000, 20)),
  latest: async (q) => (await q.takeLast(20).first()).id,
  latestErrors: async (q) =>
    (
      await q
        .where((event) => event.level === 'error')
        .takeLast(20)
        .toArray()
    )[0].id,
  range: (q) => q.within({ gt: second(10), lte: second(12) }).sum((event) => event.id),
  floor: async (q) => (await q.floor(second(10.5))).id,
  ceiling: async (q) => (await q.ceiling(second(10))).id,
  search: (q) =>
    q
      .assumeSorted((event) => event.id)
      .within({ gte: 150_000, lt: 150_005 })
      .count(),
};
const results = {};
for (const [name, run] of Object.entries(QUERIES)) {
  const { result, stages } = await profile(events, run);
  assert.deepEqual(await run(events), result);
  results[name] = [result, stages[0].requests, stages[0].rowsFetched];
}

assert.throws(() => fromAsync(db.selectFrom('events').selectAll()), /stream\(\).*defineSource/);
await sql`delete from events where id >= 700`.execute(db);
await checkSource(events);
const byTimeAlone = defineSource({
  name: 'tied',
  supports: ['slice'],
  read: ({ offset, limit = 700 }) =>
    db.selectFrom('events').selectAll().orderBy('level').offset(offset).limit(limit).execute(),
});
await assert.rejects(checkSource(byTimeAlone), /must have no ties/);
await db.destroy();
console.log(JSON.stringify(results));
