// Run under a small heap: node --max-old-space-size=64 report-memory.mjs <sync|async> [rows]
import assert from 'node:assert/strict';
import { from, fromAsync } from 'lazinq';
import { average, count, lag, lead, max, moving, running, sum, top, variance } from 'lazinq/aggregators';

const GROUPS = 1000;
const total = Number(process.argv[3] ?? 2e7);
const perGroup = total / GROUPS;

function* rows() {
  for (let id = 0; id < total; id++) yield { id, group: id % GROUPS };
}
async function* streamed() {
  for (const row of rows()) yield row;
}

const source = process.argv[2] === 'async' ? fromAsync(streamed) : from(rows);
const id = (row) => row.id;
const group = (row) => row.group;
const aggregators = {
  n: count(),
  sum: sum(id),
  mean: average(id),
  max: max(id),
  spread: variance(id),
  top: top(2, id),
};

const groups = await source.summarizeBy(group, aggregators).toArray();
assert.equal(groups.length, GROUPS);
assert.deepEqual([groups[0].n, groups[0].max, groups[0].mean], [perGroup, total - GROUPS, (total - GROUPS) / 2]);

const whole = await source.summarize(aggregators);
assert.deepEqual([whole.n, whole.sum], [total, (total * (total - 1)) / 2]);

// A tenth of the rows, which would still overflow the heap if they were held.
const columns = { before: lag(id), after: lead(id), n: running(count()), recent: moving(10, sum(id)) };
const annotated = source.take(total / 10).annotate(columns, { partitionBy: group });
const followed = await annotated.count(({ row, after }) => after === row.id + GROUPS);
assert.equal(followed, total / 10 - GROUPS);

console.log(JSON.stringify({ rows: whole.n, groups: groups.length }));
