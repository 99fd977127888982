// One Vitest for every package, so that an edit in core reruns the tests of those that import it.
import { readdirSync } from 'node:fs';
import { defineConfig, mergeConfig } from 'vitest/config';
import { packagesFolder, testsOf } from './vitest.ts';

const projects = readdirSync(packagesFolder).map((name) =>
  mergeConfig(testsOf(packagesFolder + name, 'quick'), {
    // Each project would keep a compiler of its own running. An editor shows those errors sooner.
    test: { name, typecheck: { enabled: false } },
  }),
);

export default defineConfig({ test: { projects } });
