import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import Denque from 'denque';
import SparseSet from 'mnemonist/sparse-set';
import { empty, from, fromAsync, generate, of, random, randomDouble, range, repeat, sequence } from '../../../src';
import { counted, endless, numbers, probe, seeded, thrownBy } from '../../support/probe';

const same = (x) => x;

const argumentsOf = function () {
  // eslint-disable-next-line prefer-rest-params
  return arguments;
};
const iterating = (items) => ({ [Symbol.iterator]: () => items.values() });

class OddsOnly extends Array {
  *[Symbol.iterator]() {
    for (let i = 0; i < this.length; i++) if (this[i] % 2) yield this[i];
  }
}

describe('each kind of source has its capability', () => {
  test.each([
    ['an array', [1, 2, 3], [1, 2, 3], 'indexed'],
    ['a frozen array', Object.freeze([1, 2, 3]), [1, 2, 3], 'indexed'],
    ['a sparse array', Object.assign(new Array(3), { 1: 2 }), [undefined, 2, undefined], 'indexed'],
    ['a proxy', new Proxy([1, 2, 3], {}), [1, 2, 3], 'indexed'],
    ["another realm's array", runInNewContext('[1, 2, 3]'), [1, 2, 3], 'indexed'],
    ['a plain subclass', class extends Array {}.of(1, 2, 3), [1, 2, 3], 'indexed'],
    ['a Buffer', Buffer.from([1, 2, 3]), [1, 2, 3], 'indexed'],
    ['a BigInt64Array', BigInt64Array.of(1n, 2n, 3n), [1n, 2n, 3n], 'indexed'],
    ['arguments', argumentsOf(1, 2, 3), [1, 2, 3], 'indexed'],
    ['an array-like', { 0: 1, 1: 2, 2: 3, length: 3 }, [1, 2, 3], 'indexed'],
    ['an iterable with at', { ...iterating([1, 2, 3]), length: 3, at: (i) => i + 1 }, [1, 2, 3], 'indexed'],
    ['a query', range(1, 3).select((n) => n), [1, 2, 3], 'indexed'],
    ['a Set', new Set([1, 2, 3]), [1, 2, 3], 'counted'],
    [
      'a Map',
      new Map([
        [0, 'a'],
        [1, 'b'],
      ]),
      [
        [0, 'a'],
        [1, 'b'],
      ],
      'counted',
    ],
    ['a linked list with a length', { ...iterating([1, 2, 3]), length: 3 }, [1, 2, 3], 'counted'],
    ['an iterable whose size is a method', { ...iterating([1, 2, 3]), size: () => 3 }, [1, 2, 3], 'neither'],
    ['a subclass with its own iterator', OddsOnly.of(1, 2, 3, 4), [1, 3], 'neither'],
    ['a string', 'a😀', ['a', '😀'], 'neither'],
    ['a boxed string', Object('a😀'), ['a', '😀'], 'neither'],
    ['a function', () => [1, 2, 3].values(), [1, 2, 3], 'neither'],
  ])('%s', (_, source, elements, capability) => {
    const f = counted();
    const query = from(source);
    expect(query.toArray()).toStrictEqual(elements);
    expect(query.toArray()).not.toBe(source);
    expect([...query.where(() => true)]).toStrictEqual(elements);
    expect(query.reverse().toArray()).toStrictEqual(elements.toReversed());
    expect(query.toDelimitedString('-')).toBe(elements.join('-'));
    expect(query.tryGetCount()).toBe(capability === 'neither' ? undefined : elements.length);
    expect(query.select(f).last()).toEqual(elements.at(-1));
    expect(f.calls).toBe(capability === 'indexed' ? 1 : elements.length);
  });
});

test.each([
  [null, 'of()'],
  [5, 'range()'],
  [{ a: 1 }, 'Object.entries'],
  [{ length: 2, width: 3 }, 'Object.entries'],
  [{ length: 0, width: 3 }, 'Object.entries'],
  [Promise.resolve([]), 'await'],
  [probe([]).async, 'fromAsync'],
  [async () => [], 'fromAsync'],
])('from(%p) names the mend: %s', (source, mend) => {
  expect(thrownBy(() => from(source))).toMatchObject({ name: 'TypeError', message: expect.stringContaining(mend) });
});

