import fc from 'fast-check';
import { from, fromAsync, range, RingBuffer } from '../../src';
import { probe } from '../support/probe';
import { digest, spelled, times } from './model';
import { ASYNC_OPERATORS, OPERATORS, OPTIMIZED } from './operators';
import { OPTIMIZED_TERMINALS, TERMINALS } from './terminals';

function ringOf(items) {
  const ring = new RingBuffer(items.length || 1);
  for (const item of items.length > 0 ? ['overwritten', ...items] : []) ring.push(item);
  return ring;
}

/** Each kind of source, made from plain items. `track` gives an iterable whose use is counted. */
const SOURCES = {
  array: (items) => items,
  'typed array': (items) => Int16Array.from(items, digest),
  'array-like': (items) => ({ ...items, length: items.length }),
  range: (items) => range(3, items.length, 2),
  ring: ringOf,
  set: (items) => new Set(items),
  string: (items) => items.map((item) => ['a', 'b', '😀'][digest(item) % 3]).join(''),
  sized: (items, track) => ({ ...track(items), size: items.length }),
  iterable: (items, track) => track(items),
  function: (items, track) => () => track(items),
  'one-shot': (items, track) => {
    const iterable = track(items);
    return (function* () {
      yield* iterable;
    })();
  },
};

const STAGES = { ...OPERATORS, ...ASYNC_OPERATORS };

const RANKS = [
  (n) => n % 3,
  (n) => [n % 2],
  (n) => [null, 1, 'a', undefined, 0.5][n % 5],
  (n) => (n % 7) - 2.5,
  (n) => `key ${n % 7}`,
  (n) => [`${n % 2}`, [n % 3]],
];

/** The fields of equal records come in either order. */
const KEYS = [
  ...RANKS,
  (n) => ['a', n % 3],
  (n) => (n > 4 ? { parity: n % 2, name: 'a' } : { name: 'a', parity: n % 2 }),
  (n) => ({ parity: n % 2, more: [n % 3] }),
];

const element = fc.oneof({ weight: 6, arbitrary: fc.nat(9) }, fc.constantFrom(undefined, null, NaN, '', '1', false));
const count = fc.oneof({ weight: 8, arbitrary: fc.nat(5) }, fc.constantFrom(-1, 1.5, 12, Infinity));
const position = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -6, max: 6 }) },
  fc.constantFrom(-0.5, 2.5, Infinity, -Infinity),
);

function chainOf(maxLength, second, items = fc.array(element, { maxLength: 10, size: 'max' })) {
  return fc.record({
    kind: fc.oneof(fc.constant('array'), fc.constantFrom(...Object.keys(SOURCES))),
    items,
    stages: fc.array(callOf(OPERATORS, OPTIMIZED, second), { maxLength, size: 'max' }),
  });
}

function callOf(table, favoured, second) {
  return fc.record({
    name: fc.oneof(fc.constantFrom(...favoured), fc.constantFrom(...Object.keys(table))),
    n: count,
    position,
    m: fc.option(position, { nil: undefined }),
    size: fc.integer({ min: 1, max: 4 }),
    salt: fc.nat(17),
    second,
  });
}

const leaf = fc.constant({ kind: 'array', items: [1, 2, 2], stages: [] });
const secondChain = chainOf(2, leaf);

export const anyCase = fc.record({
  chain: chainOf(5, secondChain),
  terminal: callOf(TERMINALS, OPTIMIZED_TERMINALS, secondChain),
});

/** Long enough for the radix sort, for a heap that gives way to it, and for a run to change loops. */
export const longCase = fc.record({
  chain: chainOf(
    3,
    secondChain,
    fc.array(fc.oneof(element, fc.nat(500)), { minLength: 70, maxLength: 260, size: 'max' }),
  ),
  terminal: callOf(TERMINALS, ['toArray', 'iteration', ...OPTIMIZED_TERMINALS], secondChain),
});

