// Holds one library in a process of its own, and times a workload when it is asked to.
import { createHash } from 'node:crypto';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { do_not_optimize, measure } from 'mitata';
import { makeData } from './data.mjs';
import { WORKLOADS } from './workloads.mjs';

const [library, scale] = process.argv.slice(2);
const { workloads, filterMap, lastMatches } = await import(`./libraries/${library}.mjs`);
const input = makeData(Number(scale));

/** Some libraries give groups in key order, and the others in first-seen order. */
const UNORDERED = ['groupSum', 'countBy'];

function fingerprint(name, result) {
  const comparable = UNORDERED.includes(name) ? result.toSorted(([a], [b]) => a - b) : result;
  return createHash('sha1').update(JSON.stringify(comparable)).digest('hex');
}

/** A dozen other queries and every workload run first, so that shared call sites are as mixed as in a service. */
async function makeBusy() {
  for (let i = 0; i < 12 && filterMap; i++) {
    const items = Array.from({ length: 1000 }, (_, n) => ({ [`field${i}`]: n }));
    const keep = new Function('item', `return item.field${i} % ${i + 2} > 0`);
    const project = new Function('item', `return item.field${i} + ${['1', '0.5', "''"][i % 3]}`);
    for (let run = 0; run < 50; run++) {
      filterMap(run % 2 ? items : items.slice(0, 20), keep, project);
      // For a library that reads backwards in a loop of its own.
      lastMatches?.(items, keep);
    }
  }
  for (const [name, run] of Object.entries(workloads)) {
    for (let i = 0; i < 3; i++) await run(...WORKLOADS[name].inputs.map(input));
  }
}

async function time({ name, ms }) {
  const run = workloads[name];
  const [first, second] = WORKLOADS[name].inputs.map(input);
  const special = {
    asyncSum: () => run(first),
    // V8 puts off copying strings that were added up until they are read, so the work includes a read.
    delimited: () => do_not_optimize(run(first).charCodeAt(0)),
  };
  const once = special[name] ?? (() => do_not_optimize(run(first, second)));
  const { p50 } = await measure(once, { min_cpu_time: ms * 1e6, min_samples: 2, gc: false });
  return p50;
}

async function check({ name }) {
  return fingerprint(name, await workloads[name](...WORKLOADS[name].inputs.map(input)));
}

/** The most bytes in use above the input during one run, garbage that is not yet collected included. */
async function peak({ name }) {
  const inputs = WORKLOADS[name].inputs.map(input);
  const inUse = () => getHeapStatistics().used_heap_size + getHeapStatistics().external_memory;
  globalThis.gc();
  globalThis.gc();
  const [before, profiler] = [inUse(), new GCProfiler()];
  profiler.start();
  await workloads[name](...inputs);
  const after = inUse();
  const earlier = profiler
    .stop()
    .statistics.map(({ beforeGC: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory);
  return Math.max(after, ...earlier) - before;
}

await makeBusy();
process.on('message', async (request) => process.send(await { time, check, peak }[request.task](request)));
process.send(Object.keys(workloads));
