import { PassThrough } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import fc from 'fast-check';
import { from, fromAsync, range } from '../../../src';
import { catchError, finalize, pace, timeout, unfold, unfoldAsync } from '../../../src/addons/more/services';
import { deferred, manual, manualSelector, observe, turn } from '../../support/async';
import { fuzzing } from '../../support/fuzz';
import { counted, numbers, probe, thrownBy } from '../../support/probe';

const FACES = [
  ['sync', (source) => from(source.sync), unfold],
  ['sync, as written', (source) => from(source.sync).unoptimized(), unfold],
  ['async', (source) => fromAsync(source.async), unfoldAsync],
  ['async, as written', (source) => fromAsync(source.async).unoptimized(), unfoldAsync],
];

const fail = (error) => () => {
  throw error;
};
const errorOf = (run) =>
  new Promise((resolve) => resolve(run())).then(
    () => 'nothing',
    (error) => error,
  );
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const advance = (ms) => jest.advanceTimersByTimeAsync(ms);

beforeEach(() => jest.useFakeTimers({ now: 0, doNotFake: ['setImmediate', 'nextTick'] }));

// No test may leave a timer running.
afterEach(() => {
  const left = jest.getTimerCount();
  jest.useRealTimers();
  expect(left).toBe(0);
});

test.each([
  ['unfold', () => unfold(0), TypeError],
  ['unfoldAsync', () => unfoldAsync(0, 5), TypeError],
  ['catchError', () => catchError([]), TypeError],
  ['catchError', () => from([]).pipe(catchError(async () => [])), TypeError],
  ['finalize', () => finalize(), TypeError],
  ['finalize', () => from([]).pipe(finalize(async () => {})), TypeError],
  ['timeout', () => timeout('5'), TypeError],
  ...[0, -1, NaN, 2 ** 31].map((ms) => ['timeout', () => timeout(ms), RangeError]),
  ['timeout', () => from([]).pipe(timeout(5)), TypeError],
  ['pace', () => pace(1), TypeError],
  ...[0, 1.5, Infinity].map((count) => ['pace', () => pace(count, 5), RangeError]),
  ...[0, NaN, Infinity].map((ms) => ['pace', () => pace(1, ms), RangeError]),
  ['pace', () => from([]).pipe(pace(1, 5)), TypeError],
])('%s refuses bad call %# by name', (name, call, kind) => {
  const error = thrownBy(call);
  expect([error.name, error.message.split(':')[0]]).toEqual([kind.name, name]);
});

describe.each(FACES)('on %s', (_, start, unfolding) => {
  test('unfold keeps the last page, goes on after a falsy state, and starts again for each run', async () => {
    for (const end of [null, undefined]) {
      const states = [undefined, 0, '', false, end];
      const step = counted((state) => ({ value: state, next: states[states.indexOf(state) + 1] }));
      const query = unfolding(undefined, step);
      expect(step.calls).toBe(0);
      expect([await query.take(2).toArray(), step.calls]).toEqual([[undefined, 0], 2]);
      expect([await query.toArray(), step.calls]).toEqual([[undefined, 0, '', false], 6]);
    }
  });

  test.each([[undefined], [5], [{ items: [], next: 1 }]])('unfold refuses a step that gives %p', async (result) => {
    expect(`${await errorOf(() => unfolding(0, () => result).first())}`).toMatch(
      /^TypeError: unfold\w*: what the step/,
    );
  });

  test('catchError goes on with what the handler returns, which is closed on an early exit', async () => {
    const [source, fallback, errors] = [probe([1, 2], { failAt: 1 }), probe([8, 9]), []];
    const query = start(source).pipe(catchError((error) => (errors.push(error), start(fallback))));
    expect([await query.take(2).toArray(), errors]).toEqual([[1, 8], [source.error]]);
    expect([source.isTidy(), fallback.counts.closed]).toEqual([true, 1]);
  });

  test('catchError closes the source of a failed stage before it calls the handler', async () => {
    const source = probe([1]);
    const query = start(source)
      .select(fail('stage'))
      .pipe(catchError(() => [source.counts.closed]));
    expect(await query.toArray()).toEqual([1]);
  });

  test('catchError does not catch from later stages, nor from its own fallback', async () => {
    const fallback = probe([], { failAt: 0 });
    const handler = counted(() => start(fallback));
    const caught = (source) => start(source).pipe(catchError(handler));
    expect([
      await errorOf(() =>
        caught(probe([1]))
          .select(fail('later'))
          .toArray(),
      ),
      handler.calls,
    ]).toEqual(['later', 0]);
    expect([await errorOf(() => caught(probe([], { failAt: 0 })).toArray()), handler.calls]).toEqual([
      fallback.error,
      1,
    ]);
  });

  test.each([
    ['at the end', {}, (q) => q.toArray()],
    ['for a count', {}, (q) => q.count()],
    ['on an early exit', {}, (q) => q.first()],
    ['when the source fails', { failAt: 1 }, (q) => q.toArray()],
    ['when the source fails to close', { failOnClose: true }, (q) => q.first()],
    ['when a later stage fails', {}, (q) => q.forEach(fail('later'))],
  ])('finalize runs once for each run, after the source has closed: %s', async (_, faults, run) => {
    const [source, seen] = [probe([1, 2], faults), []];
    const query = start(source).pipe(finalize(() => seen.push(source.isTidy())));
    await query.take(0).toArray();
    await errorOf(() => run(query));
    await errorOf(() => run(query));
    expect(seen).toEqual([true, true]);
  });

  test("finalize passes on its action's error, unless the run has its own", async () => {
    const query = start(probe([1])).pipe(finalize(fail('action')));
    expect([await errorOf(() => query.first()), await errorOf(() => query.forEach(fail('run')))]).toEqual([
      'action',
      'run',
    ]);
  });
});

