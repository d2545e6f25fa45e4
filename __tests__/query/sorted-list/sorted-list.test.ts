import { setImmediate as turn } from 'node:timers/promises';
import { inspect } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { from, range, SortedList } from '../../../src';
import { keyOrderOf, KeyRange } from '../../../src/base/values/bounds';
import { checkBounds } from '../../../src/operators/arguments/options';
import { LengthIndex } from '../../../src/query/sorted-list/length-index';
import { MAX_CHUNK, MIN_CHUNK } from '../../../src/query/sorted-list/sorted-chunk';
import { SortedStore } from '../../../src/query/sorted-list/sorted-store';
import { fuzzing } from '../../support/fuzz';

const byKey = (row) => row.key;
const subtract = (a, b) => a - b;
const count = (n) => range(0, n).toArray();

function randomBelow(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function expectSame(actual, expected) {
  // Jest's matchers are slow, and there are many checks.
  if (!Object.is(actual, expected)) expect(actual).toBe(expected);
}

function expectElements(actual, expected) {
  expectSame(actual.length, expected.length);
  expected.forEach((element, i) => expectSame(actual[i], element));
}

function expectWellFormed(list) {
  const { chunks, first, dividers } = list.store;
  expect(first * 2).toBeLessThanOrEqual(chunks.length);
  expect(chunks.filter((chunk) => chunk.length > MAX_CHUNK)).toEqual([]);
  expect(chunks.slice(first + 1).filter((chunk) => chunk.length < MIN_CHUNK)).toEqual([]);
  expect(chunks.filter((chunk) => chunk.keys.length > chunk.length + MAX_CHUNK)).toEqual([]);
  expectElements(
    dividers.slice(first),
    chunks.slice(first, -1).map((chunk) => chunk.lastKey),
  );
}

// The model knows a key only by its rank, a number. NULL_RANK stands for a null key.
const NULL_RANK = -Infinity;
const KINDS = {
  numbers: { keyOf: (rank) => rank / 2 },
  strings: { keyOf: (rank) => String(5e6 + rank) },
  dates: { keyOf: (rank) => new Date(rank) },
  tuples: { keyOf: (rank) => [Math.floor(rank / 7), 5e6 + rank] },
  'numbers and bigints': { keyOf: (rank) => (rank % 2 ? BigInt(rank) : rank) },
  'a comparer': { keyOf: (rank) => -rank, comparer: (a, b) => b - a },
};

const isWithin = (rank, { gt, gte, lt, lte }) =>
  [gt, gte, lt, lte].every((bound) => bound === undefined) ||
  (rank !== NULL_RANK && !(rank <= gt || rank < gte || rank >= lt || rank > lte));

function runAgainstModel({ keyOf, comparer }, direction, seed, spread) {
  const below = randomBelow(seed);
  const sign = direction === 'asc' ? 1 : -1;
  const list = new SortedList([], { key: byKey, direction, comparer });
  const order = keyOrderOf('test', { direction, comparer });
  let model = [];
  let nextId = 0;

  const anyRank = () => below(spread) - (spread >> 1);
  const rankOrNull = () => (below(40) === 0 ? NULL_RANK : anyRank());
  const keyFor = (rank) => (rank === NULL_RANK ? [null, undefined][below(2)] : keyOf(rank));
  const firstIndex = (test) => {
    const index = model.findIndex(test);
    return index < 0 ? model.length : index;
  };
  const upperBound = (rank) => firstIndex((row) => sign * row.rank > sign * rank);
  const anyBounds = () => {
    const low = anyRank();
    const ranks = {};
    for (const name of ['gt', 'gte']) if (below(5) < 3) ranks[name] = low + below(3);
    for (const name of ['lt', 'lte']) if (below(5) < 3) ranks[name] = low + below(spread >> below(8));
    return [ranks, Object.fromEntries(Object.entries(ranks).map(([name, rank]) => [name, keyOf(rank)]))];
  };
  const add = (rank) => {
    const row = { id: nextId++, rank, key: keyFor(rank) };
    list.add(row);
    model.splice(upperBound(rank), 0, row);
  };
  const deleteAt = (index) => {
    const expected = model.at(index);
    if (expected) model.splice(index, 1);
    expectSame(list.deleteAt(index), expected);
  };

  const changes = [
    () => add(rankOrNull()),
    () => add(rankOrNull()),
    () => add(sign * spread),
    () => deleteAt(0),
    () => deleteAt(-1),
    () => deleteAt(below(2 * model.length + 4) - model.length - 2),
    () => {
      const [row] = model.splice(below(model.length), 1);
      if (!row) return;
      expectSame(list.delete({ ...row }), true);
      expectSame(list.delete(row), false);
    },
  ];

  function checkReads() {
    const rank = rankOrNull();
    const lowerBound = firstIndex((row) => sign * row.rank >= sign * rank);
    const index = below(2 * model.length + 4) - model.length - 2;
    expectSame(list.length, model.length);
    expectSame(list.at(index), model.at(index));
    expectSame(list.lowerBound(keyFor(rank)), lowerBound);
    expectSame(list.upperBound(keyFor(rank)), upperBound(rank));
    expectSame(list.has(keyFor(rank)), model[lowerBound]?.rank === rank);
    if (rank === NULL_RANK) return;
    let floor, ceiling;
    for (const row of model) {
      if (row.rank !== NULL_RANK && row.rank <= rank && !(row.rank < floor?.rank)) floor = row;
      if (row.rank >= rank && !(row.rank >= ceiling?.rank)) ceiling = row;
    }
    expectSame(list.floor(keyOf(rank)), floor);
    expectSame(list.ceiling(keyOf(rank)), ceiling);
  }

  function checkRange([ranks, bounds]) {
    const keyRange = new KeyRange('test', order, checkBounds('test', bounds));
    const keys = model.map((row) => order.prepare(row.key));
    const { start, length } = list.viewWithin([keyRange]);
    const end = start + length;
    expectElements(
      model.slice(start, end),
      model.filter((row) => isWithin(row.rank, ranks)),
    );
    keys.forEach((key, i) => {
      expectSame(keyRange.startsAfter(key), i < start);
      if (i >= start) expectSame(keyRange.endsBefore(key), i >= end);
    });
  }

  for (let round = 0; round < 16; round++) {
    if (model.length < MAX_CHUNK && below(2)) for (let i = 0; i < 5 * MAX_CHUNK; i++) add(rankOrNull());
    const change = changes[below(changes.length)];
    for (let left = below(2 * MAX_CHUNK); left > 0; left--) {
      change();
      if (below(8) === 0) checkReads();
    }
    const [ranks, bounds] = anyBounds();
    checkRange([ranks, bounds]);
    if (below(2)) {
      const kept = model.filter((row) => !isWithin(row.rank, ranks));
      expectSame(list.deleteWithin(bounds), model.length - kept.length);
      model = kept;
    } else if (below(20) === 0) {
      list.clear();
      model = [];
    }
    checkReads();
    expectWellFormed(list);
    expectElements([...list], model);
    model.forEach((row, i) => expectSame(list.at(i), row));
    expectElements(from(list).reverse().toArray(), [...model].reverse());
  }
}

describe.each(['asc', 'desc'])('against a sorted array, %s', (direction) => {
  test.each(Object.keys(KINDS))('keyed by %s', (kind) => {
    fc.assert(
      fc.property(fc.noShrink(fc.nat()), fc.constantFrom(6, 100, 5000), (seed, spread) =>
        runAgainstModel(KINDS[kind], direction, seed, spread),
      ),
      fuzzing(2),
    );
  });

  test('elements that are their own keys sort as orderBy sorts them, and keep their identity', () => {
    const odd = [NaN, -0, 0, Infinity, -Infinity, null, undefined, true, 'a', 3n, [1], new Date(5)];
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const below = randomBelow(seed);
        const values = count(6 * MAX_CHUNK).map(() => (below(30) ? below(200) - 100 : odd[below(odd.length)]));
        const list = new SortedList(values, { direction });
        const model = from(values)
          .orderBy((value) => value, direction)
          .toArray();
        while (model.length > 0) {
          if (model.length % 100 === 0) expectElements([...list], model);
          const index = below(model.length);
          expectSame(list.lowerBound(model[index]) <= index && index < list.upperBound(model[index]), true);
          expectSame(list.deleteAt(index), model.splice(index, 1)[0]);
        }
      }),
      fuzzing(4),
    );
  });
});

