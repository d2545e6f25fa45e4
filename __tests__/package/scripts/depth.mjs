// Prints the result of chains at the limit of depth. Run it with --jitless, since interpreted frames are the largest.
import { from } from 'lazinq';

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

const results = new Set();
for (const stage of STAGES) {
  for (let query of [from([1]), from([1]).unoptimized()]) {
    for (let depth = 0; depth < 1020; depth++) query = stage(query);
    results.add(query.toArray().join()).add([...query].join());
  }
}
console.log(JSON.stringify([...results]));
