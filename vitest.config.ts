import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Vitest finds this file from any workspace package, and runs with that package as its root.
export default defineConfig({
  test: {
    include: ['src/**/*.test.{ts,tsx}'],
    setupFiles: [fileURLToPath(new URL('config/seed-property-tests.ts', import.meta.url))],
    testTimeout: 60_000,
    typecheck: {
      enabled: existsSync('tsconfig.type-tests.json'),
      tsconfig: 'tsconfig.type-tests.json',
      include: ['src/**/*.test-d.{ts,tsx}'],
    },
  },
});