describe('what it means', () => {
  test('the source is anything that from takes, and is copied', () => {
    const array = [2, 1];
    const sources = [array, new Set(array), array.values(), () => array, from(array), { 0: 2, 1: 1, length: 2 }];
    for (const source of sources) expect([...new SortedList(source)]).toEqual([1, 2]);
    expect(array).toEqual([2, 1]);
    expect([...new SortedList()]).toEqual([]);
  });

  test('delete takes the first of equal elements, and no other under that key', () => {
    const rows = ['a', 'b', 'b'].map((name) => ({ key: 1, name }));
    const list = new SortedList(rows, { key: byKey });
    expect(list.delete({ key: 1, name: 'c' })).toBe(false);
    expect(list.delete(rows[2])).toBe(true);
    expectElements([...list], [rows[0], rows[2]]);
  });

  test('null keys are the lowest, within no bound, and hidden from the comparer', () => {
    const list = new SortedList(['b', null, 'A', undefined], { comparer: (a, b) => a.localeCompare(b) });
    expect([...list]).toStrictEqual([null, undefined, 'A', 'b']);
    expect([list.has(null), list.floor('0'), list.ceiling('0')]).toEqual([true, undefined, 'A']);
    expect(list.deleteWithin({ lt: 'z', gt: undefined })).toBe(2);
    expect(list.deleteWithin({})).toBe(2);
  });

  test('JSON and console.log show the elements', () => {
    const list = new SortedList([{ key: 2 }, { key: 1 }], { key: byKey });
    expect(JSON.stringify({ list })).toBe('{"list":[{"key":1},{"key":2}]}');
    expect(inspect(list)).toBe('SortedList(2) [ { key: 1 }, { key: 2 } ]');
    expect(inspect([list], { depth: 0 })).toBe('[ [SortedList] ]');
    expect(inspect(new SortedList(count(500)), { maxArrayLength: 2 })).toBe(
      'SortedList(500) [ 0, 1, ... 498 more items ]',
    );
  });

  test('a list that holds itself can be shown', () => {
    const list = new SortedList<unknown, number>([], { key: () => 0 });
    list.add(list);
    expect(inspect(list, { depth: null })).toBe('SortedList(1) [ [SortedList] ]');
  });

  test('positions are read as an array reads them', () => {
    const array = [1, 2, 3];
    const list = new SortedList(array);
    for (const i of [-Infinity, -4, -3.5, -0.5, 1.9, 3, Infinity]) expect(list.at(i)).toBe(array.at(i));
  });

  test('an iterator stays finished', () => {
    const list = new SortedList([1]);
    const iterator = list[Symbol.iterator]();
    expect([...iterator]).toEqual([1]);
    for (let i = 0; i < 200; i++) list.add(Infinity);
    expect(iterator.next()).toEqual({ value: undefined, done: true });
  });
});

