import { join } from 'node:path';
import { root } from '../workspace';

export const SOURCE_FOLDER = join(root, 'tooling', 'dist', 'pages');

const PACKAGES = ['mirror', 'matrix', 'redux', 'access', 'compat-keymirror', 'core', 'closure'];
const inEachPackage = (file: string): Record<string, string> =>
  Object.fromEntries(PACKAGES.map((name) => [`packages/${name}/${file}`, name]));

/** Under each heading of the navigation, the file of each page and its name there. */
type Sections = Record<string, Record<string, string>>;

export const MANUAL: Sections = {
  Manual: {
    'README.md': 'Overview',
    'docs/guide.md': 'Getting started',
    'docs/install.md': 'Installing',
    'docs/recipes.md': 'Recipes',
    'docs/paths.md': 'Paths',
    'docs/security.md': 'Security',
    'docs/editor.md': 'Keys in your editor',
    'docs/generic-code.md': 'Generic code',
    'docs/type-errors.md': 'Compile errors',
    'examples/checkout-form/README.md': 'Checkout example',
    'docs/benchmarks.md': 'Benchmarks',
  },
  Packages: inEachPackage('README.md'),
  Migration: {
    'docs/migration/README.md': 'Which guide to read',
    'docs/migration/keymirror.md': 'From keymirror',
    'docs/migration/deep-key-mirror.md': 'From deep-key-mirror',
    'docs/migration/redux.md': 'From switch or redux-actions',
    'docs/migration/access.md': 'From lodash, dot-prop, flat or qs',
    'docs/closure-migration.md': 'From react-closure-compiler',
  },
  'Closure Compiler': {
    'docs/closure.md': 'React under Closure Compiler',
    'docs/closure-reference.md': 'Options, checks and diagnostics',
    'docs/closure-rollup.md': 'TypeScript and CommonJS',
    'examples/closure-demo/README.md': 'Closure example',
  },
};

/** These would crowd the results of a search, so it leaves them out. */
export const UNSEARCHED: Sections = {
  Changelogs: inEachPackage('CHANGELOG.md'),
  'For contributors': {
    'CONTRIBUTING.md': 'Contributing',
    'docs/architecture.md': 'Architecture',
    'docs/closure-testing.md': 'How the Closure tool is tested',
    'tests/browser/README.md': 'Browser tests',
  },
};

const listed = Object.values({ ...MANUAL, ...UNSEARCHED }).flatMap(Object.keys);

/** Where a page of the repository is on the site. A README is its folder's index. */
export function addressOf(file: string): string {
  if (!listed.includes(file)) throw new Error(`Add ${file} to tooling/src/site/contents.ts.`);
  return `/${file.replace(/README\.md$/, 'index.md')}`;
}
