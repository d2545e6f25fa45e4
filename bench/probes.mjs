// What a worker finds out about a run, apart from its time.
import { createHash } from 'node:crypto';
import { GCProfiler, getHeapStatistics } from 'node:v8';

/** Sums in another order differ in their last digits. */
function rounded(_, value) {
  if (typeof value !== 'number' || Number.isInteger(value)) return value;
  return Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(10));
}

export function fingerprintOf(results) {
  const hash = createHash('sha1');
  for (const result of results) hash.update(JSON.stringify(result, rounded));
  return hash.digest('hex');
}

/** The most bytes in use during one run, above those before it: at its end, and just before or after each collection. */
export async function peakOf(run, moment) {
  const inUse = () => getHeapStatistics().used_heap_size + getHeapStatistics().external_memory;
  globalThis.gc();
  globalThis.gc();
  const profiler = new GCProfiler();
  const before = inUse();
  profiler.start();
  const result = await run();
  if (moment === 'afterGC') globalThis.gc();
  const after = inUse();
  const earlier = profiler
    .stop()
    .statistics.map(({ [moment]: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory);
  return { result, peak: Math.max(0, Math.max(after, ...earlier) - before) };
}
