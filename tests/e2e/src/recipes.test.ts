import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from './support/folder';
import { followRecipe } from './support/follow-recipe';
import { terminalWith } from './support/package-managers';
import { dependentsOfCore, libraries, tarballOf } from './support/packages';
import { INSTALL_PAGE, readSteps } from './support/recipes';
import { smokeTest } from './support/smoke-test';

/** The other pages that have an install command. */
const PAGES = ['README.md', ...libraries.map((name) => `packages/${name}/README.md`)];

test(`each recipe of ${INSTALL_PAGE} is followed by a test`, () => {
  const folder = new URL('./', import.meta.url);
  const sources = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
    .join('');
  const isFollowed = (recipe) => sources.includes(`'${recipe}'`) || sources.includes(`"${recipe}"`);

  const recipes = readSteps(INSTALL_PAGE).map(({ recipe }) => recipe);
  expect(recipes.filter((recipe) => !isFollowed(recipe))).toEqual([]);
});

test.each(PAGES)(`each install command of %s is one of ${INSTALL_PAGE}`, (page) => {
  const commandsOf = (file) =>
    readSteps(file).flatMap(
      ({ code }) => code.match(/^(npm|pnpm|yarn) (install|i|add) .*/gm) ?? [],
    );
  // The install page shows matrix, which stands for any library that depends on core.
  const [matrix, ...others] = ['matrix', ...dependentsOfCore].map((n) => basename(tarballOf(n)));
  const forMatrix = (command) => others.reduce((text, name) => text.replace(name, matrix), command);

  // Core alone is the same command with no library.
  const core = `npm install ./vendor/${basename(tarballOf('core'))}`;
  const commands = commandsOf(page).map((command) =>
    command === core ? `${core} ./vendor/${matrix}` : forMatrix(command),
  );
  expect(commands).not.toEqual([]);
  for (const command of commands) expect(commandsOf(INSTALL_PAGE)).toContain(command);
});

test('no page installs by a glob over vendor/, which may hold several versions', () => {
  const pages = [
    ...PAGES,
    INSTALL_PAGE,
    'docs/guide.md',
    'docs/closure.md',
    'packages/closure/README.md',
  ];
  const steps = pages.flatMap(readSteps);
  expect(steps.filter(({ code }) => /vendor\/\S*\*/.test(code))).toEqual([]);
});

test.each([
  ['npm', 'From tarballs > npm'],
  ['npm 12', 'From tarballs > npm'],
  ['pnpm 10', 'From tarballs > pnpm'],
  ['pnpm 11', 'From tarballs > pnpm'],
  ['yarn 1', 'From tarballs > yarn'],
])('%s installs a library from tarballs', async (manager, recipe) => {
  const project = createProject({}, terminalWith[manager]);
  await followRecipe(project, recipe);
  await smokeTest(project, { libraries: ['matrix'] });
});

test('npm installs every library from tarballs', async () => {
  const project = createProject();
  await followRecipe(project, 'From tarballs > Every library');
  await smokeTest(project, { libraries });
});
