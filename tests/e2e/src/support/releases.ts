import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cache, checkout } from './checkout';
import { fillOnce } from './fill-once';
import { shell } from './shell';

/** The commit of every release, oldest first. Add a line after each new one. */
// prettier-ignore
export const RELEASES = [
  'dfb8f68',
  '3db98a3',
  'cd6b8fd',
  '6e581ef',
];

/** Holds a release's manifests, tarballs and fixtures, where a checkout of it would have them. */
export function folderOfRelease(commit: string): string {
  return join(cache, `release-${commit}`);
}

/** Builds a release from the history, with that commit's own tools and lock file. */
export function buildRelease(scratch: string, commit: string): Promise<void> {
  return fillOnce(folderOfRelease(commit), async (folder) => {
    await shell(checkout)('git', 'cat-file', '-e', `${commit}^{commit}`).catch((cause) => {
      const advice = 'If this clone is shallow, run "git fetch --unshallow".';
      throw new Error(`The release ${commit} is not in the history. ${advice}`, { cause });
    });
    const clone = join(scratch, commit);
    await shell(scratch)('git', 'clone', '--shared', '--no-checkout', checkout, clone);
    await shell(clone)('git', 'checkout', '--detach', commit);
    await shell(clone)('npm', 'run', 'tarballs');

    const manifests = readdirSync(join(clone, 'packages')).map(
      (name) => `packages/${name}/package.json`,
    );
    for (const path of [...manifests, 'tarballs', 'tests/e2e/fixtures']) {
      cpSync(join(clone, path), join(folder, path), { recursive: true });
    }
  });
}
