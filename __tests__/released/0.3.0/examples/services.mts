import { equal, throws } from '../../checks.mjs';
import { open } from 'node:fs/promises';
import { from, fromAsync, range } from 'lazinq';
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
import pRetry from 'p-retry';
import { catchError, finalize, pace, timeout, unfoldAsync } from 'lazinq/more';
let attempts = 0;
async function listItems(after: string, signal: AbortSignal) {
  signal.throwIfAborted();
  if (++attempts === 2) throw new Error('503');
  return after === '' ? { items: ['a', 'b'], cursor: 'b' } : { items: ['c'], cursor: null };
}
const items = unfoldAsync('', async (after, signal) => {
  const page = await pRetry(() => listItems(after, signal), { retries: 3, minTimeout: 10, signal });
  return { value: page.items, next: page.cursor };
}).selectMany((page) => page);
equal([await items.toArray(), attempts], [['a', 'b', 'c'], 3]);
import { createReadStream } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';
const readCsv = (path: string) =>
  fromAsync<Record<string, string>>(() => pipeline(createReadStream(path), parse({ columns: true }), () => {}));
const folder = await mkdtemp(`${tmpdir()}/flights-`);
await writeFile(`${folder}/flights.csv`, 'origin,delay\nSFO,9\nLAX,4\n');
equal(await readCsv(`${folder}/flights.csv`).first(), { origin: 'SFO', delay: '9' });
await throws(async () => await readCsv(`${folder}/missing.csv`).first(), 'ENOENT');
await rm(folder, { recursive: true });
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
async function getPage(page: number) {
  if (page > 2) throw new Error('404');
  return range(0, 2 - page).toArray();
}
const pages = fromAsync(range(0, Infinity)).selectConcurrent(getPage, { concurrency: 8, errors: 'inOrder' });
equal(await pages.takeWhile((page) => page.length > 0).toArray(), [[0, 1], [0]]);
const written: number[][] = [];
await fromAsync([1, 2, 3])
  .chunk(2, { maxWaitMs: 250 })
  .forEach(async (batch) => written.push(batch));
equal(written, [[1, 2], [3]]);
async function* stalling() {
  yield 'live';
  await new Promise(() => {});
}
let ended = 0;
const feed = fromAsync(stalling).pipe(
  timeout(20),
  catchError(() => ['cached']),
  pace(10, 1000),
  finalize(() => ended++),
);
equal([await feed.toArray(), ended], [['live', 'cached'], 1]);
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
