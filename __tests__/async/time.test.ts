import { getEventListeners } from 'node:events';
import { PassThrough } from 'node:stream';
import { fromAsync, range } from '../../src';
import { manual, manualSelector, observe, turn } from '../support/async';
import { counted, endless, numbers, probe } from '../support/probe';

const read = (query) => query[Symbol.asyncIterator]();
const aborted = (calls) => calls.map(({ signal }) => signal.aborted);

describe('selectConcurrent', () => {
  test('pulling pauses while every slot is busy, or holds a result that waits', async () => {
    const [source, { calls, select }] = [probe(endless()), manualSelector()];
    const results = read(fromAsync(source.async).selectConcurrent(select, { concurrency: 3 }));
    const first = observe(results.next());
    await turn();
    calls[1].resolve('b');
    await turn();
    expect([source.counts.pulled, first.settled]).toEqual([3, false]);
    calls[0].resolve('a');
    await turn();
    expect([first.value.value, source.counts.pulled]).toEqual(['a', 3]);
    expect((await results.next()).value).toBe('b');
    await turn();
    expect(source.counts.pulled).toBe(4);
    await results.return();
    expect([aborted(calls), source.counts.closed]).toEqual([[false, false, true, true], 1]);
  });

  test('the first result does not wait for the second element', async () => {
    const source = manual();
    const run = observe(
      fromAsync(source)
        .selectConcurrent((n) => n * 2, { concurrency: 4 })
        .first(),
    );
    await turn();
    await source.give(1);
    expect([run.value, source.closed]).toEqual([2, 1]);
  });

  test('unordered results come as they finish', async () => {
    const { calls, select } = manualSelector();
    const run = fromAsync([0, 1, 2]).selectConcurrent(select, { concurrency: 3, ordered: false }).toArray();
    await turn();
    for (const i of [2, 0, 1]) calls[i].resolve(i);
    expect(await run).toEqual([2, 0, 1]);
  });

  test.each([true, false])('keeps its bound and loses nothing under random delays (ordered: %p)', async (ordered) => {
    let [running, peak] = [0, 0];
    const select = async (n) => {
      peak = Math.max(peak, ++running);
      for (let i = 0; i < (n * 7) % 5; i++) await turn();
      return (running--, n);
    };
    const results = await fromAsync(numbers(200)).selectConcurrent(select, { concurrency: 5, ordered }).toArray();
    expect([ordered ? results : results.toSorted((a, b) => a - b), peak]).toEqual([numbers(200), 5]);
  });

  test('a failed call ends the run at once, and aborts the others', async () => {
    const [source, { calls, select }] = [probe(endless()), manualSelector()];
    const run = observe(fromAsync(source.async).selectConcurrent(select, { concurrency: 3 }).toArray());
    await turn();
    calls[1].reject('failed');
    await turn();
    calls[2].reject('too late');
    await turn();
    expect([run.error, aborted(calls), source.counts.closed]).toEqual(['failed', [true, false, true], 1]);
  });

  test("the source's error comes after the results before it", async () => {
    const [source, seen] = [probe([1, 2, 3], { failAt: 2 }), []];
    const slow = async (n) => (await turn(), n);
    await expect(
      fromAsync(source.async)
        .selectConcurrent(slow, { concurrency: 9 })
        .forEach((n) => seen.push(n)),
    ).rejects.toBe(source.error);
    expect(seen).toEqual([1, 2]);
  });

  test("an abort reaches the calls' signals with its reason", async () => {
    const [controller, { calls, select }] = [new AbortController(), manualSelector()];
    const run = observe(
      fromAsync([1, 2, 3]).selectConcurrent(select, { concurrency: 2 }).withSignal(controller.signal).count(),
    );
    await turn();
    controller.abort('why');
    await turn();
    expect([run.error, ...calls.map(({ signal }) => signal.reason)]).toEqual(['why', 'why', 'why']);
  });
});

