import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { createFolder, type Folder } from './folder';
import type { LocalRegistry } from './local-registry';
import { packages } from './packages';
import { shell } from './shell';

/**
 * An installed clone with no remote and no pending changeset, in which the release scripts publish
 * to `registry`. Its terminal is the sealed one.
 */
export async function cloneForRelease(registry: LocalRegistry): Promise<Folder> {
  const clone = createFolder('release', registry.sealed);
  await clone.run('git', 'clone', inject('repository'), '.');
  await clone.run('git', 'remote', 'remove', 'origin');
  await shell(clone.path)('pnpm', 'install', '--frozen-lockfile');

  // The repository's own settings would outrank the environment's, so they are replaced.
  clone.write('.npmrc', `registry=${registry.url}\n@keytree:registry=${registry.url}\n`);
  for (const name of packages) {
    const file = `packages/${name}/package.json`;
    const publishConfig = { registry: registry.url, '@keytree:registry': registry.url };
    clone.write(file, { ...(JSON.parse(clone.read(file)) as object), publishConfig });
  }

  // pnpm would install again after each bump, which it cannot do from the sealed terminal.
  const settings = clone.read('pnpm-workspace.yaml');
  clone.write('pnpm-workspace.yaml', settings.replace(/^verifyDepsBeforeRun:.*$/m, ''));

  const changesets = join(clone.path, '.changeset');
  for (const file of readdirSync(changesets)) {
    if (file !== 'config.json') rmSync(join(changesets, file));
  }
  await commitAll(clone, 'Release to the local registry');
  return clone;
}

export async function commitAll(clone: Folder, message: string): Promise<void> {
  await clone.run('git', 'add', '--all');
  await clone.run('git', 'commit', '--message', message);
}
