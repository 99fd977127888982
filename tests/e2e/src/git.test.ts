import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { createProject } from './support/folder';
import { entryPointsOf, libraries } from './support/packages';
import { shell, terminal } from './support/shell';
import { runtimes, smokeTest } from './support/smoke-test';
import { EXPECT_TYPE, typeCheck } from './support/type-check';

const repository = inject('repository');
const url = `git+${pathToFileURL(repository).href}`;
const pinned = `${url}#${await shell(repository)('git', 'rev-parse', 'HEAD')}`;
const scope = 'keytree';

describe.each([
  // When a pnpm script calls npm, npm inherits this. The build must happen all the same.
  ['npm', ['install', url], { npm_config_user_agent: 'pnpm/10.0.0' }],
  ['pnpm', ['add', `--allow-build=keytree@${pinned}`, pinned], {}],
])('an install from git with %s', (manager, args, inherited) => {
  const project = createProject({}, { ...terminal, ...inherited });

  beforeAll(() => project.run(manager, ...args, EXPECT_TYPE));

  test('gives every entry point of every library, and no dependency', () => {
    const manifest = JSON.parse(project.read('node_modules/keytree/package.json'));
    const subpaths = [...libraries.flatMap(entryPointsOf), 'package.json'].map((s) => `./${s}`);
    expect(Object.keys(manifest.exports).sort()).toEqual(subpaths.sort());
    expect(manifest.dependencies).toBeUndefined();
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
    ['TypeScript 5.4', 'node10'],
    ['TypeScript 5.9', 'node16'],
    ['TypeScript 7', 'bundler'],
  ])('has exact types under %s with %s resolution', async (compiler, resolution) => {
    await typeCheck(project, { libraries, scope, compiler, resolution });
  });
});

test('an install in a checkout does not build that package', () => {
  const files = readdirSync(repository);
  expect(files).toContain('node_modules');
  expect(files).not.toContain('dist');
});
