// Models of how database drivers behave. runtimes/postgres.test.ts has the real ones.
import { getEventListeners } from 'node:events';
import { runInNewContext } from 'node:vm';
import { BehaviorSubject, of as observableOf, Subscriber } from 'rxjs';
import { from, fromAsync } from '../../src';
import { timeout } from '../../src/addons/more';
import { deferred, manual, observe, turn } from '../support/async';

describe('a thenable with a then of its own', () => {
  class LazyQuery extends Promise<number[]> {
    started = 0;
    then(onRows) {
      this.started++;
      return Promise.resolve([1, 2]).then(onRows);
    }
  }
  const withOwnThen = () => ({ [Symbol.toStringTag]: 'Promise', started: 0, then: LazyQuery.prototype.then });

  test.each([() => new LazyQuery(() => {}), withOwnThen])('starts only when a run reaches it (%#)', async (make) => {
    const rows = make();
    const query = fromAsync([0]).concat(rows).concat(fromAsync(rows).take(0));
    await fromAsync(rows)[Symbol.asyncIterator]().return();
    expect([await query.first(), query.explain().includes('concat'), rows.started]).toEqual([0, true, 0]);
    expect([await query.toArray(), rows.started]).toEqual([[0, 1, 2], 1]);
  });

  test('is not what a promise from another realm has, whose failure is kept for the run', async () => {
    const query = fromAsync(runInNewContext("Promise.reject(new Error('early'))"));
    await turn();
    await expect(query.toArray()).rejects.toThrow('early');
  });
});

const LEAVING = {
  selectConcurrent: (query) => query.selectConcurrent(turn, { concurrency: 4 }).first(),
  merge: (query) => query.merge(turn().then(() => [0])).elementAt(1),
  chunk: (query) => query.chunk(9, { maxWaitMs: 1 }).first(),
  timeout: (query) => query.pipe(timeout(5)).count(),
  withSignal: (query) => query.withSignal(AbortSignal.timeout(5)).count(),
};

describe.each(Object.entries(LEAVING))('a run that %s leaves during a next()', (_, leave) => {
  test('tells a source again that has ignored its return()', async () => {
    const slow = deferred();
    let [asked, isWaiting, isOpen] = [0, false, true];
    const cursor = {
      [Symbol.asyncIterator]: () => cursor,
      async next() {
        isWaiting = true;
        if (asked++ > 0) await slow.promise;
        isWaiting = false;
        return { value: 1, done: false };
      },
      return: () => ({ done: (isOpen &&= isWaiting) || true }),
    };
    await leave(fromAsync(cursor)).catch(String);
    await turn();
    expect(isOpen).toBe(true);
    slow.resolve();
    await turn();
    expect([isOpen, asked]).toEqual([false, 2]);
  });

  test('closes a change stream whose generator is stuck in a wait', async () => {
    const closing = deferred();
    let [asked, hasEnded] = [0, false];
    const stream = {
      next: () => (asked++ === 0 ? 1 : closing.promise),
      close: async () => closing.reject(new Error('ChangeStream is closed')),
      async *[Symbol.asyncIterator]() {
        try {
          for (;;) yield await stream.next();
        } finally {
          hasEnded = true;
        }
      },
    };
    await leave(fromAsync(stream)).catch(String);
    await turn();
    expect([hasEnded, asked]).toEqual([true, 2]);
  });
});

test('an observable, a subject and an observer are refused untouched', async () => {
  const subject = new BehaviorSubject(5);
  const heard = [];
  subject.subscribe((value) => heard.push(value));
  const observer = Subscriber.create((value) => heard.push(value));
  for (const source of [subject, observer, observableOf(1)]) {
    expect(() => from(source)).toThrow(/^from: .* It is an observable/);
    expect(() =>
      from([1])
        .selectMany(() => source)
        .first(),
    ).toThrow('It is an observable');
    expect(() => fromAsync(source)).toThrow(/^fromAsync: .* It is an observable/);
    await expect(fromAsync(() => source).toArray()).rejects.toThrow('It is an observable');
    await expect(fromAsync(Promise.resolve(source)).toArray()).rejects.toThrow('It is an observable');
  }
  expect([heard, subject.value]).toEqual([[5], 5]);
});

test('a timed chunk gives what came before a failure, and then the error', async () => {
  async function* failing() {
    yield* [1, 2, 3];
    throw new Error('lost');
  }
  const written = [];
  const run = fromAsync(failing)
    .chunk(100, { maxWaitMs: 1000 })
    .forEach((batch) => written.push(batch));
  await expect(run).rejects.toThrow('lost');
  expect(written).toEqual([[1, 2, 3]]);
});

test('runs that share a signal share one listener, which the last of them removes', async () => {
  const controller = new AbortController();
  const listeners = () => getEventListeners(controller.signal, 'abort').length;
  const start = (source) => observe(fromAsync(source).withSignal(controller.signal).count());
  const sources = Array.from({ length: 20 }, manual);
  sources.forEach(start);
  await turn();
  expect(listeners()).toBe(1);
  for (const source of sources) await source.end();
  expect(listeners()).toBe(0);

  const runs = Array.from({ length: 20 }, manual).map(start);
  controller.abort();
  await turn();
  expect([runs.filter(({ error }) => error === controller.signal.reason).length, listeners()]).toEqual([20, 0]);
});
