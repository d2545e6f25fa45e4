// The direct path against the engine: the same results, errors and explanations, and the same calls in the same order.
import fc from 'fast-check';
import { from, of, Query } from '../../src';
import '../../src/compile';
import * as direct from '../../src/engine/direct';
import { directPath } from '../../src/engine/direct/lengths';
import { PLAN } from '../../src/plan/shared';
import { fuzzing } from '../support/fuzz';
import { numbers, thrownBy } from '../support/probe';

const REACH = directPath.maxLength;
afterEach(() => (directPath.maxLength = REACH));

const weight = (x) => (typeof x === 'number' && x === x ? Math.abs(Math.trunc(x)) % 1000 : 7);

/** Each gives a method's arguments. `p` is a predicate and `f` a selector, `n` a count. */
const STAGES = {
  where: ({ p }) => [p],
  select: ({ f }) => [f],
  skip: ({ n }) => [n],
  take: ({ n }) => [n],
  takeLast: ({ n }) => [n],
};

const optional = (callback) => (given) => (given.salt % 3 ? [given[callback]] : []);
const withDefault = (callback) => (given) =>
  [[], ['none'], [given[callback]], [given[callback], 'none'], [undefined, 'none'], [given[callback], weight]][
    given.salt % 6
  ];
const each = (names, args) => Object.fromEntries(names.split(' ').map((name) => [name, args]));

const TERMINALS = {
  ...each('toArray iterate selectMany', () => []),
  ...each('count any all first last single', optional('p')),
  ...each('sum average min max minBy maxBy forEach', optional('f')),
  ...each('firstOrDefault lastOrDefault singleOrDefault', withDefault('p')),
  ...each('averageOrDefault minOrDefault maxOrDefault minByOrDefault maxByOrDefault', withDefault('f')),
  ...each('elementAt contains', ({ n }) => [n]),
  elementAtOrDefault: ({ n }) => [n, 'none'],
  aggregate: ({ fold, f, salt }) => [[fold], [1, fold], [undefined, fold, f], [1, null]][salt % 4],
};

const count = fc.oneof({ weight: 12, arbitrary: fc.nat(6) }, fc.constantFrom(-1, -0, 1.5, 300, Infinity, NaN, '1'));
const callOf = (...names) => fc.record({ name: fc.constantFrom(...names), n: count, salt: fc.nat(59) });
const odd = fc.constantFrom(null, undefined, NaN, -0, 0.5, Infinity, 'a', 2n, [1]);
const itemsOf = (minLength, maxLength) =>
  fc.oneof(
    fc.array(fc.nat(99), { minLength, maxLength, size: 'max' }),
    fc.array(fc.oneof({ weight: 5, arbitrary: fc.nat(99) }, odd), { minLength, maxLength, size: 'max' }),
  );
const caseOf = (items) =>
  fc.record({
    items,
    callbacks: fc.array(callOf('where', 'select'), { maxLength: 4 }),
    ranges: fc.array(callOf('skip', 'take', 'takeLast'), { maxLength: 3 }),
    terminal: callOf(...Object.keys(TERMINALS)),
  });

function observe({ items, callbacks, ranges, terminal }, elements) {
  directPath.maxLength = elements;
  const calls = [];
  const given = (call, id) => {
    const { salt } = call;
    const logged = (callback) =>
      Object.defineProperty(
        function (...args) {
          calls.push(`${id} ${this} ${args.map(String)}`);
          if (salt === 59 && calls.length > 4) throw new Error('The callback failed.');
          return callback(...args);
        },
        'length',
        { value: salt === 58 ? 2 : callback.length },
      );
    return {
      ...call,
      p: logged((x) => [weight(x) % 2, weight(x) % 5 > 0, weight(x) > 97, weight(x) < 99, false][salt % 5]),
      f: logged((x) => (salt % 2 ? x : (weight(x) * 7) % 100)),
      fold: logged((a, b) => (weight(a) * 3 + weight(b)) % 101),
    };
  };
  let explanation;
  try {
    const query = [...callbacks, ...ranges].reduce(
      (q, call, i) => q[call.name](...STAGES[call.name](given(call, i))),
      from(items),
    );
    const last = given(terminal, 'end');
    if (terminal.name === 'selectMany') {
      const outer = of(1, 2).selectMany(() => query);
      return { result: terminal.salt % 2 ? outer.take(9).toArray() : [...outer.select(last.f)], calls };
    }
    const args = TERMINALS[terminal.name](last);
    explanation = query.explain(...(terminal.name === 'iterate' ? [] : [terminal.name, ...args])).split('Runs in: ');
    const result = terminal.name === 'iterate' ? Array.from(query, (x) => last.f(x)) : query[terminal.name](...args);
    return { result, calls, plan: explanation[0], path: explanation[1] };
  } catch (error) {
    return { error: [error.name, error.code, error.message], calls, path: explanation?.[1] };
  }
}

