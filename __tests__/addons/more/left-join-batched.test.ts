import fc from 'fast-check';
import { from, fromAsync } from '../../../src';
import { leftJoinBatched } from '../../../src/addons/more';
import { manual, manualSelector, observe, turn } from '../../support/async';
import { fuzzing } from '../../support/fuzz';
import { numbers, probe } from '../../support/probe';

const itself = (x) => x;
const keyOf = (row) => row.key;

test('it gives what leftJoin would, from batches of distinct keys that are not null', () => {
  const rows = fc.array(
    fc.record({ id: fc.nat(), key: fc.oneof(fc.nat(9), fc.tuple(fc.nat(2)), fc.constantFrom(null, undefined)) }),
    { maxLength: 40 },
  );
  const options = fc.record({ size: fc.integer({ min: 1, max: 5 }), concurrency: fc.integer({ min: 1, max: 3 }) });
  const property = fc.asyncProperty(rows, rows, options, async (outer, inner, { size, concurrency }) => {
    const fetchRows = async (keys) => {
      expect([
        from(keys)
          .distinct()
          .count((key) => key !== null && key !== undefined),
        keys.length <= size,
      ]).toEqual([keys.length, true]);
      // Rows that nobody asked for do no harm.
      return from(inner)
        .whereIn([...keys, 0], keyOf)
        .toArray();
    };
    const joined = fromAsync(outer).pipe(
      leftJoinBatched(async (row) => row.key, fetchRows, keyOf, { size, concurrency }),
    );
    expect(await joined.toArray()).toEqual(from(outer).leftJoin(inner, keyOf, keyOf).toArray());
  });
  return fc.assert(property, fuzzing(200));
});

test('200 rows take 4 requests', async () => {
  const fetchRows = jest.fn((keys) => keys.reverse());
  const pairs = await fromAsync(numbers(200))
    .pipe(leftJoinBatched(itself, fetchRows, itself, { size: 50 }))
    .toArray();
  expect([pairs, fetchRows.mock.calls.length]).toEqual([numbers(200).map((n) => [n, n]), 4]);
});

test('rows that share one key are not all held', async () => {
  const source = probe(numbers(10_000));
  await fromAsync(source.async)
    .pipe(leftJoinBatched(() => 1, itself, itself, { size: 2 }))
    .first();
  expect([source.counts.pulled, source.isTidy()]).toEqual([200, true]);
});

test.each(['left', 'failed'])(
  'it has so many calls under way, which are aborted when the run has %s',
  async (ending) => {
    const { calls, select } = manualSelector();
    const source = probe(numbers(99));
    const run = observe(
      fromAsync(source.async)
        .pipe(leftJoinBatched(itself, select, itself, { size: 2, concurrency: 3 }))
        .first(),
    );
    await turn();
    expect(calls.map(({ element }) => element)).toEqual([
      [0, 1],
      [2, 3],
      [4, 5],
    ]);
    if (ending === 'left') calls[0].resolve([0]);
    else calls[0].reject('503');
    await turn();
    expect([run.value ?? run.error, calls[2].signal.aborted, source.isTidy()]).toEqual([
      ending === 'left' ? [0, 0] : '503',
      true,
      true,
    ]);
  },
);

test('the rows before a failure of the source get their pairs', async () => {
  const [source, given] = [probe([1, 2], { failAt: 2 }), []];
  await expect(
    fromAsync(source.async)
      .pipe(leftJoinBatched(itself, itself, itself))
      .forEach((pair) => given.push(pair)),
  ).rejects.toBe(source.error);
  expect(given).toEqual([
    [1, 1],
    [2, 2],
  ]);
});

class Id {
  constructor(text) {
    this.text = text;
  }
  toString() {
    return this.text;
  }
}

test.each([
  [1, '1', 'type number, and came back with the type string'],
  ['1', 1n, 'type string, and came back with the type bigint'],
  ['1', new Id('1'), 'type string, and came back with the type object'],
])('the key %p, which comes back as %p, is an error, and the fix works', async (asked, given, message) => {
  const joined = (keyOf, fetched) =>
    fromAsync([asked])
      .pipe(leftJoinBatched(keyOf, () => fetched, keyOf))
      .toArray();
  await expect(joined(itself, [given])).rejects.toThrow(message);
  expect(await joined(String, [given])).toEqual([[asked, given]]);
  expect(await joined(itself, [given, asked])).toEqual([[asked, asked]]);
});

test('keys of two types that were both asked for are told apart', async () => {
  const joined = fromAsync([1, '1']).pipe(leftJoinBatched(itself, () => ['1'], itself));
  expect(await joined.select(([, match]) => match).toArray()).toEqual([undefined, '1']);
});

describe.each([1, 3])('maxWaitMs, with a concurrency of %d', (concurrency) => {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] }));
  afterEach(() => jest.useRealTimers());
  const pass = (ms) => (jest.advanceTimersByTime(ms), turn());
  const joined = (source) =>
    fromAsync(source).pipe(leftJoinBatched(itself, itself, itself, { size: 2, concurrency, maxWaitMs: 100 }));

  test('no row of a quiet source waits longer', async () => {
    const [source, seen] = [manual(), []];
    observe(joined(source).forEach(([n]) => seen.push(n)));
    await turn();
    await source.give(1);
    await pass(99);
    expect(seen).toEqual([]);
    await pass(1);
    expect([seen, jest.getTimerCount()]).toEqual([[1], 0]);
    for (const n of [2, 3, 4]) await source.give(n);
    await pass(100);
    expect(seen).toEqual([1, 2, 3, 4]);
  });

  test('an abort leaves no timer', async () => {
    const [source, controller] = [manual(), new AbortController()];
    const run = observe(joined(source).withSignal(controller.signal).toArray());
    await turn();
    await source.give(1);
    controller.abort('enough');
    await turn();
    expect([run.error, jest.getTimerCount()]).toEqual(['enough', 0]);
  });
});

test.each([
  [() => leftJoinBatched(itself, itself, itself, { maxWaitMs: -1 }), 'maxWaitMs must be a number of milliseconds'],
  [() => leftJoinBatched(itself, [], itself), 'the callback must be a function'],
  [() => leftJoinBatched(itself, itself, itself, { size: 0 }), 'size must be a whole number from 1'],
  [() => leftJoinBatched(itself, itself, itself, { batchSize: 9 }), "no option 'batchSize'"],
  [() => from([1]).pipe(leftJoinBatched(itself, itself, itself)), 'it needs an AsyncQuery'],
])('%s is refused', (call, message) => expect(call).toThrow(message));
