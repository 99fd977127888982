import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const TEN_MINUTES = 600_000;

export default defineConfig({
  test: {
    include: ['src/*.test.ts'],
    globalSetup: 'src/support/global-setup.ts',
    // The workers only wait for the commands that they start, so none needs a core kept free.
    maxWorkers: availableParallelism(),
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
  },
});
