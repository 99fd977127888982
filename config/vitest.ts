import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ViteUserConfig } from 'vitest/config';

export const packagesFolder = fileURLToPath(new URL('../packages/', import.meta.url));

const SLOW_TESTS = 'src/**/*.slow.test.ts';

/** How the tests of the workspace package in `root` run: the quick ones, or with `slow` the others. */
export function testsOf(root: string, tier: 'quick' | 'slow'): ViteUserConfig {
  const isSlow = tier === 'slow';
  // A package is tested on the source of the others. Everything else is tested on their builds.
  const conditions = ['@keytree/source', 'node'];
  return {
    root,
    ssr: root.startsWith(packagesFolder) ? { resolve: { conditions } } : {},
    test: {
      include: [isSlow ? SLOW_TESTS : 'src/**/*.test.{ts,tsx}'],
      exclude: isSlow ? [] : [SLOW_TESTS],
      setupFiles: [fileURLToPath(new URL('seed-property-tests.ts', import.meta.url))],
      testTimeout: isSlow ? 120_000 : 60_000,
      typecheck: {
        enabled: !isSlow && existsSync(join(root, 'tsconfig.type-tests.json')),
        tsconfig: 'tsconfig.type-tests.json',
        include: ['src/**/*.test-d.{ts,tsx}'],
      },
    },
  };
}
