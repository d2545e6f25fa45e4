import { equal, throws } from '../../checks.mjs';
import { from, fromAsync, range, RingBuffer, sequence } from 'lazinq';
import { average, count, moving, pivot, running, sum, top } from 'lazinq/aggregators';
import { lines, paginate } from 'lazinq/more';
equal(from([4, 6, 3, 6, 2, 5, 7]).takeLast(3).toArray(), [2, 5, 7]);
equal(range(0, Infinity).chunk(2).take(2).toArray(), [
  [0, 1],
  [2, 3],
]);
const fields = (n: number) => from(['a', 'b']).pad(n, '').take(n).toArray();
equal([fields(4), fields(1)], [['a', 'b', '', ''], ['a']]);
equal(
  from(['a', '', 'b', '', ''])
    .skipLastWhile((s) => s === '')
    .toArray(),
  ['a', '', 'b'],
);
equal(
  from([
    [1, 2, 3],
    [4, 5, 6],
  ])
    .transpose()
    .toArray(),
  [
    [1, 4],
    [2, 5],
    [3, 6],
  ],
);
equal(sequence(1, 12).takeEvery(4).toArray(), [1, 5, 9]);
equal(sequence(1, 12).skip(3).takeEvery(4).toArray(), [4, 8, 12]);
equal(
  from('abcde')
    .where((_, i) => ![2, 4].includes(i))
    .toArray(),
  ['a', 'b', 'd'],
);
equal(from(['a', 'b']).toDelimitedString('--'), 'a--b');
equal(
  from([5, 7, 8, 15, 20]).minBy((n) => Math.abs(n - 13)),
  15,
);
equal(from([2, 18, 21, 10, 20, 80, 23, 81, 27, 85]).orderDescending().elementAt(4), 23);
equal(range(1, 1000).orderDescending().toPage(40, 3), { items: [960, 959, 958], total: 1000 });
const scores = [
  { team: 'red', points: 3 },
  { team: 'blue', points: 5 },
  { team: 'red', points: 9 },
  { team: 'red', points: 4 },
];
equal(
  from(scores)
    .summarizeBy((s) => s.team, { best: top(2, (s) => s.points) })
    .select(({ key, best }) => [key, best.map((s) => s.points)])
    .toArray(),
  [
    ['red', [9, 4]],
    ['blue', [5]],
  ],
);
const layers = [
  { colour: 'red', name: 'roads' },
  { colour: 'blue', name: 'rivers' },
];
const legend = from(layers)
  .orderBy((l) => l.colour)
  .thenBy((l) => l.name)
  .select((l) => l.name);
layers.push({ colour: 'red', name: 'rails' });
equal(legend.toArray(), ['rivers', 'rails', 'roads']);
equal(
  from([1, 4, 7])
    .mergeSorted([[1, 2, 7], [3]])
    .distinctUntilChanged()
    .toArray(),
  [1, 2, 3, 4, 7],
);
const ages = [
  { name: 'oak', age: 90 },
  { name: 'elm', age: 40 },
];
const heights = [{ name: 'elm', height: 12 }];
equal(
  from(ages)
    .join(
      heights,
      (a) => a.name,
      (h) => h.name,
      (a, h) => [a.age, h.height],
    )
    .toArray(),
  [[40, 12]],
);
const tally = (amounts: number[]) => from(amounts).countBy((amount) => amount);
equal(
  tally([10, 10, 20])
    .fullJoin(
      tally([10, 30]),
      ([amount]) => amount,
      ([amount]) => amount,
    )
    .select(([ours, theirs]) => [(ours ?? theirs)?.[0], (ours?.[1] ?? 0) - (theirs?.[1] ?? 0)])
    .toArray(),
  [
    [10, 1],
    [20, 1],
    [30, -1],
  ],
);
const series = from([2, 4, 9]);
const averages = series.annotate({ soFar: running(average()), latest: moving(2, average()) });
equal(averages.select(({ soFar, latest }) => [soFar, latest]).toArray(), [
  [2, 2],
  [3, 3],
  [5, 6.5],
]);
equal(series.pairwise((a, b) => b - a).toArray(), [2, 5]);
const letters = from([...'abbacdadbc']);
const newAt = (start: number) =>
  letters
    .skip(start)
    .index()
    .distinctBy(([, letter]) => letter);
