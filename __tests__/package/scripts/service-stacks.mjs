// Lists the runs whose error does not name the function that awaits them.
import { setImmediate as turn } from 'node:timers/promises';
import { fromAsync } from 'lazinq';
import { finalize } from 'lazinq/more';

function failAtTwo(n) {
  if (n === 2) throw new Error('failed');
  return n;
}
const failLater = async (n) => failAtTwo(await turn(n));

async function* slowNumbers() {
  yield await turn(1);
  yield await turn(2);
}

async function* failingSource() {
  for await (const n of slowNumbers()) yield failAtTwo(n);
}

const QUERIES = {
  'a sync callback on an array': () => fromAsync([1, 2]).select(failAtTwo),
  'a sync callback': () => fromAsync(slowNumbers).where(failAtTwo),
  'an async callback': () => fromAsync([1, 2]).select(failLater),
  'a source': () => fromAsync(failingSource),
  'a second source': () => fromAsync([0]).concat(failingSource),
  'an inner source': () => fromAsync([0]).selectMany(failingSource),
  'a zipped source': () => fromAsync([1, 2]).zip(failingSource),
  'a table': () => fromAsync([0]).whereIn(failingSource),
  'as written': () => fromAsync(failingSource).select(String).take(5).unoptimized(),
  'an operator': () => fromAsync(failingSource).pipe(finalize(() => {})),
  'a cache': () => fromAsync(failingSource).memoize(),
  'a signal': () => fromAsync(failingSource).withSignal(new AbortController().signal),
  'a failed cast': () => fromAsync(slowNumbers).cast('string'),
};

async function awaitsTerminal(query) {
  await query.toArray();
}

async function awaitsElements(query) {
  for await (const element of query) void element;
}

const lost = [];
for (const [title, make] of Object.entries(QUERIES)) {
  for (const caller of [awaitsTerminal, awaitsElements]) {
    const { stack } = await caller(make()).catch((error) => error);
    if (!stack.includes(caller.name)) lost.push(`${caller.name}: ${title}`);
  }
}
console.log(JSON.stringify(lost));
