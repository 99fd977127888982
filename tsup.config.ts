// Builds the `keytree` package that an install from git gives: every library, each as a subpath.
// The packages themselves are built by their own configurations.
import { basename } from 'node:path';
import process from 'node:process';
import type { Options } from 'tsup';
import { library } from './config/tsup';

const compat = 'packages/compat-keymirror/src';

const sameInBothFormats = {
  core: 'packages/core/src/index.ts',
  mirror: 'packages/mirror/src/index.ts',
  matrix: 'packages/matrix/src/index.ts',
  access: 'packages/access/src/index.ts',
  redux: 'packages/redux/src/index.ts',
  'redux/testing': 'packages/redux/src/testing/index.ts',
};

// npm makes none of the workspace's links, so core is found by its path.
const core = `./${sameInBothFormats.core}`;

const bundle = {
  ...library,
  splitting: true,
  dts: { compilerOptions: { paths: { '@keytree/core': [core] }, types: [] } },
  esbuildOptions(options) {
    options.alias = { '@keytree/core': core };
  },
} satisfies Options;

const builds = [
  {
    ...bundle,
    format: 'esm',
    outDir: 'dist/esm',
    entry: {
      ...sameInBothFormats,
      'compat-keymirror': `${compat}/index.ts`,
      'compat-keymirror/keyOf': `${compat}/entries/key-of.ts`,
      'compat-keymirror/keyMirrorRecursive': `${compat}/entries/key-mirror-recursive.ts`,
    },
  },
  {
    ...bundle,
    format: 'cjs',
    outDir: 'dist/cjs',
    // Makes `require()` return the function, for an entry whose only export is its default.
    cjsInterop: true,
    entry: {
      ...sameInBothFormats,
      'compat-keymirror': `${compat}/entries/index.cjs.ts`,
      'compat-keymirror/keyOf': `${compat}/entries/key-of.cjs.ts`,
      'compat-keymirror/keyMirrorRecursive': `${compat}/entries/key-mirror-recursive.cjs.ts`,
    },
    dts: {
      ...bundle.dts,
      entry: {
        ...sameInBothFormats,
        'compat-keymirror': `${compat}/entries/index.cjs-types.ts`,
        'compat-keymirror/keyOf': `${compat}/entries/key-of.cjs-types.ts`,
        'compat-keymirror/keyMirrorRecursive': `${compat}/entries/key-mirror-recursive.cjs-types.ts`,
      },
    },
  },
] satisfies Options[];

// On an install from git, npm runs `prepare` alone, and pnpm goes on to `prepack`. So pnpm's
// `prepare`, which is also part of every `pnpm install` in a checkout, has nothing to do.
// The user agent would not tell the two apart, since npm inherits it from a pnpm that calls it.
const { npm_lifecycle_event: script, npm_execpath: packageManager = '' } = process.env;
const isPnpmInstall = script === 'prepare' && basename(packageManager).startsWith('pnpm');

export default isPnpmInstall ? [] : builds;
