// Builds the `keytree` package that an install from git gives: every library, each as a subpath.
// The packages themselves are built by their own configurations.
import { basename } from 'node:path';
import process from 'node:process';
import type { Options } from 'tsup';
import { bundleCore } from './config/bundle-core';
import { compatKeymirror } from './config/compat-keymirror';
import { writeSubpathFolders } from './config/subpath-folders';
import { commonJsIn, library } from './config/tsup';

const libraries: Options = {
  ...library,
  ...commonJsIn('dist/libraries/cjs'),
  outDir: 'dist/libraries',
  splitting: true,
  entry: {
    core: 'packages/core/src/index.ts',
    mirror: 'packages/mirror/src/index.ts',
    matrix: 'packages/matrix/src/index.ts',
    access: 'packages/access/src/index.ts',
    redux: 'packages/redux/src/index.ts',
    'redux/testing': 'packages/redux/src/testing/index.ts',
  },
};

// On an install from git, npm runs `prepare` alone, and pnpm goes on to `prepack`. So pnpm's
// `prepare`, which is also part of every `pnpm install` in a checkout, has nothing to do.
// The user agent would not tell the two apart, since npm inherits it from a pnpm that calls it.
const { npm_lifecycle_event: script, npm_execpath: packageManager = '' } = process.env;
const isPnpmInstall = script === 'prepare' && basename(packageManager).startsWith('pnpm');

export default function configure(): Options[] {
  if (isPnpmInstall) return [];
  writeSubpathFolders();
  return [bundleCore(libraries, '.'), ...compatKeymirror('.', 'dist/compat-keymirror')];
}
