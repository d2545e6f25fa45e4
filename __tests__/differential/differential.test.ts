import fc from 'fast-check';
import { OrderedQuery, Query } from '../../src';
import { trace } from '../../src/trace';
import { fuzzing } from '../support/fuzz';
import { methodsOf } from '../support/probe';
import { anyCase, runModel, runQuery } from './cases';
import { OPERATORS } from './operators';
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
  const missing = methodsOf(Query, OrderedQuery).filter((name) => !(name in OPERATORS || name in TERMINALS));
  expect(missing.sort()).toEqual(['explain', 'isMaterialized', 'toJSON', 'unoptimized']);
});

test('optimized, as written and the array model agree, and the optimizer adds no work', () =>
  check(6000, anyCase, async (given) => {
    const asWritten = await runQuery(given, { asWritten: true });
    expect(asWritten.outcome).toEqual(await runModel(given));
    expect(asWritten.isTidy).toBe(true);
    expectNoMoreWork(await runQuery(given, {}), asWritten);
  }));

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
