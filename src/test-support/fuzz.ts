import type fc from 'fast-check';

/** How a property test runs: quickly and always alike, unless `FUZZ_RUNS` or `FUZZ_SEED` is set. */
export function fuzzParameters(quickRuns: number): fc.Parameters<unknown> {
  const { FUZZ_RUNS = quickRuns, FUZZ_SEED = 1 } = process.env;
  return { numRuns: Number(FUZZ_RUNS), seed: Number(FUZZ_SEED) };
}
