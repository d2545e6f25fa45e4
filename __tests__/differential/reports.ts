import * as $ from '../../src/addons/aggregators';
import { asElement, compare, digest, groups, itself, same, sorted, uniqueBy } from './model';

// Nothing awaits the callbacks of aggregators, so these use their own, and not those that a case makes async.

const present = (value) => value !== null && value !== undefined;
const number = (x) => (present(x) ? digest(x) : x);
const mixed = (x) => [null, 1, 'a', undefined, 0.5, [1], NaN][digest(x) % 7];
const isOdd = (x) => digest(x) % 2;
const folded = (total, x) => (total * 2 + digest(x)) % 11;
const numbersOf = (a) => a.map(number).filter(present);
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const mean = (values) => (values.length > 0 ? total(values) / values.length : undefined);
const ranked = (a, key, sign) =>
  sorted(
    a.filter((x) => present(key(x))),
    [key, sign],
  );

function quantile(a, fraction) {
  const values = sorted(numbersOf(a), [itself, 1]);
  const position = fraction * (values.length - 1);
  const [lower, upper] = [values[Math.floor(position)], values[Math.ceil(position)]];
  return values.length > 0 ? lower + (upper - lower) * (position % 1) : undefined;
}

/** The variance of whole numbers, times n(n - 1), is whole, so rounding it takes away how it was computed. */
function scaledVariance(a) {
  const values = numbersOf(a);
  return values.length < 2 ? undefined : values.length * total(values.map((n) => n * n)) - total(values) ** 2;
}

function scaled(variance, count) {
  return variance === undefined ? undefined : Math.round(variance * count * (count - 1));
}

/** Each aggregator, and the same on a plain array. */
const AGGREGATORS = {
  count: [$.count(), (a) => a.length],
  countIf: [$.count(isOdd), (a) => a.filter(isOdd).length],
  measured: [$.count(present), (a) => numbersOf(a).length],
  countDistinct: [$.countDistinct(mixed), (a) => uniqueBy(a.map(mixed).filter(present)).length],
  sum: [$.sum(number), (a) => total(numbersOf(a))],
  average: [$.average(number), (a) => mean(numbersOf(a))],
  min: [$.min(), (a) => ranked(a, itself, 1)[0]],
  max: [$.max(mixed), (a) => ranked(a.map(mixed), itself, -1)[0]],
  minBy: [$.minBy(isOdd), (a) => ranked(a, isOdd, 1)[0]],
  maxBy: [$.maxBy(number, (x, y) => y - x), (a) => ranked(a, number, 1)[0]],
  first: [$.first(), (a) => a[0]],
  last: [$.last(mixed), (a) => a.map(mixed).at(-1)],
  collect: [$.collect(number), (a) => a.map(number)],
  top: [$.top(3, mixed), (a) => ranked(a, mixed, -1).slice(0, 3)],
  fold: [$.fold(() => 1, folded), (a) => a.reduce(folded, 1)],
  median: [$.median(number), (a) => quantile(a, 0.5)],
  percentile: [$.percentile(number, 0.875), (a) => quantile(a, 0.875)],
  variance: [$.variance(number), scaledVariance],
  standardDeviation: [$.standardDeviation(number), scaledVariance],
  filtered: [$.filtered(isOdd, $.sum(number)), (a) => total(numbersOf(a.filter(isOdd)))],
  filteredList: [$.filtered(isOdd, $.collect(number)), (a) => a.filter(isOdd).map(number)],
  groupedBy: [
    $.groupedBy(mixed, { n: $.count(), last: $.last(number) }),
    (a) => groups(a, mixed).map(([key, items]) => [key, items.length, number(items.at(-1))]),
  ],
};

const eachAggregator = (wrap) =>
  Object.fromEntries(Object.entries(AGGREGATORS).map(([name, [aggregator]]) => [name, wrap(aggregator)]));
const EVERY = eachAggregator(itself);
const modelled = (a) => Object.values(AGGREGATORS).map(([, model]) => model(a));

/** Later stages of the model compare arrays, and not records. */
function listed(results) {
  const { variance, standardDeviation, measured, groupedBy } = results;
  return Object.values({
    ...results,
    variance: scaled(variance, measured),
    standardDeviation: scaled(standardDeviation && standardDeviation ** 2, measured),
    groupedBy: groupedBy.map(Object.values),
  });
}

const optionsFor = ({ key, salt }) => (salt % 3 > 0 ? { partitionBy: key } : undefined);

/** Calls `values` with each row's partition and its position in that. */
function annotated(a, { key, salt }, values) {
  return a.map((row, i) => {
    const isPeer = (other) => salt % 3 === 0 || same(key(other), key(row));
    return [row, ...values(a.filter(isPeer), a.slice(0, i).filter(isPeer).length)];
  });
}

function overWindows(column, windowOf) {
  return [
    (q, given) =>
      q
        .annotate(
          eachAggregator((aggregator) => column(aggregator, given)),
          optionsFor(given),
        )
        .select((record) => listed(record)),
    (a, given) => annotated(a, given, (rows, at) => modelled(windowOf(rows, at, given))),
  ];
}

function withColumns(columns, values) {
  return [
    (q, given) => q.annotate(columns(given), optionsFor(given)).select((record) => Object.values(record)),
    (a, given) => annotated(a, given, (rows, at) => values(rows, at, given)),
  ];
}