/** Pure callbacks, of both arities, that differ with `salt`. */
function callbacksFor({ salt }, track) {
  const usesIndex = salt % 4 === 0;
  return {
    p: usesIndex ? (x, i) => (digest(x) + i) % 3 > 0 : (x) => (digest(x) + salt) % 3 > 0,
    f: usesIndex ? (x, i) => digest(x) + i : (x) => (digest(x) * 3 + salt) % 10,
    key: (x) => KEYS[salt % KEYS.length](digest(x)),
    rank: (x) => RANKS[salt % RANKS.length](digest(x)),
    key2: (x) => digest(x) % 2,
    many: (x) => (salt % 2 ? track : (items) => items)(times(digest(x) % 3, (i) => i + salt)),
    fold: (a, b) => (digest(a) * 2 + digest(b)) % 11,
    see: (x) => x,
  };
}

function modelOf({ kind, items, stages }) {
  const source = SOURCES[kind](items, (tracked) => ({ [Symbol.iterator]: () => tracked.values() }));
  const start = Array.from(typeof source === 'function' ? source() : source);
  return stages.reduce((array, stage) => modelled(STAGES, array, stage), start);
}

function modelled(table, array, call) {
  return table[call.name][1](array, { ...call, ...callbacksFor(call, (items) => items), b: modelOf(call.second) });
}

async function outcomeOf(run) {
  try {
    return { result: await run() };
  } catch (error) {
    if (error.code === undefined) throw error;
    return { error: error.code };
  }
}

export function runModel({ chain, terminal }) {
  return outcomeOf(() => modelled(TERMINALS, modelOf(chain), terminal));
}

/**
 * Runs a case on one face, and reports its outcome with all that its sources and callbacks saw.
 * With `failingTap`, the taps throw when they have seen that many elements between them.
 * With `remote`, each source is what that makes of its elements.
 */
export async function runQuery(
  { chain, terminal },
  { isAsync = false, asWritten = false, failingTap = 0, remote = undefined, through = (q, run) => run(q) },
) {
  const start = isAsync ? fromAsync : from;
  const [probes, memos, taps] = [[], [], []];
  const calls = new Map();
  const track = (items) => probes[probes.push(probe(items)) - 1].sync;

  const logged = (id, name, callback, promises) => {
    const logging = (...args) => {
      const call = `${id} ${name} ${spelled(args)}`;
      calls.set(call, (calls.get(call) ?? 0) + 1);
      if (name === 'see' && taps.push(call) === failingTap) throw Object.assign(new Error(call), { code: call });
      return promises ? Promise.resolve(callback(...args)) : callback(...args);
    };
    return Object.defineProperty(logging, 'length', { value: callback.length });
  };
  const apply = (table, query, call, id) => {
    const callbacks = Object.entries(callbacksFor(call, track));
    return table[call.name][0](query, {
      ...call,
      ...Object.fromEntries(callbacks.map(([name, f]) => [name, logged(id, name, f, isAsync && call.salt > 8)])),
      b: build(call.second, `${id}/`),
      start,
      toDispose: (memo) => memos[memos.push(memo) - 1],
    });
  };
  function build({ kind, items, stages }, id) {
    const isStream = isAsync && kind === 'iterable';
    const source = remote
      ? remote(modelOf({ kind, items, stages: [] }))
      : start(isStream ? (track(items), probes.at(-1).async) : SOURCES[kind](items, track));
    const first = asWritten && id === '' ? source.unoptimized() : source;
    return stages.reduce((query, stage, i) => apply(STAGES, query, stage, id + i), first);
  }

  const query = build(chain, '');
  const outcome = await outcomeOf(() => through(query, (q) => apply(TERMINALS, q, terminal, 'end')));
  for (const memo of memos) await memo.dispose();
  const sum = (count) => probes.reduce((total, { counts }) => total + counts[count], 0);
  return {
    outcome,
    calls,
    taps,
    pulled: sum('pulled'),
    closed: sum('closed'),
    isTidy: probes.every((p) => p.isTidy()),
  };
}
