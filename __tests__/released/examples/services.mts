import { open } from 'node:fs/promises';
import { from, fromAsync, range } from 'lazinq';
import { equal, throws } from '../checks.mjs';

const lines = fromAsync(async function* () {
  const file = await open('LICENSE');
  try {
    yield* file.readLines();
  } finally {
    await file.close();
  }
});
equal(await lines.first((line) => line.includes('MIT')), 'MIT License');

let requests = 0;
const fetchPage = async (page: number) => (requests++, range(page * 10, 10).toArray());
const rows = fromAsync(range(0, Infinity))
  .select((page) => fetchPage(page))
  .takeWhile((page) => page.length > 0)
  .selectMany((page) => page);
equal([await rows.take(25).last(), requests], [24, 3]);

let busy = false;
async function* cursor() {
  busy = true;
  try {
    yield* [1, 2, 3];
  } finally {
    busy = false;
  }
}
const ids = await fromAsync(cursor).take(2).materialize();
equal(ids.select(() => busy).toArray(), [false, false]);

const lookUp = async (id: number, signal: AbortSignal) => (signal.aborted ? null : `item ${id}`);
equal(await fromAsync([1, 2]).selectConcurrent(lookUp, { concurrency: 8 }).toArray(), ['item 1', 'item 2']);

const written: number[][] = [];
await fromAsync([1, 2, 3])
  .chunk(2, { maxWaitMs: 250 })
  .forEach(async (batch) => written.push(batch));
equal(written, [[1, 2], [3]]);

const controller = new AbortController();
const run = fromAsync(new ReadableStream()).withSignal(controller.signal).toArray();
controller.abort();
await throws(async () => await run, 'AbortError');

const flights = from([
  { origin: 'SFO', delay: 9 },
  { origin: 'LAX', delay: 4 },
  { origin: 'SFO', delay: 2 },
]);
function page(origin: string | undefined, number: number) {
  const matching = origin ? flights.where((flight) => flight.origin === origin) : flights;
  const sorted = matching.orderBy((flight) => flight.delay);
  return {
    total: sorted.count(),
    delays: sorted
      .skip((number - 1) * 20)
      .take(20)
      .select((f) => f.delay)
      .toArray(),
  };
}
equal(page('SFO', 1), { total: 2, delays: [2, 9] });
