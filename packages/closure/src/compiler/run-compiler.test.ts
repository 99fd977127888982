import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { expect, test } from 'vitest';
import { useScratch } from '../test-support/run';
import { runCompiler } from './run-compiler';

const write = useScratch();

test.skipIf(process.platform === 'win32')('a crash is reported by its cause', async () => {
  const warnings = JSON.stringify([{ level: 'warning', description: 'x'.repeat(1000) }]);
  const crash = 'java.lang.IllegalStateException: Has no parent [source_file: a.js]';
  const script = `#!/bin/sh\necho '${warnings}${crash}' >&2\nexit 254`;
  const binary = join(write({ compiler: script }), 'compiler');
  chmodSync(binary, 0o755);
  await expect(runCompiler(binary, [], [])).rejects.toThrow(`the compiler crashed: ${crash}`);
});
