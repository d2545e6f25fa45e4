import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { from, fromAsync } from '../../src';
import * as $ from '../../src/addons/aggregators';
import { ROOT } from '../support/processes';

/** Tables of vega-datasets, each read as the columns `category`, `label` and `amount`, by one kind of query. */
const TABLES = [
  ['movies.json', 'Major Genre', 'MPAA Rating', 'IMDB Rating', from],
  ['movies.json', 'Distributor', 'Source', 'US DVD Sales', fromAsync],
  ['penguins.json', 'Sex', 'Island', 'Body Mass (g)', fromAsync],
  ['flights-2k.json', 'origin', 'destination', 'delay', from],
];

const id = (row) => row.id;
const category = (row) => row.category;
const label = (row) => row.label;
const amount = (row) => row.amount;
const isOdd = (row) => row.id % 2 === 1;

/** These serve as window functions too. */
const AGGREGATES = {
  'count(*)': $.count(),
  'count(amount)': $.count((row) => row.amount !== null),
  'total(amount)': $.sum(amount),
  'avg(amount)': $.average(amount),
  'min(amount)': $.min(amount),
  'max(label)': $.max(label),
  'median(amount)': $.median(amount),
  'percentile_cont(amount, 0.95)': $.percentile(amount, 0.95),
  'max(amount) filter (where id % 2)': $.filtered(isOdd, $.max(amount)),
};

const PARTITIONS = [
  ['', undefined],
  ['partition by category', { partitionBy: category }],
];

const mapEntries = (record, change) => Object.fromEntries(Object.entries(record).map(change));
const selectList = (record) => Object.keys(record).join(', ');

/** SQL has null for undefined, and adds fractions in another order. Rows that agree are left out of the failure. */
function expectRows(actual, expected) {
  const agree = (ours, theirs) =>
    typeof ours === 'number' && typeof theirs === 'number'
      ? Math.abs(ours - theirs) <= 1e-11 * Math.max(1, Math.abs(theirs))
      : (ours ?? null) === theirs;
  const pairs = actual.map((ours, i) => ({ ours, theirs: expected[i] }));
  const wrong = pairs.filter(({ ours, theirs }) => !theirs.every((value, i) => agree(ours[i], value)));
  expect(expected.length).toBeGreaterThan(0);
  expect(actual.map((row) => row.length)).toEqual(expected.map((row) => row.length));
  expect(wrong.slice(0, 3)).toEqual([]);
}

describe.each(TABLES)('%s by %s and %s, of %s', (file, categoryField, labelField, amountField, start) => {
  const database = new Database(':memory:');
  const sql = (text) => database.prepare(text).raw().all();

  beforeAll(() => {
    database.exec('create table t (id integer primary key, category, label, amount)');
    const insert = database.prepare('insert into t (category, label, amount) values (?, ?, ?)');
    const records = JSON.parse(readFileSync(join(ROOT, 'node_modules/vega-datasets/data', file), 'utf8'));
    for (const record of records) insert.run(record[categoryField], record[labelField], record[amountField]);
  });
  afterAll(() => database.close());

  const rows = start(() => database.prepare('select * from t order by id').iterate());
  const grouped = (aggregators) => rows.summarizeBy(category, aggregators).toArray();

  async function expectColumns(columns, options) {
    const annotated = await rows.annotate(columns, options).toArray();
    expectRows(
      annotated.map(({ row, ...values }) => [row.id, ...Object.values(values)]),
      sql(`select id, ${selectList(columns)} from t order by id`),
    );
  }

  test('aggregates, of the table and of groups', async () => {
    const aggregators = { ...AGGREGATES, 'count(distinct label)': $.countDistinct(label) };
    const list = selectList(aggregators);
    expectRows([Object.values(await rows.summarize(aggregators))], sql(`select ${list} from t`));
    expectRows(
      (await grouped(aggregators)).map(Object.values),
      sql(`select category, ${list} from t group by category order by min(id)`),
    );
  });

  test('variance and standard deviation, against two passes', async () => {
    const groups = await grouped({ variance: $.variance(amount), deviation: $.standardDeviation(amount) });
    const variance = 'sum(distance * distance) / (count(distance) - 1)';
    const distances = 'select *, amount - avg(amount) over (partition by category) as distance from t';
    expectRows(
      groups.map(Object.values),
      sql(`select category, ${variance}, sqrt(${variance}) from (${distances}) group by category order by min(id)`),
    );
  });

  test('picked rows and lists', async () => {
    const groups = await grouped({
      least: $.minBy(amount),
      most: $.maxBy(amount),
      top: $.top(3, amount),
      first: $.first(label),
      last: $.last(label),
      all: $.collect(id),
    });
    const picked = (field, order, limit, where = 'amount is not null') =>
      `(select ${field} from t where category is g.category and ${where} order by ${order} limit ${limit})`;
    expectRows(
      groups.map(({ least, most, top, first, last, all }) => [
        least?.id,
        most?.id,
        JSON.stringify(top.map(id)),
        first,
        last,
        JSON.stringify(all),
      ]),
      sql(`select ${picked('id', 'amount, id', 1)}, ${picked('id', 'amount desc, id', 1)},
          (select json_group_array(id) from ${picked('id', 'amount desc, id', 3)}),
          ${picked('label', 'id', 1, 'true')}, ${picked('label', 'id desc', 1, 'true')}, json_group_array(id order by id)
          from t as g group by category order by min(id)`),
    );
  });

  test('nested groups', async () => {
    const groups = await grouped({ labels: $.groupedBy(label, AGGREGATES) });
    expectRows(
      groups.flatMap(({ key, labels }) => labels.map((nested) => [key, ...Object.values(nested)])),
      sql(`select category, label, ${selectList(AGGREGATES)} from t group by category, label
          order by min(min(id)) over (partition by category), min(id)`),
    );
  });

  test.each(PARTITIONS)('positions and ranks over (%s)', (partition, options) =>
    expectColumns(
      {
        [`row_number() over (${partition} order by id)`]: $.rowNumber(),
        [`lag(amount) over (${partition} order by id)`]: $.lag(amount),
        [`lag(label, 3) over (${partition} order by id)`]: $.lag(label, 3),
        [`lead(amount, 2) over (${partition} order by id)`]: $.lead(amount, 2),
        [`rank() over (${partition} order by amount)`]: $.rank(amount),
        [`rank() over (${partition} order by amount desc)`]: $.rank(amount, 'desc'),
        [`dense_rank() over (${partition} order by label)`]: $.denseRank(label),
        [`dense_rank() over (${partition} order by amount desc)`]: $.denseRank(amount, 'desc'),
      },
      options,
    ),
  );

  test.each(PARTITIONS)('lead as it streams, over (%s)', (partition, options) =>
    expectColumns({ [`lead(amount, 2) over (${partition} order by id)`]: $.lead(amount, 2) }, options),
  );

  describe.each([
    ['running', 'order by id', $.running],
    ['moving', 'order by id rows 6 preceding', (aggregator) => $.moving(7, aggregator)],
    ['overall', '', $.overall],
  ])('%s', (_, frame, column) => {
    test.each(PARTITIONS)('aggregates over (%s)', (partition, options) => {
      const windowed = ([call, aggregator]) => [`${call} over (${partition} ${frame})`, column(aggregator)];
      return expectColumns(mapEntries(AGGREGATES, windowed), options);
    });
  });
});
