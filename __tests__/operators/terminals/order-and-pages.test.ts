import { from, fromAsync, of, range } from '../../../src';
import { counted, numbers, probe, seeded, thrownBy } from '../../support/probe';

const same = (x) => x;

describe('nulls', () => {
  const strict = (a, b) => a.toFixed() - b.toFixed();

  test.each([
    ['asc', 'first', [null, undefined, 1, 2]],
    ['asc', 'last', [1, 2, null, undefined]],
    ['desc', 'first', [null, undefined, 2, 1]],
    ['desc', 'last', [2, 1, null, undefined]],
  ])('%s with nulls %s, and the comparer sees none', (direction, nulls, expected) => {
    for (const comparer of [undefined, strict]) {
      const query = of(2, null, 1, undefined).orderBy(same, { direction, nulls, comparer });
      expect([query.toArray(), query.first(), query.takeLast(3).toArray()]).toEqual([
        expected,
        expected[0],
        expected.slice(1),
      ]);
    }
  });

  test.each(['first', 'last'])('%s, in a long sort on two keys', (nulls) => {
    const random = seeded(5);
    const draw = (make) => (random() < 0.2 ? null : make(Math.floor(random() * 9)));
    const rows = numbers(2000).map(() => [draw(String), draw(Number)]);
    const columns = [0, 1].map((i) => ({ key: (row) => row[i], nulls, direction: i ? 'desc' : 'asc' }));
    const expected = from(rows).unoptimized().orderBy(columns).toArray();
    expect(
      from(rows)
        .orderBy(columns)
        .toArray()
        .every((row, i) => row === expected[i]),
    ).toBe(true);
    expect(expected.at(nulls === 'first' ? 0 : -1)).toEqual([null, null]);
  });
});

test('an empty list of columns changes nothing, and a thenBy after it starts a new sort', () => {
  const f = counted();
  expect([of(3, 1, 2).select(f).orderBy([]).last(), f.calls]).toEqual([2, 1]);
  expect(
    of(2, 3, 4)
      .order()
      .orderBy([])
      .thenBy((n) => n % 2)
      .toArray(),
  ).toEqual([2, 4, 3]);
});

describe('toPage', () => {
  test('reads only the page of an indexed source', () => {
    const f = counted();
    expect([range(0, 1e12).select(f).toPage(1e9, 2), f.calls]).toEqual([{ items: [1e9, 1e9 + 1], total: 1e12 }, 2]);
  });

  test('stops after the page of a counted source', () => {
    const source = probe(numbers(100));
    expect(from({ ...source.sync, size: 100 }).toPage(2, 2)).toEqual({ items: [2, 3], total: 100 });
    expect(source.counts).toMatchObject({ pulled: 4, closed: 1 });
  });

  test.each([from, fromAsync])('counts a stream in the run that keeps its top few, case %#', async (start) => {
    const random = seeded(1);
    const items = numbers(5000).map(() => random());
    let comparisons = 0;
    const query = start(items.values())
      .where(Boolean)
      .order((a, b) => (comparisons++, a - b));
    expect(query.explain('toPage', 4, 2)).toContain('keeps only the first 6');
    expect(await query.toPage(4, 2)).toEqual({ items: items.toSorted((a, b) => a - b).slice(4, 6), total: 5000 });
    expect(comparisons).toBeLessThan(5600);
  });

  test('past the end is empty, and an endless query has no total', () => {
    expect(of(1, 2).toPage(5, 5)).toEqual({ items: [], total: 2 });
    expect(thrownBy(() => range(0, Infinity).toPage(0, 1)).code).toBe('ENDLESS');
  });
});