describe('where chunks meet', () => {
  const SIZE = 4 * MAX_CHUNK;

  test('a range is deleted wherever it starts', () => {
    const numbers = count(SIZE);
    for (const start of numbers) {
      const list = new SortedList(numbers);
      list.deleteWithin({ gte: start, lt: start + MAX_CHUNK });
      expectElements([...list], numbers.toSpliced(start, MAX_CHUNK));
    }
  });

  test('delete finds an element wherever it stands among ties', () => {
    const rows = count(SIZE).map((id) => ({ key: 1, id }));
    const list = new SortedList(rows, { key: byKey });
    expect(list.delete({ key: 1, id: -1 })).toBe(false);
    while (rows.length > 0) expectSame(list.delete(rows.pop()), true);
    expect(list.length).toBe(0);
  });

  test('a read of the position before sees a change since the last read', () => {
    const list = new SortedList(count(SIZE));
    for (let position = 2; position < SIZE; position++) {
      list.at(position);
      list.add(-1);
      expectSame(list.at(position - 1), position - 2);
      list.deleteAt(0);
    }
  });

  test.each([
    ['first', (n) => n < 10],
    ['last', (n) => n >= SIZE - 10],
  ])('elements are kept when only the %s few differ from their keys', (_, isBoxed) => {
    const elements = count(SIZE).map((n) => (isBoxed(n) ? { valueOf: () => n } : n));
    const list = new SortedList(elements, { key: Number });
    list.deleteWithin({ gte: 5, lt: SIZE - 5 });
    expectElements([...list], elements.toSpliced(5, SIZE - 10));
  });

  test('a short series that rolls within one chunk keeps its elements, and its storage short', () => {
    const rows = count(SIZE).map((key) => ({ key }));
    const list = new SortedList(rows.slice(0, 3), { key: byKey });
    for (let i = 3; i < SIZE; i++) {
      list.add(rows[i]);
      list.deleteAt(0);
      expectElements([...list], rows.slice(i - 2, i + 1));
    }
    expectWellFormed(list);
  });
});