test('unfold sends an async step to unfoldAsync', () => {
  expect(() => unfold(0, async () => ({ value: 1 })).first()).toThrow('use unfoldAsync');
});

describe('the signal of unfoldAsync', () => {
  test('fires in the middle of a step when the run is aborted', async () => {
    const [controller, { calls, select }] = [new AbortController(), manualSelector()];
    const run = observe(unfoldAsync(0, select).withSignal(controller.signal).toArray());
    await turn();
    controller.abort('stop');
    await turn();
    expect([run.error, calls[0].signal.aborted]).toEqual(['stop', true]);
  });

  test('is a new one for each step', async () => {
    const signals = await unfoldAsync(0, (n, signal) => ({ value: signal, next: n + 1 }))
      .take(200)
      .toArray();
    expect(new Set(signals).size).toBe(200);
    expect(signals.filter(({ aborted }) => aborted)).toEqual([signals[199]]);
  });

  test('fires for a run that is left, and not for one that ends', async () => {
    const signals = unfoldAsync(0, (n, signal) => ({ value: signal, next: n < 1 ? 1 : null }));
    expect([(await signals.first()).aborted, (await signals.last()).aborted]).toEqual([true, false]);
  });
});

test.each([
  ['before it', (query, caught, signal) => query.withSignal(signal).pipe(caught)],
  ['after it', (query, caught, signal) => query.pipe(caught).withSignal(signal)],
  ['on a second source', (query, caught, signal) => fromAsync([]).concat(query.withSignal(signal)).pipe(caught)],
  ['on a cache', (query, caught, signal) => query.withSignal(signal).memoize().pipe(caught)],
])('an abort by a signal %s passes catchError, and runs finalize', async (_, build) => {
  const [controller, handler, action] = [new AbortController(), counted(() => []), counted()];
  const run = observe(
    build(fromAsync(manual()), catchError(handler), controller.signal).pipe(finalize(action)).toArray(),
  );
  await turn();
  controller.abort(new Error('stop'));
  await turn();
  expect([run.error, handler.calls, action.calls]).toEqual([controller.signal.reason, 0, 1]);
});