describe('merge', () => {
  test('gives elements as they arrive, reading one ahead in each source', async () => {
    const [a, b] = [manual(), manual()];
    const merged = read(fromAsync(a).merge(b));
    const first = merged.next();
    await turn();
    await b.give('b');
    await a.give('a');
    expect([(await first).value, a.asked, b.asked]).toEqual(['b', 1, 1]);
    expect((await merged.next()).value).toBe('a');
    const last = merged.next();
    await turn();
    await a.end();
    await b.end();
    expect([(await last).done, a.closed, b.closed]).toEqual([true, 0, 0]);
  });

  test('a fast source does not starve the others', async () => {
    expect(await fromAsync(range(0, Infinity)).merge(['x']).take(6).toArray()).toContain('x');
  });

  test('can be left while another source is about to reject', async () => {
    const late = manual();
    expect(await fromAsync(late).merge([1]).first()).toBe(1);
    await late.fail(new Error('too late'));
    expect(late.closed).toBe(1);
  });

  test('an error closes the others', async () => {
    const [silent, failing] = [manual(), probe([1], { failAt: 0 })];
    await expect(fromAsync(silent).merge(failing.async).toArray()).rejects.toBe(failing.error);
    expect([silent.closed, failing.isTidy()]).toEqual([1, true]);
  });
});

describe('chunk with maxWaitMs', () => {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] }));
  afterEach(() => jest.useRealTimers());
  const after = (ms) => (jest.advanceTimersByTime(ms), turn());

  test('ends a chunk when it is full, when its first element has waited, and at the end', async () => {
    const [source, chunks] = [manual(), []];
    const run = fromAsync(source)
      .chunk(3, { maxWaitMs: 100 })
      .forEach((chunk) => chunks.push(chunk));
    await after(1000);
    await source.give(1);
    await after(99);
    await source.give(2);
    expect(chunks).toEqual([]);
    await after(1);
    await after(1000);
    expect([chunks, source.asked]).toEqual([[[1, 2]], 3]);
    for (const n of [3, 4, 5, 6]) await source.give(n);
    await source.end();
    await run;
    expect([chunks, jest.getTimerCount()]).toEqual([[[1, 2], [3, 4, 5], [6]], 0]);
  });

  test.each([
    ['an exit', (chunks) => chunks.return(), 1],
    ['an abort', (_, controller) => controller.abort(), 1],
    ['an error', (_, __, source) => source.fail('failed'), 0],
  ])('leaves no timer after %s', async (_, stop, closed) => {
    const [source, controller] = [manual(), new AbortController()];
    const chunks = read(fromAsync(source).chunk(3, { maxWaitMs: 100 }).withSignal(controller.signal));
    const pending = observe(chunks.next());
    await turn();
    await source.give(1);
    expect(jest.getTimerCount()).toBe(1);
    await stop(chunks, controller, source);
    await turn();
    expect([pending.settled, jest.getTimerCount(), source.closed]).toEqual([true, 0, closed]);
  });
});

