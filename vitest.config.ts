import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,tools,reftests,docs}/**/*.test.ts'],
    // Generous, so that a slow or busy machine fails no test: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Loading the engine costs more than most test files take to run.
    isolate: false,
  },
});
