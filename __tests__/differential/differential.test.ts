import fc from 'fast-check';
import { AsyncQuery, of, OrderedQuery, Query, SortedQuery } from '../../src';
import { profile, trace } from '../../src/addons/trace';
import { turn } from '../support/async';
import { fuzzing } from '../support/fuzz';
import { methodsOf } from '../support/probe';
import { anyCase, longCase, runModel, runQuery } from './cases';
import { ASYNC_OPERATORS, OPERATORS } from './operators';
import { TERMINALS } from './terminals';

function expectNoMoreWork(run, asWritten) {
  expect(run.outcome).toEqual(asWritten.outcome);
  expect(run.taps).toEqual(asWritten.taps);
  expect([...run.calls].filter(([call, times]) => times > (asWritten.calls.get(call) ?? 0))).toEqual([]);
  expect(run.pulled).toBeLessThanOrEqual(asWritten.pulled);
  expect(run.isTidy).toBe(true);
}

const check = (runs, ...property) => fc.assert(fc.asyncProperty(...property), fuzzing(runs));

test('every operator and terminal takes part', () => {
  const missing = [...new Set(methodsOf(Query, OrderedQuery, SortedQuery))].filter(
    (name) => !(name in OPERATORS || name in TERMINALS),
  );
  expect(missing.sort()).toEqual(['explain', 'isMaterialized', 'toJSON', 'unoptimized']);
});

test('every async operator takes part', () => {
  const own = methodsOf(AsyncQuery).filter((name) => !(name in Query.prototype));
  expect(own.filter((name) => !(name in ASYNC_OPERATORS))).toEqual([]);
});

async function agreesWithModel(given) {
  const asWritten = await runQuery(given, { asWritten: true });
  expect(asWritten.outcome).toEqual(await runModel(given));
  expect(asWritten.isTidy).toBe(true);
  expectNoMoreWork(await runQuery(given, {}), asWritten);
}

test('optimized, as written and the array model agree, and the optimizer adds no work', () =>
  check(6000, anyCase, agreesWithModel));

test('they agree on long inputs too', () => check(300, longCase, agreesWithModel));

test('a tap that throws does so at the same element, and every source is closed', () =>
  check(1500, anyCase, fc.integer({ min: 1, max: 4 }), fc.nat(5), async ({ chain, terminal }, failingTap, at) => {
    const given = {
      terminal,
      chain: { ...chain, stages: chain.stages.toSpliced(at, 0, { ...terminal, name: 'tap' }) },
    };
    const asWritten = await runQuery(given, { asWritten: true, failingTap });
    expect(asWritten.isTidy).toBe(true);
    expectNoMoreWork(await runQuery(given, { failingTap }), asWritten);
    expectNoMoreWork(await runQuery(given, { failingTap, isAsync: true }), asWritten);
  }));

test('async agrees with sync, in its calls, pulls and closes too', () =>
  check(1500, anyCase, async (given) => {
    const asWritten = await runQuery(given, { asWritten: true });
    expect(await runQuery(given, { asWritten: true, isAsync: true })).toEqual(asWritten);
    expectNoMoreWork(await runQuery(given, { isAsync: true }), asWritten);
  }));

test('the operators that are async only agree with the array model, and close every source', () =>
  check(
    1000,
    anyCase,
    fc.constantFrom(...Object.keys(ASYNC_OPERATORS)),
    fc.nat(5),
    async ({ chain, terminal }, name, at) => {
      const given = { terminal, chain: { ...chain, stages: chain.stages.toSpliced(at, 0, { ...terminal, name }) } };
      const outcome = await runModel(given);
      for (const asWritten of [true, false]) {
        // A source that was left in mid-read is told to close, and not waited for.
        const through = (query, run) => Promise.resolve(run(query)).finally(turn);
        const run = await runQuery(given, { isAsync: true, asWritten, through });
        expect([run.outcome, run.isTidy]).toEqual([outcome, true]);
      }
    },
  ));

test('a traced run does what an untraced one does', () =>
  check(1000, anyCase, fc.boolean(), fc.boolean(), async (given, isAsync, asWritten) => {
    const through = async (query, run) => {
      const { status, result, error } = await trace(query, run, { limit: 1e6 });
      if (status === 'failed') throw error;
      return result;
    };
    expect(await runQuery(given, { isAsync, asWritten, through })).toEqual(
      await runQuery(given, { isAsync, asWritten }),
    );
  }));

test('a profiled run does what an unprofiled one does', () =>
  check(1000, anyCase, fc.boolean(), fc.boolean(), async (given, isAsync, asWritten) => {
    const through = async (query, run) => (await profile(query, run)).result;
    expect(await runQuery(given, { isAsync, asWritten, through })).toEqual(
      await runQuery(given, { isAsync, asWritten }),
    );
  }));

test('so does a query that a profiled callback runs', () =>
  check(500, anyCase, fc.boolean(), fc.boolean(), async (given, isAsync, asWritten) => {
    const through = (query, run) => profile(of(0), (outer) => outer.select(() => [run(query)]).toArray()).result[0][0];
    expect(await runQuery(given, { isAsync, asWritten, through })).toEqual(
      await runQuery(given, { isAsync, asWritten }),
    );
  }));

test('the operators that are async only give the same under a profile', () =>
  check(300, anyCase, fc.constantFrom(...Object.keys(ASYNC_OPERATORS)), async ({ chain, terminal }, name) => {
    const given = { terminal, chain: { ...chain, stages: [...chain.stages, { ...terminal, name }] } };
    const through = async (query, run) => (await profile(query, run).finally(turn)).result;
    const run = await runQuery(given, { isAsync: true, through });
    expect([run.outcome, run.isTidy]).toEqual([await runModel(given), true]);
  }));
