// Today's packages and each release's are installed once for the whole run. Tests borrow from there.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkout } from './checkout';
import { shell } from './shell';

/** What the type fixtures assert with. A project installs it beside the libraries. */
export const EXPECT_TYPE = 'expect-type@1.4.0';

const COMPILER = 'google-closure-compiler';

/** The project that has installed the tarballs of the repository or release in `root`. */
export function projectOf(scratch: string, root: string): string {
  return join(scratch, `installed-${basename(root)}`);
}

export async function installTarballs(scratch: string, root: string): Promise<void> {
  const project = projectOf(scratch, root);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  const tarballs = readdirSync(join(root, 'tarballs')).map((name) => join(root, 'tarballs', name));
  const closure = readFileSync(join(checkout, 'packages/closure/package.json'), 'utf8');
  const compiler = `${COMPILER}@${JSON.parse(closure).devDependencies[COMPILER]}`;
  await shell(project)('npm', 'install', EXPECT_TYPE, compiler, ...tarballs);
}
