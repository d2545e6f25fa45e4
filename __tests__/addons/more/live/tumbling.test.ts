import fc from 'fast-check';
import { from, fromAsync } from '../../../../src';
import { collect, count, groupedBy, sum } from '../../../../src/addons/aggregators';
import { tumbling } from '../../../../src/addons/more';
import { profile } from '../../../../src/addons/trace';
import { manual, observe, turn } from '../../../support/async';
import { fuzzing } from '../../../support/fuzz';
import { thrownBy } from '../../../support/probe';

const by = (n) => n;
const rows = { rows: collect() };

/** Flink's event-time windows, as a log of what happens at each key. */
function modelLog(keys, size, slack) {
  const [log, open] = [[], new Map()];
  let watermark = -Infinity;
  const close = () => {
    for (const start of [...open.keys()].sort((a, b) => a - b).filter((start) => start + size <= watermark)) {
      log.push({ start, end: start + size, rows: open.get(start) });
      open.delete(start);
    }
  };
  for (const key of keys) {
    const start = Math.floor(key / size) * size;
    log.push(key);
    if (start + size <= watermark) log.push(`late ${key}`);
    else open.set(start, [...(open.get(start) ?? []), key]);
    watermark = Math.max(watermark, key - slack);
    close();
  }
  watermark = Infinity;
  close();
  return log;
}

test.each([
  ['sync', (keys) => from(keys)],
  ['sync, as written', (keys) => from(keys).unoptimized()],
  ['async', (keys) => fromAsync(keys)],
  ['async, as written', (keys) => fromAsync(keys).unoptimized()],
])('each window is given as soon as it closes, and each row is in one or is told late (%s)', (_, start) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 30 }),
      fc.nat(5),
      fc.nat(8),
      async (offsets, n, slack) => {
        const [keys, size, log] = [offsets.map((offset, i) => 2 * i + offset), n + 1, []];
        await start(keys)
          .tap((key) => log.push(key))
          .pipe(tumbling({ by, size, slack, onLate: (key) => log.push(`late ${key}`) }, rows))
          .forEach((window) => log.push(window));
        expect(log).toEqual(modelLog(keys, size, slack));
      },
    ),
    fuzzing(200),
  ),
);

test('a late row throws, with a slack that would take it', () => {
  const windows = (slack) => from([5, 23, 9]).pipe(tumbling({ by, size: 10, slack }, { n: count() }));
  expect(thrownBy(() => windows(0).toArray())).toMatchObject({
    code: 'NOT_SORTED',
    message: expect.stringMatching(/key 9 is late .* from 0 to 10, .* Pass a slack above 13, or .* onLate/),
  });
  expect(thrownBy(() => windows(13).toArray()).code).toBe('NOT_SORTED');
  expect(windows(14).first().n).toBe(2);
});

test('keys are those of moving, and no rounding moves one to another window', () => {
  const startsOf = (keys, size) =>
    from(keys)
      .pipe(tumbling({ by, size }, {}))
      .select(({ start }) => start)
      .toArray();
  expect(startsOf([new Date(59_999), new Date(60_000)], 60_000)).toEqual([0, 60_000]);
  const minute = 1_700_000_040_000_000_000n;
  expect(startsOf([minute - 1n, minute], 6e10)).toEqual([Number(minute) - 6e10, Number(minute)]);
  const instants = [minute - 1n, minute].map((epochNanoseconds) => ({ epochNanoseconds }));
  expect(startsOf(instants, 60_000)).toEqual([1_699_999_980_000, 1_700_000_040_000]);
  const tenths = Array.from({ length: 500 }, (_, i) => i / 10);
  const windows = from(tenths).pipe(tumbling({ by, size: 0.1 }, rows));
  expect(windows.all(({ start, end, rows }) => rows.every((key) => start <= key && key < end))).toBe(true);
  for (const bad of ['2026-01-01', null, NaN, new Date(NaN), 2 ** 60])
    expect(() => startsOf([bad], 1)).toThrow(/^tumbling: .*key/);
});

