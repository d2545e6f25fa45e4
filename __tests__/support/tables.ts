import { defineSource } from '../../src';
import { paginateByOffset } from '../../src/addons/more';

const isWithin = (key, { gt, gte, lt, lte }) => !(key <= gt || key < gte || key >= lt || key > lte);

/** A source that answers as SQL would, with a cursor, and notes all that it is asked. `can` may list 'count' too. */
export function table(rows, can = ['slice', 'reverse', 'within', 'count'], key = undefined) {
  const log = { requests: [], signals: [], fetched: 0, open: 0 };
  const supports = can.filter((ability) => ability !== 'count' && (ability !== 'within' || key));
  const inBounds = (bounds) => {
    if (bounds && !supports.includes('within')) throw new Error('asked for bounds');
    return rows.filter((row) => !bounds || isWithin(key(row), bounds));
  };
  const query = defineSource({
    name: 'table',
    supports,
    key,
    async *read({ bounds, reverse, offset, limit, signal }) {
      if (reverse && !can.includes('reverse')) throw new Error('asked to reverse');
      if ((offset !== 0 || limit !== undefined) && !can.includes('slice')) throw new Error('asked for a slice');
      const terms = Object.entries({ bounds, reverse, offset, limit }).filter(([, value]) => value);
      log.requests.push(Object.fromEntries(terms));
      log.signals.push(signal);
      log.open++;
      try {
        const ordered = reverse ? inBounds(bounds).reverse() : inBounds(bounds);
        for (const row of ordered.slice(offset, offset + (limit ?? Infinity))) yield (log.fetched++, row);
      } finally {
        log.open--;
      }
    },
    count: can.includes('count')
      ? async ({ bounds }) => (log.requests.push(bounds ? { count: bounds } : 'count'), inBounds(bounds).length)
      : undefined,
  });
  return { query, log };
}

/** An API whose pages have at most `capOf(offset)` rows. */
export function pager(rows, { capOf = () => Infinity, hasTotal = true, ...options } = {}) {
  const log = { requests: [], signals: [], fetched: 0, open: 0, mostOpen: 0 };
  const query = paginateByOffset(async (offset, limit, signal) => {
    log.requests.push([offset, limit]);
    log.signals.push(signal);
    log.mostOpen = Math.max(log.mostOpen, ++log.open);
    // Later requests may well be answered first.
    for (let wait = (offset * 7) % 5; wait >= 0; wait--) await null;
    log.open--;
    const items = rows.slice(offset, offset + Math.min(limit, capOf(offset)));
    log.fetched += items.length;
    return { items, total: hasTotal ? rows.length : undefined };
  }, options);
  return { query, log };
}
