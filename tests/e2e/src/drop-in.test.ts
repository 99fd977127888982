import { beforeAll, describe, expect, test } from 'vitest';
import { writeApp } from './support/apps';
import { createProject } from './support/folder';
import { followRecipe } from './support/follow-recipe';
import { terminalWith } from './support/package-managers';
import { createProjectWithMock, observeReactNativeMock } from './support/react-native-mock';
import { toolchains } from './support/toolchains';
import { commandOf } from './support/tools';

test.each([
  ['npm', 'In place of keymirror > npm'],
  ['npm 12', 'In place of keymirror > npm'],
  ['pnpm 10', 'In place of keymirror > pnpm'],
  ['pnpm 11', 'In place of keymirror > pnpm'],
  ['yarn 1', 'In place of keymirror > yarn'],
  ['yarn 4', 'In place of keymirror > yarn'],
])('with %s, react-native-mock builds the same with our one tarball', async (manager, recipe) => {
  const project = createProjectWithMock(terminalWith[manager]);
  const [command, major = ''] = manager.split(' ');
  expect(await project.run(command, '--version')).toMatch(new RegExp(`^${major}`));

  // A user has a lock file already, which a package manager may prefer to a new override.
  await project.run(command, 'install');
  const original = await observeReactNativeMock(project);
  expect(original).toMatchObject({
    provider: 'keymirror',
    results: {
      events: { interactionStart: 'interactionStart' },
      presets: { spring: { update: { type: 'spring' } } },
    },
  });

  await followRecipe(project, recipe);
  expect(await observeReactNativeMock(project)).toEqual({
    provider: '@keytree/compat-keymirror',
    results: original.results,
  });
});

describe("React 15 renders with our keyMirror and keyOf in place of fbjs's", () => {
  const project = createProject({ dependencies: { react: '15.3.2', 'react-dom': '15.3.2' } });
  const rendered = { markup: '<b>3 new</b>', isOurs: [true, true] };

  beforeAll(async () => {
    await followRecipe(project, "In place of fbjs's keyMirror and keyOf");
    writeApp(project, "require('./report')(require('./use-react-15'));");
  });

  test('and with its own, where no tool points at ours', async () => {
    const output = await project.run('node', 'src/index.js');
    expect(JSON.parse(output)).toEqual({ ...rendered, isOurs: [false, false] });
  });

  test('in webpack', async () => {
    await followRecipe(project, "In place of fbjs's keyMirror and keyOf > webpack");
    expect(JSON.parse(await toolchains['webpack 4'](project))).toEqual(rendered);
  });

  test('in Jest', async () => {
    await followRecipe(project, "In place of fbjs's keyMirror and keyOf > Jest");
    const check = `expect(require('./use-react-15')).toEqual(${JSON.stringify(rendered)})`;
    project.write('src/react.test.js', `test('renders', () => ${check});`);
    const output = await project.run(commandOf('Jest 26'), '--json', '--no-watchman');
    expect(JSON.parse(output)).toMatchObject({ numPassedTests: 1, success: true });
  });
});
