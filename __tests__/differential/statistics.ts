import * as $ from '../../src/addons/aggregators';
import { asElement, digest, groups, itself, sorted } from './model';

// As in reports.ts, these use their own callbacks, since nothing awaits them.

const present = (value) => value !== null && value !== undefined;
const number = (x) => (present(x) ? digest(x) : x);
const other = (x) => [3, null, 0, 8, 3][digest(x) % 5];
const mixed = (x) => [null, 1, 'a', undefined, 0.5, [1], NaN][digest(x) % 7];
const name = (x) => ['b', null, '__proto__', 'a'][digest(x) % 4];
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const having = (a, ...keys) => a.filter((x) => keys.every((key) => present(key(x))));
const ranked = (a, key, sign) => sorted(having(a, key), [key, sign]);
const commonest = (a) => sorted(groups(having(a, mixed), mixed), [([, items]) => items.length, -1])[0]?.[0];
const pivoted = (a, model) => groups(having(a, name), name).map(([field, items]) => [field, model(items)]);

function discrete(a, fraction) {
  const values = ranked(a.map(mixed), itself, 1);
  return values.find((_, i) => (i + 1) / values.length >= fraction);
}

/** The covariance of a population of whole numbers, times n². */
function scatter(a, x, y) {
  const pairs = having(a, x, y);
  return pairs.length * total(pairs.map((p) => x(p) * y(p))) - total(pairs.map(x)) * total(pairs.map(y));
}

function covariance(a, x, y, lostDegrees) {
  const n = having(a, x, y).length;
  return n > lostDegrees ? scatter(a, x, y) / n / (n - lostDegrees) : undefined;
}

function correlation(a) {
  const pairs = having(a, number, other);
  const scale = Math.sqrt(scatter(pairs, number, number) * scatter(pairs, other, other));
  return scale > 0 ? scatter(pairs, number, other) / scale : undefined;
}

/** Takes away how a fraction was computed. The offset keeps exact fractions from the edge of a step. */
const rounded = (value) => (value === undefined ? value : Math.floor(value * 1000 + Math.SQRT1_2));

/** Each aggregator, the same on a plain array, and what makes both comparable. */
const AGGREGATORS = {
  bottom: [$.bottom(3, mixed), (a) => ranked(a, mixed, 1).slice(0, 3)],
  mode: [$.mode(mixed), commonest],
  joined: [$.joined(other, '-'), (a) => having(a, other).map(other).join('-') || undefined],
  median: [$.median(mixed, { discrete: true }), (a) => discrete(a, 0.5)],
  percentile: [$.percentile(mixed, 0.875, { discrete: true }), (a) => discrete(a, 0.875)],
  variance: [$.variance(number, { population: true }), (a) => covariance(a, number, number, 0), rounded],
  covariance: [$.covariance(number, other), (a) => covariance(a, number, other, 1), rounded],
  population: [$.covariance(number, other, { population: true }), (a) => covariance(a, number, other, 0), rounded],
  correlation: [$.correlation(number, other), correlation, rounded],
  merging: [$.pivot(name, $.sum(number)), (a) => pivoted(a, (items) => total(having(items, number).map(number)))],
  sliding: [$.pivot(name, $.mode(mixed)), (a) => pivoted(a, commonest)],
  recomputed: [$.pivot(name, $.collect(number)), (a) => pivoted(a, (items) => items.map(number))],
};

const ROWS = Object.entries(AGGREGATORS);
const each = (wrap) => Object.fromEntries(ROWS.map(([field, [aggregator]]) => [field, wrap(aggregator)]));
const modelled = (a) => ROWS.map(([, [, model, convert = itself]]) => convert(model(a)));

/** Later stages of the model compare arrays, and not records. */
function listed(results) {
  const [merging, sliding, recomputed] = [results.merging, results.sliding, results.recomputed].map(Object.entries);
  const lists = { ...results, merging, sliding, recomputed };
  return ROWS.map(([field, [, , convert = itself]]) => convert(lists[field]));
}

function overWindows(column, windowOf) {
  return [
    (q, given) => q.annotate(each((aggregator) => column(aggregator, given))).select((record) => listed(record)),
    (a, given) => a.map((_, at) => modelled(windowOf(a.slice(0, at + 1), given))),
  ];
}

export const STATISTICS_OPERATORS = {
  'summarizeBy with statistics': [
    (q, { key }) => q.summarizeBy(key, each(itself)).select((record) => [asElement(record.key), ...listed(record)]),
    (a, { key }) => groups(a, key).map(([k, items]) => [k, ...modelled(items)]),
  ],
  'running statistics': overWindows((aggregator) => $.running(aggregator), itself),
  'moving statistics': overWindows(
    (aggregator, { size }) => $.moving(size, aggregator),
    (rows, { size }) => rows.slice(-size),
  ),
};

const after = (result, convert) => (result instanceof Promise ? result.then(convert) : convert(result));

export const STATISTICS_TERMINALS = {
  'summarize with statistics': [(q) => after(q.summarize(each(itself)), listed), modelled],
};
