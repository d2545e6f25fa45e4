// Reads an HTTP API on loopback that caps its pages. node offset-api.mjs <import|require>
import { once } from 'node:events';
import { createServer } from 'node:http';
import { load } from './load.mjs';

const { fromAsync, range } = await load('lazinq');
const { leftJoinBatched, paginateByOffset } = await load('lazinq/more');

const rows = range(0, 5000).toArray();
let requests = 0;
let hangUp;
const server = createServer((request, response) => {
  requests++;
  const { offset, limit, ids } = Object.fromEntries(new URL(request.url, 'http://localhost').searchParams);
  if (ids) return response.end(JSON.stringify(ids.split(',').map(Number).reverse()));
  if (hangUp) return response.on('close', hangUp);
  response.end(JSON.stringify({ items: rows.slice(+offset, +offset + Math.min(limit, 100)), total: rows.length }));
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const get = async (search, signal) =>
  (await fetch(`http://127.0.0.1:${server.address().port}/?${search}`, { signal })).json();
const api = paginateByOffset((offset, limit, signal) => get(`offset=${offset}&limit=${limit}`, signal), {
  pageSize: 500,
  concurrency: 4,
});
const itself = (n) => n;
const QUERIES = {
  count: () => api.count(),
  page: async () => (await api.toPage(4000, 20)).items[0],
  latest: () => api.takeLast(20).sum(),
  all: () => api.sequenceEqual(rows),
  enriched: () =>
    fromAsync(range(0, 200))
      .pipe(leftJoinBatched(itself, (ids, signal) => get(`ids=${ids}`, signal), itself, { size: 50 }))
      .count(([a, b]) => a === b),
  aborted() {
    const closed = new Promise((resolve) => (hangUp = resolve));
    const controller = new AbortController();
    server.once('request', () => controller.abort());
    return api
      .withSignal(controller.signal)
      .last()
      .catch((error) => closed.then(() => error.name));
  },
};
const results = {};
for (const [name, run] of Object.entries(QUERIES)) {
  requests = 0;
  results[name] = [await run(), requests];
}
server.close().closeAllConnections();
console.log(JSON.stringify(results));
