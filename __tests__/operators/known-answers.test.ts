import { from, fromAsync, range, RingBuffer, sequence } from '../../src';
import { counted, endless, numbers, probe } from '../support/probe';

const same = (x) => x;

const CASES = [
  ['the last three', [4, 6, 3, 6, 2, 5, 7], (q) => q.takeLast(3).toArray(), [2, 5, 7]],
  ['padding to n fields', ['a', 'b'], (q) => q.pad(4, '').take(4).toArray(), ['a', 'b', '', '']],
  ['cutting to n fields', ['a', 'b'], (q) => q.pad(1, '').take(1).toArray(), ['a']],
  ['trailing blanks', ['a', '', 'b', '', ''], (q) => q.skipLastWhile((s) => s === '').toArray(), ['a', '', 'b']],
  [
    'a pivot',
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    (q) => q.transpose().toArray(),
    [
      [1, 4],
      [2, 5],
      [3, 6],
    ],
  ],
  ['the nearest value', [5, 7, 8, 15, 20], (q) => q.minBy((n) => Math.abs(n - 13)), 15],
  ['the fifth highest', [2, 18, 21, 10, 20, 80, 23, 81, 27, 85], (q) => q.orderDescending().elementAt(4), 23],
  ['every fourth', numbers(12, 1), (q) => q.takeEvery(4).toArray(), [1, 5, 9]],
  ['every fourth from the fourth', numbers(12, 1), (q) => q.skip(3).takeEvery(4).toArray(), [4, 8, 12]],
  ['dropping positions', [...'abcde'], (q) => q.where((_, i) => i !== 2 && i !== 4).toArray(), ['a', 'b', 'd']],
  [
    'a merge without repeats',
    [1, 4, 7],
    (q) =>
      q
        .mergeSorted([[1, 2, 7], [3]])
        .distinctUntilChanged()
        .toArray(),
    [1, 2, 3, 4, 7],
  ],
  [
    'reconciling payments',
    [10, 10, 20],
    (q) =>
      q
        .countBy(same)
        .concat([
          [10, -1],
          [30, -1],
        ])
        .aggregateBy(
          ([amount]) => amount,
          0,
          (sum, [, n]) => sum + n,
        )
        .toArray(),
    [
      [10, 1],
      [20, 1],
      [30, -1],
    ],
  ],
  [
    'a running average',
    [2, 4, 9],
    (q) =>
      q
        .scan(0, (sum, n) => sum + n)
        .select((sum, i) => sum / (i + 1))
        .toArray(),
    [2, 3, 5],
  ],
  ['differences', [2, 4, 9], (q) => q.pairwise((a, b) => b - a).toArray(), [2, 5]],
  ['no delimited text', [], (q) => q.toDelimitedString('--'), ''],
  ['delimited text', ['a', 'b'], (q) => q.toDelimitedString('--'), 'a--b'],

  ['last of a take past the end', [1, 2, 3], (q) => q.take(10).last(), 3],
  ['last of a take', [1, 2, 3, 4, 5], (q) => q.take(1).last(), 1],
  ['last after empty parts', [1, 2], (q) => q.concat([]).concat([]).last(), 2],
  ['a part after a skip past the end', [1, 2], (q) => q.skip(5).concat([7]).toArray(), [7]],
  ['past the default', [], (q) => q.defaultIfEmpty(9).elementAtOrDefault(1), undefined],
  ['a skip after a sorted take', [3, 1, 2], (q) => q.order().take(2).skip(1).toArray(), [2]],
  [
    'reversing a projected take',
    [1, 2, 3],
    (q) =>
      q
        .take(2)
        .select((x) => x * 10)
        .reverse()
        .toArray(),
    [20, 10],
  ],
  [
    'expanding the last element of a take',
    [
      [1, 2],
      [3, 4],
    ],
    (q) => q.take(1).selectMany(same).toArray(),
    [1, 2],
  ],
  ['no chunks', [], (q) => q.chunk(2).toArray(), []],
  ['the last none', [1, 2, 3], (q) => q.takeLast(0).toArray(), []],
  ['a falsy default', [], (q) => q.firstOrDefault(0), 0],
  ['sorting a null', ['b', null, 'a'], (q) => q.order().toArray(), [null, 'a', 'b']],
  ['the greatest string', ['a', 'c', 'b'], (q) => q.maxBy(same), 'c'],
];

describe.each([
  ['an array', (items) => from(items)],
  ['a generator', (items) => from(items.values())],
  ['a counted iterable', (items) => from({ ...probe(items).sync, size: items.length })],
  ['as written', (items) => from(items).unoptimized()],
  ['async', (items) => fromAsync(probe(items).async)],
])('%s', (_, start) => {
  test.each(CASES)('%s', async (_, items, run, expected) => expect(await run(start(items))).toEqual(expected));
});

test('four chunks of ten from an endless source pull forty', () => {
  const source = probe(endless());
  expect(from(source.sync).chunk(10).take(4).last()).toEqual(numbers(10, 30));
  expect(source.counts.pulled).toBe(40);
});

test('a join makes one pass over each side', () => {
  const [ages, towns] = [
    probe([
      { name: 'a', age: 1 },
      { name: 'b', age: 2 },
    ]),
    probe([{ name: 'b', town: 'x' }]),
  ];
  const byName = (row) => row.name;
  expect(
    from(ages.sync)
      .join(towns.sync, byName, byName, (a, b) => ({ ...a, ...b }))
      .toArray(),
  ).toEqual([{ name: 'b', age: 2, town: 'x' }]);
  expect([ages.counts.opened, towns.counts.opened]).toEqual([1, 1]);
});

