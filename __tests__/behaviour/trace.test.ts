import { from, fromAsync, range } from '../../src';
import { trace } from '../../src/trace';
import { endless, probe } from '../support/probe';

const isOdd = (n) => n % 2 === 1;
const story = ({ events, stages }) =>
  events.map(({ stage, kind, value }) => `${stages[stage].name} ${kind} ${value ?? ''}`.trim());
const totals = ({ stages }, kind) => stages.map((stage) => stage.totals[kind]);

test('tells the events in order, with totals and the result', () => {
  expect(trace(from([1, 2, 3]).where(isOdd).takeLast(1), (q) => q.toArray(), { optimize: false }).text).toBe(
    `Events:
  4 toArray   starts a run
  1 from      opens
  1 from      gives 1
  2 where     asks its callback about 1: true
  2 where     passes on 1
  3 takeLast  holds 1
  1 from      gives 2
  2 where     asks its callback about 2: false
  2 where     drops 2
  1 from      gives 3
  2 where     asks its callback about 3: true
  2 where     passes on 3
  3 takeLast  lets go of 1
  3 takeLast  holds 3
  1 from      has no more, and closes
  3 takeLast  passes on 3
  4 toArray   returns [3]
Stages:
  1 from([1, 2, 3])  <- opened 1, pulled 3, closed 1
  2 where(isOdd)  <- calls 3, passed 2, dropped 1
  3 takeLast(1)  <- passed 1, dropped 1, held 2
  4 toArray()
Result: [3]`,
  );
});

test('shows what the optimizer made of a query', () => {
  const traced = trace(from([1, 2, 3, 4]).where(isOdd), (q) => q.last());
  expect(story(traced)).toEqual([
    'last start',
    'from read 4',
    'where call 4',
    'where drop 4',
    'from read 3',
    'where call 3',
    'where pass 3',
    'last result 3',
  ]);
  expect(traced.rules.map(({ name }) => name)).toEqual(['scan-from-end']);
  expect(traced.stages[0].notes).toEqual(['read from the end']);
  expect(trace(from(() => [1]).select(isOdd), (q) => q.count()).stages[1].notes).toEqual(['is left out']);
});

test('a sort with several keys is one stage, which drops what cannot reach the top', () => {
  const traced = trace(
    from([2, 1, 3])
      .orderBy((n) => n)
      .thenBy(isOdd),
    (q) => q.first(),
  );
  expect(traced.stages.map(({ name }) => name)).toEqual(['from', 'orderBy', 'first']);
  expect(traced.stages[1].totals).toMatchObject({ buffer: 2, drop: 2, pass: 1 });
});

test.each([
  ['a filter', (q) => q.where(isOdd).chunk(2).take(1)],
  [
    'a join',
    (q) =>
      q.join(
        [1, 3],
        (n) => n,
        (n) => n,
      ),
  ],
  ['concatenations', (q) => q.append(5).concat([6]).skip(1)],
  ['a zip', (q) => q.zip(q.take(2))],
])('sync and async tell the same story: %s', async (_, stages) => {
  const run = async (start) => story(await trace(stages(start([1, 2, 3, 4])), (q) => q.toArray(), { optimize: false }));
  const sync = await run(from);
  expect(sync.length).toBeGreaterThan(10);
  expect((await run(fromAsync)).map((line) => line.replace('fromAsync', 'from'))).toEqual(sync);
});

test('counts every run, and none if there is none', () => {
  const query = from(new Set([1, 2])).select(isOdd);
  expect(
    totals(
      trace(query, (q) => [q.toArray(), [...q]]),
      'open',
    ),
  ).toEqual([2, 0, 0, 0]);
  expect(trace(query, (q) => q.take(1)).events).toEqual([]);
});

test.each([
  ['sync', from],
  ['async', fromAsync],
])('the limit stops an endless %s query, and its source is closed', async (kind, start) => {
  for (let limit = 5; limit < 12; limit++) {
    const source = probe(endless());
    const traced = await trace(
      start(source[kind]).where(() => false),
      (q) => q.first(),
      { limit },
    );
    expect([traced.status, traced.events.length, source.counts.closed]).toEqual(['stopped', limit, 1]);
    expect(traced.text).toContain(`Stopped at the limit of ${limit} events.`);
  }
});

test('the limit leaves a cache usable', () => {
  const cached = range(0, 100).where(isOdd).memoize();
  expect(trace(cached, (q) => q.sum(), { limit: 10 }).status).toBe('stopped');
  expect(cached.sum()).toBe(2500);
});

test('an error is part of the trace', () => {
  const traced = trace(from([]), (q) => q.first());
  expect(traced).toMatchObject({
    status: 'failed',
    error: { code: 'NO_ELEMENTS' },
    text: expect.stringContaining('Failed: first: '),
  });
});

test.each(
  [
    [[1], String],
    [from([1])],
    [from([1]), String, { limit: 0 }],
    [from([1]), String, { optimize: 'no' }],
    [from([1]), String, 5],
  ].map((args) => [args]),
)('refuses bad arguments, case %#', (args) => expect(() => trace(...args)).toThrow(/^trace: /));