describe('bad input', () => {
  const list = new SortedList([1, 2, 3]);

  test.each([
    [() => new SortedList(5), TypeError, 'SortedList: 5 is not a source'],
    [() => new SortedList({ key: byKey }), TypeError, 'is not a source'],
    [() => new SortedList([], byKey), TypeError, 'SortedList: the options must be an object with any of { key, dir'],
    [() => new SortedList([], { compare: subtract }), TypeError, 'SortedList: the options must be'],
    [() => new SortedList([], { key: 'id' }), TypeError, 'SortedList: the key selector must be a function'],
    [() => new SortedList([], { key: async (n) => n }), TypeError, 'that is not async'],
    [() => new SortedList([], { direction: 'up' }), TypeError, "the direction must be 'asc' or 'desc', not 'up'."],
    [() => new SortedList([], { comparer: byKey }), TypeError, 'the comparer must be (a, b) => number'],
    [() => new SortedList([], { comparer: async (a, b) => a - b }), TypeError, 'the comparer must be'],
    [() => list.add({}), TypeError, 'SortedList: {} has no default order.'],
    [() => list.at('1'), TypeError, "at: the index must be a number, not '1'."],
    [() => list.deleteAt(), TypeError, 'deleteAt: the index must be a number, not undefined.'],
    [() => list.deleteAt(NaN), RangeError, 'deleteAt: the index must be a number, not NaN.'],
    [() => list.deleteWithin(), TypeError, 'deleteWithin: the bounds must be an object with any of { gt, gte, lt'],
    [() => list.deleteWithin({ below: 2 }), TypeError, 'not { below: 2 }.'],
    [() => list.deleteWithin(new Date(0)), TypeError, 'the bounds must be'],
    [() => list.deleteWithin([]), TypeError, 'the bounds must be'],
    [() => list.deleteWithin({ lt: null }), TypeError, 'lt must be a value to compare with, or undefined for no'],
    [() => list.deleteWithin({ gt: NaN }), RangeError, 'deleteWithin: gt must be'],
    [() => list.deleteWithin({ gte: new Date(NaN) }), RangeError, 'not Invalid Date.'],
    [() => list.floor(undefined), TypeError, 'floor: the key must be a value to compare with, not undefined.'],
    [() => list.ceiling(NaN), RangeError, 'ceiling: the key must be a value to compare with, not NaN.'],
  ])('%s', (call, kind, message) => {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
    expect([...list]).toEqual([1, 2, 3]);
  });

  test('an endless source is refused', () => {
    expect(() => new SortedList(range(0, Infinity))).toThrow(expect.objectContaining({ code: 'ENDLESS' }));
  });

  test.each([
    ['add', 300.5],
    ['delete', 300],
    ['deleteWithin', { gt: 100, lte: 400 }],
    ['deleteWithin', { lt: 400 }],
  ])('%s(%j) leaves the list whole, whichever call of a callback throws', (method, argument) => {
    let callsLeft = Infinity;
    const failing =
      (callback) =>
      (...args) => {
        if (callsLeft-- === 0) throw new Error('failed');
        return callback(...args);
      };
    const numbers = count(5 * MAX_CHUNK);
    const whole = new SortedList(numbers, { key: failing(Number), comparer: failing(subtract) });
    let failures = 0;
    for (; ; failures++) {
      callsLeft = failures;
      try {
        whole[method](argument);
        break;
      } catch (error) {
        expect(error.message).toBe('failed');
        expectElements([...whole], numbers);
      }
    }
    expect(failures).toBeGreaterThan(5);
    expect(whole.length).not.toBe(numbers.length);
  });
});

