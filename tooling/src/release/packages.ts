import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace';

export const CORE = '@keytree/core';

/** The package that has core's code inside it, and so gets no fix in core unless it is released. */
export const BUNDLES_CORE = '@keytree/compat-keymirror';

export interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  [field: string]: unknown;
}

export interface Package {
  /** The path from the repository's root. */
  folder: string;
  manifest: Manifest;
}

/** Reads every package that is published. */
export function readPackages(): Package[] {
  return readdirSync(join(root, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const folder = `packages/${name}`;
      const text = readFileSync(join(root, folder, 'package.json'), 'utf8');
      return { folder, manifest: JSON.parse(text) as Manifest };
    });
}

export function writeManifest(folder: string, manifest: Manifest): void {
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** The name that `npm pack` gives to a package's tarball. */
export function tarballName({ name, version }: Manifest): string {
  return `${name.slice(1).replace('/', '-')}-${version}.tgz`;
}
