import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from './support/folder';
import { EXPECT_TYPE } from './support/installed';
import { entryPointsOf, libraries, publicFunctionsOf, tarballOf, today } from './support/packages';
import { createPairing } from './support/pairing';
import { compilers, looseTypeCheck, typeCheck, typeFixtureOf } from './support/type-check';

describe('a consumer of every library', () => {
  const project = createPairing(today);

  test.each(libraries)('calls every function of %s', (library) => {
    const functions = entryPointsOf(library).flatMap((entryPoint) =>
      publicFunctionsOf(project.path, `@keytree/${entryPoint}`),
    );

    const fixture = typeFixtureOf(library);
    expect(functions).not.toEqual([]);
    expect(functions.filter((name) => !new RegExp(`\\b${name}[(<]`).test(fixture))).toEqual([]);
  });

  describe.each(compilers)('under %s', (compiler) => {
    test.each([
      [true, true],
      [true, false],
      [false, true],
      [false, false],
    ])(
      'gets exact types, with exactOptionalPropertyTypes %s and noUncheckedIndexedAccess %s',
      async (exactOptionalPropertyTypes, noUncheckedIndexedAccess) => {
        const flags = { exactOptionalPropertyTypes, noUncheckedIndexedAccess };
        await typeCheck(project, { libraries, compiler, flags });
      },
    );

    test.each([
      ['without strict', { strict: false }],
      ['without strictNullChecks alone', { strict: true, strictNullChecks: false }],
      ['with strict', { strict: true }],
    ])('gets them in TypeScript and in JavaScript, %s', (_, flags) =>
      looseTypeCheck(project, { libraries, compiler, flags }),
    );

    test('gets them with bundler resolution', async () => {
      await typeCheck(project, { libraries, compiler, resolution: 'bundler' });
    });
  });

  test('gets them with node10 resolution, which reads no export map', async () => {
    await typeCheck(project, { libraries, compiler: 'TypeScript 5.4', resolution: 'node10' });
  });
});

// pnpm keeps core out of this consumer's reach, so its declarations cannot name core's types.
describe.each(libraries.filter((name) => name !== 'core'))('a consumer of %s alone', (library) => {
  const project = createProject();

  beforeAll(async () => {
    project.write(
      'pnpm-workspace.yaml',
      `overrides:\n  '@keytree/core': file:${tarballOf('core')}`,
    );
    await project.run('pnpm', 'add', EXPECT_TYPE, tarballOf(library));
  });

  test.each(['TypeScript 5.4', 'TypeScript 7'])(
    'exports its results under %s',
    async (compiler) => {
      await typeCheck(project, { libraries: [library], compiler });
    },
  );
});
