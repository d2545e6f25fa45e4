// Random chains over sources that take requests give what they give as written.
import fc from 'fast-check';
import { from } from '../../src';
import { profile, trace } from '../../src/addons/trace';
import { turn } from '../support/async';
import { fuzzing } from '../support/fuzz';
import { numbers } from '../support/probe';
import { pager, table } from '../support/tables';
import { anyCase, runModel, runQuery } from './cases';

const ABILITIES = ['slice', 'reverse', 'within', 'count'];
const keyOf = (row) => row.at;
const boundsOf = ({ n, m, salt }) =>
  [{ gte: n }, { lt: m }, { gt: n, lte: n + m }, { gte: m, lt: n }, { lte: n, gt: m }][salt % 5];

/** These keep a source's positions. */
const CUTS = {
  skip: (q, { n }) => q.skip(n),
  take: (q, { n }) => q.take(n),
  skipLast: (q, { n }) => q.skipLast(n),
  takeLast: (q, { n }) => q.takeLast(n),
  slice: (q, { n, m, salt }) => q.slice(salt & 1 ? n : -n, salt & 2 ? m : -m),
  reverse: (q) => q.reverse(),
  pure: (q, { see }) => q.select((row) => see('pure', row), { pure: true }),
  indexed: (q, { see }) => q.select((row, i) => ({ ...see('pure', row), i }), { pure: true }),
  signal: (q) => q.withSignal(new AbortController().signal),
  concat: (q, { other }) => q.concat(other()),
  append: (q) => q.append({ id: -2, at: 1e6 }),
  prepend: (q) => q.prepend({ id: -3, at: -1 }),
  array: (q, { n }) => q.concat(numbers(n % 9).map((i) => ({ id: -10 - i, at: 1e6 }))),
};
const STAGES = {
  ...CUTS,
  where: (q, { see, salt }) => q.where((row) => (see('pure', row).id + salt) % 3 > 0),
  effect: (q, { see }) => q.select(async (row) => see('effect', row)),
  tap: (q, { see }) => q.tap((row) => see('effect', row)),
  takeEvery: (q) => q.takeEvery(2),
  pad: (q, { n }) => q.pad(n, { id: -1, at: 1e6 }),
  orderBy: (q) => q.orderBy((row) => row.id % 4),
  promised: (q) => q.append(Promise.resolve({ id: -4, at: 1e6 })),
};
/** For the start of a chain, where the rows are in order. */
const RANGES = {
  none: (q) => q,
  own: (q, call) => (q.within ? q.within(boundsOf(call)).within(call.salt > 5 ? { gt: call.m - 9 } : {}) : q),
  assumed: (q, call) => q.assumeSorted(async (row) => row.at).within(boundsOf(call)),
  twice: (q, call) => RANGES.assumed(RANGES.assumed(q, call), { n: call.m, m: call.n, salt: call.salt + 1 }),
  slack: (q, call) => q.assumeSorted((row) => row.at + (row.id % 3), { slack: 2 }).within(boundsOf(call)),
  falling: (q, call) => q.reverse().assumeSorted(keyOf, { direction: 'desc' }).within(boundsOf(call)),
};
const TERMINALS = {
  toArray: (q) => q.toArray(),
  count: (q) => q.count(),
  any: (q) => q.any(),
  atLeast: (q, { n }) => q.atLeast(n),
  first: (q) => q.firstOrDefault(),
  last: (q) => q.lastOrDefault(),
  lastMatch: (q) => q.lastOrDefault((row) => row.id % 5 === 0),
  lastIndex: (q) => q.findLastIndex((row) => row.id % 5 === 0),
  single: (q) => q.single(),
  elementAt: (q, { n, salt }) => q.elementAt(salt & 1 ? n : -n),
  toPage: (q, { n, m }) => q.toPage(n, m + 1),
  floor: (q, { n }) => (q.floor ? q.floor(n) : q.last()),
  ceiling: (q, { n }) => (q.ceiling ? q.ceiling(n) : q.first()),
};

// Some counts are past the few rows that are read where a count could be asked for.
const size = fc.oneof({ weight: 3, arbitrary: fc.nat(12) }, fc.nat(260));
const callOf = (names) =>
  fc.record({ name: fc.constantFrom(...Object.keys(names)), n: size, m: size, salt: fc.nat(11) });
const anySource = fc.record({
  length: size,
  can: fc.subarray(ABILITIES),
  hasKey: fc.boolean(),
  paging: fc.option(
    fc.record({
      pageSize: fc.integer({ min: 1, max: 40 }),
      concurrency: fc.integer({ min: 1, max: 3 }),
      cap: fc.nat(30),
      hasTotal: fc.boolean(),
    }),
    { freq: 2, nil: undefined },
  ),
});
const caseOf = (source, ranges, stages) =>
  fc.record({
    source,
    second: source,
    range: callOf(ranges),
    stages: fc.array(callOf(stages), { maxLength: 4 }),
    terminal: callOf(TERMINALS),
  });

