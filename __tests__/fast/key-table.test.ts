import fc from 'fast-check';
import { KeyTable } from '../../src/collections/key-table';
import { FastKeyTable } from '../../src/fast/fast-key-table';
import { fuzzing } from '../support/fuzz';

class Point {
  x = 1;
}

// 'abc' and 'axc' take the same slot among the recent texts.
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
  fc.constantFrom(new Point(), new Point(), new Date(1), new Date(1), Object.create({})),
);

/** For each key, the position of the first that equals it, or `undefined` where a look-up finds none. */
function firstSeen(Table, uses) {
  const table = new Table('test', undefined);
  const found = uses.map(([used, adds], i) => table.find(used, adds ? () => i : undefined)?.value);
  return [found, table.entries.map(({ value }) => value)];
}

test('the fast table agrees with the plain one, in first-seen order too', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(key, fc.boolean()), { maxLength: 400, size: 'max' }), (uses) => {
      expect(firstSeen(FastKeyTable, uses)).toEqual(firstSeen(KeyTable, uses));
    }),
    fuzzing(200),
  );
});
