import { equal, throws } from '../../checks.mjs';
import { from, range, SortedList } from 'lazinq';
interface Reading {
  time: number;
  celsius: number;
}
const MINUTE = 60_000;
const hour = new SortedList<Reading, number>([], { key: (reading) => reading.time });
function record(reading: Reading): void {
  hour.add(reading);
  hour.deleteWithin({ lte: hour.at(-1)!.time - 60 * MINUTE });
}
for (let minute = 1; minute <= 180; minute++) record({ time: minute * MINUTE, celsius: minute / 10 });
equal(hour.length, 60);
record({ time: 150.5 * MINUTE, celsius: 40 });
equal(hour.floor(150.9 * MINUTE)?.celsius, 40);
equal(
  from(hour).max((reading) => reading.celsius),
  40,
);
const recent = hour.within({ gte: 179 * MINUTE }).select((reading) => reading.celsius);
equal(recent.toArray(), [17.9, 18]);
record({ time: 181 * MINUTE, celsius: 18.1 });
equal(recent.toArray(), [17.9, 18, 18.1]);
const numbers = new SortedList(range(1, 6));
for (const n of numbers.within({ lte: 4 })) numbers.delete(n);
equal([...numbers], [5, 6]);
const falling = new SortedList([10, 20, 30, null], { direction: 'desc' });
equal([...falling], [30, 20, 10, null]);
equal(falling.within({ lt: 25 }).toArray(), [20, 10]);
equal([falling.floor(25), falling.ceiling(25), falling.floor(5)], [20, 30, undefined]);
await throws(async () => falling.floor(NaN), 'RangeError');
const times = new SortedList<number | Date>([1000, 2000]);
await throws(async () => times.deleteWithin({ lt: new Date(1500) }), 'TypeError');
equal(times.deleteWithin({ lt: Number(new Date(1500)) }), 1);
const squares = range(0, Infinity)
  .select((n) => n * n)
  .assumeSorted();
equal(squares.within({ gte: 50, lt: 125 }).toArray(), [64, 81, 100, 121]);
equal(squares.within({ lt: 1e12 }).count(), 1e6);
equal(squares.floor(99), 81);
await throws(async () => from([50, 40, 30, 20, 10]).assumeSorted().within({ gte: 35 }).toArray(), 'NOT_SORTED');
await throws(async () => from([1, 3, 2, 4]).assumeSorted().within({ gte: 2 }).unoptimized().toArray(), 'NOT_SORTED');
import type { AsOfOptions } from 'lazinq';
const settings = [
  { room: 'hall', since: 10, target: 18 },
  { room: 'attic', since: 20, target: 12 },
  { room: 'hall', since: 30, target: 21 },
];
const visits = [
  { room: 'hall', time: 25 },
  { room: 'attic', time: 15 },
  { room: 'hall', time: 30 },
];
const targets = from(visits).asOfJoin(
  settings,
  (visit) => visit.time,
  (setting) => setting.since,
  {
    by: { outer: (visit) => visit.room, inner: (setting) => setting.room },
    result: (_visit, setting) => setting?.target,
  },
);
equal(targets.toArray(), [18, undefined, 21]);
const since = (options: AsOfOptions<number, { since: number }, number>) =>
  from([10, 15, 28])
    .asOfJoin(
      settings,
      (time) => time,
      (setting) => setting.since,
      options,
    )
    .select(([, s]) => s?.since)
    .toArray();
equal(since({ direction: 'forward' }), [10, 20, 30]);
equal(since({ direction: 'nearest' }), [10, 10, 30]);
equal(since({ tolerance: 5 }), [10, 10, undefined]);
equal(since({ strict: true }), [undefined, 10, 20]);
