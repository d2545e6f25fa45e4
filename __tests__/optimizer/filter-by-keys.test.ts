import fc from 'fast-check';
import { from, ignoreCase, range } from '../../src';
import { profile } from '../../src/addons/trace';
import { smallTable } from '../../src/optimizer/filter-by-keys';
import { fuzzing } from '../support/fuzz';

const usual = { ...smallTable };
afterEach(() => Object.assign(smallTable, usual));

const key = fc.oneof(
  fc.constantFrom(null, undefined, NaN, 0, -0, 1, 'a', 'A', 'b'),
  fc.array(fc.nat(1), { maxLength: 2 }),
  fc.record({ inner: fc.array(fc.nat(1), { maxLength: 1 }) }),
);
const FIRSTS = {
  array: (rows) => from(rows),
  set: (rows) => from(new Set(rows)),
  view: (rows, see) =>
    from(rows)
      .select((row) => see('select', row))
      .reverse()
      .skip(1),
};
const SECONDS = {
  array: (rows) => from(rows),
  generator: (rows, see) => from(() => rows.values()).tap((row) => see('tap', row)),
};
const JOINS = ['join', 'leftJoin', 'groupJoin'];
const BY_KEY = ['whereIn', 'whereNotIn', 'intersectBy', 'exceptBy'];
const ENDS = {
  toArray: (q) => q.toArray(),
  iterated: (q) => [...q.orderBy(() => 0)],
  forEach: (q, out) => q.forEach((element) => out.push(element)),
};

test('it gives what the stage gives as written, with the same calls, and fails at the same element', () =>
  fc.assert(
    fc.property(
      fc.record({
        firstKeys: fc.array(key, { maxLength: 4 }),
        secondKeys: fc.array(key, { minLength: 16, maxLength: 30 }),
        first: fc.constantFrom(...Object.keys(FIRSTS)),
        second: fc.constantFrom(...Object.keys(SECONDS)),
        name: fc.constantFrom(...JOINS, ...BY_KEY, 'intersect', 'except'),
        end: fc.constantFrom(...Object.keys(ENDS)),
        comparer: fc.constantFrom(undefined, ignoreCase),
        failing: fc.option(fc.nat(3), { freq: 2 }),
      }),
      ({ firstKeys, secondKeys, first, second, name, end, comparer, failing }) => {
        smallTable.rows = 0;
        const run = (asWritten) => {
          const [calls, out] = [[], []];
          const see = (what, row) => (calls.push(`${what} ${row.id}`), row);
          const keyOf = (row) => {
            if (see('key', row).id === `first ${failing}`) throw row.id;
            return row.key;
          };
          const rowsOf = (keys, side) => keys.map((key, i) => ({ id: `${side} ${i}`, key }));
          let query = FIRSTS[first](rowsOf(firstKeys, 'first'), see);
          const others = SECONDS[second](rowsOf(secondKeys, 'second'), see);
          if (JOINS.includes(name))
            query = query[name](others, keyOf, keyOf, (a, b) => [a, b?.toArray?.() ?? b], comparer);
          else if (BY_KEY.includes(name)) query = query[name](others.select(keyOf), keyOf, comparer);
          else query = query.select(keyOf)[name](others.select(keyOf), comparer);
          const isFiltered = query.explain('toArray').includes('filter-by-keys');
          try {
            out.push(ENDS[end](asWritten ? query.unoptimized() : query, out));
          } catch (error) {
            out.push({ error });
          }
          return { out, calls: calls.sort(), isFiltered };
        };
        const [optimized, asWritten] = [run(false), run(true)];
        expect(optimized.out).toEqual(asWritten.out);
        const unmatched = [...asWritten.calls];
        expect(
          optimized.calls.filter((call) => !unmatched.includes(call) || !unmatched.splice(unmatched.indexOf(call), 1)),
        ).toEqual([]);
        expect(optimized.isFiltered).toBe(first !== 'set' || !['intersect', 'except'].includes(name));
      },
    ),
    fuzzing(3000),
  ));

const ids = [7, 3, 7];
const rows = range(0, 5000).toArray();
const tenth = (n) => Math.floor(n / 10);
const heldBy = (query) => profile(query, (q) => q.toArray()).stages.find(({ name }) => name === 'join').mostHeld;

test('only the rows that match are held, after the first few of a source that has no count', () => {
  expect(heldBy(from(ids).join(rows, (id) => id, tenth))).toBe(20);
  expect(heldBy(from([499]).join(rows.values(), (id) => id, tenth))).toBe(1 + smallTable.rows + 10);
});

test.each([
  ['the run may stop', from(ids).join(rows, tenth, tenth).take(1)],
  ['the first source has no count', from(ids).where(Boolean).join(rows, tenth, tenth)],
  ['the first source is as large', from(rows).join(rows, tenth, tenth)],
  ['both are small', from(ids).join(rows.slice(0, 99), tenth, tenth)],
  ['a tap comes first', from(ids).tap(String).join(rows, tenth, tenth)],
  ['every row comes out', from(ids).fullJoin(rows, tenth, tenth)],
])('it does not apply where %s', (_, query) => {
  expect(query.explain('toArray')).not.toContain('filter-by-keys');
});

test('a first source that changes during the run pairs no element with the partners of another', () => {
  const queue = [1, 2, 3];
  const pairs = [];
  from(queue)
    .join(
      rows,
      (id) => id,
      (n) => n,
    )
    .forEach((pair) => (pairs.push(pair), queue.shift()));
  expect(pairs).toEqual([
    [1, 1],
    [2, 2],
    [3, 3],
  ]);
});

test('a key selector may write each key into one buffer', () => {
  const buffer = [0];
  const inBuffer = (id) => ((buffer[0] = id), buffer);
  expect(
    from([3, 9000, 7])
      .whereIn(
        rows.map((n) => [n]),
        inBuffer,
      )
      .toArray(),
  ).toEqual([3, 7]);
});

test.each([
  ['an array', from(ids)],
  ['a Set', from(new Set([1, 2, 3]))],
  ['a view', from(ids).select(Number)],
])('a profile shows the reads of %s', (_, first) => {
  const { stages } = profile(first.join(rows, tenth, tenth), (query) => query.count());
  expect(stages[0].rowsOut).toBe(3);
});
