import {
  AsyncQuery,
  from,
  fromAsync,
  OrderedAsyncQuery,
  OrderedQuery,
  Query,
  SortedAsyncQuery,
  SortedQuery,
} from '../../src';
import * as more from '../../src/addons/more';
import { methodsOf, numbers, probe, thrownBy } from '../support/probe';
import { MORE_OPERATOR_ROWS, MORE_QUESTION_ROWS, MORE_SOURCE_ROWS } from './more-rows';
import { ALL, ASYNC_ONLY_ROWS, INSPECTING_ROWS, ONE_FACE, OPERATOR_ROWS, SYNC_ONLY_ROWS, TERMINAL_ROWS } from './rows';
import { ASYNC_SERVICE_ROWS, ASYNC_SERVICE_TERMINAL_ROWS, SERVICE_ROWS } from './service-rows';

const SYNC = {
  kind: 'sync',
  start: from,
  operators: { ...OPERATOR_ROWS, ...MORE_OPERATOR_ROWS, ...MORE_SOURCE_ROWS, ...SERVICE_ROWS },
  terminals: { ...TERMINAL_ROWS, ...SYNC_ONLY_ROWS, ...INSPECTING_ROWS, ...MORE_QUESTION_ROWS },
};
const ASYNC = {
  kind: 'async',
  start: fromAsync,
  operators: { ...OPERATOR_ROWS, ...ASYNC_ONLY_ROWS, ...MORE_OPERATOR_ROWS, ...SERVICE_ROWS, ...ASYNC_SERVICE_ROWS },
  terminals: { ...TERMINAL_ROWS, ...INSPECTING_ROWS, ...MORE_QUESTION_ROWS, ...ASYNC_SERVICE_TERMINAL_ROWS },
};
const PATHS = {
  sync: SYNC,
  'sync, as written': { ...SYNC, start: (source) => from(source).unoptimized() },
  async: ASYNC,
  'async, as written': { ...ASYNC, start: (source) => fromAsync(source).unoptimized() },
};

const syncMethods = methodsOf(Query, OrderedQuery, SortedQuery);
const asyncMethods = methodsOf(AsyncQuery, OrderedAsyncQuery, SortedAsyncQuery).filter((name) => name !== 'toJSON');

test('every public method has a row', () => {
  expect(syncMethods.filter((name) => !(name in SYNC.operators || name in SYNC.terminals))).toEqual([]);
  expect(asyncMethods.filter((name) => !(name in ASYNC.operators || name in ASYNC.terminals))).toEqual([]);
});

test('every export of lazinq/more has a row', () => {
  const titles = Object.keys({ ...SYNC.operators, ...SYNC.terminals, ...ASYNC.operators, ...ASYNC.terminals });
  const named = titles.map((title) => title.split(' ')[0]);
  // A fragment adds no stage of its own.
  expect(Object.keys(more).filter((name) => !named.includes(name))).toEqual(['fragment']);
});

test('a method is on both faces, or has a reason not to be', () => {
  const lonely = [...syncMethods, ...asyncMethods].filter(
    (name) => syncMethods.includes(name) !== asyncMethods.includes(name),
  );
  expect(lonely.sort()).toEqual(Object.keys(ONE_FACE).sort());
});

const settled = (run) => new Promise((resolve) => resolve(run())).catch((error) => ({ error }));

/** Puts what an export of lazinq/more has made to work. A row whose export is not for `pipe` says how. */
const callMore = (query, made, { use }) => (use ? use(query, made) : query.pipe(made));

/** Calls a row's method on fresh probes. The callback numbered `failing` throws. */
function setUp({ kind, start }, title, row, { items = numbers(ALL, 1), failing = -1, ...faults } = {}) {
  const [source, second] = [probe(items, faults), probe(numbers(5, 3), { failOnClose: faults.failOnClose })];
  const state = { calls: 0, callbacks: 0, error: new Error('the callback failed') };
  const f = (callback) => {
    const fails = state.callbacks++ === failing;
    return (...args) => {
      state.calls++;
      if (fails) throw state.error;
      return callback(...args);
    };
  };
  const query = (row.before ?? ((q) => q))(start(source[kind]));
  const args = row.args({ f, second: second[kind], query });
  const [name] = title.split(' ');
  const call = (given = args) => (name in more ? callMore(query, more[name](...given), row) : query[name](...given));
  return { source, second, state, call, isTidy: () => source.isTidy() && second.isTidy() };
}

function checkRow(path, title, row, isOperator) {
  const make = (options) => setUp(path, title, row, options);
  const runAll = (made) => (isOperator ? made.toArray() : made);
  const plain = async (made) =>
    JSON.stringify(await runAll(made), (_, v) => (v instanceof Set || v instanceof Map ? [...v] : v));

  if (isOperator) {
    test('is deferred', async () => {
      const { source, second, state, call } = make();
      const query = call();
      query.explain();
      query.explain('count');
      query[Symbol.iterator]?.();
      query[Symbol.asyncIterator]?.();
      await query.take(0).toArray();
      expect([source.counts.opened, second.counts.opened, state.calls]).toEqual([0, 0, 0]);
    });

    test('closes once when a later stage throws, whose error wins over one from closing', async () => {
      const { state, call, isTidy } = make({ failOnClose: true });
      const query = call();
      const outcome = await settled(() =>
        query.forEach(() => {
          throw state.error;
        }),
      );
      expect(outcome.error).toBe(state.error);
      expect(isTidy()).toBe(!row.caches);
    });
  }

  test('runs again on a changed source', async () => {
    const items = numbers(ALL, 1);
    const { call } = make({ items });
    const query = isOperator ? call() : undefined;
    const before = await plain(query ?? call());
    items.splice(0, ALL, 7, 2, 5);
    expect(await plain(query ?? call())).toBe(row.caches ? before : await plain(make({ items }).call()));
  });

  test('pulls no more than it needs, and closes once', async () => {
    const { source, call, isTidy } = make();
    const made = call();
    await (isOperator ? made.first() : made);
    if (row.caches) await made.dispose();
    expect(source.counts.pulled).toBe(row.pulls);
    expect(isTidy()).toBe(true);
  });

  for (let failing = 0; failing < make().state.callbacks; failing++) {
    test(`passes on the error of callback ${failing + 1}, and closes once`, async () => {
      const { state, call, isTidy } = make({ failing, failOnClose: true });
      expect((await settled(() => runAll(call()))).error).toBe(state.error);
      expect(isTidy()).toBe(true);
    });
  }

  if (row.pulls > 0) {
    test("passes on the source's error, and closes only the others", async () => {
      const { source, call, isTidy } = make({ failAt: row.pulls - 1 });
      expect((await settled(() => runAll(call()))).error).toBe(source.error);
      expect(isTidy()).toBe(true);
    });
  }

  if (row.bad.length > 0) {
    test('refuses bad arguments at the call, by name', () => {
      const { source, call } = make();
      for (const args of row.bad) {
        const { name, message } = thrownBy(() => call(args));
        expect(`${name} ${message}`).toMatch(new RegExp(`^(Type|Range)Error ${title.split(' ')[0]}: `));
      }
      expect(source.counts.opened).toBe(0);
    });
  }
}

for (const [name, path] of Object.entries(PATHS)) {
  for (const rows of [path.operators, path.terminals]) {
    for (const [title, row] of Object.entries(rows)) {
      describe(`${title} (${name})`, () => checkRow(path, title, row, rows === path.operators));
    }
  }
}
