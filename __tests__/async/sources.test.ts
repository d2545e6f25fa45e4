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

describe.each([
  ['a function', (open) => fromAsync(open)],
  ['an async function', (open) => fromAsync(async () => open())],
  ['a selector', (open) => fromAsync([1]).selectMany(async () => (await undefined, open()))],
  ['an operator', (open) => fromAsync([1]).pipe(open)],
  ['a merged function', (open) => fromAsync([]).merge(async () => open())],
])('what %s opens is closed, whenever the abort comes', (_, use) => {
  test.each([
    ['a Node stream', (close) => new Readable({ read() {}, destroy: (_, done) => (close(), done(new Error('late'))) })],
    ['a web stream', (close) => new ReadableStream({ cancel: close })],
    [
      'a sync cursor',
      (close) => ({
        next: () => ({ value: deferred().promise }),
        return: close,
        [Symbol.iterator]() {
          return this;
        },
      }),
    ],
  ])('%s', async (_, make) => {
    const [opened, closed] = [counted(), counted()];
    for (let ticks = 0; ticks < 25; ticks++) {
      const controller = new AbortController();
      const run = observe(
        use(() => (opened(), make(closed)))
          .withSignal(controller.signal)
          .toArray(),
      );
      for (let i = 0; i < ticks; i++) await undefined;
      controller.abort('stop');
      await turn();
      expect([ticks, run.error, closed.calls]).toEqual([ticks, 'stop', opened.calls]);
    }
    expect(opened.calls).toBeGreaterThan(10);
  });
});

test('a stream that fails before the run gets to it fails the run, and not the process', async () => {
  const [stream, error] = [new PassThrough(), new Error('early')];
  const run = fromAsync(stream)
    .whereIn(async () => (stream.destroy(error), await turn(), []))
    .toArray();
  await expect(run).rejects.toBe(error);
});

test('JSON.stringify names the missing await', () => {
  expect(() => JSON.stringify({ rows: fromAsync([1]) })).toThrow('await query.toArray()');
});

describe('a web stream whose end is already queued', () => {
  const make = (finish) =>
    new ReadableStream({ start: (controller) => (controller.enqueue(1), controller.enqueue(2), finish(controller)) });

  test.each([[2], [5]])('gives take(%d) to a slow reader, and is unlocked', async (count) => {
    const stream = make((controller) => controller.close());
    expect([await fromAsync(stream).tap(turn).take(count).toArray(), stream.locked]).toEqual([[1, 2], false]);
  });

  test('passes on its own error', async () => {
    const stream = make((controller) => setImmediate(() => controller.error('broken')));
    await expect(fromAsync(stream).tap(turn).toArray()).rejects.toBe('broken');
    expect(stream.locked).toBe(false);
  });
});

test.each([
  ['directly', (make) => make()],
  ['by a function', (make) => make],
  ['by an async function', (make) => async () => make()],
])('readline given %s loses no line that was buffered before an event started the run', async (_, give) => {
  const input = new PassThrough().end('a\nb\n');
  await turn();
  const run = new Promise((resolve) =>
    setImmediate(() => resolve(fromAsync(give(() => createInterface({ input }))).toArray())),
  );
  expect(await run).toEqual(['a', 'b']);
});

test("a user's operator does not take an early exit for the end of its input", async () => {
  const [source, log] = [manual(), []];
  const committing = async function* (rows) {
    try {
      for await (const row of rows) yield row;
      log.push('commit');
    } finally {
      log.push('release');
    }
  };
  const run = fromAsync(source).pipe(committing).selectConcurrent(turn, { concurrency: 2 }).any();
  await turn();
  await source.give(1);
  await run;
  await turn();
  expect([log, source.closed]).toEqual([['release'], 1]);
});

test('an early exit waits for a close that is under way, and reports its error', async () => {
  const source = {
    next: async () => ({ value: 1 }),
    return: () =>
      turn()
        .then(turn)
        .then(turn)
        .then(() => Promise.reject('stuck')),
  };
  await expect(fromAsync(source).take(1).selectConcurrent(turn, { concurrency: 2 }).first()).rejects.toBe('stuck');
});

test('a sync source that aborts its own run is closed', async () => {
  const [source, controller] = [probe([1, 2]), new AbortController()];
  const aborting = from(source.sync).tap(() => controller.abort('stop'));
  await expect(fromAsync(aborting).withSignal(controller.signal).toArray()).rejects.toBe('stop');
  expect(source.counts.closed).toBe(1);
});

test('a page that is an array with a link to the next is read as an array', async () => {
  const page = Object.assign([1, 2], { next: '/page/2' });
  expect(
    await fromAsync(() => page)
      .selectMany(() => page)
      .toArray(),
  ).toEqual([1, 2, 1, 2]);
});
