import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

interface Manifest {
  exports: Record<string, string | { import: string; require: { types: string; default: string } }>;
}

/**
 * Gives each subpath in the `exports` of this folder's package a folder of its own, whose manifest
 * leads to the same files. That is how webpack 4, browserify and Node 10 find a subpath.
 */
export function writeSubpathFolders(): void {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;
  for (const [folder, target] of Object.entries(exports)) {
    if (typeof target === 'string') continue;
    const from = (file: string): string => posix.relative(folder, file);
    // webpack 4 prefers `module` even for a `require()`, which would then return no function.
    const isFunction = folder.startsWith('./compat-keymirror');
    const manifest = {
      sideEffects: false,
      main: from(target.require.default),
      module: isFunction ? undefined : from(target.import),
      types: from(target.require.types),
    };
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
  }
}
