import process from 'node:process';
import { defineConfig } from 'vitest/config';
import { testsOf } from './config/vitest.ts';

// Vitest finds this file from any workspace package, and runs with that package as its root.
export default defineConfig(({ mode }) =>
  testsOf(process.cwd(), mode === 'slow' ? 'slow' : 'quick'),
);
