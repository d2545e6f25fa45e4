/** What the process holds, in the heap and outside it. Needs --expose-gc. */
export function megabytes() {
  // Memory outside the heap is freed one collection late.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}