function open({ length, can, hasKey, paging }, firstId) {
  const rows = numbers(length).map((i) => ({ id: firstId + i, at: Math.floor(i * 0.7) }));
  if (!paging) return table(rows, can, hasKey ? keyOf : undefined);
  const { cap, ...options } = paging;
  return pager(rows, { ...options, capOf: (offset) => 1 + cap + (offset % 2) });
}

async function run(
  { source, second, range, stages, terminal },
  { asWritten = false, through = (query, finish) => finish(query) } = {},
) {
  const [first, other] = [open(source, 0), open(second, 1000)];
  const seen = { pure: [], effect: [] };
  const tools = { see: (kind, row) => (seen[kind].push(row.id), row), other: () => other.query };
  const start = RANGES[range.name](first.query, range);
  const query = stages.reduce((q, call) => STAGES[call.name](q, { ...call, ...tools }), start);
  const isSorted = stages.length === 0 && start.floor;
  const written = isSorted
    ? RANGES[range.name](first.query.unoptimized().assumeSorted(keyOf), range)
    : query.unoptimized();
  const finish = (q) => TERMINALS[terminal.name](q, terminal);
  const outcome = await through(asWritten ? written : query, finish).catch(
    (error) => error.code ?? Promise.reject(error),
  );
  await turn();
  const total = (field) => first.log[field] + other.log[field];
  return {
    outcome,
    seen,
    open: total('open'),
    fetched: total('fetched'),
    requests: [...first.log.requests, ...other.log.requests],
  };
}

const check = (runs, ...property) => fc.assert(fc.asyncProperty(...property), fuzzing(runs));

test('they give what they do as written, with the same effects, no more calls, and nothing left open', () =>
  check(3000, caseOf(anySource, RANGES, STAGES), async (given) => {
    const [optimized, asWritten] = [await run(given), await run(given, { asWritten: true })];
    expect([optimized.outcome, optimized.seen.effect, optimized.open]).toEqual([
      asWritten.outcome,
      asWritten.seen.effect,
      0,
    ]);
    expect(optimized.seen.pure.length).toBeLessThanOrEqual(asWritten.seen.pure.length);
    const hasOnlyCursors = !given.source.paging && !given.second.paging;
    // A binary search may look at rows that a scan would not reach.
    const searches = given.range.name !== 'none' || /floor|ceiling/.test(given.terminal.name);
    if (hasOnlyCursors && !searches) expect(optimized.fetched).toBeLessThanOrEqual(asWritten.fetched);
  }));

test('a source that can do everything gives few rows beside those that are wanted', () => {
  const able = fc.record({
    length: fc.integer({ min: 2000, max: 2100 }),
    can: fc.constant(ABILITIES),
    hasKey: fc.constant(true),
  });
  const { none, own } = RANGES;
  return check(300, caseOf(able, { none, own }, CUTS), async (given) => {
    fc.pre(!/single|last[MI]/.test(given.terminal.name));
    const { outcome, fetched } = await run(given);
    const wanted = (outcome?.items ?? outcome)?.length ?? 1;
    // A stage may read up to a hundred rows in place of a count, and one that drops the last rows has to read those.
    const spare = from(given.stages).sum(({ name, n, m }) => (/take|skip|slice/.test(name) ? Math.max(n + m, 100) : 0));
    expect(fetched).toBeLessThanOrEqual(wanted + spare + (given.terminal.name === 'atLeast' ? 100 : 0));
  });
});

test.each([
  [
    'trace',
    async (query, finish) => {
      const { status, result, error } = await trace(query, finish, { limit: 1e6 });
      return status === 'failed' ? Promise.reject(error) : result;
    },
  ],
  ['profile', async (query, finish) => (await profile(query, finish)).result],
])('a %s asks for what a plain run does', (_, through) =>
  check(300, caseOf(anySource, RANGES, STAGES), async (given) => {
    const [observed, plain] = [await run(given, { through }), await run(given)];
    expect([observed.outcome, observed.seen.effect, observed.open]).toEqual([plain.outcome, plain.seen.effect, 0]);
    if (!given.source.paging && !given.second.paging) expect(observed.requests).toEqual(plain.requests);
  }),
);

test('every operator and terminal agrees with the array model over such sources', () =>
  check(1500, anyCase, fc.subarray(ABILITIES), async (given, can) => {
    const logs = [];
    const remote = (rows) => {
      const { query, log } = table(rows, can);
      logs.push(log);
      return query;
    };
    const [optimized, asWritten] = [
      await runQuery(given, { isAsync: true, remote }),
      await runQuery(given, { asWritten: true }),
    ];
    expect([optimized.outcome, optimized.taps]).toEqual([await runModel(given), asWritten.taps]);
    expect([...optimized.calls].filter(([call, times]) => times > (asWritten.calls.get(call) ?? 0))).toEqual([]);
    expect(logs.filter((log) => log.open > 0)).toEqual([]);
  }));
