import { equal, throws } from '../../checks.mjs';
import { createReadStream } from 'node:fs';
import { from, fromAsync, type Query, range } from 'lazinq';
import { catchError, finalize, fragment, lines, pace, paginate, timeout } from 'lazinq/more';
const licence = fromAsync(() => createReadStream('LICENSE')).pipe(lines());
equal(await licence.first((line) => line.includes('MIT')), 'MIT License');
const download = (url: string) => fromAsync(async () => (await fetch(url)).body ?? []).pipe(lines());
equal(await download('data:,one%0D%0Atwo').toArray(), ['one', 'two']);
let requests = 0;
async function listItems(after: string | undefined, signal: AbortSignal) {
  signal.throwIfAborted();
  requests++;
  return after === undefined ? { data: ['a', 'b'], cursor: 'b' } : { data: ['c'], cursor: '' };
}
const items = paginate(async (cursor, signal) => {
  const page = await listItems(cursor, signal);
  return { items: page.data, next: page.cursor };
});
equal([await items.take(2).toArray(), requests], [['a', 'b'], 1]);
equal(await items.toArray(), ['a', 'b', 'c']);
const numbered = paginate((page: number = 0) => ({ items: range(page * 10, 10), next: page < 2 && page + 1 }));
equal(await numbered.count(), 30);
import pRetry from 'p-retry';
const retried = paginate(async (cursor, signal) => {
  const page = await pRetry(() => listItems(cursor, signal), { retries: 3, signal });
  return { items: page.data, next: page.cursor };
});
equal(await retried.toArray(), ['a', 'b', 'c']);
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
  return matching
    .orderBy((flight) => flight.delay)
    .select((flight) => flight.delay)
    .toPage((number - 1) * 20, 20);
}
equal(page('SFO', 1), { items: [2, 9], total: 2 });
type Account = { name: string; active: boolean };
const activeNames = fragment((accounts: Query<Account>) => accounts.where((a) => a.active).select((a) => a.name));
const accounts = [
  { name: 'north', active: true },
  { name: 'south', active: false },
];
equal(from(accounts).apply(activeNames).toArray(), ['north']);
equal(await fromAsync(accounts).apply(activeNames).toArray(), ['north']);
