// Compiled and never run.
import { Temporal } from '@js-temporal/polyfill';
import { expectTypeOf } from 'expect-type';
import { type AsyncQuery, from, fromAsync, type Query } from 'lazinq';
import {
  average,
  count,
  cumulativeDistribution,
  denseRank,
  lag,
  lead,
  moving,
  ntile,
  percentRank,
  rank,
  sum,
} from 'lazinq/aggregators';

interface Reading {
  at: Date;
  instant: Temporal.Instant;
  host: string;
  size: number;
  delay: number | null;
}
const readings = from<Reading>([]);

const windows = readings.annotate({
  centred: moving(
    { preceding: 1, following: 1 },
    sum((r) => r.size),
  ),
  full: moving(
    { preceding: 2, minRows: 3 },
    sum((r) => r.size),
  ),
  recent: moving(
    { by: (r) => r.at, preceding: 1000 },
    average((r) => r.delay),
  ),
  enough: moving(
    { by: (r) => r.delay, preceding: 5, minRows: 2 },
    sum((r) => r.size),
  ),
  hits: moving({ by: (r) => r.instant, preceding: 1000 }, count()),
});
expectTypeOf(windows).toEqualTypeOf<
  Query<{
    row: Reading;
    centred: number;
    full: number | undefined;
    recent: number | undefined;
    enough: number | undefined;
    hits: number;
  }>
>();

const places = fromAsync<Reading>([]).annotate({
  before: lag((r) => r.size, 1, 0),
  after: lead((r) => r.host, undefined, null),
  place: rank((r) => r.delay, { nulls: 'last', comparer: (a, b) => a - b }),
  level: denseRank((r) => r.host, { direction: 'desc', comparer: (a, b) => a.localeCompare(b) }),
  percent: percentRank((r) => r.delay, 'desc'),
  share: cumulativeDistribution((r) => r.at),
  tile: ntile(4),
});
expectTypeOf(places).toEqualTypeOf<
  AsyncQuery<{
    row: Reading;
    before: number;
    after: string | null;
    place: number;
    level: number;
    percent: number;
    share: number;
    tile: number;
  }>
>();

// @ts-expect-error Text has no distances.
moving({ by: (r: Reading) => r.host, preceding: 1 }, count());
// @ts-expect-error The option is minRows.
moving({ preceding: 2, minPeriods: 3 }, count());
// @ts-expect-error Without nulls, the comparer sees them.
rank((r: Reading) => r.delay, { comparer: (a: number, b: number) => a - b });
