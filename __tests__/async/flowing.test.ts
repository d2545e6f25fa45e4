import { spawn } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { defineOperator, fromAsync } from '../../src';
import { interleave } from '../../src/addons/more';
import { trace } from '../../src/addons/trace';
import { deferred, manual, observe, turn } from '../support/async';
import { counted, numbers, probe } from '../support/probe';

const id = (x) => x;
const slowly = (items) => async () => (await turn(), await turn(), await turn(), items);

function lines() {
  const input = new PassThrough();
  const closed = counted();
  const source = createInterface({ input }).on('close', closed);
  return { source, input, closed, send: (items) => input.end(items.map((item) => `${item}\n`).join('')) };
}

function stream(setFlowing) {
  const closed = counted();
  const source = new PassThrough({ objectMode: true }).on('close', closed);
  setFlowing(source);
  return { source, closed, send: (items) => (items.forEach((item) => source.write(item)), source.end()) };
}

function subprocess() {
  const source = Object.assign(new EventEmitter(), {
    kill() {},
    async *[Symbol.asyncIterator]() {
      for await (const [line] of on(source, 'line', { close: ['exit'] })) yield line;
    },
  });
  return { source, send: (items) => (items.forEach((item) => source.emit('line', item)), source.emit('exit')) };
}

const CLOSABLE = [
  ['readline', lines],
  ['a stream with a listener', () => stream((source) => source.on('data', id))],
  ['a resumed stream', () => stream((source) => source.resume())],
];

const GIVEN = [
  id,
  (source) => Promise.resolve(source),
  (source) => turn().then(() => source),
  (source) => Promise.resolve(fromAsync([]).concat(source)),
  (source) => fromAsync(source).select(id).memoize(),
];

const OPERATORS = {
  concat: (a, b) => a.concat(b),
  union: (a, b) => a.union(b),
  intersect: (a, b) => a.intersect(b),
  except: (a, b) => a.except(b),
  whereIn: (a, b) => a.whereIn(b, id),
  whereNotIn: (a, b) => a.whereNotIn(b, id),
  ...Object.fromEntries(
    ['join', 'leftJoin', 'rightJoin', 'fullJoin', 'asOfJoin'].map((name) => [name, (a, b) => a[name](b, id, id)]),
  ),
  groupJoin: (a, b) => a.groupJoin(b, id, id, (key, matches) => [key, matches.count()]),
  zip: (a, b) => a.zip(b),
  zipLongest: (a, b) => a.zipLongest(b),
  mergeSorted: (a, b) => a.mergeSorted([b]),
  merge: (a, b) => a.merge(b).order().whereNotIn(slowly([])),
  interleave: (a, b) => a.pipe(interleave(b)),
  'a function in pipe': (a, b) => a.pipe((elements) => fromAsync(b).concat(elements)).whereNotIn([]),
  selectMany: (a, b) => fromAsync([0]).selectMany(() => a.concat(b)),
};

describe.each([...CLOSABLE, ['a subprocess', subprocess]])('%s loses nothing', (_, make) => {
  const [fast, slow] = [
    ['a', 'b', 'c'],
    ['b', 'd'],
  ];

  test.each(Object.entries(OPERATORS))('on either side of %s', async (_, operator) => {
    for (const swap of [false, true]) {
      const build = (a, b) => (swap ? operator(fromAsync(b), a) : operator(fromAsync(a), b));
      const expected = await build(fast, slow).toArray();
      for (const give of GIVEN) {
        for (const finish of [
          (query) => query.toArray(),
          (query) => Readable.from(query.unoptimized()).toArray(),
          async (query) => (await trace(query, (traced) => traced.toArray())).result,
        ]) {
          const { source, send } = make();
          const run = finish(build(give(source), slowly(slow)));
          await turn();
          send(fast);
          expect(await run).toEqual(expected);
        }
      }
    }
  });

  test('from the very call of the terminal', async () => {
    for (const give of [id, (source) => Promise.resolve(source)]) {
      const { source, send } = make();
      const query = fromAsync(slowly(fast));
      const second = fromAsync(give(source));
      await turn();
      const run = query.sequenceEqual(second);
      send(fast);
      expect(await run).toBe(true);
    }
  });
});

const UNSHARED = CLOSABLE.filter(([title]) => title !== 'a stream with a listener');

