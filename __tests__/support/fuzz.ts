/** Seeded, so that a failure repeats. FUZZ_SEED and FUZZ_SCALE make a longer run on new cases. */
export function fuzzing(runs) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: runs * Number(process.env.FUZZ_SCALE ?? 1) };
}
