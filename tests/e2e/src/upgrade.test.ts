// One project lives through the releases. Each test goes on from the one before it.
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject } from './support/folder';
import { followRecipe, takeStep } from './support/follow-recipe';
import { terminalWith } from './support/package-managers';
import { dependentsOfCore, libraries, releases, today } from './support/packages';
import { readRecipe, readSteps } from './support/recipes';
import { shell } from './support/shell';
import { smokeTest } from './support/smoke-test';

const [first, , withCore111] = releases;

/** The version and the code of a package. Until it is released, today's has an earlier one's version. */
function describePackage(folder) {
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const scripts = readdirSync(join(folder, 'dist'), { recursive: true }).filter((file) =>
    file.endsWith('.js'),
  );
  const sizes = scripts.map((file) => readFileSync(join(folder, 'dist', file)).length);
  return `${version}, ${sizes.reduce((sum, size) => sum + size)} bytes`;
}

/** Expects each library to be that of the build that `buildOf` gives, and to load that build's core. */
async function expectInstalled(project, buildOf) {
  const folderOf = (name) => realpathSync(join(project.path, 'node_modules/@keytree', name));
  const expected = (name) => describePackage(join(buildOf(name).modules, '@keytree', name));
  for (const name of libraries) expect(describePackage(folderOf(name)), name).toBe(expected(name));
  for (const name of dependentsOfCore) {
    // In a new process, since this one would remember where it found core before.
    const find = "require.resolve('@keytree/core/package.json')";
    const core = await shell(folderOf(name))('node', '--print', find);
    expect(describePackage(join(core, '..')), `the core of ${name}`).toBe(expected('core'));
  }
}

const withNpm = {
  installAll: (project, build) => takeStep(project, readSteps('README.md')[1], build),
  recipeForOne: 'From tarballs > npm',
};

const withPnpm = {
  async installAll(project, build) {
    const [override] = readRecipe('From tarballs > pnpm');
    const core = `keytree-core-${build.manifestOf('core').version}.tgz`;
    await takeStep(project, { ...override, code: override.code.replace(/keytree-core-\S+/, core) });
    await takeStep(project, readRecipe('From tarballs > Every library with pnpm')[0], build);
  },
  recipeForOne: 'From tarballs > pnpm',
};

describe.each([
  ['npm', withNpm],
  ['npm 12', withNpm],
  ['pnpm 10', withPnpm],
  ['pnpm 11', withPnpm],
])('%s', (manager, { installAll, recipeForOne }) => {
  const project = createProject({}, terminalWith[manager]);

  test('installs the first release', async () => {
    await installAll(project, first);
    await expectInstalled(project, () => first);
  });

  test('upgrades every library, with the old tarballs still in vendor/', async () => {
    await installAll(project, withCore111);
    await expectInstalled(project, () => withCore111);
  });

  test('upgrades one library, which needs a later core than the project has', async () => {
    await followRecipe(project, recipeForOne);
    const upgraded = ['core', 'matrix'];
    await expectInstalled(project, (name) => (upgraded.includes(name) ? today : withCore111));
    await smokeTest(project, { libraries, consumer: withCore111 });
  });

  test("upgrades every library to today's", async () => {
    await installAll(project, today);
    await expectInstalled(project, () => today);
    await smokeTest(project, { libraries });
  });
});
