import { equal } from '../../checks.mjs';
import { from } from 'lazinq';
import { average, count, filtered, groupedBy, lag, max, median, moving, rank, sum } from 'lazinq/aggregators';
const flights = from([
  { id: 1, origin: 'SFO', delay: 10, distance: 300 },
  { id: 2, origin: 'JFK', delay: null, distance: 2500 },
  { id: 3, origin: 'SFO', delay: -4, distance: 900 },
  { id: 4, origin: 'SFO', delay: 30, distance: 600 },
]);
equal(flights.summarize(sum((f) => f.distance)), 4300);
equal(flights.summarize({ flights: count(), delay: median((f) => f.delay) }), { flights: 4, delay: 10 });
const byOrigin = flights.summarizeBy((f) => f.origin, {
  delay: average((f) => f.delay),
  longestLate: filtered(
    (f) => (f.delay ?? 0) > 0,
    max((f) => f.distance),
  ),
});
equal(byOrigin.first(), { key: 'SFO', delay: 12, longestLate: 600 });
equal(byOrigin.last(), { key: 'JFK', delay: undefined, longestLate: undefined });
const byLength = groupedBy((f: { distance: number }) => (f.distance > 500 ? 'long' : 'short'), { n: count() });
equal(flights.summarizeBy((f) => f.origin, { byLength }).last(), { key: 'JFK', byLength: [{ key: 'long', n: 1 }] });
import { pivot } from 'lazinq/aggregators';
const miles = flights.summarizeBy((f) => f.origin, {
  miles: pivot(
    (f) => (f.distance > 500 ? 'long' : 'short'),
    sum((f) => f.distance),
  ),
});
equal(miles.first(), { key: 'SFO', miles: { short: 300, long: 1500 } });
equal(miles.last().miles.short, undefined);
const annotated = flights.annotate(
  {
    previous: lag((f) => f.id),
    trend: moving(
      2,
      average((f) => f.distance),
    ),
    place: rank((f) => f.distance, 'desc'),
  },
  { partitionBy: (f) => f.origin },
);
equal(annotated.select(({ row, previous, trend, place }) => [row.id, previous, trend, place]).last(), [4, 3, 750, 2]);
const punctual = flights.annotate({ place: rank((f) => f.delay, { nulls: 'last' }) });
equal(punctual.where((r) => r.place === 1).single().row.id, 3);
const requests = from([
  { at: new Date('2024-05-01T10:00Z'), ms: 80 },
  { at: new Date('2024-05-01T10:05Z'), ms: 20 },
  { at: new Date('2024-05-01T10:05Z'), ms: 50 },
  { at: new Date('2024-05-01T10:09Z'), ms: 10 },
]);
const recent = requests.annotate({
  slowest: moving(
    { by: (r) => r.at, preceding: 300_000 },
    max((r) => r.ms),
  ),
  centred: moving(
    { preceding: 1, following: 1, minRows: 3 },
    median((r) => r.ms),
  ),
});
equal(recent.select((r) => r.slowest).toArray(), [80, 80, 80, 50]);
equal(recent.select((r) => r.centred).toArray(), [undefined, 50, 20, undefined]);
import { fromAsync } from 'lazinq';
const sizes = fromAsync(['a', 'bcd']).select(async (name) => name.length);
equal(await sizes.summarize({ files: count(), bytes: sum() }), { files: 2, bytes: 4 });
const ids = (rows: Iterable<{ id: number }>) => Array.from(rows, (f) => f.id);
equal(ids(flights.orderBy((f) => f.delay, { nulls: 'last' })), [3, 1, 4, 2]);
equal(ids(flights.orderBy([{ key: (f) => f.origin }, { key: (f) => f.distance, direction: 'desc' }])), [2, 3, 4, 1]);
equal(
  flights
    .orderBy((f) => f.distance)
    .select((f) => f.id)
    .toPage(1, 2),
  { items: [4, 3], total: 4 },
);
import type { Accumulator, Aggregator } from 'lazinq/aggregators';
class Span implements Accumulator<unknown, number | undefined, number> {
  low = Infinity;
  high = -Infinity;

  add(value: number) {
    this.low = Math.min(this.low, value);
    this.high = Math.max(this.high, value);
  }

  result() {
    return this.low > this.high ? undefined : this.high - this.low;
  }

  merge(later: Span) {
    this.low = Math.min(this.low, later.low);
    this.high = Math.max(this.high, later.high);
  }
}
function span<T>(select: (element: T) => number): Aggregator<T, number | undefined, number> {
  return { select, start: () => new Span() };
}
equal(flights.summarize(span((f) => f.distance)), 2200);
equal(
  flights
    .annotate({
      gap: moving(
        2,
        span((f) => f.distance),
      ),
    })
    .select((r) => r.gap)
    .toArray(),
  [0, 2200, 1600, 300],
);
