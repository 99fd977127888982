import { beforeAll, describe, expect, test } from 'vitest';
import { LIBRARY_RESULTS, librariesApp, writeApp } from './support/apps';
import { createProject } from './support/folder';
import { followRecipe } from './support/follow-recipe';
import { today } from './support/packages';
import { createPairing } from './support/pairing';
import { createProjectWithMock, observeReactNativeMock } from './support/react-native-mock';
import { toolchains } from './support/toolchains';
import { commandOf } from './support/tools';

describe('the drop-in, swapped in under a dependency,', () => {
  const project = createProjectWithMock();
  const results = {
    fromDependency: { opacity: 'opacity', scaleXY: 'scaleXY' },
    mirror: { hasOwnProperty: 'hasOwnProperty' },
    key: 'onClick',
    paths: { door: { OPEN: 'house.door.OPEN' } },
  };

  beforeAll(async () => {
    await followRecipe(project, 'In place of keymirror > npm');
    expect((await observeReactNativeMock(project)).provider).toBe('@keytree/compat-keymirror');
    writeApp(project, "require('./use-drop-in');");
  });

  test.each([
    'create-react-app 5',
    'webpack 4',
    'webpack 5',
    'browserify with uglify 2',
    'Metro with Hermes',
    'Metro with package exports',
    'Node 8',
  ])('runs on %s', async (toolchain) => {
    expect(JSON.parse(await toolchains[toolchain](project))).toEqual(results);
  });

  test('runs on Jest with automock', async () => {
    const flags = ['--automock', '--testRegex=src/automock.js', '--json', '--no-watchman'];
    const output = await project.run(commandOf('Jest 26'), ...flags);
    expect(JSON.parse(output)).toMatchObject({ numPassedTests: 2, success: true });
  });

  // 4.7 is the first to get the exact types.
  test.each(['TypeScript 3.9', 'TypeScript 4.1', 'TypeScript 4.7'])(
    'compiles to ES5 under %s, and runs',
    async (compiler) => {
      const flags = ['--strict', '--esModuleInterop', '--declaration', '--target', 'es5'];
      await project.run(commandOf(compiler), ...flags, 'src/typed-drop-in.ts');
      expect(JSON.parse(await project.run('node', 'src/typed-drop-in.js'))).toEqual(results);
    },
  );
});

describe('the drop-in can be called through `import * as`, like the original,', () => {
  const project = createProject();
  const app = `
    import * as namespace from 'keymirror';
    import * as keyOf from 'keymirror/keyOf';
    import byDefault, { keyMirror } from 'keymirror';
    const mirrors = [namespace({ A: null }), byDefault({ A: null }), keyMirror({ A: null })];
    require('./report')([...mirrors, keyOf({ A: null })]);
  `;

  beforeAll(async () => {
    await followRecipe(project, 'In place of keymirror > npm');
    writeApp(project, app);
  });

  test.each(['webpack 4', 'webpack 5'])('in %s', async (toolchain) => {
    const mirror = { A: 'A' };
    expect(JSON.parse(await toolchains[toolchain](project))).toEqual([mirror, mirror, mirror, 'A']);
  });
});

describe('every library', () => {
  const project = createPairing(today);

  // webpack 4 takes `module` and Metro takes `main`, whichever way a package is loaded.
  test.each([
    ['create-react-app 5', 'import'],
    ['create-react-app 5', 'require'],
    ['webpack 4', 'import'],
    ['webpack 5', 'import'],
    ['Metro with Hermes', 'import'],
    ['Metro with package exports', 'require'],
    ['Node 10', 'require'],
  ])('runs on %s, through %s', async (toolchain, keyword) => {
    writeApp(project, librariesApp(keyword));
    expect(JSON.parse(await toolchains[toolchain](project))).toEqual(LIBRARY_RESULTS);
  });
});
