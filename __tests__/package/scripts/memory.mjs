// Run under a small heap: node --max-old-space-size=64 memory.mjs <sync|async>
import { from, fromAsync } from 'lazinq';

const isAsync = process.argv[2] === 'async';
const count = isAsync ? 2e6 : 2e7;

function* rows() {
  for (let id = 0; id < count; id++) yield { id, group: id % 100 };
}
async function* streamed() {
  for (const row of rows()) yield row;
}
const silent = { next: () => new Promise(() => {}) };

const source = isAsync ? fromAsync(streamed) : from(rows);
const results = {
  takeLast: await source
    .where((row) => row.group === 0)
    .takeLast(3)
    .count(),
  skipLast: await source.skipLast(1000).count(),
  chunk: await source.chunk(1000).count(),
  window: await source.window(3).count(),
  top: (
    await source
      .orderBy((row) => -row.id)
      .thenBy((row) => row.group)
      .skip(5)
      .take(5)
      .toArray()
  )[0].id,
  countBy: await source.countBy((row) => row.group).count(),
};
if (isAsync) {
  results.merge = await source.merge(silent).take(count).count();
  results.withSignal = await source.withSignal(new AbortController().signal).count();
  // Readers that give up on a silent cache leave nothing in it.
  const cache = fromAsync(silent).memoize();
  for (results.left = 0; results.left < 50_000; results.left++) {
    const controller = new AbortController();
    const run = cache.withSignal(controller.signal).first();
    controller.abort('gone');
    await run.catch(String);
  }
  results.timedChunk = await source.chunk(1000, { maxWaitMs: 600_000 }).count();
}
console.log(JSON.stringify(results));