test('building reads no length', () => {
  const length = jest.fn(() => 3);
  const source = Object.defineProperty(iterating([1, 2, 3]), 'length', { get: length });
  const query = from(source)
    .skip(1)
    .takeLast(1)
    .concat(source)
    .orderBy((n) => n);
  expect(length).not.toHaveBeenCalled();
  expect(query.count()).toBe(4);
});

describe.each([
  [
    'a generator',
    () =>
      (function* () {
        yield* [1, 2];
      })(),
  ],
  [
    'map.values()',
    () =>
      new Map([
        ['a', 1],
        ['b', 2],
      ]).values(),
  ],
  ['a bare next', (iterator = [1, 2].values()) => ({ next: () => iterator.next() })],
])('%s is one-shot', (_, make) => {
  test.each([
    ['from', (source) => from(source)],
    ['concat', (source) => empty().concat(source)],
    ['zip', (source) => of(1, 2).zip(source)],
    ['join', (source) => of(1, 2).join(source, Number, Number)],
    ['a function that returns the same one', (source) => from(() => source)],
  ])('in %s', (_, use) => {
    const query = use(make());
    expect(query.toArray()).toHaveLength(2);
    expect(thrownBy(() => query.toArray())).toMatchObject({
      code: 'SOURCE_CONSUMED',
      message: expect.stringMatching(/memoize\(\).*from\(\(\) => \.\.\.\)/),
    });
  });
});

test('an iterable that hands out one generator is one-shot too', () => {
  const generator = endless();
  const query = from({ [Symbol.iterator]: () => generator });
  expect([query.first(), thrownBy(() => query.first()).code]).toEqual([0, 'SOURCE_CONSUMED']);
});

describe('a source that changes in mid-run', () => {
  const changes = {
    shrinks: (items) => (items.length = 2),
    grows: (items) => items.length < 12 && items.push(9),
    empties: (items) => (items.length = 0),
  };
  const stages = [
    (q) => q,
    (q) => q.skip(1),
    (q) => q.reverse(),
    (q) => q.takeLast(4),
    (q) => q.where(Boolean).reverse(),
    (q) => q.concat(q).skip(1),
    (q) => q.zip(q, (x) => x).skip(1),
    (q) =>
      q
        .chunk(2)
        .skip(1)
        .selectMany((x) => x),
  ];
  test.each(Object.entries(changes))('gives no element that it never held when it %s', (_, change) => {
    for (const stage of stages) {
      for (const run of [(q) => q.toArray(), (q) => [...q]]) {
        const items = numbers(6, 1);
        const seen = run(stage(from(items)).tap(() => change(items)));
        expect(seen.length).toBeGreaterThan(0);
        expect(seen.filter((element) => !(element >= 1 && element <= 9))).toEqual([]);
      }
    }
  });
});

test('a callback may run the same query again', () => {
  let depth = 0;
  const query = from([3, 1, 2])
    .orderBy((n) => n)
    .take(2)
    .select((n) => (depth++ === 0 ? n + query.sum() : n));
  expect(query.toArray()).toEqual([4, 2]);
});

test('an iterator stays ended after a throw, and after return', () => {
  const failing = from([1, 2])
    .select((n) => BigInt(n / 2))
    [Symbol.iterator]();
  expect(() => failing.next()).toThrow('0.5');
  expect(failing.next().done).toBe(true);
  const source = probe(endless());
  const left = from(source.sync).skip(1)[Symbol.iterator]();
  expect([left.next().value, left.return().done, left.return().done, left.next().done]).toEqual([1, true, true, true]);
  expect(source.counts.closed).toBe(1);
});

test('an error from closing reaches the caller when nothing else went wrong', () => {
  for (const run of [
    (q) => q.first(),
    (q) => [...q.take(1)],
    (q) => of(1).zip(q).toArray(),
    (q) => q.pipe((e) => e).first(),
  ]) {
    expect(() => run(from(probe([1, 2], { failOnClose: true }).sync))).toThrow('closing failed');
  }
});

