// Counts the requests that a query sends, and the rows that they fetch. Nothing here is timed.
import { deepStrictEqual } from 'node:assert';
import { pathToFileURL } from 'node:url';
import * as ix from 'ix/asynciterable';
import * as op from 'ix/asynciterable/operators';

const PAGE = 100;
const rowsUpTo = (length) => Array.from({ length }, (_, id) => ({ id }));
const [TABLE, API] = [rowsUpTo(200_000), rowsUpTo(5000)];
const isRare = (row) => row.id % 50 === 0;

/** A table that is read through a cursor, and an API with offsets. A row counts when it is sent. */
function serversOf(cost) {
  return {
    async *select({ bounds = {}, reverse = false, offset = 0, limit = Infinity } = {}) {
      cost.requests++;
      const rows = TABLE.slice(bounds.gte, bounds.lt);
      for (const row of (reverse ? rows.reverse() : rows).slice(offset, offset + limit)) yield (cost.rows++, row);
    },
    count: async () => (cost.requests++, TABLE.length),
    async page(offset, limit) {
      const items = API.slice(offset, offset + Math.min(limit, PAGE));
      cost.requests++;
      cost.rows += items.length;
      return { items, total: API.length };
    },
    async findAll(ids) {
      cost.requests++;
      cost.rows += ids.length;
      return ids.map((id) => API[id]);
    },
  };
}

const ixList = (source, ...operators) => ix.toArray(source.pipe(...operators));

async function ixPage(source, offset) {
  let total = 0;
  const items = await ixList(
    source,
    op.filter(() => ++total > offset && total <= offset + 20),
  );
  return { items, total };
}

const ORDERS = API.slice(0, 200).map(({ id }) => id * 25);

/** `least` is the fewest requests and rows that the server's own abilities allow. */
export const REQUEST_ROWS = {
  tableCount: {
    title: 'table: count()',
    least: [1, 0],
    lazinq: ({ table }) => table.count(),
    ix: ({ table }) => ix.count(table),
  },
  tablePage: {
    title: 'table: toPage(4000, 20)',
    least: [2, 20],
    lazinq: ({ table }) => table.toPage(4000, 20),
    ix: ({ table }) => ixPage(table, 4000),
  },
  tableSlice: {
    title: 'table: skip(4000).take(20)',
    least: [1, 20],
    lazinq: ({ table }) => table.skip(4000).take(20).toArray(),
    ix: ({ table }) => ixList(table, op.skip(4000), op.take(20)),
  },
  tableLatest: {
    title: 'table: where(p).takeLast(20), 1 row in 50',
    least: [1, 1000],
    lazinq: ({ table }) => table.where(isRare).takeLast(20).toArray(),
    ix: ({ table }) => ixList(table, op.filter(isRare), op.takeLast(20)),
  },
  tableRange: {
    title: 'table: within(bounds), 500 rows',
    least: [1, 500],
    lazinq: ({ table }) => table.within({ gte: 150_000, lt: 150_500 }).toArray(),
    ix: ({ table }) =>
      ixList(
        table,
        op.skipWhile(({ id }) => id < 150_000),
        op.takeWhile(({ id }) => id < 150_500),
      ),
  },
  apiCount: { title: 'API: count()', least: [1, 1], lazinq: ({ api }) => api.count(), ix: ({ api }) => ix.count(api) },
  apiPage: {
    title: 'API: toPage(4000, 20)',
    least: [1, 20],
    lazinq: ({ api }) => api.toPage(4000, 20),
    ix: ({ api }) => ixPage(api, 4000),
  },
  apiLast: {
    title: 'API: takeLast(20)',
    least: [2, 21],
    lazinq: ({ api }) => api.takeLast(20).toArray(),
    ix: ({ api }) => ixList(api, op.takeLast(20)),
  },
  apiLatest: {
    title: 'API: where(p).takeLast(20), 1 row in 50',
    least: [11, 1001],
    lazinq: ({ api }) => api.where(isRare).takeLast(20).toArray(),
    ix: ({ api }) => ixList(api, op.filter(isRare), op.takeLast(20)),
  },
  apiLookUp: {
    title: 'API: look up 200 keys, 50 at a time',
    least: [4, 200],
    lazinq: ({ fromAsync, leftJoinBatched, findAll }) =>
      fromAsync(ORDERS)
        .pipe(
          leftJoinBatched(
            (id) => id,
            findAll,
            (row) => row.id,
            { size: 50 },
          ),
        )
        .toArray(),
    ix: ({ findAll }) =>
      ixList(
        ix.from(ORDERS),
        op.buffer(50),
        op.concatMap(async (ids) => ix.from((await findAll(ids)).map((row) => [row.id, row]))),
      ),
  },
};

/** For each row, `[requests, rows]` by contestant. */
export async function countRequests(dist) {
  const load = (name) => import(pathToFileURL(`${dist}/${name}.mjs`));
  const lazinq = { ...(await load('index')), ...(await load('more')) };
  const sourcesOf = {
    lazinq: ({ select, count, page }) => ({
      ...lazinq,
      table: lazinq.defineSource({
        name: 'table',
        supports: ['slice', 'reverse', 'within'],
        key: (row) => row.id,
        read: select,
        count,
      }),
      api: lazinq.paginateByOffset(page, { pageSize: PAGE }),
    }),
    ix({ select, page }) {
      async function* everyPage() {
        for (let offset = 0; offset < API.length; offset += PAGE) yield* (await page(offset, PAGE)).items;
      }
      return { table: ix.from(select()), api: ix.from(everyPage()) };
    },
  };
  const results = {};
  for (const [name, row] of Object.entries(REQUEST_ROWS)) {
    const answers = [];
    results[name] = { least: row.least };
    for (const [contestant, sources] of Object.entries(sourcesOf)) {
      const cost = { requests: 0, rows: 0 };
      const servers = serversOf(cost);
      answers.push(await row[contestant]({ ...sources(servers), findAll: servers.findAll }));
      results[name][contestant] = [cost.requests, cost.rows];
    }
    deepStrictEqual(answers[0], answers[1], `${name}: the results differ.`);
  }
  return results;
}
