import fc from 'fast-check';
import { KeyTable } from '../../src/collections/key-table';
import { valueEquals } from '../../src/values/equality';
import { fuzzing } from '../support/fuzz';

class Point {
  x = 1;
}

const field = fc.constantFrom(
  0,
  -0,
  1,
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
  null,
  undefined,
  true,
);
const record = fc.dictionary(fc.constantFrom('a', 'b', '0', 'constructor'), field, { maxKeys: 3 });
const tuple = fc.array(field, { maxLength: 2 });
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
