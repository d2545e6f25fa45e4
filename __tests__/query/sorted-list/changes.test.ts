import fc from 'fast-check';
import { from, fromAsync, range, SortedList } from '../../../src';
import { fuzzing } from '../../support/fuzz';
import { numbers } from '../../support/probe';

const BOUNDS = { gte: 10, lt: 50 };
const isWithin = ({ key }) => key >= 10 && key < 50;
const inBounds = (rows) => rows.filter(isWithin);

// How to read the list, and what that gives of the rows if none changes.
const READERS = {
  iterator: [(list) => list, (rows) => rows],
  from: [(list) => from(list), (rows) => rows],
  within: [(list) => list.within(BOUNDS), inBounds],
  'as written': [
    (list) =>
      from(list)
        .unoptimized()
        .assumeSorted((row: { key: number }) => row.key)
        .within(BOUNDS),
    inBounds,
  ],
  searched: [
    (list) =>
      from(list)
        .assumeSorted((row: { key: number }) => row.key)
        .within(BOUNDS),
    inBounds,
  ],
  backwards: [(list) => from(list).reverse(), (rows) => rows.toReversed()],
  'a range backwards': [(list) => list.within(BOUNDS).reverse(), (rows) => inBounds(rows).reverse()],
  'by position': [(list) => from(list).skip(3), (rows) => rows.slice(3)],
  async: [(list) => fromAsync(list), (rows) => rows],
  'an async range': [(list) => fromAsync(list.within(BOUNDS)), inBounds],
};

const change = fc.tuple(fc.constantFrom('add', 'add', 'near', 'current', 'at', 'range', 'none'), fc.nat(999));

test.each(Object.keys(READERS))('a reader gives what stayed, once and in order: %s', (name) =>
  fc.assert(
    fc.asyncProperty(fc.nat(600), fc.array(change, { minLength: 1 }), fc.boolean(), async (size, changes, isPushed) => {
      const [open, expected] = READERS[name];
      const list = new SortedList(
        numbers(size).map((id) => ({ id, key: (id * 7) % 60 })),
        { key: (row) => row.key },
      );
      const wanted = expected([...list]);
      const given = [];
      let nextId = size;
      const visit = (row) => {
        if (!from(list).any((held) => held === row)) throw new Error('gave a deleted row');
        const [kind, n] = changes[given.push(row) % changes.length];
        if (kind === 'add' && nextId < 2 * size) list.add({ id: nextId++, key: n % 60 });
        if (kind === 'near' || kind === 'current') list.delete(row);
        if (kind === 'near' && nextId < 2 * size) list.add({ id: nextId++, key: row.key + (n % 3) - 1 });
        if (kind === 'at') list.deleteAt(n % list.length);
        if (kind === 'range') list.deleteWithin({ gte: n % 60, lt: (n % 60) + (n % 17) });
      };
      const reader = open(list);
      if (isPushed && reader.forEach) await reader.forEach(visit);
      else for await (const row of reader) visit(row);
      const kept = new Set([...list, ...given]);
      const ids = (rows) => rows.map(({ id }) => id).join();
      expect(ids(given.filter(({ id }) => id < size))).toBe(ids(wanted.filter((row) => kept.has(row))));
      expect(new Set(given).size).toBe(given.length);
      if (/range|within|written|searched/.test(name)) expect(given.every(isWithin)).toBe(true);
    }),
    fuzzing(25),
  ),
);

test.each([10, 50_000])('deleting each element of a range of %i deletes that range', (size) => {
  const list = new SortedList(range(1, size));
  for (const n of list.within({ lte: size * 0.4 })) list.delete(n);
  expect([list.at(0), list.length]).toEqual([size * 0.4 + 1, size * 0.6]);
});

test('the iterator reaches what is added ahead, and not what is added behind', () => {
  const list = new SortedList([10, 20]);
  const given = [];
  for (const n of list) {
    given.push(n);
    list.delete(n);
    if (n === 10) [9, 11].forEach((added) => list.add(added));
  }
  expect([given, [...list]]).toEqual([[10, 11, 20], [9]]);
});

test('the iterator reaches what is added under the key that it has just read', () => {
  const read = (list, change) => Array.from(list, (element, i) => (i === 0 && change(element), element));
  const numbers = new SortedList([1, 2]);
  expect(read(numbers, (n) => numbers.add(n))).toEqual([1, 1, 2]);

  const [first, second] = [{ due: 1 }, { due: 2 }];
  const jobs = new SortedList([first, second], { key: (job) => job.due });
  expect(read(jobs, (job) => jobs.delete(job) && jobs.add(job))).toEqual([first, first, second]);
});

test('a change to the key of a deleted element loses no other', () => {
  const list = new SortedList(
    [1, 2, 3].map((due) => ({ due })),
    { comparer: (a, b) => a.due - b.due },
  );
  for (const task of list) {
    if (task.due > 3) break;
    list.delete(task);
    task.due += 10;
    list.add(task);
  }
  expect([...list]).toEqual([{ due: 11 }, { due: 12 }, { due: 13 }]);
});

test('a range gives nothing more after clear, and catches up with any number of changes', () => {
  const list = new SortedList([1, 2, 3]);
  const reader = list.within({ gte: 1 })[Symbol.iterator]();
  reader.next();
  for (let i = 0; i < 5000; i++) list.add(-i);
  expect(reader.next().value).toBe(2);
  list.clear();
  [1, 2, 3].forEach((n) => list.add(n));
  expect(reader.next().done).toBe(true);
});
