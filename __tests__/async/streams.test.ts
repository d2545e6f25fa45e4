import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { opendir } from 'node:fs/promises';
import { createServer, request } from 'node:http';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { from, fromAsync } from '../../src';
import { trace } from '../../src/addons/trace';
import { deferred, manual, observe, turn } from '../support/async';
import { counted, probe } from '../support/probe';

const read = (query) => query[Symbol.asyncIterator]();
/** Ends once the emitter has had its error, without listening for that. */
const endingAfter = (emitter, event) => () => new Promise((resolve) => emitter.on(event, () => resolve([1])));

describe('a source that fails before its turn fails the run with that error', () => {
  test.each([
    ['directly', (stream) => stream],
    ['by a promise', (stream) => Promise.resolve(stream)],
  ])('a stream that does not remember its error, given %s', async (_, give) => {
    const [stream, error] = [new PassThrough(), new Error('early')];
    const slow = async () => (await turn(), stream.emit('error', error), [1]);
    await expect(fromAsync(slow).concat(give(stream)).toArray()).rejects.toBe(error);
    expect(stream.destroyed).toBe(true);
  });

  test('readline on a missing file', async () => {
    const input = createReadStream(`${__dirname}/missing.txt`);
    const run = fromAsync(endingAfter(input, 'close')).concat(createInterface({ input })).toArray();
    await expect(run).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

test('a handler that gives up on a request body can still answer', async () => {
  const server = createServer(async (incoming, response) => {
    const controller = new AbortController();
    const body = fromAsync(incoming).tap(() => setImmediate(() => controller.abort()));
    await body.withSignal(controller.signal).count().catch(turn);
    response.writeHead(400).end(`destroyed: ${incoming.destroyed}`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const outgoing = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  try {
    outgoing.write('a part');
    const [response] = await once(outgoing, 'response');
    expect([response.statusCode, `${await response.toArray()}`]).toEqual([400, 'destroyed: true']);
  } finally {
    outgoing.destroy();
    server.closeAllConnections();
    server.close();
  }
});

describe('a promise that is an async iterable too is read as the iterable', () => {
  const pager = () =>
    Object.assign(Promise.resolve([1]), {
      async *[Symbol.asyncIterator]() {
        yield* [1, 2, 3];
      },
    });

  test.each([
    ['given directly', () => fromAsync(pager())],
    ['from a function', () => fromAsync(pager)],
    ['from a second source', () => fromAsync([]).concat(pager)],
    ['from selectMany', () => fromAsync([0]).selectMany(pager)],
    ['from pipe', () => fromAsync([0]).pipe(pager)],
  ])('%s', async (_, make) => {
    expect(await make().toArray()).toEqual([1, 2, 3]);
    expect(await make().unoptimized().toArray()).toEqual([1, 2, 3]);
    expect((await trace(make(), (query) => query.toArray())).result).toEqual([1, 2, 3]);
  });

  test('but select awaits it', async () => {
    expect(await fromAsync([0]).select(pager).toArray()).toEqual([[1]]);
  });
});

describe.each([
  ['a function', (opening) => fromAsync(() => opening)],
  ['a promise', (opening) => fromAsync(opening)],
  ['selectMany', (opening) => fromAsync([0]).selectMany(() => opening)],
  ['a query from a function', (opening) => fromAsync(async () => fromAsync(await opening).select(String))],
])('what %s delivers after an abort is closed', (_, use) => {
  async function deliverLate(source) {
    const [controller, opening] = [new AbortController(), deferred()];
    const run = observe(use(opening.promise).withSignal(controller.signal).toArray());
    await turn();
    controller.abort('stop');
    opening.resolve(source);
    await turn();
    expect(run.error).toBe('stop');
  }

  test('a directory', async () => {
    const directory = await opendir(__dirname);
    await deliverLate(directory);
    await expect(async () => directory.read()).rejects.toMatchObject({ code: 'ERR_DIR_CLOSED' });
  });
});

test.each([[true], [false]])(
  'a source that may be shared is closed late only if its generator does so: %s',
  async (closes) => {
    const source = {
      close: counted(),
      async *[Symbol.asyncIterator]() {
        try {
          yield 1;
        } finally {
          if (closes) source.close();
        }
      },
    };
    const controller = new AbortController();
    observe(
      fromAsync(() => (controller.abort(), source))
        .withSignal(controller.signal)
        .toArray(),
    );
    await turn();
    expect(source.close.calls).toBe(Number(closes));
  },
);

describe('return() before the first next()', () => {
  const syncCursor = (close) => Object.assign([1].values(), { return: () => (close(), { done: true }) });

  test.each([
    ['an async iterator', (close) => ({ next: async () => ({ value: 1 }), return: close })],
    ['a sync iterator', syncCursor],
    ['a Query on an iterator', (close) => from(syncCursor(close)).select(String)],
    ['a Node stream', (close) => new Readable({ read() {}, destroy: (_, done) => (close(), done()) })],
    ['a web stream', (close) => new ReadableStream({ cancel: close })],
    ['readline', (close) => createInterface({ input: new PassThrough() }).on('close', close)],
    ['a database cursor', (close) => ({ next() {}, close, async *[Symbol.asyncIterator]() {} })],
    ['a promised stream', async (close) => new ReadableStream({ cancel: close })],
  ])('closes %s at the head, once', async (_, make) => {
    const close = counted();
    const query = fromAsync(make(close)).select(String).append('last');
    await once(Readable.from(query).destroy(), 'close');
    await read(query).return();
    await turn();
    expect(close.calls).toBe(1);
    await expect(query.toArray()).rejects.toMatchObject({ code: 'SOURCE_CONSUMED' });
  });

  test('opens nothing that can be run again', async () => {
    const [source, open] = [probe([1]), counted(() => [1])];
    for (const given of [source.async, source.sync, open]) await read(fromAsync(given)).return();
    expect([source.counts.opened, open.calls]).toEqual([0, 0]);
  });

  test("leaves alone another run's source, a cache's source and a second source", async () => {
    const [running, cached, second] = [manual(), manual(), manual()];
    const query = fromAsync(running);
    void read(query).next();
    for (const other of [query, fromAsync(cached).memoize(), fromAsync([1]).concat(second)]) await read(other).return();
    await turn();
    expect([running.closed, cached.closed, second.closed]).toEqual([0, 0, 0]);
  });
});

test('a signal before memoize guards the filling, and one after it the reader', async () => {
  const controller = new AbortController();
  const stuck = fromAsync([1])
    .withSignal(controller.signal)
    .memoize()
    .select(() => deferred().promise);
  const runs = [stuck.toArray(), stuck.withSignal(controller.signal).toArray()].map(observe);
  await turn();
  controller.abort('stop');
  await turn();
  expect(runs).toEqual([{ settled: false }, { settled: true, error: 'stop' }]);
});

test('a web stream that was locked can be read once it is unlocked', async () => {
  const stream = Readable.toWeb(Readable.from([1, 2]));
  const [query, reader] = [fromAsync(stream), stream.getReader()];
  await expect(query.toArray()).rejects.toThrow(/locked/);
  await read(query).return();
  reader.releaseLock();
  expect(await query.toArray()).toEqual([1, 2]);
});

test.each([[5], ['text'], [undefined], [null]])('a next() that gives %p is a TypeError', async (result) => {
  const sources = [
    { next: () => result },
    { next: async () => result },
    { [Symbol.asyncIterator]: () => ({ next: async () => result }) },
    { [Symbol.iterator]: () => ({ next: () => result }) },
  ];
  for (const source of sources) {
    for (const query of [fromAsync(source), fromAsync([1]).selectMany(() => ({ ...source }))]) {
      await expect(query.take(3).toArray()).rejects.toThrow(TypeError);
    }
  }
  expect(() =>
    from([1])
      .zip({ next: () => result })
      .toArray(),
  ).toThrow(/^zip: what next\(\) gives must be an object/);
});

test('no select or scan call is skipped', async () => {
  for (const end of [(q) => q.count(), (q) => q.last(), (q) => q.skip(2).first(), (q) => q.reverse().first()]) {
    const [save, add] = [counted(), counted()];
    await end(fromAsync([1, 2, 3]).select(save));
    await end(fromAsync([1, 2, 3]).scan(0, add));
    expect([save.calls, add.calls]).toEqual([3, 3]);
  }
});
