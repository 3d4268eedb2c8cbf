import { defineConfig } from 'vitest/config';

// Each wait ends as soon as its condition holds, so generous limits cost nothing on a fast machine.
export default defineConfig({
  test: {
    include: ['test/editor/*.test.{ts,mjs}'],
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
