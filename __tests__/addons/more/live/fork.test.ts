import { from, fromAsync, range } from '../../../../src';
import { catchError, fork } from '../../../../src/addons/more';
import { profile, trace } from '../../../../src/addons/trace';
import { deferred, manual, observe, turn } from '../../../support/async';
import { numbers, probe } from '../../../support/probe';

test.each(['sync', 'async'])('one pass of a %s source serves each branch', async (kind) => {
  const source = probe(numbers(5000, 1));
  const results = await fromAsync(source[kind]).apply(
    fork({
      all: (q) => q.toArray(),
      head: (q) => q.take(2).toArray(),
      idle: () => 'nothing',
      late: (q) => turn().then(() => q.count()),
    }),
  );
  expect(results).toEqual({ all: numbers(5000, 1), head: numbers(2, 1), idle: 'nothing', late: 5000 });
  expect([source.counts.opened, source.counts.pulled, source.isTidy()]).toEqual([1, 5000, true]);
});

test('it takes a Query too', async () => {
  expect(await range(1, 3).apply(fork({ sum: (q) => q.sum() }))).toEqual({ sum: 6 });
});

test.each([
  ['async', 2],
  ['sync', 1024],
])('the slowest branch sets the pace of a %s source', async (kind, mostAhead) => {
  const source = probe(numbers(6000, 1));
  let [taken, ahead] = [0, 0];
  const slow = async () => {
    ahead = Math.max(ahead, source.counts.pulled - ++taken);
    if (taken % 50 === 0) await turn();
  };
  await fromAsync(source[kind]).apply(fork({ fast: (q) => q.count(), slow: (q) => q.forEach(slow) }));
  expect(taken).toBe(6000);
  expect(ahead).toBeLessThanOrEqual(mostAhead);
});

test('a row is passed on though the source then goes quiet, and the source closes when the last branch stops', async () => {
  const [source, seen] = [manual(), []];
  const run = observe(
    fromAsync(source).apply(fork({ one: (q) => q.first(), three: (q) => q.take(3).forEach((n) => seen.push(n)) })),
  );
  await turn();
  for (const n of [1, 2]) await source.give(n);
  expect([seen, source.closed]).toEqual([[1, 2], 0]);
  await source.give(3);
  expect([run.value, source.closed]).toEqual([{ one: 1, three: undefined }, 1]);
});

test('a branch that never reads holds up nothing, and nothing is read if none does', async () => {
  const counted = deferred();
  const waits = { count: (q) => q.count().then(counted.resolve), idle: () => counted.promise };
  expect((await fromAsync(range(0, 5000)).apply(fork(waits))).idle).toBe(5000);
  const source = probe([1]);
  await fromAsync(source.async).apply(fork({ idle: () => turn(), none: (q) => q.take(0).count() }));
  expect([source.counts.pulled, source.isTidy()]).toEqual([0, true]);
});

test('only so many rows wait for a branch that is slow to start, and it gets them all', async () => {
  const [source, go] = [probe(numbers(50_000, 1)), deferred()];
  const run = fromAsync(source.sync).apply(fork({ a: (q) => q.count(), b: (q) => go.promise.then(() => q.count()) }));
  await turn();
  expect(source.counts.pulled).toBeLessThan(11_100);
  go.resolve();
  expect(await run).toEqual({ a: 50_000, b: 50_000 });
});

describe.each(['sync', 'async'])('at every row of a %s source', (kind) => {
  const each = test.each([0, 1, 2, 3, 6, 7]);

  each('a failure in a branch aborts the others and closes the source (%d)', async (at) => {
    const source = probe(numbers(9, 1));
    let other;
    const branches = {
      failing: (q) => q.forEach((_, i) => i === at && Promise.reject('broken')),
      other: (q) =>
        (other = observe(q.selectConcurrent(() => turn(), { concurrency: 2 }).toArray())) && deferred().promise,
    };
    await expect(fromAsync(source[kind]).apply(fork(branches))).rejects.toBe('broken');
    await turn();
    expect([other.error, source.isTidy()]).toEqual(['broken', true]);
  });

  each('a failure of the source comes to each branch after the rows before it (%d)', async (at) => {
    const [source, seen] = [probe(numbers(9, 1), { failAt: at }), []];
    const branches = { fast: (q) => q.count(), slow: (q) => q.forEach((n) => turn().then(() => seen.push(n))) };
    await expect(fromAsync(source[kind]).apply(fork(branches))).rejects.toBe(source.error);
    expect([seen, source.isTidy()]).toEqual([numbers(at, 1), true]);
  });

  each('an abort rejects, though a branch would catch errors or is stuck (%d)', async (at) => {
    const [source, controller] = [probe(numbers(99, 1)), new AbortController()];
    const stick = (_, i) => i === at && (controller.abort('stop'), deferred().promise);
    const branches = { a: (q) => q.pipe(catchError(() => [])).count(), b: (q) => q.forEach(stick) };
    await expect(fromAsync(source[kind]).withSignal(controller.signal).apply(fork(branches))).rejects.toBe('stop');
    await turn();
    expect(source.isTidy()).toBe(true);
  });
});

test('a failure of the source that every branch handles is no failure', async () => {
  const source = probe([1, 2], { failAt: 1 });
  const branches = { rows: (q) => q.pipe(catchError(() => [0])).toArray() };
  expect(await fromAsync(source.async).apply(fork(branches))).toEqual({ rows: [1, 0] });
});

test.each([
  ['gives a query', (q) => q.where(Boolean)],
  ['reads its query twice', async (q) => (await q.count()) + (await q.sum())],
  ['reads its query twice', (q) => Promise.all([q.count(), q.sum()])],
])('a branch that %s is refused', (fault, bad) =>
  expect(fromAsync([1, 2]).apply(fork({ bad }))).rejects.toThrow(`fork: the branch 'bad' ${fault}`),
);

test('a run that its branch did not wait for rejects, and holds up nothing', async () => {
  let forgotten;
  const branches = { bad: (q) => void (forgotten = observe(q.forEach(turn))), n: (q) => q.count() };
  expect((await fromAsync(range(0, 9)).apply(fork(branches))).n).toBe(9);
  expect(forgotten.error.message).toContain("the branch 'bad' has returned before its query had ended");
});

test('it is refused by pipe', () => {
  expect(() =>
    from([1])
      .pipe(fork({ a: String }))
      .toArray(),
  ).toThrow('use apply, not pipe');
});

test('a trace and a profile show it', async () => {
  const run = (query) => query.apply(fork({ total: (q) => q.sum() }));
  const query = fromAsync([1, 2, 3]).where((n) => n > 1);
  const { result, stages } = await profile(query, run);
  expect([result, stages[2].rowsIn]).toEqual([{ total: 5 }, 2]);
  expect(JSON.stringify(stages[2])).toContain('fork(');
  expect(JSON.stringify((await trace(query, run)).stages)).toContain('fork(');
});
