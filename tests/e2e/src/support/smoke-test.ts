import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { fixtures } from './checkout';
import type { Folder } from './folder';
import { today, type Build } from './packages';
import { commandOf } from './tools';

const NO_EVAL = '--disallow-code-generation-from-strings';

const FLAGS = {
  'Node 20': [NO_EVAL],
  'Node 22': [NO_EVAL],
  'Node 24': [NO_EVAL],
  Bun: ['--no-install'],
  Deno: ['run', '--allow-read', '--allow-env', '--no-lock', '--node-modules-dir=manual'],
};

type Runtime = keyof typeof FLAGS;

export const runtimes = Object.keys(FLAGS) as Runtime[];

interface SmokeTest {
  readonly libraries: readonly string[];
  readonly runtime?: Runtime;
  /** `keytree` for an install from git. */
  readonly scope?: string;
  /** Whose checks to run. The default is today's. */
  readonly consumer?: Build;
}

/** Uses every entry point of some installed libraries, through both `import` and `require`. */
export async function smokeTest(project: Folder, options: SmokeTest): Promise<void> {
  const { libraries, runtime = 'Node 20', scope = '@keytree', consumer = today } = options;
  const entryPoints = libraries.flatMap(consumer.entryPointsOf);
  cpSync(join(consumer.fixtures, 'smoke'), join(project.path, 'smoke'), { recursive: true });
  // The runner is always today's, since it knows the names of built files, which no program sees.
  cpSync(join(fixtures, 'smoke', 'main.mjs'), join(project.path, 'smoke', 'main.mjs'));

  const args = [...FLAGS[runtime], 'smoke/main.mjs', scope, ...entryPoints];
  const output = await project.run(commandOf(runtime), ...args);

  expect(output.split('\n')).toEqual(entryPoints.map((entryPoint) => `${entryPoint} works`));
}