equal(
  letters
    .select((_, start) =>
      newAt(start)
        .select(([i]) => i + 1)
        .elementAtOrDefault(3, -1),
    )
    .toArray(),
  [6, 5, 4, 6, 5, 5, 4, -1, -1, -1],
);
const latest = new RingBuffer<number>(100);
sequence(1, 250).forEach((reading) => latest.push(reading));
equal([from(latest).count(), from(latest).first(), from(latest).takeLast(2).toArray()], [100, 151, [249, 250]]);
const regionalSales = from([
  { year: 2024, region: 'north', amount: 5 },
  { year: 2024, region: 'south', amount: 2 },
  { year: 2025, region: 'north', amount: 7 },
]);
const byYear = regionalSales.summarizeBy((s) => s.year, {
  sales: pivot(
    (s) => s.region,
    sum((s) => s.amount),
  ),
});
equal(byYear.toArray(), [
  { key: 2024, sales: { north: 5, south: 2 } },
  { key: 2025, sales: { north: 7 } },
]);
const HOUR = 3_600_000;
const orders = from([
  { time: new Date('2025-03-01T09:10Z'), amount: 5 },
  { time: new Date('2025-03-01T09:50Z'), amount: 7 },
  { time: new Date('2025-03-01T11:05Z'), amount: 4 },
]);
const totals = orders.summarizeBy((o) => Math.floor(o.time.getTime() / HOUR) * HOUR, { amount: sum((o) => o.amount) });
equal(
  range(Date.parse('2025-03-01T09:00Z'), 4, HOUR)
    .leftJoin(
      totals,
      (hour) => hour,
      (total) => total.key,
      (hour, total) => [new Date(hour).getUTCHours(), total?.amount ?? 0],
    )
    .toArray(),
  [
    [9, 12],
    [10, 0],
    [11, 4],
    [12, 0],
  ],
);
import { createReadStream } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
function readNdjson<Row>(path: string) {
  return fromAsync(() => createReadStream(path))
    .pipe(lines())
    .where((line) => line.trim() !== '')
    .select((line) => JSON.parse(line) as Row);
}
const folder = await mkdtemp(`${tmpdir()}/flights-`);
await writeFile(`${folder}/flights.ndjson`, '{"delay":9}\n\n{"delay":4}\n');
const flights = readNdjson<{ delay: number }>(`${folder}/flights.ndjson`);
equal(await flights.summarize({ flights: count(), delay: average((f) => f.delay) }), { flights: 2, delay: 6.5 });
import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';
const readCsv = (path: string) =>
  fromAsync<Record<string, string>>(() =>
    pipeline(createReadStream(path), parse({ columns: true, bom: true }), () => {}),
  );
await writeFile(`${folder}/flights.csv`, 'origin,delay\nSFO,9\nLAX,4\n');
equal(await readCsv(`${folder}/flights.csv`).sum((f) => Number(f.delay)), 13);
await throws(async () => await readCsv(`${folder}/missing.csv`).first(), 'ENOENT');
await rm(folder, { recursive: true });
const ids = paginate(async (cursor) => (cursor ? { items: [3] } : { items: [1, 2], next: 'more' }));
async function fetchPrice(id: number) {
  if (id === 2) throw new Error('503');
  return id * 10;
}
async function tryPrice(id: number) {
  try {
    return { id, price: await fetchPrice(id) };
  } catch (error) {
    return { id, error };
  }
}
const [failed, priced] = await ids.selectConcurrent(tryPrice, { concurrency: 8 }).partition((r) => 'error' in r);
equal([failed.map((r) => r.id), priced.map((r) => r.price)], [[2], [10, 30]]);
let fetches = 0;
const rows = from(() => (fetches++, ['a', 'b'])).memoize();
equal([rows.any(), rows.toArray(), fetches], [true, ['a', 'b'], 1]);
let calls = 0;
const cache = range(0, 40)
  .select((n) => (calls++, n * n))
  .memoize();
for (const size of [3, 10, 3]) cache.take(size).toArray();
equal(calls, 10);
