// Packs every built package into `tarballs/`. These are the files that a release publishes.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { inScratchFolder, root } from '../workspace';
import { run } from '../commands';
import { publishedRange } from './core-range';
import { findHostedRepository } from '../hosted-repository';
import { CORE, readPackages, writeManifest, type Manifest, type Package } from './packages';
import { rewriteLinks } from '../rewrite-links';

const packages = readPackages();
const coreVersion = packages.find(({ manifest }) => manifest.name === CORE)?.manifest.version ?? '';
const repository = findHostedRepository();

/** An export map without the condition that leads to `src`, which is not published. */
function withoutSource(exports: unknown): unknown {
  const dropSource = (key: string, value: unknown): unknown =>
    key === '@keytree/source' ? undefined : value;
  return JSON.parse(JSON.stringify(exports, dropSource));
}

function publishedManifest({ folder, manifest }: Package): Manifest {
  const range = manifest.dependencies?.[CORE];
  return {
    ...manifest,
    ...repository?.fieldsOf(folder),
    ...(range && {
      dependencies: { ...manifest.dependencies, [CORE]: publishedRange(range, coreVersion) },
    }),
    // These work only in the workspace.
    exports: withoutSource(manifest.exports),
    scripts: undefined,
    devDependencies: undefined,
  };
}

/** Copies a package as it is to be published, so that packing changes no file of the checkout. */
function stage(source: Package, parent: string): string {
  const copy = join(parent, source.folder);
  const filter = (path: string): boolean => basename(path) !== 'node_modules';
  cpSync(join(root, source.folder), copy, { recursive: true, filter });
  cpSync(join(root, 'LICENSE'), join(copy, 'LICENSE'));
  writeManifest(copy, publishedManifest(source));

  const file = `${source.folder}/README.md`;
  const text = readFileSync(join(root, file), 'utf8');
  writeFileSync(join(copy, 'README.md'), rewriteLinks({ file, text }, repository));
  return copy;
}

await inScratchFolder((folder) => {
  const copies = packages.map((source) => `./${relative(root, stage(source, folder))}`);
  // The README's install takes whatever version is here, so no older one may stay.
  rmSync(join(root, 'tarballs'), { recursive: true, force: true });
  mkdirSync(join(root, 'tarballs'));
  run('npm', 'pack', '--pack-destination=tarballs', '--loglevel=error', ...copies);
});
