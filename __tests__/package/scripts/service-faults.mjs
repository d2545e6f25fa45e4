// In plain Node an unhandled rejection ends the process, and memory that grows fills a small heap.
import { setImmediate as turn } from 'node:timers/promises';
import { fromAsync, range } from 'lazinq';
import { count, moving } from 'lazinq/aggregators';
import { catchError, finalize, pace, selectManyConcurrent, stopOn, timeout, tumbling, unfoldAsync } from 'lazinq/more';

const HOUR = 3_600_000;
const failSoon = () => turn().then(() => Promise.reject(new Error('too late')));
const failWhenLeft = (signal) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(new Error('left'))));
const outcome = (run) => run.catch((error) => error.name);

function abortedSoon(query) {
  const controller = new AbortController();
  setImmediate(() => controller.abort());
  return outcome(query.withSignal(controller.signal).toArray());
}

async function lateFailures() {
  const stuck = unfoldAsync(0, (_, signal) => failWhenLeft(signal));
  const inOrder = { concurrency: 3, errors: 'inOrder' };
  const outcomes = [
    await outcome(stuck.pipe(timeout(1)).toArray()),
    await outcome(
      fromAsync({ next: () => new Promise(() => {}), return: failSoon })
        .pipe(timeout(1))
        .toArray(),
    ),
    await abortedSoon(
      stuck.pipe(
        timeout(HOUR),
        catchError(() => []),
        finalize(failSoon),
      ),
    ),
    await abortedSoon(fromAsync([1, 2]).pipe(pace(1, HOUR))),
    await fromAsync([1])
      .merge(stuck.pipe(timeout(HOUR)))
      .first(),
    await fromAsync([1, 2, 3])
      .selectConcurrent((n) => (n === 1 ? turn(n) : failSoon()), inOrder)
      .first(),
  ];
  await turn();
  return { outcomes, timers: process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length };
}

/** What a long run holds at its end, more than soon after its start, in bytes for each element. */
async function growthOf(query, count) {
  const heaps = [];
  await query.take(count).forEach((_, index) => {
    if (index !== 2000 && index !== count - 1) return;
    globalThis.gc();
    heaps.push(process.memoryUsage().heapUsed);
  });
  return (heaps[1] - heaps[0]) / count;
}

async function growing() {
  const numbers = fromAsync(range(0, Infinity));
  const stuck = fromAsync(() => new ReadableStream());
  const queries = {
    unfoldAsync: unfoldAsync(0, async (n) => ({ value: n, next: n + 1 })),
    timeout: numbers.pipe(timeout(HOUR)),
    pace: numbers.pipe(pace(500, 1)),
    catchError: numbers.pipe(
      catchError(() => []),
      finalize(() => {}),
    ),
    stopOn: numbers.pipe(stopOn(new AbortController().signal)),
    tumbling: numbers.pipe(tumbling({ by: (n) => n, size: 2, slack: 9, idleMs: HOUR }, { n: count() })),
    manyInner: numbers.pipe(selectManyConcurrent((n) => (n === 0 ? stuck : [n]), { concurrency: 4 })),
    silentOuter: fromAsync([0])
      .concat(stuck)
      .pipe(selectManyConcurrent(() => numbers, { concurrency: 4 })),
    quietPartition: numbers.annotate(
      { n: moving({ by: (n) => n, preceding: 5, following: -1 }, count()) },
      { partitionBy: (n) => n === 0 },
    ),
    inOrder: numbers.selectConcurrent((n) => n, { concurrency: 4, errors: 'inOrder' }),
  };
  const names = [];
  // A promise reaction that is left behind takes several times this.
  for (const [name, query] of Object.entries(queries)) if ((await growthOf(query, 50_000)) > 16) names.push(name);
  return names;
}

console.log(JSON.stringify(await { lateFailures, growing }[process.argv[2]]()));
