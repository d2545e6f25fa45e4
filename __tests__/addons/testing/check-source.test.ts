import { defineSource, fromAsync } from '../../../src';
import { checkSource } from '../../../src/addons/testing';
import { numbers } from '../../support/probe';
import { pager, table } from '../../support/tables';

const ROWS = numbers(40).map((id) => ({ id, at: id >> 2 }));
const at = (row) => row.at;

test('sound sources pass', async () => {
  for (const { query } of [table(ROWS, undefined, at), table(ROWS, []), pager(ROWS, { capOf: () => 3 })]) {
    expect(await checkSource(query)).toBeUndefined();
  }
});

function flawed({
  order = (rows, reverse) => (reverse ? rows.toReversed() : rows),
  skips = true,
  isIn = (a, b) => a >= b,
  extra = 0,
  boundOf = (bound) => bound,
}) {
  const within = ({ gt, gte, lt, lte } = {}) =>
    ROWS.filter(
      (row) => (gte === undefined || isIn(row.at, gte)) && !(row.at <= boundOf(gt) || row.at >= lt || row.at > lte),
    );
  return defineSource({
    name: 'events',
    supports: ['slice', 'reverse', 'within'],
    key: at,
    read: ({ bounds, reverse, offset, limit }) =>
      order(within(bounds), reverse)
        .slice(skips ? offset : 0)
        .slice(0, limit),
    count: ({ bounds }) => within(bounds).length + extra,
  });
}

test.each([
  [{ extra: 1 }, 'events.count() gives 41, and not 40'],
  [{ skips: false }, 'events.skip(1).take(3) gives { id: 0, at: 0 } at position 0, and not { id: 1, at: 0 }'],
  [
    { order: (rows, reverse) => rows.toSorted((a, b) => (a.at - b.at) * (reverse ? -1 : 1)) },
    /events.reverse\(\).* must have no ties/,
  ],
  [{ isIn: (a, b) => a > b }, 'events.within({ gte: 3, lt: 6 }).count() gives 8, and not 12'],
  [{ boundOf: (bound) => bound || undefined }, 'events.within({ gt: 0 }).count() gives 40, and not 36'],
])('a flaw is named (%#)', (flaw, message) => expect(checkSource(flawed(flaw))).rejects.toThrow(message));

test('it refuses what can show no flaw', async () => {
  await expect(checkSource(fromAsync(ROWS))).rejects.toThrow('what defineSource gives');
  await expect(checkSource(table([]).query)).rejects.toThrow('table has 0 rows');
});
