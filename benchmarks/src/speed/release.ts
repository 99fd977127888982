// A release runs as a contender through a copy of the benchmark's own built code, in a folder where
// `@keytree/*` is that release. So every job can be measured against it, with no code of its own.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';

/** The copy's folder within `dist`. */
export const RELEASE_FOLDER = 'release';

export function installRelease(commit: string): void {
  const build = ['exec', 'tsx', '../tests/e2e/src/support/build-release.ts', commit];
  const tarballs = execFileSync('pnpm', ['--dir=../tooling', ...build], {
    encoding: 'utf8',
  }).trim();

  const folder = `dist/${RELEASE_FOLDER}`;
  rmSync(folder, { recursive: true, force: true });
  for (const file of readdirSync('dist').filter((name) => name.endsWith('.js')))
    cpSync(`dist/${file}`, `${folder}/${file}`);
  for (const tarball of readdirSync(tarballs)) {
    const target = `${folder}/node_modules/@keytree/${tarball.replace(/^keytree-|-[\d.]+tgz$/g, '')}`;
    mkdirSync(target, { recursive: true });
    execFileSync('tar', ['-xzf', `${tarballs}/${tarball}`, '-C', target, '--strip-components=1']);
  }
}
