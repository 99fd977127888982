import { inject } from 'vitest';
import { createFolder, type Folder } from './folder';
import type { LocalRegistry } from './local-registry';
import { packages } from './packages';
import { shell } from './shell';

/**
 * An installed clone in which the release scripts publish to `registry`. Its terminal is the sealed
 * one, so `remote` is only a name, and is never reached.
 */
export async function cloneForRelease(registry: LocalRegistry, remote: string): Promise<Folder> {
  const clone = createFolder('release', registry.sealed);
  await clone.run('git', 'clone', inject('repository'), '.');
  await clone.run('git', 'remote', 'set-url', 'origin', remote);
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

  await commitAll(clone, 'Release to the local registry');
  return clone;
}

export async function commitAll(clone: Folder, message: string): Promise<void> {
  await clone.run('git', 'add', '--all');
  await clone.run('git', 'commit', '--message', message);
}
