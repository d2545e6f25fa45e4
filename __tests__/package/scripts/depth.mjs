// Prints the result of chains at the limit of depth. Run it with --jitless, since interpreted frames are the largest.
import { from } from 'lazinq';
import { fallbackIfEmpty, finalize, interleave } from 'lazinq/more';

const same = (x) => x;
const STAGES = [
  (q) => from([1]).whereIn(q),
  (q) => from([1]).join(q, same, same, same),
  (q) => q.union([]),
  (q) => q.selectMany((x) => [x]),
  (q) => q.reverse(),
  (q) => q.takeWhile(same),
  (q) => q.zip([0], same),
  (q) => q.pipe(same),
];

const DERIVED_STAGES = [
  (q) => q.pipe(finalize(() => {})),
  (q) => from([]).pipe(interleave(q)),
  (q) => from([]).pipe(fallbackIfEmpty(q)),
];

const results = new Set();
for (const stage of [...STAGES, ...DERIVED_STAGES]) {
  const limit = STAGES.includes(stage) ? 1020 : 127;
  for (let query of [from([1]), from([1]).unoptimized()]) {
    for (let depth = 0; depth < limit; depth++) query = stage(query);
    results.add(query.toArray().join()).add([...query].join());
  }
}
console.log(JSON.stringify([...results]));
