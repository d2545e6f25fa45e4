import { defineOperator, fromAsync, NOTHING } from '../../src';
import { deferred, manual, turn } from '../support/async';
import { numbers, probe } from '../support/probe';

/** A query that gives to `many` what `make` returns. */
const giving = (make) =>
  fromAsync([0]).pipe(defineOperator({ name: 'giving', start: (run) => ({ accept: () => run.many(make(run)) }) }));

test('the elements that many is given pass with no wait between them', async () => {
  let waits = 0;
  const query = giving(() => numbers(1000)).select(() => (void Promise.resolve().then(() => waits++), waits));
  expect(await query.distinct().toArray()).toEqual([0]);
});

test('promises among them are awaited, and one that rejects closes the rest', async () => {
  expect(await giving(() => [1, Promise.resolve(2), 3]).toArray()).toEqual([1, 2, 3]);
  const error = new Error('refused');
  const rest = probe([1, { then: (_, reject) => reject(error) }, 3], { failOnClose: true });
  await expect(giving(() => rest.sync).toArray()).rejects.toBe(error);
  expect([rest.counts.pulled, rest.isTidy()]).toEqual([2, true]);
});

test.each([0, 1])('they are not closed when they fail at %i, and are when they are left', async (failAt) => {
  const [failing, left] = [probe([1, 2], { failAt }), probe([1, 2])];
  await expect(giving(() => failing.sync).toArray()).rejects.toBe(failing.error);
  expect(await giving(() => left.sync).first()).toBe(1);
  expect([failing.isTidy(), left.isTidy()]).toEqual([true, true]);
});

test('a generator that is aborted in a wait is closed when that is over, and does not go on', async () => {
  const [controller, gate, events] = [new AbortController(), deferred(), []];
  const query = giving(function* (run) {
    try {
      yield* run.wait(gate.promise);
      events.push('went on');
    } finally {
      events.push('closed');
    }
  });
  const run = query.withSignal(controller.signal).toArray();
  await turn();
  controller.abort();
  await expect(run).rejects.toBe(controller.signal.reason);
  await turn();
  expect(events).toEqual([]);
  gate.resolve();
  await turn();
  expect(events).toEqual(['closed']);
});

describe('wake and stop, called from outside', () => {
  const ticking = (needsAsync, use) =>
    defineOperator({ name: 'ticking', needsAsync, start: (run) => (use(run), { accept: (n) => n }) });

  test('give elements and end the input while it is silent', async () => {
    const [source, seen] = [manual(), []];
    let run;
    const done = fromAsync(source)
      .pipe(ticking(true, (given) => (run = given)))
      .forEach((n) => seen.push(n));
    await turn();
    run.wake(['a', 'b']);
    await source.give(1);
    run.wake(['c']);
    run.stop();
    await done;
    expect([seen, source.asked, source.closed]).toEqual([['a', 'b', 1, 'c'], 2, 1]);
  });

  test('wake is refused without needsAsync', () =>
    expect(
      fromAsync([1])
        .pipe(ticking(false, (run) => run.wake([])))
        .toArray(),
    ).rejects.toThrow('ticking: wake is for an operator that is defined with needsAsync: true.'));
});

test('elements for which an operator gives nothing pass with no wait between them', async () => {
  let waits = 0;
  const dropping = defineOperator({ name: 'dropping', start: () => ({ accept: (n) => (n > 0 ? n : NOTHING) }) });
  const query = fromAsync(numbers(1000)).select(() => (void Promise.resolve().then(() => waits++), waits));
  expect(await query.pipe(dropping).toArray()).toEqual([]);
});
