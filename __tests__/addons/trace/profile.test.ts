import { from, fromAsync, range, SortedList } from '../../../src';
import { count, moving, sum } from '../../../src/addons/aggregators';
import { pace, paginate } from '../../../src/addons/more';
import { profile } from '../../../src/addons/trace';
import { directPath } from '../../../src/engine/direct/lengths';
import { ambient } from '../../../src/plan/ambient';
import { deferred, turn } from '../../support/async';

let now = 0;
const spend = (ms, answer?) => ((now += ms), answer);
const wait = (ms, answer?) => turn().then(() => spend(ms, answer));

const realNow = performance.now;
beforeAll(() => void (performance.now = () => now));
afterAll(() => void (performance.now = realNow));

const REACH = directPath.maxLength;
const expectAllOff = () => expect([ambient.runner, directPath.maxLength]).toEqual([undefined, REACH]);
afterEach(expectAllOff);

const numbers = (length) => Array.from({ length }, (_, i) => i);
const columns = ({ stages }, ...fields) => stages.map((stage) => fields.map((field) => stage[field]));
const kinds = ({ advice }) => advice.map(({ kind, stage }) => [kind, stage]);
const nestedIn = ({ stages }) =>
  stages.flatMap(({ name, nested }) => nested.map(({ runs, rowsRead }) => [name, runs, rowsRead]));

