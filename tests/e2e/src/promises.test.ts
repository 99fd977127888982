// The two promises of CONTRIBUTING.md, held against every release.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { followRecipe } from './support/follow-recipe';
import { firstDifferences, generatedStrings } from './support/generated-strings';
import { libraries, releases, today } from './support/packages';
import { createPairing } from './support/pairing';
import { createProjectWithMock, observeReactNativeMock } from './support/react-native-mock';
import { smokeTest } from './support/smoke-test';
import { looseTypeCheck, typeCheck } from './support/type-check';

/** The libraries of a build on today's core, with one export of a library's ESM code or types replaced. */
function spoil(build, library, extension, declaration) {
  const project = createPairing(build, today);
  const folder = `node_modules/@keytree/${library}/dist`;
  const entry = `${folder}/index${extension}`;
  project.write(`${folder}/real${extension}`, project.read(entry));
  project.write(entry, `export * from './real.js';\nexport ${declaration};`);
  return project;
}

const asReleased = new Map(releases.map((release) => [release, createPairing(release)]));
const releasedStrings = new Map();

beforeAll(async () => {
  for (const [release, project] of asReleased)
    releasedStrings.set(release, await generatedStrings(project));
});

/** The names that each of some entry points exports, as in `redux/testing contains`. */
async function exportedNames(project, entryPoints) {
  const names = `(each) => Object.keys(require('@keytree/' + each)).map((name) => each + ' ' + name)`;
  const list = `${JSON.stringify(entryPoints)}.flatMap(${names}).join()`;
  return (await project.run('node', '--print', list)).split(',');
}

describe.each([
  ["today's packages", createPairing(today), releases],
  ...releases.map((release) => [
    `the libraries of ${release.commit} on today's core`,
    createPairing(release, today),
    [release],
  ]),
])('with %s', (_, project, consumers) => {
  test.each([
    ['TypeScript 5.4', 'node10'],
    ['TypeScript 5.9', 'node16'],
    ['TypeScript 7', 'bundler'],
  ])('the released fixtures compile under %s with %s resolution', (compiler, resolution) =>
    typeCheck(project, { libraries, consumers, compiler, resolution }),
  );

  const loose = consumers.filter(({ fixtures }) => existsSync(join(fixtures, 'loose')));
  test.runIf(loose.length > 0)('they compile without strict', () =>
    looseTypeCheck(project, {
      libraries,
      consumers: loose,
      compiler: 'TypeScript 5.9',
      flags: { strict: false },
    }),
  );

  test.each(consumers)('the fixtures of $commit run', (consumer) =>
    smokeTest(project, { libraries, consumer }),
  );

  test.each(consumers)('every name that $commit exports is there', async (release) => {
    const entryPoints = libraries.flatMap(release.entryPointsOf);
    const released = await exportedNames(asReleased.get(release), entryPoints);
    expect(await exportedNames(project, entryPoints)).toEqual(expect.arrayContaining(released));
  });

  test('the strings for real data are the same', async () => {
    const strings = await generatedStrings(project);
    expect(strings.length).toBeGreaterThan(100_000);
    for (const release of consumers)
      expect(firstDifferences(releasedStrings.get(release), strings), release.commit).toEqual([]);
  });
});

test("each release's fixture for the drop-in runs on today's", async () => {
  const project = createProjectWithMock();
  await followRecipe(project, 'In place of keymirror > npm');
  for (const release of releases) {
    expect(await observeReactNativeMock(project, release)).toMatchObject({
      provider: '@keytree/compat-keymirror',
      results: { properties: { opacity: 'opacity' } },
    });
  }
});

describe('these tests fail', () => {
  const [first] = releases;
  const only = (library) => ({
    libraries: [library],
    consumer: first,
    consumers: [first],
    compiler: 'TypeScript 7',
  });

  test('when a value of core changes under a released library', async () => {
    const project = spoil(first, 'core', '.js', 'const mapLeaves = (tree) => tree');
    await expect(smokeTest(project, only('mirror'))).rejects.toThrow('AssertionError');
  });

  test('when a type of core changes under a released library', async () => {
    const project = spoil(first, 'core', '.d.ts', 'type PathValue<T, P> = unknown');
    await expect(typeCheck(project, only('access'))).rejects.toThrow(/access\.mts.*error TS/);
  });

  test('when a function gives another result', async () => {
    const project = spoil(today, 'matrix', '.js', 'const matrix = () => ({})');
    await expect(smokeTest(project, only('matrix'))).rejects.toThrow('AssertionError');
  });

  test('when a function gets another type', async () => {
    const project = spoil(
      today,
      'matrix',
      '.d.ts',
      'declare function matrix(...all: unknown[]): object',
    );
    await expect(typeCheck(project, only('matrix'))).rejects.toThrow(/matrix\.mts.*error TS/);
  });

  test('when a key is escaped in another way', async () => {
    const project = spoil(today, 'core', '.js', 'const escapeKey = (key) => key');
    const strings = await generatedStrings(project);
    const [[released, changed]] = firstDifferences(releasedStrings.get(first), strings);
    expect(changed).toBe(released.replaceAll('\\\\.', '.'));
  });
});
