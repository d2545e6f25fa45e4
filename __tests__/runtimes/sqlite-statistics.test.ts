import Database from 'better-sqlite3';
import fc from 'fast-check';
import { from, fromAsync } from '../../src';
import * as $ from '../../src/addons/aggregators';
import { fuzzing } from '../support/fuzz';

const database = new Database(':memory:');
afterAll(() => database.close());

const small = (max) => fc.option(fc.integer({ min: -2, max }), { freq: 5 });
const tables = fc
  .array(fc.record({ part: small(0), label: fc.constantFrom('a', 'b', '', null), x: small(6), y: small(1) }), {
    maxLength: 40,
    size: 'max',
  })
  .map((rows) => rows.map((row, id) => ({ id, ...row })));
const starts = fc.constantFrom(from, fromAsync);

function load(name, rows) {
  database.exec(`drop table if exists ${name}; create table ${name} (id integer, part, label, x real, y real)`);
  const insert = database.prepare(`insert into ${name} values (:id, :part, :label, :x, :y)`);
  for (const row of rows) insert.run(row);
}

const answers = (text) => database.prepare(text).pluck().all();
const close = (value) => (typeof value === 'number' ? expect.closeTo(value, 9) : value);
const [part, label, x, y] = ['part', 'label', 'x', 'y'].map((field) => (row) => row[field]);

/** Each query reads the rows of one group or window as `w`. What SQLite lacks is written as PostgreSQL defines it. */
const pairs = '(select x, y from w where x + y is not null)';
const scatter = (a, b) => `(count(*) * sum(${a} * ${b}) - sum(${a}) * sum(${b}))`;
const discrete = (field, fraction) =>
  `select min(${field}) from (select ${field}, cume_dist() over (order by ${field}) as share from w where ${field} is not null)
   where share >= ${fraction}`;
const idsAt = (order) =>
  `select json_group_array(id) from (select id from w where x is not null order by ${order}, id limit 3)`;
const pivoted = (call) =>
  `select json_group_object(label, result) from (select label, ${call} as result from w where label is not null group by label order by min(id))`;
const ids = (rows) => JSON.stringify(rows.map((row) => row.id));
const inQuarters = (record) =>
  JSON.stringify(record, (_, value) => (typeof value === 'object' ? value : (value ?? 0) * 4));

const CASES = [
  ['bottom', $.bottom(3, x), idsAt('x'), ids],
  ['top', $.top(3, x), idsAt('x desc'), ids],
  ['mode', $.mode(x), 'select x from w where x is not null group by x order by count(*) desc, min(id) limit 1'],
  ['joined', $.joined(label, ', '), "select string_agg(label, ', ' order by id) from w"],
  ['discrete median', $.median(label, { discrete: true }), discrete('label', 0.5)],
  ['discrete percentile', $.percentile(x, 0.875, { discrete: true }), discrete('x', 0.875)],
  ['var_pop', $.variance(x, { population: true }), 'select avg(x * x) - avg(x) * avg(x) from w'],
  ['stddev_pop', $.standardDeviation(x, { population: true }), 'select sqrt(avg(x * x) - avg(x) * avg(x)) from w'],
  ['covar_samp', $.covariance(x, y), `select ${scatter('x', 'y')} / count(*) / (count(*) - 1) from ${pairs}`],
  ['covar_pop', $.covariance(x, y, { population: true }), `select avg(x * y) - avg(x) * avg(y) from ${pairs}`],
  [
    'corr',
    $.correlation(x, y),
    `select ${scatter('x', 'y')} / sqrt(${scatter('x', 'x')} * ${scatter('y', 'y')}) from ${pairs}`,
  ],
  ['a pivot of sums', $.pivot(label, $.sum(x)), pivoted('cast(4 * total(x) as integer)'), inQuarters],
  [
    'a pivot of medians',
    $.pivot(label, $.median(x)),
    pivoted('cast(4 * coalesce(median(x), 0) as integer)'),
    inQuarters,
  ],
].map(([name, aggregator, query, convert = (value) => value ?? null]) => ({ name, aggregator, query, convert }));

test.each(CASES)('$name, of groups and of windows', ({ aggregator, query, convert }) => {
  const over = (rows, outer) =>
    answers(`select (with w as (select * from t where ${rows}) ${query}) from t as o ${outer}`).map(close);
  const property = fc.asyncProperty(tables, starts, fc.integer({ min: 1, max: 12 }), async (rows, start, size) => {
    load('t', rows);
    const values = (records) => records.select(({ value }) => convert(value)).toArray();
    expect(await values(start(rows).summarizeBy(part, { value: aggregator }))).toEqual(
      over('part is o.part', 'group by part order by min(id)'),
    );
    expect(await values(start(rows).annotate({ value: $.running(aggregator) }, { partitionBy: part }))).toEqual(
      over('part is o.part and id <= o.id', 'order by id'),
    );
    expect(await values(start(rows).annotate({ value: $.moving(size, aggregator) }))).toEqual(
      over(`id between o.id - ${size - 1} and o.id`, 'order by id'),
    );
  });
  return fc.assert(property, fuzzing(60));
});

test.each([
  ['backward', 'gap <= 0', 'id desc'],
  ['forward', 'gap >= 0', 'id'],
  ['nearest', 'true', 'gap, iif(gap <= 0, -id, id)'],
])('asOfJoin, %s', (direction, side, ties) => {
  const options = fc.record({
    strict: fc.boolean(),
    tolerance: fc.constantFrom(undefined, 0, 1, 2.5),
    by: fc.constantFrom(undefined, { outer: part, inner: part }),
  });
  const property = fc.asyncProperty(
    tables,
    tables,
    starts,
    options,
    async (outer, inner, start, { strict, tolerance, by }) => {
      load('t', outer);
      load('u', inner);
      const result = (_, row) => row?.id ?? null;
      expect(await start(outer).asOfJoin(inner, x, x, { direction, strict, tolerance, by, result }).toArray()).toEqual(
        answers(`select (select id from (select id, u.x - t.x as gap from u where ${by ? 'u.part = t.part' : 'true'})
        where ${side} and abs(gap) <= ${tolerance ?? 99} and ${strict ? 'gap <> 0' : 'true'}
        order by abs(gap), ${ties} limit 1) from t order by id`),
      );
    },
  );
  return fc.assert(property, fuzzing(200));
});