describe.each([
  ['Query', from],
  ['AsyncQuery', fromAsync],
])('a profile of a %s', (_, start) => {
  const profiled = async (query, run) => profile(query, run);

  test('counts rows, calls and held rows, and gives each stage its own time', async () => {
    const query = start(numbers(10))
      .where((n) => spend(1, n % 2 === 0))
      .orderBy((n) => spend(4, -n))
      .thenBy((n) => spend(2, n));
    const found = await profiled(query, (q) => q.toArray());
    expect(found.result).toEqual([8, 6, 4, 2, 0]);
    expect(columns(found, 'input', 'rowsIn', 'rowsOut', 'calls', 'mostHeld', 'workingMs', 'share')).toEqual([
      [undefined, 0, 10, 0, 0, 0, 0],
      [0, 10, 5, 10, 0, 10, 0.25],
      [1, 5, 5, 10, 5, 30, 0.75],
      [2, 5, 0, 0, 5, 0, 0],
    ]);
  });

  test.each([
    ['order', (q) => q.order().take(3), 3],
    ['takeLast', (q) => q.where(() => true).takeLast(4), 4],
    ['chunk', (q) => q.chunk(7), 7],
    ['distinctBy', (q) => q.distinctBy((n) => n % 6), 6],
    ['union', (q) => q.union([1, 2, 100]), 101],
    ['groupBy', (q) => q.groupBy((n) => n % 6).take(1), 100],
    ['countBy', (q) => q.countBy((n) => n % 6).take(1), 6],
    ['summarizeBy', (q) => q.summarizeBy((n) => n % 6, { n: count() }).take(1), 6],
    ['whereIn', (q) => q.whereIn([1, 2, 3]), 3],
    ['join', (q) => q.join([1, 2], String, String, (a) => a), 2],
    ['memoize', (q) => q.memoize(), 100],
    ['select', (q) => q.select(String), 0],
    ['toSet', (q) => q.select((n) => n % 99), 99],
  ])('%s holds what it should', async (name, build, held) => {
    const { stages } = await profiled(build(start(numbers(100))), (q) => q.toSet());
    expect(stages.find((stage) => stage.name === name).mostHeld).toBe(held);
  });

  test('counts the one reading behind a memoize', async () => {
    const cached = start(numbers(5)).memoize();
    const found = await profiled(cached, async (q) => [await q.sum(), await q.max()]);
    expect(columns(found, 'rowsIn', 'rowsOut').slice(0, 2)).toEqual([
      [0, 5],
      [5, 10],
    ]);
  });

  test('shows second sources as stages', async () => {
    const keys = start([1, 2, 3]).where((n) => n > 1);
    const found = await profiled(start(numbers(5)).whereIn(keys).concat([9]), (q) => q.count((n) => n > 0));
    expect(columns(found, 'level', 'input', 'rowsIn', 'rowsOut')).toEqual([
      [0, undefined, 0, 5],
      [1, undefined, 0, 3],
      [1, 1, 3, 2],
      [0, 0, 5, 2],
      [1, undefined, 0, 1],
      [0, 3, 3, 3],
      [0, 5, 3, 0],
    ]);
  });

  test('sums the runs that a loop in run makes by their shape', async () => {
    const found = await profiled(start(numbers(5)), async (q) => {
      for (let n = 0; n < 300; n++) await q.where((m) => m >= 0).contains(-n - 1);
    });
    expect(columns(found, 'label', 'rowsIn').slice(1)).toEqual([
      ['where((m) => m >= 0)', 1500],
      ['contains(…)', 1500],
    ]);
  });

  const short = from([1, 2, 3]);
  const lazy = short.where((n) => n > 0).distinct();
  const looping = (query) => () => {
    for (const n of query) if (n === 2) return true;
    return false;
  };

  test.each([
    ['built before', (n) => lazy.contains(n + 10), 12],
    ['built before, on the direct path', (n) => short.contains(n + 10), 12],
    ['built inside', (n) => range(0, 3).any((m) => m > n + 10), 12],
    ['built inside, on the direct path', (n) => from([n, n]).sum(), 8],
    ['in for...of', looping(lazy), 8],
    ['in for...of, on the direct path', looping(short), 8],
    ['that needs no row', () => short.count(), 0],
  ])('shows a query %s under the stage that ran it', async (_name, callback, rowsRead) => {
    const found = await profiled(start(numbers(4)).select(callback), (q) => q.toArray());
    expect(found.result).toEqual(numbers(4).map((n) => callback(n)));
    expect(nestedIn(found)).toEqual([['select', 4, rowsRead]]);
  });

  test('shows the queries that selectMany is given and that an aggregator runs', async () => {
    const query = start(numbers(4))
      .selectMany((n) => start([1, 2, 3]).where((m) => m === n))
      .selectMany(() => short)
      .selectMany((n) => new Set([n]));
    const found = await profiled(query, (q) => q.summarize({ total: sum(() => lazy.sum()) }));
    expect(found.result).toEqual({ total: 54 });
    expect(nestedIn(found)).toEqual([
      ['selectMany', 4, 12],
      ['selectMany', 3, 9],
      ['summarize', 9, 27],
    ]);
  });

  test('leaves nothing on after a throw, and closes the source', async () => {
    const error = new Error('mine');
    let closed = 0;
    function* source() {
      try {
        yield 1;
      } finally {
        closed++;
      }
    }
    const fail = () => {
      throw error;
    };
    const query = start(source).where(() => short.any(fail));
    await expect(profiled(query, (q) => q.toArray())).rejects.toBe(error);
    expectAllOff();
    await expect(profiled(query, fail)).rejects.toBe(error);
    expect(closed).toBe(1);
  });

  test('a copy that outlives its profile still works, and switches nothing on', async () => {
    const query = start([1, 2]).select((n) => [n, ambient.runner === undefined]);
    const { result } = await profiled(query, (q) => [q]);
    expect(await result[0].last()).toEqual([2, true]);
  });

  describe('advice', () => {
    const rows = numbers(400);
    const codes = from(numbers(200)).select((n) => n * 2);

    test('a search for each row, which whereIn cures', async () => {
      const slow = await profiled(start(rows), (q) => q.count((n) => codes.contains(n)));
      expect(kinds(slow)).toEqual([['search-per-row', 1]]);
      expect(slow.advice[0].problem).toContain('400 runs read 60,100 rows, about 150 rows each');
      expect(slow.advice[0].fix).toContain('whereIn');
      const fixed = await profiled(start(rows), (q) => q.whereIn(codes, (n) => n).count());
      expect([fixed.result, fixed.advice]).toEqual([slow.result, []]);
    });

    test('a search for each row, which toLookup and a join cure', async () => {
      const matches = start(rows).selectMany((n) => codes.where((code) => code === n));
      const slow = await profiled(matches, (q) => q.toArray());
      expect(kinds(slow)).toEqual([['search-per-row', 1]]);
      expect(slow.advice[0].fix).toMatch(/toLookup.*join/);
      const lookup = codes.toLookup((code) => code);
      const cures = [start(rows).selectMany((n) => lookup.get(n)), start(rows).join(codes, Number, Number, (n) => n)];
      for (const cure of cures) {
        expect(await profiled(cure, (q) => q.toArray())).toMatchObject({ result: slow.result, advice: [] });
      }
    });

    test('a query that runs twice, which materialize, memoize and toPage cure', async () => {
      const query = start(numbers(12_000)).where((n) => spend(0.25, n % 2 === 0));
      const both = async (q) => [await q.count(), await q.sum()];
      const slow = await profiled(query, both);
      expect(kinds(slow)).toEqual([['repeated-run', 1]]);
      expect(slow.advice[0].problem).toContain('ran 2 times, so 12,000 rows were read again, in about 3,000 ms');
      for (const cure of [async (q) => both(await q.materialize()), (q) => both(q.memoize())]) {
        const fixed = await profiled(query, cure);
        expect([fixed.result, fixed.advice, fixed.stages[1].calls]).toEqual([slow.result, [], 12_000]);
      }
      expect((await profiled(query, (q) => q.toPage(0, 10))).advice).toEqual([]);
    });

    test('a where after the sort, which moving it cures', async () => {
      const source = start(numbers(10_000));
      const isOdd = (n) => n % 2 === 1;
      const firstThree = (q) => q.take(3).toArray();
      const slow = await profiled(source.orderDescending().where(isOdd), firstThree);
      expect(kinds(slow)).toEqual([['lost-shortcut', 2]]);
      expect(slow.advice[0].problem).toMatch(/10,000 rows .* top-k/);
      const fixed = await profiled(source.where(isOdd).orderDescending(), firstThree);
      expect([fixed.result, fixed.advice, fixed.stages[2].mostHeld]).toEqual([slow.result, [], 3]);
    });

    test.each([
      ['a plain chain', (q) => q.where((n, i) => n === i).toArray()],
      ['a query on each group', (q) => q.groupBy((n) => n % 50).sum((group) => group.sum())],
      ['a search of a short list', (q) => q.count((n) => short.contains(n))],
      [
        'a cross join',
        (q) =>
          q
            .take(100)
            .selectMany(() => codes)
            .count(),
      ],
      ['a small search', (q) => q.take(20).count((n) => codes.contains(n))],
      ['a peek before the run', async (q) => [await q.first(), await q.sum()]],
      ['a small query run twice', async (q) => [await q.take(50).sum(), await q.take(50).sum()]],
    ])('%s gets none', async (_name, run) => {
      const found = await profiled(
        start(numbers(12_000)).select((n) => n),
        run,
      );
      expect(found.advice).toEqual([]);
      expect(found.text).toContain('No advice.');
    });
  });

  test('its text fits 100 columns', async () => {
    const long = from(numbers(200)).where((aVeryLongNameForANumber) => aVeryLongNameForANumber > -1234567890);
    const query = start(numbers(400)).where((anotherVeryLongName) => spend(1e5, !long.contains(-anotherVeryLongName)));
    const { text } = await profiled(query, (q) => q.count());
    expect(text.split('\n').filter((line) => line.length > 100)).toEqual([]);
    expect(text).toMatch(/2 where\(.*… +400 +399 +400 +40,000,000 .*100% ████████\n +-> 400 runs read 79,801 rows/);
  });
});

describe('a sync profile', () => {
  test('shows the plan as it ran', () => {
    const query = from(numbers(100)).select((n) => spend(3, n));
    const found = profile(query, (q) => q.last());
    expect(columns(found, 'rowsIn', 'rowsOut', 'calls', 'workingMs')).toEqual([
      [0, 1, 0, 0],
      [1, 1, 1, 3],
      [1, 0, 0, 0],
    ]);
    expect(found.stages[2].notes).toEqual(['reads by position']);
  });

  test('gives a loop the time and the queries of its body', () => {
    const found = profile(from([1, 2, 3]), (q) => {
      for (const n of q) spend(5, q.contains(n));
      spend(1, from([4, 5]).sum());
    });
    expect(columns(found, 'name', 'rowsIn', 'rowsOut', 'workingMs')).toEqual([
      ['from', 0, 3, 0],
      ['for...of', 3, 0, 15],
      ['run', 0, 0, 1],
    ]);
    expect(nestedIn(found)).toEqual([
      ['for...of', 3, 6],
      ['run', 1, 2],
    ]);
  });

  test('names the stage that costs a shortcut, and the fix brings it back', () => {
    const source = from(numbers(10_000));
    const cases = [
      [source.where((n, i) => i % 2 === 0), source.where((n) => n % 2 === 0), 'scan-from-end'],
      [source.tap(() => {}), source, 'read-by-position'],
    ];
    for (const [query, cure, rule] of cases) {
      const slow = profile(query, (q) => q.last());
      expect(kinds(slow)).toEqual([['lost-shortcut', 1]]);
      expect(slow.advice[0].problem).toContain(`10,000 rows and lost the shortcut ${rule}`);
      const fixed = profile(cure, (q) => q.last());
      expect([fixed.result, fixed.advice]).toEqual([slow.result, []]);
      expect(fixed.stages[0].rowsOut).toBeLessThan(3);
    }
  });

  test('does not take a binary search, or a second reading of an array, for a mistake', () => {
    const list = new SortedList(numbers(5000));
    const near = from(numbers(1000)).select((n) => list.within({ gte: n, lte: n + 50 }).sum());
    expect(profile(near, (q) => q.sum()).advice).toEqual([]);
    expect(profile(from(numbers(20_000)), (q) => [q.sum(), q.max()]).advice).toEqual([]);
  });

  test('may run inside another', () => {
    const inner = () => profile(from([1, 2]), (q) => q.sum((n) => from([n]).sum()));
    const outer = profile(from([0]), (q) => q.select(() => [inner(), from([1, 2, 3]).sum()]).first());
    expect([nestedIn(outer), nestedIn(outer.result[0])]).toEqual([[['select', 1, 3]], [['sum', 2, 2]]]);
  });

  test('refuses bad arguments, and says when nothing ran', () => {
    expect(() => profile([1], () => 1)).toThrow('profile: [1] is not a query');
    expect(() => profile(from([1]), 'count')).toThrow('profile: run must be a function');
    expect(profile(from([1]), () => 1).text).toContain('The query was not run');
  });
});

describe('an async profile', () => {
  test('tells waiting from working', async () => {
    async function* source() {
      for (const n of [1, 2]) yield await wait(7, n);
    }
    const query = fromAsync(source).select((n) => wait(20, spend(1, n)));
    const found = await profile(query, async (q) => {
      for await (const n of q) spend(100, n);
    });
    expect(columns(found, 'name', 'workingMs', 'waitingMs')).toEqual([
      ['fromAsync', 0, 14],
      ['select', 2, 40],
      ['for await', 0, 0],
    ]);
  });

  test('names slow calls made one at a time, which selectConcurrent cures', async () => {
    const source = fromAsync(numbers(8));
    const load = (n) => {
      const due = now + 30;
      return turn().then(() => ((now = Math.max(now, due)), n));
    };
    const slow = await profile(source.select(load), (q) => q.toArray());
    expect(kinds(slow)).toEqual([['serial-awaits', 1]]);
    expect(slow.advice[0].problem).toContain('8 calls one at a time, for 240 ms in all and about 30.0 ms each');
    const fixed = await profile(source.selectConcurrent(load, { concurrency: 8 }), (q) => q.toArray());
    expect([fixed.result, fixed.advice]).toEqual([slow.result, []]);
    expect(fixed.stages[1]).toMatchObject({ rowsIn: 8, rowsOut: 8, calls: 8, mostHeld: 8, waitingMs: 30 });
    const quick = source.select(async (n) => n);
    expect((await profile(quick, (q) => q.toArray())).advice).toEqual([]);
  });

  test('takes the waits of pace for no mistake', async () => {
    const paced = fromAsync(numbers(6))
      .pipe(pace(1, 2))
      .tap(() => void turn().then(() => spend(30)));
    const { stages, advice } = await profile(paced, (q) => q.sum());
    expect([stages[1].waitingMs >= 50, advice]).toEqual([true, []]);
  });

  test('finds a paged API that is searched once for each row', async () => {
    const ids = paginate((page = 0) => wait(10, { items: [page], next: page < 2 && page + 1 }));
    const rows = fromAsync([9, 9, 9, 1]);
    const slow = await profile(rows, (q) => q.count((id) => ids.contains(id)));
    expect(kinds(slow)).toContainEqual(['search-per-row', 1]);
    const fixed = await profile(rows, (q) => q.whereIn(ids).count());
    expect([fixed.result, fixed.advice]).toEqual([slow.result, []]);
  });

  test('counts the rows of a window as held', async () => {
    const smoothed = fromAsync(numbers(100)).annotate({ total: moving(20, sum()) });
    expect((await profile(smoothed, (q) => q.last())).stages[1].mostHeld).toBe(20);
  });

  test('shows an async query that a callback starts', async () => {
    const codes = fromAsync([1, 2, 3]);
    const found = await profile(fromAsync([2, 9]), (q) => q.count((n) => codes.contains(n)));
    expect([found.result, nestedIn(found)]).toEqual([1, [['count', 2, 5]]]);
  });

  test('counts nothing of another request that runs while it waits', async () => {
    const request = (list) => {
      const gates = [deferred(), deferred()];
      const query = fromAsync([0, 1]).select((i) => (spend(1, from(list).sum()), gates[i].promise));
      return { gates, done: profile(query, (q) => q.toArray()) };
    };
    const [a, b] = [request([1]), request([1, 2, 3])];
    for (const gate of [a.gates[0], b.gates[0], b.gates[1], a.gates[1]]) {
      await turn();
      expectAllOff();
      from(numbers(50)).sum((n) => spend(1, n));
      gate.resolve(0);
    }
    const [first, second] = await Promise.all([a.done, b.done]);
    expect([nestedIn(first), nestedIn(second)]).toEqual([[['select', 2, 2]], [['select', 2, 6]]]);
    expect([first.stages[1].workingMs, second.stages[1].workingMs]).toEqual([2, 2]);
  });
});
