// Prints the megabytes that some runs hold part-way through. Run it with --expose-gc and --single-threaded.
import { from, range } from 'lazinq';
import * as $ from 'lazinq/aggregators';
import { lines } from 'lazinq/more';
import { megabytes } from './megabytes.mjs';

/** What a run holds once it has given so many elements. */
function heldAfter(count, query) {
  const before = megabytes();
  const iterator = query[Symbol.iterator]();
  for (let i = 0; i < count; i++) iterator.next();
  const held = megabytes() - before;
  iterator.return();
  return held;
}

function keptLines(asChunk) {
  const before = megabytes();
  const chunkOf = (i) => asChunk(`an error in request ${i}\n${`${'.'.repeat(99)}\n`.repeat(600)}`);
  const kept = range(0, 1000)
    .select(chunkOf)
    .pipe(lines())
    .where((line) => line.startsWith('an error'))
    .toArray();
  return (megabytes() - before) * (1000 / kept.length);
}

const BURST = 100_000;
const burst = from(function* rows() {
  for (let i = 0; ; i++)
    yield { at: i < BURST ? i / 100 : 1000 + (i - BURST) * 200, n: i, text: new Array(20).fill(i) };
});
const n = (row) => row.n;
const IN_BURST = {
  count: $.count(),
  last: $.last(),
  max: $.maxBy(n),
  median: $.median(n),
  discrete: $.median(n, { discrete: true }),
  mode: $.mode(n),
  distinct: $.countDistinct(n),
  filtered: $.filtered(n, $.median(n)),
  pivot: $.pivot((row) => row.n % 3, $.median(n)),
};
const WIDE = { pivot: $.pivot((i) => `name ${i % 200}`, $.count()), top: $.top(100, (i) => (i * 7919) % 10_007) };

const measure = (aggregators, held) =>
  Object.fromEntries(Object.entries(aggregators).map(([name, one]) => [name, held(one)]));
console.log(
  JSON.stringify({
    lines: { bytes: keptLines((text) => Buffer.from(text)), text: keptLines((text) => text) },
    afterBurst: measure(IN_BURST, (one) =>
      heldAfter(BURST + 10, burst.annotate({ one: $.moving({ by: (row) => row.at, preceding: 1000 }, one) })),
    ),
    wide: measure(WIDE, (one) => heldAfter(36_100, range(0, Infinity).annotate({ one: $.moving(36_000, one) }))),
  }),
);