describe.each(UNSHARED)('%s that was opened early is closed once', (_, make) => {
  test.each([
    ['on an early exit', (query) => query.first()],
    ['on an error', (query) => query.forEach(() => Promise.reject(new Error('stop')))],
    ['on an abort', (query) => query.withSignal(AbortSignal.timeout(1)).toArray()],
    [
      'on return()',
      async (query) => {
        for await (const element of query) return element;
      },
    ],
    ['when it is left in its turn', (query, send) => (send(['a', 'b']), query.take(2).toArray())],
    ['when it is read to its end', (query, send) => (send(['a']), query.toArray())],
  ])('%s', async (_, use) => {
    for (const give of [id, (source) => Promise.resolve(source)]) {
      const { source, closed, send } = make();
      await use(fromAsync(slowly([1])).concat(give(source)), send).catch(id);
      await turn();
      expect(closed.calls).toBe(1);
    }
  });

  test('by its cache, and not by a reader', async () => {
    const [kept, disposed] = [make(), make()];
    const caches = [kept, disposed].map(({ source }) => fromAsync(source).memoize());
    await fromAsync([1])
      .concat(...caches)
      .first();
    kept.send(['a']);
    await turn();
    expect([await caches[0].toArray(), disposed.closed.calls]).toEqual([['a'], 0]);
    await caches[1].dispose();
    await turn();
    expect([kept.closed.calls, disposed.closed.calls]).toEqual([1, 1]);
  });
});

test('the output of a child process that exits before its turn is kept', async () => {
  const child = spawn(process.execPath, ['--print', '6 * 7']);
  const exited = async () => (await once(child, 'exit'), await turn(), []);
  expect(Number(await fromAsync(child.stdout).whereNotIn(exited).toDelimitedString(''))).toBe(42);
});

test('a source that an operator asks for, and reads later, is kept', async () => {
  const { source, send } = lines();
  const followed = defineOperator({
    name: 'followed',
    start(run) {
      const rest = run.read(source);
      return { accept: id, end: () => rest };
    },
  });
  const run = fromAsync(slowly(['a']))
    .pipe(followed)
    .toArray();
  await turn();
  send(['b']);
  expect(await run).toEqual(['a', 'b']);
});

test('a waiting readline is paused, and then gives every line', async () => {
  const [keys, total] = [deferred(), 50_000];
  let made = 0;
  const input = Readable.from(numbers(total / 100).map(() => 'line\n'.repeat(100))).on('data', () => (made += 100));
  const run = fromAsync(createInterface({ input })).whereNotIn(keys.promise).count();
  for (let i = 0; i < 20; i++) await turn();
  expect(made).toBeLessThan(2_000);
  keys.resolve([]);
  expect(await run).toBe(total);
});

test('a waiting readline gives its lines, and then its error', async () => {
  const [{ source, input }, error, seen] = [lines(), new Error('broken'), []];
  const run = fromAsync(slowly([]))
    .concat(source)
    .forEach((line) => seen.push(line));
  input.write('a\n');
  await turn();
  input.destroy(error);
  await expect(run).rejects.toBe(error);
  expect(seen).toEqual(['a']);
});

test('a second run cannot take what the first is keeping', async () => {
  const { source, send } = lines();
  const first = fromAsync(slowly([])).concat(source).toArray();
  await expect(fromAsync(source).toArray()).rejects.toMatchObject({ code: 'SOURCE_CONSUMED' });
  send(['a']);
  expect(await first).toEqual(['a']);
});

test('a source that loses nothing by waiting is left alone', async () => {
  const [read, open, iterable, iterator] = [counted(), counted(() => []), probe([1]), manual()];
  const [node, web, late] = [new Readable({ read }), new ReadableStream(), deferred()];
  await fromAsync(slowly([1]))
    .concat(open, iterable.async, iterator, node, web, late.promise)
    .first();
  const { source, closed } = lines();
  late.resolve(source);
  await turn();
  const touches = [read.calls, open.calls, iterable.counts.opened, iterator.asked, iterator.closed, closed.calls];
  expect([...touches, node.listenerCount('resume')]).toEqual([0, 0, 0, 0, 0, 0, 0]);
  expect([node.destroyed, web.locked]).toEqual([false, false]);
});

test('a branch that is shared many times is looked at once', async () => {
  let query = fromAsync([1]);
  for (let i = 0; i < 60; i++) query = query.concat(query);
  const run = observe(query.first());
  await turn();
  expect(run.value).toBe(1);
});

test('a piped stream that the run never gets to is left to its other reader', async () => {
  const [source, copy] = [new PassThrough(), new PassThrough()];
  source.pipe(copy);
  expect(await fromAsync([1]).concat(source).first()).toBe(1);
  source.write('a');
  await turn();
  source.end('b');
  expect(await fromAsync(copy).toDelimitedString('')).toBe('ab');
});