test('pipe closes an input that the operator opened and left', () => {
  const source = probe([1, 2]);
  expect(
    from(source.sync)
      .pipe((elements) => [elements[Symbol.iterator]().next().value])
      .toArray(),
  ).toEqual([1]);
  expect(source.counts.closed).toBe(1);
});

test("an error from closing such an input reaches the caller, unless pipe's operator threw its own", () => {
  const after = (finish) =>
    from(probe([1, 2], { failOnClose: true }).sync).pipe((elements) => finish(elements[Symbol.iterator]().next()));
  const fail = () => {
    throw new Error('the operator failed');
  };
  expect(() => after(() => []).toArray()).toThrow('closing failed');
  expect(() => after(fail).toArray()).toThrow('the operator failed');
});

test('a chunk that the source has lost in mid-run is not given as an empty one', () => {
  const items = numbers(6);
  const chunks = from(items)
    .chunk(2)
    .skip(1)
    .tap(() => (items.length = 4));
  expect(chunks.toArray()).toEqual([[2, 3]]);
});

test('computed sources', () => {
  expect(range(1, 3, -2).toArray()).toEqual([1, -1, -3]);
  expect(sequence(0, 1, 0.25).toArray()).toEqual([0, 0.25, 0.5, 0.75, 1]);
  expect([sequence(1, 6, 2).toArray(), sequence(2, 2).toArray(), sequence(1, Infinity).elementAt(9)]).toEqual([
    [1, 3, 5],
    [2],
    10,
  ]);
  expect([repeat(undefined, 2).toArray(), repeat(1).elementAt(1e12), empty().any()]).toEqual([
    [undefined, undefined],
    1,
    false,
  ]);
  const next = counted((n) => n * 3);
  expect([generate(1, next).take(3).toArray(), next.calls]).toEqual([[1, 3, 9], 2]);
  expect(random(-1, 2, seeded(1)).take(100).distinct().order().toArray()).toEqual([-1, 0, 1]);
  expect(randomDouble(() => 0.25).first()).toBe(0.25);
});

test.each([
  ['range', () => range(0, -1)],
  ['range', () => range('0', 1)],
  ['range', () => range(0, 1, NaN)],
  ['sequence', () => sequence(3, 1)],
  ['sequence', () => sequence(1, 3, 0)],
  ['repeat', () => repeat(1, 1.5)],
  ['generate', () => generate(1)],
  ['random', () => random(3, 3)],
  ['randomDouble', () => randomDouble(() => 1).first()],
])('%s refuses bad arguments', (name, call) => expect(call).toThrow(new RegExp(`^${name}: `)));

test('inspecting a query does not run it', () => {
  const source = probe([1]);
  expect(inspect(from([1, 2]).skip(1).concat(source.sync))).toBe('Query { from([1, 2]).skip(1).concat({}) }');
  expect(
    inspect(
      from(['a'])
        .groupBy((s) => s)
        .first(),
    ),
  ).toBe("Grouping('a') ['a']");
  expect(
    [from(new Set()), from(source.sync), from([1]).skip(0), from([1]).skip(0).materialize()].map((q) =>
      q.isMaterialized(),
    ),
  ).toEqual([true, false, false, true]);
  expect(source.counts.opened).toBe(0);
});

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('%s', (_, start) => {
  const failure = (run) => new Promise((resolve) => resolve(run())).catch(same);

  test('a queue that looked like an array while it was empty is refused once it is not', async () => {
    const queue = new Denque();
    const query = start(queue);
    queue.push(1);
    queue.push(2);
    const { message } = thrownBy(() => start(queue));
    for (const run of ['toArray', 'count', 'last']) {
      expect(await failure(() => query[run]())).toMatchObject({ name: 'TypeError', message });
    }
  });

  test('where size and length disagree, neither is trusted', async () => {
    const set = new SparseSet(100);
    for (const member of [7, 40, 2]) set.add(member);
    expect([await start(set).count(), await start(set).last(), from(set).tryGetCount()]).toEqual([3, 2, undefined]);
  });
});
