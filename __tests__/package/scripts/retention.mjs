// Prints the runs that kept an element or a callback alive: node --expose-gc retention.mjs
import { setImmediate as turn } from 'node:timers/promises';
import { from, fromAsync } from 'lazinq';

const same = (x) => x;
const STAGES = {
  where: (q) => q.where(Boolean),
  takeLast: (q) => q.takeLast(3),
  skipLast: (q) => q.skipLast(3),
  chunk: (q) => q.chunk(3),
  pairwise: (q) => q.pairwise(),
  reverse: (q) => q.reverse(),
  orderBy: (q) => q.orderBy((row) => row.id),
  distinct: (q) => q.distinct(),
  groupBy: (q) => q.groupBy(same),
  join: (q) => q.fullJoin(q, same, same),
  selectMany: (q) => q.selectMany((row) => [row], same),
  zip: (q) => q.zip(q),
};

const watched = [];
const watch = (name, value) => (watched.push([name, new WeakRef(value)]), value);

// The queries stay alive, as those of a service do.
const queries = [];
for (const start of [from, fromAsync]) {
  for (const [name, stage] of Object.entries(STAGES)) {
    const query = stage(
      start(function* () {
        for (let id = 0; id < 10; id++) yield watch(name, { id });
      }),
    );
    queries.push(query);
    await query.first();
    await query.count(Boolean);
  }
}

function runHot(rows) {
  const query = from(rows).where(watch('a compiled callback', (row) => row.id < rows.length));
  return query.count() + [...query].length;
}
const hotRows = () =>
  watch(
    'compiled data',
    Array.from({ length: 1e5 }, (_, id) => ({ id })),
  );
for (let run = 0; run < 6; run++) runHot(hotRows());

// Compiling in the background holds on to things for a moment.
const alive = () => [...new Set(watched.filter(([, ref]) => ref.deref()).map(([name]) => name))];
for (let attempt = 0; attempt < 50 && alive().length > 0; attempt++) {
  await turn();
  globalThis.gc();
}
console.log(JSON.stringify({ queries: queries.length, alive: alive() }));
