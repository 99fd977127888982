import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, type Folder } from './folder';
import type { Build } from './packages';

/**
 * A project with the packages of one build on the core of another, whatever range they ask for. The
 * libraries are copies, so that they find that core, and so that a test may change them.
 */
export function createPairing(packages: Build, core = packages): Folder {
  const project = createProject();
  const modules = join(project.path, 'node_modules');
  mkdirSync(join(modules, '@keytree'), { recursive: true });
  for (const name of packages.libraries) {
    const source = (name === 'core' ? core : packages).modules;
    cpSync(join(source, '@keytree', name), join(modules, '@keytree', name), { recursive: true });
  }
  for (const name of ['.bin', '@keytree/closure', 'expect-type'])
    symlinkSync(join(packages.modules, name), join(modules, name));
  return project;
}