describe('what it costs', () => {
  afterEach(() => jest.restoreAllMocks());

  function counted(size) {
    const calls = { key: 0, comparer: 0 };
    const key = (n) => {
      calls.key++;
      return n;
    };
    const comparer = (a, b) => {
      calls.comparer++;
      return a - b;
    };
    return { calls, list: new SortedList(range(0, size), { key, comparer }) };
  }

  test('a sorted source takes one key and one comparison for each element', () => {
    expect(counted(5000).calls).toEqual({ key: 5000, comparer: 4999 });
  });

  test('a search takes about log2(n) comparisons, and asks for no stored key again', () => {
    const { calls, list } = counted(2 ** 16);
    const below = randomBelow(1);
    for (const method of ['add', 'delete', 'has', 'lowerBound', 'upperBound', 'floor', 'ceiling']) {
      calls.key = 0;
      for (let i = 0; i < 200; i++) {
        calls.comparer = 0;
        list[method](below(2 ** 16));
        expect(calls.comparer).toBeLessThanOrEqual(16 + 4);
      }
      expect(calls.key).toBe(method === 'add' || method === 'delete' ? 200 : 0);
    }
  });

  test.each([
    ['deleteAt', 1, (list) => list.deleteAt(0)],
    ['delete', 3, (list, oldest) => list.delete(oldest)],
    ['deleteWithin', 4, (list, oldest) => list.deleteWithin({ lte: oldest })],
  ])('a series that rolls by %s takes %i comparisons a step, and no index', (_, perStep, drop) => {
    for (const size of [10, 500, 10_000]) {
      const { calls, list } = counted(size);
      const steps = 2 * size;
      calls.comparer = 0;
      for (let i = 0; i < steps; i++) {
        list.add(size + i);
        drop(list, i);
        expectSame(list['store'].lengths, undefined);
      }
      expect(calls.comparer).toBeLessThanOrEqual(perStep * steps);
      expectElements([...list], range(steps, size).toArray());
      expectWellFormed(list);
    }
  });

  test('reading in turn, either way, looks up one position', () => {
    const list = new SortedList(range(0, 5000));
    const lookUps = jest.spyOn(SortedStore.prototype, 'placeOf');
    const reads = [
      [() => from(list).toArray(), count(5000)],
      [() => from(list).skip(1000).take(3000).toArray(), range(1000, 3000).toArray()],
      [() => from(list).reverse().toArray(), range(4999, 5000, -1).toArray()],
    ];
    for (const [read, expected] of reads) {
      lookUps.mockClear();
      expectElements(read(), expected);
      expect(lookUps).toHaveBeenCalledTimes(1);
    }
  });

  test('from counts it and reads it by position', () => {
    const select = jest.fn((n) => n);
    const query = from(new SortedList(range(0, 5000))).select(select);
    expect([query.count(), query.elementAt(2500), select.mock.calls.length]).toEqual([5000, 2500, 1]);
  });

  test('the index of lengths is updated, and seldom rebuilt', () => {
    const list = new SortedList(range(0, 5000));
    const lookUps = jest.spyOn(LengthIndex.prototype, 'placeOf');
    const below = randomBelow(1);
    for (let i = 0; i < 1000; i++) {
      list.add(below(5000));
      list.deleteAt(below(5000));
    }
    expect(lookUps.mock.calls.length).toBeGreaterThan(900);
    expect(new Set(lookUps.mock.contexts).size).toBeLessThan(1000 / MIN_CHUNK);
  });

  test.each([
    ['from the front', (list) => count(1900).forEach(() => list.deleteAt(0))],
    ['a chunk or two from the front', (list) => list.deleteWithin({ lt: { n: 200 } })],
    ['from the middle', (list) => list.deleteWithin({ gt: { n: 10 }, lt: { n: 1990 } })],
    ['here and there', (list) => count(1900).forEach((i) => list.deleteAt((i * 31) % list.length))],
    ['all at once', (list) => list.clear()],
  ])('elements and keys removed %s can be collected', async (_, remove) => {
    setFlagsFromString('--expose-gc');
    const list = new SortedList(
      range(0, 2000).select((n) => ({ key: { n } })),
      { key: byKey, comparer: (a, b) => a.n - b.n },
    );
    const watched = from(list)
      .selectMany((row) => [new WeakRef(row), new WeakRef(row.key)])
      .toArray();
    list.at(100);
    remove(list);
    await turn();
    runInNewContext('gc')();
    expect(list.length).toBeLessThan(2000);
    expect(watched.filter((ref) => ref.deref()).length).toBe(2 * list.length);
    expectWellFormed(list);
  });
});

test.each(['asc', 'desc'])(
  'string keys with ties are found in every chunk, after the front has gone: %s',
  (direction) => {
    const ascending = count(2 * MAX_CHUNK).map((n) => String(n).padStart(5, '0'));
    const keys = direction === 'asc' ? ascending : ascending.toReversed();
    const list = new SortedList(
      keys.flatMap((key) => [key, key]),
      { direction },
    );
    for (let i = 0; i < 2 * MAX_CHUNK; i++) list.deleteAt(0);
    const kept = keys.slice(MAX_CHUNK);
    expect(kept.map((key) => [list.lowerBound(key), list.upperBound(key), list.floor(key), list.ceiling(key)])).toEqual(
      kept.map((key, i) => [2 * i, 2 * i + 2, key, key]),
    );
    expect(direction === 'asc' ? list.floor(keys[0]) : list.ceiling(keys[0])).toBeUndefined();
  },
);
