import { defineConfig } from 'vitest/config';

// Apart from `npm test`, since these tests empty dist/ and release/.
export default defineConfig({
  test: {
    include: ['test/packaged/*.test.ts'],
    globalSetup: ['test/packaged/set-up.ts'],
    fileParallelism: false,
    testTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