test('every terminal of the direct path takes part', () => {
  expect(Object.keys(direct).filter((name) => !(name in TERMINALS))).toEqual([]);
});

test.each([
  ['shorter than the reach', itemsOf(0, 9), REACH, 6000],
  ['longer than a small reach', itemsOf(0, 20), 3, 6000],
  ['about as long as the reach', itemsOf(REACH - 2, REACH + 2), REACH, 500],
  ['longer than the reach of a search', itemsOf(REACH * 4 - 2, REACH * 5), REACH, 500],
])('it does what the engine does, on arrays %s', (_, items, elements, runs) => {
  const taken = new Set();
  const agrees = (given) => {
    const { path, ...seen } = observe(given, elements);
    const { path: enginePath, ...expected } = observe(given, 0);
    expect(seen).toStrictEqual(expected);
    expect(enginePath ?? '').not.toContain('direct');
    if (path?.includes('direct')) taken.add(given.terminal.name);
  };
  fc.assert(fc.property(caseOf(items), agrees), fuzzing(runs));
  expect(taken.size).toBeGreaterThan(runs > 500 ? 26 : 12);
});

test('every query that the library makes over an array is on it', () => {
  const rows = from([1, 2]);
  const lookup = rows.toLookup(weight);
  const matches = rows.groupJoin([1], weight, weight).first()[1];
  for (const query of [rows, of(1), rows.groupBy(weight).first(), lookup, lookup.get(1), matches, rows.materialize()]) {
    expect(query.where(Boolean).explain('count')).toMatch(/Runs in: the direct path$/);
  }
});

test('a run that explain puts on it makes no plan, and any other does', () => {
  const plans = jest.spyOn(Query.prototype, PLAN, 'get');
  const late = from(numbers(200_000)).where((n) => n % 3);
  expect([late.takeLast(2).toArray(), plans.mock.calls.length]).toEqual([[199_997, 199_999], 0]);
  expect([late.count(), plans.mock.calls.length]).toEqual([133_333, 1]);
  plans.mockRestore();
  expect(late.takeLast(2).explain('toArray')).toContain('Runs in: the direct path');
  expect(late.explain('count')).not.toContain('direct');
});

test('a query that is frozen deeply, or proxied deeply, runs by either path', () => {
  const freeze = (value) => {
    if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
    Object.values(Object.freeze(value)).forEach(freeze);
    return value;
  };
  const proxy = (value) =>
    typeof value === 'object' && value !== null
      ? new Proxy(value, { get: (target, key, receiver) => proxy(Reflect.get(target, key, receiver)) })
      : value;
  for (const wrap of [proxy, freeze]) {
    const query = wrap(from([3, 1, 2]).where((n) => n > 1));
    expect([query.sum(), [...query], query.order().toArray()]).toEqual([5, [3, 2], [2, 3]]);
  }
});

test('its iterator reads nothing before the first next, and stays ended', () => {
  const items = [1];
  const iterator = from(items).takeLast(1)[Symbol.iterator]();
  items.push(2);
  expect([...iterator, ...iterator]).toEqual([2]);
  const failing = from([null, 'a'])
    .select((text) => text.length)
    [Symbol.iterator]();
  expect([thrownBy(() => failing.next()).name, failing.next().done]).toEqual(['TypeError', true]);
});

test('a loop sees what is added to the array while it runs', () => {
  const queue = [0];
  from(queue).forEach((n) => n < REACH * 2 && queue.push(n + 1));
  expect(queue).toEqual(numbers(REACH * 2 + 1));
});

test('a take sees it too, as far as its count', () => {
  const [queue, seen] = [[1], []];
  for (const n of from(queue).take(3)) seen.push(queue.push(n + 1) - 1);
  expect(seen).toEqual([1, 2, 3]);
});

test('an iterator that a callback closes stays closed', () => {
  const iterator = of(1, 2)
    .select((n) => (iterator.return(), n))
    [Symbol.iterator]();
  expect([...iterator]).toEqual([1]);
});
