import { writeFile } from 'node:fs/promises';
import type { Options } from 'tsup';

/** What every package's build has in common: ESM and CommonJS, with types for each. */
export const library = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2018',
  platform: 'neutral',
  dts: true,
  clean: true,
} satisfies Options;

/**
 * Writes the CommonJS build as `.js` files, in a folder that is marked as CommonJS.
 * create-react-app takes a `.cjs` file for an asset, and older versions of Metro cannot find one.
 */
export function commonJsIn(folder: string): Options {
  // A bundler reads `sideEffects` from the nearest manifest, which is this one.
  const manifest = JSON.stringify({ type: 'commonjs', sideEffects: false });
  return {
    outExtension: () => ({ js: '.js' }),
    esbuildOptions(options, { format }) {
      if (format === 'cjs') options.outdir = folder;
    },
    onSuccess: () => writeFile(`${folder}/package.json`, `${manifest}\n`),
  };
}

/** How a library is built, so that old bundlers can read it as well as new ones. */
export const portableLibrary = { ...library, ...commonJsIn('dist/cjs') } satisfies Options;
