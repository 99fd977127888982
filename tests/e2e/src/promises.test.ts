// The two promises of CONTRIBUTING.md, held against every release.
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { followRecipe } from './support/follow-recipe';
import { firstDifferences, generatedStrings } from './support/generated-strings';
import { buildIn, today } from './support/packages';
import { installPairing } from './support/pairing';
import { createProjectWithMock, observeReactNativeMock } from './support/react-native-mock';
import { folderOfRelease, RELEASES } from './support/releases';
import { smokeTest } from './support/smoke-test';
import { looseTypeCheck, typeCheck } from './support/type-check';

/** Replaces one export of an installed library's ESM code or types, until the test ends. */
function spoil(project, library, extension, declaration) {
  const folder = `node_modules/@keytree/${library}/dist`;
  const [entry, real] = ['index', 'real'].map((name) =>
    join(project.path, folder, name + extension),
  );
  renameSync(entry, real);
  onTestFinished(() => renameSync(real, entry));
  project.write(
    `${folder}/index${extension}`,
    `export * from './real.js';\nexport ${declaration};`,
  );
}

describe.each(RELEASES)('the release %s', (commit) => {
  const release = buildIn(folderOfRelease(commit));
  const fixtures = { libraries: release.libraries, consumer: release };
  let asReleased, onTodaysCore, allOfToday, releasedStrings;

  beforeAll(async () => {
    asReleased = await installPairing(release, release);
    onTodaysCore = await installPairing(release, today);
    allOfToday = await installPairing(today, today);
    releasedStrings = await generatedStrings(asReleased);
  });

  const changedStrings = async (project) =>
    firstDifferences(releasedStrings, await generatedStrings(project));

  describe.each([
    ["its libraries on today's core", () => onTodaysCore],
    ["today's packages", () => allOfToday],
  ])('with %s', (_, project) => {
    test('its fixtures run', () => smokeTest(project(), fixtures));

    test.each([
      ['TypeScript 5.4', 'node10'],
      ['TypeScript 5.9', 'node16'],
      ['TypeScript 7', 'bundler'],
    ])('its fixtures compile under %s with %s resolution', (compiler, resolution) =>
      typeCheck(project(), { ...fixtures, compiler, resolution }),
    );

    test.runIf(existsSync(join(release.fixtures, 'loose')))('they compile without strict', () =>
      looseTypeCheck(project(), {
        ...fixtures,
        compiler: 'TypeScript 5.9',
        flags: { strict: false },
      }),
    );

    test('every name that it exports is there', async () => {
      const namesIn = async ({ run }, entryPoint) =>
        (await run('node', '-p', `Object.keys(require('@keytree/${entryPoint}')) + ''`)).split(',');
      for (const entryPoint of release.libraries.flatMap(release.entryPointsOf)) {
        const released = await namesIn(asReleased, entryPoint);
        expect(await namesIn(project(), entryPoint)).toEqual(expect.arrayContaining(released));
      }
    });

    test('the strings for real data are the same', async () => {
      expect(releasedStrings.length).toBeGreaterThan(100_000);
      expect(await changedStrings(project())).toEqual([]);
    });
  });

  test("its fixture for the drop-in runs on today's", async () => {
    const project = createProjectWithMock();
    await followRecipe(project, 'In place of keymirror > npm');
    expect(await observeReactNativeMock(project, release)).toMatchObject({
      provider: '@keytree/compat-keymirror',
      results: { properties: { opacity: 'opacity' } },
    });
  });

  describe.runIf(commit === RELEASES[0])('these tests fail', () => {
    const only = (library) => ({ ...fixtures, libraries: [library], compiler: 'TypeScript 7' });

    test('when a value of core changes under a released library', async () => {
      spoil(onTodaysCore, 'core', '.js', 'const mapLeaves = (tree) => tree');
      await expect(smokeTest(onTodaysCore, only('mirror'))).rejects.toThrow('AssertionError');
    });

    test('when a type of core changes under a released library', async () => {
      spoil(onTodaysCore, 'core', '.d.ts', 'type PathValue<T, P> = unknown');
      await expect(typeCheck(onTodaysCore, only('access'))).rejects.toThrow(
        /access\.mts.*error TS/,
      );
    });

    test('when a function gives another result', async () => {
      spoil(allOfToday, 'matrix', '.js', 'const matrix = () => ({})');
      await expect(smokeTest(allOfToday, only('matrix'))).rejects.toThrow('AssertionError');
    });

    test('when a function gets another type', async () => {
      spoil(allOfToday, 'matrix', '.d.ts', 'declare function matrix(...all: unknown[]): object');
      await expect(typeCheck(allOfToday, only('matrix'))).rejects.toThrow(/matrix\.mts.*error TS/);
    });

    test('when a key is escaped in another way', async () => {
      spoil(allOfToday, 'core', '.js', 'const escapeKey = (key) => key');
      const [[released, changed]] = await changedStrings(allOfToday);
      expect(changed).toBe(released.replaceAll('\\\\.', '.'));
    });
  });
});
