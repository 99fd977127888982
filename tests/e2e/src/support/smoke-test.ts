import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { fixtures } from './checkout';
import type { Folder } from './folder';
import { entryPointsOf } from './packages';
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
}

/** Uses every entry point of some installed libraries, through both `import` and `require`. */
export async function smokeTest(project: Folder, options: SmokeTest): Promise<void> {
  const { libraries, runtime = 'Node 20', scope = '@keytree' } = options;
  const entryPoints = libraries.flatMap(entryPointsOf);
  cpSync(join(fixtures, 'smoke'), join(project.path, 'smoke'), { recursive: true });

  const args = [...FLAGS[runtime], 'smoke/main.mjs', scope, ...entryPoints];
  const output = await project.run(commandOf(runtime), ...args);

  expect(output.split('\n')).toEqual(entryPoints.map((entryPoint) => `${entryPoint} works`));
}