test('an error names its column, and a profile names the stage', () => {
  const report = { hosts: groupedBy(String, { total: sum((n) => `${n}`) }) };
  expect(() =>
    from([1])
      .pipe(tumbling({ by, size: 5 }, report))
      .toArray(),
  ).toThrow("in the column 'hosts.total'");
  const query = from([1, 2, 7]).pipe(tumbling({ by, size: 5 }, rows));
  expect(query.explain()).toContain('tumbling(');
  expect(profile(query, (q) => q.toArray()).stages[1]).toMatchObject({ rowsIn: 3, rowsOut: 2, calls: 3 });
});

test('by and onLate are awaited on an AsyncQuery', async () => {
  const options = { by: async (n) => n, size: 5, onLate: (n) => Promise.reject(`late ${n}`) };
  await expect(fromAsync([7, 1]).pipe(tumbling(options, rows)).toArray()).rejects.toBe('late 1');
});

test('a Query refuses an onLate that it would have to await', () => {
  const windows = from([7, 1]).pipe(tumbling({ by, size: 5, onLate: async () => {} }, rows));
  expect(() => windows.toArray()).toThrow('tumbling: onLate gave a promise, which a Query cannot await.');
});

describe.each([
  ['fused', (source) => fromAsync(source)],
  ['as written', (source) => fromAsync(source).unoptimized()],
])('idleMs, %s', (_, start) => {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] }));
  afterEach(() => {
    expect(jest.getTimerCount()).toBe(0);
    jest.useRealTimers();
  });
  const pass = (ms) => (jest.advanceTimersByTime(ms), turn());
  const windowsOf = (source, onLate) =>
    start(source)
      .pipe(tumbling({ by, size: 10, slack: 10, idleMs: 100, onLate }, rows))
      .select((window) => window.rows);

  test('gives the open windows once the source has been quiet, and goes on', async () => {
    const [source, seen, late] = [manual(), [], []];
    const run = observe(windowsOf(source, (n) => late.push(n)).forEach((window) => seen.push(window)));
    await turn();
    await source.give(12);
    await pass(99);
    await source.give(3);
    await pass(99);
    expect(seen).toEqual([]);
    await pass(1);
    expect([seen, source.asked, jest.getTimerCount()]).toEqual([[[3], [12]], 3, 0]);
    for (const n of [15, 20]) await source.give(n);
    await source.end();
    expect([seen.slice(2), late, run.settled]).toEqual([[[20]], [15], true]);
  });

  test("the consumer's time is not quiet time", async () => {
    const source = manual();
    const iterator = windowsOf(source)[Symbol.asyncIterator]();
    const first = iterator.next();
    await turn();
    for (const n of [1, 25]) await source.give(n);
    expect((await first).value).toEqual([1]);
    await pass(1000);
    const second = iterator.next();
    await turn();
    await source.give(26);
    await pass(100);
    expect((await second).value).toEqual([25, 26]);
    await iterator.return();
    expect(source.closed).toBe(1);
  });

  test('a row for a window that quiet has closed throws, and says so', async () => {
    const source = manual();
    const run = observe(windowsOf(source).toArray());
    await turn();
    await source.give(1);
    await pass(100);
    await source.give(2);
    expect([run.error.code, source.closed]).toEqual(['NOT_SORTED', 1]);
    expect(run.error.message).toContain('Pass a longer idleMs');
  });

  test('an abort and a failure leave no timer', async () => {
    const [source, controller] = [manual(), new AbortController()];
    const aborted = observe(windowsOf(source).withSignal(controller.signal).toArray());
    await turn();
    await source.give(1);
    controller.abort('stop');
    const other = manual();
    const failed = observe(windowsOf(other).toArray());
    await turn();
    await other.give(1);
    await other.fail('broken');
    expect([aborted.error, source.closed, failed.error]).toEqual(['stop', 1, 'broken']);
  });
});

test('idleMs needs an AsyncQuery', () => {
  expect(() => from([1]).pipe(tumbling({ by, size: 1, idleMs: 5 }, rows))).toThrow('tumbling: it needs an AsyncQuery');
});
