import { expect } from 'vitest';
import { createProject, type Folder } from './folder';
import type { Build } from './packages';
import { EXPECT_TYPE } from './type-check';

/**
 * A project with the libraries of one build on the core of another, whatever range they ask for, and
 * with any `extras` that npm can install.
 */
export async function installPairing(
  libraries: Build,
  core: Build,
  ...extras: string[]
): Promise<Folder> {
  const project = createProject({
    dependencies: { '@keytree/core': `file:${core.tarballOf('core')}` },
    overrides: { '@keytree/core': '$@keytree/core' },
  });
  const others = libraries.libraries.filter((name) => name !== 'core');
  await project.run('npm', 'install', EXPECT_TYPE, ...others.map(libraries.tarballOf), ...extras);

  const cores = project.read('package-lock.json').match(/node_modules\/@keytree\/core"/g);
  expect(cores, 'copies of core').toHaveLength(1);
  return project;
}
