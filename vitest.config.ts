import { defineConfig } from 'vitest/config';

/** Tests that `npm test` leaves out, by `--mode`: one needs Chromium, and the other a package registry. */
const SEPARATE_TESTS: Readonly<Record<string, string>> = {
  report: 'src/testing/html-report.test.ts',
  package: 'tools/package.test.ts',
};

export default defineConfig(({ mode }) => ({
  test: {
    include: [SEPARATE_TESTS[mode] ?? '{src,tools,reftests,docs}/**/*.test.ts'],
    exclude: ['docs/examples/**', ...Object.values(SEPARATE_TESTS).filter((path) => path !== SEPARATE_TESTS[mode])],
    setupFiles: ['src/test-support/setup.ts'],
    // Generous, so that a slow or busy machine fails no test: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Loading the engine costs more than most test files take to run.
    isolate: false,
  },
}));
