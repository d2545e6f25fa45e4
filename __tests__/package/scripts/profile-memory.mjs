// Run under a small heap: node --max-old-space-size=64 profile-memory.mjs <sync|async> <rows>
import { from, fromAsync } from 'lazinq';
import { profile } from 'lazinq/trace';

const total = Number(process.argv[3]);
const digits = from([1, 2, 3]);

function* rows() {
  for (let id = 0; id < total; id++) yield { id };
}

const source = process.argv[2] === 'async' ? fromAsync(rows) : from(rows);
const query = source.where((row) => row.id % 100 !== 0 || digits.contains(3));
const { result, stages } = await profile(query, (kept) => kept.count());

console.log(JSON.stringify({ result, calls: stages[1].calls, nestedRuns: stages[1].nested[0].runs }));
