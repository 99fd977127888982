import type { Options } from 'tsup';
import { library } from '../../config/tsup';

export default [
  {
    ...library,
    format: 'esm',
    outDir: 'dist/esm',
    entry: {
      index: 'src/index.ts',
      keyOf: 'src/entries/key-of.ts',
      keyMirrorRecursive: 'src/entries/key-mirror-recursive.ts',
    },
  },
  {
    ...library,
    format: 'cjs',
    outDir: 'dist/cjs',
    // For `require()` to return a function, the entry's only export must be that function, as its
    // default. `cjsInterop` then makes it `module.exports`, but only when `splitting` is on.
    cjsInterop: true,
    splitting: true,
    entry: {
      index: 'src/entries/index.cjs.ts',
      keyOf: 'src/entries/key-of.cjs.ts',
      keyMirrorRecursive: 'src/entries/key-mirror-recursive.cjs.ts',
    },
    dts: {
      entry: {
        index: 'src/entries/index.cjs-types.ts',
        keyOf: 'src/entries/key-of.cjs-types.ts',
        keyMirrorRecursive: 'src/entries/key-mirror-recursive.cjs-types.ts',
      },
    },
  },
] satisfies Options[];