describe('withSignal', () => {
  const same = (x) => x;

  test.each([
    ['alone', (q, signal) => q.withSignal(signal)],
    ['after a sort', (q, signal) => q.order().withSignal(signal)],
    ['before a zip with it', (q, signal) => fromAsync([1]).withSignal(signal).zip(q)],
    ["on a join's table", (q, signal) => fromAsync([1]).join(q, same, same).withSignal(signal)],
    ['on a second source', (q, signal) => fromAsync([1]).concat(q.withSignal(signal))],
    [
      'around an inner source',
      (q, signal) =>
        fromAsync([1])
          .selectMany(() => q)
          .withSignal(signal),
    ],
    [
      'around a merge and a pipe',
      (q, signal) =>
        q
          .merge([])
          .pipe(async function* (all) {
            yield* all;
          })
          .withSignal(signal),
    ],
    ['as written', (q, signal) => q.select(same).withSignal(signal).select(same).unoptimized()],
  ])('rejects at once while the source is silent, and tells it to close: %s', async (_, build) => {
    const [source, controller] = [manual(), new AbortController()];
    const run = observe(build(fromAsync(source), controller.signal).toArray());
    await turn();
    controller.abort('stop');
    await turn();
    expect([run.error, source.closed, getEventListeners(controller.signal, 'abort')]).toEqual(['stop', 1, []]);
  });

  test('interrupts silent streams', async () => {
    const [controller, node, cancel] = [new AbortController(), new PassThrough(), counted()];
    const run = fromAsync(node).merge(new ReadableStream({ cancel })).withSignal(controller.signal).toArray();
    await turn();
    controller.abort('stop');
    await expect(run).rejects.toBe('stop');
    expect([node.destroyed, cancel.calls]).toEqual([true, 1]);
  });

  test('does not wait for a slow callback, and calls no other after it', async () => {
    const [controller, { calls, select }, action] = [new AbortController(), manualSelector(), counted()];
    const run = fromAsync([1, 2]).withSignal(controller.signal).select(select).forEach(action);
    await turn();
    controller.abort('stop');
    await expect(run).rejects.toBe('stop');
    calls[0].resolve(1);
    await turn();
    expect([calls.length, action.calls]).toEqual([1, 0]);
  });

  test('an abort between two reads closes at once, and fails the next', async () => {
    const [source, controller] = [probe([1, 2]), new AbortController()];
    const iterator = read(fromAsync(source.async).withSignal(controller.signal));
    await iterator.next();
    controller.abort('stop');
    expect(source.counts.closed).toBe(1);
    await expect(iterator.next()).rejects.toBe('stop');
    expect((await iterator.next()).done).toBe(true);
  });

  test('a signal that has fired opens nothing', async () => {
    const source = probe([1]);
    await expect(fromAsync(source.async).withSignal(AbortSignal.abort('stop')).count()).rejects.toBe('stop');
    expect(source.counts.opened).toBe(0);
  });

  test('listens once for a run, and not after it', async () => {
    const { signal } = new AbortController();
    const listeners = () => getEventListeners(signal, 'abort').length;
    const query = fromAsync([1, 2]).withSignal(signal).merge([]).withSignal(signal).select(listeners);
    expect([listeners(), await query.toArray(), await query.first(), listeners()]).toEqual([0, [1, 1], 1, 0]);
  });
});

describe("selectConcurrent with errors: 'inOrder'", () => {
  const options = { concurrency: 4, errors: 'inOrder' };

  test('the first error in line comes after the results before it, and later calls are aborted at once', async () => {
    const [source, { calls, select }, seen] = [probe(endless()), manualSelector(), []];
    const run = observe(
      fromAsync(source.async)
        .selectConcurrent(select, options)
        .forEach((result) => seen.push(result)),
    );
    await turn();
    calls[2].reject('third');
    await turn();
    expect([run.settled, aborted(calls)]).toEqual([false, [false, false, false, true]]);
    calls[1].reject('second');
    calls[3].reject('aborted');
    await turn();
    calls[0].resolve('a');
    await turn();
    expect([seen, run.error, calls.length, source.counts.closed]).toEqual([['a'], 'second', 4, 1]);
  });

  test('an error that the run does not get to is dropped', async () => {
    const getPage = async (page) => (page > 2 ? Promise.reject('404') : (await turn(), numbers(2 - page)));
    const pages = (given) =>
      fromAsync(endless())
        .selectConcurrent(getPage, given)
        .takeWhile((page) => page.length > 0);
    expect(await pages(options).toArray()).toEqual([[0, 1], [0]]);
    await expect(pages({ concurrency: 4 }).toArray()).rejects.toBe('404');
  });

  test("a call's error comes before a later one from the source", async () => {
    const failing = fromAsync(probe([1, 2], { failAt: 1 }).async);
    await expect(
      failing.selectConcurrent(() => turn().then(() => Promise.reject('call')), options).count(),
    ).rejects.toBe('call');
  });

  test.each([[{ errors: 'later' }], [{ errors: null }], [{ ordered: false }]])('refuses %p', (bad) => {
    expect(() => fromAsync([]).selectConcurrent(turn, { ...options, ...bad })).toThrow(
      /^selectConcurrent: errors must be/,
    );
  });
});