describe.each([
  ['a timer', (signal) => fromAsync([1]).select(() => delay(60_000, 1, { signal }))],
  ['a stream', (signal) => fromAsync(() => new PassThrough({ signal }))],
])('catchError, when the signal of %s fires', (_, waiting) => {
  const caught = (query) => query.pipe(catchError(() => ['fallback'])).toArray();
  beforeEach(() => jest.useRealTimers());
  afterEach(() => jest.useFakeTimers());

  test('catches a timeout', async () => {
    expect(await caught(waiting(AbortSignal.timeout(1)))).toEqual(['fallback']);
  });

  test('does not catch another abort', async () => {
    await expect(caught(waiting(AbortSignal.abort()))).rejects.toMatchObject({ name: 'AbortError' });
  });

  test.each([
    ['the run', (query) => query],
    ['a second source', (query) => fromAsync([]).concat(query)],
    ['a cache', (query) => query.memoize()],
  ])('does not catch a timeout that is the signal of %s', async (_, place) => {
    const signal = AbortSignal.timeout(1);
    await expect(caught(place(waiting(signal).withSignal(signal)))).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

test('an async handler and an async action are awaited', async () => {
  const log = [];
  const query = fromAsync(fail('source')).pipe(
    catchError(async (error) => (await turn(), [error])),
    finalize(async () => (await turn(), log.push('finalized'))),
  );
  expect([await query.toArray(), log]).toEqual([['source'], ['finalized']]);
});

describe('timeout', () => {
  test('counts each silence by itself, and does not wait for a stuck source to close', async () => {
    const source = Object.assign(manual(), { return: counted(() => deferred().promise) });
    const run = observe(fromAsync(source).pipe(timeout(100)).toArray());
    await advance(99);
    await source.give(1);
    await advance(99);
    expect(run.settled).toBe(false);
    await advance(1);
    expect([run.error.name, run.error.code, source.return.calls]).toEqual(['QueryError', 'TIMEOUT', 1]);
  });

  test("does not count the consumer's time", async () => {
    const run = observe(
      fromAsync([1, 2])
        .pipe(timeout(100))
        .tap(() => sleep(500))
        .toArray(),
    );
    await advance(1000);
    expect(run.value).toEqual([1, 2]);
  });

  test('can be caught, covers a stuck callback, and aborts the step of unfoldAsync', async () => {
    const { calls, select } = manualSelector();
    const codes = (query) =>
      observe(
        query
          .pipe(
            timeout(100),
            catchError((error) => [error.code]),
          )
          .toArray(),
      );
    const runs = [unfoldAsync(0, select), fromAsync([1]).select(() => deferred().promise)].map(codes);
    await advance(100);
    expect([runs[0].value, runs[1].value, calls[0].signal.aborted]).toEqual([['TIMEOUT'], ['TIMEOUT'], true]);
  });

  test('of Infinity sets no timer', async () => {
    const run = observe(fromAsync(manual()).pipe(timeout(Infinity)).first());
    await turn();
    expect([run.settled, jest.getTimerCount()]).toEqual([false, 0]);
  });
});

describe('pace', () => {
  test('gives each element as early as the limit allows, and ends without a wait', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.nat(30), { maxLength: 8 }), fc.integer({ min: 1, max: 3 }), async (gaps, count) => {
        const expected = [];
        for (const [i, gap] of gaps.entries()) {
          expected.push(Math.max((expected[i - 1] ?? 0) + gap, i < count ? 0 : expected[i - count] + 20));
        }
        const began = Date.now();
        const elapsed = () => Date.now() - began;
        const arriving = fromAsync(gaps).tap((gap) => gap > 0 && sleep(gap));
        const run = arriving.pipe(pace(count, 20)).append('end').select(elapsed).toArray();
        await jest.runAllTimersAsync();
        expect(await run).toEqual([...expected, expected.at(-1) ?? 0]);
      }),
      fuzzing(30),
    ));

  test.each([[0.4], [2.5], [1000 / 60]])('never cuts a period of %p short', async (perMs) => {
    const run = fromAsync(numbers(50))
      .pipe(pace(1, perMs))
      .select(() => Date.now())
      .pairwise((a, b) => b - a)
      .min();
    await jest.runAllTimersAsync();
    expect(await run).toBe(Math.ceil(perMs));
  });

  test('waits on when a timer fires early by the clock', async () => {
    const clock = jest.spyOn(performance, 'now').mockReturnValueOnce(0.9);
    const run = observe(fromAsync([1, 2]).pipe(pace(1, 10)).toArray());
    await advance(10);
    expect(run.settled).toBe(false);
    await advance(1);
    expect(run.value).toEqual([1, 2]);
    clock.mockRestore();
  });

  test('holds one element while it waits', async () => {
    const source = probe(numbers(10));
    const run = observe(fromAsync(source.async).pipe(pace(2, 100)).elementAt(2));
    await advance(99);
    expect([run.settled, source.counts.pulled]).toEqual([false, 3]);
    await advance(1);
    expect([run.value, source.counts.pulled, source.counts.closed]).toEqual([2, 3, 1]);
  });

  test('leaves an endless source endless', async () => {
    await expect(fromAsync(range(0, Infinity)).pipe(pace(1, 5)).toArray()).rejects.toMatchObject({ code: 'ENDLESS' });
  });
});

describe.each([
  ['timeout', timeout(100)],
  ['pace', pace(1, 100)],
  ['catchError', catchError(fail('handled'))],
  ['finalize', finalize(() => {})],
])('%s leaves no source open and no timer', (_, operator) => {
  test.each([
    ['after return()', (iterator) => iterator.return()],
    ['after an abort', (_, controller) => controller.abort()],
  ])('%s, whenever that comes', async (_, leave) => {
    for (let ticks = 0; ticks < 40; ticks++) {
      const [source, controller] = [probe(numbers(5)), new AbortController()];
      const iterator = fromAsync(source.async).pipe(operator).withSignal(controller.signal)[Symbol.asyncIterator]();
      numbers(3).forEach(() => observe(iterator.next()));
      for (let i = 0; i < ticks; i++) await undefined;
      await leave(iterator, controller);
      await turn();
      expect([ticks, source.isTidy(), jest.getTimerCount()]).toEqual([ticks, true, 0]);
    }
  });

  test('after an error', async () => {
    const source = probe([1], { failAt: 1 });
    expect(await errorOf(() => fromAsync(source.async).pipe(operator).toArray())).not.toBe('nothing');
    expect([source.isTidy(), jest.getTimerCount()]).toEqual([true, 0]);
  });
});