test('a sorted query stays current, and its branches do not change each other', () => {
  const layers = [
    ['red', 'b'],
    ['blue', 'z'],
  ];
  const byColour = from(layers).orderBy(([colour]) => colour);
  const names = (query) => query.toDelimitedString('', ([, name]) => name);
  const [up, down] = [byColour.thenBy(([, name]) => name), byColour.thenByDescending(([, name]) => name)];
  layers.push(['red', 'a'], ['red', 'c']);
  expect([names(up), names(down), names(byColour)]).toEqual(['zabc', 'zcba', 'zbac']);
});

test('how many elements it takes, from each position, to see four distinct', () => {
  const letters = from([...'abbacdadbc']);
  const needed = (start) =>
    letters
      .skip(start)
      .index()
      .distinctBy(([, letter]) => letter)
      .select(([i]) => i + 1);
  expect(
    range(0, 10)
      .select((start) => needed(start).elementAtOrDefault(3, -1))
      .toArray(),
  ).toEqual([6, 5, 4, 6, 5, 5, 4, -1, -1, -1]);
});

test('the latest hundred readings', () => {
  const latest = new RingBuffer(100);
  const query = from(latest);
  sequence(1, 250).forEach((reading) => latest.push(reading));
  expect([query.count(), query.first(), query.takeLast(2).toArray()]).toEqual([100, 151, [249, 250]]);
});

test('any and then all of them, with one fetch', () => {
  const source = probe([1, 2, 3]);
  const rows = from(source.sync).memoize();
  expect([rows.any(), rows.toArray(), source.counts.opened]).toEqual([true, [1, 2, 3], 1]);
});

test('a lazy cache', () => {
  const f = counted();
  const cached = range(0, 40).select(f).memoize();
  expect([3, 10, 3].map((n) => cached.take(n).toArray())).toEqual([numbers(3), numbers(10), numbers(3)]);
  expect(f.calls).toBe(10);
});

test('a query is not a copy', () => {
  const items = [1, 2];
  const query = from(items).select(same);
  const snapshot = query.materialize();
  items.length = 0;
  expect([query.count(), snapshot.toArray()]).toEqual([0, [1, 2]]);
});

test('a page and a total need no full sort', () => {
  const sorted = range(0, 1000).orderBy((n) => -n);
  expect(sorted.skip(40).take(20).explain('toArray')).toContain('keeps only the first 60');
  expect(sorted.explain('count')).toContain('needs no run');
  expect([sorted.skip(40).take(20).first(), sorted.count()]).toEqual([959, 1000]);
});

test('materialize releases a cursor before slow work', () => {
  const cursor = probe([1, 2, 3]);
  expect(
    from(cursor.sync)
      .take(2)
      .materialize()
      .select(() => cursor.counts.closed)
      .toArray(),
  ).toEqual([1, 1]);
});

test('a string is its code points', () => {
  expect([from('a😀b').count(), from('a😀b').elementAt(1), from('a😀b').last(), from('a😀b').tryGetCount()]).toEqual([
    3,
    '😀',
    'b',
    undefined,
  ]);
});

test("a generator's finally runs once", () => {
  let finished = 0;
  function* source() {
    try {
      yield* endless();
    } finally {
      finished++;
    }
  }
  expect([from(source()).skip(1).take(2).toArray(), finished]).toEqual([[1, 2], 1]);
});

test('strides that multiply past the greatest number keep the first element', () => {
  const sparse = (query) => query.takeEvery(Number.MAX_VALUE).takeEvery(2).toArray();
  expect([sparse(from([1, 2, 3])), sparse(range(0, 3))]).toEqual([[1], [0]]);
});

test('an iterator that was read to its end does not close its source', () => {
  const close = jest.fn();
  const source = { [Symbol.iterator]: () => ({ next: () => ({ done: true, value: undefined }), return: close }) };
  const iterator = from(source)[Symbol.iterator]();
  expect(iterator.next().done).toBe(true);
  iterator.return();
  expect(close).not.toHaveBeenCalled();
});

test.each([
  [(q) => q.ofType(1), "ofType: the type must be a class or a typeof name such as 'string', not 1."],
  [(q) => q.slice(0, 'x'), 'slice: the end must be'],
  [(q) => q.pipe({}), 'pipe: each argument must be an operator or a function, not {}.'],
])('a refusal names the argument: %#', (call, message) => {
  for (const query of [from([]), fromAsync([])]) expect(() => call(query)).toThrow(message);
});

test('pairwise gives pairs when it has no selector', () => {
  expect(from([1, 2, 3]).pairwise().toArray()).toEqual([
    [1, 2],
    [2, 3],
  ]);
});

test('keys that are fractions, negative or huge stay apart from small integers', () => {
  const keys = [0, 0.5, 1, -1, 2 ** 32, 2 ** 32 + 1, NaN];
  const counts = from([...keys, ...keys])
    .groupBy(same)
    .select((group) => [group.key, group.count()]);
  expect(counts.toArray()).toEqual(keys.map((key) => [key, 2]));
});

test('padding to Infinity, and a zip of endless sources, are known to be endless', () => {
  expect(() => from([1]).where(same).pad(Infinity, 0).toArray()).toThrow(expect.objectContaining({ code: 'ENDLESS' }));
  const zipped = range(0, Infinity).where(same).zip(range(0, Infinity));
  expect(() => zipped.toArray()).toThrow(expect.objectContaining({ code: 'ENDLESS' }));
});

test('an unoptimized inner source turns the optimizer off for a join', () => {
  const selector = counted();
  from([1, 2])
    .join(from([1, 2]).unoptimized(), same, same)
    .select(selector)
    .count();
  expect(selector.calls).toBe(2);
});
