import Database from 'better-sqlite3';
import { from, fromAsync } from '../../src';
import * as $ from '../../src/addons/aggregators';
import { fuzzing } from '../support/fuzz';
import { numbers, seeded } from '../support/probe';

const time = (row) => row.time;
const amount = (row) => row.amount;

/** Some merge, some slide, and a fold does neither. On whole numbers, all of them are exact. */
const AGGREGATES = {
  'count(*)': $.count(),
  'total(amount)': $.sum(amount),
  'avg(amount)': $.average(amount),
  'min(amount)': $.min(amount),
  'first_value(amount)': $.first(amount),
  'last_value(amount)': $.last(amount),
  'median(amount)': $.median(amount),
  'total(id)': $.fold(Number, (total, row) => total + row.id),
};

const REACHES = [0, 1, 3, 10, Infinity];
const bound = (reach) => (reach === Infinity ? 'unbounded' : reach);
const { seed, numRuns } = fuzzing(24);

describe.each(numbers(numRuns, seed))('table %d', (run) => {
  const random = seeded(Math.imul(run, 0x9e3779b1));
  const below = (limit) => Math.floor(random() * limit);
  const orNull = (value) => (random() < 0.2 ? null : value);
  const length = [1, 2, 9, 60, 300][run % 5];
  const table = numbers(length).map((id) => ({
    id,
    host: orNull(below(3)),
    time: orNull(below(length) / 2 - 5),
    amount: orNull(below(12) - 4),
  }));

  const start = run & 1 ? from : fromAsync;
  const nulls = run & 2 ? 'first' : 'last';
  const [partition, options] = run & 4 ? ['partition by host', { partitionBy: (row) => row.host }] : [''];
  const inOrder = `order by time nulls ${nulls}, id`;
  const database = new Database(':memory:');

  beforeAll(() => {
    database.exec('create table t (id, host, time, amount)');
    const insert = database.prepare('insert into t values (@id, @host, @time, @amount)');
    for (const row of table) insert.run(row);
  });
  afterAll(() => database.close());

  /** Each column is named by its SQL. */
  async function expectColumns(entries) {
    const names = entries.map(([name]) => name);
    const rows = await start(table).orderBy(time, { nulls }).annotate(Object.fromEntries(entries), options).toArray();
    const expected = database.prepare(`select ${names} from t ${inOrder}`).raw().all();
    names.forEach((name, i) => {
      expect([name, rows.map((row) => row[name] ?? null)]).toEqual([name, expected.map((row) => row[i])]);
    });
  }

  test.each([
    ['rows', undefined, inOrder],
    ['range', time, `order by time nulls ${nulls}`],
  ])('%s between', async (unit, by, order) => {
    for (const preceding of REACHES) {
      for (const following of [...REACHES, ...[-1, -3].filter((n) => n >= -preceding)]) {
        const end = following < 0 ? `${-following} preceding` : `${bound(following)} following`;
        const frame = `${unit} between ${bound(preceding)} preceding and ${end}`;
        const over = `over (${partition} ${order} ${frame})`;
        const minRows = below(Math.min(preceding + following + 2, 6));
        const columns = Object.entries(AGGREGATES).map(([call, aggregator]) => [
          `case when count(*) ${over} >= ${minRows} then ${call} ${over} end`,
          $.moving({ by, preceding, following, minRows }, aggregator),
        ]);
        // SQL does not say which of the rows that tie is the first.
        await expectColumns(columns.filter(([name]) => by === undefined || !name.includes('_value')));
      }
    }
  });

  test('ranks', () => {
    const ranks = {
      rank: $.rank,
      dense_rank: $.denseRank,
      percent_rank: $.percentRank,
      cume_dist: $.cumulativeDistribution,
    };
    return expectColumns(
      Object.entries(ranks).flatMap(([name, column]) =>
        ['asc', 'desc'].map((direction) => [
          `${name}() over (${partition} order by amount ${direction} nulls ${nulls})`,
          column(amount, { direction, nulls }),
        ]),
      ),
    );
  });

  test('tiles', () =>
    expectColumns([1, 2, 7, 1000].map((n) => [`ntile(${n}) over (${partition} ${inOrder})`, $.ntile(n)])));

  test('fallbacks, beside a window by time', () =>
    expectColumns([
      ...['lag', 'lead'].flatMap((name) =>
        [0, 1, 4].map((n) => [`${name}(amount, ${n}, 99) over (${partition} ${inOrder})`, $[name](amount, n, 99)]),
      ),
      [
        `count(*) over (${partition} order by time nulls ${nulls} range 1.5 preceding)`,
        $.moving({ by: time, preceding: 1.5 }, $.count()),
      ],
    ]));
});
