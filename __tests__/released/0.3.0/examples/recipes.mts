import { equal } from '../../checks.mjs';
import { from, range, RingBuffer, sequence } from 'lazinq';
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
const ranking = range(1, 1000).orderByDescending((n) => n);
equal([ranking.skip(40).take(3).toArray(), ranking.count()], [[960, 959, 958], 1000]);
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
equal(
  series
    .scan(0, (sum, n) => sum + n)
    .select((sum, i) => sum / (i + 1))
    .toArray(),
  [2, 3, 5],
);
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
let fetches = 0;
const rows = from(() => (fetches++, ['a', 'b'])).memoize();
equal([rows.any(), rows.toArray(), fetches], [true, ['a', 'b'], 1]);
let calls = 0;
const cache = range(0, 40)
  .select((n) => (calls++, n * n))
  .memoize();
for (const count of [3, 10, 3]) cache.take(count).toArray();
equal(calls, 10);
