import { from, fromAsync } from '../../../src';
import { profile, trace } from '../../../src/addons/trace';
import { numbers } from '../../support/probe';
import { pager, table } from '../../support/tables';

const ROWS = numbers(12_000);
const enrich = async (n) => -n;
const isOdd = (n) => n % 2;

test.each([
  [() => table(ROWS).query, (q) => q.toPage(40, 20), 2, 20],
  [() => table(ROWS, []).query, (q) => q.take(7).toArray(), 1, 7],
  [() => pager(ROWS).query, (q) => q.takeLast(150).toArray(), 3, 151],
])('a profile counts requests and rows fetched (%#)', async (start, run, requests, rowsFetched) => {
  const { stages, text, advice } = await profile(start(), run);
  expect([stages[0].requests, stages[0].rowsFetched, advice]).toEqual([requests, rowsFetched, []]);
  expect(text).toMatch(/requests +fetched/);
});

test.each([
  [(q) => q.takeLast(2), ['>2', '2>2', '2>']],
  [(q) => q.skip(3).takeLast(2), ['>5', '5>2', '2>2', '2>']],
  [(q) => q.where(isOdd).takeLast(2), ['>3', '3>2', '2>2', '2>']],
  [(q) => q.append(7).takeLast(2), ['>1', '>1', '2>2', '2>2', '2>']],
])('a row that is found from a count passes each stage of a profile once: %s', async (build, flows) => {
  const { stages } = await profile(build(table(ROWS, ['slice', 'count']).query), (q) => q.toArray());
  expect(stages.map(({ rowsIn, rowsOut }) => `${rowsIn || ''}>${rowsOut || ''}`)).toEqual(flows);
});

test('a trace tells of each request', async () => {
  const { events, rules } = await trace(pager(ROWS).query, (q) => q.takeLast(2).toArray());
  expect(events.filter(({ stage }) => stage === 0).map(({ text }) => text)).toEqual([
    'is asked for offset 0, limit 1',
    'opens',
    'is asked for offset 11998, limit 2',
    'gives 11998',
    'gives 11999',
    'has no more, and closes',
  ]);
  expect(rules).toEqual([{ name: 'read-by-position', reason: expect.stringContaining('an offset and a limit') }]);
});

test.each([
  [() => table(ROWS).query.select(enrich), (q) => q.toPage(40, 20), [['select', '{ pure: true }']]],
  [
    () => table(ROWS).query.select(enrich).select(enrich),
    (q) => q.last(),
    [
      ['select', 'pure'],
      ['select', 'pure'],
    ],
  ],
  [() => table(ROWS).query.select(enrich).skip(9000).take(5), (q) => q.toArray(), [['select', 'pick the rows first']]],
  [() => table(ROWS).query.where(isOdd).select(enrich).takeLast(2), (q) => q.toArray(), [['select', 'pure']]],
  [
    () => table(ROWS).query.selectConcurrent(enrich, { concurrency: 4 }),
    (q) => q.toPage(0, 5),
    [['selectConcurrent', 'Pick the rows first']],
  ],
  [
    () => table(ROWS).query.where(isOdd).select(Number.parseInt, { pure: true }),
    (q) => q.last(),
    [['select', 'exactly one parameter']],
  ],
  [() => table(ROWS).query.where(isOdd), (q) => q.toPage(0, 5), [['where', "the source's own query"]]],
  [() => table(ROWS).query.orderBy(isOdd).thenBy(isOdd), (q) => q.first(), [['thenBy', "the source's own query"]]],
  [() => table(ROWS, []).query, (q) => q.last(), [['table', 'supports']]],
  [() => fromAsync(() => ROWS), (q) => q.takeLast(20).toArray(), [['fromAsync', 'defineSource']]],
  [() => table(ROWS).query.select(enrich), (q) => q.toArray(), []],
  [() => table(ROWS).query.select(enrich), (q) => q.sum(), []],
  [
    () =>
      table(ROWS)
        .query.where((n) => n < 3)
        .takeLast(2),
    (q) => q.toArray(),
    [],
  ],
  [() => fromAsync(ROWS), (q) => q.last(), []],
])('its advice names the stage that lost a shortcut: %s, %s', async (start, run, expected) => {
  const { advice, stages } = await profile(start(), run);
  expect(advice.map(({ stage, fix }) => [stages[stage].name, fix])).toEqual(
    expected.map(([name, fix]) => [name, expect.stringContaining(fix)]),
  );
});

test("a total of a row's own group is told to be an overall", () => {
  const groups = from(numbers(3000)).groupBy((n) => n % 100);
  const adviceOn = (query) => profile(query, (q) => q.count()).advice.map(({ kind, fix }) => [kind, fix]);
  expect(adviceOn(groups.selectMany((group) => group.select((n) => n / group.sum())))).toEqual([
    ['total-per-row', expect.stringMatching(/annotate.*overall/)],
  ]);
  expect(adviceOn(groups.where((group) => group.sum() > group.max()))).toEqual([]);
});
