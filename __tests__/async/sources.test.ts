import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { from, fromAsync, Query } from '../../src';
import { deferred, manual, observe, turn } from '../support/async';
import { counted, numbers, probe } from '../support/probe';

async function* letters() {
  yield* ['a', 'b'];
}

const ONE_SHOT = {
  'an async generator': letters,
  'a bare async next': (iterator = letters()) => ({ next: () => iterator.next() }),
  'an iterable that returns one iterator': (iterator = letters()) => ({ [Symbol.asyncIterator]: () => iterator }),
  'a sync iterator': () => ['a', 'b'].values(),
  'a Node stream': () => Readable.from(['a', 'b']),
  readline: () => createInterface({ input: Readable.from(['a\nb\n']) }),
  'a web stream': () => Readable.toWeb(Readable.from(['a', 'b'])),
  'a promise of a stream': () => Promise.resolve(Readable.from(['a', 'b'])),
};

test.each(Object.entries(ONE_SHOT))('%s can be run once, or again through a function', async (_, make) => {
  const query = fromAsync(make());
  expect(await query.toArray()).toEqual(['a', 'b']);
  await expect(query.toArray()).rejects.toMatchObject({
    code: 'SOURCE_CONSUMED',
    message: expect.stringContaining('fromAsync(() => ...)'),
  });
  const reopened = fromAsync(() => make());
  expect([await reopened.first(), await reopened.toArray()]).toEqual(['a', ['a', 'b']]);
});

test.each([
  ['an async iterable', { [Symbol.asyncIterator]: letters }],
  ['an array with promises', [Promise.resolve('a'), 'b']],
  ['a string', 'ab'],
  ['a Query', from('ab')],
  ['an AsyncQuery', fromAsync('ab')],
  ['a promise', Promise.resolve(new Set('ab'))],
  ['a promise of an AsyncQuery', Promise.resolve(fromAsync('ab'))],
  ['a thenable', { then: (resolve) => resolve('ab') }],
  ['an async function', async () => from('ab')],
  ['an async generator function', letters],
])('%s can be run again, and be a second source', async (_, source) => {
  expect(await fromAsync(source).zip(source).concat(source).toArray()).toEqual([['a', 'a'], ['b', 'b'], 'a', 'b']);
});

test('a bad source is refused at the call, or in the run if it comes later', async () => {
  expect(() => fromAsync({ a: 1 })).toThrow(/^fromAsync: .*Object.entries/);
  await expect(fromAsync(async () => null).toArray()).rejects.toThrow(/^fromAsync: null is not a source/);
});

test('a stream that something else has read is not silently empty', async () => {
  const stream = Readable.from(['a']);
  await stream.toArray();
  const lines = createInterface({ input: new PassThrough() });
  lines.close();
  for (const source of [stream, lines])
    await expect(fromAsync(source).count()).rejects.toMatchObject({ code: 'SOURCE_CONSUMED' });
});

test('an early exit releases each kind of stream', async () => {
  const cancel = counted();
  const node = Readable.from(numbers(100));
  const web = new ReadableStream({ pull: (controller) => controller.enqueue(1), cancel });
  const input = new PassThrough();
  input.write('a\n');
  const closed = counted();
  const lines = createInterface({ input }).on('close', closed);
  for (const source of [lines, node, web]) await fromAsync(source).first();
  expect([node.destroyed, cancel.calls, web.locked, closed.calls]).toEqual([true, 1, false, 1]);
});

test('callbacks are awaited one at a time, in order', async () => {
  const log = [];
  const slowly = (name) => async (n) => (log.push(`${name}${n}`), await turn(), log.push('.'), n);
  expect(await fromAsync([1, 2]).where(slowly('w')).select(slowly('s')).sum()).toBe(3);
  expect(log.join('')).toBe('w1.s1.w2.s2.');
});

test('a callback that returns a plain value costs no extra await', async () => {
  const ticksFor = async (query) => {
    const run = observe(query.sum());
    let ticks = 0;
    for (; !run.settled; ticks++) await undefined;
    return ticks;
  };
  const source = fromAsync(probe(numbers(50)).async);
  const staged = source
    .where((n) => n >= 0)
    .select((n) => n)
    .selectMany((n) => [n])
    .distinctBy((n) => n);
  expect(await ticksFor(staged)).toBe(await ticksFor(source));
  expect(await ticksFor(source.select(async (n) => n))).toBeGreaterThan(await ticksFor(source));
});

test('overlapping next() calls are served in order', async () => {
  const iterator = fromAsync([1, 2, 3])
    .select(async (n) => (n === 1 && (await turn()), n === 3 ? Promise.reject(n) : n))
    [Symbol.asyncIterator]();
  const results = await Promise.allSettled(numbers(4).map(() => iterator.next()));
  expect(results.map(({ value, reason }) => reason ?? value)).toEqual([
    { done: false, value: 1 },
    { done: false, value: 2 },
    3,
    { done: true },
  ]);
});

test('return() does not wait for a silent source', async () => {
  const source = manual();
  const iterator = fromAsync(source).order()[Symbol.asyncIterator]();
  const pending = iterator.next();
  await turn();
  await iterator.return();
  expect([(await pending).done, source.closed]).toEqual([true, 1]);
});

test('an inner source has closed before its outer one starts to, and both before the result', async () => {
  const log = [];
  const logged = (name) =>
    async function* () {
      try {
        yield 1;
      } finally {
        log.push(`${name} closing`);
        await turn();
        log.push(`${name} closed`);
      }
    };
  await fromAsync(logged('outer')).selectMany(logged('inner')).first();
  expect(log).toEqual(['inner closing', 'inner closed', 'outer closing', 'outer closed']);
});

test('materialize resolves to a sync query, with the source released', async () => {
  const source = probe([1, 2, 3]);
  const snapshot = await fromAsync(source.async).take(2).materialize();
  expect(snapshot).toBeInstanceOf(Query);
  expect([source.counts.closed, snapshot.toArray()]).toEqual([1, [1, 2]]);
});

describe('memoize', () => {
  test('two readers share one pull, and one may leave', async () => {
    const source = manual();
    const cached = fromAsync(source).memoize();
    const controller = new AbortController();
    const runs = [cached.withSignal(controller.signal).toArray(), cached.toArray(), cached.first()].map(observe);
    await turn();
    expect(source.asked).toBe(1);
    controller.abort('gone');
    await source.give(1);
    await source.end();
    expect(runs).toMatchObject([{ error: 'gone' }, { value: [1] }, { value: 1 }]);
    expect([source.asked, source.closed]).toEqual([2, 0]);
  });

  test('dispose ends a reader that waits', async () => {
    const source = manual();
    const cached = fromAsync(source).memoize();
    const run = observe(cached.first());
    await turn();
    await cached[Symbol.asyncDispose]();
    await turn();
    expect([run.error.code, source.closed]).toEqual(['DISPOSED', 1]);
  });

  test('a full cache outlives the signal that guarded its filling', async () => {
    const controller = new AbortController();
    const cached = fromAsync([1]).withSignal(controller.signal).memoize();
    await cached.count();
    controller.abort();
    expect(await cached.toArray()).toEqual([1]);
  });
});

test('what a function opens after an abort is closed', async () => {
  const [opening, controller, stream] = [deferred(), new AbortController(), new PassThrough()];
  const run = observe(
    fromAsync(() => opening.promise)
      .withSignal(controller.signal)
      .toArray(),
  );
  await turn();
  controller.abort('late');
  opening.resolve(stream);
  await turn();
  expect([run.error, stream.destroyed]).toEqual(['late', true]);
});
