import { from, fromAsync, range, SortedList } from '../../../src';
import { trace } from '../../../src/addons/trace';
import { endless, probe } from '../../support/probe';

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

describe('what is held', () => {
  const holding = (traced) => story(traced).filter((line) => /buffer|drop|result/.test(line));

  test.each([
    ['Query', from],
    ['AsyncQuery', fromAsync],
  ])('a terminal of %s that picks from the end holds the latest elements', async (_, begin) => {
    const asWritten = async (run) => holding(await trace(begin([1, 2, 3]), run, { optimize: false })).join(', ');
    expect(await asWritten((q) => q.last())).toBe(
      'last buffer 1, last drop 1, last buffer 2, last drop 2, last buffer 3, last result 3',
    );
    expect(await asWritten((q) => q.last(isOdd))).toBe(
      'last buffer 1, last drop 2, last drop 1, last buffer 3, last result 3',
    );
    expect(await asWritten((q) => q.elementAt(-2))).toBe(
      'elementAt buffer 1, elementAt buffer 2, elementAt drop 1, elementAt buffer 3, elementAt result 2',
    );
    expect(await asWritten((q) => q.sum())).toBe('sum result 6');
  });

  const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
  const firstIsSlow = async (n) => {
    if (n === 1) await nextTurn();
    return n * 10;
  };

  test.each([true, false])('selectConcurrent holds each result until its turn, with optimize %s', async (optimize) => {
    const query = fromAsync([1, 2, 3]).selectConcurrent(firstIsSlow, { concurrency: 3 });
    const traced = await trace(query, (q) => q.toArray(), { optimize });
    expect(story(traced).filter((line) => /buffer|pass/.test(line))).toEqual(
      ['buffer 20', 'buffer 30', 'buffer 10', 'pass 10', 'pass 20', 'pass 30'].map((e) => `selectConcurrent ${e}`),
    );
  });

  test('the result of a call that was aborted is not held', async () => {
    const query = fromAsync([2, 1]).selectConcurrent(firstIsSlow, { concurrency: 2 });
    const traced = await trace(query, (q) => q.first().finally(nextTurn));
    expect(holding(traced)).toEqual(['selectConcurrent buffer 20', 'first result 20']);
  });

  test('a chunk with a wait holds its elements, as one without does', async () => {
    for (const options of [undefined, { maxWaitMs: 60_000 }]) {
      const traced = await trace(fromAsync([1, 2, 3]).chunk(2, options), (q) => q.toArray());
      expect(totals(traced, 'buffer')).toEqual([0, 3, 0]);
    }
  });

  test.each([
    ['selectConcurrent', (q) => q.selectConcurrent(firstIsSlow, { concurrency: 2 })],
    ['chunk', (q) => q.chunk(2, { maxWaitMs: 60_000 })],
  ])('the limit stops %s at any event', async (_, staged) => {
    for (let limit = 1; limit < 20; limit++) {
      const traced = await trace(staged(fromAsync(range(0, 100))), (q) => q.toArray(), { limit });
      expect([traced.status, traced.events.length]).toEqual(['stopped', limit]);
    }
  });
});

test("a sorted list's range shows its reads, at their positions in the list", () => {
  const traced = trace(new SortedList([50, 10, 40, 20, 30]).within({ gte: 30, lt: 50 }), (q) => q.toArray());
  expect(traced.events.map(({ stage, text }) => `${stage} ${text}`)).toEqual([
    '2 starts a run',
    '0 reads position 2: 30',
    '1 passes on 30',
    '0 reads position 3: 40',
    '1 passes on 40',
    '2 returns [30, 40]',
  ]);
});

test('two ranges of one sorted query are two stages', () => {
  const { stages } = trace(from([1, 2, 3]).assumeSorted(), (q) => [
    q.within({ lt: 2 }).toArray(),
    q.within({ gte: 2 }).toArray(),
  ]);
  expect(stages.filter(({ input }) => input === 0).map(({ label, totals }) => [label, totals.pass])).toEqual([
    ['assumeSorted().within({ lt: 2 })', 1],
    ['assumeSorted().within({ gte: 2 })', 2],
  ]);
});
