import type { Options } from 'tsup';

/** How every library is built: ESM and CommonJS, with types for each, for any runtime. */
export const library = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2018',
  platform: 'neutral',
  dts: true,
  clean: true,
} satisfies Options;
