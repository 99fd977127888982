import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, inject, test } from 'vitest';
import { createProject } from './support/folder';
import { dependentsOfCore, libraries, packages, tarballOf } from './support/packages';
import { linksIn } from './support/links';
import { smokeTest } from './support/smoke-test';

describe.each(packages)('the tarball of %s', (name) => {
  const bytes = new Uint8Array(readFileSync(tarballOf(name)));
  const contents = createPackageFromTarballData(bytes);
  const root = `/node_modules/@keytree/${name}/`;

  test('passes publint, suggestions included', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
    // The next test shows that a library leaves this field out on purpose.
    const wanted = messages.filter(({ code }) => code !== 'USE_ENGINES_NODE');
    expect(wanted.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  // yarn 1 will not install a package whose `engines` leaves out the Node that runs it.
  test('has `engines` only if it is no library', () => {
    const { engines } = JSON.parse(contents.readFile(`${root}package.json`));
    expect(engines === undefined).toBe(libraries.includes(name));
  });

  test('passes are-the-types-wrong, for every entry point and resolver', async () => {
    const result = await checkPackage(contents);
    expect(result).toMatchObject({ types: { kind: 'included' } });
    expect(result.problems).toEqual([]);
  });

  test('carries the MIT licence and a README', () => {
    const licence = readFileSync(join(inject('repository'), 'LICENSE'), 'utf8');
    expect(licence).toMatch(/^MIT License/);
    expect(contents.readFile(`${root}LICENSE`)).toBe(licence);
    expect(JSON.parse(contents.readFile(`${root}package.json`)).license).toBe('MIT');
    expect(contents.readFile(`${root}README.md`)).toContain(`@keytree/${name}`);
  });

  // This clone has no remote. The release's tests cover one that has.
  test('has no link in its README to a file that it lacks', () => {
    const links = linksIn(contents.readFile(`${root}README.md`));
    expect(links.filter((url) => !/^(https:|#)/.test(url))).toEqual([]);
  });

  test('holds no sources, tests or configuration', () => {
    const shipped = /^(dist\/|bin\/|externs\/|(package\.json|LICENSE|README\.md|CHANGELOG\.md)$)/;
    const forOldTools = /^(\w+\/)?(package\.json|simple-types\.d\.ts)$/;
    const isShipped = (file) => shipped.test(file) || forOldTools.test(file);
    const files = contents.listFiles().map((file) => file.slice(root.length));
    expect(files.filter((file) => !isShipped(file) || file.includes('.test'))).toEqual([]);
  });
});

test.each(libraries)(
  '%s runs with nothing installed but the core that it asks for',
  async (name) => {
    const wanted = dependentsOfCore.includes(name) ? ['core', name].sort() : [name];
    const project = createProject();
    await project.run('npm', 'install', '--offline', ...wanted.map(tarballOf));

    const { packages: installed } = JSON.parse(project.read('package-lock.json'));
    expect(Object.keys(installed)).toEqual([
      '',
      ...wanted.map((n) => `node_modules/@keytree/${n}`),
    ]);
    await smokeTest(project, { libraries: [name] });
  },
);
