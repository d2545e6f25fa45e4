import { getEventListeners } from 'node:events';
import { fromAsync, range } from '../../../../src';
import { stopOn } from '../../../../src/addons/more';
import { manual, observe, turn } from '../../../support/async';

describe.each([
  ['fused', (source) => fromAsync(source)],
  ['as written', (source) => fromAsync(source).unoptimized()],
])('%s', (_, start) => {
  test('it ends a wait, closes the source, and lets the stages after it finish', async () => {
    const [source, controller] = [manual(), new AbortController()];
    const batches = start(source).pipe(stopOn(controller.signal)).chunk(2, { maxWaitMs: 60_000 });
    const run = observe(batches.toArray());
    await turn();
    for (const n of [1, 2, 3]) await source.give(n);
    controller.abort();
    await turn();
    expect([run.value, source.closed]).toEqual([[[1, 2], [3]], 1]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test('a stop from a later stage reads nothing more, and makes an endless query end', async () => {
    const controller = new AbortController();
    let read = 0;
    const endless = start(range(1, Infinity)).tap(() => read++);
    const stopping = endless.pipe(stopOn(controller.signal)).tap((n) => n === 3 && controller.abort());
    expect([await stopping.sum(), read]).toEqual([6, 3]);
    expect([await stopping.sum(), read]).toEqual([0, 3]);
  });

  test.each(range(0, 12).toArray())('a stop %d ticks after an element loses none before it', async (ticks) => {
    const [source, controller] = [manual(), new AbortController()];
    const run = observe(start(source).pipe(stopOn(controller.signal)).toArray());
    await turn();
    await source.give(1);
    void source.give(2);
    for (let i = 0; i < ticks; i++) await undefined;
    controller.abort();
    await turn();
    expect([[1], [1, 2]]).toContainEqual(run.value);
    expect(source.closed).toBeGreaterThan(0);
  });

  test('an error and an abort still reject', async () => {
    const [source, aborter] = [manual(), new AbortController()];
    const query = start(() => source).pipe(stopOn(new AbortController().signal));
    const failed = observe(query.toArray());
    await turn();
    await source.fail('broken');
    const aborted = observe(query.withSignal(aborter.signal).toArray());
    aborter.abort('stop');
    await turn();
    expect([failed.error, aborted.error]).toEqual(['broken', 'stop']);
  });
});

test('many runs share one listener', async () => {
  const controller = new AbortController();
  const runs = Array.from({ length: 50 }, () => fromAsync(manual()).pipe(stopOn(controller.signal)).count());
  await fromAsync([1]).pipe(stopOn(controller.signal)).count();
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort();
  expect(await Promise.all(runs)).toEqual(runs.map(() => 0));
});
