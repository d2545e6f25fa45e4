import { fromAsync } from '../../src';
import { manual, manualSelector, observe, turn } from '../support/async';
import { numbers } from '../support/probe';

const id = (x) => x;

describe.each([[{}], [{ ordered: false }], [{ errors: 'inOrder' }]])('selectConcurrent with %j', (options) => {
  test.each([
    ['is left', (reader) => reader.return()],
    ['fails', id],
  ])('aborts each call once when it %s', async (_, leave) => {
    const { calls, select } = manualSelector();
    const query = fromAsync(numbers(1000)).selectConcurrent(select, { concurrency: 1000, ...options });
    const reader = query[Symbol.asyncIterator]();
    observe(reader.next());
    await turn();
    const abort = jest.spyOn(AbortController.prototype, 'abort');
    await leave(reader);
    for (const { reject } of calls.slice(0, 500).reverse()) reject(new Error('stop'));
    await turn();
    const aborted = abort.mock.contexts.slice();
    abort.mockRestore();
    expect(new Set(aborted).size).toBe(aborted.length);
    expect(calls.slice(500).filter(({ signal }) => signal.aborted)).toHaveLength(500);
  });
});

test('disposing of an iterator closes its source', async () => {
  const source = manual();
  const reader = fromAsync(source).select(id)[Symbol.asyncIterator]();
  const first = reader.next();
  await source.give(1);
  await reader[Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]();
  expect([(await first).value, source.closed, (await reader.next()).done]).toEqual([1, 1, true]);
});

test.each([
  ['chunk', { maxWait: 5 }, 'maxWaitMs'],
  ['chunk', { maxWaitMS: '5' }, 'maxWaitMs'],
  ['chunk', { max_wait_ms: 5 }, 'maxWaitMs'],
  ['selectConcurrent', { concurency: 2 }, 'concurrency'],
  ['selectConcurrent', { concurrent: 2 }, 'concurrency'],
  ['selectConcurrent', { concurrency: 2, order: false }, 'ordered'],
  ['selectConcurrent', { concurrency: 2, unordered: true }, 'ordered'],
  ['selectConcurrent', { concurrency: 2, error: 'inOrder' }, 'errors'],
])('%s refuses %j, and suggests %s', (name, options, right) => {
  const call = () => fromAsync([1])[name](name === 'chunk' ? 2 : id, options);
  expect(call).toThrow(TypeError);
  expect(call).toThrow(new RegExp(`^${name}: .*${Object.keys(options).at(-1)}.* Did you mean ${right}\\?$`));
});

test('a wider settings object is taken', async () => {
  const settings = { concurrency: 2, concurrent: 1, order: 'desc', orders: [], onError: id, minWaitMs: 1, retries: 3 };
  expect(await fromAsync([1, 2]).selectConcurrent(id, settings).chunk(2, settings).toArray()).toEqual([[1, 2]]);
});

test('pipe tells a sync generator to be an async one', async () => {
  const query = fromAsync([1, 2]);
  const sync = query.pipe(function* (elements) {
    for (const element of elements) yield element;
  });
  const mended = query.pipe(async function* (elements) {
    for await (const element of elements) yield element;
  });
  await expect(sync.toArray()).rejects.toThrow(/^pipe: .*async function\*.*for await/);
  expect(await mended.toArray()).toEqual([1, 2]);
});