const keysBefore = (rows, at, key, sign) => rows.map(key).filter((other) => sign * compare(other, key(rows[at])) < 0);
const countUntied = (keys) =>
  keys.filter((key, i) => keys.findIndex((other) => compare(other, key) === 0) === i).length;

const reachOf = (n) => [0, 1, 2, 5, Infinity][n % 5];
function frameFor({ size, salt }) {
  const preceding = reachOf(size);
  return { preceding, following: salt % 7 > 4 ? 0 - Math.min(preceding, (salt % 7) - 4) : reachOf(salt % 7) };
}
const around = (rows, at, { preceding, following }) =>
  rows.filter((_, i) => i >= at - preceding && i <= at + following);
const timeOf = (x) => number(x) ?? null;

/** A null key is within reach only of the other null keys, and of a window with no start. */
function within(rows, at, { preceding, following }) {
  const placeOf = (x) => timeOf(x) ?? -1e9;
  const place = placeOf(rows[at]);
  return rows.filter(
    (x) =>
      (timeOf(x) === null && place === -1e9) || (placeOf(x) >= place - preceding && placeOf(x) <= place + following),
  );
}

const inTimeOrder = ([build, model]) => [
  (q, given) => build(q.orderBy(timeOf), given),
  (a, given) => model(sorted(a, [timeOf, 1]), given),
];

/** Deals the rows out as cards, to learn the size of each tile. */
const tileOf = (rows, at, tiles) => rows.map((_, i) => (i % tiles) + 1).sort((x, y) => x - y)[at];

export const REPORT_OPERATORS = {
  summarizeBy: [
    (q, { key }) => q.summarizeBy(key, EVERY).select((record) => listed({ ...record, key: asElement(record.key) })),
    (a, { key }) => groups(a, key).map(([k, items]) => [k, ...modelled(items)]),
  ],
  annotate: withColumns(
    ({ size }) => ({ n: $.rowNumber(), lag: $.lag(itself, size - 1), previous: $.lag(number) }),
    (rows, at, { size }) => [at + 1, rows[at - size + 1], number(rows[at - 1])],
  ),
  'annotate with lead': withColumns(
    ({ size }) => ({ lead: $.lead(itself, size - 1), next: $.lead(number), n: $.rowNumber() }),
    (rows, at, { size }) => [rows[at + size - 1], number(rows[at + 1]), at + 1],
  ),
  'annotate with ranks': withColumns(
    () => ({ rank: $.rank(mixed), next: $.lead(number), dense: $.denseRank(number, 'desc') }),
    (rows, at) => [
      keysBefore(rows, at, mixed, 1).length + 1,
      number(rows[at + 1]),
      countUntied(keysBefore(rows, at, number, -1)) + 1,
    ],
  ),
  'annotate with fallbacks': withColumns(
    ({ size }) => ({ lag: $.lag(number, size - 1, 'none'), lead: $.lead(number, size - 1, 'none') }),
    (rows, at, { size }) => [at - size + 1, at + size - 1].map((i) => (i in rows ? number(rows[i]) : 'none')),
  ),
  'annotate with shares': withColumns(
    ({ size }) => ({
      rank: $.rank(number, { nulls: 'last' }),
      percent: $.percentRank(mixed, { direction: 'desc' }),
      cumulative: $.cumulativeDistribution(mixed),
      tile: $.ntile(size),
    }),
    (rows, at, { size }) => [
      keysBefore(rows, at, (x) => number(x) ?? Infinity, 1).length + 1,
      keysBefore(rows, at, mixed, -1).length / Math.max(1, rows.length - 1),
      (rows.length - keysBefore(rows, at, mixed, -1).length) / rows.length,
      tileOf(rows, at, size),
    ],
  ),
  'annotate with moving by rows': overWindows(
    (aggregator, given) => $.moving(frameFor(given), aggregator),
    (rows, at, given) => around(rows, at, frameFor(given)),
  ),
  'annotate with moving by key': inTimeOrder(
    overWindows(
      (aggregator, given) => $.moving({ by: timeOf, ...frameFor(given) }, aggregator),
      (rows, at, given) => within(rows, at, frameFor(given)),
    ),
  ),
  'annotate with moving by key, without ties': inTimeOrder(
    overWindows(
      (aggregator, { size }) => $.moving({ by: timeOf, preceding: reachOf(size), ties: false }, aggregator),
      (rows, at, { size }) => within(rows.slice(0, at + 1), at, { preceding: reachOf(size), following: 0 }),
    ),
  ),
  'annotate with running': overWindows(
    (aggregator) => $.running(aggregator),
    (rows, at) => rows.slice(0, at + 1),
  ),
  'annotate with moving': overWindows(
    (aggregator, { size }) => $.moving(size, aggregator),
    (rows, at, { size }) => rows.slice(0, at + 1).slice(-size),
  ),
  'annotate with overall': overWindows((aggregator) => $.overall(aggregator), itself),
};

const after = (result, convert) => (result instanceof Promise ? result.then(convert) : convert(result));

export const REPORT_TERMINALS = {
  summarize: [(q) => after(q.summarize(EVERY), listed), modelled],
  'summarize with a bare aggregator': [(q) => q.summarize(EVERY.top), AGGREGATORS.top[1]],
};
