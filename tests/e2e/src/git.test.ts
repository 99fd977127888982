import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { LIBRARY_RESULTS, librariesApp, writeApp } from './support/apps';
import { createProject } from './support/folder';
import { followRecipe } from './support/follow-recipe';
import { EXPECT_TYPE } from './support/installed';
import { terminalWith } from './support/package-managers';
import { entryPointsOf, libraries } from './support/packages';
import { runtimes, smokeTest } from './support/smoke-test';
import { toolchains } from './support/toolchains';
import { typeCheck } from './support/type-check';

const repository = inject('repository');
const scope = 'keytree';

describe.each([
  // When a pnpm script calls npm, npm inherits this. The build must happen all the same.
  ['npm', 'From git > npm', { npm_config_user_agent: 'pnpm/10.0.0' }],
  ['pnpm 10', 'From git > pnpm', {}],
])('an install from git with %s', (manager, recipe, inherited) => {
  const [name, version] = EXPECT_TYPE.split('@');
  const env = { ...terminalWith[manager], ...inherited };
  const project = createProject({ devDependencies: { [name]: version } }, env);

  beforeAll(() => followRecipe(project, recipe));

  test('gives every entry point of every library, and no dependency', () => {
    const manifest = JSON.parse(project.read('node_modules/keytree/package.json'));
    const subpaths = [...libraries.flatMap(entryPointsOf), 'package.json'].map((s) => `./${s}`);
    expect(Object.keys(manifest.exports).sort()).toEqual(subpaths.sort());
    expect(manifest.dependencies).toBeUndefined();
    expect(manifest.engines).toBeUndefined();
  });

  test('holds the build and the licence, and not the workspace', () => {
    const files = readdirSync(join(project.path, 'node_modules/keytree'));
    expect(files.sort()).toEqual(
      ['LICENSE', 'README.md', 'dist', 'package.json', ...libraries].sort(),
    );
  });

  test.each(runtimes)('runs on %s', async (runtime) => {
    await smokeTest(project, { libraries, scope, runtime });
  });

  test.each([
    ['webpack 4', 'import'],
    ['Node 10', 'require'],
  ])('resolves in %s, which reads no export map', async (toolchain, keyword) => {
    writeApp(project, librariesApp(keyword, scope));
    expect(JSON.parse(await toolchains[toolchain](project))).toEqual(LIBRARY_RESULTS);
  });

  test('gives webpack 5 a keyMirror that can be called through `import * as`', async () => {
    const load = "import * as keyMirror from 'keytree/compat-keymirror';";
    writeApp(project, `${load} require('./report')(keyMirror({ A: null }));`);
    expect(JSON.parse(await toolchains['webpack 5'](project))).toEqual({ A: 'A' });
  });

  test.each([
    ['TypeScript 5.4', 'node10'],
    ['TypeScript 5.9', 'node16'],
    ['TypeScript 7', 'bundler'],
  ])('has exact types under %s with %s resolution', async (compiler, resolution) => {
    await typeCheck(project, { libraries, scope, compiler, resolution });
  });
});

test('the pnpm of these tests is not the pinned one, so the build has to do without that', async () => {
  const { packageManager } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  const version = await createProject({}, terminalWith['pnpm 10']).run('pnpm', '--version');
  expect(`pnpm@${version}`).not.toBe(packageManager);
});

test('the recipe for npm works with npm 12, which allows no git dependency by default', async () => {
  const project = createProject({}, terminalWith['npm 12']);
  await followRecipe(project, 'From git > npm');
  await smokeTest(project, { libraries, scope });
});

test('the recipe for pnpm works with pnpm 11', async () => {
  const project = createProject({}, terminalWith['pnpm 11']);
  await followRecipe(project, 'From git > pnpm');
  await smokeTest(project, { libraries, scope });
});

test('an install in a checkout does not build that package', () => {
  const files = readdirSync(repository);
  expect(files).toContain('node_modules');
  expect(files).not.toContain('dist');
});
