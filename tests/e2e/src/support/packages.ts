import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';

interface Manifest {
  readonly version: string;
  readonly exports: Readonly<Record<string, unknown>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

const folder = join(inject('repository'), 'packages');

/** Every published package, by its name without the scope. */
export const packages = readdirSync(folder);

/** The packages that run anywhere, which leaves out the one Node tool. */
export const libraries = packages.filter((name) => name !== 'closure');

export function manifestOf(name: string): Manifest {
  return JSON.parse(readFileSync(join(folder, name, 'package.json'), 'utf8')) as Manifest;
}

/** What can be imported from a package, as in `redux` and `redux/testing`. */
export function entryPointsOf(name: string): string[] {
  return Object.keys(manifestOf(name).exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => name + subpath.slice(1));
}

export function tarballOf(name: string): string {
  return join(inject('tarballs'), `keytree-${name}-${manifestOf(name).version}.tgz`);
}
