import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inject } from 'vitest';
import { checkout } from './checkout';
import { projectOf } from './installed';
import { folderOfRelease, RELEASES } from './releases';

interface Manifest {
  readonly version: string;
  readonly exports: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

/** The packed packages of one commit, each by its name without the scope. */
export interface Build {
  readonly packages: string[];
  /** The packages that run anywhere, which leaves out the one Node tool. */
  readonly libraries: string[];
  /** The folder of the programs that use these packages as a consumer would. */
  readonly fixtures: string;
  /** The `node_modules` in which they are installed. Tests read it, and never change it. */
  readonly modules: string;
  /** The folder of their tarballs. */
  readonly tarballs: string;
  readonly manifestOf: (name: string) => Manifest;
  /** What can be imported from a package, as in `redux` and `redux/testing`. */
  readonly entryPointsOf: (name: string) => string[];
  readonly tarballOf: (name: string) => string;
}

function buildIn(root: string): Build {
  const packages = readdirSync(join(root, 'packages'));
  const manifestOf = (name: string): Manifest =>
    JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8')) as Manifest;

  return {
    packages,
    libraries: packages.filter((name) => name !== 'closure'),
    fixtures: join(root, 'tests', 'e2e', 'fixtures'),
    modules: join(projectOf(inject('scratch'), root), 'node_modules'),
    tarballs: join(root, 'tarballs'),
    manifestOf,
    entryPointsOf: (name) =>
      Object.keys(manifestOf(name).exports)
        .filter((subpath) => subpath !== './package.json')
        .map((subpath) => name + subpath.slice(1)),
    tarballOf: (name) => join(root, 'tarballs', `keytree-${name}-${manifestOf(name).version}.tgz`),
  };
}

export const today = buildIn(inject('repository'));

/** Every release, oldest first. */
export const releases = RELEASES.map((commit) => ({ commit, ...buildIn(folderOfRelease(commit)) }));

export const { packages, libraries, manifestOf, entryPointsOf, tarballOf } = today;

/** The libraries that load core when they run, which leaves out the one that bundles it. */
export const dependentsOfCore = libraries.filter(
  (name) => manifestOf(name).dependencies?.['@keytree/core'],
);

/** The functions that an entry point exports to the project in `folder`, but for the internal ones. */
export function publicFunctionsOf(folder: string, specifier: string): string[] {
  const report = readFileSync(join(checkout, 'tooling', 'api', 'core.api.md'), 'utf8');
  const internal = Array.from(
    report.matchAll(/@internal.*\nexport function (\w+)/g),
    ([, name]) => name,
  );
  return Object.entries(createRequire(join(folder, 'package.json'))(specifier) as object)
    .filter(([name, value]) => name !== 'default' && typeof value === 'function')
    .map(([name]) => name)
    .filter((name) => !internal.includes(name));
}
