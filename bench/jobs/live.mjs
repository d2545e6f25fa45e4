import * as rx from 'rxjs';
import { entryPoint } from './lazinq.mjs';

const { fromAsync } = await entryPoint('node');
const { count, sum } = await entryPoint('aggregators');
const { fork, tumbling } = await entryPoint('more');

const [ROWS, PAGE, SIZE] = [20_000_000, 500, 60_000];

/** Rows arrive in pages, as they do from a file or a queue. */
async function* pages() {
  for (let start = 0; start < ROWS; start += PAGE) {
    const page = [];
    for (let i = start; i < start + PAGE; i++) page.push({ time: i * 10, ms: i % 211 });
    yield page;
  }
}

export const inputFor = () => pages;

const isError = (row) => row.ms > 200;
const startOf = (row) => Math.floor(row.time / SIZE) * SIZE;
const rowsOf = (pages) => fromAsync(pages).selectMany((page) => page);

async function byHand(pages) {
  const windows = [];
  let [window, errors] = [undefined, 0];
  for await (const page of pages()) {
    for (const row of page) {
      const start = startOf(row);
      if (start !== window?.start) windows.push((window = { start, end: start + SIZE, rows: 0, ms: 0 }));
      window.rows++;
      window.ms += row.ms;
      if (isError(row)) errors++;
    }
  }
  return { windows, errors };
}

const windowsOf = (rows) =>
  rows.pipe(tumbling({ by: (row) => row.time, size: SIZE }, { rows: count(), ms: sum((row) => row.ms) })).toArray();

/** RxJS has no windows by a row's own time. Here a group ends when a row of another comes. */
function rxWindowsOf(rows) {
  const totals = (group) =>
    group.pipe(
      rx.reduce((window, row) => (window.rows++, (window.ms += row.ms), window), {
        start: group.key,
        end: group.key + SIZE,
        rows: 0,
        ms: 0,
      }),
    );
  const duration = (group) => rows.pipe(rx.filter((row) => startOf(row) !== group.key));
  return rows.pipe(rx.groupBy(startOf, { duration }), rx.mergeMap(totals), rx.toArray());
}

const rxRun = (pages, use) => rx.lastValueFrom(rx.from(pages()).pipe(rx.concatAll(), rx.connect(use)));

export const jobs = {
  windows: {
    hand: async (pages) => (await byHand(pages)).windows,
    lazinq: tumbling && ((pages) => windowsOf(rowsOf(pages))),
    RxJS: (pages) => rxRun(pages, rxWindowsOf),
  },
  forkedWindows: {
    hand: byHand,
    lazinq:
      fork && ((pages) => rowsOf(pages).apply(fork({ windows: windowsOf, errors: (rows) => rows.count(isError) }))),
    RxJS: (pages) =>
      rxRun(pages, (rows) => rx.forkJoin({ windows: rxWindowsOf(rows), errors: rows.pipe(rx.count(isError)) })),
  },
};
