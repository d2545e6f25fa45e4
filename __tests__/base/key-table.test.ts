import fc from 'fast-check';
import { equalBy, from, range } from '../../src';
import { KeyTable } from '../../src/base/collections/key-table';
import { valueEquals } from '../../src/base/values/equality';
import { fuzzing } from '../support/fuzz';

class Point {
  x = 1;
}

const field = fc.constantFrom(
  0,
  -0,
  1,
  16,
  31,
  70,
  4095,
  4096,
  -1,
  0.5,
  NaN,
  1n,
  '',
  '0',
  '1',
  'abc',
  'axc',
  'a text that is too long to be hashed',
  'a text that is too long to be hashed.',
  2n ** 64n,
  2 ** 32,
  Symbol.iterator,
  null,
  undefined,
  true,
);
const record = fc.dictionary(fc.constantFrom('a', 'b', '0', 'constructor'), field, { maxKeys: 3 });
const tuple = fc.array(field, { maxLength: 2 });
/** A customer whose orders point back at it, or a team that only lists its members. */
function owner(id, size, isCyclic, onRead = () => {}) {
  const made = { id, parts: [] };
  for (let i = 0; i < size; i++) {
    made.parts.push({
      get id() {
        onRead();
        return i;
      },
      owner: isCyclic ? made : null,
    });
  }
  return made;
}
// Each comes twice, so that some equal keys are not the same object.
const large = fc.constantFrom(...[0, 0, 1, 1].flatMap((id) => [owner(id, 150, true), owner(id, 150, false)]));
const key = fc.oneof(
  field,
  record,
  tuple,
  record.map((fields) => Object.fromEntries(Object.entries(fields).reverse())),
  record.map((fields) => Object.assign(Object.create({ inherited: 1 }), fields)),
  fc.tuple(field, fc.oneof(record, tuple)),
  fc.record({ a: field, b: tuple }),
  fc.array(fc.constant(0), { minLength: 7, maxLength: 10 }),
  fc.integer({ min: 7, max: 10 }).map((length) => ({ ...Array(length).fill(0) })),
  large,
  fc.tuple(large, field),
  fc.constantFrom(new Point(), new Point(), new Date(1), new Date(1), Object.create({})),
);

test('a table numbers keys as a search through all the earlier ones does', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(key, fc.boolean()), { maxLength: 200, size: 'max' }), (uses) => {
      const [table, seen] = [new KeyTable('test'), []];
      const searched = uses.map(([used, adds]) => {
        const index = seen.findIndex((earlier) => valueEquals(earlier, used));
        return index < 0 && adds ? seen.push(used) - 1 : index;
      });
      expect(uses.map(([used, adds]) => (adds ? table.add(used) : table.indexOf(used)))).toEqual(searched);
      expect(table.keys.filter((kept, i) => !Object.is(kept, seen[i]))).toEqual([]);
    }),
    fuzzing(200),
  );
});

test('integers keep their numbers while the array for them grows', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(300), { maxLength: 600, size: 'max' }), (keys) => {
      const [table, distinct] = [new KeyTable('test'), [...new Set(keys)]];
      expect(keys.map((n) => table.add(n))).toEqual(keys.map((n) => distinct.indexOf(n)));
    }),
    fuzzing(50),
  );
});

test('a table makes an array as long as an integer key only once it is much used', () => {
  const table = new KeyTable('test');
  table.add(500);
  expect(table.small).toBeUndefined();
  range(0, 1000).forEach(() => table.add(500));
  expect(table.small[500]).toBe(0);
});

describe.each([true, false])('a large key that rows share (cyclic: %s)', (isCyclic) => {
  test.each([
    ['bare', (rows) => rows.groupBy((row) => row.owner).count(), 2],
    ['in a tuple', (rows) => rows.countBy((row) => [row.owner, row.n % 2]).count(), 4],
    ['in a record', (rows) => rows.distinctBy((row) => ({ owner: row.owner, n: row.n % 2 })).count(), 4],
    ['under equalBy', (rows) => rows.distinct(equalBy((row) => row.owner)).count(), 2],
    ['sought in vain', (rows) => rows.exceptBy([rows.first().owner], (row) => row.owner).count(), 1],
    [
      'in a join',
      (rows) =>
        rows
          .join(
            [rows.first().owner],
            (row) => row.owner,
            (same) => same,
          )
          .any((pair) => pair[1].id !== 0),
      false,
    ],
  ])('%s costs the same for each row, however large it is', (_, run, expected) => {
    const readsAt = (size) => {
      let reads = 0;
      const owners = [0, 1].map((id) => owner(id, size, isCyclic, () => reads++));
      expect(run(from(owners).selectMany((shared) => range(0, size).select((n) => ({ n, owner: shared }))))).toBe(
        expected,
      );
      return reads;
    };
    expect(readsAt(3000)).toBeLessThan(readsAt(300) * 12);
  });
});

test('a large key may change between runs, and one that is only sought may change at any time', () => {
  const [zeros, changing] = [Array(1000).fill(0), Array(1000).fill(0)];
  const distinct = from([zeros, changing]).distinct();
  const lookup = from([zeros]).toLookup((same) => same);
  const answers = [0, 1, 0].map((last) => {
    changing[999] = last;
    return [distinct.count(), lookup.has(changing)];
  });
  expect(answers).toEqual([
    [1, true],
    [2, false],
    [1, true],
  ]);
});

describe('keys of several parts', () => {
  const COUNT = 20_000;

  test.each([
    ['runs of integers', (n) => [n % 200, Math.floor(n / 200)]],
    ['equal parts', (n) => [n, n]],
    ['parts with one sum', (n) => [n, COUNT - n]],
    ['multiples of 2 ** 16', (n) => [0, n << 16]],
    ['multiples of 2 ** 29', (n) => Array.from({ length: 5 }, (_, i) => ((n >> (3 * i)) & 7) << 29)],
    ['multiples of 2 ** 32', (n) => [n * 2 ** 32]],
    ['bigints that are multiples of 2 ** 64', (n) => [BigInt(n) << 64n]],
    ['fractions', (n) => ({ x: n / 1024 })],
    ['strings that differ late', (n) => ['user-0000' + n, `${'/'.repeat(40)}${n}`]],
    ['symbols', () => [Symbol()]],
    ['records that all have other names', (n) => ({ [`name ${n}`]: 0 })],
  ])('%s do not pile up in the table', (_, keyOf) => {
    const table = new KeyTable('test');
    const keys = range(0, COUNT).select(keyOf).toArray();
    expect(keys.map((key) => table.add(key))).toEqual([...keys.keys()]);
    expect(keys.map((key) => table.indexOf(key))).toEqual([...keys.keys()]);
    // A look-up may have to pass a whole run of taken slots.
    const taken = Array.from(table.flat.rows.slots).filter((_, i) => i % 2 === 1);
    const longestRun = from(taken)
      .groupAdjacent(Boolean)
      .where(({ key }) => key)
      .max((run) => run.count());
    expect(longestRun).toBeLessThan(120);
  });
});
